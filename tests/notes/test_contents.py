import html
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pdfplumber
import pytest
from note_reading import AWKWARD, HOSTILE, THEORIES, lines_of, note_of, printed, words_of
from reference.calculator import calculate, one_line
from reference.page_reader import equations
from support import ROOT, SAMPLES, STEEL, THOROUGH, force, needs_pango, spring, write

ONE_PART = ["latch-spring", "contact-spring", "trailer-spring", "cover-plate", "valve-ring", "pipe-clip"]
LONG_WORKINGS = ["valve-ring", "pipe-clip"]  # constants of integration; buckling and second-order moments
STYLES = [("en", "si"), ("fr", "us")]


def is_a_list(line):
    """Of relations in symbols, which a semicolon outside all brackets sets apart."""
    return any(each == ";" and line.count("(", 0, at) == line.count(")", 0, at) for at, each in enumerate(line))


def redo(lines, language):
    """Work each line's numbers again, units and all. Returns how many there were."""
    count = 0
    for line in (each for each in lines if not is_a_list(each)):
        *before, result = re.split(r"\s+=\s+", line)
        if (len(before) == 3 or (len(before) == 2 and " × " in before[1])) and "≈" not in line:
            shown, again = (calculate(text, decimal_comma=language == "fr") for text in (result, before[-1]))
            if shown.magnitude:
                assert again.m_as(shown.units) == pytest.approx(shown.magnitude, rel=1.001e-3), line
                count += 1
    return count


def test_a_single_load_reads_as_an_engineer_would_write_it():
    lines = "\n".join(lines_of(note_of(SAMPLES / "latch-spring.yaml")))
    assert "Mmax = P L = 9 N × 60 mm = 540 N·mm" in lines
    assert "σmax = Mmax/W = 540 N·mm / (1.28 mm³) = 421.9 MPa" in lines
    assert "δmax = ((P L³)/(3 E I)) =" in lines
    assert "σb,adm = σt,adm (1 + kb) = 900 MPa × (1 + 25 %) = 1125 MPa" in lines
    centred = "\n".join(
        lines_of(
            note_of(write("a.yaml", spring(support="simply_supported", loads=[{"kind": "uniform", "value": "1 N/mm"}])))
        )
    )
    assert "((q L²)/(8))" in centred
    assert "((5 q L⁴)/(384 E I))" in centred


@pytest.mark.parametrize(("language", "units"), STYLES + [("en", "us"), ("fr", "si")] * THOROUGH)
def test_every_line_can_be_redone_on_a_calculator(language, units):
    write("awkward.yaml", *[part | {"id": f"p{number}"} for number, part in enumerate(AWKWARD + THEORIES)])
    specs = [(SAMPLES, 200), ("awkward.yaml", 100)]
    for path, least in specs if THOROUGH else [specs[language == "fr"]]:
        note = note_of(path, language, units)
        assert redo(lines_of(note), language) > least
        assert not re.search(r"\b(nan|inf|None)\b", note.html().replace("None applies", ""))


@needs_pango
@pytest.mark.parametrize(
    ("turn", "name"),
    list(
        enumerate([*ONE_PART, "belts", "bearings", "large-deflections"] if THOROUGH else [*ONE_PART[:2], "valve-ring"])
    ),
)
def test_the_pdf_prints_arithmetic_that_holds_and_stays_on_its_pages(turn, name):
    language, units = STYLES[turn % len(STYLES)]
    note = note_of(SAMPLES / f"{name}.yaml", language, units)
    with pdfplumber.open(printed(note)) as pdf:
        assert redo(equations(pdf), language) == redo(lines_of(note), language) > 5
        most = 4 if units == "si" and name not in LONG_WORKINGS else 5  # Letter is shorter
        assert name not in ONE_PART or 2 <= len(pdf.pages) <= most
        for page in pdf.pages:
            assert max(each["x1"] for each in page.chars if each["text"].strip()) <= page.width - 13.5 / 25.4 * 72
            assert all("Note" in each["fontname"] for each in page.chars)


