import random
import re

import pytest
import yaml
from support import SAMPLES, THOROUGH

from designcheck.base.diagnostics import UsageError
from designcheck.documents.yaml_edits import Edit, edited

SPEC = """\
# head
x-steel: &steel {E: 200 GPa, Re: 900 MPa}
x-part: &part
  width: &w '12 mm'   # as bought
  loads: [{value: 1 N}]
components:
- id: a  # first
  material: *steel
  number:
  loads:
    - {kind: force, value: 9 N}  # measured
    - kind: moment
      value: 2 N*m

# between
- {<<: *part, id: b, depth: *w}
"""
A, B = (0, "components", 0), (0, "components", 1)


@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        (("set", (*A, "loads", 0, "value"), "9,5 N"), "value: 9 N", 'value: "9,5 N"'),
        (("set", (*A, "loads", 1, "value"), "2,5 N*m"), "2 N*m", "2,5 N*m"),
        (("set", (*A, "id"), "x: y # z"), "id: a", 'id: "x: y # z"'),
        (("set", (*A, "id"), "null"), "id: a", 'id: "null"'),
        (("set", (*A, "number"), "7"), "number:", "number: 7"),
        (("set", (0, "x-part", "width"), "it's"), "'12 mm'", "'it''s'"),
        (("set", (*A, "material", "E"), "1 GPa"), "material: *steel", "material: {<<: *steel, E: 1 GPa}"),
        (("set", (*B, "depth"), "3 mm"), "depth: *w", "depth: 3 mm"),
        (("set", (*B, "loads", 0, "value"), "5 N"), "*w}", "*w, loads: [{value: 5 N}]}"),
        (("remove", (*B, "width")), "*w}", "*w, width: ~}"),
        (("set", (*A, "limits", "rate"), "1 N/mm"), "2 N*m\n", "2 N*m\n  limits: {rate: 1 N/mm}\n"),
        (("set", (*A, "loads", 2), {"kind": "force"}), "2 N*m\n", "2 N*m\n    - {kind: force}\n"),
        (("remove", (*A, "loads", 0)), "- {kind: force, value: 9 N}  # measured", "# measured"),
        (("remove", (*A, "loads", 0, "kind")), "{kind: force, value", "{value"),
        (("remove", (*A, "loads", 0, "value")), ", value: 9 N", ""),
        (("remove", (*A, "loads", 1, "kind")), "kind: moment\n      ", ""),
        (("remove", (*A, "number")), "  number:\n", ""),
        (("remove", (*A, "absent", "too")), "", ""),
        (("rename", (*A, "number"), "new one"), "number:", "new one:"),
    ],
)
def test_only_the_value_changes(edit, old, new):
    assert edited(SPEC, Edit(*edit), "a.yaml") == SPEC.replace(old, new, 1)


def test_an_item_moves_with_its_comment():
    assert "- kind: moment\n      value: 2 N*m\n    - {kind: force, value: 9 N}  # measured\n" in edited(
        SPEC, Edit("raise", (*A, "loads", 1)), "a.yaml"
    )


@pytest.mark.parametrize("edit", [("remove", (0, "x-steel")), ("rename", (*A, "number"), "id"), ("set", (3, "a"), "")])
def test_what_would_break_the_file_is_refused(edit):
    with pytest.raises(UsageError):
        edited(SPEC, Edit(*edit), "a.yaml")


def test_json_stays_json():
    new = edited('{"a": [{"b": 1}]}', Edit("set", (0, "a", 0, "c"), {"d": "2 mm"}), "a.json")
    assert new == '{"a": [{"b": 1, "c": {"d": "2 mm"}}]}'


def paths(data, path=()):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield (*path, key), data
        yield from paths(value, (*path, key))


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_random_changes_read_back_and_keep_every_comment(sample):
    draw = random.Random(sample.name)
    text = re.sub(r"(?<=: )\*|<<", "x", sample.read_text("utf-8"))  # aliases have their own cases
    words = [
        "1,5 mm",
        "= max(a, b[0].c)",
        "-3 N ± 5 %",
        "a: b",
        "*x",
        "[",
        "'",
        '"',
        " x ",
        "é\u2028😀",
        "a\nb",
        "",
        "- a",
    ]
    for _ in range(400 if THOROUGH else 20):
        data = yaml.load(text, yaml.CBaseLoader)
        choices = list(paths(data))
        (path, holder), value = draw.choice(choices), draw.choice(words)
        value = draw.choice([value, value, {"k": value}, [{"k": value}]])
        edit = Edit("set", (0, *path), value)
        if draw.random() < 0.3 and len(path) > 1:
            edit = Edit("remove", (0, *path))
            del holder[path[-1]]
        elif draw.random() < 0.4:
            key = len(holder) if isinstance(holder, list) else draw.choice(words[:6])
            edit = Edit("set", (0, *path[:-1], key), value)
            holder.append(value) if isinstance(holder, list) else holder.update({key: value})
        elif len(path) > 2:
            holder[path[-1]] = value
        else:
            continue
        new = edited(text, edit, sample.name)
        assert yaml.load(new, yaml.CBaseLoader) == data
        assert re.findall(r"# \w+", new) == re.findall(r"# \w+", text)
        text = new
