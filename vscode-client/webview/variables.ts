/** The script of the Variables view. It shows what the server says, and decides nothing itself. */

import type { VariablesPage, VariablesQuery } from "../src/protocol";
import type { FromView, ToView } from "../src/variables/messages";
import { element } from "./dom";
import { GroupButtons } from "./groupButtons";
import { VariableList } from "./variableList";
import { WhyPane } from "./whyPane";

declare function acquireVsCodeApi(): { postMessage(message: FromView): void };

/** Most analyses end sooner than this, and their empty first answer would only flicker. */
const PATIENCE_MILLISECONDS = 250;

const extension = acquireVsCodeApi();
const send = (message: FromView): void => {
  extension.postMessage(message);
};
const search = element("search") as HTMLInputElement;
const list = new VariableList(element("list"), element("rows"), sendFromRow, unpinAndAsk);
const groups = new GroupButtons(element("groups"), filter);
const why = new WhyPane(send);

/** The file and the query of the rows on show. */
let shown: { uri: string; query: string } | undefined;
/**
 * An assumption moves rows into other groups. Until the user turns to something else, the rows stay
 * where they are, so that a second click or key is for the same variable as the first.
 */
let pinned: { variables: number[]; total: number } | undefined;
let held: { page: VariablesPage; timer: number } | undefined;

function currentQuery(): VariablesQuery {
  const query = { group: groups.chosen, search: search.value.trim(), ...list.wanted };
  return pinned ? { ...query, only: pinned.variables } : query;
}

function sendFromRow(message: FromView): void {
  if (message.kind === "assume" && groups.chosen !== "all" && pinned === undefined) {
    pinned = { variables: list.variables, total: list.length };
    ask();
  }
  send(message);
}

function unpinAndAsk(): void {
  pinned = undefined;
  ask();
}

function ask(): void {
  send({ kind: "query", query: currentQuery() });
}

function filter(): void {
  list.rewind();
  unpinAndAsk();
}

function receivePage(uri: string, query: VariablesQuery, answer: VariablesPage): void {
  if (shown !== undefined && shown.uri !== uri) {
    // A search or a group that suited another file would hide this one's variables.
    shown = { uri, query: "" };
    search.value = "";
    groups.choose("all");
    return;
  }
  if ((query.only === undefined) !== (pinned === undefined)) {
    return;
  }
  const page = pinned ? { ...answer, total: pinned.total } : answer;
  const rows = JSON.stringify({ ...query, only: undefined });
  const sameRows = shown?.query === rows;
  shown = { uri, query: rows };
  if (sameRows && page.summary.state === "working") {
    hold(page);
  } else {
    showPage(page);
  }
}

function hold(page: VariablesPage): void {
  const timer =
    held?.timer ??
    setTimeout(() => {
      showPage(held?.page ?? page);
    }, PATIENCE_MILLISECONDS);
  held = { page, timer };
}

function dropHeldPage(): void {
  clearTimeout(held?.timer);
  held = undefined;
}

function showPage(page: VariablesPage): void {
  dropHeldPage();
  const { state, count, text, detail, assumptions } = page.summary;
  document.body.dataset.state = state;
  element("notice").hidden = true;
  element("progress").hidden = state !== "working";
  Object.assign(element("summary"), { textContent: text, title: detail });
  element("why-none").hidden = element("repair").hidden = state !== "contradictory";
  element("stop").hidden = count !== "counting";
  element("keep-counting").hidden = count !== "bounds";
  element("copy").hidden = count !== "exact" || state === "contradictory";
  element("clear").hidden = assumptions === 0;
  element("no-match").hidden = page.total > 0 || state === "unreadable" || state === "working";
  groups.show(page.groups);
  list.show(page);
}

function showNotice(text: string): void {
  dropHeldPage();
  document.body.dataset.state = "notice";
  Object.assign(element("notice"), { textContent: text, hidden: false });
  shown &&= { ...shown, query: "" };
}

window.addEventListener("message", ({ data }: MessageEvent<ToView>) => {
  switch (data.kind) {
    case "page":
      Object.assign(element("file"), { textContent: data.file, title: data.file });
      receivePage(data.uri, data.query, data.page);
      break;
    case "notice":
      showNotice(data.text);
      break;
    case "why":
      why.show(data.why);
      break;
    case "whyPending":
      why.showPending();
      break;
    case "whyClosed":
      why.hide();
  }
});
search.addEventListener("input", filter);
search.addEventListener("keydown", (event) => {
  if (event.key === "ArrowDown" || event.key === "Enter") {
    event.preventDefault();
    list.focus();
  }
});
element("why-none").addEventListener("click", () => {
  send({ kind: "why", literal: null });
});
element("repair").addEventListener("click", () => {
  send({ kind: "repair" });
});
element("clear").addEventListener("click", () => {
  unpinAndAsk();
  send({ kind: "clear" });
});
for (const [id, kind] of [
  ["copy", "copyCount"],
  ["stop", "stopCounting"],
  ["keep-counting", "keepCounting"],
] as const) {
  element(id).addEventListener("click", () => {
    send({ kind });
  });
}
window.addEventListener("blur", () => {
  if (pinned) {
    unpinAndAsk();
  }
});
ask();
