/** What the server adds to LSP, as docs/protocol.md specifies it. */

import type { Range } from "vscode-languageclient";

/** `dimacs_cnf` is the id that another extension gives to DIMACS files. */
export const LANGUAGES = ["dimacs", "dimacs_cnf", "cnf-patterns"];

export type Quantity = "sat" | "fal" | "degree" | "value";

export type Format = "dimacs" | "patterns";

export interface RandomShape {
  variables: number;
  clauses: number;
  width: number;
  seed: number;
  format: Format;
}

export interface Report {
  version: number;
  content: string;
}

/** The server's commands that the extension sends itself. */
export interface Queries {
  "cnfLens.exact": (uri: string, quantity: Quantity) => string;
  "cnfLens.report": (uri: string) => Report;
  "cnfLens.model": (uri: string) => string;
  "cnfLens.samples": (uri: string) => string;
  "cnfLens.random": (shape: RandomShape) => string;
  "cnfLens.runAction": (uri: string, kind: string, range: Range) => null;
}

export const STATUS_NOTIFICATION = "cnfLens/status";

export type State = "counting" | "exact" | "bounds" | "idle" | "refused" | "unreadable" | "ignored";

export interface Status {
  uri: string;
  version: number;
  state: State;
  text: string;
  detail: string;
}
