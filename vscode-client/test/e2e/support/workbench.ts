import assert from "node:assert/strict";
import * as path from "node:path";
import type { FrameLocator, Locator, Page } from "playwright-core";
import { eventually, eventuallyMatches } from "./waiting";

/** For a step that is tried again if it shows nothing. */
const BRIEFLY = { timeout: 5000 };

/** What a user does and sees in VS Code. Lines and columns count from 1, as on the screen. */
export class Workbench {
  constructor(readonly page: Page) {}

  async open(file: string): Promise<void> {
    await this.quickOpen(file, path.basename(file));
    await this.page.locator(".tab.active", { hasText: path.basename(file) }).waitFor();
    await this.page.locator(".editor-instance .monaco-editor.focused").waitFor();
  }

  /** Reloads the page, and with it the extension and its server. It shows the session's first file. */
  async reload(): Promise<void> {
    const loaded = this.page.waitForEvent("load");
    await this.run("Developer: Reload Window");
    await loaded;
    await this.page.locator(".editor-instance .view-line").first().waitFor();
  }

  /** Discards all changes. */
  async closeAll(): Promise<void> {
    if (await this.page.locator(".notification-toast").first().isVisible()) {
      await this.run("Notifications: Clear All Notifications");
    }
    const tabs = this.page.locator(".tabs-container .tab");
    for (let left = await tabs.count(); left > 0; left--) {
      await this.run("View: Revert and Close Editor");
      await tabs.nth(left - 1).waitFor({ state: "detached" });
    }
  }

  /** Replaces the remote settings: in code-server, only they can hold a machine's own. */
  async configure(settings: object): Promise<void> {
    const json = JSON.stringify(settings);
    const tab = (state: string): Locator =>
      this.page.locator(`.tab${state}`, { hasText: "settings.json" });
    await this.run(`Preferences: Open Remote Settings (JSON) (${new URL(this.page.url()).host})`);
    await this.page.locator('.monaco-editor.focused[data-uri$="settings.json"]').waitFor();
    await this.copy(`${json}\n`);
    await this.page.keyboard.press("Control+A");
    await this.page.keyboard.press("Control+V");
    await tab(".dirty").waitFor();
    await this.page.keyboard.press("Control+S");
    await tab(":not(.dirty)").waitFor();
    await this.run("View: Close Editor");
    await tab("").waitFor({ state: "detached" });
  }

  /** Runs a command from the palette. */
  async run(command: string): Promise<void> {
    await this.quickOpen(`>${command}`, command);
  }

  /** Picks an entry of the list that is open. */
  async pick(label: string, patience = {}): Promise<void> {
    const name = this.page.locator(".label-name").getByText(label, { exact: true });
    const rows = this.page.locator(".quick-input-list .monaco-list-row", { has: name });
    await rows.first().click(patience);
  }

  /** Answers the input box that shows `prompt`. */
  async answer(prompt: string, text: string): Promise<void> {
    await this.page.locator(".quick-input-message", { hasText: prompt }).waitFor();
    await this.page.locator(".quick-input-box input").fill(text);
    await this.page.keyboard.press("Enter");
  }

  async goTo(line: number, column = 1): Promise<void> {
    await this.openQuickInput(`:${line}:${column}`);
    await this.page.locator(".quick-input-list", { hasText: `Go to line ${line}` }).waitFor();
    await this.page.keyboard.press("Enter");
    await this.showsCursor(new RegExp(`Ln ${line}, Col ${column}\\b`));
  }

  async goToSymbol(name: string): Promise<void> {
    await this.quickOpen(`@${name}`, name);
  }

  async append(text: string): Promise<void> {
    await this.page.locator(".editor-instance .monaco-editor textarea").first().focus();
    await this.page.keyboard.press("Control+End");
    await this.page.keyboard.type(text);
  }

  lens(title: RegExp | string): Locator {
    return this.page.locator(".codelens-decoration a:visible", { hasText: title });
  }

