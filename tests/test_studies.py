"""Sizing, sweeps, and arrays through the Python API."""

import csv
import io
import json
import math
import random
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pint
import pytest
from support import STEEL, arc, belt, check, checked, errors_of, force, pin, plate, ring, rolling, run, spring, write

import designcheck

approx = pytest.approx
Q = pint.Quantity


def size(part, field, *flags, status=0):
    done = run(
        "size", write("a.yaml", part), "--component", "part", "--vary", field, "--format", "json", *flags, status=status
    )
    return json.loads(done.stdout)


def ends(answer, key="intervals"):
    return [(each[end]["value"], each[end]["rule"]) for each in answer[key] for end in ("from", "to")]


@pytest.mark.parametrize(
    ("part", "field", "end", "value", "rule"),
    [
        (spring(), "thickness", 0, math.sqrt(2), "bending_stress"),
        (spring(), "loads.0.value", 0, -100, "bending_stress"),
        (spring("50 N ± 10 %"), "loads[0].value", 1, 100 / 1.1, "bending_stress"),
        (
            spring(thickness="2 ± 0.1 mm", load_cases={"peak": {"loads": [force("200 N")]}}),
            "thickness",
            0,
            math.sqrt(8) + 0.1,
            "bending_stress",
        ),
        (plate(), "diameter", 1, 2 * math.sqrt(1000 * 9 / 0.15), "bending_stress"),
        (ring(limits={"max_deflection": "1 mm"}), "inner_radius", 1, 59.94, None),
        (arc(loads=[{"kind": "moment", "value": "1 N*m"}], radius="1 km"), "width", 0, 6, "bending_stress"),
        (belt(), "pretension", 0, 100 / math.tanh(0.2 * (math.pi - 2 * math.asin(0.2))), "slip"),
        (belt(power="7 kW"), "belts", 0, 3, "slip"),
        (pin(), "length", 0, 1.5 * 12000 / (160 * 20), "bearing_pressure"),
        (rolling(), "dynamic_load_rating", 0, 5000 * 600 ** (1 / 3), "life"),
    ],
)
def test_the_end_of_the_interval_and_what_bounds_it(part, field, end, value, rule):
    assert ends(size(part, field))[end] == (approx(value, rel=1e-6), rule)


def test_a_window_narrower_than_the_grid_is_found():
    answer = size(spring(limits={"rate": {"min": "81 N/mm", "max": "81.001 N/mm"}}), "thickness")
    assert ends(answer) == [(approx(3), "limit.rate"), (approx(3 * (81.001 / 81) ** (1 / 3), rel=1e-8), "limit.rate")]


def test_validity_bounds_the_interval_only_for_strict_houses():
    assert ends(size(spring(), "thickness"), "without_warnings")[1] == (approx(5), "validity.slender_strip")
    assert ends(size(spring(), "thickness", "--fail-on", "warn"))[1] == (approx(5), "validity.slender_strip")


def test_stock_sizes_and_a_printed_end_that_passes():
    said = run("size", write("a.yaml", spring()), "--vary", "thickness", "--step", "0,25 mm", status=0).stdout
    assert "from 1.4143 mm, bounded by bending_stress" in said
    assert "smallest stock size that passes is 1.5 mm" in said
    assert [each["passes"] for each in size(spring(), "thickness", "--stock", "1.2,1.4,1.6 mm")["stock"]] == [
        False,
        False,
        True,
    ]
    assert size(spring(), "thickness", "--stock", "1; 1,2 mm", status=1)["intervals"]


def test_it_says_when_nothing_passes():
    assert (
        "Nothing passes"
        in run("size", write("a.yaml", spring("120 N")), "--vary", "material.elastic_modulus", status=1).stdout
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["size", "--vary", "thicknes"], "did you mean 'thickness'"),
        (["size", "--vary", "width", "--component", "prat"], "did you mean 'part'"),
        (["size", "--vary", "loads[0].value"], "--case"),
        (["sweep", "--vary", "width=1..2:3"], "unit is missing"),
        (["sweep", "--vary", "width=1-2 mm"], "FROM..TO:COUNT"),
    ],
)
def test_a_wrong_call(arguments, words):
    write("a.yaml", spring(load_cases={"peak": {"loads": [force("60 N")]}}))
    assert words in run(*arguments, "a.yaml", status=2).stderr


def test_a_sweep_over_two_fields():
    varied = ["--vary", "thickness=0..3 mm:4", "--vary", "loads[0].value=0.05 kN..150 N:2"]
    rows = list(
        csv.DictReader(
            io.StringIO(run("sweep", write("a.yaml", spring()), *varied, "--plot", "map.svg", status=0).stdout)
        )
    )
    assert [row["verdict"] for row in rows] == ["error", "error", "fail", "fail", "pass", "fail", "pass", "pass"]
    for row in rows[2:]:
        assert float(row["max_stress [MPa]"]) == approx(
            40 * float(row["loads[0].value [N]"]) / float(row["thickness [mm]"]) ** 2
        )
    assert {"pass", "fail", "input\xa0refused"} <= set(ElementTree.parse("map.svg").getroot().itertext())


