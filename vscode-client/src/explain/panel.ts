import * as vscode from "vscode";
import type { Server } from "../server/server";
import { Explanation } from "./explanation";

/** "Explain count": at most one panel, which shows the formula that was last asked about. */
export class ExplainPanel implements vscode.Disposable {
  private open: { panel: vscode.WebviewPanel; explanation: Explanation } | undefined;
  private readonly assets: vscode.Uri;

  constructor(
    private readonly server: Server,
    extension: vscode.Uri,
  ) {
    this.assets = vscode.Uri.joinPath(extension, "webview");
  }

  show(uri: string): void {
    const panel = this.open?.panel ?? this.createPanel();
    this.open?.explanation.dispose();
    this.open = { panel, explanation: new Explanation(this.server, uri, panel, this.assets) };
    panel.reveal(undefined, true);
  }

  async save(): Promise<void> {
    await this.open?.explanation.save();
  }

  dispose(): void {
    this.open?.panel.dispose();
  }

  private createPanel(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      "cnfLens.explanation",
      "Explanation",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, localResourceRoots: [this.assets] },
    );
    void vscode.commands.executeCommand("setContext", "cnfLens.explaining", true);
    panel.onDidDispose(() => {
      void vscode.commands.executeCommand("setContext", "cnfLens.explaining", false);
      this.open?.explanation.dispose();
      this.open = undefined;
    });
    return panel;
  }
}
