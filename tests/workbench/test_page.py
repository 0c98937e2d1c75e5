"""Through the page, in Chromium."""

import io
import re
import shutil
import zipfile
from pathlib import Path

import pytest
import yaml
from playwright.sync_api import expect
from pypdf import PdfReader
from support import SAMPLES, THOROUGH, needs_pango, some_of, spring, write

import designcheck
from designcheck.registry.catalog import built_in_registry

expect.set_options(timeout=30_000)
TYPES = [f"{name} {kind}".strip() for name, kinds in built_in_registry().types.items() for kind in kinds]
LATCH = """\
# The latch\r
x-steel: &steel {elastic_modulus: 206 GPa, yield_strength: 1350 MPa}\r
components:\r
  - id: latch   # côté porte\r
    type: leaf_spring\r
    material: *steel\r
    support: cantilever\r
    length: 60 mm\r
    width: 12 mm    # as bought\r
    thickness: 0.8 mm\r
    loads: [{kind: force, value: 9 N}]\r
    limits: {max_deflection: 8 mm}\r
"""


def verdict(page):
    return page.wait_for_selector("#verdict[aria-busy=false]").get_attribute("data-verdict")


def field(page, label):
    return page.locator(".row", has=page.locator(f'label:text-is("{label}")')).locator("input, select").first


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def opened(page, bench, name="latch.yaml"):
    if name == "latch.yaml":
        Path(name).write_bytes(LATCH.encode("cp1252"))
    page.goto(f"{bench.address}#file={name}")
    return verdict(page)


def saved(page):
    page.keyboard.press("Control+s")
    page.wait_for_selector("#saved:text-is('Saved')")


def downloaded(page, form):
    with page.expect_download() as download:
        page.click(f"#{form}")
    return Path(download.value.path()).read_bytes()


def created(page, bench, name):
    """Its first number, and the row of that."""
    page.goto(bench.address)
    page.locator(f'.card[data-pack="{name}"]:has(svg)').first.click()
    assert verdict(page) == "pass"
    first = page.locator(".row:has(.small) > input").first.get_attribute("id")
    entry = page.locator(f'[id="{first}"]')
    return entry, entry.locator("..")


@pytest.mark.parametrize("name", some_of(TYPES, 4))
def test_create_mistype_and_correct(page, bench, name):
    entry, row = created(page, bench, name)
    good = entry.input_value()
    entry.fill("12 furlongz")
    assert verdict(page) == "error"
    assert "furlongz" in row.locator(".messages").inner_text()
    assert page.locator("#checks").count() == 0
    entry.fill(good)
    assert verdict(page) == "pass"


@pytest.mark.parametrize("name", some_of(TYPES, 10))
def test_drag_save_conflict_and_download(page, bench, name, tmp_path):
    entry, row = created(page, bench, name)
    row.locator("button.icon").click()
    track = page.wait_for_selector("#slider").bounding_box()
    assert "Passes" in page.inner_text("#passing")
    band = max((each.bounding_box() for each in page.locator(".band .pass").all()), key=lambda box: box["width"])
    page.mouse.move(track["x"] + 5, track["y"] + 12)
    page.mouse.down()
    page.mouse.move(band["x"] + band["width"] * 0.55, track["y"] + 12, steps=2)
    page.mouse.up()
    assert verdict(page) == "pass"
    dragged = entry.input_value()

    saved(page)
    (path,) = Path().iterdir()
    assert dragged in path.read_text("utf-8")
    (checked,) = designcheck.check(path).components
    shown = float(page.locator("#verdict b").nth(1).inner_text())
    assert (checked.verdict, checked.check(checked.governing_rule).utilisation) == (
        "pass",
        pytest.approx(shown, abs=6e-4),
    )

    field(page, "Description").fill("mine")
    verdict(page)
    path.write_text(theirs := "# theirs\n" + path.read_text("utf-8"), "utf-8")
    page.keyboard.press("Control+s")
    expect(page.locator("#conflict")).to_contain_text("+# theirs")
    assert path.read_text("utf-8") == theirs
    button(page, "Keep both changes").click()
    page.wait_for_selector("#conflict", state="detached")
    saved(page)
    assert path.read_text("utf-8") == theirs + "    name: mine\n"

    (tmp_path / "note.pdf").write_bytes(downloaded(page, "pdf"))
    assert designcheck.verify(tmp_path / "note.pdf", path)
    if THOROUGH or name == TYPES[0]:
        assert b"mine" in zipfile.ZipFile(io.BytesIO(downloaded(page, "docx"))).read("word/document.xml")


