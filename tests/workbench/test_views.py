"""What the page is told, without a browser."""

import json
import re
from pathlib import Path

import pytest
from support import ROOT, SAMPLES, THOROUGH, force, rolling, spring, write

from designcheck.base.diagnostics import UsageError
from designcheck.documents.yaml_edits import Edit
from designcheck.quantities.kinds import KINDS
from designcheck.workbench.conflicts import merged
from designcheck.workbench.editing import with_edits
from designcheck.workbench.phrases import page_phrases
from designcheck.workbench.retyping import Typed
from designcheck.workbench.site import Site
from designcheck.workbench.tasks import answer


def ask(task, text=None, **more):
    text = Path("a.yaml").read_text("utf-8") if text is None else text
    return json.loads(
        json.dumps(answer(Site(Path.cwd()), task, {"file": "a.yaml", "text": text, "through": [], **more}))
    )


def controls(forms):
    for each in forms:
        yield each
        yield from controls(each.get("children", ()))


def told_at(view):
    return {tuple(each["path"][1:]) for each in controls(view["forms"]) if "messages" in each}


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"width": None}, ("width",)),
        ({"loads": [force("1 N"), {"kind": "force"}]}, ("loads", 1, "value")),
        ({"loads": [force("1 N", at="900 mm")]}, ("loads", 0, "at")),
        ({"loads": [{"kind": "push", "value": "1 N"}]}, ("loads", 0, "kind")),
        ({"material": "S356"}, ("material", "extends")),
        ({"material": {"yield_strength": "1 GPa"}}, ("material", "elastic_modulus")),
        ({"colour": "red"}, ("colour",)),
        ({"thickness": "= 2 * nothing"}, ("thickness",)),
        ({"limits": {"rate": {"min": "1 mm"}}}, ("limits", "rate", "min")),
        ({"load_cases": {"a": {}, "b": {"length": "-1 mm"}}}, ("load_cases", 1, "length")),
        ({"fatigue": {"notch_factor": 2}}, ("fatigue", "load_ratio")),
        ({"waivers": [{"rule": "bending_stress"}]}, ("waivers", 0, "reason")),
    ],
)
def test_an_error_stands_at_its_field(changes, path):
    write("a.yaml", spring(**changes))
    view = ask("view")
    assert (view["verdict"], told_at(view)) == ("error", {path})


@pytest.mark.parametrize("name", [each.name for each in SAMPLES.glob("*.yaml")] if THOROUGH else ["fan-drive.yaml"])
def test_the_form_shows_every_value_of_a_component(name, monkeypatch):
    monkeypatch.chdir(SAMPLES)
    text = Path(name).read_text("utf-8")
    for chosen in range(len(ask("whole", text, file=name)["components"])):
        view = ask("view", text, file=name, chosen=chosen)
        shown = " ".join(each.get("text", "") for each in controls(view["forms"]) if each.get("is_shown"))
        own = re.sub(
            "#.*|(type|kind|name):.*", "", "\n".join(text.split("\n")[view["lines"][0] - 1 : view["lines"][1]])
        )
        assert all(number in shown for number in re.findall(r"(?<= )\d[\d.]*", own))


def test_a_range_counts_every_case_and_component_that_reads_the_value():
    def blade(id, width, load, more=""):
        sizes = f"length: 50 mm, width: {width}, thickness: 2 mm, loads: [{{kind: force, value: {load}}}]"
        material = "{elastic_modulus: 200 GPa, allowable_tensile_stress: 800 MPa}"
        return f"- {{id: {id}, type: leaf_spring, support: cantilever, material: {material}, {sizes}{more}}}\n"

    def least_width(load):
        return 6 * load * 50 / (2**2 * 1000)

    cases = ", load_cases: {heavy: {loads: [{kind: force, value: 80 N}]}, wide: {width: 20 mm}}"
    text = "components:\n" + blade("a", "&w 10 mm", "50 N", cases)
    assert ask("range", text, path=["@", "width"])["size"][0] == f"{least_width(80):g} mm"
    text += blade("b", "*w", "120 N")
    found = ask("range", text, path=["@", "width"])
    assert found["size"][0] == f"{least_width(120):g} mm"
    assert all((verdict == "fail") == (float(each[:-3]) < least_width(120)) for each, verdict in found["stops"])
    # An edit through the alias leaves the anchor's value, so only its own load counts.
    alone = ask("range", text.replace("120 N", "40 N"), path=["@", "width"], chosen=1)
    assert alone["size"][0] == f"{least_width(40):g} mm"


def control_at(view, *path):
    return next(each for each in controls(view["forms"]) if each["path"] == ["@", *path])


def after(edits):
    return with_edits(Path("a.yaml").read_text("utf-8"), "a.yaml", 0, [Edit(*each) for each in edits])


