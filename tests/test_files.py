"""Specs and parts tables as they are really saved."""

import datetime
import zipfile
from pathlib import Path

import openpyxl
import pytest
from support import errors_of, spring, write

import designcheck

SPEC = """\
components:
  - id: part
    name: Lame d'arrêt
    type: leaf_spring
    material: {elastic_modulus: 200000 N/mm², allowable_tensile_stress: 800 MPa}
    support: cantilever
    length: 50 mm
    width: 7.5 mm
    thickness: 2 mm
    loads:
      - {kind: force, value: 50 N}
"""


def check_text(text, name="spec.yaml", encoding="utf-8", **options):
    Path(name).write_bytes(text.encode(encoding))
    return designcheck.check(name, **options)


def stresses(report):
    assert not errors_of(report)
    return {each.id: round(each.results["max_stress"].magnitude, 6) for each in report.components}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(encoding, ending):
    report = check_text(SPEC.replace("\n", ending), encoding=encoding)
    assert (stresses(report), report.components[0].name, report.components[0].line) == (
        {"part": 500},
        "Lame d'arrêt",
        2,
    )


@pytest.mark.parametrize("name", ["0250", "1.4410", "NO", "null", "1e3", "2026-01-01", "12:30"])
def test_an_id_stays_as_typed(name):
    assert stresses(check_text(SPEC.replace("id: part", f"id: {name}"))) == {name: 500}


def test_anchors_merge_keys_and_several_documents():
    text = SPEC.replace("- id: part", "- &first\n    id: part") + "  - {<<: *first, id: thick, thickness: 4 mm}\n"
    shared = "materials:\n  steel: {extends: S355, yield_strength: 900 MPa}\n"
    other = SPEC.replace("id: part", "id: other").replace(
        "{elastic_modulus: 200000 N/mm², allowable_tensile_stress: 800 MPa}", "steel"
    )
    assert stresses(check_text(f"{shared}---\n{text}---\n{other}---\n")) == {"part": 500, "thick": 125, "other": 500}


def test_shared_documents_cannot_give_one_default_twice():
    text = f"defaults: {{safety_factor: 3}}\n---\n{SPEC}---\ndefaults: {{safety_factor: 1}}\n"
    assert "safety_factor is given for the whole file already" in errors_of(check_text(text))[0]


@pytest.mark.parametrize(("decimal", "stress"), [("comma", 12), ("point", 12000)])
def test_a_declared_decimal_sign_settles_1200(decimal, stress):
    text = SPEC.replace("50 N", '"1,200 N"')
    assert (
        stresses(check_text(f"decimal: {decimal}\n{text}"))
        == stresses(check_text(text, decimal=decimal))
        == {"part": stress}
    )


@pytest.mark.parametrize(
    ("old", "new", "line", "column", "words"),
    [
        ("50 N", '"1,200 N"', 11, 30, "ambiguous"),
        ("7.5 mm\n    thickness: 2", "7,5 mm\n    thickness: 2.000", 9, 16, "ambiguous"),
        ("50 N", "50,5 N", 11, 30, 'comma: write "50,5 N" in quotes'),
        ("    width", "    width: 3 mm\n    width", 9, 5, "duplicate key 'width'"),
        ("    width", "\twidth", 8, 1, "tab"),
        ("    width", "\xa0   width", 8, 1, "NO-BREAK SPACE"),
        ("width: ", "width:\xa0", 8, 11, "NO-BREAK SPACE"),
        ("width", "wid\u200bth", 8, 5, "ZERO WIDTH SPACE"),
        ("id: part", "id: pa\u200brt", 2, 9, "ZERO WIDTH SPACE"),
        ("7.5 mm", "7.5\x01 mm", 8, 15, "U+0001"),
        ("7.5 mm", "", 8, 11, "found nothing"),
        ("7.5 mm", "[7.5 mm]", 8, 12, "found a list"),
        ("7.5 mm", "!!python/name:os.system 7.5 mm", 8, 12, "tag"),
        ("7.5 mm", "*absent", 8, 12, "anchor"),
        ("components:", "designcheck: 2\ncomponents:", 1, 14, "format version 1"),
        ("components:", "component:", 1, 1, "did you mean 'components'"),
        ("50 N}", "50 N", 12, 1, "invalid YAML"),
    ],
)
def test_a_fault_is_named_at_its_place(old, new, line, column, words):
    report = check_text(SPEC.replace(old, new, 1))
    assert (report.verdict, [each for each in report.components if each.verdict != "error"]) == ("error", [])
    assert [(each.line, each.column) for each in report.diagnostics if words in each.message] == [(line, column)]


