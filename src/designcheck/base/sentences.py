"""English messages that remember how they were put together, so that another language can say them again."""

import re
from collections.abc import Iterable, Mapping
from typing import Self

PLACEHOLDER = re.compile(r"\{([\w.]+)(:up)?\}")


class Sentence(str):
    """`{name}` stands for a value. A plain string among the values is the user's, and is not translated."""

    template: str
    values: Mapping[str, object]

    def __new__(cls, template: str, values: Mapping[str, object] | None = None, /, **named: object) -> Self:
        values = {**(values or {}), **{key: _unmarked(each) for key, each in named.items()}} if named else values or {}
        sentence = super().__new__(cls, cls.in_english(template, values) if values else template)
        sentence.template, sentence.values = template, values
        return sentence

    @staticmethod
    def in_english(template: str, values: Mapping[str, object]) -> str:
        return PLACEHOLDER.sub(lambda found: str(values.get(found[1], found[0])), template)


class Term(Sentence):
    """A word that English prints as it is. Another language says the first of its labels that it has."""

    labels: tuple[str, ...]
    is_cited: bool

    def __new__(cls, english: str, *labels: str, is_cited: bool = False) -> Self:
        term = super().__new__(cls, str(english))
        term.labels, term.is_cited = tuple(map(str, labels)), is_cited
        return term


def _unmarked(value: object) -> object:
    """A message outlives its document, and may be pickled."""
    return str(value) if isinstance(value, str) and not isinstance(value, Sentence) else value


def lowered(label: str) -> Term:
    """A label inside a sentence."""
    return Term(label.lower(), label)


def joined(joint: str, parts: Iterable[str]) -> Sentence:
    values = {str(number): part for number, part in enumerate(parts)}
    return Sentence("{joint}".join(f"{{{key}}}" for key in values), joint=Sentence(joint), **values)


def clauses(*parts: str) -> Sentence:
    """Those that are not empty, between semicolons."""
    return joined("; ", filter(None, parts))


def about(path: str, text: str) -> Sentence:
    return Sentence("{input}: {text}", input=path, text=text) if path else Sentence("{text}", text=text)


def reason_of(error: Exception) -> str:
    """`str(error)` would be plain English."""
    return error.args[0] if error.args and isinstance(error.args[0], Sentence) else str(error)
