"""Allowable stresses, limits, load cases, tolerances, waivers and materials."""

import itertools
import math

import pytest
from support import STEEL, arc, belt, check, checked, force, pin, plate, refusal, results, ring, spring

approx = pytest.approx
YIELDING = {"elastic_modulus": "200 GPa", "yield_strength": "900 MPa"}
ENDURING = STEEL | {"fatigue_strength": "400 MPa", "tensile_strength": "1200 MPa"}


@pytest.mark.parametrize(
    ("component", "rule", "utilisation", "verdict"),
    [
        (spring("95 N"), "bending_stress", 0.95, "pass"),
        (spring("100 N"), "bending_stress", 1, "pass"),
        (spring("100.00001 N"), "bending_stress", 1.0000001, "fail"),
        (spring("-102 N"), "bending_stress", 1.02, "fail"),
        (spring("102 N", bending_allowance="30 %"), "bending_stress", 1020 / 1040, "pass"),
        (spring("95 N", bending_allowance=0), "bending_stress", 950 / 800, "fail"),
        (spring("60 N", material=YIELDING), "bending_stress", 0.8, "pass"),
        (spring("95 N", material=YIELDING, safety_factor=1), "elastic_limit", 950 / 900, "fail"),
        (spring("95 N", material=STEEL | YIELDING), "elastic_limit", 950 / 900, "fail"),
        (spring(limits={"max_deflection": "1 mm"}), "limit.max_deflection", 50 / 24, "fail"),
        (spring(limits={"rate": {"min": "30 N/mm", "max": "40 N/mm"}}), "limit.rate", 30 / 24, "fail"),
        (spring(limits={"rate": {"min": "6 N/mm", "max": "32 N/mm"}}), "limit.rate", 24 / 32, "pass"),
        (
            spring(material=ENDURING, fatigue={"load_ratio": 0.2, "notch_factor": 1.2}),
            "fatigue",
            1.8 * (0.5 + 0.25),
            "fail",
        ),
        (spring("20 N", material=ENDURING, fatigue={"load_ratio": -1}), "fatigue", 1.5 * 0.5, "pass"),
    ],
)
def test_utilisation(component, rule, utilisation, verdict):
    found = checked(component)
    assert (found.check(rule).utilisation, found.verdict) == (approx(utilisation, rel=1e-9), verdict)


@pytest.mark.parametrize("make", [plate, ring, arc])
def test_fatigue_of_the_other_elastic_types(make):
    found = checked(make(material=ENDURING, fatigue={"load_ratio": 0}))
    half = found.results["max_stress"].magnitude / 2
    assert found.check("fatigue").utilisation == approx(1.5 * (half / 400 + half / 1200))


def test_a_near_miss_says_which_allowance_it_needs_and_a_clear_one_does_not():
    assert "allowance of 27.5 %" in checked(spring("102 N")).check("bending_stress").message
    assert "allowance of 27.6 %" in checked(spring("102.01 N")).check("bending_stress").message
    assert "allowance" not in checked(spring("105 N")).check("bending_stress").message


def test_direct_stress_gains_nothing_from_the_allowance():
    found = checked(arc(thickness="5 mm", loads=[{"kind": "force_y", "value": "-900 N"}]))
    stress, direct = found.results["max_stress"].magnitude, 900 / 50
    assert found.check("bending_stress").utilisation == approx((stress - direct) / 1000 + direct / 800)


def test_the_allowance_that_a_curved_spring_needs_is_enough_and_not_much_more():
    def clip(allowance):
        return checked(
            arc(
                thickness="5 mm", loads=[{"kind": "force_y", "value": "-900 N"}], bending_allowance=f"{allowance:.1f} %"
            )
        )

    needed = float(clip(0).check("bending_stress").message.split("allowance of ")[1].split(" ")[0])
    assert (clip(needed).check("bending_stress").status, clip(needed - 0.1).check("bending_stress").status) == (
        "pass",
        "fail",
    )


