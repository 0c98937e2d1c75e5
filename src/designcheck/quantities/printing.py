"""Numbers and units as people read them, rounded so that no verdict is hidden."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any, NamedTuple

from designcheck.base.sentences import PLACEHOLDER as PLACEHOLDER
from designcheck.base.sentences import Sentence, Term
from designcheck.quantities.kinds import Kind, UnitSystem

DIGITS = 4
MOST_DIGITS = 15
AT_THE_LIMIT = 1 + 1e-9  # a utilisation up to this passes
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_HALF_UP = 1 + 1e-15  # a calculator rounds 152.25 up, where Python would round it to even


class Amount(NamedTuple):
    value: float  # in mm, N and s
    kind: Kind


class Stated(Amount):
    """In a phrase: the terminal prints ten digits of it, so that the smallest change shows."""


@lru_cache(maxsize=1024)
def split_number(value: float, digits: int) -> tuple[str, int]:
    """The digits to print, and the power of ten that follows them. A whole part is never rounded."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value) if value == 0 else value:g}", 0
    if digits < 13:
        value *= _HALF_UP
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    exponent = int(power)
    if -4 <= exponent < 6:
        mantissa, exponent = f"{value:.{max(digits - 1 - exponent, 0)}f}", 0
    return mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa, exponent


@lru_cache(maxsize=1024)
def exact_digits(value: float, most: int = 9) -> int:
    """Enough digits to print a typed value in full; the usual number for one converted from other units."""
    for digits in range(DIGITS, most + 1):
        if abs(float(f"{value:.{digits}g}") - value) <= 1e-13 * abs(value):
            return digits
    return DIGITS


@cache
def pretty_unit(unit: str) -> str:
    unit = re.sub("deg(?=[CFR])", "°", unit).replace("delta_", "Δ").replace("microreyn", "µreyn")
    return re.sub(r"\*\*(\d)", lambda power: power[1].translate(_SUPERSCRIPTS), unit).replace("*", "·")


