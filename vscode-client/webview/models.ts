/** The script of the Models panel. It holds what the user has chosen, and shows the server's page. */

import type { FromPanel, Layout, Start, ToPanel } from "../src/models/messages";
import type {
  ExportFormat,
  Goal,
  Mode,
  ModelsPage,
  ModelsQuery,
  PageId,
} from "../src/models/protocol";
import { element } from "./dom";
import { drawPicture } from "./modelPicture";
import { drawTable } from "./modelTable";
import { RepairPane } from "./repairPane";

declare function acquireVsCodeApi(): { postMessage(message: FromPanel): void };

const FIRST_ROWS = 300;
const MOST_ROWS = 100_000;
const TYPING_DELAY_MILLISECONDS = 350;

/** With the names beside them. A page holds as many models as fit. */
const PIXELS_PER_TEN_MODELS = 400;

/** With fewer variables than this, all are in view, and a filter would only take room. */
const FEWEST_TO_FILTER = 25;

const extension = acquireVsCodeApi();
const send = (message: FromPanel): void => {
  extension.postMessage(message);
};
const goal = element("goal") as HTMLSelectElement;
const strength = element("strength") as HTMLSelectElement;
const near = element("near") as HTMLTextAreaElement;
const search = element("search") as HTMLInputElement;
const differing = element("differing") as HTMLInputElement;
const repair = new RepairPane(send);

let uri = "";
let mode: Mode = "list";
let layout: Layout = "auto";
let seed = 0;
let pageSize = 0;
let selected = 0;
let rows = FIRST_ROWS;
let current: { shown: PageId; page: ModelsPage } | undefined;
/** What the table or the picture was last drawn from. Drawing it anew would lose a selection. */
let drawn = "";
let typing: number | undefined;

function ask(again = false): void {
  clearTimeout(typing);
  const query: ModelsQuery = {
    mode,
    goal: goal.value as Goal,
    near: near.value,
    strength: Number(strength.value),
    seed,
    selected,
    pageSize,
    differing: differing.checked,
    search: search.value.trim(),
    rows,
  };
  send({ kind: "query", query, again });
}

/** Asks for other models, from the first on. */
function choose(chosen: Mode): void {
  mode = chosen;
  selected = 0;
  seed = Math.floor(Math.random() * 1e9);
  pageSize = 10 * Math.max(1, Math.floor(window.innerWidth / PIXELS_PER_TEN_MODELS));
  press("modes", mode);
  element("draw").hidden = mode !== "sample";
  goal.hidden = mode !== "best";
  near.hidden = mode !== "best" || goal.value !== "nearest";
  strength.hidden = mode !== "cover";
  document.body.classList.add("outdated");
  ask(true);
}

function open(opened: string, file: string, start: Start): void {
  if (opened !== uri) {
    uri = opened;
    current = undefined;
    near.value = search.value = "";
    rows = FIRST_ROWS;
    element("file").textContent = file;
    element("assumed").hidden = element("clear").hidden = true;
    delete document.body.dataset.state;
  }
  layout = start.layout;
  choose(start.mode);
}

function showPage(shown: PageId, page: ModelsPage): void {
  if (JSON.stringify(shown) !== JSON.stringify(current?.shown)) {
    repair.showNotice("Looking for the fewest things to drop…");
  }
  current = { shown, page };
  // A page without models says nothing about where the user is.
  selected = page.models.length > 0 ? page.selected : selected;
  document.body.dataset.state = page.state;
  document.body.classList.remove("outdated");
  element("notice").hidden = true;
  element("progress").hidden = element("stop").hidden = page.state !== "working";
  element("again").hidden = page.state !== "unfinished";
  element("assumed").hidden = element("clear").hidden = page.assumptions === "";
  element("assumptions").textContent = page.assumptions;
  element("title").textContent = page.title;
  Object.assign(element("remark"), { textContent: page.remark, hidden: page.remark === "" });
  element("repair").hidden = page.state !== "contradictory";
  element("models").hidden = page.models.length === 0;
  showModels(page);
}

function isSingle(page: ModelsPage): boolean {
  return page.selected === 0 && page.models.length === 1 && !page.more;
}

function showsTable(page: ModelsPage): boolean {
  const hasGrids = (page.picture?.grids.length ?? 0) > 0;
  return !isSingle(page) && (layout === "auto" ? !hasGrids : layout === "table");
}

function showModels(page: ModelsPage): void {
  const table = showsTable(page);
  const first = table ? (page.models[0]?.position ?? 0) : page.selected;
  const end = page.models.at(-1)?.position ?? 0;
  const last = table ? end : page.selected;
  const numbers = [...new Set([first, last])].map((at) => at + 1).join("–");
  element("place").textContent = page.total === "" ? numbers : `${numbers} of ${page.total}`;
  element("place").title = element("place").textContent;
  enable("previous", first > 0);
  enable("next", last < end || page.more);
  press("layouts", table ? "table" : "one");
  element("paging").hidden = isSingle(page);
  element("differing-label").hidden = !table;
  search.hidden = !table && (page.picture?.names.length ?? 0) < FEWEST_TO_FILTER && !search.value;
  element("filters").hidden = search.hidden;
  element("assume").hidden = element("picture").hidden = table;
  element("table").hidden = !table;
  element("copy-v").textContent = table ? "Copy v lines" : "Copy v line";
  const copied = !table
    ? "This model"
    : mode === "cover"
      ? "All the models"
      : "The models of this page";
  element("copy-v").title = element("copy-csv").title = copied;
  element("facts").textContent = table ? "" : facts(page);
  draw(page, table);
}

