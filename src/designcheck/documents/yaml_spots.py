"""Where each value of a YAML text stands, as it is written: aliases and merge keys are not resolved."""

import itertools
import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from yaml import events

from designcheck.documents.yaml_reader import Parser, read_yaml

_PROPERTIES = re.compile(r"(?:[&!][^\s,\[\]{}]*(?:\s+#[^\n]*)*\s*)*")  # an anchor, a tag
MERGE = "<<"


class Alias(NamedTuple):
    name: str


Data: TypeAlias = str | Alias | list["Data"] | dict[str, "Data"]


@dataclass(eq=False)
class Spot:
    form: str  # text, alias, list or mapping
    start: int
    body: int  # past its anchor and its tag
    end: int
    text: str = ""
    style: str = ""  # a text's quote or block sign; "flow" for a collection in brackets
    keys: list["Spot"] = field(default_factory=list)
    values: list["Spot"] = field(default_factory=list)
    target: "Spot | None" = None  # of an alias

    def place(self, step: str | int) -> int | None:
        """Among its own values."""
        if self.form == "list":
            return step if isinstance(step, int) and 0 <= step < len(self.values) else None
        return next((at for at, key in enumerate(self.keys) if key.text == step), None)

    @property
    def written(self) -> Data:
        if self.form == "mapping":
            return {key.text: value.written for key, value in zip(self.keys, self.values, strict=True)}
        if self.form == "list":
            return [each.written for each in self.values]
        return Alias(self.text) if self.form == "alias" else self.text

    @property
    def inherited(self) -> dict[str, Data]:
        """What its merge key brings."""
        bases = [] if (at := self.place(MERGE)) is None else self.values[at].meant
        listed = reversed(bases) if isinstance(bases, list) else [bases]
        return {key: value for base in listed if isinstance(base, dict) for key, value in base.items()}

    @property
    def meant(self) -> Data:
        if self.form == "mapping":
            pairs = zip(self.keys, self.values, strict=True)
            return self.inherited | {key.text: value.meant for key, value in pairs if key.text != MERGE}
        if self.form == "list":
            return [each.meant for each in self.values]
        return self.target.meant if self.target else self.text


def spots_of(text: str, name: str) -> list[Spot]:
    """Of the documents that `read_yaml` gives. Raises InputError as that does."""
    read_yaml(text.encode(), name)  # which also bounds the depth and the aliases
    parser = Parser(text)
    try:
        finder, roots = _Finder(text, parser.get_event), []
        while type(event := parser.get_event()) is not events.StreamEndEvent:
            if type(event) is events.DocumentStartEvent:
                roots.append(finder.spot(parser.get_event()))
        return [each for each in roots if each.written != ""]
    finally:
        parser.dispose()


class _Finder:
    def __init__(self, text: str, next_event: Any) -> None:
        self.text, self.next_event = text, next_event
        self.lines = [0, *itertools.accumulate(map(len, text.split("\n")))]  # without their ends
        self.anchors: dict[str, Spot] = {}

    def offset(self, mark: Any) -> int:
        return int(min(self.lines[mark.line] + mark.line + mark.column, len(self.text)))

    def spot(self, event: Any) -> Spot:
        start, end, kind = self.offset(event.start_mark), self.offset(event.end_mark), type(event)
        if kind is events.AliasEvent:
            return Spot("alias", start, start, end, event.anchor, target=self.anchors[event.anchor])
        properties = _PROPERTIES.match(self.text, start) if event.anchor or event.tag else None
        body = properties.end() if properties else start
        if kind is events.ScalarEvent:
            end = start + len(self.text[start:end].rstrip())
            spot = Spot("text", start, min(body, end), end, event.value, event.style or "")
        else:
            form = "mapping" if kind is events.MappingStartEvent else "list"
            spot = Spot(form, start, body, end, style="flow" if event.flow_style else "")
            self.fill(spot)
        if event.anchor:
            self.anchors[event.anchor] = spot
        return spot

    def fill(self, spot: Spot) -> None:
        while not isinstance(event := self.next_event(), events.CollectionEndEvent):
            if spot.form == "mapping":
                spot.keys.append(self.spot(event))
                event = self.next_event()
            value = self.spot(event)
            if spot.keys and value.start == value.end:  # a blank, which the parser may place at what follows
                colon = re.compile(r"[ \t]*:|").match(self.text, spot.keys[-1].end)
                value.start = value.body = value.end = colon.end() if colon else value.end
            spot.values.append(value)
        spot.end = self.offset(event.end_mark) if spot.style else spot.values[-1].end
