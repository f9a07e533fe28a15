import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { runCnfLens } from "./support/commandLine";
import { Session } from "./support/session";
import { eventually } from "./support/waiting";

describe("commands and settings in VS Code", () => {
  const session = Session.forSuite({ settings: { "cnfLens.timeoutSeconds": 600 } });
  const hopeless = runCnfLens("random", "--variables=600", "--clauses=1500", "--seed=1");

  it("copies the exact count", async () => {
    const editor = await session.open("bicycle.cnf");
    await editor.run("CNF Lens: Copy exact count");
    await editor.showsClipboard("41");
  });

  it("jumps from #SAT 0 to the core", async () => {
    const editor = await session.open("core.cnf", "p cnf 3 3\n2 3 0\n1 0\n-1 0\n");
    await editor.clickLens("#SAT 0");
    await editor.showsCursor(/^Ln 3,/);
  });

  it("rewrites from the palette, and keeps the count", async () => {
    const editor = await session.open("dead-weight.cnf");
    await editor.showsLenses(/^#SAT 4 /);
    await editor.run("CNF Lens: Fix all");
    await editor.showsText(/^p cnf 4 5$/m);
    await editor.run("CNF Lens: Remove all implied clauses");
    await editor.showsText(/^p cnf 4 4$/m);
    await editor.run("CNF Lens: Fix all");
    await editor.showsNotification(/nothing to fix/);
    await editor.run("CNF Lens: Convert between DIMACS and patterns");
    await editor.page.locator(".tab.active", { hasText: "dead-weight.pat" }).waitFor();
    await editor.showsText(/^c polarity literal$/m);
    await editor.run("CNF Lens: Switch polarity");
    await editor.showsText(/^c polarity falsifying$/m);
    await editor.showsLenses(/^#SAT 4 /);
  });

  it("makes the same random formula as the command line", async () => {
    const editor = await session.open("first-steps.cnf");
    await editor.run("CNF Lens: New random formula");
    await editor.pick("DIMACS");
    await editor.answer("Variables", "8");
    await editor.answer("Literals in a clause", "3");
    await editor.answer("Clauses", "5");
    await editor.answer("Seed", "7");
    await editor.showsText(/^p cnf 8 5/m);
    await editor.page.keyboard.press("Control+A");
    await editor.page.keyboard.press("Control+C");
    await editor.showsClipboard(runCnfLens("random", "--variables=8", "--clauses=5", "--seed=7"));
    await editor.showsLenses(/^#SAT \d+ /);
  });

  it("opens an example from inside the extension", async () => {
    const editor = await session.open("first-steps.cnf");
    await editor.run("CNF Lens: Open an example");
    // The list draws only the rows in view.
    await editor.page.locator(".quick-input-list").getByText("bicycle.cnf").waitFor();
    await editor.page.keyboard.type("three");
    await editor.pick("three-in-a-row.pat");
    await editor.showsLenses(/^#SAT 274 /);
  });

  it("shows bounds or an estimate when a count is stopped, and keeps counting", async () => {
    const editor = await session.open("hopeless.cnf", hopeless);
    await editor.run("CNF Lens: Stop counting");
    await editor.showsLenses(/^Keep counting \| #SAT [^|]*\((bounds|estimate)[^|]*stopped\)/);
    await editor.clickLens("Keep counting");
    await editor.showsLenses(/^Stop \| #SAT [^|]*counting/);
    await editor.status.click();
    await editor.lens("Keep counting").waitFor();
  });

  it("brings an open explanation up to date when the count ends", async () => {
    const editor = await session.open("explained.cnf", hopeless);
    const report = editor.panel.locator("#report:not(.outdated)");
    await editor.run("CNF Lens: Explain count");
    await report.getByText("counting…").first().waitFor();
    await editor.run("CNF Lens: Stop counting");
    await report.getByText("stopped").first().waitFor();
  });

  it("waits for a click when automatic counting is off", async () => {
    const editor = await session.open("first-steps.cnf");
    await editor.configure({ "cnfLens.countAutomatically": false });
    // Each new version is left uncounted, once the setting has arrived.
    await eventually(async () => {
      await editor.append("1 2 3 0\n");
      await editor.lens("Count now").waitFor({ timeout: 3000 });
    });
    await editor.clickLens("Count now");
    await editor.showsLenses(/^#SAT 3 /);
    await editor.configure({});
  });

  it("restarts the server, this time with a class-data archive", async () => {
    const editor = await session.open("first-steps.cnf");
    await session.hasClassArchive();
    await editor.run("CNF Lens: Restart server");
    await eventually(() => {
      assert.match(session.log(), /Starting .*-XX:SharedArchiveFile=/);
    });
    await editor.append("1 0\n");
    await editor.showsLenses(/^#SAT 2 /);
  });
});
