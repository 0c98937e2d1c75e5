"""What an expression measures. A dimension alone cannot tell turns from radians, or a temperature from a difference."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, NoReturn

from designcheck.formulas.dimensions import Type, describe, infer
from designcheck.formulas.evaluate import evaluate
from designcheck.formulas.tree import Expression, FormulaError, names_in
from designcheck.quantities.dimension import NONE, Dimension
from designcheck.quantities.kinds import KINDS, Kind
from designcheck.quantities.printing import Phrase
from designcheck.quantities.units import noun_with

_TURNS = Phrase("a rotational speed counts turns, whatever its unit")
_SIXTIES = (60, 120, 6e4, 6e7)  # with which handbooks turn rpm into seconds
_BESIDE_PI = (30, 1000, 3e4)
_WITHOUT_TURNS = ("ratio", "count", "percentage", "time", "life")  # n t cycles, or cycles / n


class Sense(NamedTuple):
    dimension: Dimension | None  # None for a bare 0
    turns: float = 0  # the power to which rotational speeds and frequencies enter
    pis: float = 0  # and π
    angles: float = 0
    zeros: float = 0  # of a temperature scale: 1 in a temperature, 0 in a difference
    is_bare: bool = False  # of pure numbers alone
    has_size: bool = False  # a length or a force enters it


@lru_cache(maxsize=128)
def sense_of(kind: Kind) -> Sense:
    dimension, is_angle = kind.dimension, kind.name == "angle"
    return Sense(
        dimension,
        turns=kind.counts_turns,
        angles=is_angle,
        zeros=kind.name == "temperature",
        is_bare=dimension == NONE and not is_angle,
        has_size=bool(dimension.length or dimension.force),
    )


def kind_of(sense: Sense) -> Kind | None:
    """By which a computed parameter is printed."""
    if sense.zeros:
        return KINDS["temperature"]
    if sense.dimension == NONE and sense.angles:
        return KINDS["angle"]
    fitting = [kind for kind in KINDS.values() if kind.dimension == (sense.dimension or NONE)]
    if fitting and fitting[0].counts_turns and sense.turns + sense.pis == 2:
        return KINDS["angular_velocity"]
    if fitting and fitting[0].counts_turns and not (sense.turns or sense.pis):
        return KINDS["angular_velocity" if sense.has_size else "frequency"]
    return fitting[0] if fitting else None


def noun_of(sense: Sense) -> str:
    kind = kind_of(sense)
    return noun_with(kind, kind.unit) if kind and kind.unit else describe(sense.dimension or "zero")


class _Operands:
    def __init__(self, senses: Sequence[Sense]) -> None:
        self.senses = senses

    def type_of(self, name: str) -> Type:
        return self.senses[int(name[1:])].dimension or "zero"

    def _absent(self, *_: object, **__: object) -> NoReturn:
        raise FormulaError(Phrase("this belongs to the formulas of a pack"))

    type_of_call = type_of_lookup = type_of_series = _absent
    type_before = require_field = with_item = with_variable = _absent


@lru_cache(maxsize=1024)
def infer_sense(tree: Expression, operands: tuple[Sense, ...]) -> Sense:
    """Raises FormulaError."""
    found = infer(tree, _Operands(operands))
    if not isinstance(found, Dimension) and found != "zero":
        raise FormulaError(Phrase("expected a quantity, found {found}", found=describe(found)))
    return _walk(tree, operands)._replace(dimension=found if isinstance(found, Dimension) else None)


def _constant(node: Expression) -> float | None:
    return None if names_in(node) else float(evaluate(node, {}))


def _walk(node: Expression, operands: tuple[Sense, ...]) -> Sense:
    if node.op == "name":
        return operands[int(node.name[1:])]
    if node.op == "number" or node.name == "pi":
        is_pi = any(math.isclose(node.number, each * math.pi, rel_tol=1e-3) for each in (1, 2))
        return Sense(None, pis=is_pi or node.name == "pi", is_bare=True)
    parts = [_walk(arg, operands) for arg in node.args][node.op == "if" :]
    mixed = Sense(None, is_bare=all(each.is_bare for each in parts), has_size=any(each.has_size for each in parts))
    if node.op == "pow" or node.name == "sqrt":
        return _product(mixed, parts[:1], [_constant(node.args[1]) or 0 if node.op == "pow" else 0.5])
    if node.op in ("mul", "div"):
        power = 1 if node.op == "mul" else -1
        for side, other in ((0, 1), (1, 0))[: 1 + (power == 1)]:  # the mean of two temperatures
            if parts[side].zeros and (factor := _constant(node.args[other])):
                return parts[side]._replace(zeros=parts[side].zeros * factor**power)
        product = _product(mixed, parts, [1, power])
        if why := _converted_twice(node, product, bool(product.turns)):
            raise FormulaError(why)
        return product
    if node.name in ("sin", "cos", "tan"):
        if parts[0].is_bare and not parts[0].pis and _constant(node.args[0]) != 0:
            raise FormulaError(
                Phrase("{name}() is given a pure number: give the angle its unit, such as deg", name=node.name)
            )
        if parts[0].turns and not parts[0].pis:
            raise FormulaError(Phrase("{turns}: the angle that it turns through is 2 * pi * n * t", turns=_TURNS))
        return mixed._replace(is_bare=True)
    if node.name in ("asin", "acos", "atan"):
        return Sense(None, angles=1)
    if node.name in ("exp", "ln", "log10"):
        return mixed._replace(is_bare=True)
    lead = next((each for each in parts if each.turns and not each.pis), max(parts, key=lambda each: each[1:4]))
    zeros = max(each.zeros for each in parts)
    if node.op in ("add", "sub", "neg"):
        zeros = sum(each.zeros for each in parts[:-1]) + parts[-1].zeros * (1 if node.op == "add" else -1)
    return lead._replace(zeros=zeros, is_bare=mixed.is_bare, has_size=mixed.has_size)


def _product(mixed: Sense, parts: Sequence[Sense], powers: Sequence[float]) -> Sense:
    if any(each.zeros for each in parts):
        raise FormulaError(
            Phrase("a temperature in °C or °F cannot be multiplied or divided; take a difference of two first")
        )
    counts = ([count * power for count in each[1:4]] for each, power in zip(parts, powers, strict=True))
    turns, pis, angles = (round(sum(column), 9) for column in zip(*counts, strict=True))
    return mixed._replace(turns=turns, pis=pis, angles=angles)


def _factors(node: Expression) -> Iterator[float]:
    """The bare numbers of a product."""
    if node.op == "number":
        yield node.number
    for arg in node.args if node.op in ("mul", "div", "neg") else ():
        yield from _factors(arg)


def _converted_twice(node: Expression, sense: Sense, counts_turns: bool) -> str:
    """A handbook's formula for numbers in rpm or degrees has the right dimension, and a factor too many."""
    for factor in _factors(node):
        if counts_turns and (factor in _SIXTIES or (sense.pis and factor in _BESIDE_PI)):
            one, other = "pi * d * n", "P / (2 * pi * n)"
        elif sense.angles and ((sense.pis and factor in (180, 360)) or 57.29 <= factor <= 57.3):
            one, other = "cos(a)", "r * a"
        else:
            continue
        return Phrase(
            "{figure} looks like a conversion of units, but values carry their units: write the formula without"
            " one, as in {one} or {other}. If it is a ratio, make it a parameter",
            figure=f"{factor:g}",
            one=one,
            other=other,
        )
    return ""


