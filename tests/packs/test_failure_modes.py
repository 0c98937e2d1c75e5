"""Rules beside the bending stress, each against a hand calculation and beside a design that must stay quiet."""

import math

import pint
import pytest
from support import STEEL, arc, check, checked, force, pin, plate, refusal, results, ring, some_of, spring

import designcheck

ENDURING = {"elastic_modulus": "200 GPa", "yield_strength": "1000 MPa"}
ENDURING |= {"tensile_strength": "1200 MPa", "fatigue_strength": "400 MPa"}
LARGE = {"theory": "large_deflection"}


def troubles(part):
    return {each.rule: each.status for each in checked(part).checks if each.status != "pass"}


def utilisation(part, rule):
    return checked(part).check(rule).utilisation


def test_a_thick_plate_counts_shear_by_itself():
    thick = plate(radius="50 mm", thickness="20 mm", loads=[{"kind": "pressure", "value": "10 MPa"}])
    bending = 10 * 50**4 / (64 * 200_000 * 20**3 / (12 * 0.91))
    shear = 10 * 50**2 / (4 * 5 / 6 * 200_000 / 2.6 * 20)
    found = results(thick)
    assert (found["bending_deflection"], found["shear_deflection"]) == pytest.approx((bending, shear))
    assert found["max_deflection"] == pytest.approx(bending + shear)
    assert results(thick | {"theory": "classical"})["max_deflection"] == pytest.approx(bending)
    assert "validity.shear_strain" in troubles(thick | {"theory": "classical"})


@pytest.mark.parametrize("part", [spring(), plate(), ring(), arc()], ids=lambda part: part["type"])
def test_a_thin_part_keeps_the_classical_numbers(part):
    assert results(part) == results(part | {"theory": "classical"})


def test_a_load_beside_the_clamp_fails_in_shear():
    part = spring(loads=[force("6 kN", at="0.5 mm")])
    assert utilisation(part, "shear_stress") == pytest.approx(1.5 * 6000 / 15 / (800 / math.sqrt(3)))
    assert troubles(part)["shear_stress"] == "fail"


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (spring(support="simply_supported"), "simply_supported"),
        (plate(loads=[{"kind": "pressure", "value": "0.1 MPa"}], fatigue={"load_ratio": -0.5}), "load_ratio"),
        (arc(fatigue={"load_ratio": -1}), "load_ratio"),
        (ring(), "annular plate"),
    ],
)
def test_large_deflection_refuses_what_it_cannot_solve_by_name(part, words):
    assert words in refusal(part | LARGE | {"material": ENDURING | {"poisson_ratio": 0.3}})


def test_a_support_that_would_pull_warns_unless_it_is_held_down():
    part = spring(support="simply_supported", loads=[{"kind": "moment", "value": "1 N*m", "at": "20 mm"}])
    found = results(part)
    assert (found["reaction_start"], found["reaction_end"]) == pytest.approx((-20, 20))
    assert troubles(part) == {"validity.supports_push": "warn"}
    assert troubles(part | {"held_down": True}) == {}


def test_thin_cheeks_fail_where_the_lug_holds():
    assert utilisation(pin(fork_thickness="1 mm"), "fork_stress") == pytest.approx(
        math.sqrt(3) * 6000 / (2 * 1 * 15) / 160
    )
    assert {"fork_stress", "fork_pressure"} <= troubles(pin(fork_thickness="1 mm")).keys()
    assert troubles(pin(fork_thickness="6 mm")) == {}


def test_a_fork_of_unknown_outline_is_held_to_its_pressure_alone():
    part = pin(fork_thickness="6 mm", end_distance=None, lug_width=None)
    assert check(part).verdict == "pass"
    assert utilisation(part, "fork_pressure") == pytest.approx(utilisation(part, "bearing_pressure") * 10 / 12)


