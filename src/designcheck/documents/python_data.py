"""A Python mapping as a document, so that it is read exactly like a file."""

from collections.abc import Mapping
from numbers import Real

import numpy as np

from designcheck.base import limits
from designcheck.base.diagnostics import Place, refusal
from designcheck.documents.nodes import Mark, Node, cell_at, map_at, seq_at, text_at

NAME = "<mapping>"
_MARK = Mark(NAME, 0, 0)


def from_python(value: object, depth: int = 0) -> Node:
    if depth > limits.NESTING:
        raise refusal(Place(NAME), f"nesting is too deep: the limit is {limits.NESTING} levels")
    if isinstance(value, Mapping):
        return map_at(_MARK, {text_at(str(key), _MARK): from_python(each, depth + 1) for key, each in value.items()})
    if isinstance(value, list | tuple):
        return seq_at(_MARK, [from_python(each, depth + 1) for each in value])
    if isinstance(value, bool | np.bool_):
        return text_at(str(value).lower(), _MARK)
    if hasattr(value, "unit_items") and hasattr(value, "magnitude"):
        # The unit is read like a typed one, because pint itself takes 25 Hz for 25 rad/s.
        unit = "*".join(name if power == 1 else f"{name}**{power:g}" for name, power in value.unit_items())
        return _numbers(value.magnitude, unit)
    if isinstance(value, Real | np.ndarray):
        return _numbers(value, "")
    return text_at("" if value is None else str(value), _MARK)


def _numbers(magnitude: object, unit: str) -> Node:
    array = np.asarray(magnitude)
    if array.dtype.kind not in "iuf" or not array.size or np.ma.is_masked(magnitude):
        raise refusal(Place(NAME), "expected a real number, or an array of them that is neither empty nor masked")
    series = array.astype(float, copy=False) if array.ndim else None
    return cell_at(repr(array.flat[0].item()), _MARK, unit, is_stored_number=True, series=series)