def test_a_sweep_of_several_blocks_to_a_file():
    run(
        "sweep",
        write("a.yaml", spring()),
        "--vary",
        "width=1..10 mm:36001",
        "-o",
        "a.csv",
        "--plot",
        "curves.svg",
        status=0,
    )
    rows = list(csv.DictReader(Path("a.csv").read_text().splitlines()))
    assert (len(rows), next(row["width [mm]"] for row in rows if row["verdict"] == "pass")) == (36001, "3.75")
    assert "bending_stress" in Path("curves.svg").read_text(encoding="utf-8")


def tolerant(thickness, load):
    cases = {
        "a": {"loads": [force(load)]},
        "b": {"loads": [force("9 N"), {"kind": "uniform", "value": "30 N"}], "safety_factor": 2},
    }
    return spring(thickness=thickness, width="7.5 ± 0.3 mm", material="51CrV4", loads=None, load_cases=cases)


VARIED = {
    "tapered": (
        lambda a, b: spring(tip_width=a, loads=[force("9 N", at=b), force("-4 N")]),
        (0, 12, "mm"),
        (0, 50, "mm"),
    ),
    "cases and corners": (tolerant, (1, 30, "mm"), (-90, 90, "N")),
    "plate": (
        lambda a, b: plate(radius=None, diameter=a, loads=[{"kind": "patch", "value": "9 kN", "radius": b}]),
        (2, 9, "in"),
        (0.1, 9, "mm"),
    ),
    "ring": (lambda a, b: ring(inner_radius=a, support_radius=b, outer_edge="free"), (1, 50, "mm"), (30, 60, "mm")),
    "curved_spring": (lambda a, b: arc(angle=a, thickness=b), (5, 360, "deg"), (0.2, 9, "mm")),
    "belt": (lambda a, b: belt(centre_distance=a, power=b), (0.15, 1, "m"), (0.1, 9, "kW")),
    "pin": (lambda a, b: pin(diameter=a, force=b), (5, 60, "mm"), (1, 30, "kN")),
    "rolling": (lambda a, b: rolling(axial_load=a, speed=b), (0, 16, "kN"), (5, 50, "Hz")),
}


@pytest.mark.parametrize("name", VARIED)
def test_arrays_agree_with_single_values(name):
    (make, *ranges), rng = VARIED[name], random.Random(name)
    arrays = [Q(np.array([rng.uniform(low, high) for _ in range(30)]), unit) for low, high, unit in ranges]
    whole = check(make(*arrays)).components[0]
    singles = [check(make(*values)).components[0] for values in zip(*arrays, strict=True)]
    assert whole.passes.tolist() == [each.passes for each in singles]
    assert whole.verdict == max((each.verdict for each in singles), key=["pass", "warn", "fail", "error"].index)
    for row, single in enumerate(singles):
        for result, value in single.results.items():
            assert whole.results[result][row].magnitude == approx(
                value.magnitude, rel=1e-6 if result.endswith("_at") else 1e-9, abs=1e-12
            )
        for found in single.checks:
            assert whole.check(found.rule).utilisation[row] == approx(found.utilisation, rel=1e-9)


def test_arrays_broadcast():
    found = checked(spring(Q(np.array([50, 120]), "N"), thickness=Q(np.array([[2], [4]]), "mm")))
    assert found.results["max_stress"].m_as("GPa") == approx(np.array([[0.5, 1.2], [0.125, 0.3]]))
    assert (found.verdict, found.passes.tolist()) == ("fail", [[True, False], [True, True]])


@pytest.mark.parametrize("bad", [-1, np.nan, np.inf])
def test_a_bad_element_is_an_error_and_never_a_pass(bad):
    report = check(spring(thickness=Q(np.array([2, bad, 3]), "mm")))
    assert (report.verdict, report.components[0].passes.tolist()) == ("error", [True, False, True])
    assert "first number 1: thickness: must be" in errors_of(report)[0]
    assert np.isnan(report.components[0].results["max_stress"][1])


def test_pint_quantities_of_any_registry_go_in_and_come_out():
    units = pint.UnitRegistry()
    lives = [
        checked(rolling(speed=speed)).results["rating_life"]
        for speed in (units("1500 rpm"), 25 * units.Hz, Q(50 * math.pi, "rad/s"))
    ]
    assert [(life / Q(1, "h")).m_as("") for life in lives] == approx([1e9 / 90_000] * 3)
    assert (
        checked(spring(material=STEEL | {"poisson_ratio": 0.125}, safety_factor=1.125), decimal="comma").verdict
        == "pass"
    )


def test_a_report_is_true_only_if_the_gate_passes():
    assert [bool(check(spring(load))) for load in ("50 N", "120 N", "1 kg")] == [True, False, False]


def test_the_public_api():
    assert designcheck.__all__ == ["Check", "Component", "Diagnostic", "LoadCase", "Report", "__version__", "check"]
    assert isinstance(check(spring()).components[0].checks[0], designcheck.Check)


@pytest.mark.parametrize("stock", ["1,2 mm", "1 200 mm"])
def test_a_stock_list_with_two_readings_is_refused(stock):
    done = run("size", write("a.yaml", spring()), "--vary", "thickness", "--stock", stock, status=2)
    assert "ambiguous" in done.stderr
