import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdir, readdir, realpath, rename, rm, stat } from "node:fs/promises";
import * as path from "node:path";
import { promisify } from "node:util";
import { type Java, javaEnvironment } from "./java";

const TRAINING_CLASS = "dev.cnflens.cli.TrainingRun";

/**
 * Every JVM starts in the folder of the jar and of jvm.options, and gets relative paths. On Windows,
 * the Java launcher garbles arguments with letters outside the ANSI code page, as in a user's name.
 */
export const JAR_NAME = "cnf-lens.jar";
export const OPTIONS_FLAG = "@jvm.options";

/**
 * The flags that load the jar. Java 17 archives no class from the class path if the jar's path has
 * a space or is not ASCII. It does from the boot class path. The jar is also the class path, so
 * that CLASSPATH plays no part.
 */
export const CLASS_PATH_FLAGS = [`-Xbootclasspath/a:${JAR_NAME}`, "-cp", JAR_NAME];

/** The path from one folder to a file in another. The system resolves `..` after links. */
export async function relativePath(folder: string, file: string): Promise<string> {
  const target = path.join(await realpath(path.dirname(file)), path.basename(file));
  return path.relative(await realpath(folder), target);
}

/**
 * Where in `folder` the class-data archive for this Java and this jar belongs. An archive serves
 * only the pair that made it, so the name changes with either.
 */
export async function archiveFor(java: Java, jar: string, folder: string): Promise<string> {
  const { size, mtimeMs } = await stat(jar);
  const identity = JSON.stringify([java, jar, size, mtimeMs]);
  const digest = createHash("sha256").update(identity).digest("hex");
  return path.join(folder, `${digest.slice(0, 16)}.jsa`);
}

/**
 * Records the classes of a training run, and removes older archives. The file appears by a rename,
 * so a server that another window starts meanwhile never maps half of one.
 */
export async function trainArchive(java: Java, home: string, archive: string): Promise<void> {
  const folder = path.dirname(archive);
  const draft = `${archive}.${process.pid}`;
  await mkdir(folder, { recursive: true });
  try {
    await promisify(execFile)(
      java.program,
      [
        OPTIONS_FLAG,
        `-XX:ArchiveClassesAtExit=${await relativePath(home, draft)}`,
        ...CLASS_PATH_FLAGS,
        TRAINING_CLASS,
      ],
      { cwd: home, env: javaEnvironment(process.env), timeout: 120_000, windowsHide: true },
    );
    await rename(draft, archive);
  } finally {
    await rm(draft, { force: true });
  }
  const others = (await readdir(folder)).filter((name) => !name.startsWith(path.basename(archive)));
  // Windows refuses to delete an archive that an older server still maps.
  await Promise.allSettled(others.map((name) => rm(path.join(folder, name))));
}
