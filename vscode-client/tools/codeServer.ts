import { type ChildProcess, execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { ROOT } from "./paths";

const ENTRY = path.join(ROOT, "scripts/code-server/node_modules/code-server/out/node/entry.js");

/** These would move code-server off loopback, replace its password, or reach another instance. */
const OVERRIDING_VARIABLES = /^(PORT|PASSWORD|HASHED_PASSWORD|CODE_SERVER_.*|VSCODE_IPC_HOOK_CLI)$/;

export interface CodeServerOptions {
  /** The folder for all of its state. */
  profile: string;
  vsix: string;
  /** Whether every folder counts as trusted. */
  trusted: boolean;
  env?: NodeJS.ProcessEnv;
}

/** The real VS Code workbench with the extension installed, on loopback behind a password. */
export class CodeServer {
  private constructor(
    private readonly child: ChildProcess,
    private readonly profile: string,
    readonly origin: string,
    readonly password: string,
  ) {}

  static async start(options: CodeServerOptions): Promise<CodeServer> {
    const { profile } = options;
    const password = randomBytes(12).toString("hex");
    const config = path.join(profile, "config.yaml");
    mkdirSync(profile, { recursive: true });
    writeFileSync(config, `auth: password\npassword: "${password}"\n`, { mode: 0o600 });
    const env = environment(options);
    const common = [
      ENTRY,
      `--config=${config}`,
      `--user-data-dir=${profile}`,
      `--extensions-dir=${path.join(profile, "extensions")}`,
    ];
    const install = [...common, "--install-extension", options.vsix, "--force"];
    await promisify(execFile)(process.execPath, install, { env });
    const serve = [
      ...common,
      "--bind-addr=127.0.0.1:0",
      "--disable-telemetry",
      "--disable-update-check",
      "--disable-getting-started-override",
      "--disable-proxy",
      ...(options.trusted ? ["--disable-workspace-trust"] : []),
    ];
    // A process group of its own lets stop() end the extension host and the language server too.
    const child = spawn(process.execPath, serve, { env, detached: true });
    // That group does not get the terminal's signals, so they are passed on.
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
      process.once(signal, () => void stopGroup(child).then(() => process.exit()));
    }
    return new CodeServer(child, profile, await listeningOrigin(child), password);
  }

  static settingsFile(profile: string): string {
    const folder = path.join(profile, "User");
    mkdirSync(folder, { recursive: true });
    return path.join(folder, "settings.json");
  }

  /**
   * The address that opens `file`, with its folder as the workspace. A folder that holds the
   * profile is left closed: Restricted Mode disables extensions that lie inside the workspace.
   */
  addressOf(file: string): string {
    const remote = `vscode-remote://${new URL(this.origin).host}${pathToFileURL(file).pathname}`;
    const payload = encodeURIComponent(JSON.stringify([["openFile", remote]]));
    const folder = path.dirname(file);
    const holdsProfile = !path.relative(folder, this.profile).startsWith("..");
    const workspace = holdsProfile ? "ew=true" : `folder=${encodeURIComponent(folder)}`;
    return `${this.origin}/?${workspace}&payload=${payload}`;
  }

  stop(): Promise<void> {
    return stopGroup(this.child);
  }
}

async function stopGroup(leader: ChildProcess): Promise<void> {
  if (leader.pid !== undefined && leader.exitCode === null && leader.signalCode === null) {
    process.kill(-leader.pid, "SIGTERM");
    await once(leader, "exit");
  }
}

function environment(options: CodeServerOptions): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !OVERRIDING_VARIABLES.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    EXTENSIONS_GALLERY: "{}",
    // Started from a terminal: keep its PATH, rather than ask a login shell for another.
    VSCODE_CLI: "1",
    XDG_DATA_HOME: path.join(options.profile, "data"),
    ...options.env,
  };
}

function listeningOrigin(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk: Buffer): void => {
      output = (output + chunk.toString()).slice(-10_000);
      const origin = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
      if (origin !== undefined) {
        resolve(origin);
      }
    };
    child.stdout?.on("data", read);
    child.stderr?.on("data", read);
    child.on("exit", () => {
      reject(new Error(`code-server did not start:\n${output}`));
    });
  });
}
