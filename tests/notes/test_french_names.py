"""French notes say labels where English ones say the names of fields, rules and options."""

import html
import re
from pathlib import Path

from support import SAMPLES, STEEL, belt, coil, force, plate, rolling, slow, spring, write

from designcheck.checks.assessing import assess
from designcheck.checks.findings import all_diagnostics
from designcheck.notes.content.building import NoteOptions
from designcheck.notes.content.language import catalogue, note_style
from designcheck.notes.content.vocabulary import Vocabulary
from designcheck.notes.html.document import NoteWriter
from designcheck.registry.catalog import built_in_registry
from designcheck.specs.workspace import Settings, load_paths

PACKS = list(built_in_registry().packs())
RECORDS = [record for pack in PACKS for record in pack.record.with_inner()]
NAMES = {name for pack in PACKS for name in (*pack.rule_names, *pack.results)} | {"true", "false", "limits", "up_to"}
NAMES |= {name for record in RECORDS for key, field in record.keys.items() for name in (key, *field.options)}
ALSO_FRENCH = {"moment", "force", "section", "rotation", "contamination", "fatigue", "angle", "tandem", "total"}
ALSO_FRENCH |= {"cycles", "tube", "volume", "rectangle", "part"}


def names_in(text):
    words = re.findall(r"(?<![\w’])[a-z][a-z0-9_]{2,}\b", text)
    return sorted(set(words) & NAMES - ALSO_FRENCH)


def french_words(path):
    """Without what users wrote themselves."""
    run = assess(load_paths([Path(path)], Settings()))
    assert run.verdict != "error", "\n".join(map(str, all_diagnostics(run)))
    page = re.sub(r"<style>.*?</style>|<section class=\"trace\".*?</section>", "", french_html(run), flags=re.DOTALL)
    text = html.unescape(re.sub(r"<[^>]+>", " ", page)).replace("\xa0", " ")
    own = {each.name for each in run.machine.parameters} if run.machine else set()
    for part in (each.component for each in run.assessments):
        own |= {part.id, part.name, *part.project.fields.values(), *(each.reason for each in part.waivers)}
        for case in part.cases:
            own |= {case.name, *(each.name for each in case.inputs.materials.values())}
            typed = case.inputs.expressions.values()
            own |= {name for each in typed for name in (each, *re.findall(r"[\w-]+(?:\.[\w\[\]]+)+", each))}
    for each in sorted(filter(None, own), key=len, reverse=True):
        text = re.sub(rf"(?<!\w){re.escape(each)}(?!\w)", " ", text) if each in text else text
    return text


def french_html(run):
    return NoteWriter(NoteOptions("fr"), False).note(run).html()


@slow
def test_the_samples_have_no_english_names():
    assert names_in(french_words(SAMPLES)) == []


def test_nor_have_troubled_specs():
    Path("designcheck.yaml").write_text("designcheck: 1\nseverities: {bending_stress: warn, slip: warn}\n")
    unused = [{"rule": "limit.max_deflection", "reason": "x"}, {"rule": "fatigue", "reason": "x", "up_to": 115}]
    troubled = [
        spring("102 N", waivers=unused, load_cases={"choc": {"loads": [force("1.200 N")]}}),
        spring("200 N", thickness="1 mm", material=STEEL | {"elastic_modulus": "200 MPa"}),
        spring(limits={"max_deflection": "1 mm"}),
        spring(length=None, load_cases={"a": {"length": "4 mm"}}, theory="classical"),
        plate(radius=None, diameter="1 Mm"),
        belt(pretension=None, speed="40 m/s"),
        coil(free_length="200 mm", force="300 N"),
        rolling(radial_load="1 N"),
        spring(length="50 ± 1 mm"),
        spring(loads=[force("=p8.max_stress * 0.1 mm**2")]),
    ]
    write("a.yaml", *[part | {"id": f"p{number}"} for number, part in enumerate(troubled)])
    text = french_words("a.yaml")
    page = french_html(assess(load_paths([Path("a.yaml")], Settings())))
    assert names_in(text) == []
    assert "La dérogation à « Flèche maximale (limite) » ne sert pas" in text
    assert "cas de charge de base" in page
    assert "Longueur (p8) = 51" in page.replace("\xa0", " ")


def test_nor_has_any_sentence_of_a_pack():
    words = Vocabulary(PACKS, note_style("fr", "si", ()))
    said = (re.sub(r"\{.*?\}", "", words.say(english)) for english in catalogue("fr"))
    assert [text for text in said if names_in(text)] == []
