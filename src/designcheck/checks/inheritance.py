"""What a component's verdict takes from the components that it rests on."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from designcheck.base.diagnostics import Diagnostic
from designcheck.checks.model import Assessment, Verdict, worst
from designcheck.checks.settling import RESTS_ON
from designcheck.documents.nodes import place_of
from designcheck.quantities.printing import Phrase
from designcheck.specs.model import Component


class _Own(NamedTuple):
    verdict: Verdict
    warns: bool


def upstream(component: Component) -> Iterator[tuple[Component, ...]]:
    """The shortest chain from it to each component that it rests on."""
    chains: list[tuple[Component, ...]] = [(component,)]
    seen = {component}
    for chain in chains:
        for each in chain[-1].rests_on:
            if each not in seen:
                seen.add(each)
                chains.append((*chain, each))
                yield chains[-1]


def inherit(assessments: Sequence[Assessment]) -> None:
    troubled = {each.component: _Own(each.verdict, each.warns) for each in assessments if each.verdict != "pass"}
    for assessment in assessments if troubled else ():
        if not assessment.component.rests_on or not assessment.component.cases:
            continue
        said = list(_inherited(assessment.component, troubled))
        if any(each.severity == "error" for each in said):
            # Where the other has no result, this one was refused for a value that is not finite.
            cases = assessment.component.cases
            links = {place_of(node) for case in cases for node in case.inputs.expressions.values()}
            kept = (each for each in assessment.diagnostics if each.severity != "error" or each.place not in links)
            assessment.diagnostics = [*kept, next(each for each in reversed(said) if each.severity == "error")]
            assessment.verdict, assessment.cases, assessment.checks, assessment.governing = "error", [], [], None
            continue
        assessment.diagnostics = [*assessment.diagnostics, *said]
        if any(each.severity == "warning" for each in said):
            assessment.verdict, assessment.warns = worst([assessment.verdict, "warn"]), True


def inherited_warnings(component: Component, others: Sequence[Assessment]) -> list[Diagnostic]:
    """For a study, in which those others stay as they are."""
    troubled = {each.component: _Own(each.verdict, each.warns) for each in others if each.warns}
    return [each for each in _inherited(component, troubled) if each.severity == "warning"]


def _inherited(component: Component, troubled: Mapping[Component, _Own]) -> Iterator[Diagnostic]:
    warned: set[Component] = set()
    for chain in upstream(component):
        if (own := troubled.get(chain[-1])) is None:
            continue
        values = {"other": chain[-1].id, "chain": " → ".join(each.id for each in chain)}
        if own.verdict == "error":
            message = Phrase("{id} rests on {other}, which has an error: {chain}", values, id=component.id)
            yield Diagnostic("error", component.place, message, RESTS_ON)
        elif own.warns and warned.isdisjoint(chain):
            warned.add(chain[-1])
            text = "It rests on {other}, which has a warning: {chain}."
            yield Diagnostic("warning", component.place, Phrase(text, values), RESTS_ON)
        elif own.verdict == "fail":
            text = "It rests on {other}, which fails and may have to change: {chain}."
            yield Diagnostic("info", component.place, Phrase(text, values), RESTS_ON)
