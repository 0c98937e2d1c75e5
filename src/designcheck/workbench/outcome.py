"""What the engine found, in the reader's language and units."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from designcheck.base.diagnostics import printable
from designcheck.checks.model import Assessment, Check, Run, is_reported
from designcheck.checks.wording import sentences
from designcheck.notes.content.machine import describe_machine
from designcheck.notes.content.naming import check_label
from designcheck.notes.content.vocabulary import Vocabulary, case_label
from designcheck.notes.figures.plots import plots
from designcheck.notes.figures.sketch import Figure, sketches
from designcheck.quantities.printing import Amount, Style


def summary(assessment: Assessment, style: Style) -> dict[str, Any]:
    component, check = assessment.component, assessment.governing
    return {
        "id": printable(component.id),
        "name": printable(component.name),
        "title": style.say(component.pack.title) if component.pack else printable(component.type),
        "verdict": assessment.verdict,
        "governing": _check(check, style) if check and assessment.verdict != "error" else None,
    }


def outcome(assessment: Assessment, run: Run, style: Style) -> dict[str, Any]:
    case, pack, words = assessment.governing_case, assessment.component.pack, Vocabulary.of(assessment, style)
    if assessment.verdict == "error" or not (case and pack):
        return summary(assessment, style)
    exceeded = (each for each in assessment.checks if each.status != "pass")
    lacking = assessment.unchecked.items()
    return summary(assessment, style) | {
        "checks": [_check(each, style) for each in assessment.checks if is_reported(each)],
        "findings": [(each.status, " ".join(map(words.say, sentences(each, run.today)))) for each in exceeded],
        "unchecked": [(style.say(pack.rules[rule].label), _needs(needs, words)) for rule, needs in lacking],
        "results": [
            (style.say(pack.record.steps[name].label), name, style.amount(Amount(value, pack.results[name])))
            for name, value in case.results.items()
        ],
        "case": case_label(case.case, style),
        "sketches": figures(sketches(case.nominal.alone(), style)),
        "plots": figures(plots(assessment.worked_point.alone(), style)),
    }


def _needs(needs: tuple[str, ...], words: Vocabulary) -> list[list[tuple[str, str]]]:
    """Of each, the fields that would do, with their labels."""
    return [[(each, words.label(each) or each) for each in need.split(" or ")] for need in needs]


def _check(check: Check, style: Style) -> dict[str, Any]:
    demand, limit = (Amount(each, check.criterion.kind) for each in (check.demand, check.limit))
    digits = style.digits_apart(demand, limit)
    where = [style.say("load case {name}", name=case_label(check.case, style))] * bool(check.case.name)
    return {
        "label": check_label(check, style),
        "where": ", ".join(where + [style.say("worst of the tolerances")] * bool(check.corner)),
        "demand": style.amount(demand, digits),
        "limit": f"{'≥' if check.criterion.is_minimum else '≤'}\xa0{style.amount(limit, digits)}",
        "utilisation": style.utilisation(check.utilisation),
        "share": min(check.utilisation, 1e9),
        "status": check.status,
    }


def figures(drawn: Iterable[Figure]) -> list[tuple[str, str]]:
    return [(caption, str(svg)) for caption, svg in drawn]


def load_paths(run: Run, style: Style) -> list[tuple[str, str]]:
    sound = [each for each in run.assessments if each.component.pack and each.component.cases]
    if not any(each.component.rests_on for each in sound):
        return []
    numbers = {(each.component.place.file, each.component.id): at for at, each in enumerate(run.assessments, 1)}
    return figures(describe_machine(replace(run, assessments=sound), [], numbers, style).diagrams)
