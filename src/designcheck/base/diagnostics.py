"""Located messages about the input."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

from designcheck.base.sentences import Sentence, joined

Severity = Literal["error", "warning", "info"]

_UNPRINTABLE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]"
)


class Place(NamedTuple):
    """Lines and columns count from 1. In a table they are the row and column, and `cell` names both."""

    file: str
    line: int = 1
    column: int = 1
    cell: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


class Diagnostic(NamedTuple):
    severity: Severity
    place: Place
    message: str
    code: str = "input"

    @property
    def text(self) -> str:
        return f"{self.place.cell}: {self.message}" if self.place.cell else self.message

    def __str__(self) -> str:
        return printable(f"{self.place}: {self.severity}: {self.text}")


class Error(ValueError):
    """A call that has no answer."""


class InputError(Error):
    """Input that cannot be used, with every fault found in it."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__("\n".join(map(str, diagnostics)))
        self.diagnostics = diagnostics


class UsageError(Error):
    """A call that cannot be carried out, for a reason that no line of a file holds."""


def refusal(place: Place, message: str) -> InputError:
    return InputError(Diagnostic("error", place, message))


def printable(text: str) -> str:
    """One line with no character that a terminal, XML or a CI log would act on."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)


def quoted(text: str) -> str:
    return Sentence("'{typed}'", typed=text if len(text) <= 60 else f"{text[:57]}...")


def character_name(character: str) -> str:
    name = "TAB" if character == "\t" else unicodedata.name(character, "") or Sentence("control character")
    return Sentence("U+{code} {name}", code=f"{ord(character):04X}", name=name)


def invisible_character(text: str) -> str | None:
    """A sentence naming the first character that cannot be told from a space or from nothing."""
    for character in text:
        if character != " " and unicodedata.category(character) in ("Cf", "Cc", "Zs", "Zl", "Zp"):
            name = character_name(character)
            return Sentence("it holds an invisible character, {name}: delete or retype it", name=name)
    return None


def suggestion(word: str, known: Iterable[str]) -> str:
    """What to write in place of an unknown word."""
    if hidden := invisible_character(word):
        return hidden
    names = {name.lower(): name for name in known}
    if close := difflib.get_close_matches(word[:80].lower(), names, n=1, cutoff=0.7):
        return did_you_mean(Sentence("'{typed}'", typed=names[close[0]]))
    return Sentence("expected {words}", words=listing(names.values())) if names else Sentence("none is defined")


def did_you_mean(guess: str) -> str:
    return Sentence("did you mean {guess}?", guess=guess)


def listing(words: Iterable[str], joint: str = "or") -> str:
    *first, last = words
    return Sentence(f"{{first}} {joint} {{last}}", first=joined(", ", first), last=last) if first else last