@needs_pango
def test_from_the_gallery_to_the_note_by_keyboard_alone(page, bench):
    def tab_to(selector):
        assert any(page.keyboard.press("Tab") or page.locator(f"{selector}:focus").count() for _ in range(80))

    page.goto(bench.address)
    page.wait_for_selector(".card")
    tab_to('[data-pack="leaf_spring"]')
    page.keyboard.press("Enter")
    page.wait_for_selector(".form input:focus")
    tab_to('[id$="-length"]')
    page.keyboard.type("70 mm")
    assert verdict(page) == "fail"
    tab_to('[aria-label="Size Thickness"]')
    page.keyboard.press("Enter")
    least = (4 * 9 * 70**3 / (206000 * 12 * 8)) ** (1 / 3)
    expect(field(page, "Thickness")).to_have_value(f"{least + 0.0005:.3f} mm")
    assert verdict(page) == "pass"
    assert page.locator("#yaml").count() == 0
    unnamed = "all => all.filter(each => !(each.labels.length || each.ariaLabel || each.innerText)).length"
    assert page.eval_on_selector_all("input, select, button:not(.menu *)", unnamed) == 0
    tab_to("#pdf")
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert re.search(r"70\smm", PdfReader(download.value.path()).pages[0].extract_text())


def test_a_save_changes_only_what_was_edited_and_all_can_be_undone(page, bench):
    opened(page, bench)
    field(page, "Width").fill("")
    assert verdict(page) == "error"
    field(page, "Width").press_sequentially("12,5 ± 0,1 mm")
    field(page, "Yield strength").fill("400 MPa")
    assert verdict(page) == "fail"
    saved(page)
    expected = LATCH.replace("12 mm", "12,5 ± 0,1 mm").replace("*steel", "{<<: *steel, yield_strength: 400 MPa}")
    assert Path("latch.yaml").read_bytes() == expected.encode("cp1252")
    for _ in range(2):
        page.keyboard.press("Control+z")
    expect(field(page, "Width")).to_have_value("12 mm")
    saved(page)
    assert Path("latch.yaml").read_bytes() == LATCH.encode("cp1252")

    field(page, "Description").fill("σ")
    page.keyboard.press("Control+s")
    button(page, "Save as UTF-8").click()
    page.wait_for_selector("#saved:text-is('Saved')")
    assert Path("latch.yaml").read_bytes() == f"{LATCH}    name: σ\r\n".encode()


def test_the_form_and_the_yaml_follow_each_other_and_the_disk(page, bench):
    opened(page, bench)
    field(page, "Length").fill("50 mm")
    expect(page.locator("#yaml")).to_have_value(text := LATCH.replace("\r", "").replace("60 mm", "50 mm"))
    page.fill("#yaml", text.replace("0.8 mm", "0.5 mm"))
    expect(field(page, "Thickness")).to_have_value("0.5 mm")
    assert verdict(page) == "fail"
    page.fill("#yaml", text.replace("}]", "}"))
    assert verdict(page) == "error"
    assert "invalid YAML" in page.inner_text("#findings")

    page.get_by_role("link", name="All components").click()
    button(page, "Stay").click()
    assert "latch.yaml" in page.url
    assert page.evaluate("!dispatchEvent(new Event('beforeunload', {cancelable: true}))")
    Path("latch.yaml").write_text(text.replace("}]", "}, {kind: force, value: 1 N}]"), "utf-8")
    page.wait_for_selector("#conflict")
    assert button(page, "Keep both changes").count() == 0
    button(page, "Save mine as a copy").click()
    page.wait_for_selector("#saved:text-is('Saved')")
    assert Path("latch-copy.yaml").read_text("utf-8") == text.replace("}]", "}")
    Path("latch-copy.yaml").write_text(text.replace("50 mm", "55 mm"), "utf-8")
    expect(field(page, "Length")).to_have_value("55 mm")


def test_materials_loads_cases_and_parameters_without_yaml(page, bench):
    def add(group, what):
        page.get_by_label(f"Add to {group}", exact=True).click()
        page.locator("details[open]").get_by_role("button", name=what, exact=True).click()

    def typed(text):
        page.wait_for_selector("input:focus")
        verdict(page)
        page.locator("input:focus").fill(text)

    opened(page, bench)
    field(page, "Grade").select_option("S355")
    add("Loads", "Moment")
    expect(page.locator('[id$="loads-1-value"]')).to_be_focused()
    typed("20 N*mm")
    button(page, "+ Load case").click()
    expect(field(page, "Name")).to_be_focused()
    typed("cold")
    page.keyboard.press("Enter")
    add("Load case cold", "Safety factor")
    typed("2")
    button(page, "+ Parameter").click()
    page.get_by_label("p", exact=True).fill("2 mm")
    field(page, "Thickness").fill("= p")
    assert verdict(page) == "pass"
    saved(page)
    written = yaml.safe_load(Path("latch.yaml").read_text("cp1252"))
    assert written["parameters"] == {"p": "2 mm"}
    assert (
        written["components"][0].items()
        >= {
            "material": "S355",
            "thickness": "= p",
            "loads": [{"kind": "force", "value": "9 N"}, {"kind": "moment", "value": "20 N*mm"}],
            "load_cases": {"cold": {"safety_factor": 2}},
        }.items()
    )
    assert f"{6 * (9 * 60 + 20) / (12 * 2**2):.0f}\xa0MPa" in page.inner_text("#checks")


