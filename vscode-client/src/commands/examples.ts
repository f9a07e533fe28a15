import { readdir, readFile } from "node:fs/promises";
import * as path from "node:path";
import * as vscode from "vscode";
import { showNewDocument } from "../documents";

const LANGUAGES_BY_EXTENSION: Record<string, string> = {
  ".pat": "cnf-patterns",
  ".logic": "cnf-logic",
};

/** Opens a copy, so that the example is intact the next time. */
export async function openExample(folder: string): Promise<void> {
  const names = await readdir(folder);
  const examples = await Promise.all(names.map((name) => readExample(folder, name)));
  const choice = await vscode.window.showQuickPick(examples, { title: "Open an example" });
  if (choice !== undefined) {
    const language = LANGUAGES_BY_EXTENSION[path.extname(choice.label)] ?? "dimacs";
    await showNewDocument(choice.text, language, vscode.ViewColumn.Active);
  }
}

async function readExample(
  folder: string,
  name: string,
): Promise<vscode.QuickPickItem & { text: string }> {
  const text = await readFile(path.join(folder, name), "utf8");
  const firstSentence = /^[c#] ([^.\r\n]*)/.exec(text)?.[1] ?? "";
  return { label: name, description: firstSentence, text };
}
