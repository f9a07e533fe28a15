/** The formulas that "Compare with…" offers. */

import * as vscode from "vscode";
import { fileName, isFormula } from "../documents";
import { watchFile } from "../fileWatcher";

/** The old side of a comparison. Without a `uri` it is the saved text, which the server reads. */
export interface Baseline {
  label: string;
  uri?: vscode.Uri;
  /** For the last commit, the repository that has it. */
  repository?: Repository;
}

export const SAVED_TEXT: Baseline = { label: "the saved text" };

/** The part of the API of VS Code's Git extension that is used here. */
interface GitExtension {
  enabled: boolean;
  getAPI(version: 1): Git;
}

interface Git {
  getRepository(uri: vscode.Uri): Repository | null;
  toGitUri(uri: vscode.Uri, ref: string): vscode.Uri;
}

interface Repository {
  state: { HEAD?: { commit?: string }; onDidChange: vscode.Event<void> };
}

interface Choice extends vscode.QuickPickItem {
  /** Missing where the user has yet to name the file. */
  baseline?: Baseline;
  /** Why this choice cannot be taken. */
  obstacle?: string;
}

export async function chooseBaseline(formula: vscode.Uri): Promise<Baseline | undefined> {
  const choice = await vscode.window.showQuickPick(choicesFor(formula), {
    title: `Compare ${fileName(formula)} with`,
    placeHolder: "The old side of the comparison",
  });
  if (choice?.obstacle !== undefined) {
    throw new Error(`There is no HEAD to compare with. ${choice.obstacle}`);
  }
  return choice && (choice.baseline ?? (await askForFile(formula)));
}

/** Calls back when the old side of a formula's comparison may have changed. */
export function watchBaseline(
  { uri, repository }: Baseline,
  formula: vscode.Uri,
  onChange: () => void,
): vscode.Disposable {
  if (repository !== undefined) {
    let commit = repository.state.HEAD?.commit;
    return repository.state.onDidChange(() => {
      if (commit !== repository.state.HEAD?.commit) {
        commit = repository.state.HEAD?.commit;
        onChange();
      }
    });
  }
  const file = uri ?? formula;
  const follow = (document: vscode.TextDocument): void => {
    if (document.uri.toString() === file.toString()) {
      onChange();
    }
  };
  const subscriptions = [vscode.workspace.onDidSaveTextDocument(follow)];
  if (file.scheme !== "untitled") {
    subscriptions.push(watchFile(file, onChange));
  }
  if (uri !== undefined) {
    // While the other file is open, its unsaved text is the old side.
    subscriptions.push(
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        follow(document);
      }),
      vscode.workspace.onDidCloseTextDocument(follow),
    );
  }
  return vscode.Disposable.from(...subscriptions);
}

async function choicesFor(formula: vscode.Uri): Promise<Choice[]> {
  const head = await lastCommit(formula);
  return [
    ...(typeof head === "string"
      ? []
      : [{ label: "$(git-commit) HEAD", description: "The last commit in git", baseline: head }]),
    { label: "$(save) The saved text", baseline: SAVED_TEXT },
    { label: "$(folder-opened) Another file…" },
    ...(typeof head === "string"
      ? [{ label: "$(circle-slash) HEAD is not available", detail: head, obstacle: head }]
      : []),
    { label: "open files", kind: vscode.QuickPickItemKind.Separator },
    ...otherOpenFormulas(formula).map((uri) => ({
      label: fileName(uri),
      description: vscode.workspace.asRelativePath(vscode.Uri.joinPath(uri, "..")),
      iconPath: vscode.ThemeIcon.File,
      baseline: { label: fileName(uri), uri },
    })),
  ];
}

/** The formula as it was last committed, or else a sentence on why there is no such text. */
async function lastCommit(formula: vscode.Uri): Promise<Baseline | string> {
  if (!vscode.workspace.isTrusted) {
    return "VS Code turns git off in Restricted Mode. Trust this folder to turn it on.";
  }
  const extension = await vscode.extensions
    .getExtension<GitExtension>("vscode.git")
    ?.activate()
    .then(undefined, () => undefined);
  if (!extension?.enabled) {
    return "Git is not installed, or is turned off in VS Code.";
  }
  const git = extension.getAPI(1);
  const repository = formula.scheme === "file" ? git.getRepository(formula) : null;
  if (repository === null) {
    return "This file is in no git repository that VS Code has open.";
  }
  const uri = git.toGitUri(formula, "HEAD");
  return vscode.workspace.fs.stat(uri).then(
    () => ({ label: "HEAD", uri, repository }),
    () => "This file has not been committed.",
  );
}

function otherOpenFormulas(formula: vscode.Uri): vscode.Uri[] {
  return vscode.workspace.textDocuments
    .filter(isFormula)
    .map(({ uri }) => uri)
    .filter((uri) => [formula.scheme, "file", "untitled"].includes(uri.scheme))
    .filter((uri) => uri.toString() !== formula.toString());
}

async function askForFile(formula: vscode.Uri): Promise<Baseline | undefined> {
  const [uri] =
    (await vscode.window.showOpenDialog({
      title: `Compare ${fileName(formula)} with`,
      openLabel: "Compare",
      ...(formula.scheme === "file" && { defaultUri: vscode.Uri.joinPath(formula, "..") }),
    })) ?? [];
  return uri && { label: fileName(uri), uri };
}
