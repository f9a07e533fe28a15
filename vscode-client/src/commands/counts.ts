import * as vscode from "vscode";
import type { Quantity, VariablesPage } from "../protocol";
import type { Server } from "../server/server";
import { withProgress } from "./progress";

const LONGEST_QUOTE = 30;

export async function copyCount(server: Server, uri: string, quantity: Quantity): Promise<void> {
  const digits = await withProgress("Counting", (token) =>
    server.ask("cnfLens.exact", [uri, quantity], token),
  );
  if (digits !== undefined) {
    await copy(digits);
  }
}

/** The answer to the file's own question, with the assumptions in force. */
export async function copyCountUnderAssumptions(server: Server, uri: string): Promise<void> {
  const ask = (
    wait: "nothing" | "shares",
    token?: vscode.CancellationToken,
  ): Promise<VariablesPage> => server.ask("cnfLens.variables", [uri, { limit: 0, wait }], token);
  const now = await ask("nothing");
  const page =
    now.count === null ? await withProgress("Counting", (token) => ask("shares", token)) : now;
  if (page?.count === null) {
    throw new Error(`There is no exact number: ${page.summary.text}.`);
  } else if (page !== undefined) {
    await copy(page.count);
  }
}

async function copy(digits: string): Promise<void> {
  await vscode.env.clipboard.writeText(digits);
  const quote =
    digits.length <= LONGEST_QUOTE
      ? digits
      : `${digits.slice(0, LONGEST_QUOTE)}… (${digits.length} characters)`;
  void vscode.window.showInformationMessage(`Copied ${quote}`);
}
