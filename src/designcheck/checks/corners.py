"""The rows of a toleranced load case: nominal first, then every corner."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from designcheck.quantities.reader import Measure

Corner = dict[str, float]  # the toleranced values, by path


def row_count(tolerances: Mapping[str, Measure]) -> int:
    return 1 + 2 ** len(tolerances) if tolerances else 1


@cache
def _upper_ends(count: int) -> Any:
    """Corner by input: whether that input is at its upper end."""
    return (np.arange(2**count)[:, None] >> np.arange(count)) % 2 == 1


def spread(tolerances: Mapping[str, Measure], nominal: Mapping[str, Any]) -> dict[str, Any]:
    """Each toleranced value with a last axis of `row_count`. A percentage follows a nominal value that is varied."""
    upper = _upper_ends(len(tolerances))
    columns = {}
    for index, (path, measure) in enumerate(tolerances.items()):
        assert measure.tolerance
        deviations = np.concatenate([[0], np.where(upper[:, index], measure.tolerance[1], measure.tolerance[0])])
        value = np.asarray(nominal[path])[..., None]
        columns[path] = value + deviations * (np.abs(value / measure.value) if measure.relative else 1)
    return columns


def corner_at(tolerances: Mapping[str, Measure], nominal: Mapping[str, float], row: int) -> Corner:
    """Empty for the nominal row."""
    return {path: float(values[row]) for path, values in spread(tolerances, nominal).items()} if row else {}


def influences(paths: list[str], utilisations: Any) -> list[tuple[str, float]]:
    """How far each input, from its lower end to its upper, moves the utilisation on average; the largest first."""
    corners, upper = np.maximum(utilisations[1:], 0), _upper_ends(len(paths))
    effects = [float(corners[ends].mean() - corners[~ends].mean()) for ends in upper.T]
    return sorted(zip(paths, effects, strict=True), key=lambda pair: -round(abs(pair[1]), 12))
