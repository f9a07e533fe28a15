import { describe, it } from "node:test";
import { Session } from "./support/session";
import { eventually } from "./support/waiting";
import type { Workbench } from "./support/workbench";

/** Slow enough for the completion list to open, and for each text to be counted or refused. */
const KEY_BY_KEY = { delay: 60 };

async function typeLine(editor: Workbench, line: string): Promise<void> {
  await editor.page.keyboard.type(line, KEY_BY_KEY);
  await editor.page.keyboard.press("Enter");
}

/** Presses Enter only when the completion list offers a longer name. */
async function typeLineUnder(editor: Workbench, line: string, offered: string): Promise<void> {
  const { keyboard } = editor.page;
  const list = editor.page.locator(".suggest-widget.visible", { hasText: offered });
  await keyboard.type(line, KEY_BY_KEY);
  // A request that the next key overtakes opens no list, so the last key comes again after a pause.
  await eventually(async () => {
    await keyboard.press("Backspace", { delay: 300 });
    await keyboard.type(line.slice(-1));
    await list.waitFor({ timeout: 3000 });
  });
  await keyboard.press("Enter");
}

describe("writing rules in VS Code", () => {
  const session = Session.forSuite({ settings: { "editor.quickSuggestions": { other: "on" } } });

  it("counts a puzzle after each line, and again when a rule changes", async () => {
    const editor = await session.open("typed.logic", "");
    await editor.append("");
    await typeLine(editor, "let n = 4");
    const counts = {
      "for r in 1..n: exactly(1, q[r, c] for c in 1..n)": 256,
      "for c in 1..n: exactly(1, q[r, c] for r in 1..n)": 24,
      "for r in 1..n, c in 1..n, d in 1..n - r if c + d <= n: !q[r, c] | !q[r + d, c + d]": 7,
      "for r in 1..n, c in 1..n, d in 1..n - r if c > d: !q[r, c] | !q[r + d, c - d]": 2,
    };
    for (const [rule, count] of Object.entries(counts)) {
      await typeLine(editor, rule);
      await editor.showsStatus(new RegExp(`^#SAT ${count}\\b`));
    }
    await editor.goTo(1, 9);
    await editor.page.keyboard.press("Delete");
    await editor.page.keyboard.type("6");
    await editor.showsLenses(/^#SAT 4\b/);
    await editor.append("");
    await typeLine(editor, "q[1, 2] >> false");
    await editor.showsLenses(/^#SAT \D/);
    await editor.goTo(6, 10);
    await editor.takeAction(/Replace with ->/);
    await editor.showsLenses(/^#SAT 3\b/);
  });

  it("ends the line on Enter, and turns a file of rules into a logic file", async () => {
    const editor = await session.open("lawn.cnf", "wetter -> x10\n");
    await editor.showsLenses(/^#SAT unknown/);
    await editor.append("");
    await typeLineUnder(editor, "sprinkler -> wet", "wetter");
    await typeLineUnder(editor, "rain or x1", "x10");
    await editor.showsText(/^wetter -> x10\nsprinkler -> wet\nrain or x1\n$/);
    await editor.goTo(3, 1);
    await editor.takeAction(/Convert to a logic file/);
    await editor.page.locator(".tab.active", { hasText: "lawn.logic" }).waitFor();
    await editor.showsStatus(/^#SAT 27$/);
    await editor.append("");
    await typeLineUnder(editor, "!wet", "wetter");
    await editor.showsStatus(/^#SAT 9\b/);
  });

  it("writes an edited rule's clauses anew", async () => {
    const text = "c 1 a\nc 2 b\np cnf 2 1\nc rule: a | b\n1 2 0\nc end rule\n";
    const editor = await session.open("stale.cnf", text);
    await editor.goTo(4, 11);
    await editor.page.keyboard.press("Delete");
    await editor.page.keyboard.type("&");
    await editor.takeAction(/Replace 1 old clause by the rule's 2 clauses/);
    await editor.showsStatus(/^#SAT 1\b/);
  });
});
