"""Materials by name or in place: from the spec, from included files, or from the library."""

import difflib
from collections import Counter
from collections.abc import Mapping

from designcheck.base import limits
from designcheck.base.diagnostics import invisible_character, listing, quoted
from designcheck.documents.nodes import Map, Node, Text, error_at
from designcheck.registry.library import find_materials, library, loose_name
from designcheck.registry.model import Record
from designcheck.specs.model import Material
from designcheck.specs.values import QuantityReader, expect, unknown_keys, warn_if_implausible


class Shelf:
    """The materials that one document can name."""

    def __init__(self, definitions: Mapping[str, Node], record: Record, reader: QuantityReader) -> None:
        self.definitions = definitions
        self.record = record
        self.reader = reader
        self.keys = {"extends": None, "name": None, **record.keys}
        spellings = Counter(map(loose_name, definitions))
        self.loosely = {loose_name(name): name for name in definitions if spellings[loose_name(name)] == 1}
        self.named: dict[str, Material] = {}
        self.open: list[str] = []

    def read(self, node: Node, path: str) -> Material:
        if isinstance(node, Text) and node.strip():
            return self.by_name(node, path)
        material = Material()
        if (mapping := expect(node, Map, path, material.diagnostics)) is None:
            return material
        if "extends" in mapping:
            base = self.read(mapping["extends"], f"{path}.extends" if isinstance(mapping["extends"], Text) else path)
            material = Material(base.name, base.library, dict(base.stated), dict(base.figures), [*base.diagnostics])
        self.state(material, mapping, path)
        return material

    def state(self, material: Material, node: Map, path: str) -> None:
        faults = material.diagnostics
        for inherited in (name for name, field in self.record.fields.items() if field.gives_way_to in node):
            material.stated.pop(inherited, None)
        for key, value in node.items():
            field = self.record.keys.get(key)
            if field and (measure := self.reader.read(value, field.kind_names, f"{path}.{key}", faults, field.bounds)):
                assert isinstance(value, Text)
                warn_if_implausible(measure, value, f"{path}.{key}", faults)
                material.stated[field.name] = (measure, value)
                material.figures.pop(field.name, None)
        if not node.keys() <= self.keys.keys():
            unknown_keys(node, self.keys, path, faults)
        if "name" in node:
            material.name = str(expect(node["name"], Text, f"{path}.name", faults) or "")

    def by_name(self, name: Text, path: str) -> Material:
        # Spelt loosely, the file's own S355 must not give way to the library's.
        key = name if name in self.definitions else self.loosely.get(loose_name(name), name)
        if key in self.named:
            return self.named[key]
        # A definition that extends its own name means the library's entry.
        if key not in self.definitions or self.open[-1:] == [key]:
            return self.from_library(name, path)
        if key in self.open or len(self.open) >= limits.INCLUDE_DEPTH:
            message = f"{path}: materials extend one another in a circle, or more than {limits.INCLUDE_DEPTH} deep"
            return Material(diagnostics=[error_at(name, message)])
        self.open.append(key)
        base = self.read(self.definitions[key], f"materials.{key}")
        self.open.pop()
        self.named[key] = Material(str(key), base.library, base.stated, base.figures, base.diagnostics)
        return self.named[key]

    def from_library(self, name: Text, path: str) -> Material:
        found = find_materials(name)
        if len(found) == 1:
            return Material(found[0].name, found[0], figures=found[0].figures)
        if found:
            advice = f"comes in several conditions: write {listing(quoted(entry.name) for entry in found)}"
        else:
            known = [*self.definitions, *(each for entry in library() for each in (entry.name, *entry.designations))]
            close = difflib.get_close_matches(name[:80], known, n=1)
            otherwise = "define it under materials, or see 'designcheck explain materials'"
            hint = invisible_character(name) or (f"did you mean {quoted(close[0])}?" if close else otherwise)
            advice = f"is an unknown material; {hint}"
        return Material(diagnostics=[error_at(name, f"{path}: {quoted(name)} {advice}")])
