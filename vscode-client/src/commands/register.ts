import * as vscode from "vscode";
import { messageOf, withoutLinks } from "../messages";

/** Registers a command whose failure is one message. A cancellation is no failure. */
export function register(command: string, run: (...args: never[]) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(command, async (...args: never[]) => {
    try {
      await run(...args);
    } catch (error) {
      if (!(error instanceof vscode.CancellationError)) {
        void vscode.window.showWarningMessage(withoutLinks(messageOf(error)));
      }
    }
  });
}
