import * as vscode from "vscode";
import { fileName } from "./documents";

/** Calls back when any program writes or deletes one file, inside the workspace or not. */
export function watchFile(file: vscode.Uri, onChange: () => void): vscode.Disposable {
  // A pattern cannot quote every name, so the characters that it gives a meaning match any.
  const pattern = fileName(file).replace(/[*?[\]{}\\]|^\s|\s$/g, "?");
  const watcher = vscode.workspace.createFileSystemWatcher(
    new vscode.RelativePattern(vscode.Uri.joinPath(file, ".."), pattern),
  );
  watcher.onDidChange(onChange);
  watcher.onDidCreate(onChange);
  watcher.onDidDelete(onChange);
  return watcher;
}
