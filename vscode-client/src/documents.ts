import * as path from "node:path";
import * as vscode from "vscode";
import type { Location } from "vscode-languageclient";
import { LANGUAGES } from "./protocol";

export const NO_FORMULA = "Open a DIMACS, pattern or logic file first.";

/**
 * The URI of the formula that a command is about. A lens passes a string and a menu a `Uri`; the
 * palette passes nothing, which means the formula in view.
 */
export function targetUri(argument: unknown): string {
  if (typeof argument === "string" || argument instanceof vscode.Uri) {
    return argument.toString();
  }
  return requireFormulaEditor().document.uri.toString();
}

export function requireFormulaEditor(): vscode.TextEditor {
  const editor = formulaEditor();
  if (editor === undefined) {
    throw new Error(NO_FORMULA);
  }
  return editor;
}

/** The active editor if it holds a formula; while a panel has the focus, one that is visible. */
export function formulaEditor(): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editors = activeTextEditor ? [activeTextEditor] : visibleTextEditors;
  return editors.find((editor) => isFormula(editor.document));
}

export function isFormula(document: vscode.TextDocument): boolean {
  return LANGUAGES.includes(document.languageId);
}

export function openDocument(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

export function fileName(uri: string | vscode.Uri): string {
  return path.posix.basename((typeof uri === "string" ? vscode.Uri.parse(uri) : uri).path);
}

/** Selects a range, in the column where the document is visible if it is. */
export async function reveal(
  document: vscode.TextDocument,
  selection: vscode.Range,
  preserveFocus = false,
): Promise<void> {
  const editor = vscode.window.visibleTextEditors.find((each) => each.document === document);
  const viewColumn = editor?.viewColumn ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(document, { viewColumn, selection, preserveFocus });
}

/** Selects a place that the server has named, unless the text has changed since. */
export async function revealIfCurrent({ uri, range }: Location, version: number): Promise<void> {
  const document = openDocument(uri);
  if (document?.version === version) {
    const { start, end } = range;
    await reveal(
      document,
      new vscode.Range(start.line, start.character, end.line, end.character),
      true,
    );
  }
}

export async function showNewDocument(
  content: string,
  language: string,
  column: vscode.ViewColumn,
): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ content, language });
  // VS Code prefers a backup to the content, and one can outlive the last document of this name.
  if (document.getText() !== content) {
    const edit = new vscode.WorkspaceEdit();
    edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), content);
    await vscode.workspace.applyEdit(edit);
  }
  await vscode.window.showTextDocument(document, column);
}