function draw(page: ModelsPage, table: boolean): void {
  const source = JSON.stringify(
    table ? [page.models, page.rows, page.matching] : [page.picture, search.value],
  );
  if (source === drawn) {
    return;
  }
  drawn = source;
  if (table) {
    const actions = {
      open: (position: number) => {
        layout = "one";
        moveTo(position);
      },
      showMoreRows: () => {
        rows = Math.min(3 * rows, MOST_ROWS);
        ask();
      },
    };
    element("table").replaceChildren(...drawTable(page, actions));
  } else if (page.picture !== undefined) {
    element("picture").replaceChildren(...drawPicture(page.picture, search.value.trim()));
  }
}

function facts(page: ModelsPage): string {
  const model = page.models.find(({ position }) => position === page.selected);
  const likelihood = model?.likelihood ?? "";
  const label = likelihood.startsWith("weight") ? "" : "probability ";
  return `${model?.trueVariables ?? 0} of ${page.variables} true${likelihood === "" ? "" : `, ${label}${likelihood}`}`;
}

function moveTo(position: number): void {
  selected = Math.max(0, position);
  ask();
}

function step(direction: 1 | -1): void {
  const button = element(direction > 0 ? "next" : "previous") as HTMLButtonElement;
  if (current !== undefined && !button.disabled) {
    const pageStart = selected - (selected % pageSize);
    moveTo(showsTable(current.page) ? pageStart + direction * pageSize : selected + direction);
  }
}

function copy(format: ExportFormat): void {
  if (current !== undefined) {
    const { shown, page } = current;
    send({ kind: "copy", shown, format, position: showsTable(page) ? null : page.selected });
  }
}

function enable(id: string, enabled: boolean): void {
  (element(id) as HTMLButtonElement).disabled = !enabled;
}

/** Marks one button of a group as the chosen one. */
function press(group: string, value: string): void {
  for (const button of element(group).querySelectorAll("button")) {
    button.ariaPressed = String(button.value === value);
  }
}

function onChoice(group: string, listener: (value: string) => void): void {
  for (const button of element(group).querySelectorAll("button")) {
    button.addEventListener("click", () => {
      listener(button.value);
    });
  }
}

const CLICKS: Record<string, () => void> = {
  draw: () => {
    choose("sample");
  },
  previous: () => {
    step(-1);
  },
  next: () => {
    step(1);
  },
  again: () => {
    ask(true);
  },
  stop: () => {
    send({ kind: "stop" });
  },
  clear: () => {
    send({ kind: "clear" });
  },
  "copy-v": () => {
    copy("v");
  },
  "copy-csv": () => {
    copy("csv");
  },
  assume: () => {
    if (current !== undefined) {
      send({ kind: "assume", shown: current.shown, position: current.page.selected });
    }
  },
};

for (const [id, listener] of Object.entries(CLICKS)) {
  element(id).addEventListener("click", listener);
}
onChoice("modes", (value) => {
  choose(value as Mode);
});
onChoice("layouts", (value) => {
  layout = value as Layout;
  if (current !== undefined) {
    showModels(current.page);
  }
});
for (const select of [goal, strength]) {
  select.addEventListener("change", () => {
    choose(mode);
  });
}
for (const filter of [search, differing]) {
  filter.addEventListener("input", () => {
    rows = FIRST_ROWS;
    ask();
  });
}
near.addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(() => {
    choose(mode);
  }, TYPING_DELAY_MILLISECONDS);
});
window.addEventListener("keydown", ({ key, target }) => {
  const hasArrowKeys = target instanceof Element && target.closest("input,textarea,select,#table");
  if (!hasArrowKeys && (key === "ArrowLeft" || key === "ArrowRight")) {
    step(key === "ArrowLeft" ? -1 : 1);
  }
});
window.addEventListener("message", ({ data }: MessageEvent<ToPanel>) => {
  switch (data.kind) {
    case "open":
      open(data.uri, data.file, data.start);
      break;
    case "page":
      showPage(data.shown, data.page);
      break;
    case "outdated":
      document.body.classList.add("outdated");
      element("progress").hidden = true;
      if (data.notice !== "") {
        Object.assign(element("notice"), { textContent: data.notice, hidden: false });
      }
      break;
    case "repair":
      repair.show(data.repair);
      break;
    case "noRepair":
      repair.showNotice(data.notice);
  }
});
send({ kind: "ready" });