@dataclass(frozen=True, eq=False)
class Style:
    """A language and a unit system. The default is that of the terminal."""

    units: UnitSystem = "si"
    decimal_sign: str = "."
    minus: str = "-"
    space: str = " "
    phrases: Mapping[str, str] = field(default_factory=dict)
    in_degrees: bool = False
    names_by_label: bool = False  # the names of fields and rules are English, and this language is not
    _units: dict[str, str] = field(default_factory=dict, init=False, repr=False)

    def say(self, text: str, /, **values: object) -> str:
        """In this language. `values` fill the text's placeholders, as in a Phrase."""
        if values:
            return _filled(self.phrases.get(text, text), values, self)
        if isinstance(text, Term):
            return self._term(text)
        if isinstance(text, Sentence):
            return _filled(self.phrases.get(text.template, text.template), text.values, self)
        return self.phrases.get(text, text)

    def _term(self, term: Term) -> str:
        label = next((each for each in term.labels if each in self.phrases), None)
        if label is None or not self.names_by_label:
            return str(term)
        said = self.phrases[label]
        if term.is_cited:
            return self.say("“{label}”", label=said)
        is_lowered = term != label and term == label.lower() and not said[1:2].isupper()
        return said[0].lower() + said[1:] if is_lowered else said

    def fill(self, template: str, values: Mapping[str, object]) -> str:
        """Of a template that is in this language already."""
        return _filled(template, values, self)

    def _is_in_degrees(self, kind: Kind) -> bool:
        return self.in_degrees and kind.name == "angle"

    def factor(self, kind: Kind) -> float:
        if self._is_in_degrees(kind):
            return math.pi / 180
        return 0.01 if kind.name == "percentage" else kind.factor if self.units == "si" else kind.us_factor

    def shown(self, value: Any, kind: Kind) -> Any:
        """The number, or the array, that is printed before `unit`."""
        is_scaled = kind.name == "percentage" or self._is_in_degrees(kind)
        return value / self.factor(kind) if is_scaled else kind.in_unit(value, self.units)

    def held(self, number: float, kind: Kind) -> float:
        """The reverse of `shown`."""
        return number * self.factor(kind) + kind.zero(self.units)

    def unit(self, kind: Kind) -> str:
        return self._units.get(kind.name) or self._units.setdefault(kind.name, self._unit(kind))

    def _unit(self, kind: Kind) -> str:
        if self._is_in_degrees(kind):
            return "°"
        unit = "%" if kind.name == "percentage" else pretty_unit(kind.unit if self.units == "si" else kind.us_unit)
        unit = unit if unit == "in" else self.phrases.get(unit, unit)  # the inch is not the preposition
        return f"{unit[2:]}⁻¹" if kind.name == "curvature" else unit  # 2 1/mm would read as a fraction

    def localised(self, digits: str) -> str:
        return digits.replace(".", self.decimal_sign).replace("-", self.minus)

    def number(self, value: float, digits: int = DIGITS) -> str:
        mantissa, exponent = split_number(value, digits)
        return self.localised(mantissa) + (f"×10{str(exponent).translate(_SUPERSCRIPTS)}" if exponent else "")

    def amount(self, amount: Amount, digits: int = DIGITS) -> str:
        number, unit = self.number(self.shown(*amount), digits), self.unit(amount.kind)
        return f"{number}{self.space}{unit}" if unit not in ("", "°") else number + unit

    def exact_digits(self, amount: Amount) -> int:
        return exact_digits(self.shown(*amount))

    def exact(self, amount: Amount) -> str:
        return self.amount(amount, self.exact_digits(amount))

    def digits_apart(self, first: Amount, second: Amount) -> int:
        """Enough digits for two different amounts to look different."""
        digits = DIGITS
        if not math.isclose(first.value, second.value, rel_tol=AT_THE_LIMIT - 1):
            while digits < MOST_DIGITS and self.amount(first, digits) == self.amount(second, digits):
                digits += 1
        return digits

    def utilisation(self, value: float, beside: float = 1) -> str:
        if abs(value) >= 1e4:
            return self.number(value)
        decimals, value, beside = 3, value * _HALF_UP, beside * _HALF_UP
        for mark in (1, beside):
            while abs(value - mark) > AT_THE_LIMIT - 1 and f"{value:.{decimals}f}" == f"{mark:.{decimals}f}":
                decimals += 1
        return self.localised(f"{value:.{decimals}f}")


PLAIN = Style()


class Utilisation(float):
    """In a phrase, printed like every other utilisation."""


class Phrase(Sentence):
    """An English sentence that a note can say again in another language and other units.

    `{name}` stands for a value, and `{name:up}` for one that is rounded up. `demand` and `limit` never print alike
    unless they are equal. A plain string among the values is the user's, and is not translated.
    """

    @staticmethod
    def in_english(template: str, values: Mapping[str, object]) -> str:
        return _filled(template, values, PLAIN)


def _filled(template: str, values: Mapping[str, object], style: Style) -> str:
    demand, limit = values.get("demand"), values.get("limit")
    compared = style.digits_apart(demand, limit) if isinstance(demand, Amount) and isinstance(limit, Amount) else DIGITS

    def fill(found: re.Match[str]) -> str:
        value = values.get(found[1], found[0])
        if isinstance(value, Stated) and style is PLAIN:
            return style.amount(value, 10)
        if isinstance(value, Amount):
            if found[2]:
                return style.amount(_rounded_up(value, style))
            return style.amount(value, compared) if found[1] in ("demand", "limit") else style.exact(value)
        if isinstance(value, Utilisation):
            return style.utilisation(value)
        return style.say(value) if isinstance(value, Sentence) else str(value)

    return PLACEHOLDER.sub(fill, template) if values else template


def _rounded_up(amount: Amount, style: Style) -> Amount:
    number = style.shown(*amount)
    if not number or not math.isfinite(number):
        return amount
    step = 10.0 ** (math.floor(math.log10(abs(number))) - 2)
    return Amount(style.held(math.ceil(number / step - 1e-7) * step, amount.kind), amount.kind)
