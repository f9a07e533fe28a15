/** What the extension and the Variables view's script say to each other. */

import type { Location } from "vscode-languageclient";
import type { VariablesPage, VariablesQuery, Why } from "../protocol";

export type ToView =
  | { kind: "page"; uri: string; file: string; query: VariablesQuery; page: VariablesPage }
  /** There is nothing to list, for the reason given. */
  | { kind: "notice"; text: string }
  | { kind: "why"; why: Why }
  /** An answer is on its way, and the one on show, if any, is outdated. */
  | { kind: "whyPending" }
  | { kind: "whyClosed" };

export type FromView =
  /** The rows that the view needs now, and after each change until it asks for others. */
  | { kind: "query"; query: VariablesQuery }
  | { kind: "assume"; variable: number; value: boolean | null }
  | { kind: "clear" }
  | { kind: "repair" }
  /** What to do with the count at the top of the view. */
  | { kind: "copyCount" | "stopCounting" | "keepCounting" }
  /** Without a literal: why there is no model. */
  | { kind: "why"; literal: number | null }
  | { kind: "closeWhy" }
  | { kind: "reveal"; location: Location; version: number };
