import { isDeepStrictEqual } from "node:util";
import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  type Executable,
  ExecuteCommandRequest,
  FileChangeType,
  LanguageClient,
  RevealOutputChannelOn,
  State,
  type StaticFeature,
} from "vscode-languageclient/node";
import { targetUri } from "../documents";
import { messageOf } from "../messages";
import {
  ASSUMPTIONS_NOTIFICATION,
  type AssumptionsChange,
  LANGUAGES,
  type Queries,
  type Status,
  STATUS_NOTIFICATION,
  VARIABLES_NOTIFICATION,
  type VariablesChange,
} from "../protocol";
import { launchSettings, type LaunchSettings, prepareLaunch } from "./launch";

/** The status item shows a running count. A progress item beside it would push it out of view. */
const NO_PROGRESS: StaticFeature = {
  fillClientCapabilities: (capabilities) => {
    capabilities.window = { ...capabilities.window, workDoneProgress: false };
  },
  initialize: () => undefined,
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
};

/** The language server's process and the connection to it, across restarts. */
export class Server {
  private readonly statusEmitter = new vscode.EventEmitter<Status>();
  private readonly variablesEmitter = new vscode.EventEmitter<VariablesChange>();
  private readonly assumptionsEmitter = new vscode.EventEmitter<AssumptionsChange>();
  private readonly openEmitter = new vscode.EventEmitter<vscode.TextDocument>();
  private readonly stopEmitter = new vscode.EventEmitter<void>();
  readonly onStatus = this.statusEmitter.event;
  readonly onVariablesChange = this.variablesEmitter.event;
  readonly onAssumptionsChange = this.assumptionsEmitter.event;
  /** Fires when the server has been sent a document, and so again for each after a restart. */
  readonly onOpen = this.openEmitter.event;
  /** Fires when the server stops or dies: what it said before is no longer current. */
  readonly onStop = this.stopEmitter.event;

  /** Every start and stop is chained to this promise, so no two servers run at once. */
  private client = Promise.resolve<LanguageClient | undefined>(undefined);
  private launchedWith: LaunchSettings | undefined;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  /** Starts the server, after stopping the one that runs. */
  async restart(): Promise<void> {
    const settings = launchSettings();
    this.launchedWith = settings;
    this.client = this.stop().then(() => this.start(settings));
    await this.client;
  }

  /** Passes the settings on. Only those that ask for another JVM cost a restart. */
  async followSettings(): Promise<void> {
    if (!isDeepStrictEqual(launchSettings(), this.launchedWith)) {
      await this.restart();
      return;
    }
    const client = await this.client;
    if (client?.isRunning()) {
      await client.sendNotification(DidChangeConfigurationNotification.type, {
        settings: serverSettings(),
      });
    }
  }

  async stop(): Promise<void> {
    const client = await this.client;
    // A client whose server does not answer in time rejects, and kills the process.
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(messageOf(error));
    });
  }

  async ask<Command extends keyof Queries>(
    command: Command,
    args: Parameters<Queries[Command]>,
    token?: vscode.CancellationToken,
  ): Promise<ReturnType<Queries[Command]>> {
    const client = await this.client;
    if (!client?.isRunning()) {
      throw new Error('The server is not running. Try "CNF Lens: Restart server".');
    }
    // Sent by the method's name, a missing token would become a second parameter.
    const params = { command, arguments: args };
    const answer: unknown = await client.sendRequest(ExecuteCommandRequest.type, params, token);
    return answer as ReturnType<Queries[Command]>;
  }

  async fileChanged(file: vscode.Uri): Promise<void> {
    const client = await this.client;
    if (client?.isRunning()) {
      await client.sendNotification(DidChangeWatchedFilesNotification.type, {
        changes: [{ uri: file.toString(), type: FileChangeType.Changed }],
      });
    }
  }

  private async start(settings: LaunchSettings): Promise<LanguageClient | undefined> {
    try {
      const launch = await prepareLaunch(settings, this.context, this.log);
      const client = this.connect(launch.executable);
      await client.start();
      void launch.speedUpNextStart();
      return client;
    } catch (error) {
      void this.reportFailure(messageOf(error));
      return undefined;
    }
  }

  private connect(executable: Executable): LanguageClient {
    const client = new LanguageClient("cnfLens", "CNF Lens", executable, {
      documentSelector: LANGUAGES.map((language) => ({ language })),
      initializationOptions: () => ({
        ...serverSettings(),
        clientExtensions: true,
        changeReports: true,
      }),
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      middleware: {
        executeCommand: onActiveDocument,
        didOpen: (document, next) =>
          unlessGutterCopy(document, async () => {
            await next(document);
            this.openEmitter.fire(document);
          }),
        didChange: (change, next) => unlessGutterCopy(change.document, () => next(change)),
        didClose: (document, next) => unlessGutterCopy(document, () => next(document)),
      },
    });
    client.registerFeature(NO_PROGRESS);
    client.onNotification(STATUS_NOTIFICATION, (status: Status) => {
      this.statusEmitter.fire(status);
    });
    client.onNotification(VARIABLES_NOTIFICATION, (change: VariablesChange) => {
      this.variablesEmitter.fire(change);
    });
    client.onNotification(ASSUMPTIONS_NOTIFICATION, (change: AssumptionsChange) => {
      this.assumptionsEmitter.fire(change);
    });
    client.onDidChangeState(({ oldState }) => {
      if (oldState === State.Running) {
        this.stopEmitter.fire();
      }
    });
    return client;
  }

  private async reportFailure(message: string): Promise<void> {
    this.log.error(message);
    const choice = await vscode.window.showErrorMessage(message, "Open settings", "Show log");
    if (choice === "Open settings") {
      // In a remote window, only the remote settings can name a program.
      const page =
        vscode.env.remoteName === undefined ? "openGlobalSettings" : "openRemoteSettings";
      await vscode.commands.executeCommand(`workbench.action.${page}`, { query: "cnfLens.java" });
    } else if (choice === "Show log") {
      this.log.show();
    }
  }
}

function serverSettings(): object {
  return vscode.workspace.getConfiguration().get("cnfLens", {});
}

/**
 * To mark changed lines in the gutter, VS Code opens git's copy of every open file, as NAME.git.
 * Nobody sees that copy, so it should cost no count and add no findings.
 */
function unlessGutterCopy({ uri }: vscode.TextDocument, send: () => Promise<void>): Promise<void> {
  return uri.scheme === "git" && uri.path.endsWith(".git") ? Promise.resolve() : send();
}

/** The palette passes no arguments to the server's commands, which need a document. */
function onActiveDocument(
  command: string,
  args: unknown[],
  next: (command: string, args: unknown[]) => unknown,
): unknown {
  return next(command, args.length > 0 ? args : [targetUri(undefined)]);
}
