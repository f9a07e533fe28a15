/** Retakes the pictures of the READMEs and the walkthrough from the packaged extension. */

import * as path from "node:path";
import { CLIENT } from "../tools/paths";
import { Session } from "./e2e/support/session";
import { VariablesView } from "./e2e/support/variablesView";
import type { Workbench } from "./e2e/support/workbench";

const SETTINGS = {
  "workbench.activityBar.location": "hidden",
  "breadcrumbs.enabled": false,
  "editor.occurrencesHighlight": "off",
  "editor.wordWrap": "on",
  "editor.scrollBeyondLastLine": false,
};

const NO_TOOLTIPS = ".workbench-hover-container { display: none }";

/** From the top left of the first of the window's `parts` to the bottom right of the last. */
async function shoot(editor: Workbench, name: string, parts = [".part.editor"]): Promise<void> {
  const boxes = await Promise.all(parts.map((part) => editor.page.locator(part).boundingBox()));
  const [first, last] = [boxes.at(0), boxes.at(-1)];
  const clip = first &&
    last && {
      x: first.x,
      y: first.y,
      width: last.x + last.width - first.x,
      height: last.y + last.height - first.y,
    };
  const file = path.join(CLIENT, "media", `${name}.png`);
  await editor.page.screenshot({ path: file, style: NO_TOOLTIPS, ...(clip && { clip }) });
}

async function open(session: Session, example: string, width: number, height: number) {
  const editor = await session.open(example);
  if (await editor.page.locator(".part.sidebar").isVisible()) {
    await editor.run("View: Close Primary Side Bar");
  }
  await editor.page.setViewportSize({ width, height });
  await editor.page.mouse.move(width - 40, height - 60);
  await editor.showsText(/models left/);
  return editor;
}

async function main(): Promise<void> {
  const session = new Session({ settings: SETTINGS });
  await session.start();
  try {
    let editor = await open(session, "dead-weight.cnf", 860, 410);
    await editor.page.locator(".squiggly-info").waitFor({ state: "attached" });
    await editor.showsLenses(/^#SAT 4 /);
    await shoot(editor, "lenses");

    editor = await open(session, "bicycle.cnf", 860, 580);
    await editor.showsHover(27, 2, /True in 7 of 41/);
    await shoot(editor, "hover");

    editor = await open(session, "table-method.pat", 1560, 1000);
    await editor.lens("Explain count").click();
    await editor.panel.locator("#report:not(.outdated) table").first().waitFor();
    await shoot(editor, "explain");

    editor = await open(session, "queens.logic", 1280, 620);
    await editor.clickLens(/^Models$/);
    await editor.panel.locator("body:not(.outdated) .board").waitFor();
    await editor.page.mouse.move(300, 560);
    await shoot(editor, "models");

    editor = await open(session, "bicycle.cnf", 1060, 600);
    const view = await VariablesView.open(editor);
    await editor.goTo(27);
    await view.assume("child_seat", true);
    await view.row("road").getByText("Why?").click();
    await view.showsReasons(/^child_seat /);
    await editor.page.mouse.move(1000, 300);
    await shoot(editor, "variables", [".part.sidebar", ".part.statusbar"]);
  } finally {
    await session.stop();
  }
}

void main();