@pytest.mark.parametrize(
    ("limit", "status"),
    [
        ("1 mm", "fail"),
        ("3 mm", "pass"),
        ({"max": "1 mm"}, "pass"),
        ({"min": "-1 mm"}, "fail"),
        ({"min": "-3 mm"}, "pass"),
        ({"max": "-1 mm"}, "pass"),
        ({"max": "-3 mm"}, "fail"),
        ({"min": "0 mm"}, "fail"),
        ({"max": "0 mm"}, "pass"),
        ({"min": "1 mm"}, "fail"),
    ],
)
def test_limits_on_a_result_of_minus_2_mm(limit, status):
    found = checked(arc(limits={"deflection_y": limit})).check("limit.deflection_y")
    assert (found.status, found.utilisation > 1, math.isfinite(found.utilisation)) == (status, status == "fail", True)


@pytest.mark.parametrize(
    ("component", "words"),
    [
        (spring(bending_allowance="35 %"), "at most 30 %"),
        (spring(safety_factor=0.9), "safety_factor: must be at least 1"),
        (
            spring(material={"elastic_modulus": "200 GPa"}),
            "yield_strength: missing (yield strength; give it or allowable_tensile_stress",
        ),
        (spring(material={"yield_strength": "900 MPa"}), "elastic_modulus: missing"),
        (plate(material=YIELDING), "poisson_ratio: missing"),
        (spring(fatigue={"load_ratio": 0}), "fatigue_strength: missing"),
        (spring(limits={"max_deflexion": "1 mm"}), "did you mean 'max_deflection'"),
        (spring(limits={"rate": {"min": "2 N/mm", "max": "1 N/mm"}}), "min is greater than max"),
        (spring(limits={"rate": "1 N/mm"}, loads=[force("1 N"), force("1 N")]), "cannot be checked"),
        (pin(limits={"pin_bending_stress": "1 MPa"}), "needs fork_thickness"),
        (spring("1e99 N", thickness="1e-99 mm", length="1e99 mm"), "no finite value"),
        (spring(tip_widht="3 mm"), "did you mean 'tip_width'"),
        (spring(type="leaf_sprng"), "did you mean 'leaf_spring'"),
    ],
)
def test_refusal(component, words):
    assert words in refusal(component)


def test_a_component_that_nothing_applies_to_warns_and_lists_what_it_lacks():
    found = checked(belt(pretension=None))
    assert found.verdict == "warn"
    assert found.not_checked["slip"] == ("pretension",)


def test_an_input_without_effect_is_pointed_out():
    report = check(spring(safety_factor=3))
    assert (report.verdict, [each.code for each in report.diagnostics]) == ("pass", ["unused_input"])


def test_defaults_apply_to_the_types_that_have_the_field():
    report = check(
        spring(material=None), belt(id="belt"), defaults={"material": YIELDING, "safety_factor": 2, "edge": "clamped"}
    )
    assert report.component("part").check("bending_stress").utilisation == approx(500 / (450 * 1.25))
    assert "did you mean 'safety_factor'" in refusal(spring(), defaults={"safety_facter": 2})


class TestLoadCases:
    def test_each_is_checked_and_the_governing_one_is_named(self):
        cases = {
            "service": {"loads": [force("60 N")], "limits": {"max_deflection": "3 mm"}},
            "overload": {"loads": [force("110 N")]},
        }
        found = checked(spring(loads=None, load_cases=cases))
        assert [(each.name, each.verdict) for each in found.load_cases] == [("service", "pass"), ("overload", "fail")]
        assert (found.verdict, found.governing_case, found.results["max_stress"].magnitude) == (
            "fail",
            "overload",
            approx(1100),
        )
        assert {each.rule: each.load_case for each in found.checks} == {
            "bending_stress": "overload",
            "limit.max_deflection": "service",
        }

    def test_the_components_own_loads_are_checked_too(self):
        found = checked(spring("120 N", load_cases=[{"name": "light", "loads": [force("1 N")]}]))
        assert (found.verdict, found.governing_case) == ("fail", "base")

    def test_a_case_adds_to_the_limits_and_may_swap_a_radius_for_a_diameter(self):
        cases = {"wide": {"diameter": "240 mm", "limits": {"max_stress": "900 MPa"}}}
        found = checked(plate(limits={"max_deflection": "9 mm"}, load_cases=cases))
        assert found.results["max_stress"].magnitude == approx(0.75 * 0.2 * 1600)
        assert {"limit.max_stress", "limit.max_deflection"} <= {each.rule for each in found.load_cases[1].checks}

    def test_a_fault_in_one_case_refuses_the_component(self):
        assert "load case 'b'" in refusal(spring(load_cases={"a": {}, "b": {"loads": [force("1 N", at="60 mm")]}}))
        assert "did you mean 'loads'" in refusal(spring(load_cases={"a": {"load": [force("500 N")]}}))


