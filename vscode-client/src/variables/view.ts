import * as vscode from "vscode";
import { copyCountUnderAssumptions } from "../commands/counts";
import { reportingFailure } from "../commands/register";
import { fileName, revealIfCurrent } from "../documents";
import { messageOf } from "../messages";
import type { VariablesChange, VariablesQuery } from "../protocol";
import type { Server } from "../server/server";
import { webviewPage } from "../webviewPage";
import type { CurrentFormula } from "./currentFormula";
import type { FromView, ToView } from "./messages";
import { WhyQuestion } from "./whyQuestion";

const BODY = `
<p id="notice" role="status" hidden></p>
<header>
  <div id="progress" hidden></div>
  <p id="subject">
    <span id="file"></span>
    <button id="why-none" class="link" hidden>Why?</button>
    <button id="repair" class="link" title="Find the fewest things to drop" hidden>Repair</button>
    <button id="stop" class="link" title="Stop counting, and keep the bounds" hidden>Stop</button>
    <button id="keep-counting" class="link" hidden>Keep counting</button>
    <button id="copy" class="link" title="Copy the exact count" hidden>Copy</button>
    <button id="clear" class="link" title="Clear the assumptions" hidden>Clear</button>
  </p>
  <p id="headline"><span id="summary" role="status"></span></p>
  <input id="search" type="search" placeholder="Search by name or number" aria-label="Search" spellcheck="false">
  <div id="groups" role="group" aria-label="Groups"></div>
</header>
<p id="no-match" hidden>No variable matches.</p>
<div id="list" role="grid" aria-label="Variables" tabindex="0"><div id="rows" role="rowgroup"></div></div>
<section id="why" aria-label="Why" hidden>
  <h2 id="why-title" role="status"></h2>
  <button id="why-close" title="Close" aria-label="Close">×</button>
  <div id="reasons"></div>
</section>`;

/** Passes the rows that the view asks for from the server, and the user's choices back. */
export class VariablesView implements vscode.WebviewViewProvider, vscode.Disposable {
  private view: vscode.WebviewView | undefined;
  private query: VariablesQuery | undefined;
  private latestRequest = 0;
  private changesToShow = 0;
  /** Whether the view shows a notice. No change is announced for a file that was never listed. */
  private listless = true;
  private readonly why: WhyQuestion;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly formula: CurrentFormula,
    private readonly assets: vscode.Uri,
  ) {
    this.why = new WhyQuestion(server, (message) => {
      this.post(message);
    });
    this.subscriptions = vscode.Disposable.from(
      formula.onChange(() => {
        this.why.close();
        void this.refresh();
      }),
      server.onVariablesChange((change) => {
        this.follow(change);
      }),
      server.onStatus(({ uri }) => {
        if (uri === formula.uri && this.listless) {
          void this.refresh();
        }
      }),
      server.onStop(() => {
        this.why.close();
        this.latestRequest++;
        this.show({ kind: "notice", text: "The server has stopped." });
      }),
    );
  }

  resolveWebviewView(view: vscode.WebviewView): void {
    this.view = view;
    view.webview.options = { enableScripts: true, localResourceRoots: [this.assets] };
    view.webview.html = webviewPage(view.webview, this.assets, "variables", BODY);
    view.webview.onDidReceiveMessage((message: FromView) =>
      reportingFailure(() => this.receive(message)),
    );
    view.onDidChangeVisibility(() => {
      this.why.close();
      void this.refresh();
    });
    view.onDidDispose(() => {
      this.view = undefined;
      this.why.close();
    });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async receive(message: FromView): Promise<void> {
    const { document } = this.formula;
    switch (message.kind) {
      case "query":
        this.query = message.query;
        await this.refresh();
        break;
      case "assume":
        await this.server.ask("cnfLens.assume", [
          this.formula.requireUri(),
          message.variable,
          message.value,
        ]);
        break;
      case "clear":
        await this.server.ask("cnfLens.clearAssumptions", [this.formula.requireUri()]);
        break;
      case "repair":
        await vscode.commands.executeCommand("cnfLens.listModels", this.formula.requireUri());
        break;
      case "copyCount":
        await copyCountUnderAssumptions(this.server, this.formula.requireUri());
        break;
      case "stopCounting":
        await this.server.ask("cnfLens.stopCounting", [this.formula.requireUri()]);
        break;
      case "keepCounting":
        await this.server.ask("cnfLens.keepCounting", [
          this.formula.requireUri(),
          { assumptions: true },
        ]);
        break;
      case "why":
        await (document && this.why.ask(document, message.literal));
        break;
      case "closeWhy":
        this.why.close();
        break;
      case "reveal":
        await revealIfCurrent(message.location, message.version);
    }
  }

  private follow({ uri, scenario }: VariablesChange): void {
    if (uri !== this.formula.uri) {
      return;
    }
    void this.refreshInTurn();
    this.why.follow(scenario);
  }

  /** A search reports several times a second, and each new request would discard a slow answer. */
  private async refreshInTurn(): Promise<void> {
    if (this.changesToShow++ > 0) {
      return;
    }
    while (this.changesToShow > 0) {
      const changes = this.changesToShow;
      await this.refresh();
      this.changesToShow -= changes;
    }
  }

  /** A hidden view asks for nothing, so that it costs no analysis. */
  private async refresh(): Promise<void> {
    const { view, query } = this;
    const { uri } = this.formula;
    if (!view?.visible || query === undefined) {
      return;
    }
    const request = ++this.latestRequest;

    const message: ToView =
      uri === undefined
        ? { kind: "notice", text: "Open a DIMACS, pattern or logic file to see its variables." }
        : await this.server.ask("cnfLens.variables", [uri, query]).then(
            (page) => ({ kind: "page", uri, file: fileName(uri), query, page }),
            (error: unknown) => ({ kind: "notice", text: messageOf(error) }),
          );
    if (request === this.latestRequest) {
      this.show(message);
    }
  }

  private show(message: ToView): void {
    this.listless = message.kind === "notice";
    this.post(message);
  }

  private post(message: ToView): void {
    void this.view?.webview.postMessage(message);
  }
}
