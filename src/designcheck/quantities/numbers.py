"""The number at the start of a text, in any national style. Never a guess between two readings."""

import math
import re
import unicodedata
from typing import Literal, NamedTuple

from designcheck.base.diagnostics import invisible_character, quoted
from designcheck.quantities.dimension import QuantityError
from designcheck.quantities.printing import Phrase

DecimalMark = Literal["point", "comma"] | None

_DIGITS = r"[0-9]+(?:[.,'_][0-9]+| [0-9]+(?![0-9]| ?/))*\.?|[.,][0-9]+"
_TEN = r"10 ?(?:\^|\*\*) ?(?:[({]([+-]?[0-9]+)[)}]|([+-]?[0-9]+))(?![.,]?[0-9])"
_SIGN = re.compile(r"[+-]? ?")
_FRACTION = re.compile(r"(?:([0-9]+)[ -])?([0-9]+) ?/ ?([0-9]+)(?![.,]?[0-9])")
_POWER_OF_TEN = re.compile(rf"(?:([0-9.,][0-9.,'_ ]*?)(?: ?[*xX] ?|[. ]))?{_TEN}")
_DECIMAL = re.compile(rf"({_DIGITS})(?: ?[eE]([+-]?[0-9]+))?")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_SPACED = re.compile(r"[1-9][0-9]{0,2}(?:[ '_][0-9]{3})+(?:[.,][0-9 ]*)?|[0-9]+[.,](?:[0-9]{3} )+[0-9]{1,3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}")  # the second is Indian
_TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_SIGN_OF = {"point": ".", "comma": ","}


class Number(NamedTuple):
    value: float
    rest: str
    doubtful: str = ""  # the digits, when they have the form 1.200 and so rest on a convention


def read_number(text: str, decimal: DecimalMark) -> Number:
    """`text` has been through `plain_signs`."""
    sign = _SIGN.match(text)
    assert sign
    body = _VULGAR.sub(_spelt_fraction, text[sign.end() :]).lstrip(" ")
    doubtful = ""
    if found := _FRACTION.match(body):
        value = _fraction(found)
    elif found := _POWER_OF_TEN.match(body) or _DECIMAL.match(body):
        digits = found[1] or "1"
        exponent = next((group for group in found.groups()[1:] if group), "0")
        plain = _plain_digits(digits, decimal)
        value = float(f"{plain}e{exponent}")
        if not math.isfinite(value) or (value == 0 and float(plain)):
            raise QuantityError(Phrase("the number is out of range"))
        doubtful = digits if _TWO_READINGS.fullmatch(digits) else ""
    else:
        raise QuantityError(invisible_character(text) or Phrase("it does not start with a number"))
    return Number(-value if sign[0].startswith("-") and value else value, body[found.end() :].strip(" "), doubtful)


def decimal_sign_of(text: str) -> str:
    """The decimal sign that a value shows beyond doubt, if any."""
    found = re.match(r"[-+−]?([0-9]+([.,])[0-9]+)(?![.,]?[0-9])", text)
    return found[2] if found and not _TWO_READINGS.fullmatch(found[1]) else ""


def _spelt_fraction(found: re.Match[str]) -> str:
    before = found.string[: found.start()]
    return " " * before[-1:].isdigit() + unicodedata.normalize("NFKC", found[0]).replace("⁄", "/")


def _fraction(found: re.Match[str]) -> float:
    whole, top, bottom = found.groups()
    if int(bottom) == 0:
        raise QuantityError(Phrase("the fraction divides by zero"))
    if int(top) >= int(bottom):
        if whole:
            text = Phrase(
                "{typed} is ambiguous: the fraction after a whole number must be below 1", typed=quoted(found[0])
            )
            raise QuantityError(text)
        for cut in range(1, len(top)):
            if 0 < int(top[cut:]) < int(bottom):  # 1 1/2 often loses its space when pasted
                values = {"mixed": f"{top[:cut]} {top[cut:]}/{bottom}", "figure": f"{int(top) / int(bottom):g}"}
                raise QuantityError(
                    Phrase("{typed} is ambiguous: write {mixed} or {figure}", values, typed=quoted(found[0]))
                )
    return int(whole or 0) + int(top) / int(bottom)


def _plain_digits(digits: str, decimal: DecimalMark) -> str:
    """With a decimal point and no thousands separator."""
    if re.search("[ '_]", digits):
        if not _SPACED.fullmatch(digits):
            raise _malformed(digits)
        return re.sub("[ '_]", "", digits).replace(",", ".")
    signs = re.findall("[.,]", digits)
    if not signs:
        return digits
    if len(signs) == 1:
        if digits == signs[0]:
            raise _malformed(digits)
        return _one_sign(digits, signs[0], decimal)
    whole, fraction = (digits, "") if len(set(signs)) == 1 else digits.rsplit(signs[-1], 1)
    if not _GROUPED.fullmatch(whole.replace(signs[0], ",")) or len(set(re.findall("[.,]", whole))) > 1:
        raise _malformed(digits)
    if decimal and signs[0] == _SIGN_OF[decimal]:
        raise QuantityError(Phrase("{typed} goes against 'decimal: {sign}'", typed=quoted(digits), sign=decimal))
    return f"{whole.replace(signs[0], '')}.{fraction}"


def _malformed(digits: str) -> QuantityError:
    return QuantityError(
        Phrase("{typed} is not a number: thousands separators stand every three digits", typed=quoted(digits))
    )


def _one_sign(digits: str, sign: str, decimal: DecimalMark) -> str:
    if _TWO_READINGS.fullmatch(digits):
        if decimal and sign != _SIGN_OF[decimal]:
            return digits.replace(sign, "")
        if not decimal and sign == ",":
            raise QuantityError(two_readings(digits))
    return digits.replace(",", ".")


def two_readings(digits: str) -> str:
    small, large = f"{float(digits.replace(',', '.')):g}", re.sub("[.,]", "", digits)
    return Phrase(
        "{digits} is ambiguous, {figure} or {large}: declare 'decimal: comma' or 'decimal: point' for the file",
        digits=digits,
        figure=small,
        large=large,
    )