def test_the_first_page_shows_failures_warnings_waivers_and_typical_figures():
    waiver = {"rule": "bending_stress", "reason": "tested to 2 million cycles", "up_to": 1.2, "expires": "2999-01-01"}
    parts = [
        spring("100.004 N"),
        spring("110 N", id="b", waivers=[waiver]),
        spring("9 N", id="c", length="15 mm", material="6061-T6"),
    ]
    summary = words_of(note_of(write("a.yaml", *parts))).partition("Contents")[0]
    for words in (
        "At least one check is not met",
        "1000.04 MPa",
        "1.00004",
        "tested to 2 million cycles",
        "until 2999-01-01",
        "Slender enough",
        "not a guaranteed minimum",
        "Not checked: Elastic limit, Fatigue",
    ):
        assert words in summary


def test_inputs_show_as_typed_and_defaults_are_marked():
    rows = (
        note_of(write("a.yaml", spring(length="2 in", material="51CrV4"), defaults={"safety_factor": 2}))
        .chapters[0]
        .inputs
    )
    found = {row.path: (one_line(row.value), row.typed, row.origin) for row in rows}
    assert found["length"] == ("50.8\xa0mm", "2 in", "")
    assert found["safety_factor"] == ("2", "2", "project default")
    assert found["bending_allowance"] == ("25\xa0%", "", "default")
    assert found["material.yield_strength"] == ("900\xa0MPa", "", "library, minimum")


def test_tolerances_are_worked_at_the_governing_corner_and_ranked():
    note = note_of(write("a.yaml", spring("50 N ± 2 %", thickness="2 ± 0.1 mm")))
    assert "Mmax = P L = 51 N × 50 mm = 2550 N·mm" in lines_of(note)
    assert [str(row[0]).partition(",")[0] for row in note.chapters[0].grids[0].rows] == ["Thickness", "Force"]


def test_load_cases_have_an_envelope():
    note = note_of(
        write(
            "a.yaml", spring(loads=None, load_cases={"a": {"loads": [force("10 N")]}, "b": {"loads": [force("120 N")]}})
        )
    )
    grid = note.chapters[0].grids[0]
    bending = grid.headings.index("Bending stress")
    assert [(row[0], row[bending], row[-1]) for row in grid.rows] == [
        ("a", "0.100", "PASS"),
        ("b (governs)", "<b>1.200</b>", "FAIL"),
    ]


def test_users_text_stays_text():
    waivers = [{"rule": "bending_stress", "reason": HOSTILE}]
    part = spring(
        "110 N", id=HOSTILE, name=HOSTILE, waivers=waivers, material=STEEL | {"name": HOSTILE}, load_cases={HOSTILE: {}}
    )
    note = note_of(write("a.yaml", part, project=dict.fromkeys(("title", "number", "author", "date"), HOSTILE)))
    assert not re.search("<script|<img|49 ", note.html())
    assert note.html().count("</style>") == 1
    assert words_of(note).count(HOSTILE) >= 10


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
@pytest.mark.parametrize(("width", "language", "units"), [(500, "fr", "us")] + [(1100, "en", "si")] * THOROUGH)
def test_the_html_note_in_chromium(width, language, units):
    crowded = spring(id="crowded", loads=[force(f"{n} N", at=f"{20 + n / 4} mm") for n in range(1, 7)])
    write("specs/a.yaml", crowded, *[part | {"id": f"p{number}"} for number, part in enumerate(AWKWARD)])
    if THOROUGH:
        shutil.copytree(SAMPLES, "specs/samples")
    page = note_of("specs", language, units, for_screen=True).html()
    assert not re.search(r"""(src|href|url)[=(]["']?(?!["']?(data:|#))""", page)
    script = (ROOT / "tests/reference/inspect_page.js").read_text()
    Path("page.html").write_text(
        page.replace("default-src 'none'", "script-src 'unsafe-inline'") + f"<script>{script}</script>", "utf-8"
    )
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += " --disable-component-update --disable-sync"
    command = [
        "chromium",
        *flags.split(),
        *["--no-sandbox"] * (os.geteuid() == 0),
        f"--user-data-dir={Path('profile').absolute()}",
    ]
    command += [
        f"--window-size={width},900",
        "--virtual-time-budget=20000",
        "--dump-dom",
        Path("page.html").absolute().as_uri(),
    ]
    dom = subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=200).stdout
    found = json.loads(html.unescape(re.search(r'<pre id="found">(.*?)</pre>', dom, re.DOTALL)[1]))
    assert found.pop("labels") > 400
    assert found == {"fonts": 3, "overflows": False, "overlapping": [], "clipped": []}
