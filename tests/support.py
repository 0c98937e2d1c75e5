"""Specs to start from, and ways to run them."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from command_server import run_forked

import designcheck
from designcheck.base.diagnostics import UsageError
from designcheck.notes.pdf.engines import weasyprint

ROOT = Path(__file__).resolve().parents[1]
THOROUGH = "DESIGNCHECK_THOROUGH" in os.environ  # more draws than five minutes allow
SAMPLES = ROOT / "samples"
COMMAND = str(Path(sys.executable).with_name("designcheck"))
STEEL = {"elastic_modulus": "200 GPa", "poisson_ratio": 0.3, "allowable_tensile_stress": "800 MPa"}
TEE = {"shape": "layers", "layers": [{"width": "12 mm", "depth": "3 mm"}, {"width": "4 mm", "depth": "8 mm"}]}


def force(value, **more):
    return {"kind": "force", "value": value, **more}


def _part(base, changes):
    return {key: value for key, value in ({"id": "part"} | base | changes).items() if value is not None}


def spring(load="50 N", **changes):
    """W = 5 mm³ and I = 5 mm⁴, so each newton gives 10 MPa and 1/24 mm. The bending allowable is 1000 MPa."""
    sizes = {"length": "50 mm", "width": "7.5 mm", "thickness": "2 mm"}
    return _part(
        {"type": "leaf_spring", "material": STEEL, "support": "cantilever", **sizes, "loads": [force(load)]}, changes
    )


def plate(**changes):
    sizes = {"radius": "60 mm", "thickness": "3 mm", "edge": "clamped"}
    return _part(
        {"type": "plate", "material": STEEL, **sizes, "loads": [{"kind": "pressure", "value": "0.2 MPa"}]}, changes
    )


def panel(**changes):
    sizes = {"length": "300 mm", "width": "200 mm", "thickness": "4 mm", "edge": "clamped"}
    loads = [{"kind": "pressure", "value": "0.1 MPa"}]
    return _part({"type": "plate", "kind": "rectangular", "material": STEEL, **sizes, "loads": loads}, changes)


def ring(**changes):
    sizes = {"outer_radius": "60 mm", "inner_radius": "20 mm", "thickness": "3 mm"}
    edges = {"outer_edge": "simply_supported", "inner_edge": "free"}
    loads = [{"kind": "pressure", "value": "0.1 MPa"}]
    return _part({"type": "ring", "material": STEEL, **sizes, **edges, "loads": loads}, changes)


def link(load="2 kN", **changes):
    sizes = {"radius": "18 mm", "straight_length": "30 mm", "section": {"shape": "round", "diameter": "13 mm"}}
    loads = [{"kind": "diametral", "value": load}]
    return _part({"type": "ring", "kind": "closed", "material": STEEL, **sizes, "loads": loads}, changes)


def arc(**changes):
    sizes = {"radius": "20 mm", "angle": "180 deg", "width": "10 mm", "thickness": "1 mm"}
    return _part(
        {"type": "curved_spring", "material": STEEL, **sizes, "loads": [{"kind": "force_y", "value": "-9 N"}]}, changes
    )


def belt(**changes):
    sizes = {"large_radius": "150 mm", "small_radius": "50 mm", "centre_distance": "500 mm"}
    drive = {"speed": "10 m/s", "power": "2 kW", "friction": 0.4, "pretension": "300 N"}
    return _part({"type": "belt", **sizes, **drive}, changes)


def timing_belt(**changes):
    sizes = {"pitch": "10 mm", "small_teeth": 20, "large_teeth": 60, "belt_teeth": 120, "width": "32 mm"}
    drive = {"small_pulley_speed": "1200 rpm", "power": "4 kW", "tooth_force": "47 N/cm"}
    return _part({"type": "belt", "kind": "timing", **sizes, **drive}, changes)


def pin(**changes):
    sizes = {"force": "12 kN", "diameter": "20 mm", "length": "10 mm", "end_distance": "25 mm", "lug_width": "50 mm"}
    return _part(
        {"type": "bearing", "kind": "pin", "material": {"allowable_tensile_stress": "160 MPa"}, **sizes}, changes
    )


def rolling(**changes):
    ratings = {"design": "deep_groove_ball", "dynamic_load_rating": "50 kN", "static_load_rating": "25 kN", "f0": 12.5}
    duty = {"radial_load": "5 kN", "speed": "1000 rpm", "required_life": "10000 h"}
    return _part({"type": "bearing", "kind": "rolling", **ratings, **duty}, changes)


def shaft(**changes):
    """1 kN, overhung by a quarter of the span: bearing B carries 1250 N and 80 N·m."""
    sizes = {"segments": [{"length": "400 mm", "diameter": "30 mm"}], "bearing_a_at": "0 mm", "bearing_b_at": "320 mm"}
    loads = [{"kind": "force_y", "value": "1 kN", "at": "400 mm"}]
    return _part({"type": "shaft", "material": STEEL, **sizes, "loads": loads}, changes)


def coil(kind="compression", **changes):
    """An index of 8, in wire of 2000 MPa."""
    wire = {"elastic_modulus": "200 GPa", "shear_modulus": "80 GPa", "tensile_strength": "2000 MPa"}
    base = {"type": "coil_spring", "kind": kind, "material": wire, "wire_diameter": "2 mm", "mean_diameter": "16 mm"}
    own = {
        "compression": {"active_coils": 6, "free_length": "40 mm", "force": "100 N"},
        "extension": {"body_coils": 12, "initial_tension": "15 N", "force": "80 N"},
        "torsion": {"body_coils": 6, "moment": "600 N*mm"},
    }
    return _part(base | own[kind], changes)


def check(*components, **top):
    return designcheck.check({**top, "components": list(components)})


def errors_of(report):
    return [each.message for each in report.diagnostics if each.severity == "error"]


def checked(component, **top):
    report = check(component, **top)
    assert not errors_of(report)
    return report.components[0]


def results(component, **top):
    return {name: value.magnitude for name, value in checked(component, **top).results.items()}


def refusal(component, **top):
    report = check(component, **top)
    assert (report.verdict, report.exit_status) == ("error", 2)
    return "\n".join(errors_of(report))


def write(name, *components, **top):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    # Through JSON, so that a shared mapping does not become an anchor.
    data = json.loads(json.dumps({**top, "components": components} if components else top))
    path.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return name


def some_of(cases, step):
    """Every one in a thorough run."""
    return list(cases)[:: 1 if THOROUGH else step]


def run(*arguments, status=None, **options):
    """With `env`, in a wholly new interpreter, since some variables are read as it starts."""
    command = [COMMAND, *map(str, arguments)]
    if options.keys() <= {"cwd"} and sys.platform == "linux":
        done = run_forked(command, **options)
    else:
        done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert "Traceback" not in done.stderr
    assert "internal error" not in done.stderr, done.stderr
    assert status in (None, done.returncode), done.stdout + done.stderr
    return done


def _has_pango():
    try:
        return bool(weasyprint())
    except UsageError:
        return False


slow = pytest.mark.skipif(not THOROUGH, reason="left to make test-thorough")
needs_pango = pytest.mark.skipif("not __import__('support')._has_pango()", reason="Pango is not installed")


def machine(pretension="400 N", **belt_changes):
    """A belt pulls a shaft's end with twice its pretension; the bearing beside it takes 400/320 of that."""
    sizes = {"large_radius": "100 mm", "small_radius": "100 mm", "centre_distance": "600 mm", "speed": None}
    drive = {"small_pulley_speed": "1500 rpm", "power": "4 kW", "friction": 0.5, "pretension": pretension}
    drive |= {"mass_per_length": "0.1 kg/m", "allowable_tension": "900 N"}
    shaft = {"id": "spindle", "type": "shaft", "segments": [{"length": "400 mm", "diameter": "30 mm"}]}
    shaft |= {"material": {"elastic_modulus": "206 GPa", "yield_strength": "2000 MPa"}, "bearing_a_at": "0 mm"}
    shaft |= {
        "bearing_b_at": "320 mm",
        "loads": [{"kind": "force_y", "value": "= 2 * fan_drive.pretension", "at": "400 mm"}],
    }
    bearing = {"id": "front", "type": "bearing", "kind": "rolling", "design": "deep_groove_ball"}
    bearing |= {"dynamic_load_rating": "20 kN", "required_life": "50000 h"}
    bearing |= {"radial_load": "= spindle.reaction_b", "speed": "= fan_drive.speed_large"}
    return [belt(**{"id": "fan-drive", **sizes, **drive, **belt_changes}), shaft, bearing]
