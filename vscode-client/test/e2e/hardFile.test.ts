import assert from "node:assert/strict";
import { describe, it } from "node:test";
import type { Locator } from "playwright-core";
import { runCnfLens } from "./support/commandLine";
import { Session } from "./support/session";
import { VariablesView } from "./support/variablesView";
import { eventually } from "./support/waiting";

describe("a file that is too hard to count, in a window of 1280 by 800", () => {
  const session = Session.forSuite({ settings: { "cnfLens.timeoutSeconds": 1000 } });

  /** VS Code leaves a status item that does not fit in the page, on a line that is out of sight. */
  async function liesInsideTheWindow(part: Locator): Promise<void> {
    await eventually(async () => {
      const [box, window] = [await part.first().boundingBox(), part.page().viewportSize()];
      assert.ok(box && window);
      assert.ok(box.x >= 0 && box.x + box.width <= window.width, JSON.stringify(box));
      assert.ok(box.y >= 0 && box.y + box.height <= window.height, JSON.stringify(box));
    });
  }

  it("has its status, its controls and the count under an assumption in view", async () => {
    const hard = runCnfLens("random", "--variables=1500", "--clauses=3750", "--seed=1");
    const editor = await session.open("a feature model that is hard to count.cnf", hard);
    await editor.showsLenses(/^Stop \| #SAT [^|]*counting…/);
    const view = await VariablesView.open(editor);
    await view.assume("1", true);
    await view.showsSummary(/\((bounds|estimate)\) with 1 assumption$/);
    for (const part of [editor.status, view.status, editor.lens("Stop")]) {
      await liesInsideTheWindow(part);
    }

    await editor.lens("Stop").click();
    await editor.showsLenses(/^Keep counting \| #SAT [^|]*stopped\)/);
    for (const part of [editor.status, view.status, editor.lens("Explain count")]) {
      await liesInsideTheWindow(part);
    }
    await view.locator("#keep-counting").click();
    await view.locator("#stop").click();
    await view.locator("#keep-counting").waitFor();
    await view.showsSummary(/\((bounds|estimate)\) with 1 assumption$/);
  });
});
