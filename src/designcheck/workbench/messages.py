"""Each of the engine's messages, at the field that caused it."""

import re
from typing import Any

from designcheck.base.diagnostics import Diagnostic, Place, printable
from designcheck.checks.model import Assessment, Run
from designcheck.documents.nodes import place_of
from designcheck.notes.content.vocabulary import Vocabulary
from designcheck.quantities.printing import Style
from designcheck.workbench.controls import Control

LEVELS = {"error": "error", "warning": "warn", "info": "info"}
_SUBJECT = re.compile(r"([\w.\[\]]+)(?: or \w+)?: ")
_SAID_SUBJECT = re.compile(r"[^:]*: ")


def told(diagnostic: Diagnostic, words: Vocabulary) -> dict[str, Any]:
    place, text = diagnostic.place, printable(words.say(diagnostic.message))
    text = f"{place.cell}: {text}" if place.cell else text
    return {"level": LEVELS[diagnostic.severity], "text": text, "file": place.file, "line": place.line}


def placed(forms: list[Control], run: Run, assessment: Assessment | None, style: Style) -> list[dict[str, Any]]:
    """Adds each message to its control. Returns them all, with the path of that control where there is one."""
    words = Vocabulary.of(assessment, style) if assessment else Vocabulary([], style)
    at_place: dict[Place, list[Control]] = {}
    for each in (each for form in forms for each in form.with_inner()):
        if each.node is not None:
            at_place.setdefault(place_of(each.node), []).append(each)
    found = []
    for diagnostic in dict.fromkeys((*run.workspace.diagnostics, *(assessment.diagnostics if assessment else ()))):
        found.append(message := told(diagnostic, words))
        subject = _SUBJECT.match(diagnostic.message)
        if control := _control(at_place.get(diagnostic.place, []), subject[1] if subject else ""):
            text = _SAID_SUBJECT.sub("", message["text"], 1) if subject else message["text"]
            control.messages.append((message["level"], text))
            control.is_shown = True
            message |= {"path": control.path, "text": f"{control.label}{style.say(':')} {text}" if subject else text}
    return found


def _control(there: list[Control], subject: str) -> Control | None:
    """A mapping starts where its first key does, and what it lacks is told at that place."""
    inner = [each for control in there for each in control.with_inner()]
    written = [each for each in there if each.form != "group" and each.form != "name"]
    named = [each for each in inner if subject and each.name == subject]
    named.sort(key=lambda each: (each.node is None and not each.is_shown, len(each.path)))
    return next(iter([each for each in written if each in named] or named or written or there[::-1]), None)
