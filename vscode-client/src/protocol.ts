/** What the server adds to LSP, as docs/protocol.md specifies it. */

import type { Location, Range } from "vscode-languageclient";
import type { ModelQueries } from "./models/protocol";

/** `dimacs_cnf` is the id that another extension gives to DIMACS files. */
export const LANGUAGES = ["dimacs", "dimacs_cnf", "cnf-patterns", "cnf-logic"];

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

export interface DiffOptions {
  text?: string;
  uri?: string;
  label?: string;
}

export type Group = "all" | "assumed" | "always" | "never" | "tied" | "open" | "unknown";

export interface VariablesQuery {
  group: Group;
  search: string;
  offset: number;
  limit: number;
  /** The variables whose rows stand in place of the page's. */
  only?: number[];
}

export interface VariablesSummary {
  state: "working" | "done" | "unfinished" | "contradictory" | "unreadable";
  count: "exact" | "counting" | "bounds" | "none";
  text: string;
  assumptions: number;
  status: string;
  detail: string;
}

export interface Variable {
  variable: number;
  state: "always" | "never" | "open" | "unknown";
  group: Group;
  assumed: boolean | null;
  share: number | null;
  label: string;
  /** The length of the label's start that another row has too. */
  shared: number;
  description: string;
  tooltip: string;
  why: number | null;
  location: Location | null;
}

export interface VariablesPage {
  version: number;
  summary: VariablesSummary;
  count: string | null;
  groups: { id: Group; count: number }[];
  total: number;
  offset: number;
  variables: Variable[];
}

export interface Reason {
  kind: "assumption" | "clause";
  text: string;
  description: string;
  location: Location | null;
}

export interface Why {
  version: number;
  forced: boolean;
  title: string;
  total: number;
  reasons: Reason[];
}

export interface Assumption {
  literal: number;
  name?: string;
  suspended: boolean;
}

/** The server's commands that the extension sends itself. */
export interface Queries extends ModelQueries {
  "cnfLens.exact": (uri: string, quantity: Quantity) => string;
  "cnfLens.verify": (uri: string) => { verified?: boolean; message: string };
  "cnfLens.report": (uri: string) => Report;
  "cnfLens.diff": (uri: string, options: DiffOptions) => Report & { oldText?: string };
  "cnfLens.variables": (
    uri: string,
    query: VariablesQuery | { limit: 0; wait: "nothing" | "shares" },
  ) => VariablesPage;
  "cnfLens.why": (uri: string, literal: number | null, options: { limit: number }) => Why;
  "cnfLens.assume": (uri: string, variable: number, value: boolean | null) => unknown;
  "cnfLens.setAssumptions": (uri: string, list: string | Assumption[]) => unknown;
  "cnfLens.setSavedText": (uri: string, text: string) => null;
  "cnfLens.keepCounting": (uri: string, options: { assumptions: true }) => null;
  "cnfLens.stopCounting": (uri: string) => null;
  "cnfLens.clearAssumptions": (uri: string) => unknown;
  "cnfLens.writeAssumptions": (uri: string) => unknown;
  "cnfLens.random": (shape: RandomShape) => string;
  "cnfLens.runAction": (uri: string, kind: string, range: Range) => null;
}

export const STATUS_NOTIFICATION = "cnfLens/status";

export type State = "counting" | "exact" | "bounds" | "idle" | "refused" | "unreadable" | "ignored";

export interface Status {
  uri: string;
  version: number;
  state: State;
  running: boolean;
  text: string;
  brief: string;
  detail: string;
}

export const VARIABLES_NOTIFICATION = "cnfLens/variablesChanged";

export interface VariablesChange {
  uri: string;
  version: number;
  /** Rises when the text or the assumptions change, and not as the analysis goes on. */
  scenario: number;
  summary: VariablesSummary;
}

export const ASSUMPTIONS_NOTIFICATION = "cnfLens/assumptionsChanged";

export interface AssumptionsChange {
  uri: string;
  assumptions: Assumption[];
}
