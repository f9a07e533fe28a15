/** What the extension and the Models panel's script say to each other. */

import type { Location } from "vscode-languageclient";
import type { ExportFormat, Mode, ModelsPage, ModelsQuery, PageId, Repair } from "./protocol";

/** One model at a time, or a table. With `auto`, a table unless the models can be drawn. */
export type Layout = "auto" | "one" | "table";

/** What a command opens the panel on. */
export interface Start {
  mode: Mode;
  layout: Layout;
}

export type ToPanel =
  | { kind: "open"; uri: string; file: string; start: Start }
  | { kind: "page"; shown: PageId; page: ModelsPage }
  /** The page on show is of another text or other assumptions. A notice says why none follows. */
  | { kind: "outdated"; notice: string }
  | { kind: "repair"; repair: Repair }
  | { kind: "noRepair"; notice: string };

export type FromPanel =
  | { kind: "ready" }
  /** What the panel needs now, and after each change until it asks for something else. */
  | { kind: "query"; query: ModelsQuery; again: boolean }
  | { kind: "stop" }
  | { kind: "clear" }
  | { kind: "assume"; shown: PageId; position: number }
  /** Without a position: all the models that the server has for the page. */
  | { kind: "copy"; shown: PageId; position: number | null; format: ExportFormat }
  | { kind: "applyRepair"; ticket: Repair["ticket"] }
  | { kind: "reveal"; location: Location; version: number };
