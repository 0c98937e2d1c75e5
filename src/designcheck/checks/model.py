"""What a run found."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from designcheck.base.diagnostics import Diagnostic
from designcheck.checks.calculation import Calculation
from designcheck.checks.criteria import Criterion
from designcheck.checks.placeholders import Message
from designcheck.specs.model import Component, LoadCase, Waiver
from designcheck.specs.values import has_error
from designcheck.specs.workspace import Workspace

if TYPE_CHECKING:
    from designcheck.checks.variants import Variants
    from designcheck.links.model import Machine

Corner = dict[str, float]  # toleranced values, by path
Verdict = Literal["pass", "warn", "waived", "fail", "error"]
VERDICTS: tuple[Verdict, ...] = ("pass", "warn", "waived", "fail", "error")
RANK = {verdict: rank for rank, verdict in enumerate(VERDICTS)}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=RANK.__getitem__, default="pass")


class Point(NamedTuple):
    """One row of a calculation."""

    calculation: Calculation
    row: int

    def value(self, path: str) -> float:
        value = self.calculation.values[path]
        return float(value[self.row] if value.ndim else value)

    def alone(self) -> Calculation:
        return self.calculation.take(self.row)


@dataclass(slots=True, eq=False)
class Check:
    """A rule, a limit or a range of validity in one load case, where its tolerances make it worst."""

    criterion: Criterion
    demand: float
    limit: float
    utilisation: float
    point: Point
    case: LoadCase
    advice: Sequence[Message] = ()
    corner: Corner | None = None  # None without tolerances; empty if it is worst at the nominal values
    influences: Sequence[tuple[str, float]] = ()  # of each toleranced input on the utilisation, the largest first
    assumed: tuple[str, ...] = ()  # absent inputs, taken at their kindest
    status: Verdict = "pass"
    waiver: Waiver | None = None  # on this rule, if it is exceeded; the status says whether it held

    @property
    def rule(self) -> str:
        return self.criterion.name


@dataclass(slots=True, eq=False)
class CaseResult:
    case: LoadCase
    nominal: Point
    results: dict[str, float]
    checks: list[Check]
    unchecked: dict[str, tuple[str, ...]]
    ranges: dict[str, tuple[float, float]] | None = None

    @property
    def verdict(self) -> Verdict:
        return worst(check.status for check in self.checks)

    @property
    def input_values(self) -> dict[str, float]:
        """With the library's strengths for the part's thickness, where they were used."""
        inputs, computed = self.case.inputs, self.nominal.calculation.values
        return inputs.values | {path: self.nominal.value(path) for path, _ in inputs.banded if path in computed}


def is_reported(check: Check) -> bool:
    """A range of validity that is kept says nothing about the margin."""
    return check.status != "pass" or check.criterion.category != "validity"


def governing(checks: Iterable[Check]) -> Check | None:
    """A failing check before any other, then the most used. A range of validity only governs if it fails."""
    candidates = (check for check in checks if check.criterion.category != "validity" or check.status == "fail")
    return max(candidates, key=lambda check: (check.status == "fail", check.utilisation), default=None)


@dataclass(slots=True, eq=False)
class Assessment:
    component: Component
    diagnostics: list[Diagnostic]
    verdict: Verdict = "error"
    cases: list[CaseResult] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)  # the envelope: each rule in its worst load case
    governing: Check | None = None
    unchecked: dict[str, tuple[str, ...]] = field(default_factory=dict)  # rules that ran in no case, and their needs
    warns: bool = False  # a waived or a failing component may too
    variants: "Variants | None" = None  # of a component that holds arrays; the rest is then the worst of them

    def fails_gate(self, fail_on: str | None = None) -> bool:
        return self.verdict in ("fail", "error") or (self.warns and self.component.policy.fails_on_warnings(fail_on))

    @property
    def governing_case(self) -> CaseResult | None:
        if self.governing is None or len(self.cases) == 1:
            return self.cases[0] if self.cases else None
        return next(result for result in self.cases if result.case is self.governing.case)

    @property
    def worked_point(self) -> Point:
        """The one that is worked through and plotted. A best case is no real design, so it gives way to the nominal."""
        top, case = self.governing, self.governing_case
        assert case
        return top.point if top and not top.assumed else case.nominal


@dataclass(eq=False)
class Run:
    workspace: Workspace
    assessments: list[Assessment]
    today: datetime.date
    file_names: Mapping[str, str] = field(default_factory=dict)  # to report in place of those read
    machine: "Machine | None" = None  # where there are parameters or links

    def file_name(self, name: str) -> str:
        return self.file_names.get(name, name)

    @property
    def verdict(self) -> Verdict:
        if has_error(self.workspace.diagnostics):
            return "error"
        return worst(["warn" if self._warns else "pass", *(assessment.verdict for assessment in self.assessments)])

    @property
    def _warns(self) -> bool:
        return any(diagnostic.severity == "warning" for diagnostic in self.workspace.diagnostics)

    def counts(self) -> dict[Verdict, int]:
        counts = dict.fromkeys(VERDICTS, 0)
        for assessment in self.assessments:
            counts[assessment.verdict] += 1
        return counts

    def exit_status(self, fail_on: str | None = None) -> int:
        if self.verdict == "error":
            return 2
        is_doubted = self._warns and self.workspace.policy.fails_on_warnings(fail_on)
        return int(is_doubted or any(assessment.fails_gate(fail_on) for assessment in self.assessments))
