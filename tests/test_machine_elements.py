"""Belts, bearings and laminated springs, against published examples and hand calculation."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import STEEL, arc, belt, check, checked, force, pin, plate, refusal, results, ring, rolling, spring

from designcheck.registry.catalog import built_in_registry
from designcheck.studies.examples import example_faults

approx = pytest.approx
NO_DRIVE = {"power": None, "friction": None, "pretension": None}


def utilisations(component):
    return {each.rule: each.utilisation for each in checked(component).checks}


@pytest.mark.parametrize("pack", built_in_registry().packs(), ids=lambda pack: pack.name)
def test_the_examples_that_packs_carry(pack):
    assert [example_faults(each, pack, built_in_registry()) for each in pack.examples] == [[]] * max(
        len(pack.examples), 1
    )


@pytest.mark.parametrize(
    ("component", "expected", "tolerance"),
    [
        pytest.param(
            plate(
                material=STEEL | {"elastic_modulus": "30e6 psi"},
                radius="40 in",
                thickness="1 in",
                loads=[{"kind": "pressure", "value": "6 psi"}],
            ),
            {"max_deflection": 2.218944, "max_stress": 49.64225},
            0.004,
            id="Ansys VM15",
        ),
        pytest.param(
            ring(
                material=STEEL | {"elastic_modulus": "206 GPa"},
                inner_radius="30 mm",
                outer_edge="free",
                inner_edge="clamped",
            ),
            {"max_deflection": 0.02185631, "max_stress": 41.6},
            0.01,
            id="table of annular plates",
        ),
        pytest.param(
            arc(
                radius="75 mm",
                angle="90 deg",
                width="50 mm",
                thickness="50 mm",
                loads=[{"kind": "moment", "value": "2083 N*m"}],
            ),
            {"max_stress": 128.73},
            0.004,
            id="Popov 6.10",
        ),
        pytest.param(
            spring(
                "6.25 kN",
                support="simply_supported",
                length="800 mm",
                width="60 mm",
                thickness="10 mm",
                leaves={"graduated": 5},
            ),
            {"max_stress": 250},
            0.004,
            id="Bhavikatti 4.4.15",
        ),
        pytest.param(
            belt(
                **{
                    "large_radius": "150 mm",
                    "small_radius": "150 mm",
                    "centre_distance": "1 m",
                    "speed": None,
                    "pretension": None,
                },
                **{"small_pulley_speed": "1500 rpm", "power": "171.69 kW", "friction": 0.12, "groove_angle": "30 deg"},
                **{"belts": 2, "mass_per_length": "0.9 kg/m"},
            ),
            {"tight_tension": 5250},
            0.004,
            id="Khurmi 11.17",
        ),
        pytest.param(
            rolling(dynamic_load_rating="55.3 kN", static_load_rating="31.5 kN", radial_load="10 kN", speed="3000 rpm"),
            {"rating_life": 940, "static_safety": 3.15},
            0.005,
            id="SKF 6309",
        ),
        pytest.param(
            belt(
                large_radius="35 mm",
                small_radius="15 mm",
                centre_distance="90 mm",
                speed="1 m/s",
                carried_mass="0,1 kg",
                **NO_DRIVE,
            ),
            {
                "arc_large": 125.6423,
                "arc_small": 40.4011,
                "speed_large": 272.837,
                "speed_small": 636.6198,
                "transit_time_large": 0.1256,
            }
            | {
                "centrifugal_force_small": 6.6667,
                "mean_projected_force_large": 1.552,
                "mean_projected_force_small": 4.8266,
            },
            0.0005,
            id="belt with a carried mass",
        ),
    ],
)
def test_published_example(component, expected, tolerance):
    found = results(component)
    assert {name: found[name] for name in expected} == approx(expected, rel=tolerance)


@given(st.floats(5, 100), st.floats(1, 4), st.floats(1.01, 9), st.floats(0.1, 30), st.booleans())
def test_a_carried_mass_gets_the_same_impulse_on_both_pulleys(small, ratio, spread, speed, crossed):
    large, distance = small * ratio, small * (1 + ratio) * spread
    sizes = {"small_radius": f"{small:e} mm", "large_radius": f"{large:e} mm", "centre_distance": f"{distance:e} mm"}
    found = results(belt(**sizes, speed=f"{speed:e} m/s", carried_mass="2 kg", crossed=crossed, **NO_DRIVE))
    impulse = 2 * 2 * speed * math.sqrt(1 - ((large + (small if crossed else -small)) / distance) ** 2)
    for side in ("large", "small"):
        assert found[f"mean_projected_force_{side}"] * found[f"transit_time_{side}"] == approx(impulse, rel=1e-4)


def test_drive_by_hand():
    strap = {"elastic_modulus": "100 MPa", "allowable_tensile_stress": "8 MPa"}
    drive = belt(mass_per_length="0.2 kg/m", width="40 mm", thickness="2 mm", material=strap, allowable_tension="400 N")
    found, alpha = results(drive), math.asin(0.2)
    assert (found["centrifugal_tension"], found["tight_tension"], found["slack_tension"]) == approx((20, 420, 220))
    assert found["shaft_load"] == approx(math.hypot(600 * math.cos(alpha), 200 * math.sin(alpha)))
    assert found["belt_length"] == approx(2 * math.sqrt(500**2 - 100**2) + math.pi * 200 + 2 * alpha * 100)
    needed = 100 / math.tanh(0.4 * (math.pi - 2 * alpha) / 2)
    assert utilisations(drive) == approx(
        {"slip": needed / 300, "belt_tension": 1.05, "belt_stress": (420 / 80 + 2) / 8}
    )


def test_a_crossed_belt_wraps_both_pulleys_alike_and_its_shaft_carries_all_belts():
    found = results(belt(crossed=True, belts=2))
    assert (found["wrap_small"], found["wrap_large"]) == approx([math.pi + 2 * math.asin(0.4)] * 2)
    assert found["shaft_load"] == approx(2 * math.hypot(600 * math.sqrt(0.84), 100 * 0.4))


def test_pin_gets_the_allowance_for_bending_only():
    component = pin(fork_thickness="6 mm", pin_material={"yield_strength": "300 MPa"})
    bending, shear = 6000 * 4.5 / (math.pi * 8000 / 32), 6000 / (math.pi * 100)
    assert utilisations(component) == approx(
        {"bearing_pressure": 90 / 160, "transverse_stress": 20 / 160, "net_section_stress": 40 / 160}
        | {"shear_out_stress": 40 * 3**0.5 / 160, "pin_shear_stress": shear * 3**0.5 / 200}
        | {"pin_bending_stress": bending / 250, "pin_elastic_limit": bending / 300}
    )


def test_plain_bearing_holds_the_mean_pressure_against_the_makers_limit():
    bush = {"allowable_pressure": "50 MPa", "allowable_speed": "1 m/s", "allowable_pv": "10 MPa*m/s"}
    component = pin(kind="plain", material=bush, speed="300 rpm", end_distance=None, lug_width=None)
    speed = math.pi * 0.02 * 5
    assert utilisations(component) == approx({"bearing_pressure": 1.2, "sliding_speed": speed, "pv": 6 * speed})


@pytest.mark.parametrize(
    ("changes", "load", "static"),
    [
        ({}, 5000, 5000),
        ({"axial_load": "1 kN"}, 5000, 5000),
        ({"axial_load": "2.76 kN"}, 0.56 * 5000 + 1.45 * 2760, 5000),
        ({"axial_load": "5.52 kN"}, 0.56 * 5000 + 1.23 * 5520, 3000 + 2760),
        ({"axial_load": "2.76 kN", "radial_load": None}, 1.45 * 2760, 1380),
        ({"design": "radial_roller", "contact_angle": "45 deg", "axial_load": "7 kN"}, 5000, 5000),
        ({"design": "radial_roller", "contact_angle": "45 deg", "axial_load": "15 kN"}, 8000, 2500 + 3300),
    ],
)
def test_equivalent_loads(changes, load, static):
    found, power = results(rolling(**changes)), 10 / 3 if "design" in changes else 3
    assert (found["equivalent_load"], found["static_safety"]) == approx((load, 25000 / static))
    assert found["rating_life"] == approx((50000 / load) ** power * 1e6 / 60000)


@pytest.mark.parametrize(
    ("reliability", "factor"), [("90 %", 1), ("95 %", 0.64), (0.99, 0.25), ("99.95 %", 0.077), ("92.5 %", 0.82)]
)
def test_reliability(reliability, factor):
    assert utilisations(rolling(reliability=reliability))["life"] == approx(10000 / (factor * 1e9 / 60000))


@pytest.mark.parametrize(
    ("design", "kappa", "b", "c"),
    [
        ("deep_groove_ball", 0.2, 2.2649, 0.054381),
        ("deep_groove_ball", 0.7, 1.9987, 0.19087),
        ("radial_roller", 2, 1.2348, 0.071739),
        ("radial_roller", 9, 1.2348, 0.071739),
    ],
)
@pytest.mark.parametrize("speed", [400, 2500])
def test_modified_life(design, kappa, b, c, speed):
    reference = (45000 * speed**-0.83 if speed < 1000 else 4500 * speed**-0.5) / 8
    oil = {
        "viscosity": f"{kappa * reference:e} cSt",
        "pitch_diameter": "64 mm",
        "contamination": 0.5,
        "fatigue_load_limit": "1 kN",
    }
    found, film = results(rolling(design=design, speed=f"{speed} rpm", lubrication=oil)), b / min(kappa, 4) ** c
    balls = 0.1 * (1 - (2.5671 - film) ** 0.83 * 0.1 ** (1 / 3)) ** -9.3
    expected = balls if design == "deep_groove_ball" else 0.1 * (1 - (1.5859 - film) * 0.1**0.4) ** -9.185
    assert found["modified_life"] / found["rating_life"] == approx(expected, rel=1e-5)


@pytest.mark.parametrize("load", ["1 kN", "100 N"])
def test_the_life_factor_stops_at_50(load):
    oil = {"viscosity": "100 cSt", "pitch_diameter": "64 mm", "contamination": 1, "fatigue_load_limit": "1 kN"}
    found = results(rolling(radial_load=load, lubrication=oil))
    assert found["modified_life"] / found["rating_life"] == approx(50)


def test_a_duty_cycle_adds_damage_and_a_standstill_counts_for_static_safety():
    oil = {"viscosity": "15 cSt", "pitch_diameter": "64 mm", "contamination": 0.4, "fatigue_load_limit": "1 kN"}
    steps = [(0.5, {"radial_load": "4 kN"}), (0.3, {"radial_load": "9 kN", "axial_load": "4 kN", "speed": "300 rpm"})]
    duty = [{"share": share, **step} for share, step in steps] + [
        {"share": "20 %", "radial_load": "20 kN", "speed": "0 rpm"}
    ]
    found = results(rolling(radial_load=None, duty=duty, lubrication=oil))
    for life in ("rating_life", "modified_life"):
        assert 1 / found[life] == approx(
            sum(share / results(rolling(lubrication=oil, **step))[life] for share, step in steps)
        )
    assert found["static_safety"] == approx(1.25)


@pytest.mark.parametrize(
    ("leaves", "stress", "weight"),
    [
        ({"graduated": 3, "full_length": 2}, 18 / 12, 12),
        ({"graduated": 4}, 12 / 8, 8),
        ({"graduated": 3, "full_length": 2, "nipped": True}, 6 / 5, 12),
    ],
)
def test_laminated_spring(leaves, stress, weight):
    cantilever = results(spring("-100 N", leaves=leaves))
    assert cantilever["max_stress"] == approx(stress * 100 * 50 / 30)
    assert cantilever["max_deflection"] == approx(12 * 100 * 50**3 / (200_000 * 60 * weight))
    doubled = results(spring("200 N", leaves=leaves, support="simply_supported", length="100 mm"))
    assert (doubled["max_stress"], doubled["rate"]) == approx((cantilever["max_stress"], 2 * cantilever["rate"]))


@pytest.mark.parametrize(
    ("component", "rule"),
    [
        (spring(length="15 mm"), "slender_strip"),
        (spring("16 N", thickness="1 mm", length="70 mm"), "small_deflection"),
        (spring("60 N", support="simply_supported", length="300 mm"), "small_deflection"),
        (spring("0.01 N", material=STEEL | {"elastic_modulus": "210 MPa"}), "plausible_modulus"),
        (plate(thickness="31 mm"), "thin_plate"),
        (plate(thickness="1 mm"), "small_deflection"),
        (ring(inner_radius="50 mm"), "thin_plate"),
        (rolling(axial_load="14 kN", radial_load="0 N", required_life="1 h"), "table_range"),
        (rolling(axial_load="100 N"), "table_range"),
        (rolling(radial_load="26 kN", static_load_rating="40 kN", required_life="1 h"), "moderate_load"),
        (rolling(static_load_rating="4 kN"), "ball_load"),
        (rolling(design="radial_roller", axial_load="1 kN"), "axial_load"),
        (
            rolling(
                required_life="1 h",
                lubrication={
                    "viscosity": "1 cSt",
                    "pitch_diameter": "64 mm",
                    "contamination": 1,
                    "fatigue_load_limit": "1 kN",
                },
            ),
            "viscosity_ratio",
        ),
        (
            spring(material="C75S", thickness="4 mm") | {"material": {"extends": "C75S", "elastic_modulus": "200 GPa"}},
            "material_thickness",
        ),
    ],
)
def test_leaving_a_range_of_validity_warns_and_says_by_how_much(component, rule):
    report = check(component)
    found = report.components[0].check(f"validity.{rule}")
    assert (report.verdict, report.exit_status, found.status) == ("warn", 0, "warn")
    assert f"a ratio of {found.utilisation:.1f}"[:-1] in found.message


@pytest.mark.parametrize(
    ("component", "words"),
    [
        (spring(loads=[force("1 N", at="51 mm")]), "loads[0].at: the load lies off"),
        (spring(loads=[force("1 N", at="-1 mm")]), "loads[0].at: must be at least"),
        (spring(loads=[]), "loads: give at least one"),
        (spring(tip_width="0 mm", loads=[{"kind": "moment", "value": "1 N*m"}]), "pointed tip"),
        (spring(tip_width="3 mm", support="simply_supported"), "tip_width: only a cantilever"),
        (spring(leaves={"graduated": 0}), "leaves: a laminated spring needs"),
        (spring(leaves={"graduated": 2.5}), "whole number"),
        (spring(leaves={"graduated": 2}, loads=[force("1 N", at="20 mm")]), "takes one force"),
        (spring(leaves={"graduated": 2}, loads=[{"kind": "uniform", "value": "1 N"}]), "takes one force"),
        (
            plate(loads=[{"kind": "patch", "value": "1 N", "diameter": "121 mm"}]),
            "loads[0].diameter: the load lies off",
        ),
        (plate(diameter="120 mm"), "not both"),
        (ring(outer_edge="guided"), "unsupported"),
        (ring(inner_radius="60 mm"), "inner_radius: the hole must be smaller"),
        (ring(inner_radius="59.99 mm"), "narrower"),
        (ring(support_radius="10 mm"), "support_radius: the support lies off"),
        (ring(support_radius="60 mm"), "held already"),
        (ring(loads=[{"kind": "ring", "value": "1 N", "radius": "19 mm"}]), "lies off the ring"),
        (arc(angle="361 deg"), "angle: must be at most 360"),
        (arc(thickness="40 mm"), "thickness: the strip would reach past the centre"),
        (belt(centre_distance="200 mm"), "centre_distance: the pulleys overlap"),
        (belt(small_radius="200 mm"), "small_radius: the small pulley is larger"),
        (belt(speed=None), "speed: a power"),
        (belt(small_pulley_speed="100 rpm"), "not both"),
        (belt(friction=None, pretension=None), "friction: missing"),
        (pin(lug_width="20 mm"), "lug_width: the hole is wider"),
        (pin(end_distance="10 mm"), "end_distance: the hole breaks through"),
        (pin(kind=None), "kind: missing"),
        (rolling(f0=None, axial_load="1 kN"), "f0: missing"),
        (rolling(radial_load=None), "radial_load"),
        (rolling(speed=None), "speed: a required_life"),
        (rolling(reliability="99.99 %"), "reliability: must be at most"),
        (rolling(reliability=95), "did you mean 95 %"),
        (rolling(duty=[{"share": "50 %"}, {"share": "40 %"}]), "add up to 100 %"),
    ],
)
def test_an_impossible_part_is_refused_by_name(component, words):
    assert words in refusal(component)


def test_a_bearings_loads_may_stand_in_its_cases_alone():
    part = checked(
        rolling(radial_load=None, load_cases={"light": {"radial_load": "2 kN"}, "heavy": {"radial_load": "5 kN"}})
    )
    assert ([case.name for case in part.load_cases], part.governing_case) == (["light", "heavy"], "heavy")
