"""What a user can get wrong in a field is said in French too."""

import ast
import pickle
import re
from pathlib import Path

import pytest
from support import ROOT, STEEL, force, spring, write

from designcheck.base.sentences import PLACEHOLDER
from designcheck.checks.assessing import assess
from designcheck.checks.findings import all_diagnostics
from designcheck.notes.content.language import catalogue, note_style
from designcheck.notes.content.vocabulary import Vocabulary
from designcheck.quantities.kinds import KINDS
from designcheck.quantities.printing import Phrase
from designcheck.quantities.spellings import AMBIGUOUS
from designcheck.registry.catalog import built_in_registry
from designcheck.registry.spec_schema import field_summary
from designcheck.specs.workspace import Settings, load_paths

# In the messages' English, and neither French nor anything to type.
ENGLISH = re.compile(
    r"(?<![\w’.])(the|is|are|it|its|of|and|not|no|be|to|by|with|than|give|write|must|expected|missing|unknown"
    r"|cannot|did|found|least|most|default|optional|number|unit|needs|has|which|while|invalid|from)(?![\w’])",
    re.IGNORECASE,
)
WAIVER = {"rule": "bending_stress", "reason": "x"}
THICKNESSES = [
    *("abc", "2", "2 kg", "2 zz", "2 milimetres", "2 ton", "2 mm//", "1,200 mm", "1.2.3 mm", "1/0 in", "11/2 in"),
    *("1e999 mm", "2\u200b mm", "-2 mm", "2 ± 3 mm", "2 ± -1 mm", "2 +0.1/+0.1 mm", ["2 mm"]),
    *("=", "= 2 mm +", "= (2 mm", "= 2 mm €", "= 2 N", "= 2 mm + 1 N", "= 2 zz", "= nul", "= nul.x", "= rac(4)"),
    *("= 2 mm ± 1", "= sqrt(1, 2)", "= [1]", "= sin(2) * 1 mm", "= max(1 mm, 1 N)", "= part.x", "= part.thickness"),
    *("= 1 mm / 0", "= -2 mm", "= 1 mm > 2 mm", "= 1 mm * 60 * 1 rpm * 1 s", "= quantity('2 zz')"),
]
MISTAKES = [
    *({"thickness": each} for each in THICKNESSES),
    *({"loads": each} for each in ([], "5 N", [{"value": "5 N"}], [force("5 kg")], [force("5 N", at="80 mm")])),
    *({"material": each} for each in ("zzz", {"elastic_modulus": "200 GPa"}, STEEL | {"poisson_ratio": 2})),
    *({"limits": {"max_deflection": each}} for each in ({}, {"min": "2 mm", "max": "1 mm"})),
    *({"waivers": [WAIVER | each]} for each in ({"rule": "x"}, {"reason": ""}, {"up_to": 0.5}, {"expires": "demain"})),
    *({name: None} for name in ("id", "type", "length", "support")),
    {"waivers": [WAIVER, WAIVER]},
    {"limits": {"fleche": "1 mm"}},
    {"limits": {"natural_frequency": "1 Hz"}},
    {"support": "cantilevre"},
    {"support": "overhung"},
    {"lenght": "5 mm"},
    {"part": "6205"},
    {"limits": {"natural_frequency": "= part.natural_frequency"}},
    {"section": {"shape": "round", "diameter": "3 mm"}},
    {"load_cases": [{"length": "5 mm"}]},
    {"load_cases": {"choc": {"loads": [force("5 N", at="49 ± 2 mm")]}}},
]
TEXTS = [
    "components: [a",
    "components:\n\t- a",
    "components: a: b",
    "components: *a",
    "components: [{id: a, id: b}]",
    "components: [{id: a, length: 2,5 mm}]",
    'components: "\\q"',
]


@pytest.fixture(scope="module")
def words():
    registry = built_in_registry()
    return Vocabulary([registry.pack("leaf_spring", "")], note_style("fr", "si", []))


def errors(name="a.yaml"):
    run = assess(load_paths([Path(name)], Settings()))
    return [each.message for each in all_diagnostics(run) if each.severity == "error"]


def hold_french(messages, words):
    assert messages
    for message in messages:
        said = words.say(message)
        assert said != message
        assert not ENGLISH.search(said), said
        assert not PLACEHOLDER.search(said), said
        if re.match(r"[\w.\[\]]+: ", message):
            assert re.match(r"(«\xa0[^:]+\xa0»|[\w.\[\]]+)\xa0: ", said), said
        assert words.say(pickle.loads(pickle.dumps(message))) == said


@pytest.mark.parametrize("changes", MISTAKES, ids=str)
def test_a_mistake_in_a_field_is_said_in_french(changes, words):
    write("a.yaml", spring(**changes))
    hold_french(errors(), words)


@pytest.mark.parametrize("text", TEXTS)
def test_so_is_invalid_yaml(text, words):
    Path("a.yaml").write_text(text)
    hold_french(errors(), words)


def test_so_are_parameters_ids_and_the_floors_of_a_policy(words):
    Path("designcheck.yaml").write_text("designcheck: 1\nfloors: {safety_factor: {min: 2.5}}\n")
    parameters = {"2a": "1 mm", "b": "1 zz", "c": "= d", "d": "= c"}
    write("a.yaml", spring(safety_factor=1), spring(), spring(id="x", width="= b"), parameters=parameters)
    found = errors()
    assert len(found) >= 6
    hold_french(found, words)


def test_what_was_typed_stays_as_it_is(words):
    write("a.yaml", spring(thickness="{why} a length", width="-1.5 mm", length=None))
    assert {words.say(each).replace("\xa0", " ") for each in errors()} == {
        "« Épaisseur » : impossible de lire « {why} a length » : la saisie ne commence pas par un nombre",
        "« Largeur » : la valeur doit être supérieure à zéro, et non « -1.5 mm »",
        "« Longueur » : valeur manquante (longueur ; une longueur ; valeur supérieure à zéro)",
    }


def test_a_moment_is_not_called_a_force(words):
    write("a.yaml", spring(loads=[{"kind": "moment", "value": "5"}]))
    assert words.say(*errors()).startswith("loads[0].value\xa0: ")


def test_every_requirement_hint_and_summary_of_the_packs_has_french(words):
    records = [record for pack in built_in_registry().packs() for record in pack.record.with_inner()]
    fields = [field for record in records for field in record.fields.values()]
    texts = {each.message for record in records for each in record.requirements} | {each.hint for each in fields}
    texts |= {str(case.formula.node) for each in fields if each.default_step for case in each.default_step.cases}
    texts |= {kind.noun for kind in KINDS.values()} | set(AMBIGUOUS.values())
    assert {text for text in texts - catalogue("fr").keys() if re.search("[a-z]{3}", text)} == set()
    for summary in set(map(field_summary, fields)):
        assert isinstance(summary, Phrase)
        assert not ENGLISH.search(words.say(summary)), summary


def test_every_phrase_of_the_readers_has_french():
    folders = ("base", "documents", "quantities", "formulas", "registry", "specs", "links", "checks")
    sources = (path.read_text("utf-8") for each in folders for path in (ROOT / "src/designcheck" / each).glob("*.py"))
    found = (each for text in sources for each in re.findall(r'\b(?:Phrase|Sentence)\(((?:\s*"[^"\n]*")+)', text))
    templates = {ast.literal_eval(f"({each})") for each in found}
    assert len(templates) > 150
    assert {
        each for each in templates - catalogue("fr").keys() if re.search("[a-z]", PLACEHOLDER.sub("", each))
    } == set()
