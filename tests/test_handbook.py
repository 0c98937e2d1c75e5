"""The handbook's closed forms, corrected as docs/verification.md lists, against the general formulations."""

import math
from math import log, pi, sqrt

import pytest
from support import arc, plate, results, ring, spring

E, NU = 200_000, 0.3
m = 1 / NU
L, EI = 50, E * 5


def close(found, **expected):
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-9, abs=1e-12)


def strip(support, *loads, **changes):
    given = [{"kind": kind, "value": "10 N*mm" if kind == "moment" else "10 N", **more} for kind, more in loads]
    return results(spring(support=support, loads=given, **changes))


@pytest.mark.parametrize(
    ("kind", "moment", "slope", "deflection"),
    [
        ("moment", 1, L, L**2 / 2),
        ("force", L, L**2 / 2, L**3 / 3),
        ("uniform", L / 2, L**2 / 6, L**3 / 8),
        ("triangular", L / 3, L**2 / 12, L**3 / 15),
    ],
)
def test_cantilever(kind, moment, slope, deflection):
    found = strip("cantilever", (kind, {}))
    close(
        found,
        max_moment=10 * moment,
        max_stress=2 * moment,
        slope_start=0,
        slope_end=10 * slope / EI,
        max_deflection=10 * deflection / EI,
    )


def test_cantilever_loads_add():
    found = strip("cantilever", ("moment", {}), ("force", {}), ("uniform", {}))
    close(found, max_moment=10 * (1 + L + L / 2), max_deflection=10 * (L**2 / 2 + L**3 / 3 + L**3 / 8) / EI)


@pytest.mark.parametrize(
    ("load", "moment", "start", "end", "deflection"),
    [
        (("moment", {}), 1, L / 6, L / 3, sqrt(3) / 27 * L**2),
        (("force", {}), L / 4, L**2 / 16, L**2 / 16, L**3 / 48),
        (("uniform", {}), L / 8, L**2 / 24, L**2 / 24, 5 * L**3 / 384),
        (
            ("force", {"at": "35 mm"}),
            0.21 * L,
            0.21 * 1.3 / 6 * L**2,
            0.21 * 1.7 / 6 * L**2,
            0.3 * 0.7**1.5 / 3 * (1.3 / 3) ** 1.5 * L**3,
        ),
    ],
)
def test_two_supports(load, moment, start, end, deflection):
    found = strip("simply_supported", load)
    close(
        found,
        max_moment=10 * moment,
        slope_start=10 * start / EI,
        slope_end=10 * end / EI,
        max_deflection=10 * deflection / EI,
    )


def test_two_supports_with_a_triangular_load_peaks_where_the_shear_vanishes():
    found = strip("simply_supported", ("triangular", {}))
    close(
        found, max_moment=10 * L * 2 / (9 * sqrt(3)), slope_start=80 * L**2 / 180 / EI, slope_end=70 * L**2 / 180 / EI
    )
    assert found["max_moment_at"] == pytest.approx(L * (1 - 1 / sqrt(3)), rel=1e-5)
    assert found["max_deflection"] == pytest.approx(0.01304 * 10 * L**3 / EI, rel=5e-4)


def test_two_supports_with_moments():
    inside = strip("simply_supported", ("moment", {"at": "35 mm"}))
    close(
        inside, max_moment=7, slope_start=(1 - 3 * 0.09) / 6 * 10 * L / EI, slope_end=(3 * 0.49 - 1) / 6 * 10 * L / EI
    )
    ends = [{"kind": "moment", "value": "10 N*mm", "at": "0 mm"}, {"kind": "moment", "value": "-10 N*mm"}]
    even = results(spring(support="simply_supported", loads=ends))
    close(even, max_moment=10, slope_start=10 * L / 2 / EI, max_deflection=10 * L**2 / 8 / EI)


def test_pointed_strip_is_evenly_stressed_and_bends_half_as_much_again():
    close(
        strip("cantilever", ("force", {}), tip_width="0 mm"),
        max_stress=100,
        max_deflection=10 * L**3 / 2 / EI,
        slope_end=10 * L**2 / EI,
    )


def test_rate_is_the_force_over_the_deflection_under_it():
    close(strip("cantilever", ("force", {"at": "20 mm"})), rate=3 * EI / 20**3)
    close(strip("simply_supported", ("force", {"at": "20 mm"})), rate=3 * EI * L / (20 * 30) ** 2)


a, t, Q, r0 = 60, 3, 500, 15
K = (m**2 - 1) / (pi * E * m**2 * t**3)
G0 = log(a / r0)


