"""Materials by name or in place: from the spec, from included files, or from the library."""

import difflib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from designcheck.base import limits
from designcheck.base.diagnostics import Diagnostic, did_you_mean, invisible_character, listing, quoted
from designcheck.base.sentences import clauses
from designcheck.documents.nodes import Map, Node, Text, error_in, place_of
from designcheck.quantities.printing import Phrase
from designcheck.registry.library import find_materials, library, loose_name
from designcheck.registry.model import Field, Record
from designcheck.specs.merging import Capped
from designcheck.specs.model import Material
from designcheck.specs.values import QuantityReader, expect, unknown_keys


class Shelf:
    """The materials that one document can name."""

    def __init__(
        self,
        definitions: Mapping[str, Node],
        scopes: Mapping[str, Collection[str]],
        record: Record,
        reader: QuantityReader,
    ) -> None:
        self.definitions = definitions
        self.scopes = scopes  # by a policy's file, the names that it could see: a spec cannot change what those mean
        self.house = {name for names in scopes.values() for name in names}
        self.record = record
        self.reader = reader
        self.keys = {"extends": None, "name": None, **record.keys}
        self.named: dict[str, Material] = {}
        self.open: list[str] = []
        self.meanings: dict[tuple[str, str], list[str]] = {}

    def read(self, node: Node, path: str) -> Material:
        if isinstance(node, Text) and node.strip():
            return self.by_name(node, path)
        material = Material()
        if (mapping := expect(node, Map, path, material.diagnostics)) is None:
            return material
        if "extends" in mapping:
            base = self.read(mapping["extends"], f"{path}.extends" if isinstance(mapping["extends"], Text) else path)
            material = replace(base, stated=dict(base.stated), figures=dict(base.figures))
            material.diagnostics = [*base.diagnostics]
        if isinstance(mapping, Capped):
            self.cap(material, mapping, path)
            return material
        self.state(material, mapping, path)
        return material

    def state(self, material: Material, node: Map, path: str) -> None:
        faults = material.diagnostics
        for field in self.record.fields.values():
            if field.kept_as and field.name in node:
                material.stated.pop(field.kept_as.name, None)
            elif field.gives_way_to in node and (earlier := material.stated.pop(field.name, None)) and field.kept_as:
                material.stated[field.kept_as.name] = earlier
        for key, value in node.items():
            known = self.record.keys.get(key)
            if known and (
                measure := self.reader.read_input(value, known.kind_names, f"{path}.{key}", faults, known.bounds)
            ):
                assert isinstance(value, Text)
                if self.would_ease_the_house(material, known, value):
                    if known.kept_as:
                        known = known.kept_as
                    elif material.house_figures and not measure.value <= min(material.house_figures.values()):
                        text = "{field} replaces the lower limit that follows from the house material {name}."
                        faults.append(_warning(value, text, field=str(key), name=material.house_name))
                material.stated[known.name] = (measure, value)
                material.figures.pop(known.name, None)
        if not node.keys() <= self.keys.keys():
            unknown_keys(node, self.keys, path, faults)
        if "name" in node:
            material.name = str(expect(node["name"], Text, f"{path}.name", faults) or "")
            taken = [key for key in self.meant_by(material.name) if key in self.house and key != material.house_name]
            if taken and not self.is_reading_house():
                text = "{name} is the name of a house material, which these figures are not; extend it, or rename this."
                faults.append(_warning(node["name"], text, name=material.name))

    def errors(self) -> Iterator[Diagnostic]:
        """Materials that no component uses are still read, so that a fault in them shows."""
        for name in self.definitions:
            assert isinstance(name, Text)
            yield from (each for each in self.read(name, "materials").diagnostics if each.severity == "error")

    def is_reading_house(self) -> bool:
        return bool(self.open) and self.open[-1] in self.house

    def cap(self, material: Material, node: Map, path: str) -> None:
        for key, value in node.items():
            field = self.record.keys.get(key)
            if not (field and field.kept_as and isinstance(value, Text)) or key in material.stated:
                continue
            if measure := self.reader.read_input(
                value, field.kind_names, f"{path}.{key}", material.diagnostics, field.bounds
            ):
                material.stated[field.kept_as.name] = (measure, value)

    def would_ease_the_house(self, material: Material, field: Field, node: Text) -> bool:
        """An allowable value added to a policy's strength would take the place of the one derived from it."""
        if field.name in material.stated or not any(
            step.stands_for == field.name for step in self.record.steps.values()
        ):
            return False
        for strength in filter(None, (each.gives_way_to for each in self.record.fields.values())):
            if strength in material.stated:
                file = material.stated[strength][1].mark.name
                return file in self.scopes and file != node.mark.name
            if strength in material.figures:
                return bool(material.house_name) and not self.is_reading_house()
        return False

    def meant_by(self, name: str, file: str = "") -> list[str]:
        """The definitions of that name, however it is spelt; else those that it is another designation of."""
        known = self.scopes.get(file, self.definitions)
        if name in known:
            return [name]
        if (name, file) not in self.meanings:
            spelt = [key for key in known if loose_name(key) == loose_name(name)]
            designated = [key for key in known if is_same_material(key, name)]
            # A house's 1.4310 stands for that grade in any condition.
            entries = set(find_materials(name))
            graded = [key for key in known if key in self.house and entries and entries <= set(find_materials(key))]
            self.meanings[name, file] = spelt or designated or graded
        return self.meanings[name, file]

    def by_name(self, name: Text, path: str) -> Material:
        keys = self.meant_by(name, name.mark.name)
        # A definition that extends its own name, or one of its designations, means the library's entry.
        if (
            not keys
            or (name not in self.definitions and any(key in self.open for key in keys))
            or self.open[-1:] == keys
        ):
            return self.from_library(name, path)
        if len(keys) > 1:
            text = Phrase("{name} may be {others}", name=quoted(name), others=listing(map(quoted, keys)))
            return Material(diagnostics=[error_in(name, path, text)])
        (key,) = keys
        if key not in self.named:
            if key in self.open or len(self.open) >= limits.INCLUDE_DEPTH:
                text = Phrase(
                    "materials extend one another in a circle, or more than {most} deep", most=limits.INCLUDE_DEPTH
                )
                return Material(diagnostics=[error_in(name, path, text)])
            self.open.append(key)
            base = self.read(self.definitions[key], f"materials.{key}")
            self.open.pop()
            self.named[key] = replace(base, name=str(key))
            if key in self.house:
                self.named[key].house_name, self.named[key].house_figures = str(key), self.strengths(base)
        return self.named[key] if loose_name(key) == loose_name(name) else self.by_designation(name, key)

    def strengths(self, material: Material) -> dict[str, float]:
        """The most that each can be counted on for."""
        found = {name: figure.greatest for name, figure in material.figures.items()}
        found |= {name: each.value + min(each.tolerance or (0,)) for name, (each, _) in material.stated.items()}
        return {name: value for name, value in found.items() if self.record.fields[name].looser == "higher"}

    def by_designation(self, name: Text, key: str) -> Material:
        """Whoever wrote the library's designation must not get a stronger material unawares."""
        own, entries = self.named[key], find_materials(name)
        for figure, (measure, _) in own.stated.items():
            figures = [each.figures_for(self.record.fields).get(figure) for each in entries]
            known = [each.greatest for each in figures if each]
            if self.record.fields[figure].looser and known and not measure.value <= max(known):
                text = "{name} is taken as your own {other}, which is stronger than the library's; write that name."
                return replace(
                    own, diagnostics=[*own.diagnostics, _warning(name, text, name=str(name), other=str(key))]
                )
        return own

    def from_library(self, name: Text, path: str) -> Material:
        found = find_materials(name)
        if len(found) == 1:
            return Material(found[0].name, found[0], figures=found[0].figures_for(self.record.fields))
        if found:
            others = listing(quoted(entry.name) for entry in found)
            text: str = Phrase("{name} comes in several conditions: write {others}", name=quoted(name), others=others)
        else:
            known = [*self.definitions, *(each for entry in library() for each in (entry.name, *entry.designations))]
            close = difflib.get_close_matches(name[:80], known, n=1)
            otherwise = Phrase("define it under materials, or see 'designcheck explain materials'")
            hint = invisible_character(name) or (did_you_mean(quoted(close[0])) if close else otherwise)
            text = clauses(Phrase("{name} is an unknown material", name=quoted(name)), hint)
        return Material(diagnostics=[error_in(name, path, text)])


def is_same_material(one: str, other: str) -> bool:
    """By spelling, or as designations of the same entry of the library."""
    entries = find_materials(one)
    return loose_name(one) == loose_name(other) or (bool(entries) and entries == find_materials(other))


def _warning(node: Node, template: str, **values: object) -> Diagnostic:
    return Diagnostic("warning", place_of(node), Phrase(template, values), "house_material")
