// The open file. Its text is the only truth: the form sends edits to it, and is drawn from what the engine reads in it.

import { ask, complain, redraw, state, tell } from "./state.js";

const UNDO_STEPS = 200;
const PATIENCE = 800; // ms, after which a check of an older text is given up
const LULL = 300; // ms without an edit, after which a narrowed file is checked whole
export const keyOf = (path) => JSON.stringify(path);

export function* controlsIn(controls) {
  for (const control of controls ?? []) {
    yield control;
    yield* controlsIn(control.children);
  }
}

export class Draft {
  past = [];
  future = [];
  view = null;
  typed = new Map(); // what fields hold that the view does not know yet
  revealed = new Set();
  idle = new Set(); // fields that nothing used when there last was a verdict
  queue = [];
  working = Promise.resolve();
  spell = null; // of typing in one place, which is one step to undo
  revision = 0;
  viewed = -1;

  constructor(file, { text, version }, chosen = 0) {
    Object.assign(this, { file, text, version, chosen, saved: text });
  }

  get isReadOnly() {
    return this.text === null;
  }

  get isDirty() {
    return this.text !== this.saved || this.queue.length > 0 || Boolean(this.isNaming);
  }

  get isStale() {
    return this.viewed !== this.revision || this.queue.length > 0;
  }

  // What is shown of the other components may be out of date.
  get isPartial() {
    return this.isStale || !this.view.verdict;
  }

  get request() {
    return { file: this.file, text: this.text, chosen: this.chosen };
  }

  control(key) {
    return [...controlsIn(this.view?.forms)].find((each) => keyOf(each.path) === key);
  }

  remember() {
    this.past.push({ text: this.text, chosen: this.chosen });
    this.past.splice(0, this.past.length - UNDO_STEPS);
    this.future = [];
  }

  // From anywhere but the form.
  replace(text, spell = null) {
    if (text !== this.text && (spell === null || this.spell?.key !== spell)) this.remember();
    this.spell = spell && { key: spell };
    this.text = text;
    this.forget();
    return this.refresh();
  }

  // With a text in which the chosen component may stand elsewhere. Resolves to whether the field is still the same one.
  async follow(text) {
    const layout = () => {
      const groups = [...controlsIn(this.view?.forms)].filter((each) => each.form === "group");
      return keyOf([this.view?.outcome?.id, this.control(this.field)?.text, groups.map((each) => each.label)]);
    };
    const before = layout();
    this.id = this.view?.outcome?.id;
    await this.replace(text);
    return layout() === before;
  }

  forget() {
    this.typed.clear();
    this.range = null;
  }

  async travel(from, to) {
    await this.working;
    if (!this[from].length) return;
    this[to].push({ text: this.text, chosen: this.chosen });
    Object.assign(this, this[from].pop(), { spell: null });
    this.forget();
    this.refresh();
  }

  async choose(chosen) {
    await this.working;
    Object.assign(this, { chosen, spell: null });
    this.revealed.clear();
    this.idle.clear();
    this.forget();
    return this.refresh();
  }

  // Each key press is made on the text as it was before the first, so a field that is emptied and filled keeps its line.
  type(key, value, keepsRange = false) {
    this.typed.set(key, value);
    this.revealed.add(key);
    if (!keepsRange) this.range = null;
    const last = this.queue.at(-1);
    if (last?.key === key && !last.isBegun) last.value = value;
    else this.enqueue({ key, value });
    redraw();
  }

  leaveField() {
    this.isNaming = false;
    this.enqueue({ isLeaving: true });
  }

  // Resolves to whether it was done.
  async act(edits) {
    if (this.queue.some((each) => each.edits) || this.isReshaping) return false; // its paths may be stale
    this.range = null;
    const intent = { edits };
    await this.enqueue(intent);
    return !intent.hasFailed;
  }

