import type { Reason, Why } from "../src/protocol";
import type { FromView } from "../src/variables/messages";
import { create, element } from "./dom";

/** The answer to "Why?", under the list: the clauses and assumptions to blame, each a link. */
export class WhyPane {
  private readonly pane = element("why");
  private readonly title = element("why-title");
  private readonly reasons = element("reasons");

  constructor(private readonly send: (message: FromView) => void) {
    element("why-close").addEventListener("click", () => {
      send({ kind: "closeWhy" });
    });
    window.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") {
        send({ kind: "closeWhy" });
      }
    });
  }

  show({ title, total, reasons, version }: Why): void {
    this.pane.hidden = false;
    this.pane.ariaBusy = "false";
    this.title.textContent = title;
    this.reasons.replaceChildren();
    for (const reason of reasons) {
      this.reasons.append(this.link(reason, version));
    }
    if (total > reasons.length) {
      const more = (total - reasons.length).toLocaleString("en-US");
      this.reasons.append(create("p", "more", `And ${more} more. "cnf-lens why" lists them all.`));
    }
  }

  showPending(): void {
    if (this.pane.hidden) {
      this.show({
        version: 0,
        forced: false,
        title: "Looking for the reason…",
        total: 0,
        reasons: [],
      });
    }
    this.pane.ariaBusy = "true";
  }

  hide(): void {
    this.pane.hidden = true;
  }

  private link({ kind, text, description, location }: Reason, version: number): HTMLElement {
    const link = create("button", `reason ${kind}`);
    link.title = text;
    link.append(create("span", "text", text), create("span", "description", description));
    link.disabled = location === null;
    if (location !== null) {
      link.addEventListener("click", () => {
        this.send({ kind: "reveal", location, version });
      });
    }
    return link;
  }
}
