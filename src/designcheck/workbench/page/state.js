// What the page holds, the reader's preferences, and the way to the server.

const kept = (name, usual) => localStorage.getItem(name) ?? usual;

export const state = {
  language: kept("language", navigator.language.startsWith("fr") ? "fr" : "en"),
  units: kept("units", "si"),
  theme: kept("theme", "auto"),
  site: { name: "", only: "", phrases: {} },
  screen: "",
  draft: null,
  notice: null,
  question: null,
  job: null,
  isOffline: false,
};

let drawing = () => {};
export const drawWith = (draw) => (drawing = draw);
export const redraw = () => drawing();

export function t(phrase, values = {}) {
  const said = Object.hasOwn(state.site.phrases, phrase) ? state.site.phrases[phrase] : phrase;
  return said.replace(/\{(\w+)\}/g, (whole, name) => values[name] ?? whole);
}

export async function ask(task, request = {}, signal = null) {
  const body = JSON.stringify({ language: state.language, units: state.units, ...request });
  let response;
  try {
    response = await fetch(new URL(`api/${task}`, import.meta.url), { method: "POST", body, signal });
  } catch (error) {
    state.isOffline ||= !signal?.aborted;
    throw signal?.aborted ? error : new Error(t("The workbench does not answer."));
  }
  const isJson = response.headers.get("content-type")?.includes("json");
  const answer = isJson ? await response.json() : { error: await response.text() };
  state.isOffline = response.status === 403 && !isJson; // another workbench has taken the port
  if (!response.ok) throw Object.assign(new Error(t(answer.error)), answer);
  return answer;
}

export function tell(text, level = "info") {
  const notice = (state.notice = { text, level });
  if (level === "info") setTimeout(() => state.notice === notice && ((state.notice = null), redraw()), 8000);
  redraw();
}

export function complain(error) {
  if (error.name !== "AbortError") tell(error.message, "error");
}

// Resolves to the number of the answer. Escape gives the last.
export function question(text, ...answers) {
  return new Promise((resolve) => {
    const answer = (number) => ((state.question = null), redraw(), resolve(number));
    state.question = { text, answers, answer };
    redraw();
  });
}

// Work that may take long, and that can be cancelled. A new one takes the place of the last.
export async function job(label, task, request) {
  state.job?.stop.abort();
  const own = (state.job = { label, stop: new AbortController() });
  redraw();
  try {
    return await ask(task, request, own.stop.signal);
  } finally {
    if (state.job === own) state.job = null;
    redraw();
  }
}
