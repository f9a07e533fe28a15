import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { describe, it } from "node:test";
import { featureVersion, findJava, installationAdvice } from "../../src/server/java";
import { scratchFolder } from "../scratch";

const scratch = scratchFolder();

/** A JDK folder whose `java` only prints its version. */
function fakeJdk(version: string): string {
  const home = path.join(scratch, `jdk ${version}`);
  mkdirSync(path.join(home, "bin"), { recursive: true });
  const script = `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`;
  writeFileSync(javaOf(home), script, { mode: 0o755 });
  return home;
}

function javaOf(home: string): string {
  return path.join(home, "bin", "java");
}

describe("featureVersion", () => {
  for (const [banner, version] of [
    ['java version "1.8.0_402"', 8],
    ['openjdk version "17.0.15" 2025-04-15', 17],
    ['openjdk version "25" 2025-09-16 LTS', 25],
    ['Picked up JAVA_TOOL_OPTIONS: -Xmx1g\r\nopenjdk version "21-ea"', 21],
    ["Unable to locate a Java Runtime.", undefined],
  ] as const) {
    it(`reads ${JSON.stringify(banner)}`, () => {
      assert.equal(featureVersion(banner), version);
    });
  }
});

describe("findJava", () => {
  const old = fakeJdk("11.0.2");
  const [first, second, third] = [fakeJdk("17.0.1"), fakeJdk("21.0.1"), fakeJdk("25")];
  const bin = (...homes: string[]): string =>
    homes.map((home) => path.join(home, "bin")).join(path.delimiter);

  it("prefers the setting, then JAVA_HOME, then the PATH", async () => {
    const env = { JAVA_HOME: second, PATH: bin(third) };
    assert.equal((await findJava(first, env)).found?.program, javaOf(first));
    assert.equal((await findJava("", env)).found?.program, javaOf(second));
    assert.equal((await findJava("", { PATH: env.PATH })).found?.program, javaOf(third));
  });

  it("takes the program itself as the setting", async () => {
    assert.equal((await findJava(javaOf(first), {})).found?.program, javaOf(first));
  });

  it("passes over a Java that is missing or too old, and says why", async () => {
    const missing = path.join(scratch, "missing");
    const search = await findJava(missing, { JAVA_HOME: old, PATH: bin(old, third) });
    assert.equal(search.found?.program, javaOf(third));
    assert.deepEqual(search.rejections, [
      `${javaOf(missing)}, from the setting cnfLens.java.path, does not run.`,
      `${javaOf(old)}, from JAVA_HOME, is Java 11.`,
      `${javaOf(old)}, from the PATH, is Java 11.`,
    ]);
  });

  it("never runs a program through a relative path", async () => {
    const relative = path.relative(process.cwd(), first);
    const search = await findJava(relative, { JAVA_HOME: relative, PATH: bin(relative) });
    assert.equal(search.found, undefined);
  });
});

describe("installationAdvice", () => {
  it("names a command for the user's system", () => {
    assert.match(installationAdvice([], "win32"), /Java 17 or newer.*winget install/);
    assert.match(installationAdvice([], "darwin"), /brew install/);
    assert.match(installationAdvice(["It is Java 8."], "linux"), /It is Java 8\..*apt install/);
  });
});
