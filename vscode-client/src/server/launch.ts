import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import type { Executable } from "vscode-languageclient/node";
import { messageOf } from "../messages";
import { archiveFor, trainArchive } from "./classArchive";
import { findJava, installationAdvice, type Java } from "./java";
import { jvmFlags } from "./jvmFlags";

/** The settings that cannot change in a running JVM. */
export interface LaunchSettings {
  javaPath: string;
  flags: string[];
}

export function launchSettings(): LaunchSettings {
  const settings = vscode.workspace.getConfiguration("cnfLens");
  const jvm = {
    memoryMegabytes: settings.get("memoryMegabytes", 0),
    options: settings.get<string[]>("java.options", []),
  };
  return { javaPath: settings.get("java.path", "").trim(), flags: jvmFlags(jvm, process.env) };
}

export interface Launch {
  executable: Executable;
  /** Makes the class-data archive if there is none. Best called once the server is up. */
  speedUpNextStart(): Promise<void>;
}

/** Throws, with advice on what to install, if there is no Java to run the server. */
export async function prepareLaunch(
  settings: LaunchSettings,
  context: vscode.ExtensionContext,
  log: vscode.LogOutputChannel,
): Promise<Launch> {
  const java = await chooseJava(settings.javaPath, log);
  const folder = context.asAbsolutePath("server");
  const jar = path.join(folder, "cnf-lens.jar");
  const jvmOptions = path.join(folder, "jvm.options");
  const archives = path.join(context.globalStorageUri.fsPath, "class-data");
  const archive = await archiveFor(java, jar, archives);
  const archived = existsSync(archive);
  const sharing = archived ? [`-XX:SharedArchiveFile=${archive}`] : [];
  const args = [`@${jvmOptions}`, ...sharing, ...settings.flags, "-jar", jar, "lsp"];
  log.info(`Starting ${java.program} ${args.join(" ")}`);
  return {
    // Not in the workspace, which may be untrusted and should get no crash logs.
    executable: { command: java.program, args, options: { cwd: tmpdir() } },
    async speedUpNextStart() {
      if (!archived) {
        await trainArchive(java, jar, jvmOptions, archive).catch((error: unknown) => {
          log.warn(`No class-data archive, so starts stay slower: ${messageOf(error)}`);
        });
      }
    },
  };
}

async function chooseJava(setting: string, log: vscode.LogOutputChannel): Promise<Java> {
  const { found, rejections } = await findJava(setting, process.env);
  if (found === undefined) {
    throw new Error(installationAdvice(rejections, process.platform));
  }
  if (rejections.length > 0) {
    const notice = `${rejections.join(" ")} CNF Lens uses ${found.program} instead.`;
    log.warn(notice);
    if (setting !== "") {
      void vscode.window.showWarningMessage(notice);
    }
  }
  return found;
}
