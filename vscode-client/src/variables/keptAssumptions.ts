import * as vscode from "vscode";
import { reportingFailure } from "../commands/register";
import { isFormula, openDocument } from "../documents";
import type { Assumption } from "../protocol";
import type { Server } from "../server/server";

const KEY_PREFIX = "assumptions:";

/**
 * Keeps each file's assumptions in the workspace's storage, and gives them back to the server when
 * it opens the file: in another tab, after a reload of the window, or after a restart.
 */
export class KeptAssumptions implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly storage: vscode.Memento,
  ) {
    this.subscriptions = vscode.Disposable.from(
      server.onAssumptionsChange(({ uri, assumptions }) => {
        this.keep(uri, assumptions);
      }),
      server.onOpen(({ uri }) => this.restore(uri.toString())),
      vscode.workspace.onDidCloseTextDocument(({ uri, isUntitled }) => {
        // The next new document gets the same name.
        if (isUntitled) {
          this.keep(uri.toString(), []);
        }
      }),
      vscode.workspace.onDidRenameFiles(({ files }) => {
        for (const { oldUri, newUri } of files) {
          this.move(oldUri.toString(), newUri.toString());
        }
      }),
      vscode.workspace.onDidDeleteFiles(({ files }) => {
        for (const uri of files.flatMap((file) => this.keptUnder(file.toString()))) {
          this.keep(uri, []);
        }
      }),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private kept(uri: string): Assumption[] {
    return this.storage.get(KEY_PREFIX + uri, []);
  }

  private keep(uri: string, assumptions: Assumption[]): void {
    void this.storage.update(KEY_PREFIX + uri, assumptions.length > 0 ? assumptions : undefined);
  }

  /** The files with assumptions that are at this URI, or in the folder there. */
  private keptUnder(place: string): string[] {
    return this.storage
      .keys()
      .filter((key) => `${key}/`.startsWith(`${KEY_PREFIX}${place}/`))
      .map((key) => key.slice(KEY_PREFIX.length));
  }

  private move(from: string, to: string): void {
    for (const uri of this.keptUnder(from)) {
      const moved = to + uri.slice(from.length);
      this.keep(moved, this.kept(uri));
      this.keep(uri, []);
      const open = openDocument(moved);
      if (open !== undefined && isFormula(open)) {
        void this.restore(moved);
      }
    }
  }

  private async restore(uri: string): Promise<void> {
    const assumptions = this.kept(uri);
    if (assumptions.length > 0) {
      // A preview tab may be gone before the answer. Its assumptions stay for the next time.
      await reportingFailure(() =>
        this.server.ask("cnfLens.setAssumptions", [uri, assumptions]).catch((error: unknown) => {
          if (openDocument(uri) !== undefined) {
            throw error;
          }
        }),
      );
    }
  }
}
