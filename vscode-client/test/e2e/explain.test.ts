import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { describe, it } from "node:test";
import { Session } from "./support/session";
import { eventually } from "./support/waiting";
import type { Workbench } from "./support/workbench";

describe("the Explain panel", () => {
  const session = Session.forSuite();

  async function explain(name: string, text?: string): Promise<Workbench> {
    const editor = await session.open(name, text);
    await editor.clickLens("Explain count");
    await editor.panel.locator("#report:not(.outdated) table").first().waitFor();
    return editor;
  }

  it("shows the table's patterns", async () => {
    const editor = await explain("table-method.pat");
    await editor.panel.getByText("011100").first().waitFor();
  });

  it("verifies the count by another way", async () => {
    const editor = await session.open("verify.cnf", "p cnf 4 3\n1 2 3 0\n-2 3 4 0\n-3 -4 1 0\n");
    await editor.showsLenses(/#SAT 10/);
    await editor.run("CNF Lens: Verify count");
    await editor.showsNotification(/Verified: search and \w+ on shuffled variables agree on 10/);
  });

  it("selects the clause of a step, even where two share a line", async () => {
    const editor = await explain("one-line.cnf", "p cnf 3 2\n1 2 0 -1 3 0\n");
    await editor.panel.locator("tr[data-range]").nth(1).click();
    await editor.showsCursor(/Ln 2, Col 13 \(6 selected\)/);
  });

  it("follows edits, and is dimmed while the text is broken", async () => {
    const editor = await explain("follow.cnf", "p cnf 3 1\n1 2 0\n");
    await editor.append("x");
    await editor.panel.locator("#notice", { hasText: /x/ }).waitFor();
    await editor.panel.locator("#report.outdated").waitFor();
    await editor.page.keyboard.press("Backspace");
    await editor.page.keyboard.type("-1 3 0");
    await editor.panel.locator("#report:not(.outdated) table").getByText("1*0").first().waitFor();
  });

  it("runs no script and loads nothing but its own", async () => {
    const name = "<img/src=x/onerror=alert(1)>";
    const editor = await explain("names.cnf", `c 1 ${name}\np cnf 2 1\n1 2 0\n`);
    await editor.panel.locator("table").getByText(name).first().waitFor();
    const refused = await editor.panel.locator("body").evaluate(
      (body) =>
        new Promise((resolve) => {
          document.addEventListener("securitypolicyviolation", (event) => {
            resolve(event.effectiveDirective);
          });
          body.append(Object.assign(document.createElement("script"), { text: "void 0" }));
        }),
    );
    assert.equal(refused, "script-src-elem");
    assert.equal(await editor.panel.locator("#report :is(img, script, link)").count(), 0);
  });

  it("takes its colours from the theme", async () => {
    const editor = await explain("first-steps.cnf");
    const brightness = (): Promise<number> =>
      editor.panel
        .locator("h1")
        .evaluate((heading) => Number(/\d+/.exec(getComputedStyle(heading).color)?.[0]));
    assert.ok((await brightness()) > 160);
    await editor.configure({ "workbench.colorTheme": "Default Light Modern" });
    await eventually(async () => {
      assert.ok((await brightness()) < 96);
    });
  });

  it("saves the report as one HTML file", async () => {
    const editor = await explain("table-method.pat");
    await editor.run("CNF Lens: Save explanation as HTML");
    await editor.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
    await eventually(() => {
      const html = readFileSync(path.join(session.folder, "table-method.html"), "utf8");
      assert.match(html, /^<!DOCTYPE html>[^]*011100[^]*<\/html>/i);
    });
  });
});
