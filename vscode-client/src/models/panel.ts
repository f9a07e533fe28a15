import * as vscode from "vscode";
import { reportingFailure } from "../commands/register";
import { fileName, revealIfCurrent } from "../documents";
import type { Server } from "../server/server";
import { webviewPage } from "../webviewPage";
import { LiveModels } from "./liveModels";
import type { FromPanel, Start, ToPanel } from "./messages";
import { BODY } from "./page";

const CONFIRMATION_MILLISECONDS = 3000;

/** The one Models panel, which shows the file that it was last opened for. */
export class ModelsPanel implements vscode.Disposable {
  private open: { panel: vscode.WebviewPanel; models: LiveModels; start: Start } | undefined;

  constructor(
    private readonly server: Server,
    private readonly assets: vscode.Uri,
  ) {}

  show(uri: string, start: Start): void {
    const panel = this.open?.panel ?? this.createPanel();
    let models = this.open?.models;
    if (models?.uri !== uri) {
      models?.dispose();
      models = new LiveModels(this.server, uri, panel);
    }
    this.open = { panel, models, start };
    panel.title = `Models of ${fileName(uri)}`;
    panel.reveal(undefined, true);
    this.introduce();
  }

  dispose(): void {
    this.open?.panel.dispose();
  }

  private createPanel(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      "cnfLens.modelsPanel",
      "Models",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [this.assets] },
    );
    panel.webview.onDidReceiveMessage((message: FromPanel) =>
      reportingFailure(() => this.receive(message)),
    );
    panel.onDidDispose(() => {
      this.open?.models.dispose();
      this.open = undefined;
    });
    panel.webview.html = webviewPage(panel.webview, this.assets, "models", BODY);
    return panel;
  }

  /** A page that is still loading may miss this, so it is sent again when the page is ready. */
  private introduce(): void {
    if (this.open !== undefined) {
      const { panel, models, start } = this.open;
      const message: ToPanel = { kind: "open", uri: models.uri, file: fileName(models.uri), start };
      void panel.webview.postMessage(message);
    }
  }

  private async receive(message: FromPanel): Promise<void> {
    if (this.open === undefined) {
      return;
    }
    const { models } = this.open;
    const { uri } = models;
    switch (message.kind) {
      case "ready":
        this.introduce();
        break;
      case "query":
        models.ask(message.query, message.again);
        break;
      case "stop":
        await models.stopSearch();
        break;
      case "clear":
        await this.server.ask("cnfLens.clearAssumptions", [uri]);
        break;
      case "assume": {
        const which = { ...message.shown, position: message.position, format: "v" as const };
        const line = await this.server.ask("cnfLens.exportModels", [uri, which]);
        await this.server.ask("cnfLens.setAssumptions", [uri, line]);
        break;
      }
      case "copy": {
        const { shown, position, format } = message;
        const which = { ...shown, position, format };
        await vscode.env.clipboard.writeText(
          await this.server.ask("cnfLens.exportModels", [uri, which]),
        );
        vscode.window.setStatusBarMessage("Copied", CONFIRMATION_MILLISECONDS);
        break;
      }
      case "applyRepair":
        await this.server.ask("cnfLens.applyRepair", [uri, message.ticket]);
        break;
      case "reveal":
        await revealIfCurrent(message.location, message.version);
    }
  }
}
