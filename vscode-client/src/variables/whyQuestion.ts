import * as vscode from "vscode";
import { messageOf } from "../messages";
import type { Why } from "../protocol";
import type { Server } from "../server/server";
import type { ToView } from "./messages";

/** A minimal set can hold every clause of a large file. */
const MOST_REASONS = 200;

/** The "Why?" that the view has open. It is asked again after each change, until it is closed. */
export class WhyQuestion {
  private open: { document: vscode.TextDocument; literal: number | null } | undefined;
  private scenario: number | undefined;
  private request = new vscode.CancellationTokenSource();

  constructor(
    private readonly server: Server,
    private readonly post: (message: ToView) => void,
  ) {}

  async ask(document: vscode.TextDocument, literal: number | null): Promise<void> {
    this.open = { document, literal };
    await this.answer(() => true);
  }

  /** Once the edit or the assumption that was to blame is gone, the question closes. */
  follow(scenario: number): void {
    if (scenario !== this.scenario) {
      this.scenario = scenario;
      void this.answer((why) => why.forced);
    }
  }

  close(): void {
    this.request.cancel();
    this.open = undefined;
    this.post({ kind: "whyClosed" });
  }

  private async answer(isWorthShowing: (why: Why) => boolean): Promise<void> {
    if (this.open === undefined) {
      return;
    }
    const { document, literal } = this.open;
    const uri = document.uri.toString();
    this.request.cancel();
    this.post({ kind: "whyPending" });
    this.request = new vscode.CancellationTokenSource();
    const { token } = this.request;
    const why = await this.server
      .ask("cnfLens.why", [uri, literal, { limit: MOST_REASONS }], token)
      .catch((error: unknown): Why => ({
        version: document.version,
        forced: true,
        title: messageOf(error),
        total: 0,
        reasons: [],
      }));
    if (token.isCancellationRequested) {
      return;
    }
    if (isWorthShowing(why)) {
      this.post({ kind: "why", why });
    } else {
      this.close();
    }
  }
}
