import type * as vscode from "vscode";
import type { Position } from "vscode-languageclient";
import { requireFormulaEditor } from "../documents";
import type { Server } from "../server/server";
import { withProgress } from "./progress";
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
  "cnfLens.deleteVariable": "refactor.rewrite.deleteVariable",
  "cnfLens.convertRules": "source.convertRules",
  "cnfLens.convert": "source.convert",
};

/**
 * These bypass VS Code's own `editor.action.codeAction`, which gives up in silence if diagnostics
 * arrive while it waits.
 */
export function registerRewrites(server: Server): vscode.Disposable[] {
  return Object.entries(KINDS).map(([command, kind]) =>
    register(command, () => {
      const { document, selection } = requireFormulaEditor();
      const range = { start: position(selection.start), end: position(selection.end) };
      return withProgress("Rewriting", (token) =>
        server.ask("cnfLens.runAction", [document.uri.toString(), kind, range], token),
      );
    }),
  );
}

function position({ line, character }: vscode.Position): Position {
  return { line, character };
}