def test_the_pressure_is_held_against_a_softer_pin():
    part = pin(pin_material={"allowable_tensile_stress": "40 MPa"})
    assert utilisation(part, "pin_pressure") == pytest.approx(4 * utilisation(part, "bearing_pressure"))


@pytest.mark.parametrize(("cycles", "strength"), [(1000, 900), (31623, 600), (10**6, 400), (10**8, 400)])
def test_a_finite_life_lies_on_the_line_in_logarithms(cycles, strength):
    part = spring("20 N", material=ENDURING, fatigue={"load_ratio": -1, "cycles": cycles})
    assert utilisation(part, "fatigue") == pytest.approx(200 / (strength / 1.5), rel=1e-5)


@pytest.mark.parametrize(("cycles", "found"), [(10**7, {}), (10**9, {"validity.fatigue_cycles": "warn"})])
def test_a_life_beyond_the_fatigue_test_warns(cycles, found):
    assert troubles(spring("10 N", material="Ti-6Al-4V", fatigue={"load_ratio": 0, "cycles": cycles})) == found


def test_implausible_strengths_warn():
    cycled = spring("10 N", material=ENDURING | {"fatigue_strength": "1100 MPa"}, fatigue={"load_ratio": 0})
    assert troubles(cycled) == {"validity.plausible_fatigue_strength": "warn"}
    slipped = spring(material=STEEL | {"allowable_tensile_stress": "800 GPa"})
    assert "validity.plausible_strength" in troubles(slipped)


@pytest.mark.parametrize(
    ("material", "thickness", "strength"), [("1.4310 full hard", "3 ± 0.05 mm", 965), ("51CrV4", "8 ± 0.2 mm", 900)]
)
def test_a_library_material_is_classed_by_its_nominal_thickness(material, thickness, strength):
    part = spring(material=material, thickness=thickness, width="20 mm", length="100 mm")
    assert troubles(part) == {}
    assert checked(part).check("elastic_limit").limit.magnitude == pytest.approx(strength)


@pytest.mark.parametrize(
    "part",
    some_of([spring("20 N"), arc(), plate(thickness="1.5 mm", edge_restraint="held")], 3),
    ids=lambda part: part["type"],
)
def test_large_deflections_agree_in_arrays_and_sizing(part):
    part, sizes = part | LARGE, [0.9, 1.4, 2.5]
    whole = checked(part | {"thickness": pint.Quantity(sizes, "mm")}).results["max_stress"].magnitude
    assert whole == pytest.approx([results(part | {"thickness": f"{each} mm"})["max_stress"] for each in sizes])
    sized = designcheck.size({"components": [part]}, "thickness", start="0.3 mm", end="3 mm")
    least = sized.intervals[0].start
    assert utilisation(part | {"thickness": f"{least:~}"}, "bending_stress") == pytest.approx(1, rel=1e-4)


def test_a_reversed_pull_buckles_an_arc_as_the_push_does():
    column = {"radius": "2000 mm", "angle": "3 deg", "material": ENDURING}
    pushed, pulled = (arc(loads=[{"kind": "force_y", "value": f"{value} N"}], **column) for value in (-120, 120))
    assert "buckling" not in troubles(pulled)
    euler = math.pi**2 * 200_000 * 10 / 12 / (4 * (2000 * math.radians(3)) ** 2)
    for part in (pushed, pulled | {"fatigue": {"load_ratio": -1}}):
        assert results(part)["buckling_factor"] == pytest.approx(euler / 120, rel=0.02)


def test_large_deflection_warns_of_the_shear_that_it_leaves_out():
    assert "validity.shear_neglected" in troubles(plate(thickness="20 mm") | LARGE)


def test_a_cheek_thicker_than_the_lug_sets_the_class_of_their_material():
    part = pin(material="42CrMo4", length="20 mm", fork_thickness="65 mm")
    assert checked(part).check("fork_elastic_limit").limit.magnitude == 550


def test_deep_leaves_warn():
    assert "validity.flat_leaves" in troubles(spring(width="1 mm", leaves={"full_length": 1}))
