import * as vscode from "vscode";
import { register } from "../commands/register";
import { fileName, openDocument, targetUri } from "../documents";
import type { DiffOptions, Report } from "../protocol";
import type { Server } from "../server/server";
import { type Baseline, chooseBaseline, SAVED_TEXT, watchBaseline } from "./baselines";
import { ReportPanel } from "./panel";
import { Snapshots } from "./snapshots";
import type { ReportSource } from "./source";

/** The report on what changed: since the last save, or against git's HEAD or another file. */
export function registerChanges(server: Server, assets: vscode.Uri): vscode.Disposable {
  const panel = new ReportPanel("cnfLens.changes", server, assets);
  const snapshots = new Snapshots();
  return vscode.Disposable.from(
    panel,
    snapshots,
    register("cnfLens.showChanges", (argument: unknown) => {
      panel.show(new Comparison(server, snapshots, targetUri(argument), SAVED_TEXT));
    }),
    register("cnfLens.compareWith", async (argument: unknown) => {
      const uri = targetUri(argument);
      const baseline = await chooseBaseline(vscode.Uri.parse(uri));
      if (baseline !== undefined) {
        panel.show(new Comparison(server, snapshots, uri, baseline));
      }
    }),
  );
}

class Comparison implements ReportSource {
  readonly title: string;
  private oldText = "";

  constructor(
    private readonly server: Server,
    private readonly snapshots: Snapshots,
    readonly uri: string,
    private readonly baseline: Baseline,
  ) {
    this.title = `Changes in ${fileName(uri)}`;
  }

  async load(token: vscode.CancellationToken): Promise<Report> {
    const options = await optionsFor(this.baseline);
    const report = await this.server.ask("cnfLens.diff", [this.uri, options], token);
    if (!token.isCancellationRequested) {
      this.oldText = options.text ?? report.oldText ?? "";
    }
    return report;
  }

  watch(onChange: () => void): vscode.Disposable {
    return watchBaseline(this.baseline, vscode.Uri.parse(this.uri), onChange);
  }

  /** The other file itself if it still has that text. The saved text and a packed file do not. */
  async oldSide(): Promise<vscode.TextDocument> {
    const { uri } = this.baseline;
    const file =
      uri && (await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined));
    return file?.getText() === this.oldText
      ? file
      : this.snapshots.open(fileName(uri ?? this.uri), this.oldText);
  }
}

/** The server reads files on disk itself, packed ones too. Only VS Code can read the others. */
async function optionsFor({ label, uri }: Baseline): Promise<DiffOptions> {
  if (uri === undefined) {
    return {};
  }
  const options = { label, uri: uri.toString() };
  if (uri.scheme === "file" || uri.scheme === "untitled") {
    const text = openDocument(options.uri)?.getText();
    return text === undefined ? options : { ...options, text };
  }
  return { ...options, text: new TextDecoder().decode(await vscode.workspace.fs.readFile(uri)) };
}
