// A field's slider, over the values at which it passes, and its size in one click.

import { h } from "./dom.js";
import { keyOf } from "./draft.js";
import { complain, job, redraw, t, tell } from "./state.js";

let isHeld = false;
addEventListener("pointerup", () => (isHeld = false));
addEventListener("pointercancel", () => (isHeld = false));

const search = (control, request) =>
  job(t("Searching the values of {field}…", { field: control.label }), "range", request).catch(complain);

async function find(draft, control, more = {}) {
  await draft.working;
  const request = { ...draft.request, path: control.target ?? control.path };
  const found = await search(control, { ...request, ...more });
  const isCurrent = request.text === draft.text && request.chosen === draft.chosen && !draft.queue.length;
  draft.range =
    isCurrent && found
      ? { ...found, request, typed: draft.typed.get(keyOf(control.path)) ?? control.text, key: keyOf(control.path) }
      : null;
  redraw();
  return draft.range;
}

export async function toggleSlider(draft, control) {
  if (draft.range?.key === keyOf(control.path)) {
    draft.range = null;
    return redraw();
  }
  const range = await find(draft, control, { is_quick: true });
  if (!range) return;
  document.getElementById("slider")?.focus();
  const whole = await search(control, range.request);
  if (whole) Object.assign(range, isHeld ? { intervals: whole.intervals, calm: whole.calm } : whole);
  redraw();
}

const waiverRemark = (draft) =>
  draft.view.outcome?.checks?.some((each) => each.status === "waived")
    ? t("A waiver does not count here, since it was granted for the present values.")
    : "";

export async function size(draft, control) {
  const range = await find(draft, control);
  if (!range) return;
  const field = control.label;
  if (!range.size) {
    const why = range.intervals.length
      ? t("No check sets a size for {field}.", { field })
      : t("No value of {field} passes: change another field.", { field });
    return tell([why, waiverRemark(draft)].join(" ").trim(), "warn");
  }
  const [value, rule] = range.size;
  draft.leaveField();
  draft.type(range.key, value, true);
  draft.leaveField();
  tell(t("{field} is now {value}, set by: {rule}.", { field, value, rule }));
}

const number = (text) => parseFloat(text.replace(",", "."));

function span([low, high]) {
  const [from, to] = [low, high].map((end) => end?.[0]);
  if (low && high) return t("from {from} to {to}", { from, to });
  return low ? t("from {from} upwards", { from }) : high ? t("up to {to}", { to }) : t("at any value");
}

function inWords(intervals, calm) {
  const [passing, quiet] = [intervals, calm].map((each) => each.map(span).join(t(", and ")));
  const bounds = new Map([...intervals, ...calm].flat().filter((end) => end?.[1]));
  return h(
    "p",
    { id: "passing" },
    h("b", {}, passing ? t("Passes {values}.", { values: passing }) : t("No value passes.")),
    passing !== quiet &&
      h("span.quiet", {}, quiet ? t("Without a warning {values}.", { values: quiet }) : t("Always with a warning.")),
    [...bounds].map(([end, rule]) => h("small", {}, `${end}${t(":")} ${rule}`)),
  );
}

export function slider(draft, control, value) {
  const { stops, intervals, calm, ends, key } = draft.range;
  const gaps = stops.map(([text]) => (text === value ? -1 : Math.abs(number(text) - number(value))));
  const at = value === draft.range.typed ? draft.range.present : Math.max(gaps.indexOf(Math.min(...gaps)), 0);
  const runs = [];
  for (const [, verdict] of stops)
    runs.at(-1)?.verdict === verdict ? (runs.at(-1).count += 1) : runs.push({ verdict, count: 1 });
  return h(
    "div.range",
    {},
    h(
      "div.band",
      { "aria-hidden": "true" },
      runs.map(({ verdict, count }) => h("span", { class: verdict, style: `flex-grow: ${count}` })),
    ),
    h("input", {
      id: "slider",
      type: "range",
      min: 0,
      max: stops.length - 1,
      value: String(at),
      "aria-label": t("Drag {field}", { field: control.label }),
      "aria-valuetext": value,
      "aria-describedby": "passing",
      oninput: (event) => draft.type(key, stops[event.target.value][0], true),
      onpointerdown: () => void (isHeld = true),
      onchange: () => draft.leaveField(),
    }),
    h(
      "div.ends",
      { "aria-hidden": "true" },
      ends.map((end) => h("span", {}, end)),
    ),
    intervals && inWords(intervals, calm),
    waiverRemark(draft) && h("small", {}, waiverRemark(draft)),
  );
}
