import * as vscode from "vscode";
import type { Server } from "../server/server";
import { withProgress } from "./progress";

export async function verifyCount(server: Server, uri: string): Promise<void> {
  const result = await withProgress("Counting again", (token) =>
    server.ask("cnfLens.verify", [uri], token),
  );
  if (result?.verified === true) {
    void vscode.window.showInformationMessage(result.message);
  } else if (result?.verified === false) {
    void vscode.window.showErrorMessage(result.message);
  } else if (result !== undefined) {
    void vscode.window.showWarningMessage(result.message);
  }
}
