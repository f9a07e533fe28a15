/** Draws several models as a table: a row for each variable, and a column for each model. */

import type { ModelsPage } from "../src/models/protocol";
import { create } from "./dom";

const KEPT_CHARACTERS = 10;

export interface TableActions {
  open(position: number): void;
  showMoreRows(): void;
}

export function drawTable(page: ModelsPage, actions: TableActions): HTMLElement[] {
  const table = create("table", "matrix");
  const corner = create("th", "", rowCount(page));
  const headings = page.models.map(({ position, trueVariables, likelihood }) => {
    const button = create("button", "", String(position + 1));
    button.title = `Show this model, in which ${trueVariables} are true`;
    button.addEventListener("click", () => {
      actions.open(position);
    });
    if (likelihood !== "") {
      button.append(create("small", "", likelihood));
    }
    const heading = Object.assign(create("th", ""), { scope: "col" });
    heading.append(button);
    return heading;
  });
  table
    .createTHead()
    .insertRow()
    .append(corner, ...headings);
  const body = table.createTBody();
  for (const { variable, label, values } of page.rows) {
    const name = Object.assign(create("th", ""), { scope: "row" });
    name.append(shortenable(label));
    name.title = `${label} (variable ${variable})`;
    const cells = Array.from(values, (value) =>
      value === "1" ? create("td", "true", "1") : create("td", "", "0"),
    );
    const row = create("tr", "");
    row.append(name, ...cells);
    body.append(row);
  }
  if (page.matching === page.rows.length) {
    return page.matching > 0 ? [table] : [table, create("p", "quiet", "No variable matches.")];
  }
  const left = page.matching - page.rows.length;
  const more = create("button", "link more", `Show more of the other ${left} variables`);
  more.addEventListener("click", () => {
    actions.showMoreRows();
  });
  return [table, more];
}

/** Long names often differ only at their ends, so one that does not fit loses its middle. */
function shortenable(label: string): HTMLElement {
  const characters = Array.from(label);
  const cut = Math.max(0, characters.length - KEPT_CHARACTERS);
  const name = create("div", "name");
  name.append(
    create("span", "", characters.slice(0, cut).join("")),
    create("span", "", characters.slice(cut).join("")),
  );
  return name;
}

function rowCount({ matching, variables }: ModelsPage): string {
  const all = `${variables} variable${variables === 1 ? "" : "s"}`;
  return matching === variables ? all : `${matching} of ${all}`;
}
