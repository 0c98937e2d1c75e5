"""Random components of every type: all ways in agree, and no row changes another's verdict."""

import copy
import random
import re

import numpy as np
import pint
import pytest
from round_parts import disc, press_fit, spiral
from support import (
    TEE,
    THOROUGH,
    arc,
    belt,
    coil,
    force,
    link,
    panel,
    pin,
    plate,
    ring,
    rolling,
    shaft,
    some_of,
    spring,
    timing_belt,
    write,
)

import designcheck
from designcheck.registry.catalog import built_in_registry

ORDER = ["pass", "warn", "waived", "fail", "error"]
STRIP = {"elastic_modulus": "200 GPa", "poisson_ratio": 0.3, "yield_strength": "900 MPa"}
STRIP |= {"tensile_strength": "1200 MPa", "fatigue_strength": "500 MPa"}
BRONZE = {"allowable_pressure": "9 MPa", "allowable_pv": "2 MPa*m/s"}
BUSH = {"id": "part", "type": "bearing", "kind": "plain", "material": BRONZE}
BUSH |= {"force": "2 kN", "diameter": "20 mm", "length": "20 mm", "speed": "300 rpm"}
JOURNAL = {"id": "part", "type": "bearing", "kind": "journal", "oil": "VG46", "inlet_temperature": "50 degC"}
JOURNAL |= {"force": "9 kN", "diameter": "60 mm", "length": "45 mm", "radial_clearance": "45 um", "speed": "2950 rpm"}
TAPERED = {"design": "tapered_roller", "dynamic_load_rating": "60 kN", "factors": {"Y": 1.6}, "radial_load": "5 kN"}
ELASTIC = [{"fatigue": {"load_ratio": 0}}, {"safety_factor": 2}, {"material": "S355"}, {"theory": "classical"}]

