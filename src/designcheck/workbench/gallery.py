"""Every type of part by its sketch, and the spec that each starts."""

from collections import Counter
from functools import lru_cache
from pathlib import Path
from typing import Any

from designcheck.base.diagnostics import InputError
from designcheck.base.files import Sources, absolute
from designcheck.base.version import FORMAT_VERSION
from designcheck.checks.assessing import assess
from designcheck.documents import yaml_writing
from designcheck.documents.nodes import Map, map_at, seq_at, text_at
from designcheck.documents.yaml_edits import Edit, edited
from designcheck.documents.yaml_spots import Data
from designcheck.notes.figures.sketch import sketches
from designcheck.quantities.printing import Style
from designcheck.registry.catalog import Registry
from designcheck.registry.model import Pack
from designcheck.specs.house import House, Houses
from designcheck.specs.workspace import load_nodes
from designcheck.studies.examples import example_component
from designcheck.workbench.controls import data_of, given, unused_name
from designcheck.workbench.drafts import Draft, settings_of, style_of
from designcheck.workbench.site import Site


def _house_of(site: Site, name: str) -> House:
    """For the file of that name. Raises InputError if it has a fault."""
    house = Houses(settings_of(site), Sources()).at(site.path_of(name).parent if name else site.folder)
    if not house.is_sound:
        raise InputError(*house.policy.diagnostics)
    return house


def _folder_for_new_files(site: Site) -> Path:
    """One that the policy has checked, if it names any here."""
    named = (absolute(path) for path in _house_of(site, "").policy.paths)
    inside = [path.relative_to(site.folder) for path in named if path.is_dir() and path.is_relative_to(site.folder)]
    return inside[0] if inside and Path() not in inside else Path()


def gallery(site: Site, asked: dict[str, Any]) -> dict[str, Any]:
    registry = _house_of(site, asked.get("file", "")).registry
    return {"cards": _cards(registry, style_of(asked, registry))}


@lru_cache(maxsize=4)
def _cards(registry: Registry, style: Style) -> list[dict[str, Any]]:
    """A company's own come first, then the largest families."""
    cards = []
    for pack in registry.packs():
        file = registry.types[pack.type][pack.kind]
        is_own = any(file is each for each in registry.own_files)
        family = style.say(str(file.root.get("family", "Your own parts")))
        for number, sketch in (starts := _starts(pack, registry, style)):
            example = str(_examples(pack, registry)[number]["name"]).replace("-", " ") if starts[1:] else ""
            card = {"pack": (pack.type, pack.kind), "example": number, "title": style.say(pack.title), "sketch": sketch}
            cards.append(card | {"family": family, "is_own": is_own, "like": style.say(example)})
    sizes, firsts = Counter(each["family"] for each in cards), {each["family"] for each in cards if each["is_own"]}
    return sorted(cards, key=lambda each: (each["family"] not in firsts, -sizes[each["family"]], each["family"]))


def _examples(pack: Pack, registry: Registry) -> list[Map]:
    """With the pack's starter, if it has one, in place of the first."""
    if not isinstance(starter := registry.types[pack.type][pack.kind].root.get("starter"), Map):
        return pack.examples
    name = pack.examples[0]["name"] if pack.examples else text_at(pack.type, starter.mark)
    return [map_at(starter.mark, {"name": name, "component": starter}), *pack.examples[1:]]


def _starts(pack: Pack, registry: Registry, style: Style) -> list[tuple[int, str]]:
    """Its first example, and any other that passes and looks different."""
    found: dict[str, int] = {}
    for number, example in enumerate(_examples(pack, registry)):
        mark = example.mark
        root = map_at(mark, {text_at("components", mark): seq_at(mark, [example_component(example, pack)])})
        (assessment,) = assess(load_nodes(root, registry)).assessments
        case = assessment.governing_case
        if not number or assessment.verdict == "pass":
            drawn = sketches(case.nominal.alone(), style) if case else []
            found.setdefault(str(drawn[0].svg) if drawn else "", number)
    return [(number, sketch) for sketch, number in found.items()] or [(0, "")]


def start(site: Site, asked: dict[str, Any]) -> dict[str, Any]:
    """A new file that holds the part, or the open one with the part added."""
    name, text = asked.get("file", site.only), asked.get("text") or ""
    registry = _house_of(site, name).registry
    pack = registry.pack(*asked["pack"])
    stem = "-".join(filter(None, (pack.kind, pack.type))).replace("_", "-")
    stem = "".join(each for each in stem if each.isalnum() or each == "-") or "part"
    draft, component = Draft(site, name, text), _component(pack, _examples(pack, registry)[asked["example"] :])
    component["id"] = unused_name(stem, [given(node, "id") for _, node in draft.components], "-")
    if draft.components:
        *holder, last = draft.components[-1][0]
        return {"file": name, "text": edited(text, Edit("set", (*holder, int(last) + 1), component), name)}
    if draft.roots:
        return {"file": name, "text": edited(text, Edit("set", (0, "components"), [component]), name)}
    folder = _folder_for_new_files(site)
    new = folder / f"{unused_name(stem, [each.stem.lower() for each in folder.iterdir()], '-')}.yaml"
    item = yaml_writing.dashed(yaml_writing.block(component))
    lines = [f"designcheck: {FORMAT_VERSION}", "components:", *(f"  {each}" for each in item)]
    head = f"{text.rstrip()}\n" if text.strip() else ""  # comments
    return {"file": name or new.as_posix(), "text": head + "\n".join(lines) + "\n"}


def _component(pack: Pack, examples: list[Map]) -> dict[str, Data]:
    if not examples:
        return {"id": "", "type": pack.type, **({"kind": pack.kind} if pack.kind else {})}
    return {str(key): data_of(value) for key, value in example_component(examples[0], pack).items()}
