"""A unit's spelling resolved by the kind of the field it stands in."""

import itertools
import math
import re
from functools import cache, lru_cache

from designcheck.base.diagnostics import did_you_mean, invisible_character, listing, quoted
from designcheck.base.sentences import clauses
from designcheck.quantities.dimension import FORCE, MASS, QuantityError
from designcheck.quantities.kinds import KINDS, Kind
from designcheck.quantities.pint_bridge import pint_scale
from designcheck.quantities.printing import Phrase
from designcheck.quantities.respelling import respelt
from designcheck.quantities.spellings import ABSOLUTE, AMBIGUOUS, BY_KIND, ONE, UNITS, ZEROS, Scale
from designcheck.quantities.unit_syntax import Factors, split_unit

UNKNOWN_UNIT = "unknown unit {unit}; expected {wanted}"
_WEIGHT_OF = {UNITS[mass]: f"{mass}f" for mass in ("g", "kg", "t", "oz", "lb")}


@lru_cache(maxsize=4096)
def resolve_unit(spelling: str, kind_names: tuple[str, ...]) -> tuple[Kind, float]:
    """Which of the kinds the unit belongs to, and its worth in mm, N and s."""
    kinds = [KINDS[name] for name in kind_names]
    if hidden := invisible_character(spelling):
        raise QuantityError(hidden)
    factors = split_unit(spelling)
    for name, _ in factors:
        if name.lower() in AMBIGUOUS and name not in ("mW", "MW"):
            raise _ambiguous(name, Phrase(AMBIGUOUS[name.lower()]))
        if gauge := ABSOLUTE.get(name.lower()):
            text = Phrase(
                "{unit} is an absolute pressure: give the difference across the part, in {gauge}",
                unit=quoted(name),
                gauge=gauge,
            )
            raise QuantityError(text)
    if zero_of(spelling) or factors == [("degR", 1)]:  # 20 °C is no difference wherever it may be a temperature
        preferred = "temperature" if zero_of(spelling) else "absolute_temperature"
        kinds.sort(key=lambda kind: kind.name != preferred)
    for kind in kinds:
        scale = _as_spelt(factors, BY_KIND.get(kind.name, {}))
        if scale and (factor := kind.factor_of(scale)):
            return kind, _sane(factor, spelling)
    for kind in kinds:
        readings = _ignoring_case(factors, kind)
        if len(readings) > 1:
            raise _ambiguous(spelling, listing(readings.values()))
        if readings:
            return kind, _sane(next(iter(readings)), spelling)
    raise QuantityError(_why_not(spelling, factors, kinds))


@lru_cache(maxsize=256)
def zero_of(spelling: str) -> float | None:
    """Where a scale of temperature starts, in kelvins; None for any other unit."""
    factors = split_unit(spelling)
    return ZEROS.get(factors[0][0].lower()) if len(factors) == 1 else None


def _ambiguous(spelling: str, others: str) -> QuantityError:
    return QuantityError(Phrase("the unit {unit} is ambiguous: write {others}", unit=quoted(spelling), others=others))


def _sane(factor: float, spelling: str) -> float:
    if not 1e-60 < factor < 1e60:
        raise QuantityError(Phrase("the unit {unit} is out of range", unit=quoted(spelling)))
    return factor


def _as_spelt(factors: Factors, by_kind: dict[str, Scale]) -> Scale | None:
    whole = ONE
    for name, power in factors:
        scale = by_kind.get(name) or UNITS.get(name) or pint_scale(name)
        if scale is None or abs(math.log10(abs(scale.factor) or 1e-99) * power) > 45:
            return None
        whole = whole.times(scale, power)
    return whole


@cache
def _folded(kind_name: str) -> dict[str, list[tuple[str, Scale]]]:
    """Only everyday units are found in the wrong case, so `MM` is never megametres."""
    names: dict[str, list[tuple[str, Scale]]] = {}
    for name, scale in (UNITS | BY_KIND.get(kind_name, {})).items():
        names.setdefault(name.lower(), []).append((name, scale))
    return names


def _ignoring_case(factors: Factors, kind: Kind) -> dict[float, str]:
    readings: dict[float, str] = {}
    for choice in itertools.product(*(_folded(kind.name).get(name.lower(), []) for name, _ in factors)):
        whole = ONE
        for (_, scale), (_, power) in zip(choice, factors, strict=True):
            whole = whole.times(scale, power)
        if factor := kind.factor_of(whole):
            spelt = (name if n == 1 else f"{name}^{n}" for (name, _), (_, n) in zip(choice, factors, strict=True))
            readings.setdefault(factor, "*".join(spelt))
    return readings


def _why_not(spelling: str, factors: Factors, kinds: list[Kind]) -> str:
    unit, wanted = quoted(spelling), _wanted(tuple(kinds))
    if not factors:
        return Phrase("a unit is missing: expected {wanted}", wanted=wanted)
    scale = _as_spelt(factors, {})
    if scale is None:
        if mended := _respelling(spelling, factors, kinds):
            return clauses(Phrase("unknown unit {unit}", unit=unit), did_you_mean(Phrase("'{typed}'", typed=mended)))
        return Phrase(UNKNOWN_UNIT, unit=unit, wanted=wanted)
    if any(scale.dimension / MASS * FORCE == kind.dimension for kind in kinds):
        advice = Phrase("the unit of a weight ends in f, like kgf or lbf")
        if weight := _WEIGHT_OF.get(UNITS.get(spelling, ONE)):
            advice = Phrase("{advice}, so write {unit}", advice=advice, unit=weight)
        return Phrase(
            "{unit} measures mass, but {wanted} is expected: {advice}", unit=unit, wanted=wanted, advice=advice
        )
    found = Phrase(next((kind.noun for kind in KINDS.values() if kind.factor_of(scale)), "another kind of quantity"))
    return Phrase("the unit {unit} measures {found}, but {wanted} is expected", unit=unit, found=found, wanted=wanted)


@lru_cache(maxsize=128)
def _wanted(kinds: tuple[Kind, ...]) -> str:
    """Kept, since a valid expression tries words as units of every kind."""
    return listing(noun_with(kind, _examples(kind)) if kind.unit else Phrase(kind.noun) for kind in kinds)


def noun_with(kind: Kind, units: str) -> str:
    return Phrase("{noun} ({units})", noun=Phrase(kind.noun), units=units)


def _respelling(spelling: str, factors: Factors, kinds: list[Kind]) -> str:
    """The same unit, spelt so that it is read; or nothing."""
    unknown = {name: respelt(name) or name for name, _ in factors if not _as_spelt([(name, 1)], {})}
    mended = [(unknown.get(name, name), power) for name, power in factors]
    scale = _as_spelt(mended, {})
    if scale and any(kind.factor_of(scale) for kind in kinds):
        return re.sub(r"[^\W\d]+", lambda word: unknown.get(word[0], word[0]), spelling)
    return ""


def _examples(kind: Kind) -> str:
    return "deg, rad" if kind.name == "angle" else ", ".join(dict.fromkeys((kind.unit, kind.us_unit)))
