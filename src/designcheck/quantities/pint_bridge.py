"""pint, imported only when a unit is unusual or a caller wants quantities."""

from functools import cache
from typing import Any

from designcheck.quantities.dimension import LENGTH, MASS, NONE, TIME
from designcheck.quantities.spellings import ONE, Scale

_ROOTS = {
    "meter": Scale(1e3, LENGTH),
    "gram": Scale(1e-6, MASS),
    "second": Scale(1, TIME),
    "radian": Scale(1, NONE, 1),
}
# Pure numbers in pint's vocabulary (pi, count, decibel) would scale a value without a trace.
_RATIOS = frozenset({"ppm", "permille", "dimensionless"})
_FOREIGN = Scale(1, LENGTH**0.123)  # a real unit of no mechanical kind


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@cache
def pint_scale(name: str) -> Scale | None:
    """One unit name as pint defines it. pint never sees a number or an expression."""
    registry = _registry()
    try:
        factor, root = registry.get_root_units(registry.get_name(name))
        powers = dict(registry.Quantity(1, root).unit_items())
        scale = ONE._replace(factor=float(factor))
    except Exception:  # pint has no common base for what an odd name raises
        return None
    if not powers.keys() <= _ROOTS.keys() or not (powers or name in _RATIOS):
        return _FOREIGN
    for unit, power in powers.items():
        scale = scale.times(_ROOTS[unit], power)
    return scale


def as_quantity(magnitude: Any, unit: str) -> Any:
    """In pint's application registry, so that it combines with the caller's own quantities."""
    import pint

    return pint.Quantity(magnitude, _application_unit(pint.get_application_registry().get(), unit))  # type: ignore[no-untyped-call]


@cache
def _application_unit(registry: Any, unit: str) -> Any:
    return registry.Unit(unit)