class TestTolerances:
    def test_the_worst_corner_governs_and_results_stay_nominal(self):
        found = checked(spring("90 N ± 10 %", thickness="2 +0.1/-0.05 mm"))
        worst = found.check("bending_stress")
        assert (found.verdict, worst.utilisation) == ("fail", approx(0.99 * (2 / 1.95) ** 2))
        assert {name: value.magnitude for name, value in worst.corner.items()} == approx(
            {"thickness": 1.95, "loads[0].value": 99}
        )
        assert found.results["max_stress"].magnitude == approx(900)
        assert [end.magnitude for end in found.ranges["max_stress"]] == approx(
            [810 * (2 / 2.1) ** 2, 990 * (2 / 1.95) ** 2]
        )

    def test_corners_agree_with_checking_each_of_them(self):
        def disc(outer, inner, modulus):
            return ring(
                outer_radius=None,
                outer_diameter=f"{outer} mm",
                inner_radius=f"{inner} mm",
                material=STEEL | {"elastic_modulus": f"{modulus} GPa"},
            )

        each = [
            results(disc(*corner))["max_deflection"] for corner in itertools.product((118, 122), (19, 21), (190, 210))
        ]
        ends = checked(disc("120 ± 2", "20 ± 1", "200 ± 10")).ranges["max_deflection"]
        assert [end.magnitude for end in ends] == approx([min(each), max(each)])

    def test_an_impossible_corner_is_refused(self):
        assert "tolerance corner length = 49 mm" in refusal(
            spring(length="50 ± 1 mm", loads=[force("1 N", at="50 mm")])
        )
        assert "whole tolerance" in refusal(spring(thickness="2 ± 2 mm"))
        assert "the limit is 12" in refusal(spring(loads=[force("1 ± 0.1 N")] * 13))


class TestWaivers:
    @pytest.mark.parametrize(
        ("load", "terms", "verdict", "words"),
        [
            ("110 N", {}, "waived", "Waived: tested"),
            ("110 N", {"up_to": 1.1, "expires": "2999-01-01"}, "waived", "Waived"),
            ("111 N", {"up_to": "110 %"}, "fail", "outgrown"),
            ("110 N", {"expires": "2020-01-01"}, "fail", "expired on 2020-01-01"),
        ],
    )
    def test_status(self, load, terms, verdict, words):
        report = check(spring(load, waivers=[{"rule": "bending_stress", "reason": "tested", **terms}]))
        assert (report.verdict, report.exit_status) == (verdict, int(verdict == "fail"))
        assert words in report.components[0].check("bending_stress").message

    def test_it_covers_one_rule_only(self):
        assert (
            checked(spring("110 N", material=YIELDING, waivers=[{"rule": "bending_stress", "reason": "x"}])).verdict
            == "fail"
        )

    def test_an_unused_one_warns(self):
        report = check(spring(waivers=[{"rule": "bending_stress", "reason": "x"}]))
        assert (report.verdict, report.diagnostics[0].code) == ("warn", "unused_waiver")

    @pytest.mark.parametrize(
        ("waiver", "words"),
        [
            ({"rule": "bending_stress"}, "reason: missing"),
            ({"rule": "bending_stress", "reason": " "}, "reason: missing"),
            ({"rule": "input", "reason": "x"}, "is no rule"),
            ({"rule": "fatigue", "reason": "x", "expires": "01/02/2030"}, "YYYY-MM-DD"),
            ({"rule": "fatigue", "reason": "x", "upto": 2}, "did you mean 'up_to'"),
        ],
    )
    def test_a_faulty_one_is_refused(self, waiver, words):
        assert words in refusal(spring(waivers=[waiver]))


