import { execFile } from "node:child_process";
import { stat } from "node:fs/promises";
import * as path from "node:path";
import { promisify } from "node:util";

const OLDEST_VERSION = 17;

export interface Java {
  program: string;
  /** All that `java -version` prints, which tells one build from another. */
  banner: string;
}

export interface JavaSearch {
  found: Java | undefined;
  /** Why each place that was tried before did not do, a sentence each. */
  rejections: string[];
}

/** The feature version in the output of `java -version`: 8 for "1.8.0_402", 17 for "17.0.2". */
export function featureVersion(banner: string): number | undefined {
  const digits = /\bversion "(?:1\.)?(\d+)/.exec(banner)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Tries the setting, then `JAVA_HOME`, then each folder of the `PATH`. */
export async function findJava(setting: string, env: NodeJS.ProcessEnv): Promise<JavaSearch> {
  const rejections: string[] = [];
  for (const { origin, program } of await candidates(setting, env)) {
    const banner = await bannerOf(program);
    const version = featureVersion(banner);
    if (version !== undefined && version >= OLDEST_VERSION) {
      return { found: { program, banner }, rejections };
    }
    const fault = version === undefined ? "does not run" : `is Java ${version}`;
    rejections.push(`${program}, from ${origin}, ${fault}.`);
  }
  return { found: undefined, rejections };
}

/** What to tell a user for whom the search found nothing. */
export function installationAdvice(rejections: string[], platform: NodeJS.Platform): string {
  const commands: Partial<Record<NodeJS.Platform, string>> = {
    win32: "winget install EclipseAdoptium.Temurin.21.JRE",
    darwin: "brew install --cask temurin",
  };
  const command = commands[platform] ?? "sudo apt install default-jre-headless";
  return [
    `CNF Lens needs Java ${OLDEST_VERSION} or newer.`,
    ...(rejections.length > 0 ? rejections : ["There is none in JAVA_HOME or on the PATH."]),
    `Install one, for example with "${command}", and restart VS Code,`,
    "or name its folder in the setting cnfLens.java.path.",
  ].join(" ");
}

interface Candidate {
  origin: string;
  program: string;
}

async function candidates(setting: string, env: NodeJS.ProcessEnv): Promise<Candidate[]> {
  const name = process.platform === "win32" ? "java.exe" : "java";
  const found: Candidate[] = [];
  if (setting !== "") {
    const program = (await isFile(setting)) ? setting : path.join(setting, "bin", name);
    found.push({ origin: "the setting cnfLens.java.path", program });
  }
  if (env.JAVA_HOME) {
    found.push({ origin: "JAVA_HOME", program: path.join(env.JAVA_HOME, "bin", name) });
  }
  for (const folder of new Set(env.PATH?.split(path.delimiter))) {
    const program = path.join(folder, name);
    if (await isFile(program)) {
      found.push({ origin: "the PATH", program });
    }
  }
  return found;
}

async function isFile(file: string): Promise<boolean> {
  return stat(file).then(
    (status) => status.isFile(),
    () => false,
  );
}

/** Empty for a program that cannot be run. */
async function bannerOf(program: string): Promise<string> {
  // A relative path could resolve to a program in an untrusted workspace.
  if (!path.isAbsolute(program)) {
    return "";
  }
  return promisify(execFile)(program, ["-version"], { timeout: 30_000, windowsHide: true }).then(
    ({ stdout, stderr }) => stderr + stdout,
    () => "",
  );
}