@pytest.mark.parametrize("most", ["400 N*mm", "+400 N*mm", "= 2 * 200 N*mm"])
def test_a_maximum_that_loses_its_minimum_bounds_the_magnitude(most):
    write("a.yaml", spring("-9 N", limits={"reaction_moment": {"min": "-600 N*mm", "max": most}}))
    view = ask("view")
    assert view["verdict"] == "pass"  # at −450 N·mm
    cleared = ask("view", after(control_at(view, "limits", "reaction_moment", "min")["clearing"]))
    assert cleared["verdict"] == "fail"
    assert control_at(cleared, "limits", "reaction_moment", "max")["label"].endswith("in either sense")


def test_what_the_defaults_give_is_shown_and_kept():
    defaults = {"loads": [force("120 N")], "fatigue": {"load_ratio": 0}}
    write("a.yaml", spring(loads=None), defaults=defaults)
    view = ask("view")
    assert control_at(view, "loads", 0, "value")["text"] == "120 N"
    assert control_at(view, "fatigue")["label"] == "Fatigue, from the defaults"
    added = ask("view", after(control_at(view, "loads")["offers"][0]["edits"]))
    assert [control_at(added, "loads", at, "value").get("text") for at in (0, 1)] == ["120 N", None]


def typing(view, value, *path):
    control = control_at(view, *path)
    return ask("view", after([*control.get("before", ()), ("set", control.get("target", control["path"]), value)]))


@pytest.mark.parametrize(("typed", "newtons"), [("1,200 N", 1200), ("1.200 N", 1.2)])
def test_an_inherited_number_keeps_its_reading_under_another_decimal_sign(typed, newtons):
    write("designcheck.yaml", decimal="point", defaults={"loads": [force(typed)]})
    write("a.yaml", spring(loads=None), decimal="comma")
    results = typing(ask("view"), "50 mm", "loads", 0, "at")["outcome"]["results"]
    assert next(value for _, name, value in results if name == "max_moment") == f"{newtons * 50:g}\xa0N·mm"


@pytest.mark.parametrize("is_named", [True, False])
def test_figures_typed_over_a_default_material_keep_its_others(is_named):
    strip = {"elastic_modulus": "206 GPa", "yield_strength": "1350 MPa", "allowable_tensile_stress": "200 MPa"}
    shared = {"materials": {"strip": strip}, "defaults": {"material": "strip" if is_named else strip}}
    write("a.yaml", spring("50 N", material={"elastic_modulus": "200 GPa"}), **shared)
    governing = typing(ask("view"), "1200 MPa", "material", "yield_strength")["outcome"]["governing"]
    assert governing["limit"] == "≤\xa0250\xa0MPa"


def test_a_parameter_is_sized_with_its_aliases():
    parts = [spring("10 N", id="a", width="= b"), spring("60 N", id="b", width="ALIAS")]
    write("a.yaml", *parts)
    text = "parameters: {b: &b 20 mm}\n" + Path("a.yaml").read_text("utf-8")
    with_alias, linked = (
        ask("range", text.replace("ALIAS", each), path=[0, "parameters", "b"]) for each in ("*b", "= b")
    )
    assert with_alias["size"] == linked["size"]
    assert with_alias["size"][1].endswith(", b")


def test_a_load_case_from_an_alias_is_removed_whole():
    write("a.yaml", spring(load_cases="ALIAS"))
    text = "x-cases: &cases {low: {width: 9 mm}, high: {width: 1 mm}}\n" + Path("a.yaml").read_text("utf-8")
    Path("a.yaml").write_text(text.replace("ALIAS", "*cases"), "utf-8")
    edits = control_at(ask("view"), "load_cases", 1)["actions"][0]["edits"]
    assert after(edits) == text.replace("ALIAS", "{low: {width: 9 mm}}")
    Path("a.yaml").write_text(text.replace("ALIAS", "{<<: *cases}"), "utf-8")
    with pytest.raises(UsageError):
        after(edits)


def test_a_warning_that_stops_ci_says_so():
    write("designcheck.yaml", fail_on="warn")
    write("a.yaml", spring(id="a"), spring(id="b", waivers=[{"rule": "bending_stress", "reason": "unused"}]))
    sound, warned = ask("view"), ask("view", chosen=1)
    assert (sound["outcome"]["verdict"], sound["stops_ci"]) == ("pass", True)
    assert "stops CI" in warned["messages"][-1]["text"]


def test_a_default_that_nothing_uses_is_idle():
    write("a.yaml", rolling(id="a"), spring(id="b"))
    idle = [control_at(ask("view", chosen=at), "bending_allowance").get("is_idle") for at in (0, 1)]
    assert idle == [True, None]


@pytest.mark.parametrize("includer", ["other.yaml", "gone.yaml"])
def test_a_file_that_is_no_longer_included_is_checked_by_itself(includer):
    write("other.yaml", spring(id="sound"))
    write("a.yaml", spring("300 N"))
    view = ask("view", through=[includer])
    assert (view["verdict"], view["outcome"]["verdict"]) == ("fail", "fail")


def test_the_materials_of_a_policy_are_checked_through_its_specs():
    write("designcheck.yaml", include="a.yaml")
    write("a.yaml", materials={"strip": {"elastic_modulus": "200 GPa", "yield_strength": "1200 MPa"}})
    write("b.yaml", spring("90 N", material="strip"))
    through = answer(Site(Path.cwd()), "folder", {})["includers"]["a.yaml"]
    weaker = Path("a.yaml").read_text("utf-8").replace("1200", "600")
    assert [ask("view", text, through=through)["verdict"] for text in (None, weaker)] == ["pass", "fail"]


