// The frame of the page, and which screen it holds.

import { h, render } from "./dom.js";
import { Draft } from "./draft.js";
import { editor } from "./editor.js";
import { folder, loadFolder } from "./folder.js";
import { forgetGallery, gallery } from "./gallery.js";
import { badge } from "./pieces.js";
import { addressOf, lookAtDisk, mayLeave, save } from "./saving.js";
import { ask, complain, drawWith, redraw, state, t } from "./state.js";

const POLL = 1000; // ms between looks at the disk
let routes = 0;

async function prefer(name, value) {
  localStorage.setItem(name, (state[name] = value));
  if (name === "theme") return redraw();
  state.site = await ask("site");
  state.draft?.forget();
  await (state.draft ? state.draft.refresh() : state.screen === "folder" && loadFolder());
  redraw();
}

function preference(name, label, options) {
  const listed = Object.entries(options).map(([value, text]) => h("option", { value }, text));
  return h(
    "select",
    {
      id: name,
      "aria-label": label,
      title: label,
      value: state[name],
      onchange: (event) => prefer(name, event.target.value).catch(complain),
    },
    listed,
  );
}

function header() {
  const link = (href, screen, text) =>
    h("a", { href, "aria-current": state.screen === screen && !state.draft && "page" }, text);
  return h(
    "header",
    {},
    h("b.brand", {}, "designcheck"),
    !state.site.only &&
      h(
        "nav",
        { "aria-label": t("Workbench") },
        link("#folder", "folder", t("All components")),
        link("#new", "gallery", t("New part")),
      ),
    preference("units", t("Units"), { si: t("SI units"), us: t("US units") }),
    preference("language", t("Language"), { en: "English", fr: "Français" }),
    preference("theme", t("Theme"), { auto: t("System theme"), light: t("Light"), dark: t("Dark") }),
  );
}

function notices() {
  const { notice, job } = state;
  const dismiss = () => ((state.notice = null), redraw());
  return h(
    "div.notices",
    { id: "notices", "aria-live": "polite" },
    job &&
      h(
        "p.notice.job",
        { key: "job" },
        job.label,
        h("button", { id: "cancel", title: t("Escape"), onclick: () => job.stop.abort() }, t("Cancel")),
      ),
    notice &&
      h(
        "p.notice",
        { key: "notice", class: notice.level },
        notice.level !== "info" && badge(notice.level),
        h("span", {}, notice.text),
        h("button.icon", { "aria-label": t("Close"), onclick: dismiss }, "×"),
      ),
  );
}

function dialog({ text, answers, answer }) {
  const buttons = answers.map((label, number) =>
    h("button", { class: !number && "primary", onclick: () => answer(number) }, label),
  );
  const attributes = {
    "aria-labelledby": "asked",
    drawn: (element) => element.open || element.showModal(),
    oncancel: () => answer(answers.length - 1),
  };
  return h("dialog", attributes, h("p", { id: "asked" }, text), h("p.buttons", {}, buttons));
}

function draw() {
  const { draft, screen } = state;
  const root = document.documentElement;
  if (root.lang !== state.language) root.lang = state.language; // even the same one restyles every element
  root.className = state.theme;
  document.title = `${draft?.isDirty ? "● " : ""}${draft?.file ?? state.site.name} — designcheck`;
  const offline = t("The workbench has stopped, so nothing is checked or saved. To keep your changes, copy the YAML.");
  const page = h(
    "div",
    {},
    header(),
    state.isOffline && h("p.banner.error", { role: "alert" }, offline),
    screen === "editor" ? editor(draft) : screen === "gallery" ? gallery() : folder(),
    notices(),
    state.question && dialog(state.question),
  );
  render(document.getElementById("app"), page.children);
}

async function open(draft) {
  const isEmpty = draft.text?.trim() === "";
  draft.showsSource = !isEmpty && innerWidth >= 1280;
  Object.assign(state, { draft, screen: isEmpty ? "gallery" : "editor" });
  if (!isEmpty) await draft.refresh();
}

async function route() {
  const address = new URLSearchParams(location.hash.slice(1));
  const [file, chosen] = [address.get("file") || state.site.only, Number(address.get("chosen")) || 0];
  const [{ draft }, own] = [state, (routes += 1)];
  if (draft && file === draft.file) return draft.choose(chosen);
  // First, since the draft may be edited, or another address chosen, while this one loads.
  const stored = file && (await ask("open", { file }));
  if (own !== routes) return;
  if (!(await mayLeave(draft))) return history.pushState(null, "", addressOf(draft.file, draft.chosen));
  state.job?.stop.abort();
  if (file) return open(new Draft(file, stored, chosen));
  Object.assign(state, { draft: null, screen: address.has("new") ? "gallery" : "folder" });
  redraw();
  if (!address.has("new") && !(await loadFolder()) && own === routes && !location.hash) state.screen = "gallery";
}

async function watch() {
  try {
    if (!document.hidden && (await lookAtDisk(state.draft))) {
      forgetGallery();
      if (state.draft) state.draft.range = null;
      await (state.screen === "folder" ? loadFolder() : state.draft?.view && state.draft.refresh());
    }
  } catch (error) {
    if (!state.isOffline) complain(error);
  }
  if (state.isOffline || document.querySelector(".banner.error")) redraw();
  setTimeout(watch, POLL);
}

function shortcut(event) {
  const { draft } = state;
  if (event.key === "Escape") state.job?.stop.abort();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || state.screen !== "editor" || state.question) return;
  const [undo, redo] = [() => draft.travel("past", "future"), () => draft.travel("future", "past")];
  const act = { s: () => save(draft), y: redo, z: event.shiftKey ? redo : undo }[event.key.toLowerCase()];
  if (!act) return;
  event.preventDefault();
  // A name that is being typed counts from here.
  if (event.target.matches("input:not([type])")) event.target.onchange?.(event);
  act();
}

// Focus and blur come while elements are being moved, and must not start another drawing inside that one.
let isDrawing = false;
drawWith(() => {
  if (isDrawing) return queueMicrotask(redraw);
  isDrawing = true;
  try {
    draw();
  } finally {
    isDrawing = false;
  }
});
const navigate = () => route().catch(complain).then(redraw);
addEventListener("hashchange", navigate);
addEventListener("keydown", shortcut);
addEventListener("beforeunload", (event) => state.draft?.isDirty && event.preventDefault());
state.site = await ask("site");
await navigate();
watch();
