"""A grid over some fields, evaluated a block at a time so that memory stays bounded."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from designcheck.base import limits
from designcheck.base.diagnostics import UsageError, quoted
from designcheck.checks.model import Assessment
from designcheck.checks.table import NOT_CHECKED, Table
from designcheck.quantities.numbers import DecimalMark
from designcheck.specs.policy import Policy
from designcheck.studies.axes import Axis, find_axis, overrides_of, read_values
from designcheck.studies.judging import Judgement, judge
from designcheck.studies.variants import evaluate_variants

_BLOCK = 2**14
_RANGE = re.compile(r"([^=]+)=(.+?)\.\.(?!\.)(.+):\s*([0-9]{1,12})\s*")


class Range(NamedTuple):
    axis: Axis
    start: float
    end: float
    points: int

    def at(self, index: Any) -> Any:
        """Rounded, so that a grid from 0.5 to 1.5 holds 0.8 and not 0.8000000000000002."""
        values = self.start + (self.end - self.start) * index / max(self.points - 1, 1)
        decimals = 13 - math.floor(math.log10(max(abs(self.start), abs(self.end)) or 1))
        return np.round(values, decimals)


class Block(NamedTuple):
    indices: tuple[Any, ...]  # along each range
    values: list[Any]
    table: Table
    judgement: Judgement


def read_range(text: str, assessment: Assessment, only_case: str | None, decimal: DecimalMark) -> Range:
    if not (found := _RANGE.fullmatch(text)):
        raise UsageError(f"--vary takes FIELD=FROM..TO:COUNT, such as 'length=40 mm..80 mm:9', not {quoted(text)}")
    axis = find_axis(assessment, found[1], only_case)
    start, end = read_values([found[2], found[3]], axis, decimal)
    points = int(found[4])
    if points < 1 or (points == 1) != (start == end):
        raise UsageError(f"{axis.name}: a range needs two different ends and a count of at least 2")
    if axis.kind.name == "count" and (end - start) % max(points - 1, 1):
        raise UsageError(f"{axis.name} is a whole number: choose a count that gives whole steps")
    return Range(axis, start, end, points)


def point_count(ranges: Sequence[Range]) -> int:
    total = math.prod(each.points for each in ranges)
    if total > limits.SWEEP_POINTS:
        raise UsageError(f"the grid has {total} points: the limit is {limits.SWEEP_POINTS}")
    return total


def blocks(assessment: Assessment, ranges: Sequence[Range], policy: Policy) -> Iterator[Block]:
    """The last range runs fastest."""
    total, component = point_count(ranges), assessment.component
    for first in range(0, total, _BLOCK):
        indices = np.unravel_index(np.arange(first, min(first + _BLOCK, total)), [each.points for each in ranges])
        values = [each.at(index) for each, index in zip(ranges, indices, strict=True)]
        overrides = overrides_of(component, [(each.axis, column) for each, column in zip(ranges, values, strict=True)])
        table = evaluate_variants(component, overrides, len(values[0]), policy.floors)
        yield Block(indices, values, table, judge(table, policy))


class Overview:
    """What a plot needs of a sweep. Where several points share a cell the worst one shows."""

    def __init__(self, ranges: Sequence[Range]) -> None:
        if len(ranges) > 2:
            raise UsageError("a plot shows one or two fields: leave out --plot, or vary fewer")
        self.ranges = ranges
        self.shape = tuple(min(each.points, 400 if len(ranges) == 1 else 120) for each in ranges)
        self.ranks = np.zeros(self.shape, int)
        self.curves: dict[str, Any] = {}

    def add(self, block: Block) -> None:
        cells = tuple(
            index * size // each.points
            for index, size, each in zip(block.indices, self.shape, self.ranges, strict=True)
        )
        np.maximum.at(self.ranks, cells, block.judgement.ranks)
        for name, sides in block.table.checks.items() if len(self.ranges) == 1 else ():
            curve = self.curves.setdefault(name, np.full(self.shape, NOT_CHECKED))
            np.maximum.at(curve, cells, np.where(block.table.valid, sides.utilisation, NOT_CHECKED))
