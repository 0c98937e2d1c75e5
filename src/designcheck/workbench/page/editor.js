// The screen of one file: its components, the form, the results and the YAML.

import { h, once } from "./dom.js";
import { group } from "./form.js";
import { badge, download, downloadButtons, RANKS, verdictWord } from "./pieces.js";
import { results } from "./results.js";
import { addressOf, conflictBanner, rename, save } from "./saving.js";
import { source } from "./source.js";
import { complain, redraw, state, t, tell } from "./state.js";

const CHIPS = 8; // more components go into a list

async function choose(draft, chosen) {
  history.replaceState(null, "", addressOf(draft.file, chosen));
  await draft.choose(chosen);
}

// Described anew only when it changes, since it may list thousands.
function chooser(draft) {
  const { outcome, chosen } = draft.view;
  const shown = [draft.components, draft.chosen, chosen, outcome?.id, outcome?.verdict, state.site];
  if (!draft.chooser?.shown.every((each, at) => each === shown[at])) draft.chooser = { shown, drawn: choices(draft) };
  return draft.chooser.drawn;
}

function choices(draft) {
  const all = (draft.components ?? []).map((each, at) => (at === draft.view.chosen && draft.view.outcome) || each);
  if (all.length < 2) return null;
  const name = (each, at) => each.id || `#${at + 1}`;
  if (all.length <= CHIPS) {
    return all.map((each, at) =>
      h(
        "button.chip",
        { "aria-pressed": String(at === draft.chosen), onclick: () => choose(draft, at) },
        name(each, at),
        badge(each.verdict),
      ),
    );
  }
  const options = all.map((each, at) =>
    h("option", { value: String(at) }, `${name(each, at)} — ${verdictWord(each.verdict)}`),
  );
  return h(
    "select",
    {
      "aria-label": t("Component"),
      value: String(draft.chosen),
      onchange: (event) => choose(draft, Number(event.target.value)),
    },
    options,
  );
}

async function removeComponent(draft) {
  const name = draft.view.outcome?.id ?? "";
  if (await draft.act([["remove", ["@"]]])) tell(t("{name} is removed. Undo brings it back.", { name }));
}

async function downloadNote(draft, format) {
  await draft.working;
  const isPart = Boolean(notesPart(draft));
  const name = isPart ? draft.view.outcome.id : draft.file.replace(/^.*\/|\.[^.]*$/g, "");
  download(format, name, { ...draft.request, is_part: isPart });
}

function fileName(draft) {
  if (draft.version || state.site.only) return h("h1", {}, draft.file);
  const onchange = ({ target }) =>
    (draft.working = draft.working
      .then(() => rename(draft, target.value))
      .catch(complain)
      .then(() => ((draft.naming = null), redraw())));
  const oninput = ({ target }) => (draft.naming = target.value);
  return h(
    "h1",
    {},
    h("input", { id: "file-name", "aria-label": t("File name"), value: draft.naming ?? draft.file, oninput, onchange }),
  );
}

function fileVerdict(draft) {
  const attributes = {
    id: "file-verdict",
    title: t("The verdict of the whole file"),
    "aria-busy": String(draft.isPartial),
  };
  const worst = RANKS.findLast((each) => each === draft.verdict || each === draft.view.outcome?.verdict);
  return (
    worst && (draft.scope !== "part" || worst !== draft.view.outcome?.verdict) && h("span", attributes, badge(worst))
  );
}

const notesPart = (draft) =>
  draft.view.outcome && draft.scope !== "part" && (draft.notesPart ?? draft.scope === "assembly");

function toolbar(draft) {
  const button = (id, label, enabled, onclick, more) =>
    h("button", { id, "aria-disabled": String(!enabled), onclick: () => enabled && onclick(), ...more }, label);
  const scope = (event) => (draft.notesPart = event.target.value === "part");
  return h(
    "div.toolbar",
    { key: "toolbar" },
    fileName(draft),
    fileVerdict(draft),
    h(
      "span.state",
      { id: "saved" },
      draft.isReadOnly
        ? t("Read-only: edit this file in its own program")
        : draft.isDirty
          ? `● ${t("Not saved")}`
          : t("Saved"),
    ),
    !draft.isReadOnly && [
      button("undo", t("Undo"), draft.past.length, () => draft.travel("past", "future"), { title: "Ctrl+Z" }),
      button("redo", t("Redo"), draft.future.length, () => draft.travel("future", "past"), { title: "Ctrl+Y" }),
      button("save", t("Save"), true, () => save(draft), { title: "Ctrl+S" }),
      button("source", "YAML", true, () => ((draft.showsSource = !draft.showsSource), redraw()), {
        "aria-pressed": String(Boolean(draft.showsSource)),
      }),
    ],
    draft.view.outcome &&
      draft.scope &&
      draft.scope !== "part" &&
      h(
        "select",
        {
          id: "scope",
          "aria-label": t("What the note covers"),
          value: notesPart(draft) ? "part" : "file",
          onchange: scope,
        },
        h("option", { value: "file" }, draft.scope === "assembly" ? t("Note of the assembly") : t("Note of the file")),
        h("option", { value: "part" }, t("Note of this part")),
      ),
    downloadButtons((format) => downloadNote(draft, format)),
  );
}

function hint() {
  const examples = ["12 mm", "1/2 in", t("0.8 ± 0.05 mm"), "= 2 * p"].map((each, at) => [
    at > 0 && " · ",
    h("b", {}, each),
  ]);
  return h("p.hint", {}, t("Type values like these:"), " ", examples);
}

export function editor(draft) {
  if (!draft.view) return h("p.waiting", {}, t("Computing…"));
  const forms = draft.view.forms ?? [];
  const hasSource = !draft.isReadOnly && (draft.showsSource || (draft.showsSource === undefined && !forms.length));
  // Mending a broken file must not close the pane in which it is typed.
  if (hasSource) draft.showsSource = true;
  return [
    toolbar(draft),
    conflictBanner(draft),
    h(
      "main.editor",
      { key: "editor", class: hasSource && "with-source" },
      h(
        "section.form",
        { "aria-label": t("Form") },
        h("nav.components", { "aria-label": t("Components"), "aria-busy": String(draft.isPartial) }, chooser(draft)),
        !draft.isReadOnly && forms.length > 0 && hint(),
        forms.length
          ? forms.map((each) => group(draft, each))
          : h("p.waiting", {}, t("The form returns once the YAML can be read.")),
        !draft.isReadOnly &&
          forms.length > 0 &&
          h(
            "p.buttons",
            {},
            h(
              "button",
              { id: "add-part", onclick: () => ((state.screen = "gallery"), redraw()) },
              t("Add a part to this file"),
            ),
            draft.components?.length > 1 &&
              h("button", { id: "remove-part", onclick: once(() => removeComponent(draft)) }, t("Remove this part")),
          ),
      ),
      results(draft),
      hasSource && source(draft),
    ),
  ];
}
