/** Draws one model: its grids, and its other true variables by name. */

import type { Grid, Picture } from "../src/models/protocol";
import { create } from "./dom";

/** What the server puts in a cell for which there is no variable. */
const ABSENT = "–";

export function drawPicture({ grids, names, omitted }: Picture, search: string): HTMLElement[] {
  const parts = grids.map(drawGrid);
  const matching = names.filter((name) => name.toLowerCase().includes(search.toLowerCase()));
  if (matching.length > 0) {
    const list = create("ul", "names");
    list.ariaLabel = "True variables";
    list.append(...matching.map((name) => create("li", "", name)));
    parts.push(list);
  } else if (grids.length === 0) {
    const text = names.length > 0 ? "No true variable matches." : "No variable is true.";
    parts.push(create("p", "quiet", text));
  }
  if (omitted > 0) {
    parts.push(create("p", "quiet", `${omitted} more are true.`));
  }
  return parts;
}

function drawGrid(grid: Grid): HTMLElement {
  const table = create("table", grid.board ? "grid board" : "grid values");
  table.classList.toggle("large", Math.max(grid.rows.length, grid.columns.length) > 12);
  table
    .createTHead()
    .insertRow()
    .append(heading(grid.name, "col"), ...grid.columns.map((label) => heading(label, "col")));
  const body = table.createTBody();
  const startsBox = (index: number): boolean => grid.box > 0 && index % grid.box === 0;
  grid.rows.forEach((label, row) => {
    const cells = (grid.cells[row] ?? []).map((text, column) => {
      const cell = create("td", "", text === ABSENT ? "" : text);
      cell.title = `${grid.name}[${label},${grid.columns[column] ?? ""}]`;
      cell.classList.toggle("absent", text === ABSENT);
      cell.classList.toggle("dark", (row + column) % 2 === 1);
      cell.classList.toggle("box-top", startsBox(row));
      cell.classList.toggle("box-left", startsBox(column));
      return cell;
    });
    body.insertRow().append(heading(label, "row"), ...cells);
  });
  table.classList.toggle("boxed", grid.box > 0);
  return table;
}

function heading(text: string, scope: "row" | "col"): HTMLElement {
  return Object.assign(create("th", "", text), { scope });
}