def test_a_new_part_goes_where_ci_looks_and_any_other_is_pointed_out():
    write("designcheck.yaml", paths=["parts"], exclude=["parts/old"])
    write("parts/b.yaml", spring())
    new = answer(Site(Path.cwd()), "start", {"pack": ["leaf_spring", ""], "example": 0})
    names = (new["file"], "a.yaml", "parts/old/a.yaml")
    told = [any("CI" in each["text"] for each in ask("view", new["text"], file=name)["messages"]) for name in names]
    assert (new["file"], told) == ("parts/leaf-spring.yaml", [False, True, True])


def test_a_number_in_json_stays_a_number():
    text = '{"a": 1.125, "b": "1"}'
    edits = [Edit("set", (0, "a"), "1.126"), Edit("set", (0, "b"), "2")]
    assert with_edits(text, "a.json", 0, edits) == '{"a": 1.126, "b": "2"}'


def test_both_changes_are_kept_only_if_each_stays_with_its_component():
    def text(*parts):
        lines = (f"- id: {id}\n  length: {size}\n  type: a\n  width: 1\n  force: {load}\n" for id, size, load in parts)
        return "components:\n" + "".join(lines)

    base, mine = text(("A", 60, 9)), text(("A", 60, 20))
    assert merged(base, mine, text(("B", 70, 5), ("A", 90, 9))) == text(("B", 70, 5), ("A", 90, 20))
    assert merged(base, mine, text(("A", 90, 9), ("copy", 60, 9))) is None


@pytest.mark.parametrize(
    ("text", "kind", "decimal", "number", "new"),
    [
        ("2 ± 0.1 mm", "length", None, 2.5, "2.5 ± 0.1 mm"),
        ("2,5mm", "length", None, 1.125, "1,1250mm"),
        ("1.200 N", "force", "comma", 1300.5, "1300,5 N"),
        ("1 1/2 in", "length", None, 1.25, "1.25 in"),
        ("50 N ± 10 %", "force", None, -1e-5, "-0.00001 N ± 10 %"),
        ("140 °F", "temperature", None, 212, "212 °F"),
    ],
)
def test_another_number_keeps_the_rest(text, kind, decimal, number, new):
    typed = Typed(text, KINDS[kind], decimal)
    assert typed.text(number) == new
    assert typed.rounded(typed.held(number), 6, 1) == number


def test_feet_and_inches_are_not_dragged():
    with pytest.raises(UsageError):
        Typed("2 ft 3 in", KINDS["length"], None)


def test_a_long_file_is_narrowed_to_what_counts_and_gives_the_same():
    parts = [spring(id=f"s{number}") for number in range(40)]
    parts[3], parts[20] = spring("200 N", id="s3"), rolling(id="b", radial_load="= 100 * s3.loads[0].value")
    parts[30], parts[31], parts[32] = spring(id="s9"), spring(id="c", width="7,5 mm"), spring("1.200 N", id="d")
    parts[3] = {"name": "was id: old", **parts[3]}
    write("a.yaml", *parts)
    for chosen in (0, 20, 30, 32, 39):
        quick, whole = ask("view", chosen=chosen), ask("whole", chosen=chosen)
        assert "components" not in quick
        assert [quick[key] for key in ("outcome", "forms", "lines")] == [
            whole[key] for key in ("outcome", "forms", "lines")
        ]
        assert ask("view", line=quick["lines"][1])["chosen"] == chosen
    text = Path("a.yaml").read_text("utf-8")
    new = with_edits(text, "a.yaml", 39, [Edit("set", ("@", "name"), "last")])
    assert new == text + "  name: last\n"


def test_every_card_of_the_gallery_starts_a_part_that_passes():
    site = Site(Path.cwd())
    cards = answer(site, "gallery", {})["cards"]
    views = [ask("view", answer(site, "start", card)["text"]) for card in cards]
    assert len(cards) > 20
    assert {(each["verdict"], bool(each["outcome"]["sketches"])) for each in views} == {("pass", True)}


def test_a_catalogue_offers_its_parts(monkeypatch):
    monkeypatch.chdir(SAMPLES)
    view = ask("view", Path("fan-bearing.yaml").read_text("utf-8"), file="fan-bearing.yaml")
    by_path = {tuple(each["path"]): each for each in controls(view["forms"])}
    assert ["DG-30M", ""] in by_path["@", "part"]["options"]
    assert by_path["@", "dynamic_load_rating"]["placeholder"].endswith("N")


def test_every_phrase_of_the_page_has_its_french():
    folder = ROOT / "src/designcheck/workbench"
    texts = [path.read_text("utf-8") for path in (*folder.glob("*.py"), *folder.glob("page/*.js"))]
    said = {phrase for text in texts for phrase in re.findall(r'\b(?:t|say)\(\s*"([^"]+)"', text)}
    assert len(said) > 120
    assert said - page_phrases("fr").keys() == set()
