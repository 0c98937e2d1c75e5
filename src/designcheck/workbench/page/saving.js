// Between the draft and its file. A file that someone else has changed is never written over.

import { h } from "./dom.js";
import { ask, complain, question, redraw, state, t, tell } from "./state.js";

let saves = 0; // begun or ended, so that a look at the disk can tell that it is out of date
let stamp;

export async function save(draft, asUtf8 = false) {
  await draft.working;
  if (draft.isReadOnly) return true;
  const { file, text, version } = draft;
  saves += 1;
  try {
    const answer = await ask("save", { file, text, version, as_utf8: asUtf8 });
    Object.assign(draft, { version: answer.version, saved: text, conflict: null });
    tell(t("Saved {file}.", { file }));
    return true;
  } catch (error) {
    if (error.is_conflict)
      await catchUp(draft).then(() => tell(t("Not saved: the file has changed on disk."), "warn"), complain);
    else if (!error.needs_utf8) complain(error);
    else if (
      (await question(
        t("The file's encoding cannot hold all of these characters."),
        t("Save as UTF-8"),
        t("Cancel"),
      )) === 0
    ) {
      return await save(draft, true);
    }
    return false;
  } finally {
    saves += 1;
    redraw();
  }
}

export async function mayLeave(draft) {
  await draft?.working;
  if (!draft?.isDirty) return true;
  const text = t("{file} has changes that are not saved.", { file: draft.file });
  const answer = await question(text, t("Save"), t("Discard the changes"), t("Stay"));
  return answer === 0 ? save(draft) : answer === 1;
}

export async function rename(draft, typed) {
  const file = /\.ya?ml$/i.test(typed.trim()) ? typed.trim() : `${typed.trim()}.yaml`;
  if (file === draft.file) return;
  const there = await ask("open", { file });
  if (there.version) throw new Error(t("{file} exists already.", { file }));
  draft.file = file;
  history.replaceState(null, "", addressOf(file, draft.chosen));
  draft.refresh();
}

export const addressOf = (file, chosen = 0) => `#${new URLSearchParams({ file, chosen })}`;

// Returns whether any other file has changed.
export async function lookAtDisk(draft) {
  const before = saves;
  const found = await ask("poll", draft ? { file: draft.file } : {});
  const isOwn = saves !== before || saves % 2 || draft !== state.draft;
  if (draft && !isOwn && found.version !== (draft.conflict ?? draft).version) await catchUp(draft);
  const hasChanged = stamp !== undefined && stamp !== found.stamp;
  stamp = found.stamp;
  return hasChanged;
}

async function catchUp(draft) {
  const theirs = await ask("open", { file: draft.file });
  await draft.working;
  if (theirs.version === draft.version) draft.conflict = null;
  else if (!theirs.version && !draft.isReadOnly) {
    Object.assign(draft, { version: "", saved: null, conflict: null });
    tell(t("{file} is gone from the disk. Saving writes it again.", { file: draft.file }), "warn");
  } else if (!draft.isDirty || draft.text === theirs.text) {
    adopt(draft, theirs, theirs.text);
    tell(t("{file} changed on disk, and was reloaded.", { file: draft.file }));
  } else {
    draft.conflict = { ...theirs, ...(await merging(draft, theirs)) };
  }
  redraw();
}

async function merging(draft, theirs) {
  const { text, changes } = await ask("merge", { base: draft.saved ?? "", mine: draft.text, theirs: theirs.text });
  return { canMerge: text !== null, merged: text, changes };
}

async function adopt(draft, theirs, text, mayUndo = false) {
  Object.assign(draft, { version: theirs.version, saved: theirs.text, conflict: null });
  // Typing must not go on in the same field of another component, load or case.
  const field = document.activeElement.closest(".form") && document.activeElement;
  field?.blur();
  const following = draft.follow(text);
  if (!mayUndo) Object.assign(draft, { past: [], future: [] }); // or Undo would take back another's change
  if ((await following) && document.activeElement === document.body) field?.focus();
  if (state.draft === draft) history.replaceState(null, "", addressOf(draft.file, draft.chosen));
}

async function keepBoth(draft) {
  await draft.working;
  const theirs = Object.assign(draft.conflict, await merging(draft, draft.conflict));
  if (theirs.canMerge) adopt(draft, theirs, theirs.merged);
  redraw();
}

async function saveCopy(draft) {
  await draft.working;
  for (let number = 1; ; number += 1) {
    const file = draft.file.replace(/(\.[^./]+)$/, `-${t("copy")}${number > 1 ? `-${number}` : ""}$1`);
    if ((await ask("open", { file })).version) continue;
    Object.assign(draft, { file, version: "", saved: null, conflict: null });
    history.replaceState(null, "", addressOf(file, draft.chosen));
    draft.refresh();
    return save(draft);
  }
}

export function conflictBanner(draft) {
  const theirs = draft.conflict;
  const button = (label, act) => h("button", { onclick: () => act(draft).catch(complain) }, label);
  return (
    theirs &&
    h(
      "section.banner.warn",
      { id: "conflict", role: "alert" },
      h(
        "p",
        {},
        h("b", {}, t("{file} changed on disk while you were editing it.", { file: draft.file })),
        " ",
        t("Nothing has been overwritten. On disk:"),
      ),
      h("pre", { tabindex: 0 }, theirs.changes.join("\n")),
      h(
        "p.buttons",
        {},
        theirs.canMerge && button(t("Keep both changes"), keepBoth),
        button(t("Take the file's (Undo brings mine back)"), () => adopt(draft, theirs, theirs.text, true)),
        !state.site.only && button(t("Save mine as a copy"), saveCopy),
      ),
    )
  );
}
