"""One arc with small deflections, against the governing equations and the handbook."""

import math
import random
from math import log, pi

import pytest
from reference import shear, solvers
from reference.parts import E, G, agree, arc_loads, arc_spec, mm, pick
from support import arc, results, some_of


def close(found, **expected):
    agree(found, expected, rel=1e-9, floor=1e-12)


def hold_arc(radius, degrees, thickness, values):
    kinds = (("force_x", "N"), ("force_y", "N"), ("moment", "N*mm"), ("uniform", "N/mm"))
    loads = [
        {"kind": kind, "value": f"{value} {unit}"} for (kind, unit), value in zip(kinds, values, strict=True) if value
    ]
    found = results(
        arc(radius=mm(radius), angle=f"{degrees} deg", thickness=mm(thickness), loads=loads, theory="classical")
    )
    expected = solvers.curved_strip(radius, math.radians(degrees), 10, thickness, E, *values)
    # A movement that vanishes by symmetry is held to the size of the other.
    floor = 1e-8 * math.hypot(expected["deflection_x"], expected["deflection_y"])
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-5, abs=floor)


@pytest.mark.parametrize("seed", some_of(range(40), 3))
def test_mixed_loads(seed):
    rng = random.Random(seed)
    values = [pick(rng, -scale, scale) * rng.randint(0, 1) for scale in (9, 9, 150, 0.5)]
    values[seed % 4] = values[seed % 4] or 1
    hold_arc(20, pick(rng, 5, 360), rng.choice((0.2, 1, 3.99, 4.01, 12, 30)), values)


@pytest.mark.parametrize("values", [(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 9, 0), (0, 0, 0, 0.01)])
@pytest.mark.parametrize(("radius", "degrees"), [(10_000, 90), (10_000, 2), (20, 360), (10_000, 360)])
def test_very_thin_strip_and_full_circle(radius, degrees, values):
    hold_arc(radius, degrees, 1, values)


r = 20
J = r**3 * 10 * log((2 * r + 5) / (2 * r - 5)) - r**2 * 10 * 5
k = J / (50 * r**2)


@pytest.mark.parametrize(
    ("kind", "value", "power", "degrees", "x", "y", "turn"),
    [
        ("force_y", "-1 N", 3, 90, 1 / 2, -pi / 4, 1),
        ("force_y", "-1 N", 3, 180, -2, -1.5 * pi * (1 + 2 * k / 3), pi * (1 + k)),
        ("force_x", "1 N", 3, 90, 0.75 * pi - 2 + pi * k / 2, -1 / 2, pi / 2 - 1 + pi * k / 2),
        ("force_x", "1 N", 3, 180, pi / 2, 2, -2),
        ("moment", "1 N*mm", 2, 90, pi / 2 - 1 + pi * k / 2, -1, pi / 2 * (1 + k)),
        ("moment", "1 N*mm", 2, 180, -2, -pi * (1 + k), pi * (1 + k)),
        ("uniform", "1 N/mm", 4, 90, 0.75 * pi - 2, -1 / 2, pi / 2 - 1),
        ("uniform", "1 N/mm", 4, 180, -2, -1.5 * pi, pi),
    ],
)
def test_handbook_cases(kind, value, power, degrees, x, y, turn):
    found = results(arc(thickness="5 mm", angle=f"{degrees} deg", loads=[{"kind": kind, "value": value}]))
    scale = r**power / (E * J)
    close(found, curved_inertia=J, deflection_x=scale * x, deflection_y=scale * y, rotation=scale * turn / r)


def test_past_a_quarter_circle_the_largest_moment_leaves_the_clamp():
    found = results(arc(angle="170 deg", loads=[{"kind": "force_x", "value": "1 N"}]))
    close(found, max_moment=r * (1 - math.sin(math.radians(170))))
    assert found["max_moment_at"] == pytest.approx(pi / 2, rel=1e-5)


@pytest.mark.parametrize("seed", range(12))
def test_thick_arc(seed):
    rng = random.Random(seed)
    degrees, thickness = rng.choice((360, 180, *[pick(rng, 5, 360)] * 4)), rng.choice((1, 4, 12, 30))
    values = arc_loads(rng, 20, 10 * thickness)
    part = (20, math.radians(degrees), 30, thickness, E)
    sheared, classical = (shear.arc(*part, modulus, *values) for modulus in (G, math.inf))
    moved, bent = (math.hypot(each["deflection_x"], each["deflection_y"]) for each in (sheared, classical))
    for theory, expected in (("shear", sheared), (None, sheared if moved > 1.05 * bent else classical)):
        agree(results(arc_spec(20, degrees, 30, thickness, values, theory=theory)), expected)
