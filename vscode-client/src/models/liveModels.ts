import * as vscode from "vscode";
import { openDocument } from "../documents";
import { messageOf } from "../messages";
import type { Server } from "../server/server";
import type { ToPanel } from "./messages";
import type { ModelsQuery } from "./protocol";

const TYPING_DELAY_MILLISECONDS = 250;

/** Most searches end within the first wait. A longer one shows its best after each further wait. */
const FIRST_WAIT_SECONDS = 0.2;
const FURTHER_WAIT_SECONDS = 0.5;

/** Keeps sending the page that the panel has asked for, as one file and its assumptions change. */
export class LiveModels implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable;
  private query: ModelsQuery | undefined;
  private timer: NodeJS.Timeout | undefined;
  private request = new vscode.CancellationTokenSource();
  private counting = true;
  /** The version of the text that the latest request was for. */
  private version: number | undefined;
  /** The page for which the repair has been sent. */
  private repaired = "";

  constructor(
    private readonly server: Server,
    readonly uri: string,
    private readonly panel: vscode.WebviewPanel,
  ) {
    this.subscriptions = vscode.Disposable.from(
      server.onStatus((status) => {
        if (status.uri === uri) {
          const countEnded = this.counting && !status.running;
          this.counting = status.running;
          this.follow(countEnded);
        }
      }),
      server.onVariablesChange((change) => {
        if (change.uri === uri) {
          this.follow(true);
        }
      }),
      server.onStop(() => {
        this.suspend("The server has stopped.");
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document.uri.toString() === uri) {
          this.suspend("The file is closed.");
        }
      }),
      panel.onDidChangeViewState(() => {
        this.follow(true);
      }),
    );
  }

  ask(query: ModelsQuery, again: boolean): void {
    this.query = query;
    this.refresh(0, again);
  }

  async stopSearch(): Promise<void> {
    await this.server.ask("cnfLens.stopBrowsing", [this.uri]);
  }

  dispose(): void {
    this.cancel();
    this.subscriptions.dispose();
    // This fails only if the file is closed or the server has stopped, which ends the search too.
    this.stopSearch().catch(() => undefined);
  }

  /** @param news whether the same text may have another page, as with a new count or assumption */
  private follow(news: boolean): void {
    const document = openDocument(this.uri);
    if (document !== undefined && document.version !== this.version) {
      this.post({ kind: "outdated", notice: "" });
      this.refresh(TYPING_DELAY_MILLISECONDS);
    } else if (document !== undefined && news && this.timer === undefined) {
      this.refresh(0);
    }
  }

  private refresh(delay: number, again = false): void {
    this.cancel();
    const { query } = this;
    if (query !== undefined && this.panel.visible) {
      const { token } = this.request;
      this.version = openDocument(this.uri)?.version;
      this.timer = setTimeout(() => {
        this.timer = undefined;
        this.load(query, again, token).catch((error: unknown) => {
          this.post({ kind: "outdated", notice: messageOf(error) }, token);
        });
      }, delay);
    }
  }

  private async load(
    query: ModelsQuery,
    again: boolean,
    token: vscode.CancellationToken,
  ): Promise<void> {
    for (let first = true; !token.isCancellationRequested; first = false) {
      const waitSeconds = first ? FIRST_WAIT_SECONDS : FURTHER_WAIT_SECONDS;
      const options = { ...query, again: again && first, waitSeconds };
      const { page, ...shown } = await this.server.ask(
        "cnfLens.browseModels",
        [this.uri, options],
        token,
      );
      this.post({ kind: "page", shown, page }, token);
      if (page.state === "contradictory") {
        await this.loadRepair(JSON.stringify(shown), token);
      }
      if (page.state !== "working") {
        return;
      }
    }
  }

  private async loadRepair(page: string, token: vscode.CancellationToken): Promise<void> {
    if (page !== this.repaired) {
      const message = await this.server.ask("cnfLens.repair", [this.uri], token).then(
        (repair): ToPanel => ({ kind: "repair", repair }),
        (error: unknown): ToPanel => ({ kind: "noRepair", notice: messageOf(error) }),
      );
      this.post(message, token);
      this.repaired = token.isCancellationRequested ? "" : page;
    }
  }

  private suspend(notice: string): void {
    this.cancel();
    this.repaired = "";
    this.post({ kind: "outdated", notice });
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.request.cancel();
    this.request = new vscode.CancellationTokenSource();
    this.version = undefined;
  }

  private post(message: ToPanel, token?: vscode.CancellationToken): void {
    if (!token?.isCancellationRequested) {
      void this.panel.webview.postMessage(message);
    }
  }
}
