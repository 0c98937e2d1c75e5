"""What a note prints."""

import html
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pdfplumber
import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from reference.calculator import calculate, one_line
from reference.page_reader import equations
from support import ROOT, SAMPLES, STEEL, arc, belt, force, needs_pango, plate, ring, rolling, run, spring, write

from designcheck.checks.verdicts import assess
from designcheck.notes import long_pdf
from designcheck.notes.document import NoteOptions, NoteWriter
from designcheck.notes.folder import file_names
from designcheck.notes.language import catalogue
from designcheck.notes.pdf import render_pdf
from designcheck.quantities.printing import PLACEHOLDER, Style
from designcheck.registry.catalog import built_in_registry
from designcheck.registry.library import library
from designcheck.specs.workspace import Settings, load_paths

ONE_PART = ["latch-spring", "contact-spring", "trailer-spring", "cover-plate", "valve-ring", "pipe-clip"]
STYLES = [("en", "si"), ("fr", "us")]
HOSTILE = '<script>alert(1)</script><img src="file:///etc/hostname"> {{ 7*7 }} </style> & "q"'


def note_of(path, language="en", units="si", for_screen=False):
    return NoteWriter(NoteOptions(language, units), for_screen).note(assess(load_paths([Path(path)], Settings())))


def pdf_of(path, *style):
    note = note_of(path, *style)
    made = render_pdf(note.html(), note.attachments)
    assert made.warnings == []
    Path("note.pdf").write_bytes(made.content)
    return "note.pdf"


def lines_of(note):
    return [
        one_line(line.html).replace("\xa0", " ")
        for chapter in note.chapters
        for each in chapter.workings
        for line in each.lines + each.allowables
    ]


def words_of(note):
    return html.unescape(re.sub(r"<style>.*?</style>|<[^>]+>", "", note.html(), flags=re.DOTALL)).replace("\xa0", " ")


def redo(lines, language):
    """Work each line's numbers again, units and all. Returns how many there were."""
    count = 0
    for line in lines:
        *before, result = re.split(r"\s+=\s+", line)
        if (len(before) == 3 or (len(before) == 2 and " × " in before[1])) and "≈" not in line:
            printed, again = (calculate(text, decimal_comma=language == "fr") for text in (result, before[-1]))
            if printed.magnitude:
                assert again.m_as(printed.units) == pytest.approx(printed.magnitude, rel=1.001e-3), line
                count += 1
    return count


def test_a_single_load_reads_as_an_engineer_would_write_it():
    lines = "\n".join(lines_of(note_of(SAMPLES / "latch-spring.yaml")))
    assert "Mmax = P L = 9 N × 60 mm = 540 N·mm" in lines
    assert "σmax = ((Mmax)/(W)) = ((540 N·mm)/(1.28 mm³)) = 421.9 MPa" in lines
    assert "δmax = ((P L^(3))/(3 E I)) =" in lines
    assert "σb,adm = σt,adm (1 + kb) = 900 MPa × (1 + 25 %) = 1125 MPa" in lines
    centred = "\n".join(
        lines_of(
            note_of(write("a.yaml", spring(support="simply_supported", loads=[{"kind": "uniform", "value": "1 N/mm"}])))
        )
    )
    assert "((q L^(2))/(8))" in centred
    assert "((5 q L^(4))/(384 E I))" in centred


AWKWARD = [
    spring(tip_width="0 mm", loads=[force("5 N"), {"kind": "uniform", "value": "-4 N"}]),
    spring(
        tip_width="7.4 mm",
        loads=[{"kind": "moment", "value": "-1 N*m", "at": "20 mm"}, {"kind": "triangular", "value": "9 N"}],
    ),
    spring(
        support="simply_supported",
        loads=[{"kind": "moment", "value": "1 N*m", "at": "0 mm"}, {"kind": "moment", "value": "2 N*m"}],
    ),
    spring("0 N"),
    spring(loads=[force("5 N", at="0 mm")]),
    spring(leaves={"graduated": 3, "full_length": 1, "nipped": True}),
    plate(
        edge="simply_supported",
        loads=[{"kind": "point", "value": "300 N"}, {"kind": "ring", "value": "-200 N", "radius": "30 mm"}],
    ),
    ring(inner_radius="58.8 mm", thickness="0.2 mm", outer_edge="clamped", inner_edge="clamped"),
    ring(inner_radius="0.01 mm", inner_edge="guided"),
    ring(loads=[{"kind": "ring", "value": "9 N", "radius": "60 mm"}]),
    arc(
        angle="360 deg",
        thickness="12 mm",
        loads=[{"kind": "uniform", "value": "1 N/mm"}, {"kind": "moment", "value": "-1 N*m"}],
    ),
    arc(radius="10 m", angle="3 deg"),
    belt(crossed=True, pretension=None, groove_angle="40 deg", carried_mass="1 kg"),
    belt(speed=None, power=None),
    rolling(design="radial_roller", contact_angle="15 deg", axial_load="4 kN", reliability="97.5 %"),
    rolling(speed=None, required_life=None, required_static_safety=2, axial_load="20 kN"),
]


