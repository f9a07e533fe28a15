import type { FromPanel } from "../src/models/messages";
import type { Repair } from "../src/models/protocol";
import { create, element } from "./dom";

/** What the Models panel offers where there is no model. */
export class RepairPane {
  private readonly apply = element("repair-apply");
  private ticket: Repair["ticket"] | undefined;

  constructor(private readonly send: (message: FromPanel) => void) {
    this.apply.addEventListener("click", () => {
      if (this.ticket !== undefined) {
        send({ kind: "applyRepair", ticket: this.ticket });
      }
    });
  }

  show({ title, remark, items, ticket }: Repair): void {
    this.ticket = ticket;
    element("repair-remark").textContent = remark;
    element("repair-items").replaceChildren(...items.map((item) => this.draw(item, ticket)));
    Object.assign(this.apply, { textContent: title, hidden: false });
  }

  showNotice(text: string): void {
    this.ticket = undefined;
    element("repair-remark").textContent = text;
    element("repair-items").replaceChildren();
    this.apply.hidden = true;
  }

  private draw(
    { text, location }: Repair["items"][number],
    { version }: Repair["ticket"],
  ): HTMLElement {
    const item = create("li", "");
    if (location === undefined) {
      item.append(create("span", "quiet", "assumed"));
    } else {
      const link = create("button", "link", `line ${location.range.start.line + 1}`);
      link.addEventListener("click", () => {
        this.send({ kind: "reveal", location, version });
      });
      item.append(link);
    }
    item.append(create("code", "", text));
    return item;
  }
}
