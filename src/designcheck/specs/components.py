"""One component, with its load cases."""

from collections.abc import Mapping
from dataclasses import dataclass

from designcheck.base import limits
from designcheck.base.diagnostics import invisible_character, quoted, suggestion
from designcheck.documents.nodes import Cell, Map, Node, Seq, Text, error_at, map_at, text_at
from designcheck.registry.builder import COMPONENT_KEYS
from designcheck.registry.catalog import Registry
from designcheck.registry.model import Pack
from designcheck.specs.fields import MISSING, FieldReader
from designcheck.specs.materials import Shelf
from designcheck.specs.model import Component, Inputs, LoadCase, Project
from designcheck.specs.values import Faults, QuantityReader, expect, read_choice, unknown_keys
from designcheck.specs.waivers import read_waivers

BASE_CASE = "base"
_ENGINE_KEYS = frozenset(COMPONENT_KEYS) - {"kind"}


def find_pack(node: Mapping[str, Node], owner: Node, registry: Registry, faults: Faults) -> Pack | None:
    def choose(key: str, options: Mapping[str, object]) -> str | None:
        if key in node:
            return read_choice(node[key], options, key, faults)
        faults.append(error_at(owner, f"{key}: missing; {suggestion('', options)}"))
        return None

    if (type_name := choose("type", registry.types)) is None:
        return None
    kinds = registry.types[type_name]
    kind = "" if "" in kinds else choose("kind", kinds)
    return None if kind is None else registry.pack(type_name, kind)


def overlay(base: Mapping[str, Node], top: Mapping[str, Node], pack: Pack) -> dict[str, Node]:
    """Mappings combine key by key; anything else replaces, a diameter its radius too."""
    merged = dict(base)
    for key, node in top.items():
        if (field := pack.record.keys.get(key)) and field.as_diameter:
            for twin in {field.name, field.as_diameter} - top.keys():
                merged.pop(twin, None)
        below = merged.get(key)
        if field and field.form == "material" and below and isinstance(node, Map) and "extends" not in node:
            node = map_at(node.mark, {text_at("extends", node.mark): below, **node})
        elif isinstance(node, Map) and isinstance(below, Map) and "extends" not in node:
            node = map_at(node.mark, {**below, **node})
        merged[key] = node
    return merged


