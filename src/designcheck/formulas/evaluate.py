"""A bound tree's value, on floats or arrays in mm, N and s."""

import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from designcheck.formulas import numerics
from designcheck.formulas.functions import FUNCTIONS
from designcheck.formulas.tree import COMPARISONS, Expression, walk, written_out

Values = Mapping[str, Any]

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "add": operator.add,
    "mul": operator.mul,
    "div": operator.truediv,
    "lt": operator.lt,
    "le": operator.le,
    "gt": operator.gt,
    "ge": operator.ge,
    "eq": operator.eq,
    "ne": operator.ne,
    "and": operator.and_,
    "or": operator.or_,
}
_ROWS_AT_ONCE = 512  # in a search, so that its grids stay in the processor's cache
_FEW_ROWS = 4
_SAME = 1e-9
# Once a block this large has been freed, glibc keeps smaller ones instead of asking the system for each anew.
np.empty(30 * 2**20, np.uint8)
_NAMING = ("name", "variable", "solution")


def evaluate(node: Expression, values: Values) -> Any:
    """Never raises on arithmetic: what has no value is inf or NaN, for the caller to refuse."""
    if not node.args:
        return _value(node, values, {})
    return _quietly(node, values)


@np.errstate(all="ignore")
def _quietly(node: Expression, values: Values) -> Any:
    return _value(node, values, {})


def truth(condition: Expression, values: Values) -> Any:
    """1 where a condition holds, 0 where it does not, and NaN where it hangs on something without a value.

    Numbers equal to nine digits are equal here, so that a unit conversion decides nothing.
    """
    if condition.op in ("and", "or"):
        left, right = (truth(arg, values) for arg in condition.args)
        settled = float(condition.op == "or")  # either side being this settles it, whatever the other is
        return np.where((left == settled) | (right == settled), settled, left * right)
    if condition.op == "not":
        return 1 - truth(condition.args[0], values)
    if condition.op not in COMPARISONS:
        return evaluate(condition, values) * 1.0
    left, right = (evaluate(arg, values) for arg in condition.args)
    if isinstance(left, float) and isinstance(right, float):  # of one row, without numpy's overhead
        return np.float64(_compared(condition.op, float(left), float(right)))
    with np.errstate(all="ignore"):
        gap = np.abs(left - right)
    same = (gap <= _SAME * np.abs(right)) & np.isfinite(right)
    strictly = _OPERATORS[condition.op](left, right)
    return np.where(np.isnan(gap), np.nan, strictly | same if condition.op in ("le", "ge", "eq") else strictly & ~same)


def _compared(op: str, left: float, right: float) -> float:
    if math.isnan(gap := abs(left - right)):
        return math.nan
    is_same = gap <= _SAME * abs(right) and math.isfinite(right)
    return float(op in ("le", "ge", "eq") if is_same else _OPERATORS[op](left, right))


def _value(node: Expression, values: Values, applied: dict[int, Any]) -> Any:
    op, args = node.op, node.args
    if op == "name" or op == "variable":
        return values[node.name]
    if operation := _OPERATORS.get(op):
        return operation(_value(args[0], values, applied), _value(args[1], values, applied))
    if op == "number" or op == "amount":
        return np.float64(node.number)
    if op == "apply":
        if id(node) not in applied:
            applied[id(node)] = _value(args[0], values, applied)
        return applied[id(node)]
    return _OTHERS[op](node, values, applied)


def _difference(node: Expression, values: Values, applied: dict[int, Any]) -> Any:
    left, right = node.args
    if left.op == right.op == "pow" and left.args[1].number == right.args[1].number == 2:
        # a² − b² keeps its digits for close values when it is factored.
        first, second = _value(left.args[0], values, applied), _value(right.args[0], values, applied)
        return (first - second) * (first + second)
    return _value(left, values, applied) - _value(right, values, applied)


def _power(node: Expression, values: Values, applied: dict[int, Any]) -> Any:
    base, exponent = _value(node.args[0], values, applied), node.args[1]
    if exponent.op == "number" and exponent.number in (2, 3, 4):  # several times faster than pow
        square = base * base
        return square if exponent.number == 2 else square * (base if exponent.number == 3 else square)
    return np.power(base, _value(exponent, values, applied))


def _call(node: Expression, values: Values, applied: dict[int, Any]) -> Any:
    if node.name == "ln" and node.args[0].op == "div":
        # Likewise ln(a/b) for close values.
        top, bottom = (_value(arg, values, applied) for arg in node.args[0].args)
        excess = np.abs(top - bottom) / np.minimum(np.abs(top), np.abs(bottom))
        logarithm = np.copysign(np.log1p(excess), np.abs(top) - np.abs(bottom))
        if np.min(top) >= 0 and np.min(bottom) >= 0:
            return logarithm
        return np.where((top >= 0) & (bottom >= 0), logarithm, np.log(top / bottom))[()]
    return FUNCTIONS[node.name].compute(*[_value(arg, values, applied) for arg in node.args])


