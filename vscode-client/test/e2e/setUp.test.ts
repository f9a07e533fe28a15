import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { describe, it } from "node:test";
import { Session } from "./support/session";

describe("an untrusted workspace", () => {
  const session = Session.forSuite({ trusted: false });

  it("is counted, and cannot choose the program that runs", async () => {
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

  it("has the icon, the screenshots and the licence notices installed", () => {
    const installed = (name: string): string =>
      readFileSync(path.join(session.extensionFolder, name), "latin1");
    assert.match(installed("media/icon.png"), /^.PNG/);
    assert.match(installed("readme.md"), /\(data:image\/png;base64,/);
    const notices = installed("THIRD-PARTY-NOTICES.txt");
    for (const expected of ["LSP4J", "Gson", "Apache License", "vscode-languageclient"]) {
      assert.ok(notices.includes(expected), expected);
    }
  });
});

describe("a machine without Java", () => {
  const session = Session.forSuite({ env: { JAVA_HOME: "", PATH: "" } });

  it("is told what to install, and works once a setting names it", async () => {
    const editor = await session.open("first-steps.cnf");
    await editor.showsNotification(/needs Java 17 or newer.*apt install/);
    const java = execFileSync("sh", ["-c", "command -v java"], { encoding: "utf8" }).trim();
    await editor.configure({ "cnfLens.java.path": java });
    await editor.showsLenses(/^#SAT 4 /);
  });
});
