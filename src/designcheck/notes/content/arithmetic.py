"""The numbers of a line, with just enough digits for a pocket calculator to reach its result."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from designcheck.base.rich_text import plain
from designcheck.formulas.evaluate import evaluate
from designcheck.formulas.tree import ZERO, Expression, number, substitute, walk, with_args
from designcheck.formulas.typeset import number_text
from designcheck.quantities.kinds import KINDS, PRINTED_KINDS, RADIANS, Kind
from designcheck.quantities.printing import DIGITS, MOST_DIGITS, Amount, Style, split_number

_NOISE = 1e-11  # of a formula's terms: what is left of them below this is rounding error
_TEMPERATURE, _ABSOLUTE = KINDS["temperature"], KINDS["absolute_temperature"]
_ANGLE = KINDS["angle"]


class Operand(NamedTuple):
    amount: Amount
    is_input: bool  # printed in full


def printed(amount: Amount, digits: int, style: Style) -> float:
    """The value that the printed digits stand for."""
    mantissa, exponent = split_number(style.shown(*amount), digits)
    return style.held(float(f"{mantissa}e{exponent}"), amount.kind)


def with_numbers(tree: Expression, operands: Mapping[str, Operand], result: Amount, style: Style) -> Expression:
    target = printed(result, DIGITS, style)
    size = abs(style.shown(target, result.kind))
    last_digit = style.factor(result.kind) * 10.0 ** min(
        math.floor(math.log10(size or 1)) - DIGITS + 1, 0 if size < 1e6 else 99
    )
    if _needs_absolute_scale(tree, operands, result):
        tree = _absolute(tree)
        operands = {
            name: each._replace(amount=Amount(each.amount.value, _ABSOLUTE))
            if each.amount.kind is _TEMPERATURE
            else each
            for name, each in operands.items()
        }
    angles = {name for name, each in operands.items() if each.amount.kind is _ANGLE}
    if (angles or _has_angle(tree)) and _power_of_degrees(tree, angles) != (result.kind is _ANGLE):
        tree = _in_radians(tree)
        operands = {
            name: each._replace(amount=Amount(each.amount.value, RADIANS)) if name in angles else each
            for name, each in operands.items()
        }
    for digits in range(DIGITS, MOST_DIGITS):
        filled = substitute(
            rounded_constants(tree, style, digits),
            {name: _rounded(each, digits, style) for name, each in operands.items()},
        )
        if not target or abs(evaluate(filled, {}) - target) <= last_digit:
            break
    return filled


@lru_cache(maxsize=4096)
def _has_angle(tree: Expression) -> bool:
    return any(node.op == "amount" and node.name == _ANGLE.name for node in walk(tree))


def _power_of_degrees(node: Expression, angles: set[str]) -> float:
    """On a calculator that is set to degrees. NaN where they would not do, as in π + 2 α."""
    if not node.args:
        return float(node.name in angles if node.op == "name" else node.name == _ANGLE.name)
    powers = [_power_of_degrees(arg, angles) for arg in node.args if arg != ZERO] or [0.0]
    if node.op in ("mul", "div") and len(powers) == 2:
        return powers[0] + powers[1] if node.op == "mul" else powers[0] - powers[1]
    if node.op == "pow" or node.name == "sqrt":
        return math.nan if any(powers) else 0
    if node.name in ("sin", "cos", "tan"):
        return 0 if powers[0] == 1 else math.nan
    if node.op == "call" and node.name not in ("abs", "min", "max"):
        return math.nan if any(powers) else float(node.name in ("asin", "acos", "atan"))
    return powers[0] if all(each == powers[0] for each in powers) else math.nan


def _in_radians(node: Expression) -> Expression:
    is_angle = node.op == "amount" and node.name == _ANGLE.name
    return node._replace(name=RADIANS.name) if is_angle else with_args(node, _in_radians)


def _needs_absolute_scale(tree: Expression, operands: Mapping[str, Operand], result: Amount) -> bool:
    """Degrees Celsius will do only where the line holds wherever the scale starts, as a sum does and a ratio not."""
    moving = {name for name, each in operands.items() if each.amount.kind is _TEMPERATURE}
    if not moving:
        return False

    def shifted(by: float) -> float:
        def moved(node: Expression) -> Expression:
            is_temperature = node.op == "amount" and node.name == _TEMPERATURE.name
            return node._replace(number=node.number + by) if is_temperature else with_args(node, moved)

        numbers = {name: number(each.amount.value + by * (name in moving)) for name, each in operands.items()}
        return float(evaluate(substitute(moved(tree), numbers), {})) - by * (result.kind is _TEMPERATURE)

    return not math.isclose(shifted(0), shifted(100), rel_tol=1e-9, abs_tol=1e-12)


def _absolute(node: Expression) -> Expression:
    is_temperature = node.op == "amount" and node.name == _TEMPERATURE.name
    return node._replace(name=_ABSOLUTE.name) if is_temperature else with_args(node, _absolute)


@lru_cache(maxsize=256)  # a chapter's lines share their operands
def _rounded(operand: Operand, digits: int, style: Style) -> Expression:
    amount = operand.amount
    if operand.is_input:
        digits = max(digits, style.exact_digits(amount))
    return Expression("amount", name=amount.kind.name, number=printed(amount, digits, style))


@lru_cache(maxsize=4096)
def rounded_constants(node: Expression, style: Style, digits: int = DIGITS) -> Expression:
    """A formula's own quantities are converted like any other."""
    if node.op == "amount":
        return _rounded(Operand(Amount(node.number, PRINTED_KINDS[node.name]), True), digits, style)
    return with_args(node, lambda arg: rounded_constants(arg, style, digits))