@pytest.mark.parametrize(
    ("edge", "kind", "stress", "deflection"),
    [
        ("simply_supported", "pressure", 3 * (3 * m + 1) / (8 * pi * m), 3 * K * (5 * m + 1) * a**2 / (16 * (m + 1))),
        (
            "simply_supported",
            "patch",
            3 / (2 * pi * m) * (m + (m + 1) * G0 - (m - 1) * r0**2 / (4 * a**2)),
            3 * K / 16 * ((12 * m + 4) * a**2 / (m + 1) - 4 * r0**2 * G0 - (7 * m + 3) * r0**2 / (m + 1)),
        ),
        (
            "simply_supported",
            "ring",
            3 / (2 * pi * m) * ((m - 1) / 2 + (m + 1) * G0 - (m - 1) * r0**2 / (2 * a**2)),
            3 * K / 2 * (((3 * m + 1) * a**2 - (m - 1) * r0**2) / (2 * (m + 1)) - r0**2 * (G0 + 1)),
        ),
        ("clamped", "pressure", 3 / (4 * pi), 3 * K * a**2 / 16),
        (
            "clamped",
            "patch",
            3 * (m + 1) / (2 * pi * m) * (G0 + r0**2 / (4 * a**2)),
            3 * K / 16 * (4 * a**2 - 4 * r0**2 * G0 - 3 * r0**2),
        ),
        (
            "clamped",
            "ring",
            3 * (m + 1) / (4 * pi * m) * (2 * G0 + r0**2 / a**2 - 1),
            3 * K / 2 * ((a**2 - r0**2) / 2 - r0**2 * G0),
        ),
    ],
)
def test_solid_plate(edge, kind, stress, deflection):
    load = {"kind": kind, "value": f"{Q} N"} | ({} if kind == "pressure" else {"radius": f"{r0} mm"})
    close(results(plate(edge=edge, loads=[load])), max_stress=Q * stress / t**2, max_deflection=Q * deflection)


def test_point_load():
    load = [{"kind": "point", "value": f"{Q} N"}]
    close(results(plate(loads=load)), max_deflection=3 * Q * K * a**2 / 4)
    supported = results(plate(edge="simply_supported", loads=load))
    close(
        supported,
        max_deflection=3 * Q * K * (3 * m + 1) * a**2 / (4 * (m + 1)),
        slope_outer=3 * Q * (m - 1) * a / (pi * E * m * t**3),
    )


@pytest.mark.parametrize(("reach", "place"), [(0.56, 0), (0.58, a)])
def test_on_a_clamped_plate_the_edge_takes_over_at_0_569(reach, place):
    close(
        results(plate(loads=[{"kind": "patch", "value": "500 N", "radius": f"{reach * a:.2f} mm"}])),
        max_stress_at=place,
    )


b, q = 30, 0.1
g = log(a / b)
S, OUT, IN = a**2 - b**2, a**2 * (m - 1) + b**2 * (m + 1), a**2 * (m + 1) + b**2 * (m - 1)
PRESSURE = {"kind": "pressure", "value": f"{q} MPa"}


def line(radius):
    return {"kind": "ring", "value": f"{Q} N", "radius": f"{radius} mm"}