@pytest.mark.parametrize(("language", "units"), [*STYLES, ("en", "us"), ("fr", "si")])
def test_every_line_can_be_redone_on_a_calculator(language, units):
    write("awkward.yaml", *[part | {"id": f"p{number}"} for number, part in enumerate(AWKWARD)])
    for path, least in ((SAMPLES, 200), ("awkward.yaml", 100)):
        note = note_of(path, language, units)
        assert redo(lines_of(note), language) > least
        assert not re.search(r"\b(nan|inf|None)\b", note.html().replace("None applies", ""))


@needs_pango
@pytest.mark.parametrize(("language", "units"), STYLES)
@pytest.mark.parametrize("name", [*ONE_PART, "belts", "bearings"])
def test_the_pdf_prints_arithmetic_that_holds_and_stays_on_its_pages(name, language, units):
    path = pdf_of(SAMPLES / f"{name}.yaml", language, units)
    assert (
        redo(equations(path), language)
        == redo(lines_of(note_of(SAMPLES / f"{name}.yaml", language, units)), language)
        > 5
    )
    with pdfplumber.open(path) as pdf:
        assert name not in ONE_PART or 2 <= len(pdf.pages) <= 3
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
        "Slender strip",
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
    assert note.chapters[0].grids[0].rows == [["a", "0.100", "PASS"], ["b (governs)", "<b>1.200</b>", "FAIL"]]


def test_french_leaves_no_phrase_in_english(monkeypatch):
    asked = set()

    class Recording(dict):
        def get(self, key, default=None):
            asked.add(key)
            return super().get(key, default)

    style = Style("si", ",", "−", " ", Recording(catalogue("fr")))
    monkeypatch.setattr("designcheck.notes.document.note_style", lambda *_: style)
    waivers = [
        {"rule": "bending_stress", "reason": "x", "up_to": 1.01, "approved_by": "x"},
        {"rule": "fatigue", "reason": "x"},
    ]
    troubled = [
        spring("102 N", waivers=waivers, safety_factor=2, width="7.5 ± 0.1 mm"),
        plate(radius="1 Mm"),
        belt(pretension=None),
    ]
    write("a.yaml", *[part | {"id": f"p{number}"} for number, part in enumerate(AWKWARD + troubled)])
    for path in (SAMPLES, "a.yaml"):
        note_of(path, "fr").html()

    def texts(node, key=""):
        if isinstance(node, dict | list):
            pairs = node.items() if isinstance(node, dict) else ((key, each) for each in node)
            yield from (
                text
                for name, each in pairs
                if name != "examples"
                for text in texts(each, "label" if key == "options" else name)
            )
        elif key in ("label", "title", "method", "text", "assumptions", "advice", "view"):
            yield node

    asked |= {text for file in built_in_registry().files for text in texts(file.root)}
    asked |= {text for each in library() for text in (each.condition, each.thickness, each.remark)}
    names = {each.name for each in library()}
    untranslated = {
        text for text in asked - names - catalogue("fr").keys() if re.search(r"(?<![\w.-])[A-Za-z]{4,}\b(?![.-])", text)
    }
    assert untranslated == set()
    assert all(
        sorted(PLACEHOLDER.findall(key)) == sorted(PLACEHOLDER.findall(value)) for key, value in catalogue("fr").items()
    )


def test_users_text_stays_text():
    waivers = [{"rule": "bending_stress", "reason": HOSTILE}]
    part = spring(
        "110 N", id=HOSTILE, name=HOSTILE, waivers=waivers, material=STEEL | {"name": HOSTILE}, load_cases={HOSTILE: {}}
    )
    note = note_of(write("a.yaml", part, project=dict.fromkeys(("title", "number", "author", "date"), HOSTILE)))
    assert not re.search("<script|<img|49 ", note.html())
    assert note.html().count("</style>") == 1
    assert words_of(note).count(HOSTILE) >= 10


