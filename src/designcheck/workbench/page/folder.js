// All the saved components, as a table.

import { h } from "./dom.js";
import { RANKS, badge, bar, download, downloadButtons, loadPaths, verdictWord, searchBox } from "./pieces.js";
import { addressOf } from "./saving.js";
import { ask, redraw, state, t } from "./state.js";

const ROWS = 300; // at first
const collator = new Intl.Collator(undefined, { numeric: true });
const share = (row) => row.governing?.share ?? -1;
const COLUMNS = {
  id: [() => t("Component"), (row) => row.id],
  title: [() => t("Type"), (row) => row.title],
  file: [() => t("File"), (row) => row.file],
  check: [() => t("Governing check"), (row) => row.governing?.label ?? ""],
  use: [() => t("Utilisation"), (row) => -share(row)],
  verdict: [() => t("Verdict"), (row) => -RANKS.indexOf(row.verdict) - Math.atan(share(row)) / 4],
};
let survey = null;
let [order, way, wanted, most] = ["verdict", 1, "", ROWS];

// Returns whether there is anything to list.
export async function loadFolder() {
  survey = await ask("folder");
  redraw();
  return survey.components.length + survey.messages.length + survey.shared.length > 0;
}

function heading(name) {
  const sort = () => (([order, way] = [name, order === name ? -way : 1]), redraw());
  const rises = way > 0 === (typeof COLUMNS[name][1](survey.components[0]) === "string");
  const sorted = order === name && (rises ? "ascending" : "descending");
  return h(
    "th",
    { scope: "col", "aria-sort": sorted },
    h(
      "button.link",
      { onclick: sort },
      COLUMNS[name][0](),
      h("span", { "aria-hidden": "true" }, sorted && (rises ? " ▲" : " ▼")),
    ),
  );
}

const row = (each) =>
  h(
    "tr",
    { key: `${each.file} ${each.chosen}` },
    h(
      "th",
      { scope: "row" },
      h("a", { href: addressOf(each.file, each.chosen) }, each.id || `#${each.chosen + 1}`),
      each.name && h("small", {}, each.name),
    ),
    h("td", {}, each.title),
    h("td", {}, each.file),
    h("td", {}, each.governing?.label),
    h("td", {}, each.governing && bar(each.governing)),
    h("td", {}, badge(each.verdict)),
  );

function table() {
  const value = COLUMNS[order][1];
  const compare = (one, other) =>
    typeof value(one) === "string" ? collator.compare(value(one), value(other)) : value(one) - value(other);
  const matches = (each) =>
    [each.id, each.name, each.title, each.file, verdictWord(each.verdict)]
      .join(" ")
      .toLowerCase()
      .includes(wanted.toLowerCase());
  const rows = survey.components.filter(matches).sort((one, other) => way * compare(one, other));
  return [
    h(
      "table.listing",
      { id: "components" },
      h("thead", {}, h("tr", {}, Object.keys(COLUMNS).map(heading))),
      h("tbody", {}, rows.slice(0, most).map(row)),
    ),
    rows.length > most &&
      h(
        "p",
        {},
        h("button", { onclick: () => ((most = Infinity), redraw()) }, t("Show all {count}", { count: rows.length })),
      ),
  ];
}

export function folder() {
  if (!survey) return h("p.waiting", {}, t("Computing…"));
  const { components, messages, skipped, shared } = survey;
  const counts = RANKS.map((verdict) => [verdict, components.filter((each) => each.verdict === verdict).length]).filter(
    ([, count]) => count,
  );
  const link = (file, text = file) => h("a", { href: addressOf(file) }, text);
  return h(
    "main.folder",
    { key: "folder" },
    h(
      "div.heading",
      {},
      h(
        "div",
        {},
        h("h1", {}, state.site.name, " ", components.length + messages.length > 0 && badge(survey.verdict)),
        h("p", { id: "counts" }, counts.map(([verdict, count]) => `${count} × ${verdictWord(verdict)}`).join(" · ")),
      ),
      searchBox(wanted, (text) => (wanted = text)),
      downloadButtons((format) => download(format, state.site.name, {})),
    ),
    messages.length > 0 &&
      h(
        "ul.findings",
        {},
        messages.map(({ level, text, file, line }) =>
          h("li", { class: level }, badge(level), h("span", {}, link(file, `${file}:${line}`), " ", text)),
        ),
      ),
    components.length > 0 && table(),
    shared.length > 0 && [
      h("h2", {}, t("Included files")),
      h(
        "ul",
        {},
        shared.map((file) => h("li", {}, link(file))),
      ),
    ],
    loadPaths(survey.load_paths),
    skipped.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, t("Not read: {count}", { count: skipped.length })),
        h(
          "ul",
          {},
          skipped.map(([file, reason]) => h("li", {}, `${file} — ${reason}`)),
        ),
      ),
  );
}
