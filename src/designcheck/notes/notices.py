"""What the first page must say of a component."""

import datetime
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from designcheck.checks.findings import sentences
from designcheck.checks.model import Assessment
from designcheck.notes.inputs import InputRow
from designcheck.quantities.printing import Style, Utilisation
from designcheck.specs.model import Waiver


class Notice(NamedTuple):
    status: str
    text: str


def notices(assessment: Assessment, inputs: Iterable[InputRow], today: datetime.date, style: Style) -> Iterator[Notice]:
    for check in assessment.checks:
        if check.status != "pass":
            terms = [_terms(check.waiver, style)] if check.waiver else []
            yield Notice(check.status, " ".join([*map(style.say, sentences(check, today)), *terms]))
    for diagnostic in dict.fromkeys(assessment.diagnostics):
        yield Notice("warn" if diagnostic.severity == "warning" else "info", style.say(diagnostic.message))
    if labels := ", ".join(dict.fromkeys(row.label for row in inputs if row.is_flagged)):
        text = "A typical or nominal figure from the library, not a guaranteed minimum: {labels}."
        yield Notice("info", style.say(text, labels=labels))


def _terms(waiver: Waiver, style: Style) -> str:
    terms = [style.say("up to a utilisation of {most}", most=Utilisation(waiver.up_to))] if waiver.up_to else []
    terms += [style.say("until {date}", date=waiver.expires)] if waiver.expires else []
    terms = terms or [style.say("no limit and no expiry")]
    terms += [style.say("approved by {name}", name=waiver.approved_by)] if waiver.approved_by else []
    return style.say("(Waiver: {terms}.)", terms=", ".join(terms))
