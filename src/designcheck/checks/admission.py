"""Each input of each row held to its field's bounds and its kind's plausible range, whoever supplied it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import numpy as np

from designcheck.base.sentences import joined
from designcheck.checks.branches import Refusal
from designcheck.checks.calculation import Calculation, uniform
from designcheck.checks.placeholders import Message
from designcheck.quantities.kinds import Kind
from designcheck.quantities.printing import Phrase
from designcheck.registry.binding import Binder
from designcheck.registry.model import Bound, Field
from designcheck.specs.limits import is_minimum


@lru_cache(maxsize=2048)
def _given(binder: Binder) -> list[tuple[str, Kind, tuple[Bound, ...]]]:
    def bounds(path: str) -> tuple[Bound, ...]:
        field = None if path.startswith("limits.") else binder.locate(path)[0]
        return field.bounds if isinstance(field, Field) else ()

    return [(path, binder.kind_of(path), bounds(path)) for path in binder.shape.numbers if binder.is_given(path)]


def admit(calculation: Calculation) -> tuple[list[Refusal], tuple[str, ...]]:
    """The refusals, and the inputs that are implausible."""
    refusals, implausible = list(_crossed_limits(calculation)), []
    for path, kind, bounds in _given(calculation.binder):
        values = calculation.values[path]
        low, high = float(values.min()), float(values.max())  # NaN if any is
        ends_fit = -np.inf < low <= high < np.inf and all(bound.admits(low) and bound.admits(high) for bound in bounds)
        if (not ends_fit or kind.name == "count") and not uniform(_admitted(values, kind, bounds)):
            finite = Phrase("{noun} that is finite", noun=Phrase(kind.noun))
            wanted = joined(", ", [finite, *(bound.phrase() for bound in bounds)])
            refusals.append(Refusal(path, Message(Phrase("must be {wanted}", wanted=wanted), {})))
        elif not (
            _is_strict_enough(values, path, kind)
            if path.startswith("limits.")
            else _is_plausible(values, low, high, kind)
        ):
            implausible.append(path)
    return refusals, tuple(implausible)


def _admitted(values: Any, kind: Kind, bounds: tuple[Bound, ...]) -> Any:
    mask = np.isfinite(values)
    for bound in bounds:
        mask &= bound.admits(values)
    return mask & (values == np.round(values)) if kind.name == "count" else mask


def _is_plausible(values: Any, low: float, high: float, kind: Kind) -> bool:
    if (low > 0 or high < 0 or low == high) and kind.is_plausible(low) and kind.is_plausible(high):
        return True
    sizes = np.abs(values) / kind.factor
    return uniform((sizes == 0) | ((kind.least <= sizes) & (sizes <= kind.most)))


def _is_strict_enough(values: Any, path: str, kind: Kind) -> bool:
    """A limit that is implausibly strict shows itself by failing."""
    sizes = np.abs(values) / kind.factor
    return uniform((sizes == 0) | (sizes >= kind.least) if is_minimum(path) else sizes <= kind.most)


def _crossed_limits(calculation: Calculation) -> Iterator[Refusal]:
    values = calculation.values
    for path in calculation.binder.shape.numbers:
        other = path.removesuffix(".min") + ".max"
        if path.startswith("limits.") and other in values and uniform(values[path] > values[other]):
            yield Refusal(path, Message(Phrase("min is greater than max"), {}))
