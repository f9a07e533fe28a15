import assert from "node:assert/strict";
import * as path from "node:path";
import { describe, it } from "node:test";
import { runCnfLens } from "./support/commandLine";
import { Session } from "./support/session";
import { VariablesView } from "./support/variablesView";
import { eventually } from "./support/waiting";

const WEATHER = "c 1 rain\nc 2 wet\nc 3 sun\np cnf 3 2\n-1 2 0\n-2 -3 0\n";

describe("the Variables view", () => {
  const session = Session.forSuite();

  async function open(name: string, text?: string): Promise<VariablesView> {
    return VariablesView.open(await session.open(name, text));
  }

  it("lists names and shares, and narrows them by group and by search", async () => {
    const view = await open("bicycle.cnf");
    await view.showsSummary(/^41 models/);
    await view.showsRows(/^city: .* child_seat: 17% .* aero_bars: never true$/);
    await view.locator(".group.never").click();
    await view.showsRows(/^aero_bars: never true$/);
    await view.locator(".group.all").click();
    await view.locator("#search").fill("MO");
    await view.showsRows(/^mountain: [^|]* \| motor: [^|]*$/);
    await view.row("motor").locator(".name").click();
    await view.editor.showsCursor(/^Ln 11,/);
    await view.locator("#search").clear();
    await view.showsRows(/^city: /);
  });

  it("says why a variable is never true, with a link to each clause", async () => {
    const view = await open("bicycle.cnf");
    await view.row("aero_bars").getByText("Why?").click();
    await view.showsReasons(
      /^¬aero_bars ∨ road \| ¬aero_bars ∨ suspension \| ¬road ∨ ¬suspension$/,
    );
    await view.locator(".reason").last().click();
    await view.editor.showsCursor(/^Ln 32,/);
  });

  it("follows an assumption, which leaves the text and the lenses alone", async () => {
    const view = await open("weather.cnf", WEATHER);
    await view.showsSummary(/^4 models/);
    await view.assume("rain", true);
    await view.showsRows(/^rain: assumed true \| wet: always true \| sun: never true$/);
    await view.showsSummary(/^1 of 4 models/);
    await view.status.getByText("1 assumption").waitFor();
    await view.editor.showsLenses(/^#SAT 4 /);
    assert.equal(await view.editor.page.locator(".tab.dirty").count(), 0);
    await view.assume("rain", true);
    await view.showsSummary(/^4 models/);
    await view.status.waitFor({ state: "hidden" });
  });

  it("can be used with the keyboard alone", async () => {
    const view = await open("keys.cnf", WEATHER);
    await view.showsSummary(/^4 models/);
    await view.locator("#search").focus();
    for (const key of ["ArrowDown", "End", "t", "Home"]) {
      await view.editor.page.keyboard.press(key);
    }
    await view.showsRows(/^rain: never true .* sun: assumed true$/);
    await view.editor.page.keyboard.press("w");
    await view.showsReasons(/^sun \| ¬rain ∨ wet \| ¬wet ∨ ¬sun$/);
  });

  it("keeps each file's assumptions through edits, and writes them as unit clauses", async () => {
    const view = await open("edited.cnf", WEATHER);
    await view.showsSummary(/^4 models/);
    await view.assume("sun", false);
    await view.showsSummary(/^3 of 4 models/);
    await view.editor.open(path.join(session.folder, "bicycle.cnf"));
    await view.showsSummary(/^41 models/);
    await view.status.waitFor({ state: "hidden" });
    await view.editor.open(path.join(session.folder, "edited.cnf"));
    await view.editor.append("2 0\n");
    await view.showsSummary(/^2 (of 2 )?models with 1 assumption/);
    await view.editor.run("CNF Lens: Write assumptions as unit clauses");
    await view.editor.showsText(/^p cnf 3 4$[^]*^-3 ?¬sun 0/m);
    await view.status.waitFor({ state: "hidden" });
  });

  it("keeps a file's assumptions through closing it, a restart and a reload", async () => {
    let view = await open("kept.cnf", WEATHER);
    await view.showsSummary(/^4 models/);
    await view.assume("sun", false);
    await view.showsSummary(/^3 of 4 models/);
    await (await open("bicycle.cnf")).showsSummary(/^41 models/);
    view = await open("kept.cnf");
    await view.showsSummary(/^3 of 4 models/);
    await view.editor.run("CNF Lens: Restart server");
    await eventually(() => {
      assert.equal(session.log().match(/Starting /g)?.length, 2);
    });
    await view.status.getByText("1 assumption: 3 of 4 models").waitFor();
    await view.editor.reload();
    await view.editor.open(path.join(session.folder, "kept.cnf"));
    await VariablesView.open(view.editor);
    await view.status.getByText("1 assumption: 3 of 4 models").waitFor();
    await view.locator("#copy").click();
    await view.editor.showsClipboard("3");
  });

  it("keeps a row under the pointer when an assumption takes it out of its group", async () => {
    const view = await open("pinned.cnf", WEATHER);
    await view.showsSummary(/^4 models/);
    await view.locator(".group.open").click();
    await view.assume("rain", true);
    await view.showsRows(/^rain: assumed true \| wet: always true \| sun: never true$/);
    await view.assume("rain", true);
    await view.showsSummary(/^4 models/);
  });

  it("names the clause that rejects a pasted solution", async () => {
    const view = await open("solution.cnf", WEATHER);
    await view.editor.copy("s SATISFIABLE\nv 1 -2\nv 3 0\n");
    await view.editor.run("CNF Lens: Paste assumptions");
    await view.showsSummary(/^No model/);
    await view.locator("#why-none").click();
    await view.showsReasons(/^rain \| ¬wet \| ¬rain ∨ wet$/);
    await view.locator("#clear").click();
    await view.showsSummary(/^4 models/);
    await view.locator("#why").waitFor({ state: "hidden" });
  });

  it("lists models under the assumptions, and stays on their file", async () => {
    const view = await open("listed.cnf", WEATHER);
    await view.showsSummary(/^4 models/);
    await view.assume("rain", true);
    await view.showsSummary(/^1 of 4 models/);
    await view.editor.run("CNF Lens: List models under the assumptions");
    await view.editor.panel.locator("#title", { hasText: "1 model." }).waitFor();
    await view.showsSummary(/^1 of 4 models/);
  });

  it("keeps a name as text, and shows no share while the text is broken", async () => {
    const name = "<img/src=x/onerror=alert(1)>";
    const view = await open("names.cnf", `c 1 ${name}\np cnf 1 0\n`);
    await view.row(name).getByText("50%").waitFor();
    assert.equal(await view.locator("img").count(), 0);
    await view.editor.append("1 ? 0");
    await view.locator('body[data-state="unreadable"]').waitFor();
    await view.showsRows(/^[^%]*$/);
  });

  it("draws only the rows in view of 75,000 variables", async () => {
    const view = await open("wide.cnf", "p cnf 75000 1\n-75000 0\n");
    await view.showsRows(/^1: 50% /);
    await view.locator("#list").press("End");
    await view.showsRows(/ 75000: never true$/);
    assert.ok((await view.locator(".row").count()) < 500);
  });

  it("shows no share for a formula that is too hard to count", async () => {
    const hopeless = runCnfLens("random", "--variables=600", "--clauses=1500", "--seed=1");
    const view = await open("hopeless.cnf", hopeless);
    await view.locator("#progress").waitFor();
    await view.locator('body[data-state="unfinished"]').waitFor();
    await view.showsRows(/^1: [^%]*$/);
  });
});