@dataclass
class ComponentReader:
    """Reads the components of one document."""

    registry: Registry
    reader: QuantityReader
    shelf: Shelf
    defaults: list[Mapping[str, Node]]  # the weakest first
    project: Project

    def __post_init__(self) -> None:
        self._defaults: dict[Pack, dict[str, Node]] = {}

    def read(self, node: Node) -> Component:
        component = Component("", node, self.project)
        faults = component.diagnostics
        if (mapping := expect(node, Map, "component", faults)) is None:
            return component
        self.identify(component, mapping)
        pack = component.pack = find_pack(mapping, mapping, self.registry, faults)
        if pack is None:
            return component
        component.type = pack.type
        if strange := mapping.keys() - pack.record.keys.keys() - _ENGINE_KEYS - ({"kind"} if pack.kind else set()):
            unknown_keys(mapping, [*pack.record.keys, *sorted(_ENGINE_KEYS), *(mapping.keys() - strange)], "", faults)
        written = self.with_defaults(mapping, pack)
        if "load_cases" in mapping:
            cases = self.load_cases(component, mapping, written, pack)
        else:
            cases = [LoadCase("", self.inputs(written, mapping, pack, faults), mapping)]
        if "waivers" in mapping:
            component.waivers = read_waivers(mapping["waivers"], pack, self.reader, faults)
        if not any(fault.severity == "error" for fault in faults):
            component.cases = cases
        return component

    @staticmethod
    def identify(component: Component, node: Map) -> None:
        faults = component.diagnostics
        if "id" not in node:
            faults.append(error_at(node, "id: missing; every component needs one, unique in its file"))
        elif text := expect(node["id"], Text, "id", faults):
            component.id = text.strip()
            if not component.id.isprintable() or not component.id:
                faults.append(error_at(text, f"id: {invisible_character(text) or 'it is blank or cannot be printed'}"))
        if node.get("name", "") != "":
            component.name = str(expect(node["name"], Text, "name", faults) or "")
        if isinstance(node.get("type"), Text):
            component.type = str(node["type"])

    def with_defaults(self, node: Map, pack: Pack) -> Mapping[str, Node]:
        if pack not in self._defaults:
            merged: dict[str, Node] = {}
            for layer in self.defaults:
                merged = _replace(merged, {key: value for key, value in layer.items() if key in pack.record.keys}, pack)
            self._defaults[pack] = merged
        return _replace(self._defaults[pack], node, pack) if self._defaults[pack] else node

    def inputs(self, written: Mapping[str, Node], owner: Node, pack: Pack, faults: Faults) -> Inputs:
        fields = FieldReader(self.reader, self.shelf, faults)
        fields.record(pack.record, written, owner)
        if "limits" in written:
            fields.limits(pack, written["limits"])
        if len(fields.inputs.tolerances) > limits.TOLERANCES:
            count = len(fields.inputs.tolerances)
            faults.append(error_at(owner, f"{count} values carry a tolerance: the limit is {limits.TOLERANCES}"))
        return fields.inputs

    def load_cases(self, component: Component, node: Map, written: Mapping[str, Node], pack: Pack) -> list[LoadCase]:
        cases, faults = [], component.diagnostics
        for name, overrides in _named_cases(node["load_cases"], faults).items():
            assert isinstance(name, Text)
            unknown_keys(overrides, [*pack.record.keys, "limits"], f"load_cases.{name}", faults)
            inputs = self.inputs(overlay(written, overrides, pack), name, pack, faults)
            cases.append(LoadCase(str(name), inputs, name, overrides=tuple(overrides)))
        # Values that every load case overrides would otherwise never be checked.
        base_faults: Faults = []
        base = self.inputs(written, node, pack, base_faults)
        faults += [fault for fault in base_faults if fault.code != MISSING]
        repeated = any(_same(case.inputs, base) for case in cases)
        if not repeated:
            own = {key: field.name for key, field in pack.record.keys.items() if isinstance(node.get(key), Text | Seq)}
            lost = (key for key, name in own.items() if all(case.inputs.nodes.get(name) != node[key] for case in cases))
            component.overridden = tuple(map(node.key, lost))
        if not repeated and not any(fault.code == MISSING for fault in base_faults):
            name = BASE_CASE
            while any(case.name == name for case in cases):
                name += "'"
            cases.insert(0, LoadCase(name, base, node, is_base=True))
        faults[:] = dict.fromkeys(faults)
        return cases


def _replace(base: Mapping[str, Node], top: Mapping[str, Node], pack: Pack) -> dict[str, Node]:
    """A default is replaced whole: half a default material mixed into another would be neither."""
    return overlay({key: node for key, node in base.items() if key not in top}, top, pack)


def _same(one: Inputs, other: Inputs) -> bool:
    if any(isinstance(node, Cell) and node.series is not None for node in (*one.nodes.values(), *other.nodes.values())):
        return False  # `values` has only the first element of an array
    return all(getattr(one, part) == getattr(other, part) for part in ("values", "words", "tolerances", "banded"))


def _named_cases(node: Node, faults: Faults) -> dict[str, Map]:
    """A mapping of names to overrides, or a list of overrides that each have a name."""
    pairs: list[tuple[Node, Node]] = []
    if isinstance(node, Seq):
        for item in node:
            if isinstance(item, Map) and "name" in item:
                pairs.append((item["name"], map_at(item.mark, {key: item[key] for key in item if key != "name"})))
            else:
                faults.append(error_at(item, "load_cases: each item of the list needs a name"))
    elif isinstance(node, Map):
        pairs = [(key, value) for key, value in node.items() if isinstance(key, Text)]
    if not 0 < len(pairs) <= limits.LOAD_CASES:
        faults.append(error_at(node, f"load_cases: expected named sets of overrides; the limit is {limits.LOAD_CASES}"))
        return {}
    cases: dict[str, Map] = {}
    for label, overrides in pairs:
        if (name := expect(label, Text, "load_cases: name", faults)) is None:
            continue
        if name in cases:
            faults.append(error_at(name, f"load_cases: duplicate name {quoted(name)}"))
        cases[name] = (overrides != "" and expect(overrides, Map, f"load_cases.{name}", faults)) or map_at(name.mark)
    return cases