  enqueue(intent) {
    if (!intent.isLeaving) this.queue.push(intent);
    this.working = this.working.then(async () => {
      try {
        await (intent.isLeaving ? this.endSpell() : this.carryOut(intent));
      } catch (error) {
        intent.hasFailed = true;
        this.typed.delete(intent.key);
        complain(error);
      }
      this.queue = this.queue.filter((each) => each !== intent);
      this.settle();
    });
    return this.working;
  }

  endSpell() {
    this.spell = null;
  }

  async carryOut(intent) {
    if (intent.edits || this.spell?.key !== intent.key) {
      if (!intent.edits) await this.viewing; // for the field's edits, as they are in today's text
      this.spell = { key: intent.key, text: this.text, control: this.control(intent.key), isNew: true };
    }
    intent.isBegun = true;
    const spell = this.spell;
    const edits = intent.edits ?? editsOf(spell.control, intent.value);
    const { text } = await ask("edit", { ...this.request, text: spell.text, edits });
    if (text === this.text) return;
    if (spell.isNew) this.remember();
    if (spell.control?.caution && intent.value) tell(spell.control.caution, "warn");
    spell.isNew = false;
    this.text = text;
    const viewing = this.refresh();
    if (intent.edits) {
      this.isReshaping = true;
      viewing.then(() => (this.isReshaping = false));
    }
  }

  settle() {
    for (const key of this.typed.keys()) if (!this.isStale && key !== this.spell?.key) this.typed.delete(key);
    redraw();
  }

  // With a line, the component that stands there is chosen.
  refresh(line = this.line) {
    this.revision += 1;
    this.line = line;
    this.stopWhole?.abort();
    if (this.stop && performance.now() - this.began > PATIENCE) this.stop.abort();
    this.viewing ??= this.look();
    redraw();
    return this.viewing;
  }

  async look() {
    while (this.viewed !== this.revision) {
      const { revision, line, chosen, id } = this;
      [this.stop, this.began] = [new AbortController(), performance.now()];
      try {
        const view = await ask("view", { ...this.request, line, id }, this.stop.signal);
        if (this.chosen === chosen && view.chosen !== chosen) this.revealed.clear();
        if (this.chosen === chosen) this.chosen = view.chosen;
        this.show(view);
      } catch (error) {
        if (error.name === "AbortError") continue;
        this.show({
          ...this.view,
          outcome: null,
          verdict: "error",
          messages: [{ level: "error", text: error.message }],
        });
      }
      this.viewed = revision;
      this.settle();
    }
    this.stop = this.viewing = this.line = this.id = undefined;
    if (!this.view.verdict) this.lookAtWhole();
  }

  show(view) {
    // A narrowed view leaves these as they were, until the whole file is checked.
    for (const name of ["components", "names", "verdict", "scope", "elsewhere", "load_paths"])
      this[name] = view[name] ?? this[name];
    this.view = view;
    // What else would stop CI, though this component passes.
    const isWorse = view.stops_ci && view.outcome && view.verdict !== view.outcome.verdict;
    if (view.verdict) this.rest = isWorse && view.verdict;
    if (view.outcome?.checks) {
      this.idle = new Set([...controlsIn(view.forms)].filter((each) => each.is_idle).map((each) => keyOf(each.path)));
    }
    if (view.outcome?.sketches) this.lastSketches = { chosen: view.chosen, sketches: view.outcome.sketches };
  }

  async lookAtWhole() {
    const { signal } = (this.stopWhole = new AbortController());
    await new Promise((resolve) => setTimeout(resolve, this.components ? LULL : 0));
    try {
      const view = await ask("whole", this.request, signal);
      if (!signal.aborted) this.show(view);
    } catch (error) {
      complain(error);
    }
    if (state.draft === this) redraw();
  }
}

function editsOf(control, typed) {
  const [value, target] = [typed.trim(), control.target ?? control.path];
  if (control.form === "name") return value ? [["rename", target, value]] : [];
  return value ? [...(control.before ?? []), ["set", target, value]] : control.clearing;
}
