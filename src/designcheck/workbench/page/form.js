// The form, as the server describes it. Nothing here knows a type of part, or a key of a spec.

import { h, once } from "./dom.js";
import { controlsIn, keyOf } from "./draft.js";
import { badge } from "./pieces.js";
import { size, slider, toggleSlider } from "./range.js";
import { redraw, t } from "./state.js";

export const idOf = (path) => `field-${path.map((step) => encodeURIComponent(step).replaceAll("-", "%2D")).join("-")}`;

export function focusOn(draft, path) {
  const key = keyOf(path);
  draft.revealed.add(key);
  redraw();
  const element = document.getElementById(idOf(path));
  const inner = element?.matches("fieldset") && [...element.querySelectorAll("input, select, summary")];
  (inner ? (inner.find((each) => each.ariaInvalid === "true") ?? inner[0]) : element)?.focus();
}

const isShown = (draft, control) =>
  (control.is_shown && (control.line || control.messages || !draft.idle.has(keyOf(control.path)))) ||
  draft.revealed.has(keyOf(control.path)) ||
  [...controlsIn(control.children)].some((each) => each.messages);

async function perform(draft, action, holder) {
  await draft.act(action.edits);
  await draft.viewing;
  if (action.sign) draft.revealed.clear();
  if (action.focus.length) focusOn(draft, action.focus);
  else if (document.activeElement === document.body) focusOn(draft, holder.path);
}

// By the engine's name for it, or else the nearest group that would hold it.
export function addField(draft, name) {
  const path = [
    "@",
    ...name
      .split(/[.[\]]+/)
      .filter(Boolean)
      .map((step) => (/^\d+$/.test(step) ? Number(step) : step)),
  ];
  for (; path.length > 1; path.pop()) {
    const holder = draft.control(keyOf(path.slice(0, -1)));
    const offer = holder?.offers?.find((each) => keyOf(each.focus) === keyOf(path));
    if (offer) return perform(draft, offer, holder);
    if (draft.control(keyOf(path))) return focusOn(draft, path);
  }
}

const actions = (draft, control, holder) =>
  !draft.isReadOnly &&
  control.actions?.map((action) =>
    h(
      "button.icon",
      {
        key: action.sign,
        title: action.label,
        "aria-label": action.label,
        onclick: once(() => perform(draft, action, holder)),
      },
      action.sign,
    ),
  );

const messages = (control) =>
  h(
    "div.messages",
    { id: `${idOf(control.path)}-said` },
    control.messages?.map(([level, text]) => h("p", { class: level }, badge(level), " ", text)),
  );

export function group(draft, control, holder = control, depth = 0) {
  const shown = control.children.filter((each) => isShown(draft, each));
  const offers = draft.isReadOnly ? [] : offersOf(draft, control);
  if (!shown.length && !offers.length && !control.messages && !control.actions) return null;
  return h(
    "fieldset",
    { id: idOf(control.path), class: `depth-${Math.min(depth, 2)}${shown.length || control.messages ? "" : " empty"}` },
    h("legend", {}, control.label),
    h("span.actions", {}, actions(draft, control, holder)),
    messages(control),
    shown.filter((each) => each.form !== "group").map((each) => row(draft, each, control)),
    depth === 0 && menu(control, offers),
    shown.filter((each) => each.form === "group").map((each) => group(draft, each, control, depth + 1)),
    depth > 0 && menu(control, offers),
  );
}

function offersOf(draft, control) {
  const hidden = control.children.filter((each) => each.form !== "group" && !isShown(draft, each));
  return [
    ...hidden.map((each) => [each.label, () => focusOn(draft, each.path)]),
    ...(control.offers ?? []).map((each) => [each.label, () => perform(draft, each, control)]),
  ];
}

function menu(control, offers) {
  if (offers.length < 2) return offers.map(([label, act]) => h("button.add", { onclick: act }, `+ ${label}`));
  const close = (details) => ((details.open = false), details.firstChild.focus());
  const choose = (act) => (event) => (close(event.target.closest("details")), act());
  return h(
    "details.menu",
    { onkeydown: (event) => void (event.key === "Escape" && close(event.currentTarget)) },
    h("summary.add", { "aria-label": t("Add to {group}", { group: control.label }) }, `+ ${t("Add")}…`),
    h(
      "div",
      {},
      offers.map(([label, act]) => h("button", { onclick: choose(act) }, label)),
    ),
  );
}

