"""What a worker does for each request."""

from typing import Any

from designcheck.base.diagnostics import InputError, UsageError
from designcheck.notes.content.vocabulary import Vocabulary
from designcheck.workbench import folder, gallery, ranges, viewing
from designcheck.workbench.drafts import Draft, style_of
from designcheck.workbench.site import Site


def answer(site: Site, task: str, asked: dict[str, Any]) -> dict[str, Any]:
    try:
        return _answer(site, task, asked)
    except InputError as error:
        words = Vocabulary([], style_of(asked))
        raise UsageError("\n".join(f"{each.place}: {words.say(each.message)}" for each in error.diagnostics)) from None
    except UsageError as error:
        raise UsageError(style_of(asked).say(str(error))) from None


def _answer(site: Site, task: str, asked: dict[str, Any]) -> dict[str, Any]:
    if of_site := {"folder": folder.survey, "gallery": gallery.gallery, "start": gallery.start}.get(task):
        return of_site(site, asked)
    draft = Draft(site, asked["file"], asked["text"], asked["through"]) if "file" in asked else None
    if task in ("note", "chapter"):
        from designcheck.workbench import notes

        return notes.chapter(draft, asked) if draft and task == "chapter" else notes.download(site, draft, asked)
    assert draft
    if task == "range":
        return ranges.value_range(draft, asked)
    return viewing.view(draft, asked, may_narrow=task == "view")
