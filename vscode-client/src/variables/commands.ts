import * as vscode from "vscode";
import { copyCountUnderAssumptions } from "../commands/counts";
import { register } from "../commands/register";
import type { Server } from "../server/server";
import { AssumptionsStatus } from "./assumptionsStatus";
import { CurrentFormula } from "./currentFormula";
import { KeptAssumptions } from "./keptAssumptions";
import { VariablesView } from "./view";

const VIEW = "cnfLens.variablesView";

/** The Variables view, and all that concerns the assumptions made in it. */
export function registerVariables(
  server: Server,
  assets: vscode.Uri,
  storage: vscode.Memento,
): vscode.Disposable {
  const formula = new CurrentFormula();
  const view = new VariablesView(server, formula, assets);
  // The view's icon stays out of the activity bar in windows that never open a formula.
  void vscode.commands.executeCommand("setContext", "cnfLens.active", true);
  return vscode.Disposable.from(
    formula,
    view,
    new AssumptionsStatus(server, formula),
    new KeptAssumptions(server, storage),
    vscode.window.registerWebviewViewProvider(VIEW, view, {
      webviewOptions: { retainContextWhenHidden: true },
    }),
    register("cnfLens.showVariables", () => vscode.commands.executeCommand(`${VIEW}.focus`)),
    register("cnfLens.assumptions.paste", async () => {
      const uri = formula.requireUri();
      const text = await vscode.env.clipboard.readText();
      // An empty list would clear the assumptions, which nobody means by pasting.
      if (text.trim() === "") {
        throw new Error("The clipboard is empty. Copy a solver's output or a list of literals.");
      }
      await server.ask("cnfLens.setAssumptions", [uri, text]);
    }),
    register("cnfLens.assumptions.copyCount", () =>
      copyCountUnderAssumptions(server, formula.requireUri()),
    ),
    register("cnfLens.assumptions.clear", () =>
      server.ask("cnfLens.clearAssumptions", [formula.requireUri()]),
    ),
    register("cnfLens.assumptions.write", () =>
      server.ask("cnfLens.writeAssumptions", [formula.requireUri()]),
    ),
    register("cnfLens.assumptions.list", () =>
      vscode.commands.executeCommand("cnfLens.listModels", formula.requireUri()),
    ),
    register("cnfLens.assumptions.sample", () =>
      vscode.commands.executeCommand("cnfLens.sampleModels", formula.requireUri()),
    ),
  );
}