# For each type: a part, the numbers that may vary, and what it may be given besides.
TYPES = {
    "leaf_spring": (
        spring(material=STRIP, support="simply_supported", loads=[force("200 N", at="20 mm")]),
        ["thickness", "loads[0].value", "loads[0].at"],
        [*ELASTIC, {"limits": {"rate": {"min": "300 N/mm"}}}],
    ),
    "plate rectangular": (
        panel(material=STRIP, width="90 mm", loads=[{"kind": "pressure", "value": "2 MPa"}]),
        ["thickness", "width", "loads[0].value"],
        [*ELASTIC[:3], {"limits": {"max_deflection": "0.5 mm"}}],
    ),
    "plate circular": (
        plate(material=STRIP),
        ["thickness", "loads[0].value"],
        [*ELASTIC, {"limits": {"max_deflection": "0.1 mm"}}],
    ),
    "ring annular": (ring(material=STRIP), ["thickness", "inner_radius", "loads[0].value"], ELASTIC),
    "ring closed": (
        link(material=STRIP, section=TEE, loads=[{"kind": "diametral", "value": "-9 kN"}]),
        ["section.layers[1].depth", "straight_length", "loads[0].value"],
        ELASTIC,
    ),
    "ring press_fit": (
        press_fit(material=STRIP, torque="900 N*m", axial_force="9 kN"),
        ["interference", "torque", "length"],
        [{"smoothing": "0.04 mm"}, {"shaft_material": "S355"}, {"bore_diameter": "30 mm"}, {"safety_factor": 2}],
    ),
    "disc_spring": (
        disc(thickness="1 mm", cone_height="1.6 mm", travel=None, force="900 N"),
        ["force", "thickness", "cone_height"],
        [{"in_series": 3}, {"safety_factor": 1.2}, {"allowable_stress_range": "600 MPa", "preload_force": "0 N"}],
    ),
    "spiral_spring": (
        spiral(material=STRIP),
        ["moment", "thickness", "strip_length"],
        [*ELASTIC[:3], {"outer_end": "pinned"}, {"arbor_radius": "6 mm", "barrel_radius": "25 mm"}],
    ),
    "curved_spring": (
        arc(material=STRIP),
        ["thickness", "angle", "loads[0].value"],
        [*ELASTIC, {"limits": {"deflection_y": "3 mm"}}],
    ),
    "shaft": (
        shaft(
            material=STRIP, segments=[{"length": "200 mm", "diameter": f"{d} mm"} for d in (16, 13)], torque="40 N*m"
        ),
        ["segments[1].diameter", "bearing_b_at", "loads[0].value"],
        [{"fatigue": {"notch_factor": 1.5}}, *ELASTIC[1:], {"limits": {"slope_b": "1 deg"}}],
    ),
    "coil_spring compression": (
        coil(material="A228", free_length="44 mm", min_force="30 N"),
        ["wire_diameter", "force", "free_length"],
        [{"fatigue": {}}, {"seating": 2}, {"safety_factor": 1.2}, {"stress_limit": "shigley"}],
    ),
    "coil_spring extension": (
        coil("extension", material="A228"),
        ["wire_diameter", "force", "initial_tension"],
        [{"fatigue": {}}, {"material": STRIP}, {"limits": {"working_length": "80 mm"}}],
    ),
    "coil_spring torsion": (
        coil("torsion", material="A313", arbor_diameter="12 mm"),
        ["wire_diameter", "moment", "mean_diameter"],
        [{"fatigue": {"load_ratio": 0.3}}, {"leg_a": "30 mm"}, {"safety_factor": 1.2}],
    ),
    "belt timing": (
        timing_belt(starting_torque="40 N*m", pretension="700 N"),
        ["power", "width", "pretension"],
        [{"allowable_tension": "2 kN"}, {"service_factor": 1.3}],
    ),
    "belt friction": (
        belt(allowable_tension="600 N"),
        ["power", "pretension", "speed"],
        [{"friction": None}, {"service_factor": 1.2}, {"mass_per_length": "0.1 kg/m"}, {"safety_factor": 2}],
    ),
    "bearing pin": (
        pin(material=STRIP, pin_material="S235"),
        ["force", "diameter", "length"],
        [{"fork_thickness": "6 mm"}, {"safety_factor": 2}],
    ),
    "bearing plain": (BUSH, ["force", "speed"], [{"limits": {"sliding_speed": "1 m/s"}}]),
    "bearing journal": (
        JOURNAL,
        ["force", "speed", "radial_clearance"],
        [{"starting_load": "5 kN"}, {"limits": {"film_temperature": "65 degC"}}],
    ),
    "bearing pair": (
        {"id": "part", "type": "bearing", "kind": "pair", "a": TAPERED, "b": dict(TAPERED)}
        | {"axial_load": "-2 kN", "speed": "900 rpm", "required_life": "9000 h"},
        ["a.radial_load", "axial_load", "speed"],
        [{"reliability": "99 %"}, {"limits": {"rating_life_b": "50000 h"}}],
    ),
    "bearing rolling": (
        rolling(axial_load="1 kN"),
        ["radial_load", "axial_load", "speed"],
        [{"required_static_safety": 2}, {"limits": {"rating_life": "5000 h"}}, {"static_load_rating": None}],
    ),
}
POLICIES = [
    {"fail_on": "warn"},
    {"floors": {"safety_factor": {"min": 1.5}, "thickness": {"min": "0.9 mm"}}},
    {"severities": {"bending_stress": "warn", "validity.small_deflection": "fail", "life": "warn"}},
    {"require": ["life", "slip"]},
    {"defaults": {"safety_factor": 1.8}},
]


def holder_of(part, path):
    *steps, last = [int(each) if each.isdigit() else each for each in re.findall(r"\w+", path)]
    for step in steps:
        part = part[step]
    return part, last


def with_value(part, path, value):
    changed = copy.deepcopy(part)
    holder, key = holder_of(changed, path)
    holder[key] = value(holder[key]) if callable(value) else value
    return changed


def times(factor):
    return lambda text: f"{float(text.split()[0]) * factor:g} {text.split()[1]}"


