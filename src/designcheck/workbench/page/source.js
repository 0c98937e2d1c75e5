// The YAML beside the form. The chosen component's lines are marked, and the caret chooses one.

import { h } from "./dom.js";
import { t } from "./state.js";

const LINE = 18; // px, as in the style sheet
const PAUSE = 1500; // ms without a key, after which typing is a new step to undo
let typedAt = 0;
let spells = 0;

const caretLine = (area) => area.value.slice(0, area.selectionStart).split("\n").length;

export function goToLine(line) {
  const area = document.getElementById("yaml");
  const offset = area.value.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  area.focus();
  area.setSelectionRange(offset, offset);
  area.scrollTop = (line - 6) * LINE;
}

function paintMargin(area) {
  const first = Math.floor(area.scrollTop / LINE);
  const count = Math.min(Math.ceil(area.clientHeight / LINE) + 1, area.value.split("\n").length - first);
  const { lines, faults, line } = area.marks;
  const rows = Array.from({ length: count }, (_, index) => {
    const number = first + index + 1;
    const row = Object.assign(document.createElement("div"), {
      textContent: `${faults.has(number) ? "✕ " : ""}${number}`,
    });
    row.classList.toggle("own", Boolean(lines) && lines[0] <= number && number <= lines[1]);
    row.classList.toggle("here", number === line);
    row.classList.toggle("faulty", faults.has(number));
    return row;
  });
  area.previousSibling.replaceChildren(...rows);
  area.previousSibling.style.top = `${-(area.scrollTop % LINE)}px`;
}

// After the verdict is on the screen, since a long text is slow to lay out.
function follow(area, draft) {
  const view = draft.view ?? {};
  const errors = view.messages?.filter((each) => each.level === "error" && each.file === draft.file) ?? [];
  const line = document.activeElement === area ? null : draft.control(draft.field)?.line;
  area.marks = { lines: view.lines, faults: new Set(errors.map((each) => each.line)), line };
  clearTimeout(area.timer);
  area.timer = setTimeout(
    () => {
      if (area.value !== draft.text) {
        const { selectionStart, scrollTop } = area;
        Object.assign(area, { value: draft.text, selectionStart, selectionEnd: selectionStart, scrollTop });
      }
      const wanted = line ?? view.lines?.[0];
      const top = (wanted - 1) * LINE - area.scrollTop;
      if (
        wanted &&
        wanted !== area.followed &&
        document.activeElement !== area &&
        (top < 0 || top > area.clientHeight - 3 * LINE)
      ) {
        area.scrollTop = (wanted - 4) * LINE;
      }
      area.followed = wanted;
      paintMargin(area);
    },
    draft.text.length > 20000 ? 500 : 0,
  );
}

export function source(draft) {
  function typing({ target }) {
    spells += performance.now() - typedAt > PAUSE;
    typedAt = performance.now();
    draft.line = caretLine(target);
    draft.replace(target.value, `yaml ${spells}`);
  }
  function moving({ target }) {
    const [line, own] = [caretLine(target), draft.view?.lines];
    if (own && (line < own[0] || line > own[1]) && !draft.isStale) {
      draft.forget();
      draft.refresh(line);
    }
  }
  // It takes no typing until it holds the form's last edit.
  function waiting(event) {
    if (draft.queue.length || event.target.value !== draft.text) event.preventDefault();
  }
  return h(
    "section.source",
    { key: "source", "aria-label": "YAML" },
    h("div.margin", { "aria-hidden": "true", markup: "" }),
    h("textarea", {
      id: "yaml",
      "aria-label": t("The file's text, in YAML"),
      wrap: "off",
      spellcheck: "false",
      onbeforeinput: waiting,
      oninput: typing,
      onclick: moving,
      onkeyup: moving,
      onscroll: ({ target }) => paintMargin(target),
      drawn: (area) => follow(area, draft),
    }),
  );
}
