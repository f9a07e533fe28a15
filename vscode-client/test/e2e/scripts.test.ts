import assert from "node:assert/strict";
import { spawn, spawnSync, type SpawnSyncReturns } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { describe, it } from "node:test";
import { DIST, EXAMPLES, JAR, ROOT } from "../../tools/paths";
import { scratchFolder } from "../scratch";
import { launchBrowser, logIn } from "./support/browser";
import { CNF_LENS, SCRIPTS } from "./support/commandLine";
import { eventually } from "./support/waiting";
import { Workbench } from "./support/workbench";

const EDIT = path.join(SCRIPTS, "edit");
const scratch = scratchFolder();
const FORMULA = "my formula.cnf";
copyFileSync(path.join(EXAMPLES, "bicycle.cnf"), path.join(scratch, FORMULA));

function run(program: string, args: string[], env = {}): SpawnSyncReturns<string> {
  const options = { cwd: scratch, env: { ...process.env, ...env } };
  return spawnSync(program, args, { ...options, encoding: "utf8" });
}

describe("scripts/cnf-lens", () => {
  it("runs through a link, from another folder", () => {
    symlinkSync(CNF_LENS, path.join(scratch, "linked"));
    assert.match(run("./linked", ["count", FORMULA]).stdout, /^c s exact arb int 41$/m);
  });

  it("opens a file whose name is not ASCII, in the C locale or a missing one", () => {
    copyFileSync(path.join(scratch, FORMULA), path.join(scratch, "Größe.cnf"));
    for (const LC_ALL of ["C", "xx_YY.UTF-8"]) {
      const { stdout } = run(CNF_LENS, ["check", "Größe.cnf"], { LC_ALL });
      assert.match(stdout, /^Größe\.cnf:\d+:1: warning: /m);
    }
  });

  it("takes its classes from the archive", () => {
    const { stderr } = run(CNF_LENS, ["count", FORMULA], { JAVA_OPTS: "-Xlog:class+load:stderr" });
    assert.match(stderr, /dev\.cnflens\.cli\.CountCommand source: shared objects file/);
  });

  function heapMegabytes(env: { JAVA_OPTS?: string; JAVA_TOOL_OPTIONS?: string }): number {
    const JAVA_OPTS = `${env.JAVA_OPTS ?? ""} -XX:+PrintFlagsFinal`;
    const { stdout, stderr } = run(CNF_LENS, ["--version"], { ...env, JAVA_OPTS });
    assert.match(stdout, /^cnf-lens \S+\n$/, "the JVM wrote to standard output");
    return Number(/ MaxHeapSize += (\d+)/.exec(stderr)?.[1]) / 2 ** 20;
  }

  it("has a heap of at most 2 GB, unless the user chooses one", () => {
    assert.ok(heapMegabytes({}) <= 2048);
    assert.equal(heapMegabytes({ JAVA_OPTS: "-Xmx256m" }), 256);
    assert.equal(heapMegabytes({ JAVA_TOOL_OPTIONS: "-Xmx256m" }), 256);
  });

  it("has the serial collector and the optimising compiler by default", () => {
    const { stderr } = run(CNF_LENS, ["--version"], { JAVA_OPTS: "-XX:+PrintFlagsFinal" });
    assert.match(stderr, / UseSerialGC += true/);
    assert.match(stderr, / TieredStopAtLevel += 4/);
    assert.match(stderr, / CompilationMode += default/);
  });

  for (const variable of ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_OPTS"]) {
    it(`takes the collector that ${variable} names`, () => {
      const env = { [variable]: "-XX:+UseG1GC -XX:+PrintFlagsFinal" };
      const { stdout, stderr } = run(CNF_LENS, ["count", FORMULA], env);
      assert.match(stdout, /^c s exact arb int 41$/m);
      assert.match(stderr, / UseG1GC += true/);
    });
  }
});

describe("the jar", () => {
  // Without the script, the locale is the user's to choose.
  const UTF_8 = { LC_ALL: "C.UTF-8" };

  it("counts when copied out of the checkout, and says which flag it lacks", () => {
    copyFileSync(JAR, path.join(scratch, "copy.jar"));
    const { stdout, stderr } = run("java", ["-jar", "copy.jar", "count", FORMULA], UTF_8);
    assert.match(stderr, /wrong answer.*-XX:-SplitIfBlocks/);
    assert.match(stdout, /^c s exact arb int 41$/m);
  });

  it("takes the user's collector beside jvm.options", () => {
    const options = `@${path.join(ROOT, "server", "jvm.options")}`;
    const args = ["-XX:+UseParallelGC", options, "-jar", JAR, "count", FORMULA];
    const { stdout, stderr } = run("java", args, UTF_8);
    assert.match(stdout, /^c s exact arb int 41$/m);
    assert.equal(stderr, "");
  });
});

describe("scripts/edit", () => {
  it("names a file that is missing", () => {
    const { status, stderr } = run(EDIT, ["missing.cnf"]);
    assert.deepEqual([status, stderr], [2, "edit: there is no file missing.cnf.\n"]);
  });

  it("hands `code` the extension's folder, and installs nothing", () => {
    const bin = path.join(scratch, "bin");
    mkdirSync(bin);
    writeFileSync(path.join(bin, "code"), '#!/bin/sh\nprintf "%s\\n" "$@"\n', { mode: 0o755 });
    const { stdout } = run(EDIT, [FORMULA], { PATH: `${bin}:${process.env.PATH}` });
    assert.equal(stdout, `--extensionDevelopmentPath=${DIST}\n${path.join(scratch, FORMULA)}\n`);
    assert.ok(existsSync(path.join(DIST, "package.json")));
  });

  const skip = run("sh", ["-c", "command -v code"]).status === 0 && "`code` is on the PATH";

  it("otherwise serves the file on loopback, behind a password", { skip }, async (test) => {
    const env = { ...process.env, CNF_LENS_PROFILE: path.join(scratch, "profile") };
    const script = spawn(EDIT, [FORMULA], {
      cwd: scratch,
      env,
      stdio: ["ignore", "pipe", "ignore"],
    });
    test.after(() => script.kill());
    let output = "";
    script.stdout.on("data", (chunk: Buffer) => (output += chunk.toString()));
    const [, address = "", password = ""] = await eventually(() => {
      const printed = /^Address: +(http:\/\/127\.0\.0\.1:\S+)\nPassword: (\w+)\n$/.exec(output);
      assert.ok(printed, output);
      return printed;
    });
    assert.match((await fetch(address)).url, /\/login/);

    const browser = await launchBrowser();
    test.after(() => browser.close());
    await new Workbench(await logIn(browser, address, password)).showsStatus(/^#SAT 41$/);

    script.kill("SIGINT");
    await once(script, "exit");
    await eventually(() => assert.rejects(fetch(address)));
  });
});
