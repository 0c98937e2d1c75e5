"""Seeded mutations of good input: the answer is a result or a located refusal, never an exception."""

import contextlib
import math
import random
import re
from pathlib import Path

import pytest
from support import SAMPLES, THOROUGH

import designcheck
from designcheck.formulas.parser import parse
from designcheck.formulas.tree import FormulaError
from designcheck.quantities.dimension import QuantityError
from designcheck.quantities.kinds import KINDS
from designcheck.quantities.reader import read_quantity

PIECES = [
    *"0123456789.,;:+-−±/*^×·%°'\"()[]{}&!|>#?_ \t\n\xa0\u200b½²⁻eExµΩ٣",
    *(
        "10^",
        "1e308",
        "1e-99",
        "nan",
        "0 mm",
        "mm",
        "kN",
        "degC",
        "dB",
        "rpm",
        "<<: ",
        "*a",
        "&a ",
        "- ",
        "---\n",
        "null",
        "[]",
        "{}",
    ),
]


def mutated(text, rng, pieces=PIECES):
    for _ in range(rng.randint(1, 3)):
        at, lines = rng.randrange(len(text) + 1), text.split("\n")
        match rng.randrange(5):
            case 0:
                text = text[:at] + text[at + rng.randint(1, 6) :]
            case 1 if len(lines) > 1:
                lines[rng.randrange(len(lines))] = rng.choice([*lines, ""])
                text = "\n".join(lines)
            case 2 if values := list(re.finditer(r"(?<=: )[^\n,{}]+", text)):
                old = rng.choice(values)
                text = text[: old.start()] + rng.choice([*pieces, *(each[0] for each in values)]) + text[old.end() :]
            case _:
                text = text[:at] + rng.choice(pieces) + text[at:]
    return text


def test_quantity_reader():
    rng, accepted = random.Random(1), 0
    for _ in range(30_000):
        text = mutated(
            rng.choice(
                ["1 200,5 N", "2.1×10^5 N/mm²", "1 1/2 in", "2 +0.1/-0.05 mm", "5 N ± 10 %", "5' 3\"", "9 1/min"]
            ),
            rng,
        )
        with contextlib.suppress(QuantityError):
            measure = read_quantity(text, tuple(KINDS), rng.choice([None, "comma", "point"]))
            assert all(map(math.isfinite, (measure.value, *(measure.tolerance or ()))))
            accepted += 1
    assert 1000 < accepted < 29_000


def test_expression_parser():
    rng, accepted = random.Random(2), 0
    seeds = [
        "a * (b - 1)**2 / sqrt(c)",
        "sum(l.v for l in loads if l.kind == 'f')",
        "peak_at(abs(f(x)), x, 0, L) if given(a) else quantity('1 mm')",
    ]
    for _ in range(20_000):
        with contextlib.suppress(FormulaError):
            accepted += bool(
                parse(mutated(rng.choice(seeds), rng, [*PIECES, "lambda", " if ", "__class__", "**", "\0", "=="]))
            )
    assert 500 < accepted < 19_000


def answers(report):
    assert all(each.line >= 1 and each.column >= 1 for each in report.diagnostics)
    assert (report.verdict == "error") == any(each.severity == "error" for each in report.diagnostics)
    return report.verdict


@pytest.mark.parametrize(
    "name", ["dosing-pump.yaml", "bearings.yaml", "contact-spring.yaml", "trailer-spring.yaml", "detent-springs.csv"]
)
def test_spec_reader(name):
    rng, text = random.Random(name), (SAMPLES / name).read_text(encoding="utf-8")
    Path("company-materials.yaml").write_bytes((SAMPLES / "company-materials.yaml").read_bytes())
    verdicts = set()
    for _ in range(1000 if THOROUGH else 60):
        Path(name).write_text(mutated(text, rng), encoding="utf-8")
        verdicts.add(answers(designcheck.check(name)))
    assert {"pass", "error"} <= verdicts


def test_pack_reader():
    rng, text = random.Random(3), (SAMPLES / "house-rules/helical_spring.yaml").read_text(encoding="utf-8")
    sizes = {"wire_diameter": "2 mm", "mean_diameter": "16 mm", "active_coils": 6, "force": "50 N"}
    part = {
        "id": "a",
        "type": "helical_spring",
        "material": {"shear_modulus": "80 GPa", "yield_strength": "1500 MPa"},
        **sizes,
    }
    verdicts = set()
    for _ in range(150):
        Path("pack.yaml").write_text(mutated(text, rng), encoding="utf-8")
        verdicts.add(answers(designcheck.check({"components": [part]}, rules="pack.yaml")))
    assert {"pass", "error"} <= verdicts
