import * as vscode from "vscode";
import { watchFile } from "./fileWatcher";
import type { Server } from "./server/server";

/** Tells the server when an open formula's file changes, so that "since save" is about that file. */
export class SavedFiles implements vscode.Disposable {
  private readonly watchers = new Map<vscode.TextDocument, vscode.Disposable>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly server: Server) {
    this.subscriptions = vscode.Disposable.from(
      server.onOpen((document) => {
        this.watch(document);
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.watchers.get(document)?.dispose();
        this.watchers.delete(document);
      }),
    );
  }

  dispose(): void {
    vscode.Disposable.from(this.subscriptions, ...this.watchers.values()).dispose();
  }

  private watch(document: vscode.TextDocument): void {
    const { uri } = document;
    if (vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== true) {
      return;
    }
    // A file that is gone, or a server that has stopped, leaves nothing to tell.
    const tell = (): void => void this.tell(uri).catch(() => undefined);
    if (!this.watchers.has(document)) {
      this.watchers.set(document, watchFile(uri, tell));
    }
    if (document.isDirty) {
      tell();
    }
  }

  /** The server reads files on disk itself. Only VS Code can read the others. */
  private async tell(uri: vscode.Uri): Promise<void> {
    if (uri.scheme === "file") {
      await this.server.fileChanged(uri);
    } else {
      const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
      await this.server.ask("cnfLens.setSavedText", [uri.toString(), text]);
    }
  }
}