  /** Waits for the count first: its arrival would move the lenses from under the pointer. */
  async clickLens(title: RegExp | string): Promise<void> {
    await this.lens(title).waitFor();
    await this.lens(/^#SAT.*counting/).waitFor({ state: "detached" });
    await this.lens(title).click();
  }

  /**
   * Waits for the titles of the lenses in view, joined by " | ", to match. VS Code updates the
   * others only when they are scrolled to.
   */
  async showsLenses(expected: RegExp): Promise<void> {
    await this.shows(".codelens-decoration:visible > :is(a, span[title])", expected);
  }

  async showsStatus(expected: RegExp): Promise<void> {
    await eventuallyMatches(() => textOf(this.status), expected);
  }

  get status(): Locator {
    return this.page.locator('.statusbar-item[id$="cnf-lens.count"]:visible');
  }

  async showsNotification(expected: RegExp): Promise<void> {
    await this.shows(".notification-list-item-message", expected);
  }

  /** The visible lines of the last editor, hints included, from top to bottom. */
  async text(): Promise<string> {
    const lines = this.page.locator(".editor-instance .lines-content > .view-lines").last();
    const placed = await lines.locator(".view-line").evaluateAll((elements) =>
      elements.map((line) => ({
        top: line.getBoundingClientRect().top,
        text: line.textContent,
      })),
    );
    placed.sort((a, b) => a.top - b.top);
    return plain(placed.map(({ text }) => text).join("\n"));
  }

  async showsText(expected: RegExp): Promise<void> {
    await eventuallyMatches(() => this.text(), expected);
  }

  /** Hovers until the hover matches: a figure may not be ready the first time. */
  async showsHover(line: number, column: number, expected: RegExp): Promise<string> {
    await this.goTo(line, column);
    return eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+K");
      await this.page.keyboard.press("Control+I");
      const hover = this.page.locator(".editor-instance .monaco-hover:visible");
      await hover.locator(".hover-row", { hasText: expected }).first().waitFor(BRIEFLY);
      return plain(await hover.innerText());
    });
  }

  /** Takes a code action at the cursor, once the server offers it. */
  async takeAction(title: RegExp): Promise<void> {
    const action = this.page.locator(".action-widget .monaco-list-row.action", { hasText: title });
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+.");
      // The menu ignores the mouse until it has moved.
      await action.first().hover({ force: true, ...BRIEFLY });
      await action.first().click(BRIEFLY);
    });
  }

  /** Takes a completion at the cursor, once the server offers it. */
  async complete(label: string): Promise<void> {
    const item = this.page.locator(".suggest-widget .monaco-list-row", { hasText: label });
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+Space");
      await item.first().click(BRIEFLY);
    });
  }

  /** The page of the Explain panel, or of the report on changes. */
  get panel(): FrameLocator {
    return this.page
      .frameLocator('iframe.webview.ready:not([src*="purpose=webviewView"])')
      .frameLocator("#active-frame");
  }

  async copy(text: string): Promise<void> {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  }

  async showsCursor(expected: RegExp): Promise<void> {
    await this.shows("#status\\.editor\\.selection", expected);
  }

  async showsClipboard(expected: string): Promise<void> {
    await eventually(async () => {
      assert.equal(await this.page.evaluate(() => navigator.clipboard.readText()), expected);
    });
  }

  async shows(selector: string, expected: RegExp): Promise<void> {
    await eventuallyMatches(() => textOf(this.page.locator(selector)), expected);
  }

  /** The list is computed once, so it is opened again until the entry exists. */
  private async quickOpen(query: string, label: string): Promise<void> {
    await eventually(async () => {
      await this.openQuickInput(query);
      await this.pick(label, BRIEFLY);
    });
  }

  private async openQuickInput(text: string): Promise<void> {
    const input = this.page.locator(".quick-input-box input");
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.locator(".command-center-center").click(BRIEFLY);
      await input.fill(text, BRIEFLY);
    });
  }
}

async function textOf(locator: Locator): Promise<string> {
  const texts = await locator.allTextContents();
  return plain(texts.map((text) => text.trim()).join(" | "));
}

/** Monaco draws spaces as no-break spaces, and pads hints with hair spaces. */
function plain(text: string): string {
  return text.replace(/[\u00a0\u200a]/g, " ");
}