# fmt: off
RINGS = [
    ("simply_supported", "free", PRESSURE,
     3 * q / (4 * m * S) * (a**4 * (3 * m + 1) + b**4 * (m - 1) - 4 * m * a**2 * b**2 - 4 * (m + 1) * a**2 * b**2 * g),
     1.5 * q * pi * K * (a**4 * (5 * m + 1) / (8 * (m + 1)) + b**4 * (7 * m + 3) / (8 * (m + 1))
                         - a**2 * b**2 * (3 * m + 1) / (2 * (m + 1)) + a**2 * b**2 * (3 * m + 1) / (2 * (m - 1)) * g
                         - 2 * a**2 * b**4 * (m + 1) / (S * (m - 1)) * g**2)),
    ("simply_supported", "free", line(b),
     3 * Q / (2 * pi * m) * (2 * a**2 * (m + 1) / S * g + m - 1),
     0.75 * Q * K * (S * (3 * m + 1) / (m + 1) + 4 * a**2 * b**2 * (m + 1) / ((m - 1) * S) * g**2)),
    ("free", "simply_supported", PRESSURE,
     3 * q / (4 * m * S) * (4 * a**4 * (m + 1) * g + 4 * a**2 * b**2 + b**4 * (m - 1) - a**4 * (m + 3)),
     3 * q * pi * K / (16 * (m + 1)) * (a**4 * (7 * m + 3) + b**4 * (5 * m + 1) - a**2 * b**2 * (12 * m + 4)
                                        - 4 * a**2 * b**2 * (3 * m + 1) * (m + 1) / (m - 1) * g
                                        + 16 * a**4 * b**2 * (m + 1)**2 / (S * (m - 1)) * g**2)),
    ("clamped", "free", PRESSURE,
     0.75 * q * (a**2 - 2 * b**2 + (b**4 * (m - 1) - 4 * b**4 * (m + 1) * g + a**2 * b**2 * (m + 1)) / OUT),
     3 * q * pi * K / 16 * (a**4 + 5 * b**4 - 6 * a**2 * b**2 + 8 * b**4 * g + (
         (-8 * b**6 * (m + 1) + 4 * a**2 * b**4 * (3 * m + 1) + 4 * a**4 * b**2 * (m + 1)) * g
         - 16 * a**2 * b**4 * (m + 1) * g**2
         + 4 * a**2 * b**4 - 2 * a**4 * b**2 * (m + 1) + 2 * b**6 * (m - 1)) / OUT)),
    ("clamped", "free", line(b),
     3 * Q / (2 * pi) * (1 - (2 * m * b**2 - 2 * b**2 * (m + 1) * g) / OUT),
     0.75 * Q * K * (S + (2 * m * b**2 * S - 8 * m * a**2 * b**2 * g + 4 * a**2 * b**2 * (m + 1) * g**2) / OUT)),
    ("clamped", "guided", PRESSURE,
     0.75 * q * (a**2 - 3 * b**2 + 4 * b**4 / S * g),
     3 * q * pi * K / 16 * (a**4 + 3 * b**4 - 4 * a**2 * b**2 - 4 * a**2 * b**2 * g + 16 * a**2 * b**4 / S * g**2)),
    ("clamped", "guided", line(b),
     3 * Q / (2 * pi) * (2 * a**2 / S * g - 1),
     0.75 * Q * K * (S - 4 * a**2 * b**2 / S * g**2)),
    ("free", "clamped", PRESSURE,
     0.75 * q * (4 * a**4 * (m + 1) * g - a**4 * (m + 3) + b**4 * (m - 1) + 4 * a**2 * b**2) / IN,
     3 * q * pi * K / 16 * (a**6 * (7 * m + 3) + b**6 * (m - 1) - a**4 * b**2 * (m + 7) - a**2 * b**4 * (7 * m - 5)
                            - 4 * a**2 * b**2 * (a**2 * (5 * m - 1) + b**2 * (m + 1)) * g
                            - 16 * a**4 * b**2 * (m + 1) * g**2) / IN),
    ("free", "clamped", line(a),
     3 * Q / (2 * pi) * (2 * a**2 * (m + 1) * g + S * (m - 1)) / IN,
     0.75 * Q * K * (a**4 * (3 * m + 1) - b**4 * (m - 1) - 2 * a**2 * b**2 * (m + 1) - 8 * m * a**2 * b**2 * g
                     - 4 * a**2 * b**2 * (m + 1) * g**2) / IN),
]
# fmt: on


@pytest.mark.parametrize(("outer", "inner", "load", "stress", "deflection"), RINGS)
def test_ring(outer, inner, load, stress, deflection):
    found = results(ring(inner_radius=f"{b} mm", outer_edge=outer, inner_edge=inner, loads=[load]))
    close(found, max_stress=stress / t**2, max_deflection=deflection)


def test_ring_on_a_knife_edge():
    c, d = 55, 35
    found = results(ring(inner_radius=f"{b} mm", outer_edge="free", support_radius=f"{c} mm", loads=[line(d)]))
    close(
        found,
        max_stress=3 * Q / (2 * pi * m * t**2) * (2 * a**2 * (m + 1) / S * log(c / d) + (m - 1) * (c**2 - d**2) / S),
    )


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
def test_curved_spring(kind, value, power, degrees, x, y, turn):
    found = results(arc(thickness="5 mm", angle=f"{degrees} deg", loads=[{"kind": kind, "value": value}]))
    scale = r**power / (E * J)
    close(found, curved_inertia=J, deflection_x=scale * x, deflection_y=scale * y, rotation=scale * turn / r)


def test_past_a_quarter_circle_the_largest_moment_leaves_the_clamp():
    found = results(arc(angle="170 deg", loads=[{"kind": "force_x", "value": "1 N"}]))
    close(found, max_moment=r * (1 - math.sin(math.radians(170))))
    assert found["max_moment_at"] == pytest.approx(pi / 2, rel=1e-5)
