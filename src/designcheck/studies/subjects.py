"""What a study is about: the numbers that it varies, and the components that those reach."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from designcheck.base.diagnostics import Diagnostic, Error, InputError, UsageError
from designcheck.checks.model import RANK, Assessment, Run
from designcheck.checks.reach import reached_by, relinked
from designcheck.documents.nodes import Text, descendants
from designcheck.links.model import Origin
from designcheck.quantities.numbers import DecimalMark
from designcheck.quantities.printing import PLAIN, Amount
from designcheck.specs.values import is_expression
from designcheck.studies.axes import NO_ARRAYS, Axis, errors_of
from designcheck.studies.naming import find_axes
from designcheck.studies.study import Joint, Study

_AxisFinder = Callable[[Run], tuple[list[Axis], Assessment | None]]


class Subject(NamedTuple):
    run: Run
    axes: Sequence[Axis]
    assessments: Sequence[Assessment]  # of the members, as they stand
    study: Study
    component: str  # the one that is named, or whose field is varied; or else the first
    decimal: DecimalMark  # by which the study's own numbers are read

    def arrays(self, columns: Sequence[Any]) -> dict[Origin, Any]:
        pairs = zip(self.axes, columns, strict=True)
        return {origin: values * scale for axis, values in pairs for origin, scale in axis.targets}

    def judge(self, columns: Sequence[Any], verdict_only: bool = False) -> Joint:
        """With a column for each axis."""
        return self.study.judge(self.arrays(columns), len(columns[0]), verdict_only)


def find_subject(run: Run, names: Sequence[str], component: str | None, case: str | None) -> Subject:
    """Raises unless all that may depend on those numbers can be checked as it stands."""
    return checked_subject(run, lambda run: find_axes(run, names, component, case))


def checked_subject(run: Run, axes_in: _AxisFinder) -> Subject:
    try:
        subject = _subject(run, axes_in)
        if any(each.variants for each in subject.assessments):
            raise UsageError(NO_ARRAYS)
        if any(each.verdict == "error" for each in subject.assessments):
            raise InputError(*errors_of(run, [*subject.assessments, *subject.study.foundations.values()]))
    except InputError as error:
        with suppress(Error):
            error = InputError(*error.diagnostics, *_way_out(_subject(relinked(run), axes_in)))
        raise error from None
    return subject._replace(axes=[_with_its_sign(subject, at) for at in range(len(subject.axes))])


def _subject(run: Run, axes_in: _AxisFinder) -> Subject:
    unread = [each for each in run.assessments if not each.component.cases]
    is_linked = run.machine or any(map(_has_expression, unread))
    if is_linked and (errors := errors_of(run, unread)):  # there is no telling what those depend on
        raise InputError(*errors)
    axes, named = axes_in(run)
    origins: dict[Origin, Axis] = {}
    for axis in axes:
        if any(origins.setdefault(origin, axis) is not axis for origin, _ in axis.targets):
            raise UsageError(f"{axis.name} is varied twice")
        if axis.is_parameter and not reached_by(run, [origin for origin, _ in axis.targets]):
            raise UsageError(f"no component depends on the parameter {axis.name}")
    reached = reached_by(run, origins)
    others = {each.component: each for each in run.assessments}
    study = Study([each.component for each in reached], others, origins, run.today)
    decimal = run.workspace.decimals.get(axes[0].place.file)
    return Subject(run, axes, reached, study, (named or reached[0]).component.id, decimal)


def _has_expression(assessment: Assessment) -> bool:
    return any(isinstance(each, Text) and is_expression(each) for each in descendants(assessment.component.node))


def _along(subject: Subject, at: int, values: Any) -> Joint:
    """With the other axes as they stand."""
    arrays = {origin: values * scale for origin, scale in subject.axes[at].targets}
    return subject.study.judge(arrays, len(values), verdict_only=True)


def _with_its_sign(subject: Subject, at: int) -> Axis:
    """A parameter has no bounds of its own, so it may be negative unless that is refused."""
    axis = subject.axes[at]
    if not (axis.is_parameter and axis.is_signed and axis.present and axis.present > 0):
        return axis
    just_below = np.array([-1.0 if axis.is_whole else -axis.present / 1000])
    return axis._replace(is_signed=bool(_along(subject, at, just_below).has_results[0]))


def _way_out(subject: Subject) -> list[Diagnostic]:
    """A value near the present one at which the error is gone."""
    if any(each.verdict == "error" for each in subject.study.foundations.values()):
        return []
    for at, axis in enumerate(subject.axes):
        scale = PLAIN.shown(axis.present or 0, axis.kind)
        scale = scale if scale and np.isfinite(scale) else 1
        tried = (sign * scale * 10 ** (step / 8) for sign in (1, -1) for step in sorted(range(-24, 25), key=abs))
        rounded = (round(each) if axis.is_whole else float(f"{each:.2g}") for each in tried)
        values = np.array([PLAIN.held(each, axis.kind) for each in rounded], float)
        ranks = _along(subject, at, values).ranks
        if ranks.min() < RANK["error"]:
            value = PLAIN.exact(Amount(float(values[ranks.argmin()]), axis.kind))
            text = f"The error lies with the present {axis.name}, from which a study starts: at {value} there is none."
            return [Diagnostic("info", axis.place, f"{text} Write such a value here, and run the command again.")]
    return []
