"""A draft's note, to read in the page or to download."""

import base64
import re
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from designcheck.base.diagnostics import UsageError
from designcheck.checks.model import Run
from designcheck.notes.content.building import NoteOptions
from designcheck.notes.html.document import NoteWriter
from designcheck.notes.provenance.parts import alone
from designcheck.notes.writing import Destination, write_notes
from designcheck.workbench.drafts import Draft, saved_run, style_of
from designcheck.workbench.site import Site

_SUFFIXES = ("pdf", "docx")


def _options(site: Site, asked: dict[str, Any], suffix: str) -> NoteOptions:
    """A template for Word is of no use to the others, and a folder may hold one for each."""
    template = site.template if site.template and (site.template.is_dir() or suffix == "docx") else None
    language = "fr" if asked.get("language") == "fr" else "en"
    return NoteOptions(language, style_of(asked).units, template=template)


def _sound(run: Run, asked: dict[str, Any]) -> Run:
    if run.verdict == "error":
        raise UsageError(style_of(asked).say("There is no note while the input has errors."))
    return run


def chapter(draft: Draft, asked: dict[str, Any]) -> dict[str, Any]:
    run = _sound(alone(draft.run, draft.assessments[asked["chosen"]]), asked)
    options = replace(_options(draft.site, asked, ""), template=None)
    page = NoteWriter(options, for_screen=False).chapters_of(run)
    styles, body = (re.search(rf"<{tag}[^>]*>(.*?)</{tag}>", page, re.DOTALL) for tag in ("style", "main"))
    assert styles and body
    return {"style": re.sub(r"@font-face.*", "", styles[1]), "html": body[1]}


def download(site: Site, draft: Draft | None, asked: dict[str, Any]) -> dict[str, Any]:
    """Of the saved folder, of the draft, or of its `chosen` component alone."""
    suffix, is_part = _SUFFIXES[_SUFFIXES.index(asked["format"])], bool(draft and asked.get("is_part"))
    run = draft.run if draft else saved_run(site)
    run = _sound(alone(run, draft.assessments[asked["chosen"]]) if draft and is_part else run, asked)
    warnings: list[str] = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"note.{suffix}")
        write_notes(run, Destination(path, False), _options(site, asked, suffix), 1, int, warnings.append, is_part)
        content = base64.b64encode(path.read_bytes()).decode()
    return {"content": content, "warnings": [each.partition(": warning: ")[2] or each for each in warnings]}
