import * as vscode from "vscode";
import { copyCount } from "./commands/counts";
import { openExample } from "./commands/examples";
import { newRandomFormula } from "./commands/randomFormula";
import { register } from "./commands/register";
import { registerRewrites } from "./commands/rewrites";
import { verifyCount } from "./commands/verify";
import { targetUri } from "./documents";
import { registerModels } from "./models/commands";
import type { Quantity } from "./protocol";
import { registerChanges } from "./reports/changes";
import { registerExplanation } from "./reports/explanation";
import { SavedFiles } from "./savedFiles";
import { Server } from "./server/server";
import { StatusBar } from "./statusBar";
import { registerVariables } from "./variables/commands";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("CNF Lens", { log: true });
  const server = new Server(context, log);
  const assets = vscode.Uri.joinPath(context.extensionUri, "webview");
  context.subscriptions.push(
    log,
    new StatusBar(server),
    new SavedFiles(server),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("cnfLens")) {
        await server.followSettings();
      }
    }),
    registerExplanation(server, assets),
    registerChanges(server, assets),
    registerModels(server, assets),
    registerVariables(server, assets, context.workspaceState),
    register("cnfLens.copyCount", (uri: unknown, quantity: Quantity = "value") =>
      copyCount(server, targetUri(uri), quantity),
    ),
    ...registerRewrites(server),
    register("cnfLens.verifyCount", (uri: unknown) => verifyCount(server, targetUri(uri))),
    register("cnfLens.chooseEngine", () =>
      vscode.commands.executeCommand("workbench.action.openSettings", "cnfLens.engine"),
    ),
    register("cnfLens.newRandomFormula", () => newRandomFormula(server)),
    register("cnfLens.openExample", () => openExample(context.asAbsolutePath("examples"))),
    register("cnfLens.restartServer", () => server.restart()),
    register("cnfLens.showLog", () => {
      log.show();
    }),
  );
  running = server;
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
