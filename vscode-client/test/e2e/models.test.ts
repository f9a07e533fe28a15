import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Session } from "./support/session";
import { eventuallyMatches } from "./support/waiting";
import type { Workbench } from "./support/workbench";

const WEATHER = "c 1 rain\nc 2 <img/src=x>\nc 3 sun\np cnf 3 2\n-1 2 0\n-2 -3 0\n";

async function shows(editor: Workbench, selector: string, expected: RegExp): Promise<void> {
  const parts = editor.panel.locator(`body:not(.outdated) ${selector}`);
  await eventuallyMatches(async () => (await parts.allTextContents()).join(" | "), expected);
}

describe("the Models panel", () => {
  const session = Session.forSuite();

  it("opens from the lens with a board, and pages on", async () => {
    const editor = await session.open("queens.logic");
    await editor.clickLens(/^Models$/);
    await shows(editor, "#place", /^1 of 92$/);
    assert.equal(await editor.panel.locator(".board td").count(), 64);
    assert.equal(await editor.panel.locator(".board td:not(:empty)").count(), 8);
    await editor.panel.locator("#layouts [value=table]").click();
    await editor.panel.locator("#next").click();
    await shows(editor, "#place", /^11–20 of 92$/);
  });

  it("finds a best model, which can be copied and assumed", async () => {
    const editor = await session.open("best.cnf", WEATHER);
    await editor.run("CNF Lens: Find the best model");
    await shows(editor, "#title", /^Optimal: 0 true/);
    await editor.panel.locator("#goal").selectOption("most");
    await shows(editor, ".names li", /^rain \| <img\/src=x>$/);
    await editor.panel.locator("#copy-v").click();
    await editor.showsClipboard("v 1 2 -3 0\n");
    await editor.panel.locator("#assume").click();
    await shows(editor, "#assumptions", /^rain, <img\/src=x>, ¬sun$/);
  });

  it("follows edits, and repairs a text without a model", async () => {
    const editor = await session.open("repair.cnf", WEATHER);
    await editor.run("CNF Lens: List models");
    await shows(editor, "#title", /^4 models/);
    await editor.append("1 0\n");
    await shows(editor, "#title", /^1 model/);
    await editor.append("-1 0\n-1 -2 0\n");
    await shows(
      editor,
      "#repair-apply",
      /^Delete the clause rain on line 7, which leaves 3 models$/,
    );
    await editor.panel.locator("#repair-apply").click();
    await shows(editor, "#title", /^3 models/);
  });
});