def test_file_names_are_safe_and_distinct():
    ids = ["../../etc/x", "a/b", "A:B", "CON", "", "é" * 300, "-rf", "a-b-2"]
    names = list(file_names(ids))
    assert names[:5] == ["etc-x.pdf", "a-b.pdf", "A-B-2.pdf", "_CON.pdf", "component.pdf"]
    assert len({name.lower() for name in names}) == len(ids)
    assert max(len(name.encode()) for name in names) < 140


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
@pytest.mark.parametrize(("width", "language", "units"), [(1100, "en", "si"), (500, "fr", "us")])
def test_the_html_note_in_chromium(width, language, units):
    crowded = spring(id="crowded", loads=[force(f"{n} N", at=f"{20 + n / 4} mm") for n in range(1, 7)])
    write("specs/a.yaml", crowded, *[part | {"id": f"p{number}"} for number, part in enumerate(AWKWARD)])
    shutil.copytree(SAMPLES, "specs/samples")
    page = note_of("specs", language, units, for_screen=True).html()
    assert not re.search(r"""(src|href|url)[=(]["']?(?!["']?(data:|#))""", page)
    script = (Path(__file__).parent / "reference/inspect_page.js").read_text()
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
    assert found.pop("labels") > 1000
    assert found == {"fonts": 3, "overflows": False, "overlapping": [], "clipped": []}


@needs_pango
class TestReport:
    def test_the_same_inputs_give_the_same_bytes_from_any_folder(self):
        write("here/a.yaml", spring("120 N"))
        shutil.copytree("here", "there/deeper")
        run("report", "here/a.yaml", "-o", "one.pdf", status=1)
        run(
            "report",
            "a.yaml",
            "-o",
            "../../two.pdf",
            cwd="there/deeper",
            env=os.environ | {"TZ": "Asia/Tokyo"},
            status=1,
        )
        assert Path("one.pdf").read_bytes() == Path("two.pdf").read_bytes()
        reader = PdfReader("one.pdf")
        assert "/CreationDate" not in reader.metadata
        assert reader.attachments["a.yaml"] == [Path("here/a.yaml").read_bytes()]
        assert json.loads(reader.attachments["designcheck-results.json"][0])["verdict"] == "fail"

    def test_a_failed_run_leaves_the_earlier_note_whole(self):
        Path("note.pdf").write_bytes(b"earlier")
        run("report", write("a.yaml", spring(width="7 N")), "-o", "note.pdf", status=2)
        Path("style").mkdir()
        Path("style/summary.html.j2").write_text("{{ verdikt }}")
        assert (
            "verdikt"
            in run("report", write("a.yaml", spring()), "-o", "note.pdf", "--template", "style", status=2).stderr
        )
        assert Path("note.pdf").read_bytes() == b"earlier"
        assert sorted(os.listdir()) == ["a.yaml", "note.pdf", "style"]

    def test_a_folder_of_notes_in_parallel(self):
        run(
            "report",
            write("a.yaml", spring(id="../x"), plate(id="X")),
            "-o",
            "notes/",
            "--jobs",
            2,
            "--units",
            "us",
            status=0,
        )
        assert sorted(os.listdir("notes")) == ["X-2.pdf", "x.pdf"]
        assert PdfReader("notes/x.pdf").pages[0].mediabox.width == 612
        write("a.yaml", spring(id="../x"), plate(id="X", thickness="4 mm"))
        run("verify", "notes/x.pdf", "a.yaml", status=0)
        run("verify", "notes/X-2.pdf", "a.yaml", status=1)

    def test_the_logo_is_drawn_and_nothing_else_is_fetched(self):
        Image.new("RGB", (40, 20), "blue").save("other.png")
        Path("style").mkdir()
        Path("style/house.css").write_text(
            f"h1 {{ background: url({Path('other.png').absolute().as_uri()}) }} h1::after {{ content: ' ACME' }}"
        )
        done = run(
            "report",
            write("a.yaml", spring(), project={"logo": "other.png"}),
            "-o",
            "a.pdf",
            "--template",
            "style",
            status=0,
        )
        with pdfplumber.open("a.pdf") as pdf:
            assert (len(pdf.pages[0].images), "ACME" in pdf.pages[0].extract_text()) == (1, True)
        assert "disallowed protocol" in done.stderr
        assert (
            "not a PNG"
            in run("report", write("a.yaml", spring(), project={"logo": "a.yaml"}), "-o", "a.pdf", status=2).stderr
        )

    def test_a_long_note_is_numbered_and_bookmarked_across_its_parts(self, monkeypatch):
        monkeypatch.setattr(long_pdf, "CHAPTERS_AT_ONCE", 2)
        note = note_of(write("a.yaml", *[spring(id=f"s{number}") for number in range(3)]))
        Path("a.pdf").write_bytes(long_pdf.render_long_pdf(note, 1, lambda _: None).content)
        reader = PdfReader("a.pdf")
        marks = {
            each.title: reader.get_destination_page_number(each)
            for each in reader.outline
            if not isinstance(each, list)
        }
        last = marks["3. s2 — Leaf spring"]
        with pdfplumber.open("a.pdf") as pdf:
            text = pdf.pages[last].extract_text()
            assert re.search(rf"3\. s2 — Leaf spring\.+ ?{last + 1}\b", pdf.pages[0].extract_text())
            footer = pdf.pages[last + 1].extract_text().splitlines()[-1]
        assert "3. s2" in text
        assert "3. s2" in footer
        assert text.count(f"Page {last + 1} of {len(reader.pages)}") == text.count("Page ") == 1
        run("verify", "a.pdf", status=0)