def test_a_folder_with_a_machine_a_table_and_hostile_names(page, bench):
    hostile = '<img src=x onerror="throw 1">'
    for name in ("fan-drive.yaml", "detent-springs.csv"):
        shutil.copy(SAMPLES / name, name)
    write("<b>.yaml", spring("500 N", id=hostile, name=hostile, load_cases={hostile: {"safety_factor": 2}}))
    page.goto(bench.address)
    ids = page.locator("#components tbody a")
    expect(ids.first).to_have_text(hostile)
    button(page, "Component").click()
    assert ids.all_inner_texts()[1:3] == ["belts", "DS-01"]
    assert "spindle" in page.text_content(".paths svg")
    ids.first.click()
    assert verdict(page) == "fail"
    page.click("#tab-chapter")
    expect(page.locator("#chapter h2")).to_contain_text(hostile)
    assert page.locator("img").count() == 0

    page.go_back()
    page.locator("#components tr", has_text=".csv").first.locator("a").click()
    page.wait_for_selector("#saved:has-text('Read-only')")
    assert verdict(page) == "pass"
    assert page.locator(".form input").count() == page.locator(".form input[readonly]").count() > 5
    assert page.locator("#save, #yaml").count() == 0


def test_french_and_a_long_file(page, bench):
    parts = [spring(id=f"s{number}") for number in range(40)]
    write("many.yaml", *parts)
    opened(page, bench, "many.yaml")
    page.select_option("#language", "fr")
    page.get_by_label("Composant", exact=True).select_option("37")
    expect(field(page, "Identifiant")).to_have_value("s37")
    field(page, "Épaisseur").fill("2 kg")
    assert verdict(page) == "error"
    assert "longueur" in page.inner_text(".row:has([aria-invalid=true])")
    field(page, "Épaisseur").fill("0,5 mm")
    expect(page.locator("#file-verdict")).to_contain_text("Non conforme")
    page.click("#save")
    page.wait_for_selector("#saved:text-is('Enregistré')")
    parts[37]["thickness"] = "0,5 mm"
    assert yaml.safe_load(Path("many.yaml").read_text("utf-8")) == {"components": parts}


def test_a_long_note_can_be_cancelled(page, bench):
    write("many.yaml", *[spring(id=f"s{number}") for number in range(1500 if THOROUGH else 300)])
    opened(page, bench, "many.yaml")
    page.click("#pdf")
    page.click("#cancel")
    button(page, "Slider for Length").click()
    assert page.wait_for_selector("#slider", timeout=25_000).is_visible()


def test_a_reload_keeps_the_chosen_component(page, bench):
    write("a.yaml", spring(id="A"), spring(id="B"))
    opened(page, bench, "a.yaml&chosen=1")
    field(page, "Thickness").focus()
    write("a.yaml", spring(id="new"), spring(id="A"), spring(id="B"))
    expect(page.locator(".chip")).to_have_count(3)
    field(page, "Thickness").fill("3 mm")
    verdict(page)
    saved(page)
    parts = yaml.safe_load(Path("a.yaml").read_text("utf-8"))["components"]
    assert [each["id"] for each in parts if each["thickness"] == "3 mm"] == ["B"]


def test_a_part_follows_what_includes_it(page, bench):
    write("part.yaml", spring(id="part", thickness="= t"))
    write("machine.yaml", spring("300 N"), include="part.yaml", parameters={"t": "2 mm"})
    assert opened(page, bench, "part.yaml") == "pass"
    expect(page.locator("#whole-verdict")).to_contain_text("Fail")
    assert page.input_value("#scope") == "part"
    Path("machine.yaml").unlink()
    write("other.yaml", spring(), include="part.yaml", parameters={"t": "0.5 mm"})
    page.wait_for_selector("#verdict[data-verdict=fail]")


def test_a_reload_that_moves_a_load_case_takes_the_caret_out(page, bench):
    write("a.yaml", spring(load_cases={"service": {"safety_factor": 2}}))
    opened(page, bench, "a.yaml")
    entry = page.locator('[id$="load_cases-0-safety_factor"]')
    entry.focus()
    write("a.yaml", spring(load_cases={"cold": {"safety_factor": 2}, "service": {"safety_factor": 2}}))
    page.wait_for_selector('[id$="load_cases-1-safety_factor"]')
    verdict(page)
    expect(entry).not_to_be_focused()
    expect(page.locator("#undo")).to_have_attribute("aria-disabled", "true")