def draw(name, rng):
    """A part, the number to vary, and its values, with a zero and an absurd one among them."""
    part, numbers, extras = TYPES[name]
    varied, *others = rng.sample(numbers, len(numbers))
    for extra in extras:
        part = part | extra if rng.random() < 0.35 else part
    part = {key: value for key, value in part.items() if value is not None}
    top = re.match(r"\w+", others[0])[0]
    if rng.random() < 0.5 and not varied.startswith(top):
        cases = {f"c{n}": with_value(part, others[0], times(rng.choice([0, 0.5, 0.5, 1.5, 2]))) for n in range(2)}
        part["load_cases"] = {label: {top: case[top]} for label, case in cases.items()}
    if rng.random() < 0.4:
        part = with_value(part, others[-1], lambda text: f"{text} ± {rng.choice([5, 40])} %")
    if rng.random() < 0.5:
        rules = [rule for rule in built_in_registry().pack(*name.split()).rules if "." not in rule]
        terms = rng.choice([{}, {"up_to": 2.5}, {"expires": "2020-01-01"}])
        part["waivers"] = [{"rule": rng.choice(rules[:2]), "reason": "tested", **terms}]
    holder, key = holder_of(part, varied)
    size, unit = holder[key].split()
    return part, varied, float(size) * np.array([0, 0.6, 1.2, 1.8, 2.4, 3, 1e9]), unit


def test_every_type_is_drawn():
    assert TYPES.keys() == {pack.name for pack in built_in_registry().packs()}


@pytest.mark.parametrize("seed", some_of(range(8), 8))
@pytest.mark.parametrize("name", TYPES)
def test_all_ways_in_agree(name, seed):
    rng = random.Random(f"{name} {seed}")
    part, field, values, unit = draw(name, rng)
    policy = {key: value for each in POLICIES if rng.random() < 0.3 for key, value in each.items()}
    write("designcheck.yaml", designcheck=1, **policy)
    parts = [with_value(part, field, f"{value:.12g} {unit}") for value in values]
    alone = [designcheck.check({"components": [each]}) for each in parts]
    verdicts, singles = [each.verdict for each in alone], [each.components[0] for each in alone]

    named = [each | {"id": f"p{number}"} for number, each in enumerate(parts)]
    together = designcheck.check({"components": rng.sample(named, len(named))})
    assert [together.component(each["id"]).verdict for each in named] == verdicts

    for rows in (list(range(len(values))), rng.sample(range(1, 6), 3)):
        report = designcheck.check({"components": [with_value(part, field, pint.Quantity(values[rows], unit))]})
        (whole,) = report.components
        assert np.broadcast_to(whole.passes, len(rows)).tolist() == [singles[row].passes for row in rows]
        assert report.verdict == max((verdicts[row] for row in rows), key=ORDER.index)
        assert report.exit_status == max(alone[row].exit_status for row in rows)
        for place, row in enumerate(rows):
            for check in singles[row].checks:
                assert whole.check(check.rule).utilisation[place] == pytest.approx(check.utilisation, rel=1e-6)

    if not (
        sound := [row for row, single in enumerate(singles) if single.verdict != "error" and single.governing_rule]
    ):
        return
    spec = {"components": [parts[sound[0]]]}
    grid = designcheck.sweep(spec, {field: (f"0 {unit}", f"{values[5]:.12g} {unit}", 6)})
    assert grid.verdicts.tolist() == verdicts[:6]
    assert grid.governing_rules.tolist() == [single.governing_rule or "" for single in singles[:6]]

    if THOROUGH or "±" not in str(part) or name in ("leaf_spring", "belt friction"):  # others then take many seconds
        stock = pint.Quantity(values[1:6], unit)
        sizing = designcheck.size(spec, field, stock=stock, start=stock.min(), end=stock.max())
        passing = [round(each.m_as(unit), 6) for each in sizing.stock]
        for value, report in zip(values[1:6], alone[1:6], strict=True):
            leans_on_a_waiver = any(check.status == "waived" for check in report.components[0].checks)
            assert (round(value, 6) in passing) == bool(report) or (leans_on_a_waiver and bool(report))

    row = rng.choice(sound)
    old, new = write("old.yaml", part | {"id": "other"}), write("new.yaml", part | {"id": "other"}, parts[row])
    if designcheck.check(old).verdict != "error":
        assert designcheck.diff(old, new).exit_status == alone[row].exit_status
    designcheck.write_note(write("one.yaml", parts[row]), "note.html")
    with open("note.html", encoding="utf-8") as note:
        assert f'class="answer {verdicts[row]}"' in note.read()
