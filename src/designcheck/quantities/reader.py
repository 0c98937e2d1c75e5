"""A typed quantity, with its tolerance: `3,5 mm`, `1 1/2 in`, `2 +0.1/-0.05 mm`."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from designcheck.base import limits
from designcheck.base.diagnostics import quoted
from designcheck.quantities.dimension import QuantityError
from designcheck.quantities.kinds import KINDS, Kind, difference_of
from designcheck.quantities.numbers import DecimalMark, Number, read_number
from designcheck.quantities.printing import Phrase
from designcheck.quantities.unit_syntax import plain_signs
from designcheck.quantities.units import resolve_unit, zero_of

# The common form, which has no second reading: 1.200 and the like take the long way.
_CLEAN = re.compile(r"(-?(?:[0-9]{1,9}(?:\.(?:[0-9]{1,2}|[0-9]{4,17}))?|0\.[0-9]{3}))(?: ([A-Za-z%][A-Za-z*/]*))?")
_SYMMETRIC = re.compile(r"(.+?) ?(?:±|\+/-|\+-) ?(.+)")
_DEVIATION = r"(?:[+-] ?[0-9.,][^+]*?|0(?![.,]?[0-9])[^+]*?)"
_ASYMMETRIC = re.compile(
    rf"(.*?[0-9].*?)(?: |(?<![eE^(*])(?=\+))(?:({_DEVIATION}) ?/ ?({_DEVIATION})|(\+[0-9.,][^+]*?) (-[0-9.,][^+]*))"
)
_FEET_AND_INCHES = re.compile(r"""([0-9]+) ?(?:'|ft\.? )[ -]*([0-9][0-9 ./]*?) ?(?:"|in\.?)""")


class Measure(NamedTuple):
    value: float  # in mm, N and s
    kind: Kind
    tolerance: tuple[float, float] | None = None  # deviations from the value, the lower first
    relative: bool = False  # the tolerance was a percentage, so it follows the value in a sweep
    doubtful: str = ""  # see Number


@lru_cache(maxsize=4096)
def read_quantity(text: str, kinds: tuple[str, ...], decimal: DecimalMark = None, unit: str = "") -> Measure:
    """Read a quantity of one of the named kinds, or raise QuantityError. `unit` serves a number that has none."""
    if len(text) > limits.QUANTITY_CHARACTERS:
        raise QuantityError(Phrase("it is too long: the limit is {most} characters", most=limits.QUANTITY_CHARACTERS))
    unit = unit and _heading_unit(plain_signs(unit), kinds)
    if clean := _CLEAN.fullmatch(text):
        return _measure(float(clean[1]), clean[2] or unit, kinds)
    text = plain_signs(text.strip())
    if found := _SYMMETRIC.fullmatch(text):
        if found[2][0] in "+-":
            raise QuantityError(Phrase("the tolerance after ± takes no sign"))
        return _toleranced(found[1], f"+{found[2]}", f"-{found[2]}", kinds, decimal, unit)
    if found := _ASYMMETRIC.fullmatch(text):
        return _toleranced(found[1], found[2] or found[4], found[3] or found[5], kinds, decimal, unit)
    if (found := _FEET_AND_INCHES.fullmatch(text)) and (inches := read_number(found[2], "point")).value < 12:
        return _measure(12 * int(found[1]) + inches.value, f"in {inches.rest}".strip(), kinds)
    number = read_number(text, decimal)
    return _measure(number.value, number.rest or unit, kinds)._replace(doubtful=number.doubtful)


def read_series(magnitudes: Any, unit: str, kind: Kind) -> Any:
    """An array in a unit that has been read already. Its values are judged later, row by row."""
    if difference_of(kind) is not kind:
        return (magnitudes * resolve_unit(unit, (kind.name,))[1] + zero_of(unit)).round(11)
    worth = read_quantity("1", (kind.name,), "point", unit).value
    return magnitudes if worth == 1 else magnitudes * worth


def _heading_unit(unit: str, kinds: tuple[str, ...]) -> str:
    """It must be a unit even where a cell has its own: `rate (min)` or `force (per leaf)` would be lost on us."""
    try:
        resolve_unit(unit, kinds if unit.lower() == "min" else (*kinds, *KINDS))
    except QuantityError:
        text = Phrase("its heading has {unit} in brackets, which is not a unit that fits", unit=quoted(unit))
        raise QuantityError(text) from None
    return unit


def _measure(magnitude: float, unit: str, kinds: tuple[str, ...]) -> Measure:
    kind, factor = resolve_unit(unit, kinds)
    value = magnitude * factor + 0.0  # the sum turns -0 into 0
    if factor != 1 and kind.name != "angle":
        value = float(f"{value:.15g}")  # so that 4 in and 101.6 mm are the same float
    if magnitude and not 1e-100 < abs(value) < 1e100:
        raise QuantityError(Phrase("the number is out of range"))
    if difference_of(kind) is not kind:
        value = _kelvins(value, unit)
    if kind.name == "count" and value != round(value):
        raise QuantityError(Phrase("expected a whole number"))
    return Measure(value, kind)


def _kelvins(above_zero: float, unit: str) -> float:
    zero = zero_of(unit)
    if zero is None:
        raise QuantityError(
            Phrase(
                "{unit} measures a temperature difference, but a temperature (°C, °F, K) is expected", unit=quoted(unit)
            )
        )
    value = round(above_zero + zero, 11)  # so that 140 °F and 60 °C are the same float
    if value < 0:
        raise QuantityError(Phrase("it is below absolute zero"))
    return value


def _toleranced(
    nominal: str, first: str, second: str, kinds: tuple[str, ...], decimal: DecimalMark, unit: str
) -> Measure:
    middle, one, other = (read_number(part, decimal) for part in (nominal, first, second))
    deviation_unit = other.rest or one.rest
    percent = deviation_unit == "%"
    if unit and not middle.rest:
        if not percent and deviation_unit not in ("", unit):
            raise QuantityError(
                Phrase("it is ambiguous under a heading in {unit}: give the nominal value its unit too", unit=unit)
            )
        middle = middle._replace(rest=unit)
    if not middle.rest and one.rest and other.rest and one.rest != other.rest:
        raise QuantityError(Phrase("it is ambiguous with deviations in two units: give the nominal value its unit too"))
    measure = _measure(middle.value, middle.rest or ("" if percent else deviation_unit), kinds)
    if percent and not measure.kind.unit and (middle.rest or measure.kind.name == "percentage"):
        raise QuantityError(Phrase("a percentage of a percentage is ambiguous: write plain numbers, as in 0.25 ± 0.02"))
    deviation_kind = difference_of(measure.kind)
    if percent and deviation_kind is not measure.kind:
        raise QuantityError(Phrase("a percentage of a temperature depends on its scale: give degrees, as in 60 ± 5 °C"))
    if percent and one.rest not in ("", "%"):
        raise QuantityError(Phrase("give both deviations as percentages, or neither"))

    def deviation(number: Number) -> float:
        if percent:
            return abs(measure.value) * number.value / 100
        return _measure(number.value, number.rest or deviation_unit or middle.rest, (deviation_kind.name,)).value

    low, high = sorted((deviation(one), deviation(other)))
    if not max(-low, high) < 1e100:
        raise QuantityError(Phrase("the tolerance is out of range"))
    if low == high and low:
        raise QuantityError(Phrase("both deviations are {typed}: check their signs", typed=quoted(first)))
    doubtful = middle.doubtful or one.doubtful or other.doubtful
    return Measure(measure.value, measure.kind, (low, high) if low != high else None, percent, doubtful)