def test_a_load_that_looks_like_thousands_warns_unless_the_file_shows_its_sign():
    text = SPEC.replace("50 N", "1.200 N")
    assert check_text(text).verdict == "pass"
    assert [each.code for each in check_text(text.replace("7.5 mm", "8 mm")).diagnostics] == ["doubtful_number"]


def test_all_faults_come_at_once_and_spare_the_other_components():
    bad = spring(id="bad", length="5 N", width=None, suport="cantilever")
    report = designcheck.check(write("spec.yaml", bad, spring(), spring(id="twin"), spring(id="twin")))
    assert [each.verdict for each in report.components] == ["error", "pass", "pass", "error"]
    assert (report.exit_status, len(errors_of(report))) == (2, 4)


def test_a_duplicate_key_spoils_whatever_merges_it():
    text = SPEC.replace("- id: part", "- &first\n    id: part\n    width: 99 mm") + "  - {<<: *first, id: copy}\n"
    report = check_text(text + SPEC.replace("id: part", "id: sound").removeprefix("components:\n"))
    assert [each.verdict for each in report.components] == ["error", "error", "pass"]


def test_a_folder_says_what_it_skipped_and_never_skips_a_broken_spec():
    write("parts/a.yaml", spring(material="house"), include="../shared/materials.yaml")
    write("shared/materials.yaml", materials={"house": {"extends": "51CrV4"}})
    write("other.yml", services={"web": {}}, component="web")
    Path("prices.csv").write_text("id,price\n1,2\n")
    report = designcheck.check(".")
    assert (report.verdict, sorted(report.skipped)) == ("pass", ["other.yml", "prices.csv", "shared/materials.yaml"])
    for text in (
        "components: [\n",
        SPEC.replace("components", "parts"),
        "project:\n" + "".join(f"  {line}\n" for line in SPEC.splitlines()),
    ):
        Path("parts/b.yaml").write_text(text, encoding="utf-8")
        assert designcheck.check(".").exit_status == 2


@pytest.mark.parametrize("text", ["", "# nothing\n", "components: []\n", "components:\n", "just text", "[1, 2]"])
def test_finding_no_component_is_an_error(text):
    assert (
        check_text(text).exit_status
        == designcheck.check(".").exit_status
        == designcheck.check("absent.yaml").exit_status
        == 2
    )


