import { randomInt } from "node:crypto";
import * as vscode from "vscode";
import { showNewDocument } from "../documents";
import type { RandomShape } from "../protocol";
import type { Server } from "../server/server";
import { withProgress } from "./progress";

const TITLE = "New random formula";
const MOST_VARIABLES = 10_000_000;
const MOST_LITERALS = 100_000_000;

const FORMATS = [
  { label: "DIMACS", description: "1 -3 4 0", format: "dimacs", language: "dimacs" },
  { label: "Patterns", description: "1*01", format: "patterns", language: "cnf-patterns" },
] as const;

export async function newRandomFormula(server: Server): Promise<void> {
  const choice = await vscode.window.showQuickPick(FORMATS, {
    title: TITLE,
    placeHolder: "Format",
  });
  if (choice === undefined) {
    return;
  }
  const variables = await askInteger("Variables", 10, 1, MOST_VARIABLES);
  const width = await askInteger("Literals in a clause", Math.min(3, variables), 1, variables);
  const mostClauses = Math.floor(MOST_LITERALS / width);
  const clauses = await askInteger("Clauses", Math.min(2 * variables, mostClauses), 0, mostClauses);
  const seed = await askInteger("Seed", randomInt(100_000), 0, Number.MAX_SAFE_INTEGER);
  const shape: RandomShape = { variables, clauses, width, seed, format: choice.format };
  const text = await withProgress(TITLE, (token) => server.ask("cnfLens.random", [shape], token));
  if (text !== undefined) {
    await showNewDocument(text, choice.language, vscode.ViewColumn.Active);
  }
}

async function askInteger(
  prompt: string,
  suggestion: number,
  least: number,
  most: number,
): Promise<number> {
  const answer = await vscode.window.showInputBox({
    title: TITLE,
    prompt,
    value: String(suggestion),
    validateInput: (text) =>
      /^\s*\d+\s*$/.test(text) && Number(text) >= least && Number(text) <= most
        ? undefined
        : `Enter a whole number from ${least} to ${most}.`,
  });
  if (answer === undefined) {
    throw new vscode.CancellationError();
  }
  return Number(answer);
}