def is_noise(tree: Expression, values: Mapping[str, Any], value: float) -> bool:
    """Terms that cancel exactly, such as the moment at a free edge, leave a few units of the last place."""
    return (
        value != 0 and _may_cancel(tree) and bool(abs(value) < _NOISE * evaluate(_uncancelled(tree), values) < np.inf)
    )


@lru_cache(maxsize=4096)
def _may_cancel(tree: Expression) -> bool:
    return any(node.op in ("add", "sub") or node.name in ("sin", "cos") for node in walk(tree))


def is_solved_zero(node: Expression, values: Mapping[str, Any]) -> bool:
    """The same for a solved function at a place where a condition makes it vanish."""
    solution, unknown = values[node.name], int(node.number)
    greatest = np.abs(solution.at(unknown, np.linspace(solution.edges.min(), solution.edges.max(), 17))).max()
    return bool(0 < abs(evaluate(node, values)) < _NOISE * greatest)


@lru_cache(maxsize=4096)
def _uncancelled(node: Expression) -> Expression:
    if node.op in ("add", "sub", "mul"):
        return with_args(node, _uncancelled)._replace(op="mul" if node.op == "mul" else "add")
    if node.op == "neg" or (node.op == "call" and node.name == "abs"):
        return _uncancelled(node.args[0])
    if node.op == "div":
        return Expression("div", (_uncancelled(node.args[0]), Expression("call", node.args[1:], "abs")))
    if node.op == "call" and node.name in ("sin", "cos"):
        return (
            Expression("call", (number(1), Expression("call", node.args, "abs")), "min")
            if node.name == "sin"
            else number(1)
        )
    return Expression("call", (node,), "abs")


def unit_hint(filled: Expression, result: Kind, style: Style) -> str:
    if (factor := unit_factor(filled, result, style)) == 1:
        return ""
    sign, size = ("×", factor) if factor > 1 else ("÷", 1 / factor)
    return f"{plain(style.say('for the units:'))} {sign}\xa0{number_text(size, 7, style).removeprefix('1×')}"


def unit_factor(filled: Expression, result: Kind, style: Style) -> float:
    """What the bare numbers' result is multiplied by, where units such as rpm and m/s do not cancel by themselves."""
    if result is _TEMPERATURE:  # no factor leads to a scale with a zero of its own
        return 1
    factor = _scale(filled, style) / _unit(result, style)
    return 1 if not math.isfinite(factor) or math.isclose(factor, 1, rel_tol=1e-9) else factor


def _unit(kind: Kind, style: Style) -> float:
    return 1 if kind.name in ("percentage", "angle") else style.factor(kind)


def _scale(node: Expression, style: Style) -> float:
    """NaN where terms in different units are added, so that no single factor would do."""
    if node.op == "amount":
        return _unit(PRINTED_KINDS[node.name], style)
    scales = [_scale(arg, style) for arg in node.args if arg != ZERO] or [1.0]
    if node.op in ("mul", "div") and len(scales) == 2:
        return scales[0] * scales[1] if node.op == "mul" else scales[0] / scales[1]
    if node.op == "pow":
        return scales[0] if math.isclose(scales[0], 1) else float(np.power(scales[0], evaluate(node.args[1], {})))
    if node.op == "call" and node.name == "sqrt":
        return math.sqrt(scales[0])
    if node.op == "call" and node.name not in ("abs", "min", "max"):
        scales.append(1.0)
    return scales[0] if all(math.isclose(each, scales[0], rel_tol=1e-9) for each in scales) else math.nan
