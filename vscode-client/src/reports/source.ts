import type * as vscode from "vscode";
import type { Report } from "../protocol";

/** What a report panel shows. */
export interface ReportSource {
  /** The formula whose edits the report follows. */
  uri: string;
  title: string;
  /** Whether the report shows the counts as far as they have got, so that their end outdates it. */
  showsCounts?: boolean;
  load(token: vscode.CancellationToken): Promise<Report>;
  /** Calls back when something other than an edit of the formula outdates the report. */
  watch?(onChange: () => void): vscode.Disposable;
  /** In a comparison, the other formula as the report that was last loaded saw it. */
  oldSide?(): Promise<vscode.TextDocument>;
}
