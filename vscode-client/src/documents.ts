import * as vscode from "vscode";
import { LANGUAGES } from "./protocol";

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
    throw new Error("Open a DIMACS or pattern file first.");
  }
  return editor;
}

/** The active editor if it holds a formula; while a panel has the focus, one that is visible. */
export function formulaEditor(): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editors = activeTextEditor ? [activeTextEditor] : visibleTextEditors;
  return editors.find((editor) => LANGUAGES.includes(editor.document.languageId));
}

export function openDocument(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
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
