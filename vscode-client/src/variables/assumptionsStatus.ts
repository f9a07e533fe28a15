import * as vscode from "vscode";
import type { VariablesSummary } from "../protocol";
import type { Server } from "../server/server";
import type { CurrentFormula } from "./currentFormula";

/** VS Code hides an item that does not fit. The tooltip has the count in any case. */
const LONGEST_STATUS = 32;

/** Says in the status bar that assumptions are in force, also while their view is hidden. */
export class AssumptionsStatus implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    "assumptions",
    vscode.StatusBarAlignment.Right,
    201,
  );
  private readonly summaries = new Map<string, VariablesSummary>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    server: Server,
    private readonly formula: CurrentFormula,
  ) {
    this.item.name = "CNF Lens assumptions";
    this.item.command = "cnfLens.showVariables";
    this.subscriptions = vscode.Disposable.from(
      this.item,
      server.onVariablesChange(({ uri, summary }) => {
        this.summaries.set(uri, summary);
        this.update();
      }),
      server.onStop(() => {
        this.summaries.clear();
        this.update();
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.summaries.delete(document.uri.toString());
        this.update();
      }),
      formula.onChange(() => {
        this.update();
      }),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private update(): void {
    const summary = this.summaries.get(this.formula.uri ?? "");
    const assuming = summary !== undefined && summary.assumptions > 0;
    void vscode.commands.executeCommand("setContext", "cnfLens.assuming", assuming);
    void vscode.commands.executeCommand(
      "setContext",
      "cnfLens.countingUnderAssumptions",
      assuming && summary.count === "counting",
    );
    if (!assuming) {
      this.item.hide();
      return;
    }
    const severity = summary.state === "contradictory" ? "error" : "warning";
    this.item.backgroundColor = new vscode.ThemeColor(`statusBarItem.${severity}Background`);
    this.item.text = `$(pinned) ${shortStatus(summary)}`;
    this.item.tooltip = `${summary.detail}\n\nClick to show the variables.`;
    this.item.show();
  }
}

function shortStatus({ status, assumptions }: VariablesSummary): string {
  const noun = assumptions === 1 ? "assumption" : "assumptions";
  return status.length <= LONGEST_STATUS ? status : `${assumptions} ${noun}`;
}
