// What several screens show alike. A verdict has a sign and a word as well as a colour.

import { h } from "./dom.js";
import { complain, job, redraw, t, tell } from "./state.js";

const SIGNS = { pass: "✓", warn: "!", waived: "≈", fail: "✕", error: "?", info: "i" };
export const RANKS = ["pass", "warn", "waived", "fail", "error"];

export function verdictWord(verdict) {
  return {
    pass: t("Pass"),
    warn: t("Warning"),
    waived: t("Waived"),
    fail: t("Fail"),
    error: t("Error"),
    info: t("Remark"),
  }[verdict];
}

export const badge = (verdict) =>
  h("span.badge", { class: verdict }, h("span", { "aria-hidden": "true" }, SIGNS[verdict]), verdictWord(verdict));

// The mark stands at a utilisation of 1.
export function bar(check) {
  const width = `width: ${(Math.min(Math.max(check.share, 0), 1.25) * 80).toFixed(1)}%`;
  const drawn = h("span.bar", { class: check.status, "aria-hidden": "true" }, h("span", { style: width }));
  return h("span.use", {}, drawn, h("span", {}, check.utilisation));
}

export const figures = (kind, drawn) =>
  drawn?.length > 0 &&
  h(
    "div.figures",
    { class: kind },
    drawn.map(([caption, markup]) =>
      h("figure", {}, h("div.drawing", { markup }), caption && h("figcaption", {}, caption)),
    ),
  );

export const loadPaths = (drawn) => drawn?.length > 0 && [h("h2", {}, t("Load path")), figures("paths", drawn)];

export async function download(format, name, request) {
  try {
    const note = await job(t("Writing the note…"), "note", { ...request, format });
    const bytes = Uint8Array.from(atob(note.content), (letter) => letter.charCodeAt(0));
    const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: `${name}.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
    if (note.warnings.length) tell(note.warnings.join("\n"), "warn");
  } catch (error) {
    complain(error);
  }
}

export const downloadButtons = (start) => [
  h("button.primary", { id: "pdf", onclick: () => start("pdf"), "aria-label": t("Download the note as PDF") }, "↓ PDF"),
  h("button", { id: "docx", onclick: () => start("docx"), "aria-label": t("Download the note for Word") }, "↓ Word"),
];

export function searchBox(value, change) {
  const oninput = (event) => (change(event.target.value), redraw());
  return h("input", {
    id: "search",
    type: "search",
    "aria-label": t("Search"),
    placeholder: t("Search"),
    value,
    oninput,
  });
}