def _branch(node: Expression, values: Values, applied: dict[int, Any]) -> Any:
    chosen = _value(node.args[0], values, applied)
    if not chosen.ndim:
        return _value(node.args[1 if chosen else 2], values, applied)
    if chosen.all():
        return _value(node.args[1], values, applied)
    if not chosen.any():
        return _value(node.args[2], values, applied)
    return np.where(chosen, _value(node.args[1], values, applied), _value(node.args[2], values, applied))


def _search(node: Expression, values: Values, _: dict[int, Any]) -> Any:
    parts = list(walk(node))
    used = {part.name: values[part.name] for part in parts if part.op in _NAMING and part.name in values}
    shape = np.broadcast_shapes(*set(map(np.shape, used.values())))
    if not shape:
        return _search_rows(node, used, (1,))[0]
    if len(shape) == 1 and shape[0] > _FEW_ROWS and "series" in {part.op for part in parts}:
        return _search_distinct(node, used, shape[0])
    return _search_in_parts(node, used, shape)


def _search_distinct(node: Expression, used: Values, rows: int) -> Any:
    """A series is costly, and a study repeats many rows in all that the search rests on."""
    varied = [name for name, value in used.items() if np.shape(value) == (rows,)]
    if not all(isinstance(used[name], np.ndarray) and used[name].dtype == float for name in varied):
        return _search_in_parts(node, used, (rows,))
    keys = np.column_stack([used[name] for name in varied]).view(f"V{8 * len(varied)}").ravel()
    _, first, which = np.unique(keys, return_index=True, return_inverse=True)
    return _search_in_parts(node, {**used, **{name: used[name][first] for name in varied}}, first.shape)[which]


def _search_in_parts(node: Expression, used: Values, shape: tuple[int, ...]) -> Any:
    if shape[-1] <= _ROWS_AT_ONCE:
        return _search_rows(node, used, shape)
    parts = []
    for first in range(0, shape[-1], _ROWS_AT_ONCE):
        rows = slice(first, first + _ROWS_AT_ONCE)
        some = {name: value[..., rows] if np.shape(value)[-1:] > (1,) else value for name, value in used.items()}
        parts.append(_search_rows(node, some, np.broadcast_shapes(*map(np.shape, some.values()))))
    return np.concatenate(parts, axis=-1)


def _search_rows(node: Expression, values: Values, shape: tuple[int, ...]) -> Any:
    if node.op == "greatest_over":
        return _summit([node], values, shape)[0]
    if node.op == "peak_at" and (inner := node.args[0]).op == "greatest_over":
        is_rectangle = not any(each.name == node.name for arg in inner.args[1:] for each in walk(arg))
        if is_rectangle:
            return _summit([node, inner], values, shape)[1]
    start, end, *breaks = (_value(arg, values, {}) for arg in node.args[1:])

    def curve(points: numerics.Array) -> Any:
        return _value(node.args[0], {**values, node.name: points}, {})

    if node.op == "integral":
        return numerics.integral(curve, start, end, breaks, shape)
    if node.op == "root_of":
        return numerics.root(curve, start, end, shape[-1])
    if node.op == "self_gap":
        return numerics.self_gap(curve, start, end, breaks, shape[-1])
    return numerics.peak_position(curve, start, end, breaks, shape[-1])


def _summit(searches: list[Expression], values: Values, shape: tuple[int, ...]) -> tuple[Any, Any]:
    from designcheck.formulas.surfaces import summit

    def surface(*places: Any) -> Any:
        named = {search.name: place for search, place in zip(searches, places, strict=True)}
        return _value(searches[-1].args[0], {**values, **named}, {})

    return summit(surface, [[_value(arg, values, {}) for arg in search.args[1:]] for search in searches], shape)


def _series(node: Expression, values: Values, applied: dict[int, Any]) -> Any:
    from designcheck.formulas.chebyshev import summed

    return node.number * summed(node.name.partition("\n")[2], [_value(arg, values, applied) for arg in node.args])


_OTHERS: dict[str, Callable[[Expression, Values, dict[int, Any]], Any]] = {
    "sub": _difference,
    "pow": _power,
    "call": _call,
    "if": _branch,
    "neg": lambda node, values, applied: -_value(node.args[0], values, applied),
    "not": lambda node, values, applied: ~_value(node.args[0], values, applied),
    "truth": lambda node, values, applied: np.bool_(node.number),
    "solution": lambda node, values, applied: values[node.name].at(
        int(node.number), _value(node.args[1], values, applied)
    ),
    "peak_at": _search,
    "integral": _search,
    "root_of": _search,
    "self_gap": _search,
    "greatest_over": _search,
    "series": _series,
    "interpolated": lambda node, values, applied: np.interp(
        _value(node.args[0], values, applied), *np.reshape([each.number for each in node.args[1:]], (2, -1))
    ),
    "point": lambda node, values, applied: (
        _value(node.args[0], values, applied) + 1j * _value(node.args[1], values, applied)
    ),
    "over": lambda node, values, applied: _value(written_out(node), values, applied),
    "origin": lambda node, values, applied: _value(node.args[0], values, applied),
}
