import type { Variable } from "../src/protocol";
import type { FromView } from "../src/variables/messages";
import { create } from "./dom";

/** A start of this length is no wider than a letter and an ellipsis, so it is never cut. */
const SHORT_START = 3;

/**
 * One line of the list. It is updated in place, since a click is lost if the element under the
 * pointer is replaced while the button is down.
 */
export class VariableRow {
  readonly element = create("div", "row");
  private readonly trueButton = button("value true", "T");
  private readonly falseButton = button("value false", "F");
  private readonly number = create("span", "number");
  private readonly name = create("span", "name");
  /** The start of the name, which other rows have too. It is the first to be cut. */
  private readonly start = this.name.appendChild(create("span", "start"));
  private readonly rest = this.name.appendChild(create("span", "rest"));
  private readonly description = create("span", "description");
  private readonly whyButton = button("link why", "Why?");
  private readonly meter = create("span", "meter");

  constructor(
    private variable: Variable,
    private version: number,
    private readonly send: (message: FromView) => void,
  ) {
    const cell = create("div", "cell");
    cell.role = "gridcell";
    cell.append(this.trueButton, this.falseButton, this.number, this.name, this.description);
    cell.append(this.whyButton, this.meter);
    this.element.role = "row";
    this.element.append(cell);
    this.element.addEventListener("click", ({ target }) => {
      if (target === this.trueButton || target === this.falseButton) {
        this.toggle(target === this.trueButton);
      } else if (target === this.whyButton) {
        this.askWhy();
      } else {
        this.reveal();
      }
    });
  }

  show(variable: Variable, version: number): void {
    this.variable = variable;
    this.version = version;
    const { label, shared, description, tooltip, state, group, assumed, share, why } = variable;
    Object.assign(this.element.dataset, { state, group });
    this.element.title = tooltip;
    this.element.ariaLabel = `${label}, ${description}`;
    this.number.textContent = String(variable.variable);
    this.number.hidden = this.number.textContent === label;
    this.start.textContent = label.slice(0, shared);
    this.start.hidden = shared === 0;
    this.start.classList.toggle("short", shared <= SHORT_START);
    this.rest.textContent = label.slice(shared);
    this.description.textContent = description;
    this.whyButton.hidden = why === null || assumed !== null;
    this.meter.hidden = !this.whyButton.hidden;
    this.meter.classList.toggle("unknown", share === null);
    this.meter.style.setProperty("--share", `${100 * (share ?? 0)}%`);
    for (const [button, value] of [
      [this.trueButton, true],
      [this.falseButton, false],
    ] as const) {
      button.ariaPressed = String(assumed === value);
      button.title = assumed === value ? "Drop the assumption" : `Assume ${String(value)}`;
    }
  }

  /** Assumes the value, or drops the assumption if it is that already. */
  toggle(value: boolean): void {
    this.assume(this.variable.assumed === value ? null : value);
  }

  assume(value: boolean | null): void {
    this.send({ kind: "assume", variable: this.variable.variable, value });
  }

  askWhy(): void {
    if (this.variable.why !== null) {
      this.send({ kind: "why", literal: this.variable.why });
    }
  }

  reveal(): void {
    if (this.variable.location !== null) {
      this.send({ kind: "reveal", location: this.variable.location, version: this.version });
    }
  }
}

/** The list has keys for these, so Tab passes them by. */
function button(className: string, text: string): HTMLButtonElement {
  return Object.assign(create("button", className, text), { tabIndex: -1 });
}