class TestLimits:
    def test_alias_expansion(self):
        levels = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
        assert "alias expansion" in errors_of(check_text(f"a0: &a0 [x]\n{levels}components: *a11\n"))[0]

    @pytest.mark.parametrize(
        "text",
        ["components: " + "[" * 100_000, "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 99))],
    )
    def test_nesting(self, text):
        assert "nesting" in errors_of(check_text(text))[0]

    def test_file_size(self):
        with Path("spec.yaml").open("wb") as file:
            file.truncate(65 * 2**20)
        assert "size limit" in errors_of(designcheck.check("spec.yaml"))[0]

    def test_includes(self):
        for number in range(12):
            write(f"m{number}.yaml", include=f"m{number + 1}.yaml", materials={f"m{number}": {"extends": "S235"}})
        assert "too many includes" in errors_of(designcheck.check(write("spec.yaml", spring(), include="m0.yaml")))[0]

    def test_a_workbook_that_unzips_too_large(self):
        with zipfile.ZipFile("parts.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("xl/worksheets/sheet1.xml", bytes(65 * 2**20))
        assert "size limit" in errors_of(designcheck.check("parts.xlsx"))[0]


HEADINGS = ["id", "type", "material", "support", "length [mm]", "width [mm]", "thickness [mm]", "force [N]"]
ROW = ["a", "leaf_spring", "51CrV4", "cantilever", "50", "7.5", "2", "50"]


def csv_of(*rows, separator=","):
    return "".join(separator.join(row) + "\r\n" for row in rows)


class TestCsv:
    @pytest.mark.parametrize("separator", [",", ";", "\t"])
    @pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
    def test_a_title_empty_rows_and_decimal_commas(self, separator, encoding):
        row = [*ROW[:5], '"7,5"', "0.2 cm", "50"]
        text = csv_of(
            ["Ressorts à lame"],
            [],
            [each.title() for each in HEADINGS[:4]] + HEADINGS[4:],
            [""] * 8,
            row,
            separator=separator,
        )
        assert stresses(check_text(text, "parts.csv", encoding)) == {"a": 500}

    @pytest.mark.parametrize(
        "columns",
        [
            {"force [N]": "25", "uniform (N/mm)": "1"},
            {"Force [kN]": "0.1", "force.at [mm]": "25"},
            {"load.kind": "force", "load.value": "50 N"},
            {"loads[0].kind": "force", "loads[0].value [N]": "30", "loads.1.kind": "force", "loads.1.value [N]": "20"},
            {
                "force [N]": "50",
                "yield_strength [MPa]": "1000",
                "limits.max_deflection [mm]": "9",
                "comment": "any text",
            },
            {"load_cases.service.force [N]": "20", "load_cases.peak.force [N]": "50"},
            {"force [N]": "5", "uniform [N/mm]": "1", "load_cases.peak.force [N]": "25"},
            {"force [N]": "5", "force.at [mm]": "25", "load_cases.peak.force [N]": "100"},
        ],
    )
    def test_columns(self, columns):
        assert stresses(
            check_text(csv_of([*HEADINGS[:-1], *columns], [*ROW[:-1], *columns.values()]), "parts.csv")
        ) == {"a": 500}

    def test_units_in_a_row_of_their_own(self):
        names, units = zip(*(each.partition(" ")[::2] for each in HEADINGS), strict=True)
        assert stresses(check_text(csv_of(names, units, ROW), "parts.csv")) == {"a": 500}

    def test_between_semicolons_a_point_may_mark_thousands(self):
        text = csv_of(HEADINGS, [*ROW[:5], "8", "2", "1.200"], separator=";")
        assert "ambiguous" in errors_of(check_text(text, "parts.csv"))[0]

    def test_a_line_above_the_header_declares_the_decimal_sign(self):
        assert stresses(
            check_text(csv_of(["decimal: comma"], HEADINGS, [*ROW[:-1], "50,000"], separator=";"), "parts.csv")
        ) == {"a": 500}

    @pytest.mark.parametrize(
        ("headings", "row", "words"),
        [
            (HEADINGS, [*ROW[:6], "two", "50"], "row 3, column G (thickness [mm]): thickness: cannot read"),
            (HEADINGS, [*ROW[:5], "7", "5", "2", "50"], "row 3: it has 9 cells under 8 headings"),
            (HEADINGS, [*ROW[:6], "20 ± 5 µm", "50"], "ambiguous under a heading in mm"),
            ([*HEADINGS, ""], [*ROW, "3"], "stands under no heading"),
            ([*HEADINGS, "tip_widht [mm]"], [*ROW, "3"], "did you mean 'tip_width'"),
        ],
    )
    def test_a_fault_names_its_row_and_column(self, headings, row, words):
        report = check_text(csv_of(headings, ["b", *ROW[1:]], row), "parts.csv")
        assert words in "\n".join(errors_of(report))
        assert [each.verdict for each in report.components] == ["pass", "error"]

    @pytest.mark.parametrize(
        ("rows", "words"),
        [
            ([["safety_factor: 3"], HEADINGS, ROW], "not read above the header"),
            ([["Springs", "Safety factor", "3"], HEADINGS, ROW], "not read above the header"),
            ([["Pin material: S235"], HEADINGS, ROW], "not read above the header"),
            ([["Crossed", "oui"], HEADINGS, ROW], "not read above the header"),
            ([["Safety factor 3"], HEADINGS, ROW], "not read above the header"),
            ([["Yield strength [MPa]:", "200"], HEADINGS, ROW], "not read above the header"),
            ([["limits.max_deflection = 1 mm"], HEADINGS, ROW], "not read above the header"),
            ([["safety_factor", "3"], HEADINGS, ROW], "not read above the header"),
            ([["b", *ROW[1:]], HEADINGS, ROW], "stands above the header"),
            ([[*HEADINGS, "comment"], [*ROW[:-1], "1", "200"]], "1,200 runs over"),
            ([[*HEADINGS[:-1], "force (per leaf)"], [*ROW[:-1], "50 N"]], "not a unit that fits"),
            ([[*HEADINGS, "limits.rate (min)"], [*ROW, "30 N/mm"]], "not a unit that fits"),
        ],
    )
    def test_nothing_that_bears_on_the_verdict_is_passed_over(self, rows, words):
        assert words in "\n".join(errors_of(check_text(csv_of(*rows), "parts.csv")))

    @pytest.mark.parametrize("title", ["Fatigue: a study", "Springs of batch 7", "Revision: 3", "Belts 2026"])
    def test_a_title_is_no_setting(self, title):
        assert stresses(check_text(csv_of([title], HEADINGS, ROW), "parts.csv")) == {"a": 500}

    def test_settings_need_no_colon(self):
        write("m.yaml", materials={"51CrV4": {"elastic_modulus": "200 GPa", "yield_strength": "300 MPa"}})
        text = csv_of(["include m.yaml"], ["decimal comma"], HEADINGS, [*ROW[:-1], "50,000"], separator=";")
        assert check_text(text, "parts.csv").component("a").check("bending_stress").utilisation == pytest.approx(2)

    def test_settings_may_share_a_line_with_the_title(self):
        text = csv_of(["Springs", "decimal: point"], HEADINGS, [*ROW[:-1], "1,200"], separator=";")
        assert stresses(check_text(text, "parts.csv")) == {"a": 12000}

    def test_a_duplicate_column_is_refused(self):
        assert (
            "duplicate column" in errors_of(check_text(csv_of([*HEADINGS, "width [in]"], [*ROW, "9"]), "parts.csv"))[0]
        )


class TestWorkbook:
    @staticmethod
    def check(change):
        book = openpyxl.Workbook()
        for row in (["Springs"], [], [*HEADINGS, "bending_allowance [%]"], [*ROW[:4], 50, 7.5, 2, 50]):
            book.active.append(row)
        book.create_sheet("Remarks").append(["anything", "else"])
        change(book.active)
        book.save("parts.xlsx")
        return designcheck.check("parts.xlsx", decimal="comma")

    def test_a_stored_number_has_no_second_reading(self):
        assert stresses(self.check(lambda sheet: sheet.cell(4, 8, 1.125))) == {"a": 11.25}

    def test_a_cell_means_what_it_shows(self):
        def change(sheet):
            sheet.cell(4, 9, 0.3).number_format = "0%"
            sheet.cell(4, 5, 5).number_format = '0.0" cm"'

        assert self.check(change).components[0].check("bending_stress").utilisation == pytest.approx(500 / (600 * 1.3))

    @pytest.mark.parametrize("style", ['0.00" kN"', r"0.00\ \k\N", 'General" kN"', '#,##0.0_ "kN";[Red]-0', "0 [$kN]"])
    def test_a_unit_in_a_number_format_is_read(self, style):
        def change(sheet):
            sheet.cell(4, 8, 0.05).number_format = style

        assert stresses(self.check(change)) == {"a": 500}

    def test_a_format_that_scales_its_number_is_refused(self):
        def change(sheet):
            sheet.cell(4, 8, 50).number_format = '0.00," kN"'

        assert "in thousands" in errors_of(self.check(change))[0]

    def test_a_merged_cell_belongs_to_each_column(self):
        assert stresses(self.check(lambda sheet: sheet.merge_cells("F4:G4"))) == {"a": round(15000 / 7.5**3, 6)}

    def test_a_merged_cell_belongs_to_each_row(self):
        def change(sheet):
            sheet.append(["b", *ROW[1:4], 50, 7.5, None, 100])
            sheet.merge_cells("G4:G5")

        assert stresses(self.check(change)) == {"a": 500, "b": 1000}

    @pytest.mark.parametrize(
        ("value", "words"), [(datetime.date(2026, 1, 8), "date"), ("=1+2", "no stored result"), ("#DIV/0!", "error")]
    )
    def test_a_cell_that_cannot_be_trusted_is_refused(self, value, words):
        (message,) = errors_of(self.check(lambda sheet: sheet.cell(4, 9, value)))
        assert "row 4, column I" in message
        assert words in message

    def test_a_damaged_file_is_refused(self):
        assert "XLSX" in errors_of(check_text("not a zip", "parts.xlsx"))[0]
