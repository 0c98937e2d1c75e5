"""What holds in a folder before any spec is read: its policies, packs, materials and defaults."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from designcheck.base.diagnostics import Diagnostic, InputError, quoted
from designcheck.base.files import Sources, absolute, shown_path
from designcheck.documents.nodes import Map, Node, Text, map_at, place_of, text_at
from designcheck.quantities.numbers import DecimalMark
from designcheck.registry.catalog import Registry, built_in_registry, load_registry
from designcheck.registry.model import Field, Record
from designcheck.specs.materials import Shelf
from designcheck.specs.policy import Policy, home_of, overruled, policies_above, read_gate, read_policy
from designcheck.specs.sections import DEFINED_TWICE, SectionReader, Sections
from designcheck.specs.values import Faults, QuantityReader, has_error, unknown_keys


@dataclass(frozen=True)
class Settings:
    rules: tuple[Path, ...] = ()
    policy: Path | None = None  # in place of those that would be found
    finds_policy: bool = True
    decimal: DecimalMark = None
    policies: tuple[Path, ...] = ()  # all that there are, in place of a search: each holds in and below its folder
    within: Path | None = None  # a real path: a search follows no link out of it


@dataclass(eq=False)
class House:
    reader: QuantityReader
    section_reader: SectionReader
    policy: Policy = field(default_factory=Policy)
    registry: Registry = field(default_factory=built_in_registry)
    sections: Sections = field(default_factory=Sections)

    @property
    def is_sound(self) -> bool:
        """Nothing is checked under a faulty policy or pack: it could pass what the house forbids."""
        return not has_error(self.policy.diagnostics)

    def shelf(self, sections: Sections) -> Shelf:
        return Shelf(sections.materials, sections.scopes, self.registry.material, self.reader)

    def check_defaults(self, sections: Sections, used: set[str], faults: Faults) -> None:
        """Those that no component uses must still be fields of some type."""
        for defaults in sections.defaults:
            others = defaults.keys() - used
            if not all(any(key in pack.record.keys for pack in self.registry.packs_defining(key)) for key in others):
                known = {key: None for pack in self.registry.packs() for key in pack.record.keys}
                unknown_keys(defaults, known, "defaults", faults)


class Houses:
    def __init__(self, settings: Settings, sources: Sources) -> None:
        self.settings = settings
        self.sources = sources
        self.read: dict[tuple[Path, ...], House] = {}  # by their policies
        self._by_folder: dict[Path, House] = {}

    def at(self, folder: Path) -> House:
        """Raises InputError if it is unclear which policies govern the folder."""
        if folder not in self._by_folder:
            if self.settings.policy:
                files: tuple[Path, ...] = (absolute(self.settings.policy),)
            elif known := self.settings.policies:
                above = (path for path in map(absolute, known) if folder.is_relative_to(path.parent))
                files = tuple(sorted(above, key=lambda path: len(path.parts)))
            else:
                files = policies_above(folder) if self.settings.finds_policy else ()
            if files not in self.read:
                self.read[files] = self._house(files)
            self._by_folder[folder] = self.read[files]
        return self._by_folder[folder]

    def _house(self, files: tuple[Path, ...]) -> House:
        reader = QuantityReader(self.settings.decimal)
        house = House(reader, SectionReader(self.sources, reader))
        policy = house.policy
        try:
            layers = [read_policy(path, self.sources) for path in files]
            policy.files, policy.rules = files, [folder for layer, _ in layers for folder in layer.rules]
            house.registry = load_registry([*policy.rules, *self.settings.rules], self.sources)
            for layer, root in layers:
                if layer.path == home_of(files):
                    policy.path, policy.paths, policy.exclude = layer.path, layer.paths, layer.exclude
                elif policy.path:
                    policy.diagnostics += [overruled(root[key], key) for key in ("paths", "exclude") if key in root]
                policy.diagnostics += layer.diagnostics
                _add_policy(house, layer.files[0], root)
            policy.sources = frozenset(house.sections.scopes)
            house.check_defaults(house.sections, set(), policy.diagnostics)
            policy.diagnostics += house.shelf(house.sections).errors()
        except InputError as error:
            policy.diagnostics += error.diagnostics
        return house


def _add_policy(house: House, path: Path, root: Map) -> None:
    reader, sections, faults = house.reader, house.sections, house.policy.diagnostics
    is_inner = path != house.policy.files[0]
    reader.learn(shown_path(path), [root], faults)
    reader.house_decimal = reader.conventions[shown_path(path)].declared
    added: Faults = []
    house.section_reader.add(sections, root, path.parent, added)
    # The outer definition holds, and the rest of the inner policy is still of use.
    faults += [each._replace(severity="warning") if is_inner and each.code == DEFINED_TWICE else each for each in added]
    for name in sections.materials if is_inner else ():
        assert isinstance(name, Text)
        if name.mark.name not in sections.scopes and _outdoes_the_library(name, house):
            message = f"materials: {quoted(name)} is stronger than the library's, and a subfolder can only tighten"
            faults.append(Diagnostic("warning", place_of(name), message, "house_material"))
    for file in (path, *sections.included):
        sections.scopes.setdefault(shown_path(file), tuple(sections.materials))
    if is_inner and isinstance(defaults := root.get("defaults"), Map) and defaults:
        records = [pack.record for pack in house.registry.packs()]
        sections.defaults[-1] = _no_looser(defaults, sections.defaults[:-1], records, house)
    read_gate(house.policy, root, house.registry, reader, is_inner)


def _no_looser(inner: Map, outer: Sequence[Node], records: list[Record], house: House) -> Map:
    """An inner policy's defaults, less those that would ease what the outer ones or the packs set."""
    kept = map_at(inner.mark)
    for key, node in inner.items():
        fields = [record.keys[key] for record in records if key in record.keys]
        earlier = [layer[key] for layer in outer if isinstance(layer, Map) and key in layer]
        is_material = any(each.form == "material" for each in fields)
        if is_material and earlier and _is_stronger(node, earlier[-1], house):
            house.policy.diagnostics.append(overruled(node, f"the default {key}"))
        elif isinstance(node, Map):
            members = [each.records[""] for each in fields if "" in each.records]
            figures = kept[key] = _no_looser(node, earlier, members, house)
            if is_material and earlier:  # so that the outer one's strength cannot be left behind
                figures.setdefault(text_at("extends", node.mark), earlier[-1])
        elif looser := next((each for each in fields if _is_looser(node, earlier, each, house.reader)), None):
            house.policy.diagnostics.append(overruled(node, f"the default {key}"))
            if not earlier:  # that it is stated at all may tighten, as a safety factor does beside an allowable stress
                kept[key] = text_at(str(looser.default), node.mark)
        else:
            kept[key] = node
    return kept


def _is_stronger(inner: Node, outer: Node, house: House) -> bool:
    """Of a material that would replace the outer default. Single figures are compared one by one instead."""
    if isinstance(inner, Map) and isinstance(outer, Map) and not {"extends"} & {*inner, *outer}:
        return False
    shelf = house.shelf(house.sections)
    new, old = (shelf.strengths(shelf.read(each, "material")) for each in (inner, outer))
    return any(value > old.get(name, max(old.values(), default=0)) for name, value in new.items())


def _outdoes_the_library(name: Text, house: House) -> bool:
    shelf = house.shelf(house.sections)
    own, published = shelf.strengths(shelf.read(name, "materials")), shelf.strengths(shelf.from_library(name, ""))
    return any(value > published.get(figure, math.inf) for figure, value in own.items())


def _is_looser(node: Node, earlier: list[Node], field: Field, reader: QuantityReader) -> bool:
    if not (field.looser and field.kind):
        return False
    new = reader.read(node, field.kind_names, field.name, [])
    old = reader.read(earlier[-1], field.kind_names, field.name, []) if earlier else field.default_measure
    return bool(new and old and (new.value < old.value if field.looser == "lower" else new.value > old.value))
