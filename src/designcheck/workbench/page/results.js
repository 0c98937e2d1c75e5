// The verdict, and all that explains it.

import { h } from "./dom.js";
import { addField, focusOn } from "./form.js";
import { badge, bar, figures, loadPaths } from "./pieces.js";
import { addressOf } from "./saving.js";
import { goToLine } from "./source.js";
import { ask, redraw, state, t } from "./state.js";

// The note's own styles are for a whole page.
const ON_SCREEN = `:host { font: 13px/1.3 Note, sans-serif; color: #000; overflow-wrap: break-word }
  table { table-layout: auto !important } th { width: auto !important } .checks td { white-space: normal }
  figure svg { zoom: 1.1 } .math { overflow-x: auto; padding: .2em 0 } h2 { margin-top: 0 }`;
let tab = "overview";

function verdict(draft) {
  const { outcome, verdict: ofFile } = draft.view;
  const word = outcome?.verdict ?? ofFile;
  const check = outcome?.governing;
  const said =
    word === "error"
      ? t("There is no verdict until the input is mended.")
      : outcome
        ? t("No check applies, so nothing was checked.")
        : t("Of the components that use this file.");
  return h(
    "div.verdict",
    { id: "verdict", class: word, role: "status", "aria-busy": String(draft.isStale), "data-verdict": word },
    badge(word),
    check
      ? h(
          "p",
          {},
          h("b", {}, check.label),
          t(": utilisation "),
          h("b", {}, check.utilisation),
          h("small", {}, `${check.demand}, ${t("for a limit")} ${check.limit}${check.where && ` (${check.where})`}`),
        )
      : h("p", {}, said),
    draft.rest &&
      h(
        "span.whole",
        { id: "whole-verdict", "aria-busy": String(draft.isPartial) },
        h("small", {}, t("With the rest")),
        badge(draft.rest),
      ),
    h("span.computing", { "aria-hidden": "true" }, t("Computing…")),
  );
}

function message(draft, { level, text, path, file, line }) {
  function open() {
    if (path) return focusOn(draft, path);
    draft.showsSource = true;
    redraw();
    setTimeout(() => goToLine(line), 300);
  }
  const isHere = path || (file === draft.file && !draft.isReadOnly);
  const where = isHere
    ? h("button.link", { onclick: open }, path ? t("Go to the field") : t("Go to line {line}", { line }))
    : file && `(${file}:${line})`;
  return h("li", { class: level }, badge(level), h("span", {}, text, " ", where));
}

function findings(draft) {
  const { messages, outcome } = draft.view;
  const items = [
    ...messages.map((each) => message(draft, each)),
    ...(outcome?.findings ?? []).map(([level, text]) => message(draft, { level, text })),
    ...(draft.elsewhere ?? []).map((each) =>
      h("li", {}, badge(each.verdict), h("a", { href: addressOf(each.file) }, `${each.id} (${each.file})`)),
    ),
  ];
  return items.length > 0 && h("ul.findings", { id: "findings" }, items);
}

function checks(draft, { checks, unchecked }) {
  const headings = [t("Check"), t("Demand"), t("Limit"), t("Utilisation"), t("Verdict")];
  const common = new Set(checks.map((each) => each.where)).size === 1 && checks[0].where;
  const row = (check) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, check.label, !common && check.where && h("small", {}, check.where)),
      h("td", {}, check.demand),
      h("td", {}, check.limit),
      h("td", {}, bar(check)),
      h("td", {}, badge(check.status)),
    );
  const field = ([name, label]) =>
    draft.isReadOnly ? label : h("button.link", { onclick: () => addField(draft, name) }, label);
  const joined = (items, joint) => items.map((each, at) => [at > 0 && joint, each]);
  const wanted = (needs) =>
    joined(
      needs.map((either) => joined(either.map(field), ` ${t("or")} `)),
      ", ",
    );
  const lacking = ([label, needs]) =>
    h("li", {}, label, " — ", needs.length ? [t("needs"), " ", wanted(needs)] : t("does not apply"));
  return [
    h(
      "table.checks",
      { id: "checks" },
      common && h("caption", {}, t("All: {where}", { where: common })),
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          headings.map((each) => h("th", { scope: "col" }, each)),
        ),
      ),
      h("tbody", {}, checks.map(row)),
    ),
    unchecked.length > 0 && h("div.unchecked", {}, h("b", {}, t("Not checked")), h("ul", {}, unchecked.map(lacking))),
  ];
}

function overview(draft) {
  const { outcome, chosen } = draft.view;
  if (!outcome?.checks) {
    const last = draft.lastSketches?.chosen === chosen && draft.lastSketches?.sketches;
    return [
      last && h("div.outdated", { "aria-hidden": "true" }, figures("sketches", last)),
      findings(draft),
      loadPaths(draft.load_paths),
    ];
  }
  const result = ([label, name, value]) => h("div", { title: name }, h("dt", {}, label), h("dd", {}, value));
  return [
    h("div", { id: "sketch" }, figures("sketches", outcome.sketches)),
    findings(draft),
    checks(draft, outcome),
    figures("plots", outcome.plots),
    h("h2", {}, t("Results"), outcome.case && ` (${outcome.case})`),
    h("dl.results", {}, outcome.results.map(result)),
    loadPaths(draft.load_paths),
  ];
}

async function fetchChapter(draft) {
  draft.chapter?.stop.abort();
  const own = (draft.chapter = {
    ...draft.chapter,
    revision: draft.revision,
    stop: new AbortController(),
    isDue: true,
  });
  try {
    Object.assign(own, await ask("chapter", draft.request, own.stop.signal), { error: null });
  } catch (error) {
    Object.assign(own, { html: null, error: error.message });
  }
  own.isDue = false;
  redraw();
}

function chapter(draft) {
  if (!draft.isStale && draft.chapter?.revision !== draft.revision) fetchChapter(draft);
  const { html, style, error, isDue } = draft.chapter ?? {};
  function drawn(host) {
    const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    if (host.html !== html) root.innerHTML = `<style>${style}${ON_SCREEN}</style>${(host.html = html)}`;
    root.firstChild.nextElementSibling.onclick = (event) => {
      root.getElementById(event.target.closest("a")?.hash.slice(1))?.scrollIntoView({ block: "center" });
      return false;
    };
  }
  return [
    findings(draft),
    html ? h("div.paper", { id: "chapter", class: isDue && "outdated", drawn }) : h("p", {}, error ?? t("Computing…")),
  ];
}

export function results(draft) {
  const tabs = { overview: t("Overview"), chapter: t("Calculation note") };
  const button = ([name, label]) =>
    h(
      "button",
      { id: `tab-${name}`, "aria-pressed": String(tab === name), onclick: () => ((tab = name), redraw()) },
      label,
    );
  return h(
    "section.outcome",
    { key: "outcome", class: (draft.isStale || state.isOffline) && "stale", "aria-label": t("Results") },
    verdict(draft),
    h("div.tabs", {}, Object.entries(tabs).map(button)),
    h(
      "div.sheet",
      { tabindex: 0, role: "group", "aria-label": tabs[tab] },
      tab === "chapter" && draft.view.outcome ? chapter(draft) : overview(draft),
    ),
  );
}
