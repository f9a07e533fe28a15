import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import { withProgress } from "../commands/progress";
import { openDocument } from "../documents";
import { messageOf } from "../messages";
import type { Server } from "../server/server";
import type { FromPage, ToPage } from "./messages";
import { emptyPage } from "./page";

const TYPING_DELAY_MILLISECONDS = 250;

/** Keeps a panel showing the server's report on the current text of one document. */
export class Explanation implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable;
  private timer: NodeJS.Timeout | undefined;
  private request = new vscode.CancellationTokenSource();
  /** The version of the text that the latest refresh was for. */
  private version: number | undefined;

  constructor(
    private readonly server: Server,
    private readonly uri: string,
    private readonly panel: vscode.WebviewPanel,
    assets: vscode.Uri,
  ) {
    this.subscriptions = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: FromPage) => {
        if (message.kind === "ready") {
          this.refresh(0);
        } else {
          void this.select(message.range, message.version);
        }
      }),
      server.onStatus((status) => {
        if (status.uri === uri && status.version !== this.version) {
          this.refresh(TYPING_DELAY_MILLISECONDS);
        }
      }),
      server.onStop(() => {
        this.suspend("The server has stopped.");
      }),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration("cnfLens")) {
          this.refresh(TYPING_DELAY_MILLISECONDS);
        }
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document.uri.toString() === uri) {
          this.suspend("The file is closed.");
        }
      }),
    );
    panel.title = `Explain ${path.posix.basename(vscode.Uri.parse(uri).path)}`;
    panel.webview.html = emptyPage(panel.webview, assets);
  }

  async save(): Promise<void> {
    const report = await withProgress("Explaining", (token) =>
      this.server.ask("cnfLens.report", [this.uri], token),
    );
    if (report === undefined) {
      return;
    }
    const target = await vscode.window.showSaveDialog({
      defaultUri: reportFileFor(vscode.Uri.parse(this.uri)),
      filters: { HTML: ["html"] },
    });
    if (target !== undefined) {
      await vscode.workspace.fs.writeFile(target, Buffer.from(report.content));
    }
  }

  dispose(): void {
    this.cancel();
    this.subscriptions.dispose();
  }

  private refresh(delay: number): void {
    this.suspend("Updating…");
    // A hidden page is destroyed, and says "ready" when it is shown again.
    if (this.panel.visible) {
      this.version = openDocument(this.uri)?.version;
      this.timer = setTimeout(() => void this.load(this.request.token), delay);
    }
  }

  private async load(token: vscode.CancellationToken): Promise<void> {
    const message = await this.server.ask("cnfLens.report", [this.uri], token).then(
      ({ content, version }): ToPage => ({ kind: "report", html: content, version }),
      (error: unknown): ToPage => ({ kind: "notice", text: messageOf(error) }),
    );
    if (!token.isCancellationRequested) {
      this.post(message);
    }
  }

  private suspend(reason: string): void {
    this.cancel();
    this.post({ kind: "notice", text: reason });
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.request.cancel();
    this.request = new vscode.CancellationTokenSource();
    this.version = undefined;
  }

  private post(message: ToPage): void {
    void this.panel.webview.postMessage(message);
  }

  private async select(range: string, version: number): Promise<void> {
    const document = openDocument(this.uri);
    // In another version of the text, the range may be another clause.
    if (document?.version !== version) {
      return;
    }
    const [startLine = 0, start = 0, endLine = 0, end = 0] = range.split(/[:-]/).map(Number);
    const editor = vscode.window.visibleTextEditors.find((each) => each.document === document);
    await vscode.window.showTextDocument(document, {
      viewColumn: editor?.viewColumn ?? vscode.ViewColumn.One,
      selection: new vscode.Range(startLine, start, endLine, end),
    });
  }
}

function reportFileFor(formula: vscode.Uri): vscode.Uri {
  const name = `${path.posix.parse(formula.path).name}.html`;
  if (formula.scheme === "file") {
    return vscode.Uri.joinPath(formula, "..", name);
  }
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
  return vscode.Uri.joinPath(folder, name);
}
