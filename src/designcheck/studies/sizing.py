"""The values of one field for which a component passes."""

import math
from typing import Any, NamedTuple

import numpy as np

from designcheck.base.diagnostics import UsageError
from designcheck.checks.model import RANK, VERDICTS, Verdict
from designcheck.quantities.printing import AT_THE_LIMIT
from designcheck.specs.model import Component
from designcheck.specs.policy import Policy
from designcheck.studies.axes import Axis, overrides_of
from designcheck.studies.judging import Judgement, judge
from designcheck.studies.variants import evaluate_variants, why_refused

_DECADES = 3  # searched on either side of the present value
_POINTS = 601
_ZOOM_POINTS = 17
_ZOOMS = 8
_DIPS = 3  # local minima that are searched for a window narrower than the grid


class End(NamedTuple):
    value: float
    rule: str = ""  # that bounds it...
    refusal: str = ""  # ...or why the input is refused beyond it; neither at the end of the search


class Trial(NamedTuple):
    value: float
    verdict: Verdict
    passes: bool
    utilisation: float
    rule: str


class Sizer:
    def __init__(self, component: Component, axis: Axis, policy: Policy, warnings_count: bool) -> None:
        self.component = component
        self.axis = axis
        self.policy = policy
        self.warnings_count = warnings_count
        self.is_whole = axis.kind.name == "count"

    def judge(self, values: Any) -> Judgement:
        overrides = overrides_of(self.component, [(self.axis, values)])
        table = evaluate_variants(self.component, overrides, len(values), self.policy.floors)
        return judge(table, self.policy, self.warnings_count)

    def passes(self, judgement: Judgement) -> Any:
        return (judgement.utilisation <= AT_THE_LIMIT) & (judgement.ranks <= RANK["warn"])

    def trials(self, values: list[float]) -> list[Trial]:
        found = self.judge(np.array(values, float))
        rows = zip(values, found.ranks, self.passes(found), found.utilisation, found.rules, strict=True)
        return [
            Trial(value, VERDICTS[rank], bool(passes), float(used), rule) for value, rank, passes, used, rule in rows
        ]

    def grid(self, start: float | None, end: float | None) -> Any:
        present = self.axis.present
        scale = abs(present or 0) or max(abs(start or 0), abs(end or 0), *map(abs, self.axis.landmarks), 0)
        if not scale and not self.is_whole:
            raise UsageError(f"{self.axis.name} has no value to start from: give the range with --from and --to")
        values = (scale or 1) * np.logspace(-_DECADES, _DECADES, _POINTS)
        mirrored = [*-values, 0] if self.axis.is_signed else []
        values = np.concatenate([values, mirrored, self.axis.landmarks, [] if present is None else [present]])
        low, high = values.min() if start is None else start, values.max() if end is None else end
        if not low < high:
            raise UsageError("--from must be less than --to")
        values = np.concatenate([values, np.linspace(low, high, _POINTS // 3)])
        values = np.round(values) if self.is_whole else values
        return np.unique(values[(low <= values) & (values <= high)]) + 0.0

    def between(self, low: float, high: float) -> Any:
        values = np.linspace(low, high, _ZOOM_POINTS)
        return np.round(values) if self.is_whole else values

    def search(self, grid: Any) -> tuple[list[tuple[End, End]], Trial]:
        """The intervals that pass, and the value with the least utilisation."""
        found = self.judge(grid)
        used = found.utilisation
        padded = np.concatenate([[np.inf], used, [np.inf]])
        dips = np.flatnonzero((used < padded[:-2]) & (used <= padded[2:]) & (used > AT_THE_LIMIT))
        deepest = sorted(dips, key=used.__getitem__)[:_DIPS]
        if bottoms := [self.bottom(grid[max(at - 1, 0)], grid[min(at + 1, len(grid) - 1)]) for at in deepest]:
            grid = np.unique(np.concatenate([grid, bottoms]))
            found = self.judge(grid)
        edges = np.flatnonzero(np.diff(np.concatenate([[False], self.passes(found), [False]])))
        intervals = [(self.end(grid, first, -1), self.end(grid, last - 1, 1)) for first, last in edges.reshape(-1, 2)]
        return intervals, self.trials([float(grid[np.argmin(found.utilisation)])])[0]

    def bottom(self, low: float, high: float) -> float:
        for _ in range(_ZOOMS):
            values = self.between(low, high)
            best = int(np.argmin(self.judge(values).utilisation))
            low, high = values[max(best - 1, 0)], values[min(best + 1, len(values) - 1)]
        return float(values[best])

    def end(self, grid: Any, index: int, direction: int) -> End:
        inside = grid[index]
        if not 0 <= index + direction < len(grid):
            return End(float(inside))
        outside = grid[index + direction]
        for _ in range(_ZOOMS):
            values = self.between(inside, outside)
            passing = self.passes(self.judge(values))
            passing[0], passing[-1] = True, False  # known; rounding must not reopen them
            first_failing = int(np.argmin(passing))
            inside, outside = values[first_failing - 1], values[first_failing]
        (beyond,) = self.trials([outside])
        if beyond.verdict != "error":
            return End(float(inside), beyond.rule)
        overrides = overrides_of(self.component, [(self.axis, np.array([outside]))])
        return End(float(inside), refusal=why_refused(self.component, overrides, 0, self.policy.floors))


def multiples(intervals: list[tuple[End, End]], step: float) -> list[float]:
    """Of each interval: the multiple of the step that just misses it, the first in it, and the last if it ends."""
    found = []
    for low, high in intervals:
        first, last = math.ceil(low.value / step - 1e-9), math.floor(high.value / step + 1e-9)
        ends = [first - 1] * bool(low.rule and first != 1) + [first] + [last] * bool(high.rule or high.refusal)
        found += [float(f"{count * step:.15g}") for count in ends if first <= last]
    return sorted(set(found))