def misfit(tree: Expression, sense: Sense, kind: Kind) -> str:
    """Why a value of the right dimension would still be misread in a field of that kind; or nothing."""
    if sense.dimension is None:
        return ""
    if not (
        math.isclose(sense.zeros, 0, abs_tol=1e-9) or (kind.name == "temperature" and math.isclose(sense.zeros, 1))
    ):
        return Phrase(
            "expected {wanted}, but this adds up temperatures in °C or °F; write a difference in K",
            wanted=Phrase(kind.noun),
        )
    if kind.name == "angle" and sense.is_bare and not sense.pis:
        return Phrase("expected an angle, but this is a pure number; give it its unit, such as deg")
    if kind.dimension == NONE and kind.name != "angle" and sense.angles and not sense.pis and not sense.has_size:
        return Phrase(
            "expected {wanted}, but this is an angle; divide it by its unit, as in / (1 rad) or / (1 rev)",
            wanted=Phrase(kind.noun),
        )
    if kind.counts_turns and sense.turns == 1 and sense.pis:
        return Phrase("{turns}, so no factor of pi belongs here", turns=_TURNS)
    if kind.counts_turns and not sense.turns and not sense.pis and sense.has_size:
        return Phrase("this is in radians a second, and {turns}: divide by 2 * pi, as in v / (pi * d)", turns=_TURNS)
    is_turning = kind.counts_turns or (sense.turns and kind.name in _WITHOUT_TURNS)
    if is_turning and sense.angles and not sense.pis:
        return Phrase("an angle is taken in radians, and {turns}: divide the angle by (1 rev)", turns=_TURNS)
    if sense.turns * sense.pis < 0 and not (sense.has_size or sense.angles):
        return Phrase("{turns}, so no factor of pi belongs here: one turn takes 1 / n", turns=_TURNS)
    if lacks_pi(sense, kind) and kind.name not in ("speed", "length"):
        return Phrase("{turns}: the angular velocity is 2 * pi * n, and a torque P / (2 * pi * n)", turns=_TURNS)
    return _converted_twice(tree, sense, kind.counts_turns)


def lacks_pi(sense: Sense, kind: Kind) -> bool:
    """Which is right for a screw's lead or a belt's teeth, and wrong for a radius."""
    return bool(sense.turns and not sense.pis and not kind.counts_turns and kind.name not in _WITHOUT_TURNS)
