"""The values at which a field passes: the stops of its slider, and the size that one click gives it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from designcheck.base.diagnostics import UsageError
from designcheck.checks.model import RANK
from designcheck.documents.nodes import Map, Node, Seq, Text, place_of
from designcheck.documents.yaml_edits import Edit
from designcheck.notes.content.vocabulary import Vocabulary
from designcheck.studies.sizing import End, Intervals, Sizes, find_sizes, fineness_of
from designcheck.studies.subjects import Subject
from designcheck.studies.written_values import subject_at
from designcheck.workbench.controls import CHOSEN
from designcheck.workbench.drafts import Draft
from designcheck.workbench.editing import with_edits
from designcheck.workbench.retyping import Typed

_STOPS = 100
_REACH = 2  # the slider runs from half the value to twice it, and on to the nearest that passes


def value_range(draft: Draft, asked: dict[str, Any]) -> dict[str, Any]:
    """`is_quick` gives the slider alone, so that it can be dragged during the search."""
    path, chosen = asked["path"], asked.get("chosen", 0)
    draft = _with_its_own_value(draft, path, chosen)
    node, style = _node_at(draft, path, chosen), draft.style(asked)
    subject = subject_at(draft.run, place_of(node))
    if not any(each.governing for each in subject.assessments):
        raise UsageError(style.say("No check applies, so there is nothing to size it by."))
    typed = Typed(node, subject.axes[0].kind, subject.decimal)
    around = _around_zero(subject, typed)
    if asked.get("is_quick"):
        return _slider(subject, typed, [typed.number], around)
    sizes = find_sizes(subject, (around[0], around[1]) if around else (None, None), None, (), "fail")
    words = Vocabulary([each.component.pack for each in subject.assessments], style)
    best = next(_sizes(sizes, typed), None)
    slider = _slider(subject, typed, [typed.number, *(best[:1] if best else ())], around)

    def bound(end: End) -> str:
        label = words.rule_label(end.rule) or end.rule
        return f"{label}, {end.component}" if label and len(sizes.components) > 1 else label

    def told(end: End, inwards: int) -> tuple[str, str] | None:
        return (typed.nominal(typed.rounded(end.value, 4, inwards)), bound(end)) if end.rule or end.refusal else None

    def in_sight(intervals: Intervals) -> list[object]:
        first, last = slider["span"]
        near = [(low, high) for low, high in intervals if high.value >= first and low.value <= last]
        return [(told(low, 1), told(high, -1)) for low, high in near or intervals]

    return slider | {
        "intervals": in_sight(sizes.intervals),
        "calm": in_sight(sizes.without_warnings),
        "size": best and (typed.text(best[0]), bound(best[1])),
    }


def _slider(subject: Subject, typed: Typed, marks: list[float], around: list[float]) -> dict[str, Any]:
    span = [each * share for each in marks for share in (1 / _REACH, _REACH)] + [typed.rounded(x, 2, 1) for x in around]
    numbers = sorted({*marks, *_stops(typed, min(span), max(span), _STOPS // min(fineness_of(subject).share, 3))})
    held = np.array([typed.held(each) for each in numbers])
    joint = subject.judge([held], verdict_only=True)
    passing = np.where(joint.passes("fail"), np.where(joint.ranks > RANK["pass"], "warn", "pass"), "fail")
    return {
        "stops": [(typed.text(each), str(verdict)) for each, verdict in zip(numbers, passing, strict=True)],
        "present": numbers.index(typed.number),
        "ends": [typed.nominal(numbers[0]), typed.nominal(numbers[-1])],
        "span": held[[0, -1]].tolist(),
    }


def _with_its_own_value(draft: Draft, path: list[Any], chosen: int) -> Draft:
    """As an edit would leave it: what came through an alias or a merge key is written out, and changes alone."""
    if not draft.text or "*" not in draft.text:
        return draft
    same = Edit("set", path, str(_node_at(draft, path, chosen)))
    return replace(draft, text=with_edits(draft.text, draft.name, chosen, [same]))


def _node_at(draft: Draft, path: list[Any], chosen: int) -> Text:
    node: Node | None = draft.components[chosen][1] if path[0] == CHOSEN[0] else draft.roots[path[0]]
    for step in path[1:]:
        node = node.get(step) if isinstance(node, Map) else node[step] if isinstance(node, Seq) else None
    if not isinstance(node, Text):
        raise UsageError("type a value first")
    return node


def _sizes(sizes: Sizes, typed: Typed) -> Iterator[tuple[float, End]]:
    """The nearest value at which a check is just met, with few digits; without a warning if that can be had."""
    present = typed.held(typed.number)

    def ends(intervals: Intervals) -> list[tuple[End, int]]:
        found = [(end, way) for pair in intervals for end, way in zip(pair, (1, -1), strict=True) if end.rule]
        same_sign = [each for each in found if each[0].value * present > 0]
        return sorted(same_sign, key=lambda each: abs(math.log(each[0].value / present))) or found

    for end, inwards in ends(sizes.intervals):
        calm = [
            each for each, way in ends(sizes.without_warnings) if way == inwards and (each.value - end.value) * way >= 0
        ]
        nearest = sorted(calm, key=lambda each: abs(each.value - end.value))[:1]
        for tried, is_calm in (*((each, True) for each in nearest), (end, False)):
            numbers = (typed.rounded(tried.value, digits, inwards) for digits in (3, 4, 6))
            yield from ((each, tried) for each in numbers if sizes.passes(typed.held(each), is_calm))


def _around_zero(subject: Subject, typed: Typed) -> list[float]:
    """A zero has no scale, so it is searched as far as the greatest input of its kind."""
    if typed.number:
        return []
    calculations = [case.nominal.calculation for each in subject.assessments for case in each.cases]
    given = [(each, path) for each in calculations for path in each.binder.shape.numbers]
    alike = [np.abs(each.values[path]).max() for each, path in given if each.binder.kind_of(path) is typed.kind]
    reach = abs(float(max(alike, default=0)) - typed.present) or typed.factor
    return [typed.present - reach * subject.axes[0].is_signed, typed.present + reach]


def _stops(typed: Typed, low: float, high: float, count: int) -> list[float]:
    decade = 10.0 ** math.floor(math.log10((high - low) / count))
    step = next(each * decade for each in (1, 2, 5, 10) if each * decade * count * 1.3 >= high - low)
    step = max(step, 1) if typed.kind.name == "count" else step
    return [float(f"{step * each:.12g}") for each in range(math.ceil(low / step), math.floor(high / step) + 1)]