@needs_pango
class TestVerify:
    @pytest.fixture(autouse=True)
    def _note(self, _in_an_empty_folder):
        write("shared/m.yaml", materials={"steel": STEEL})
        self.spec()
        pdf_of("parts/a.yaml")

    @staticmethod
    def spec(revision="A", **changes):
        write(
            "parts/a.yaml",
            spring(material="steel", **changes),
            include="../shared/m.yaml",
            project={"revision": revision},
        )

    @staticmethod
    def rewritten(change):
        writer = PdfWriter(clone_from="note.pdf")
        change(writer)
        writer.write("note.pdf")

    def test_it_matches_whatever_the_specs_layout_and_units(self):
        self.spec(length="5 cm")
        self.rewritten(lambda _: None)
        assert "matches" in run("verify", "note.pdf", "parts", status=0).stdout

    def test_it_says_what_changed_in_the_specs(self):
        self.spec("B", thickness="1.9 mm")
        write("shared/m.yaml", materials={"steel": STEEL | {"elastic_modulus": "210 GPa"}})
        run("verify", "note.pdf", status=0)
        said = run("verify", "note.pdf", "parts", status=1).stdout
        for words in (
            "thickness: 2 mm → 1.9 mm",
            "elastic_modulus: 200000 MPa → 210000 MPa",
            "project.revision: A → B",
        ):
            assert words in said

    def test_an_altered_attachment(self):
        def change(writer):
            attached = next(each for each in writer.attachment_list if each.name == "a.yaml")
            stream = attached.pdf_object["/EF"]["/F"]
            stream.set_data(stream.get_data().replace(b"50 N", b"500 N"))

        self.rewritten(change)
        said = run("verify", "note.pdf", status=1).stdout
        assert "a.yaml was altered" in said
        assert "the verdict is pass in the note, but recomputes as fail" in said

    def test_a_removed_page(self):
        self.rewritten(lambda writer: writer.remove_page(1))
        assert "pages" in run("verify", "note.pdf", status=1).stdout

    def test_an_annotation_is_pointed_out(self):
        self.rewritten(lambda writer: writer.add_annotation(0, FreeText(text="FAIL", rect=(50, 600, 200, 650))))
        assert "page 1 has annotations" in run("verify", "note.pdf", status=0).stdout

    def test_two_files_that_could_be_the_notes_are_not_guessed_between(self):
        write("copy/parts/a.yaml", spring("500 N"))
        run("verify", "note.pdf", "parts", "copy", status=1)

    def test_another_file_is_refused(self):
        assert "PDF" in run("verify", "parts/a.yaml", status=2).stderr


def test_without_pango_a_pdf_says_what_to_install_and_the_rest_works():
    Path("fake").mkdir()
    Path("fake/weasyprint.py").write_text("print('noise'); raise OSError('cannot load library')")
    env = os.environ | {"PYTHONPATH": "fake"}
    done = run("report", write("a.yaml", spring()), "-o", "a.pdf", env=env, status=2)
    assert all(words in done.stderr for words in ("apt install", "brew install", "pacman"))
    assert "noise" not in done.stdout
    run("report", "a.yaml", "-o", "a.html", env=env, status=0)


@needs_pango
def test_a_built_wheel_writes_the_pdf_outside_the_checkout():
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", Path("dist").absolute()], cwd=ROOT, check=True
    )
    shutil.unpack_archive(next(Path("dist").iterdir()), "site", "zip")
    script = "import designcheck.base.files as f, designcheck.cli as c; print(f.data_folder('rules')); c.main()"
    command = [
        sys.executable,
        "-c",
        script,
        "report",
        write("a.yaml", spring(material="51CrV4")),
        "-o",
        "a.pdf",
        "--lang",
        "fr",
    ]
    done = subprocess.run(command, env=os.environ | {"PYTHONPATH": "site"}, capture_output=True, text=True, check=True)
    assert "site/designcheck/data/rules" in done.stdout
    assert "Note de calcul" in PdfReader("a.pdf").pages[0].extract_text()
