import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { describe, it } from "node:test";
import { PLATFORM_VSIX } from "../../tools/paths";
import { Session } from "./support/session";
import { eventually } from "./support/waiting";

/** As in a bare container: no Java to be found, and the C locale. */
const BARE = { JAVA_HOME: "", PATH: "", LC_ALL: "C" };

describe("a machine without Java", () => {
  const session = Session.forSuite({ env: BARE });

  it("is told what to install, and works once a setting names it", async () => {
    const editor = await session.open("first-steps.cnf");
    await editor.showsNotification(/needs Java 17 or newer.*Install one/);
    const java = execFileSync("sh", ["-c", "command -v java"], { encoding: "utf8" }).trim();
    await editor.configure({ "cnfLens.java.path": java });
    await editor.showsLenses(/^#SAT 4 /);
  });

  it("has the icon, a README without broken pictures, and the licence notices installed", () => {
    const installed = (name: string): string =>
      readFileSync(path.join(session.extensionFolder, name), "latin1");
    assert.match(installed("media/icon.png"), /^.PNG/);
    assert.doesNotMatch(installed("readme.md"), /!\[.*\]\((?!https:)/);
    const notices = installed("THIRD-PARTY-NOTICES.txt");
    for (const expected of [
      "LSP4J",
      "Gson",
      "Apache License",
      "Eclipse Public License - v 2.0",
      "abego Software GmbH",
      "vscode-languageclient",
    ]) {
      assert.ok(notices.includes(expected), expected);
    }
  });
});

describe("the package with a Java runtime, in Restricted Mode and with no other Java", () => {
  const env = { ...BARE, JAVA_TOOL_OPTIONS: "-XX:+UseG1GC" };
  const session = Session.forSuite({ vsix: PLATFORM_VSIX, env, trusted: false });

  it("counts, and lets no workspace choose the program that runs", async () => {
    const program = path.join(session.folder, "java");
    writeFileSync(program, '#!/bin/sh\n: > "$0.ran"\n', { mode: 0o755 });
    mkdirSync(path.join(session.folder, ".vscode"));
    const settings = JSON.stringify({ "cnfLens.java.path": program });
    writeFileSync(path.join(session.folder, ".vscode", "settings.json"), settings);

    const editor = await session.open("first-steps.cnf");
    await editor.shows(".statusbar", /Restricted Mode/);
    await editor.showsLenses(/^#SAT 4 /);
    assert.ok(!existsSync(`${program}.ran`));
  });

  it("counts and draws, with the collector that the environment names", async () => {
    const editor = await session.open("fibonacci-path.cnf");
    await editor.showsLenses(/^#SAT 13 /);
    assert.match(session.log(), /Starting .*runtime.bin.java /);
    await editor.clickLens("Explain count");
    await editor.panel.locator("#report:not(.outdated) svg").first().waitFor({ state: "attached" });
  });

  it("takes its classes from the archive, though its path has a space", async () => {
    const editor = await session.open("first-steps.cnf");
    await session.hasClassArchive();
    await editor.configure({ "cnfLens.java.options": ["-Xlog:class+load:stderr"] });
    await eventually(() => {
      assert.match(session.log(), /dev\.cnflens\.cli\.Main source: shared objects file/);
    });
  });

  it("has the runtime's licence notices", () => {
    const installed = (name: string): string =>
      readFileSync(path.join(session.extensionFolder, name), "utf8");
    assert.match(installed("THIRD-PARTY-NOTICES.txt"), /LSP4J[^]*OpenJDK \d+[^]*CLASSPATH/);
    assert.match(installed("runtime/legal/java.desktop/LICENSE"), /GNU General Public License/);
  });
});
