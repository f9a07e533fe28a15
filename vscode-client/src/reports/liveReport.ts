import * as vscode from "vscode";
import { openDocument, reveal } from "../documents";
import { messageOf } from "../messages";
import type { Status } from "../protocol";
import type { Server } from "../server/server";
import { webviewPage } from "../webviewPage";
import type { FromPage, ToPage } from "./messages";
import type { ReportSource } from "./source";

const TYPING_DELAY_MILLISECONDS = 250;
const BODY = `<p id="notice" role="status" hidden></p><div id="report"></div>`;

/** Keeps a panel showing the server's report on the current text of one document. */
export class LiveReport implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable;
  private timer: NodeJS.Timeout | undefined;
  private request = new vscode.CancellationTokenSource();
  /** The version of the text that the latest refresh was for. */
  private version: number | undefined;
  /** Whether a count may be under way. A panel can open in the middle of one. */
  private counting = true;

  constructor(
    server: Server,
    private readonly source: ReportSource,
    private readonly panel: vscode.WebviewPanel,
    assets: vscode.Uri,
  ) {
    const { uri } = source;
    this.subscriptions = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: FromPage) => {
        if (message.kind === "ready") {
          this.refresh(0);
        } else {
          void this.select(message.range, message.side, message.version);
        }
      }),
      server.onStatus((status) => {
        if (status.uri === uri) {
          this.follow(status);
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
      source.watch?.(() => {
        this.refresh(TYPING_DELAY_MILLISECONDS);
      }) ?? vscode.Disposable.from(),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document.uri.toString() === uri) {
          this.suspend("The file is closed.");
        }
      }),
    );
    panel.title = source.title;
    panel.webview.html = webviewPage(panel.webview, assets, "report", BODY);
  }

  dispose(): void {
    this.cancel();
    this.subscriptions.dispose();
  }

  private follow({ version, running }: Status): void {
    const countEnded = this.counting && !running;
    this.counting = running;
    if (version !== this.version || (countEnded && this.source.showsCounts)) {
      this.refresh(TYPING_DELAY_MILLISECONDS);
    }
  }

  private refresh(delay: number): void {
    this.suspend("Updating…");
    // A hidden page is destroyed, and says "ready" when it is shown again.
    if (this.panel.visible) {
      this.version = openDocument(this.source.uri)?.version;
      this.timer = setTimeout(() => void this.load(this.request.token), delay);
    }
  }

  private async load(token: vscode.CancellationToken): Promise<void> {
    const message = await this.source.load(token).then(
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

  private async select(link: string, side: "old" | "new", version: number): Promise<void> {
    const current = openDocument(this.source.uri);
    // In another version of the text, the range may be another clause.
    if (current?.version !== version) {
      return;
    }
    const document = side === "old" ? await this.source.oldSide?.() : current;
    if (document !== undefined) {
      const [startLine = 0, start = 0, endLine = 0, end = 0] = link.split(/[:-]/).map(Number);
      await reveal(document, new vscode.Range(startLine, start, endLine, end));
    }
  }
}
