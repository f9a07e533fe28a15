import * as vscode from "vscode";
import { register } from "../commands/register";
import { targetUri } from "../documents";
import type { Server } from "../server/server";
import type { Start } from "./messages";
import { ModelsPanel } from "./panel";

const STARTS: Record<string, Start> = {
  "cnfLens.listModels": { mode: "list", layout: "auto" },
  "cnfLens.showModel": { mode: "list", layout: "one" },
  "cnfLens.sampleModels": { mode: "sample", layout: "auto" },
  "cnfLens.findBestModel": { mode: "best", layout: "auto" },
  "cnfLens.coverPairs": { mode: "cover", layout: "table" },
};

/** The commands that open the Models panel. */
export function registerModels(server: Server, assets: vscode.Uri): vscode.Disposable {
  const panel = new ModelsPanel(server, assets);
  return vscode.Disposable.from(
    panel,
    ...Object.entries(STARTS).map(([command, start]) =>
      register(command, (uri: unknown) => {
        panel.show(targetUri(uri), start);
      }),
    ),
  );
}
