// Every type of part, by its sketch.

import { h } from "./dom.js";
import { Draft } from "./draft.js";
import { searchBox } from "./pieces.js";
import { addressOf } from "./saving.js";
import { ask, complain, redraw, state, t } from "./state.js";

let shown = {};
let wanted = "";

const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

async function load(key) {
  const own = (shown = { key, cards: shown.cards });
  try {
    Object.assign(own, await ask("gallery", state.draft ? { file: state.draft.file } : {}));
  } catch (error) {
    Object.assign(own, { cards: null, error: error.message });
  }
  redraw();
}

export const forgetGallery = () => (shown.key = null);

async function start({ pack, example }) {
  if (shown.isStarting) return;
  shown.isStarting = true;
  try {
    const { file, text } = await ask("start", { ...state.draft?.request, pack, example });
    const draft = (state.draft ??= new Draft(file, { text: "", version: "" }));
    const isFirst = !draft.text.trim();
    if (isFirst) Object.assign(draft, { text, showsSource: false });
    draft.line = text.trimEnd().split("\n").length;
    draft.chosen = draft.components?.length ?? 0;
    await draft.replace(text);
    history[location.hash.startsWith("#file") ? "replaceState" : "pushState"](null, "", addressOf(file, draft.chosen));
    state.screen = "editor";
    redraw();
    document.querySelector(".form input")?.focus();
  } catch (error) {
    complain(error);
  }
  shown.isStarting = false;
}

// Without its labels, which are the example's and too small to read.
function crop({ firstChild: svg }) {
  if (!svg?.isConnected || !svg.querySelector("text")) return;
  for (const label of svg.querySelectorAll("text")) label.remove();
  const { x, y, width, height } = svg.getBBox();
  svg.setAttribute("viewBox", `${x - 4} ${y - 4} ${width + 8} ${height + 8}`);
}

export function gallery() {
  const key = [state.language, state.units, state.draft?.file].join();
  if (shown.key !== key) load(key);
  const cards = (shown.cards ?? []).filter((each) =>
    plain([each.title, each.like, each.family, ...each.pack].join(" ")).includes(plain(wanted)),
  );
  const card = (each) =>
    h(
      "button.card",
      { key: `${each.pack} ${each.example}`, "data-pack": each.pack.join(" ").trim(), onclick: () => start(each) },
      h("span.drawing", { "aria-hidden": "true", markup: each.sketch, drawn: crop }),
      h("b", {}, each.title),
      each.like && h("small", {}, each.like),
    );
  const isAdding = state.draft?.text.trim();
  return h(
    "main.gallery",
    { key: "gallery" },
    h(
      "div.heading",
      {},
      h(
        "div",
        {},
        h(
          "h1",
          {},
          isAdding ? t("Add a part to {file}", { file: state.draft.file }) : t("Which part do you want to check?"),
        ),
        h("p", {}, t("Each starts from a worked example. Type your own figures over it, then download the note.")),
      ),
      searchBox(wanted, (text) => (wanted = text)),
      isAdding && h("button", { onclick: () => ((state.screen = "editor"), redraw()) }, t("Cancel")),
    ),
    !cards.length && h("p.waiting", {}, shown.error ?? (shown.cards ? t("Nothing matches.") : t("Drawing the parts…"))),
    [...Map.groupBy(cards, (each) => each.family)].map(([family, own]) =>
      h("section", { key: family }, h("h2", {}, family), h("div.cards", {}, own.map(card))),
    ),
  );
}
