import * as vscode from "vscode";
import { register } from "./register";

/** The server's code actions that also have a palette command, by command and kind. */
const KINDS = {
  "cnfLens.fixAll": "source.fixAll",
  "cnfLens.removeImplied": "source.removeImplied",
  "cnfLens.makeClauseIndependent": "refactor.rewrite.independentClause",
  "cnfLens.makeFormulaIndependent": "refactor.rewrite.independentFormula",
  "cnfLens.sortClauses": "refactor.rewrite.sort",
  "cnfLens.switchPolarity": "refactor.rewrite.polarity",
  "cnfLens.countOverSelection": "refactor.rewrite.project",
  "cnfLens.convert": "source.convert",
};

export function registerRewrites(): vscode.Disposable[] {
  return Object.entries(KINDS).map(([command, kind]) =>
    register(command, () =>
      vscode.commands.executeCommand("editor.action.codeAction", { kind, apply: "first" }),
    ),
  );
}
