"""The names of a pack's fields, results, rules and options are English. Other languages say their labels instead."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from designcheck.base.sentences import Sentence, Term
from designcheck.checks.model import Assessment
from designcheck.documents.nodes import Text
from designcheck.quantities.printing import Style, Utilisation
from designcheck.registry.model import ENGINE_RULES, Field, Pack, Record, Step
from designcheck.specs.components import BASE_CASE
from designcheck.specs.model import LoadCase

# The placeholders of the engine's phrases that hold names. Any other holds a user's own words.
_FIELDS = ("field", "fields", "needs", "given", "missing", "names", "list", "item")
_RULES = ("rule", "rules")
_OPTIONS = ("given", "listed")
_PATH = r"[a-z][a-z0-9_]*(?:\[\d+\])?(?:\.[a-z][a-z0-9_]*(?:\[\d+\])?)*"
# In a pack's sentence: `field: option`, or a name that a dot, an underscore or brackets tell from a word.
_QUOTED = re.compile(
    rf"\{{[^}}]*\}}|(?:«\s)?\b(?P<choice>{_PATH}): (?P<option>\w+)(?:\s»)?"
    rf"|(?<=\()(?P<alone>{_PATH})(?=\))|\b(?=\w+[_.]\w)(?P<path>{_PATH})\b"
)
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)(?!\d{3}\b)")  # that of 1.200 may part thousands
_FLAGS = {"true": "yes", "false": "no"}
_SIDES = {"min": "at least", "least": "at least", "max": "at most", "most": "at most"}


def case_label(case: LoadCase | str, style: Style) -> str:
    """`base` is the engine's word, unless a spec has given a load case that name."""
    name = case if isinstance(case, str) else case.name
    is_ours = name.rstrip("'") == BASE_CASE and (isinstance(case, str) or not isinstance(case.node, Text))
    return style.say(BASE_CASE) + name.removeprefix(BASE_CASE) if is_ours else name


