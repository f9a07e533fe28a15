/**
 * Packs the extension in dist/ once more, with a trimmed Java runtime inside. The argument is the
 * `java` program of the JDK that the runtime is taken from.
 */

import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, rmSync } from "node:fs";
import * as path from "node:path";
import { messageOf } from "../src/messages";
import { NOTICES, runtimeNotice } from "./notices";
import { DIST, JAR, PLATFORM, PLATFORM_VSIX, ROOT } from "./paths";
import { pack } from "./vsix";

const LAYOUT = path.join(ROOT, ".cache", "platform-extension");
const RUNTIME = path.join(LAYOUT, "runtime");

/** Gson reaches this module by reflection, which jdeps cannot see. */
const REFLECTED_MODULE = "jdk.unsupported";

/** The server takes only the geometry classes from java.desktop, and they have no native code. */
const UNUSED_FILES = ["/java.desktop/lib/**", "/java.desktop/bin/**", "/java.base/bin/keytool*"];

interface Jdk {
  home: string;
  vendor: string;
  version: string;
}

function jdkOf(java: string): Jdk {
  const { stderr } = spawnSync(java, ["-XshowSettings:properties", "-version"], {
    encoding: "utf8",
  });
  const property = (name: string): string =>
    new RegExp(`^ +java\\.${name} = (.*)$`, "m").exec(stderr)?.[1] ?? "";
  return {
    home: property("home"),
    vendor: property("vendor"),
    version: property("runtime.version"),
  };
}

function run(home: string, tool: string, ...args: string[]): string {
  const program = path.join(home, "bin", process.platform === "win32" ? `${tool}.exe` : tool);
  if (!existsSync(program)) {
    throw new Error(`There is no ${program}. Set JAVA_HOME to a full JDK, version 17 or newer.`);
  }
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) {
    throw new Error(`${tool} failed:\n${stdout}${stderr}`);
  }
  return stdout.trim();
}

function linkRuntime({ home }: Jdk): void {
  const analysis = ["--multi-release", "17", "--ignore-missing-deps", "--print-module-deps"];
  const modules = run(home, "jdeps", ...analysis, JAR);
  run(
    home,
    "jlink",
    `--add-modules=${modules},${REFLECTED_MODULE}`,
    `--exclude-files=${UNUSED_FILES.join(",")}`,
    "--strip-java-debug-attributes",
    "--no-header-files",
    "--no-man-pages",
    `--output=${RUNTIME}`,
  );
  // The archive of the server's classes builds on this archive of the JDK's own.
  run(RUNTIME, "java", "-Xshare:dump");
}

async function main(java: string): Promise<void> {
  const jdk = jdkOf(java);
  rmSync(LAYOUT, { recursive: true, force: true });
  cpSync(DIST, LAYOUT, { recursive: true });
  linkRuntime(jdk);
  appendFileSync(
    path.join(LAYOUT, NOTICES),
    `\n\n${runtimeNotice(RUNTIME, jdk.vendor, jdk.version)}`,
  );
  await pack(LAYOUT, PLATFORM_VSIX, PLATFORM);
  rmSync(LAYOUT, { recursive: true });
}

main(process.argv[2] ?? "java").catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 2;
});
