import * as vscode from "vscode";
import { formulaEditor, isFormula, NO_FORMULA } from "../documents";

/**
 * The formula that the Variables view and the assumptions' commands are about: the one in view,
 * and still that one while a file beside it, such as a list of its models, has the focus.
 */
export class CurrentFormula implements vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<void>();
  readonly onChange = this.emitter.event;
  private current = formulaEditor()?.document;
  private readonly subscriptions: vscode.Disposable;

  constructor() {
    const follow = (): void => {
      this.follow();
    };
    this.subscriptions = vscode.Disposable.from(
      this.emitter,
      vscode.window.onDidChangeActiveTextEditor(follow),
      vscode.window.onDidChangeVisibleTextEditors(follow),
      // Choosing another language closes a document and opens it again.
      vscode.workspace.onDidOpenTextDocument(follow),
    );
    this.setContext();
  }

  get document(): vscode.TextDocument | undefined {
    return this.current;
  }

  get uri(): string | undefined {
    return this.current?.uri.toString();
  }

  requireUri(): string {
    if (this.uri === undefined) {
      throw new Error(NO_FORMULA);
    }
    return this.uri;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private follow(): void {
    const visible = vscode.window.visibleTextEditors
      .map(({ document }) => document)
      .filter(isFormula);
    const active = visible.find((each) => each === vscode.window.activeTextEditor?.document);
    const next = active ?? visible.find((each) => each === this.current) ?? visible[0];
    if (next !== this.current) {
      this.current = next;
      this.setContext();
      this.emitter.fire();
    }
  }

  private setContext(): void {
    void vscode.commands.executeCommand(
      "setContext",
      "cnfLens.formula",
      this.current !== undefined,
    );
  }
}
