"""A company's project as the first release left it, and later releases to hold it against.

stored/1-company.zip is never changed. Its packs take names that later releases add. results.json and the notes were
written by the first release, whose own packs are in first-release/.
"""

import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
import yaml
from support import ROOT

from designcheck.formulas import parser
from designcheck.formulas.functions import FUNCTIONS
from designcheck.registry import builder, catalog


def unpack():
    shutil.unpack_archive(ROOT / "tests/stored/1-company.zip")


def _added(old, new):
    if isinstance(old, dict) and isinstance(new, dict):
        return old | {key: _added(old.get(key), value) for key, value in new.items()}
    return old + new if isinstance(old, list) and isinstance(new, list) else new


@contextmanager
def later_release(additions, functions=()):
    """The first release's packs, with the YAML of `additions` merged into the file that each of its keys names."""
    folder = Path("release/rules/all").absolute()
    shutil.copytree("first-release", folder, dirs_exist_ok=True)
    for name, added in yaml.load(additions, yaml.CBaseLoader).items():
        path = folder / f"{name}.yaml"
        old = yaml.load(path.read_bytes(), yaml.CBaseLoader) if path.exists() else {}
        text = yaml.dump(_added(old, added), Dumper=yaml.CSafeDumper, allow_unicode=True, sort_keys=False)
        path.write_text(text, encoding="utf-8")
    caches = (catalog._built_in_files, catalog.built_in_registry, catalog._registry_of, parser.parse)
    with pytest.MonkeyPatch.context() as patch:
        for module in ("catalog", "precedence"):
            patch.setattr(f"designcheck.registry.{module}.data_folder", lambda _: folder.parent)
        for name in functions:  # each takes and gives a pure number
            patch.setitem(FUNCTIONS, name, FUNCTIONS["exp"])
        for module in (parser, builder):
            patch.setattr(module, "RESERVED", parser.RESERVED | set(functions))
        try:
            for each in caches:
                each.cache_clear()
            yield
        finally:
            for each in caches:
                each.cache_clear()


def bare_type(name, kind=None):
    """A built-in type whose one rule is a force of at most 1 N."""
    return f"""
  type: {name}
  {f"kind: {kind}" if kind else ""}
  title: Later
  method: Later.
  include: [material]
  fields: {{pull: {{kind: force, label: Pull}}}}
  rules: {{pull: {{label: Pull, demand: pull, limit: "quantity('1 N')"}}}}
  examples: [{{name: later, component: {{pull: 0.5 N}}, utilisation: {{pull: 0.5}}}}]
"""


# Takes every name that the company has taken, each with another meaning.
RIVAL = f"""
material:
  material:
    fields:
      shear_modulus: {{kind: modulus, symbol: G, label: Modulus of rigidity}}
      creep_limit: {{kind: stress, symbol: σ_c, label: Creep limit}}
bending:
  steps:
    shear_peak: {{symbol: τ, label: Shear, kind: stress, result: true, formula: 1.5 * shear_force / thickness**2}}
    shear_force: {{formula: 0 * max_stress * thickness**2, replaceable: true}}
  rules:
    creep: {{label: Creep, needs: [material.creep_limit], demand: max_stress, limit: material.creep_limit}}
shear:
  library: shear
  rules:
    shear_stress: {{label: Shear stress, demand: shear_peak, limit: material.shear_allowable}}
strip:
  include: [shear]
  fields:
    braced: {{kind: flag, label: Braced, default: false}}
  steps:
    critical: slenderness * material.elastic_modulus
  rules:
    buckling: {{label: Lateral buckling, when: not braced, demand: max_stress, limit: critical, kind: stress}}
curved_spring:
  steps: {{slenderness: thickness / length}}
leaf_spring:
  variables: {{z: {{symbol: z, kind: length}}}}
  tables:
    factors:
      label: Factors
      columns: {{size: {{kind: length, values: [0 mm, 4 mm]}}, factor: {{kind: ratio, values: [0, 12]}}}}
  fields:
    theory: {{kind: choice, label: Theory, options: {{classical: classical, shear: shear}}, default: classical}}
    probe: {{kind: length, symbol: x_p, label: Probe, optional: true}}
  require: [{{that: not given(probe) or probe <= length, field: probe, message: "{{probe}} lies off the spring"}}]
  steps:
    shear_force: abs(the_force)
    slenderness: thickness / length
    finish: {{symbol: k, label: Factor, kind: ratio, result: true, formula: "lookup(factors.factor, thickness)"}}
    slice(z): {{symbol: A, label: Slice, kind: area, formula: width * thickness * tanh(0) + 0 * z**2}}
    volume: {{symbol: V, label: Volume, kind: volume, result: true, formula: "integral(slice(z), z, 0, length)"}}
    probe_stress: {{symbol: σ_p, label: Probe, kind: stress, result: true, needs: [probe], formula: stress(probe)}}
  validity:
    stocky: {{label: Stocky, when: theory == 'shear', demand: length, limit: thickness,
             advice: ["It holds {{volume}}."]}}
  plots: [{{label: Slices, variable: z, from: 0, to: length, curves: [slice(z)], mark: length}}]
  sketch: [{{draw: label, when: given(probe), point: [probe, 0], value: probe, side: above}}]
fr:
  "It holds {{volume}}.": "Il contient {{volume}}."
plate: {{kind: circular}}
rectangular: {bare_type("plate", "rectangular")}
journal: {bare_type("bearing", "journal")}
pair: {bare_type("bearing", "pair")}
shaft: {bare_type("shaft")}
compression: {bare_type("coil_spring", "compression")}
torsion: {bare_type("coil_spring", "torsion")}
"""
