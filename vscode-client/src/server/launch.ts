import { existsSync } from "node:fs";
import * as path from "node:path";
import * as vscode from "vscode";
import type { Executable } from "vscode-languageclient/node";
import { messageOf } from "../messages";
import {
  archiveFor,
  CLASS_PATH_FLAGS,
  JAR_NAME,
  OPTIONS_FLAG,
  relativePath,
  trainArchive,
} from "./classArchive";
import { installationAdvice, thisSystem } from "./installationAdvice";
import { findJava, type Java, javaEnvironment, type JavaPlaces } from "./java";
import { jvmFlags } from "./jvmFlags";

const MAIN_CLASS = "dev.cnflens.cli.Main";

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
  const env = javaEnvironment(process.env);
  const places = { setting: settings.javaPath, runtime: context.asAbsolutePath("runtime") };
  const java = await chooseJava(places, env, log);
  const folder = context.asAbsolutePath("server");
  const archives = path.join(context.globalStorageUri.fsPath, "class-data");
  const archive = await archiveFor(java, path.join(folder, JAR_NAME), archives);
  const archived = existsSync(archive);
  const sharing = archived ? [`-XX:SharedArchiveFile=${await relativePath(folder, archive)}`] : [];
  const args = [
    OPTIONS_FLAG,
    ...sharing,
    ...settings.flags,
    ...CLASS_PATH_FLAGS,
    MAIN_CLASS,
    "lsp",
  ];
  log.info(`Starting ${java.program} ${args.join(" ")}`);
  return {
    // Not in the workspace, which may be untrusted and should get no crash logs.
    executable: { command: java.program, args, options: { cwd: folder, env } },
    async speedUpNextStart() {
      if (!archived) {
        await trainArchive(java, folder, archive).catch((error: unknown) => {
          log.warn(`No class-data archive, so starts stay slower: ${messageOf(error)}`);
        });
      }
    },
  };
}

async function chooseJava(
  places: JavaPlaces,
  env: NodeJS.ProcessEnv,
  log: vscode.LogOutputChannel,
): Promise<Java> {
  const { found, rejections } = await findJava(places, env);
  if (found === undefined) {
    throw new Error(installationAdvice(rejections, await thisSystem()));
  }
  if (rejections.length > 0) {
    const notice = `${rejections.join(" ")} CNF Lens uses ${found.program} instead.`;
    log.warn(notice);
    if (places.setting !== "") {
      void vscode.window.showWarningMessage(notice);
    }
  }
  return found;
}
