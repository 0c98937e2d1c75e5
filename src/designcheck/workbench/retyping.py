"""A typed quantity with another number in it. Its unit, its tolerance and its decimal sign stay."""

import math
import re
from decimal import Decimal

from designcheck.base.diagnostics import UsageError
from designcheck.quantities.dimension import QuantityError
from designcheck.quantities.kinds import Kind
from designcheck.quantities.numbers import DecimalMark, read_number
from designcheck.quantities.reader import read_quantity
from designcheck.quantities.unit_syntax import plain_signs

_TOLERANCE = re.compile(r"\s*(?:±|\+/?-|[+-]\s?[0-9.,]|\s0\s?/).*")
_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")  # could be read in two ways


class Typed:
    def __init__(self, text: str, kind: Kind, decimal: DecimalMark) -> None:
        self.kind, self.decimal = kind, decimal
        try:
            plain = plain_signs(text.strip())
            self.number, rest, _ = read_number(plain, decimal)
            has_comma, has_point = (re.search(rf"\d\{sign}\d", plain) for sign in ",.")
            self.sign = "," if decimal == "comma" or (decimal is None and has_comma and not has_point) else "."
            # As it was typed, with its own spaces and signs.
            tails = (text[at:] for at in range(len(text) + 1))
            self.rest = next((each for each in tails if plain_signs(each).strip() == rest), f" {rest}")
            self.present = read_quantity(text, (kind.name,), decimal).value
            step = 1 if kind.name == "count" else 0.5  # feet with inches take no fraction
            self.factor = (self._read(self.number + step) - self.present) / step
            if self.factor <= 0 or not math.isclose(self._read(self.number), self.present, rel_tol=1e-9):
                raise QuantityError
        except QuantityError:
            raise UsageError("write the value as one number and its unit, and it can be varied") from None

    def _read(self, number: float) -> float:
        return read_quantity(self.text(number), (self.kind.name,), self.decimal).value

    def held(self, number: float) -> float:
        """In the engine's units."""
        try:
            return self._read(number)
        except QuantityError:
            return self.present + (number - self.number) * self.factor

    def rounded(self, held: float, digits: int, way: int) -> float:
        """The number for a value, rounded up or down."""
        number = self.number + (held - self.present) / self.factor
        step = 10.0 ** (math.floor(math.log10(abs(number) or 1)) - digits + 1)
        step = max(step, 1) if self.kind.name == "count" else step
        return float(f"{way * math.ceil(way * number / step - 1e-6) * step:.12g}") + 0.0

    def _digits(self, number: float) -> str:
        digits = f"{Decimal(f'{number:.12g}'):f}"
        return (digits + "0" * bool(_THOUSANDS.fullmatch(digits))).replace(".", self.sign)

    def text(self, number: float) -> str:
        return self._digits(number) + self.rest

    def nominal(self, number: float) -> str:
        """To be read, without the tolerance."""
        unit = _TOLERANCE.sub("", self.rest) or re.sub(r".*[0-9](?=\D*$)|^\D*$", "", self.rest).replace("%", "")
        return f"{Decimal(f'{number:.12g}'):f}".replace(".", self.sign) + unit
