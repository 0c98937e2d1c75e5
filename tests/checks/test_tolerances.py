import itertools

import pytest
from support import STEEL, belt, checked, force, refusal, results, ring, slow, spring

import designcheck

approx = pytest.approx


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

    def test_more_than_twelve_are_searched(self):
        ends = checked(spring(thickness="2 ± 0.1 mm", loads=[force("1 ± 0.1 N")] * 13)).ranges["max_stress"]
        assert [end.magnitude for end in ends] == approx([13 * 9 * (2 / 2.1) ** 2, 13 * 11 * (2 / 1.9) ** 2])


def test_equal_pulleys_may_cross_over_within_their_tolerances():
    assert checked(belt(large_radius="50 ± 0.1 mm", small_radius="50 ± 0.1 mm")).verdict == "pass"


def test_deviations_in_two_units_need_the_nominal_values_unit():
    assert "ambiguous" in refusal(spring(thickness="2 +50 µm/-0.1 mm"))


def beam(*loads, **changes):
    """W = 5 mm³, so a force P at mid-span gives 10 P MPa."""
    return spring(support="simply_supported", length="200 mm", loads=list(loads), **changes)


@pytest.mark.parametrize(
    ("part", "stress"),
    [
        (beam(force("50 N", at="50 +100/-0 mm")), 500),
        (beam(force("50 N", at="10 +91/-0 mm")), 500),
        (beam(force("50 N ± 10 %", at="190 +0/-170 mm"), thickness="2 ± 0.2 mm"), 550 / 0.81),
        # Moving either force alone lowers the moment; moving both raises it.
        (beam(force("25 N", at="70 +65/-0 mm"), force("25 N", at="70 +80/-0 mm"), width="7.5 ± 1.5 mm"), 625),
    ],
)
def test_the_worst_case_is_found_inside_the_range(part, stress):
    found = checked(part)
    assert found.check("bending_stress").demand.magnitude == approx(stress, rel=1e-4)
    assert found.ranges["max_stress"][1].magnitude == approx(stress, rel=1e-4)


@slow
def test_an_inner_worst_case_is_named_and_bounds_a_size():
    part = beam(force("110 N", at="50 +100/-0 mm"))
    assert "Inside the tolerances: loads[0].at = 100" in checked(part).check("bending_stress").message
    (interval,) = designcheck.size({"components": [part]}, "width", start="5 mm", end="9 mm").intervals
    assert interval.start.magnitude == approx(8.25, rel=1e-6)


def test_the_range_of_a_result_that_no_rule_looks_at_is_found_inside_too():
    found = checked(beam(force("10 N", at="50 +100/-0 mm")))
    assert found.ranges["rate"][0].magnitude == approx(48 * 200_000 * 5 / 200**3, rel=1e-6)