class Vocabulary:
    """A name that none of the packs has is the user's, and stays."""

    def __init__(self, packs: Iterable[Pack | None], style: Style, assessment: Assessment | None = None) -> None:
        self.packs = [pack for pack in dict.fromkeys(packs) if pack]
        self.style = style
        self._cases = assessment.cases if assessment else []

    @classmethod
    def of(cls, assessment: Assessment, style: Style) -> "Vocabulary":
        return cls([assessment.component.pack], style, assessment)

    def say(self, text: str) -> str:
        """As `Style.say`."""
        if not self.style.names_by_label or isinstance(text, Term):
            return self.style.say(text)
        template, values = (text.template, text.values) if isinstance(text, Sentence) else (text, {})
        if template in self.style.phrases:
            template = _QUOTED.sub(self._unquoted, self.style.phrases[template])
        subject = str(values.get("field", ""))
        return self.style.fill(template, {key: self._value(key, each, subject) for key, each in values.items()})

    def fields(self, listed: str) -> str:
        """Of `a, b or c`."""
        return ", ".join(
            f" {self.style.say('or')} ".join(map(self.field, each.split(" or "))) for each in listed.split(", ")
        )

    def field(self, path: str) -> str:
        return self._cited(self.label(path)) or path

    def rule(self, name: str) -> str:
        return self._cited(self.rule_label(name)) or name

    def label(self, path: str) -> str:
        """Of a field, a result or a limit, after those of what holds it. Empty if there is none."""
        say = self.style.say
        head, _, rest = path.partition(".")
        if head == "limits" and rest:
            result, _, side = rest.partition(".")
            label = self.label(result)
            return label and (
                f"{label}, {say(_SIDES[side])}" if side in _SIDES else say("{label} (limit)", label=label)
            )
        if head == "load_cases" and "." in rest:
            case, _, inner = rest.partition(".")
            return (label := self.label(inner)) and f"{label}, {say('load case {name}', name=case)}"
        if head == "defaults" or head.startswith("load_cases["):
            return self.label(rest)
        found = list(self._along(path))
        return ", ".join(label for _, label in found) if len(found) == path.count(".") + 1 else ""

    def rule_label(self, name: str) -> str:
        if name.startswith("limit."):
            return self.label(f"limits.{name.removeprefix('limit.')}")
        labels = (pack.rules[name].label for pack in self.packs if name in pack.rules)
        return self.style.say(next(labels, ENGINE_RULES.get(name, "")))

    def _cited(self, label: str) -> str:
        return self.style.say("“{label}”", label=label) if label and self.style.names_by_label else ""

    def _along(self, path: str) -> Iterator[tuple[Field | Step | None, str]]:
        say, records, walked = self.style.say, [pack.record for pack in self.packs], ""
        for segment in path.split("."):
            name, _, index = segment.rstrip("]").partition("[")
            entry = self._entry(walked + name, name, records)
            if entry is None:
                yield from [(None, say("Catalogue part"))] if name == "part" else ()
                return
            label = say(entry.label) + (f" {int(index) + 1}" if index.isdigit() else "")
            is_diameter = isinstance(entry, Field) and name == entry.as_diameter
            yield entry, say("{label}, as a diameter", label=label) if is_diameter else label
            records, walked = list(entry.records.values()) if isinstance(entry, Field) else [], f"{walked}{segment}."

    def _entry(self, path: str, name: str, records: list[Record]) -> Field | Step | None:
        """A field's label may depend on the kind of its item, so the item itself is asked first."""
        for result in self._cases:
            with suppress(LookupError):
                return result.nominal.calculation.binder.locate(path)[0]
        found = (each.keys.get(name) or each.fields.get(name) or each.steps.get(name) for each in records)
        return next((entry for entry in found if entry and entry.label), None)

    def _depends_on_its_item(self, path: str) -> bool:
        """A refused component has no item to ask whether its value is a force or a moment."""
        holder, _, name = path.rpartition(".")
        entry = [None, *(entry for entry, _ in self._along(holder))][-1]
        records = entry.records.values() if isinstance(entry, Field) and not self._cases else ()
        return len({each.keys[name].label for each in records if name in each.keys}) > 1

    def _option(self, path: str, option: str) -> str:
        entry = [None, *(entry for entry, _ in self._along(path))][-1]
        if not (isinstance(entry, Field) and entry.options):
            return ""
        return self.style.say(entry.options.get(entry.synonyms.get(option, option)) or _FLAGS.get(option, ""))

    def _value(self, key: str, value: object, subject: str) -> object:
        if isinstance(value, Sentence):
            return self.say(value)
        if isinstance(value, float) and not isinstance(value, Utilisation):
            return self.style.localised(str(value))
        if not isinstance(value, str):
            return value
        if key == "input":
            return value if self._depends_on_its_item(value) else self.field(value)
        if key == "figure":
            return _DECIMAL_POINT.sub(self.style.decimal_sign, value)
        if key in _OPTIONS and subject:
            return self._option(subject, value) or value
        if key in _RULES:
            return ", ".join(map(self.rule, value.split(", ")))
        if key == "case":
            return ", ".join(case_label(each, self.style) for each in value.split(", "))
        return self.fields(value) if key in _FIELDS else value

    def _unquoted(self, found: re.Match[str]) -> str:
        if found["choice"] and (option := self._option(found["choice"], found["option"])):
            return self._cited(self.style.say("{choice}: {option}", choice=self.label(found["choice"]), option=option))
        if path := found["alone"] or found["path"]:
            return self._cited(self.label(path) or self._inner_label(path)) or path
        return found[0]

    def _inner_label(self, name: str) -> str:
        """A sentence may name a field of a material or of an item without its holder."""
        records = (record for pack in self.packs for record in pack.record.with_inner())
        return self.style.say(next((each.keys[name].label for each in records if name in each.keys), ""))


def source_label(name: str, owner: Pack | None, style: Style) -> str:
    """Of ID.FIELD, another component's value. A parameter has no owner."""
    if not (owner and style.names_by_label):
        return name
    words, cuts = Vocabulary([owner], style), (at for at, letter in enumerate(name) if letter == ".")
    return next((f"{label} ({name[:at]})" for at in cuts if (label := words.label(name[at + 1 :]))), name)
