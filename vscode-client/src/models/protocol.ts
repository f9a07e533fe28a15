/** The server's commands behind the Models panel, as docs/protocol.md specifies them. */

import type { Location } from "vscode-languageclient";

export type Mode = "list" | "sample" | "best" | "cover";

export type Goal = "fewest" | "most" | "heaviest" | "nearest";

export interface ModelsQuery {
  mode: Mode;
  goal: Goal;
  near: string;
  strength: number;
  seed: number;
  selected: number;
  pageSize: number;
  differing: boolean;
  search: string;
  rows: number;
}

export interface Grid {
  name: string;
  board: boolean;
  rows: string[];
  columns: string[];
  cells: string[][];
  box: number;
}

export interface Picture {
  grids: Grid[];
  names: string[];
  omitted: number;
}

export interface ModelsPage {
  state: "working" | "done" | "unfinished" | "contradictory" | "refused";
  title: string;
  remark: string;
  assumptions: string;
  total: string;
  more: boolean;
  models: { position: number; trueVariables: number; likelihood: string }[];
  selected: number;
  picture?: Picture;
  variables: number;
  matching: number;
  rows: { variable: number; label: string; values: string }[];
}

/** Which models a page shows. */
export interface PageId {
  version: number;
  id: number;
}

export interface Repair {
  title: string;
  remark: string;
  items: { text: string; location?: Location }[];
  ticket: { version: number };
}

export type ExportFormat = "v" | "csv";

export interface ModelQueries {
  "cnfLens.browseModels": (
    uri: string,
    query: ModelsQuery & { again: boolean; waitSeconds: number },
  ) => PageId & { page: ModelsPage };
  "cnfLens.stopBrowsing": (uri: string) => null;
  "cnfLens.exportModels": (
    uri: string,
    which: PageId & { format: ExportFormat; position: number | null },
  ) => string;
  "cnfLens.repair": (uri: string) => Repair;
  "cnfLens.applyRepair": (uri: string, ticket: Repair["ticket"]) => null;
}
