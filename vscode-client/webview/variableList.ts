import type { VariablesPage } from "../src/protocol";
import type { FromView } from "../src/variables/messages";
import { VariableRow } from "./variableRow";

/** As in variables.css, and in VS Code's own lists. */
const ROW_HEIGHT = 22;
/** Rows are fetched in whole blocks, with one to spare on either side of those in view. */
const BLOCK = 50;
/** Browsers limit an element's height. The search finds the rows past this. */
const MOST_ROWS = 1_000_000;

/** A list of any length, of which only the rows near the view exist. */
export class VariableList {
  /** By position in the whole list. */
  private readonly rows = new Map<number, VariableRow>();
  private numbers: number[] = [];
  private total = 0;
  private cursor = -1;
  /** A hidden list cannot scroll, so a rewind is repeated when its rows arrive. */
  private rewinding = false;

  /** @param onMove called when `wanted` has changed */
  constructor(
    private readonly viewport: HTMLElement,
    private readonly content: HTMLElement,
    private readonly send: (message: FromView) => void,
    onMove: () => void,
  ) {
    let asked = JSON.stringify(this.wanted);
    const follow = (): void => {
      const wanted = JSON.stringify(this.wanted);
      if (wanted !== asked) {
        asked = wanted;
        onMove();
      }
    };
    viewport.addEventListener("scroll", follow);
    new ResizeObserver(follow).observe(viewport);
    viewport.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.press(event.key)) {
        event.preventDefault();
      }
    });
  }

  get wanted(): { offset: number; limit: number } {
    const firstBlock = Math.floor(this.viewport.scrollTop / ROW_HEIGHT / BLOCK);
    const blocks = Math.ceil(this.rowsInView / BLOCK) + 3;
    return { offset: Math.max(0, firstBlock - 1) * BLOCK, limit: blocks * BLOCK };
  }

  /** The rows that exist, from top to bottom. */
  get variables(): number[] {
    return this.numbers;
  }

  get length(): number {
    return this.total;
  }

  show({ total, offset, variables, version }: VariablesPage): void {
    if (this.rewinding) {
      this.viewport.scrollTop = 0;
      this.rewinding = false;
    }
    this.total = Math.min(total, MOST_ROWS);
    this.content.style.height = `${this.total * ROW_HEIGHT}px`;
    this.viewport.ariaRowCount = String(this.total);
    const fetched = variables.slice(0, Math.max(0, this.total - offset));
    this.numbers = fetched.map(({ variable }) => variable);
    const digits = String(Math.max(0, ...this.numbers)).length;
    this.content.style.setProperty("--number-width", `${digits}ch`);
    for (const [position, row] of this.rows) {
      if (position < offset || position >= offset + fetched.length) {
        row.element.remove();
        this.rows.delete(position);
      }
    }
    fetched.forEach((variable, index) => {
      const position = offset + index;
      const row =
        this.rows.get(position) ??
        this.add(position, new VariableRow(variable, version, this.send));
      row.show(variable, version);
    });
    this.placeCursor(Math.min(this.cursor, this.total - 1));
  }

  rewind(): void {
    this.rewinding = true;
    this.viewport.scrollTop = 0;
    this.placeCursor(-1);
  }

  focus(): void {
    this.viewport.focus();
    this.moveCursor(0);
  }

  private get rowsInView(): number {
    return Math.floor(this.viewport.clientHeight / ROW_HEIGHT);
  }

  private add(position: number, row: VariableRow): VariableRow {
    const { element } = row;
    element.id = `row-${position}`;
    element.ariaRowIndex = String(position + 1);
    element.style.top = `${position * ROW_HEIGHT}px`;
    element.addEventListener("click", () => {
      this.viewport.focus();
      this.placeCursor(position);
    });
    this.content.append(element);
    this.rows.set(position, row);
    return row;
  }

  /** Returns whether the key has a meaning here. */
  private press(key: string): boolean {
    const distances: Record<string, number | undefined> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -this.rowsInView,
      PageDown: this.rowsInView,
      Home: -this.total,
      End: this.total,
    };
    const row = this.rows.get(this.cursor);
    const distance = distances[key];
    if (distance !== undefined) {
      this.moveCursor(distance);
    } else if (key === "Enter") {
      row?.reveal();
    } else if (/^[tf]$/i.test(key)) {
      row?.toggle(key.toLowerCase() === "t");
    } else if (key === "Delete" || key === "Backspace") {
      row?.assume(null);
    } else if (/^[w?]$/i.test(key)) {
      row?.askWhy();
    } else {
      return false;
    }
    return true;
  }

  private moveCursor(distance: number): void {
    this.placeCursor(Math.min(Math.max(this.cursor + distance, 0), this.total - 1));
    const top = this.cursor * ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.viewport;
    this.viewport.scrollTop = Math.min(Math.max(scrollTop, top + ROW_HEIGHT - clientHeight), top);
  }

  private placeCursor(position: number): void {
    this.cursor = position;
    for (const [each, { element }] of this.rows) {
      element.ariaSelected = String(each === position);
    }
    this.viewport.setAttribute("aria-activedescendant", this.rows.get(position)?.element.id ?? "");
  }
}
