import * as vscode from "vscode";
import { formulaEditor } from "./documents";
import type { State, Status } from "./protocol";
import type { Server } from "./server/server";

/** VS Code shows a larger file, but hides it from extensions. */
const LARGEST_VISIBLE_FILE = 50 * 1024 * 1024;

const LOOKS: Record<Exclude<State, "ignored">, { icon: string; command: string; click: string }> = {
  counting: { icon: "sync~spin", command: "cnfLens.stopCounting", click: "stop counting" },
  exact: { icon: "symbol-numeric", command: "cnfLens.copyCount", click: "copy the exact count" },
  bounds: { icon: "debug-continue", command: "cnfLens.keepCounting", click: "keep counting" },
  idle: { icon: "play", command: "cnfLens.keepCounting", click: "count now" },
  refused: { icon: "warning", command: "cnfLens.chooseEngine", click: "choose another engine" },
  unreadable: { icon: "error", command: "workbench.actions.view.problems", click: "see why" },
};

/** The count of the formula in view. It also serves files that are too long to have lenses. */
export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    "count",
    vscode.StatusBarAlignment.Right,
    200,
  );
  private readonly statuses = new Map<string, Status>();
  private readonly subscriptions: vscode.Disposable;

  constructor(server: Server) {
    this.item.name = "CNF Lens count";
    const update = (): void => void this.update();
    this.subscriptions = vscode.Disposable.from(
      this.item,
      server.onStatus((status) => {
        this.statuses.set(status.uri, status);
        update();
      }),
      server.onStop(() => {
        this.statuses.clear();
        update();
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.statuses.delete(document.uri.toString());
        update();
      }),
      vscode.window.onDidChangeActiveTextEditor(update),
      vscode.window.tabGroups.onDidChangeTabs(update),
    );
    update();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async update(): Promise<void> {
    const tooLarge = await activeFormulaIsTooLarge();
    const status = this.statuses.get(formulaEditor()?.document.uri.toString() ?? "");
    const state = status?.state === "ignored" ? undefined : status?.state;
    void vscode.commands.executeCommand("setContext", "cnfLens.state", state);
    if (tooLarge) {
      const advice = "VS Code hides files above 50 MB from extensions. Run: cnf-lens count FILE";
      this.show("$(warning) #SAT: use the command line", advice, undefined);
    } else if (status && state) {
      const { icon, command, click } = LOOKS[state];
      this.show(`$(${icon}) ${status.brief}`, `${status.detail}\n\nClick to ${click}.`, command);
    } else {
      this.item.hide();
    }
  }

  private show(text: string, tooltip: string, command: string | undefined): void {
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.command = command;
    this.item.show();
  }
}

async function activeFormulaIsTooLarge(): Promise<boolean> {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (
    vscode.window.activeTextEditor !== undefined ||
    !(input instanceof vscode.TabInputText) ||
    !/\.(cnf|dimacs|pat|patterns)$/i.test(input.uri.path)
  ) {
    return false;
  }
  return vscode.workspace.fs.stat(input.uri).then(
    ({ size }) => size > LARGEST_VISIBLE_FILE,
    () => false,
  );
}
