import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import * as path from "node:path";
import { describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { Session } from "./support/session";
import { eventually } from "./support/waiting";
import type { Workbench } from "./support/workbench";

const NAMES = "c 1 rain\nc 2 wet\np cnf 2 1\n";
/** Each has three models, and they share two. */
const OLD = `${NAMES}-1 2 0\n`;
const NEW = `${NAMES}1 2 0\n`;

describe("what an edit changed", () => {
  const session = Session.forSuite();

  function git(...args: string[]): void {
    const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
    const env = { ...process.env, GIT_CONFIG_GLOBAL: "/dev/null" };
    execFileSync("git", [...identity, ...args], { cwd: session.folder, env, stdio: "pipe" });
  }

  writeFileSync(path.join(session.folder, "committed.cnf"), OLD);
  writeFileSync(path.join(session.folder, "checked-out.cnf"), OLD);
  git("init");
  git("add", "committed.cnf", "checked-out.cnf");
  git("commit", "--message=Add a formula");

  async function followLink(editor: Workbench, side: "old" | "new"): Promise<void> {
    await editor.panel.locator(`#report:not(.outdated) [data-side="${side}"]`).first().click();
  }

  it("is in the lens, whose click shows the report with its links", async () => {
    const editor = await session.open("edited.cnf", OLD);
    await editor.showsLenses(/^#SAT 3 \| /);
    await editor.goTo(4);
    await editor.page.keyboard.press("Delete");
    await editor.showsLenses(/^#SAT 3 \(−1 \+1 since save\)/);
    await editor.clickLens("#SAT");
    await followLink(editor, "new");
    await editor.showsCursor(/^Ln 4, Col 6 \(5 selected\)/);
    await followLink(editor, "old");
    await editor.page.locator(".tab.active", { hasText: "edited (old).cnf" }).waitFor();
    await editor.showsCursor(/^Ln 4, Col 7 \(6 selected\)/);
  });

  it("is nothing once the text is saved, or if the models are the same", async () => {
    const editor = await session.open("saved.cnf", OLD);
    await editor.append("1 0\n");
    await editor.showsLenses(/^#SAT 1 \(−2 since save\)/);
    await editor.clickLens("#SAT");
    await editor.panel.locator('[data-side="new"]').first().waitFor();
    await editor.append("");
    await editor.page.keyboard.press("Control+S");
    await editor.panel.locator("#report:not(.outdated)", { hasText: /same models/i }).waitFor();
    await editor.append("2 0\n");
    await editor.showsLenses(/^#SAT 1 \(same models since save\)/);
  });

  it("is about the file on disk after a restart and after a checkout", async () => {
    const editor = await session.open("checked-out.cnf", `${OLD}1 0\n`);
    await editor.showsLenses(/^#SAT 1 \| /);
    git("checkout", "checked-out.cnf");
    await editor.showsLenses(/^#SAT 3 \| /);
    await editor.append("1 0\n");
    await editor.showsLenses(/^#SAT 1 \(−2 since save\)/);
    await editor.run("CNF Lens: Restart server");
    await editor.append("-1 0\n");
    await editor.showsLenses(/^#SAT 0 \(unsatisfiable, −3 since save\)/);
    writeFileSync(path.join(session.folder, "checked-out.cnf"), `${OLD}2 0\n`);
    await editor.showsLenses(/^#SAT 0 \(unsatisfiable, −2 since save\)/);
  });

  // The list of files draws only its first rows, so these names are early in the alphabet.
  it("follows the other side when that is rewritten", async () => {
    const other = path.join(session.folder, "alternative.cnf");
    writeFileSync(other, OLD);
    const editor = await session.open("following.cnf", NEW);
    await editor.run("CNF Lens: Compare with…");
    await editor.pick("Another file…");
    await editor.pick("alternative.cnf");
    await editor.panel.locator('[data-side="new"]').first().waitFor();
    writeFileSync(other, NEW);
    await editor.panel.locator("#report:not(.outdated)", { hasText: /same models/i }).waitFor();
  });

  it("is compared with git's HEAD, whose text is counted too", async () => {
    const editor = await session.open("committed.cnf", `${NEW}-1 0\n`);
    // The choice appears once VS Code has found the repository.
    await eventually(async () => {
      await editor.run("CNF Lens: Compare with…");
      await editor.pick("HEAD", { timeout: 5000 });
    });
    await editor.showsStatus(/^#SAT 1$/);
    await editor.panel.locator("#report:not(.outdated)", { hasText: "HEAD" }).waitFor();
    await editor.run("Git: Open File (HEAD)");
    await editor.showsStatus(/^#SAT 3$/);
    git("commit", "--all", "--message=Change the formula");
    await editor.run("Git: Refresh");
    await editor.panel.locator("#report:not(.outdated)", { hasText: /same models/i }).waitFor();
  });

  it("is compared with another file, packed and numbered differently", async () => {
    const other = path.join(session.folder, "another.cnf.gz");
    writeFileSync(other, gzipSync("c 1 wet\nc 2 rain\np cnf 2 1\n1 -2 0\n"));
    const editor = await session.open("exported.cnf", NEW);
    await editor.run("CNF Lens: Compare with…");
    await editor.pick("Another file…");
    await editor.pick("another.cnf.gz");
    await followLink(editor, "old");
    await editor.page.locator(".tab.active", { hasText: "another (old).cnf" }).waitFor();
    assert.match(await editor.text(), /^c 1 wet$/m);
  });
});