class TestMaterials:
    @staticmethod
    def strength(material, thickness="2 mm", **top):
        return (
            checked(spring(material=material, thickness=thickness, length="900 mm"), **top)
            .check("elastic_limit")
            .limit.magnitude
        )

    @pytest.mark.parametrize(
        ("name", "thickness", "strength"),
        [
            ("51CrV4", "16 mm", 900),
            ("1.8159", "16.1 mm", 800),
            ("51 crv4 +qt", "50 mm", 700),
            ("51CrV4 spring temper", "2 mm", 1200),
            ("AISI 301 half hard", "2 mm", 758),
            ("S355J2", "41 mm", 335),
            ("6061-T6", "2 mm", 276),
        ],
    )
    def test_found_by_designation_and_thickness(self, name, thickness, strength):
        assert self.strength(name, thickness) == strength

    def test_the_files_own_entry_wins_however_it_is_spelt(self):
        assert self.strength("S 355", materials={"s355": YIELDING | {"yield_strength": "300 MPa"}}) == 300

    def test_extending(self):
        materials = {
            "a": {"extends": "C75S", "elastic_modulus": "206 GPa"},
            "b": {"extends": "a", "yield_strength": "1000 MPa"},
        }
        assert [self.strength(name, materials=materials) for name in "ab"] == [1350, 1000]
        assert self.strength("S355", materials={"S355": {"extends": "S355", "yield_strength": "345 MPa"}}) == 345

    @pytest.mark.parametrize(
        ("material", "top", "words"),
        [
            ("C75S", {}, "elastic_modulus: missing (elastic modulus); the library has none"),
            ("1.4310", {}, "several conditions"),
            ("51CrV5", {}, "did you mean '51CrV4'"),
            ("a", {"materials": {"a": {"extends": "b"}, "b": {"extends": "a"}}}, "circle"),
            (STEEL, {"materials": {"spare": {"yield_strenght": "1 MPa"}}}, "did you mean 'yield_strength'"),
            (STEEL, {"include": "absent.yaml"}, "cannot read absent.yaml"),
            (STEEL, {"include": "https://example.invalid/m.yaml"}, "local file"),
        ],
    )
    def test_refusal(self, material, top, words):
        assert words in refusal(spring(material=material), **top)


def test_a_case_that_restates_one_property_keeps_the_rest_of_a_named_material():
    hot = {"hot": {"material": {"yield_strength": "450 MPa"}}}
    part = checked(spring(material="strip", load_cases=hot), materials={"strip": YIELDING})
    assert (part.governing_case, part.check("bending_stress").limit.magnitude) == ("hot", approx(450 / 1.5 * 1.25))


def test_a_restated_yield_strength_drops_the_inherited_allowable():
    part = checked(spring(material={"extends": "strip", "yield_strength": "300 MPa"}), materials={"strip": STEEL})
    assert part.check("bending_stress").limit.magnitude == approx(300 / 1.5 * 1.25)


def test_a_material_name_keeps_its_digits_apart():
    assert "unknown material" in refusal(spring(material="strip 1.2"), materials={"strip 12": STEEL})


def test_a_yield_strength_above_the_tensile_strength_warns():
    part = checked(spring(material=YIELDING | {"tensile_strength": "600 MPa"}))
    assert (part.verdict, part.check("validity.consistent_strengths").utilisation) == ("warn", approx(1.5))


def test_a_load_that_no_case_keeps_is_pointed_out():
    cases = {name: {"loads": [force("10 N")], "length": "50 mm"} for name in ("a", "b")}
    report = check(spring("500 N", length=None, load_cases=cases))
    assert (report.verdict, "loads is never checked" in report.diagnostics[0].message) == ("warn", True)


def test_equal_pulleys_may_cross_over_within_their_tolerances():
    assert checked(belt(large_radius="50 ± 0.1 mm", small_radius="50 ± 0.1 mm")).verdict == "pass"


def test_deviations_in_two_units_need_the_nominal_values_unit():
    assert "ambiguous" in refusal(spring(thickness="2 +50 µm/-0.1 mm"))