function symbolOf(symbol) {
  const [base, ...lowered] = symbol.split("_");
  return h(
    "span.symbol",
    { "aria-hidden": "true" },
    h("i", {}, base),
    lowered.length > 0 && h("sub", {}, lowered.join("_")),
  );
}

function row(draft, control, holder) {
  const [id, key] = [idOf(control.path), keyOf(control.path)];
  const value = draft.typed.get(key) ?? control.text ?? "";
  const naming = control.children?.[0];
  const hasSlider = draft.range?.key === key;
  const field = control.label;
  return h(
    "div.row",
    { key, class: control.form },
    naming &&
      h("span.naming", {}, entry(draft, naming, { "aria-label": t("Name of the parameter {name}", { name: field }) })),
    h("label", { for: id, class: naming && "unseen" }, field, control.symbol && symbolOf(control.symbol)),
    entry(draft, control),
    h(
      "span.tools",
      {},
      control.is_varied &&
        !draft.isReadOnly && [
          h(
            "button.icon",
            {
              key: "drag",
              title: t("Drag, and see where it passes"),
              "aria-label": t("Slider for {field}", { field }),
              "aria-expanded": String(hasSlider),
              onclick: () => toggleSlider(draft, control),
            },
            "↔",
          ),
          h(
            "button.small",
            {
              key: "size",
              title: t("Set it to where it just passes"),
              "aria-label": t("Size {field}", { field }),
              onclick: () => size(draft, control),
            },
            t("Size"),
          ),
        ],
      actions(draft, control, holder),
    ),
    control.reading && h("span.reading", {}, `= ${control.reading}`),
    control.help && h("span.unseen", { id: `${id}-help` }, control.help),
    messages(control),
    naming && messages(naming),
    hasSlider && slider(draft, control, value),
  );
}

// Of the name that a formula ends in.
function completions(draft, formula) {
  const begun = formula.match(/[\p{L}_][\p{L}\d_.]*$|$/u)[0];
  if (!begun && !/[=+*/(,-]\s*$/.test(formula)) return [];
  const names = (draft.names ?? []).filter((name) => name.startsWith(begun) && name !== begun).slice(0, 60);
  return names.map((name) => [formula.slice(0, formula.length - begun.length) + name]);
}

function entry(draft, control, more = {}) {
  const [id, key] = [idOf(control.path), keyOf(control.path)];
  const value = draft.typed.get(key) ?? control.text ?? "";
  const isFormula = control.form === "quantity" && value.startsWith("=");
  const options = isFormula && draft.field === key ? completions(draft, value) : (control.options ?? []);
  const shared = {
    id,
    value,
    title: control.help,
    "aria-invalid": String(control.messages?.some(([level]) => level === "error") ?? false),
    "aria-describedby": `${id}-said${control.help ? ` ${id}-help` : ""}`,
    onfocus: () => ((draft.field = key), redraw()),
    onblur: () => void queueMicrotask(() => draft.leaveField()),
    ...more,
  };
  const typing = (event) => draft.type(key, event.target.value);
  if (control.form === "choice") {
    const listed = [["", control.placeholder ? `(${control.placeholder})` : "—"], ...options];
    if (!listed.some(([option]) => option === value)) listed.push([value, value]);
    const attributes = { ...shared, class: !value && "blank", disabled: draft.isReadOnly, onchange: typing };
    return h(
      "select",
      attributes,
      listed.map(([option, label]) => h("option", { key: option, value: option }, label)),
    );
  }
  // A name is changed once it is whole, since half of one may be another's.
  const naming = {
    oninput: (event) => {
      Object.assign(draft, { spell: { key }, isNaming: true });
      draft.typed.set(key, event.target.value);
      redraw();
    },
    onchange: (event) => (draft.leaveField(), typing(event), draft.leaveField()),
  };
  const list = options.length ? `${id}-options` : null;
  return [
    h("input", {
      ...shared,
      ...(control.form === "name" ? naming : { oninput: typing }),
      list,
      "data-is-long": isFormula,
      placeholder: control.placeholder,
      readonly: draft.isReadOnly,
      autocomplete: "off",
      spellcheck: "false",
    }),
    list &&
      h(
        "datalist",
        { id: list },
        options.map(([option]) => h("option", { value: option })),
      ),
  ];
}
