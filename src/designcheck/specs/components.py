"""One component, with its load cases."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from designcheck.base import limits
from designcheck.base.diagnostics import Diagnostic, invisible_character, quoted, suggestion
from designcheck.base.sentences import clauses
from designcheck.documents.nodes import Map, Node, Seq, Text, descendants, error_at, error_in, map_at, place_of
from designcheck.quantities.printing import Phrase
from designcheck.registry.builder import COMPONENT_KEYS
from designcheck.registry.catalog import Registry
from designcheck.registry.model import Pack
from designcheck.specs.absent import drop_absent
from designcheck.specs.completeness import is_complete
from designcheck.specs.fields import MISSING, FieldReader
from designcheck.specs.headings import PART
from designcheck.specs.kinds import signs_of_other_kinds
from designcheck.specs.materials import Shelf
from designcheck.specs.merging import merge, merged_defaults
from designcheck.specs.model import Component, Inputs, LoadCase, Part, Project
from designcheck.specs.policy import Policy
from designcheck.specs.values import Faults, QuantityReader, expect, has_error, read_choice, unknown_keys
from designcheck.specs.waivers import read_waivers

if TYPE_CHECKING:
    from designcheck.specs.catalogues import Catalogue
    from designcheck.specs.parts import Stock

BASE_CASE = "base"
_ENGINE_KEYS = frozenset(COMPONENT_KEYS) - {"kind"} | {PART}


def find_pack(node: Mapping[str, Node], owner: Node, registry: Registry, faults: Faults) -> Pack | None:
    def choose(key: str, options: Mapping[str, object]) -> str | None:
        if key in node:
            return read_choice(node[key], options, key, faults)
        faults.append(error_in(owner, key, clauses(Phrase("missing"), suggestion("", options))))
        return None

    if (type_name := choose("type", registry.types)) is None:
        return None
    kinds = registry.types[type_name]
    kind = registry.default_kind(type_name) if "" in kinds or "kind" not in node else None
    kind = choose("kind", kinds) if kind is None else kind
    return None if kind is None else registry.pack(type_name, kind)


@dataclass
class ComponentReader:
    """Reads the components of one document."""

    registry: Registry
    reader: QuantityReader
    shelf: Shelf
    defaults: list[Mapping[str, Node]]  # the weakest first
    project: Project
    policy: Policy
    catalogues: Sequence["Catalogue"] = ()
    doubts: Sequence[Diagnostic] = ()  # about what its components share

    def __post_init__(self) -> None:
        shared = (*self.defaults, self.shelf.definitions)
        self._shared = frozenset(id(each) for layer in shared for node in layer.values() for each in descendants(node))
        self._defaults: dict[Pack, dict[str, Node]] = {}

    @cached_property
    def stock(self) -> "Stock":
        from designcheck.specs.parts import Stock

        return Stock(self.catalogues, self.registry, self.reader)

    def read(self, node: Node) -> Component:
        component = Component("", node, self.project, self.policy, reader=self if self.catalogues else None)
        component.defaults, faults = self.defaults, component.diagnostics
        if (mapping := expect(node, Map, "component", faults)) is None:
            return component
        drop_absent(mapping, faults)
        self.identify(component, mapping)
        if PART in mapping:
            pack, mapping = self.with_part(component, mapping)
        else:
            pack = find_pack(mapping, mapping, self.registry, faults)
        if pack is None:
            return component
        component.pack = pack
        component.type = pack.type
        if strange := mapping.keys() - pack.record.keys.keys() - _ENGINE_KEYS - ({"kind"} if pack.kind else set()):
            unknown_keys(mapping, [*pack.record.keys, *sorted(_ENGINE_KEYS), *(mapping.keys() - strange)], "", faults)
        told, parts = len(faults), self.parts(mapping, pack, faults)
        if self.catalogues and has_error(faults[told:]):
            faults[:] = dict.fromkeys(faults)
            return component  # all that the row would have given is not reported as missing too
        if "" in parts and not component.name and isinstance(name := parts[""].row.get("name"), Text):
            component.name = str(name)
        if "load_cases" in mapping:
            cases = self.load_cases(component, mapping, parts, pack)
        elif parts:
            cases = [LoadCase("", self.inputs_over(parts, mapping, None, mapping, pack, faults), mapping)]
            faults[:] = dict.fromkeys(faults)
        else:
            cases = [LoadCase("", self.inputs(self.with_defaults(mapping, pack), mapping, pack, faults), mapping)]
        if "waivers" in mapping:
            component.waivers = read_waivers(mapping["waivers"], pack, self.policy, self.reader, faults)
        if not (faults and has_error(faults)):
            component.cases, component.base = cases, component.base if "load_cases" in mapping else cases[0]
        elif pack.kind and pack.kind == self.registry.default_kind(pack.type):
            faults[:0] = signs_of_other_kinds(mapping, pack, self.registry)
        return component

    def with_part(self, component: Component, node: Map) -> tuple[Pack | None, Map]:
        """The pack of a component that says `part`, and its mapping. A pack's own field of that name comes first."""
        from designcheck.specs.table_rows import PartRow, fill

        pack = find_pack(node, node, self.registry, [])
        if not (pack and PART in pack.record.keys):
            pack = self.stock.pack_of(node, component.diagnostics)
        if pack and isinstance(node, PartRow):
            cells, node = node.cells, map_at(node.mark)
            clashes = fill(node, cells, pack, self.registry.material)
            component.diagnostics += [error_at(each, message) for each, message in clashes]
        return pack, node

    def parts(self, node: Map, pack: Pack, faults: Faults) -> dict[str, Part]:
        return self.stock.parts(node, pack, faults) if self.catalogues else {}

    def inputs_over(
        self, parts: dict[str, Part], node: Map, overrides: Map | None, owner: Node, pack: Pack, faults: Faults
    ) -> Inputs:
        """The weakest first: the defaults, the parts' rows, the component, and its load case."""
        from designcheck.specs.parts import layer_of, restatements, without_parts

        layers = {path: layer_of(path, parts[path]) for path in sorted(parts)}
        rows: dict[str, Node] = {}
        for layer in layers.values():
            rows = merge(rows, layer, pack)
        written = self.with_defaults(map_at(node.mark, merge(rows, without_parts(node, pack.record), pack)), pack)
        if overrides:
            written = merge(written, without_parts(overrides, pack.record), pack)
        inputs = self.inputs(written, owner, pack, faults)
        inputs.parts = parts
        inputs.shared |= {id(each) for part in parts.values() for each in descendants(part.row)}
        for path, layer in layers.items():
            of_row: Faults = []  # which count even where the component replaces the value
            listed = self.inputs(layer, owner, pack, of_row)
            faults += [each for each in of_row if each.code != MISSING and each not in faults]
            if not has_error(each for each in faults if each.code != MISSING):
                faults += restatements(parts[path], listed, inputs, pack)
        return inputs

    @staticmethod
    def identify(component: Component, node: Map) -> None:
        faults = component.diagnostics
        if "id" not in node:
            faults.append(error_in(node, "id", Phrase("missing; every component needs one, unique in its file")))
        elif text := expect(node["id"], Text, "id", faults):
            component.id = text.strip()
            if not component.id.isprintable() or not component.id:
                why = invisible_character(text) or Phrase("it is blank or cannot be printed")
                faults.append(error_in(text, "id", why))
        if node.get("name", "") != "":
            component.name = str(expect(node["name"], Text, "name", faults) or "")
        if isinstance(node.get("type"), Text):
            component.type = str(node["type"])

    def with_defaults(self, node: Map, pack: Pack) -> Mapping[str, Node]:
        if pack not in self._defaults:
            self._defaults[pack] = merged_defaults(self.defaults, pack)
        return merge(self._defaults[pack], node, pack, over_defaults=True) if self._defaults[pack] else node

    def inputs(self, written: Mapping[str, Node], owner: Node, pack: Pack, faults: Faults) -> Inputs:
        fields = FieldReader(self.reader, self.shelf, faults)
        fields.inputs.shared = self._shared
        fields.component(pack.record, written, owner)
        if "limits" in written:
            fields.limits(pack, written["limits"])
        return fields.inputs

    def load_cases(self, component: Component, node: Map, parts: dict[str, Part], pack: Pack) -> list[LoadCase]:
        cases, faults, written = [], component.diagnostics, self.with_defaults(node, pack)
        for name, overrides in _named_cases(node["load_cases"], faults).items():
            assert isinstance(name, Text)
            unknown_keys(
                overrides, [*pack.record.keys, "limits", *[PART] * bool(self.catalogues)], f"load_cases.{name}", faults
            )
            if its_parts := parts | self.parts(overrides, pack, faults):
                inputs = self.inputs_over(its_parts, node, overrides, name, pack, faults)
            else:
                inputs = self.inputs(merge(written, overrides, pack), name, pack, faults)
            cases.append(LoadCase(str(name), inputs, name))
        # Values that every load case overrides would otherwise never be checked.
        base_faults: Faults = []
        if parts:
            base = self.inputs_over(parts, node, None, node, pack, base_faults)
        else:
            base = self.inputs(written, node, pack, base_faults)
        faults += [fault for fault in base_faults if fault.code != MISSING]
        component.base = next((case for case in cases if _same(case.inputs, base)), None)
        if component.base is None:
            if not has_error(base_faults) and is_complete(base.shape(pack)):
                label = BASE_CASE
                while any(case.name == label for case in cases):
                    label += "'"
                component.base = LoadCase(label, base, node, is_common=not any(_never_checked(base, cases)))
                cases.insert(0, component.base)
            elif all(fault.code == MISSING or fault.severity != "error" for fault in base_faults):
                faults += _never_checked(base, cases)
        faults[:] = dict.fromkeys(faults)
        return cases


def _never_checked(base: Inputs, cases: list[LoadCase]) -> Iterator[Diagnostic]:
    """The component's own values that no load case keeps."""
    text = "{field} is never checked: every load case overrides it, and the component is incomplete without them."
    for path, part in base.parts.items():
        if all(case.inputs.parts[path].entry != part.entry for case in cases):
            field = f"{path}.{PART}".lstrip(".")
            yield Diagnostic("warning", place_of(part.node), Phrase(text, {"field": field}), "unused_input")
    for path, node in base.nodes.items():
        is_value = isinstance(node, Text | Seq) and "[" not in path and base.is_own(path)
        if is_value and not any(_keeps(case.inputs, base, path) for case in cases):
            yield Diagnostic("warning", place_of(node), Phrase(text, {"field": base.name_of(path)}), "unused_input")


def _keeps(case: Inputs, base: Inputs, path: str) -> bool:
    node, kept = base.nodes[path], case.nodes.get(path)
    while path in base.materials and isinstance(kept, Map):
        kept = kept.get("extends")
    return kept == node or (path in base.values and case.values.get(path) == base.values[path])


def _same(one: Inputs, other: Inputs) -> bool:
    if {path: id(one.nodes[path]) for path in one.series} != {path: id(other.nodes[path]) for path in other.series}:
        return False
    parts = ("values", "words", "tolerances", "banded", "expressions")
    return all(getattr(one, part) == getattr(other, part) for part in parts)


def _named_cases(node: Node, faults: Faults) -> dict[str, Map]:
    """A mapping of names to overrides, or a list of overrides that each have a name."""
    pairs: list[tuple[Node, Node]] = []
    if isinstance(node, Seq):
        for item in node:
            if isinstance(item, Map) and "name" in item:
                pairs.append((item["name"], map_at(item.mark, {key: item[key] for key in item if key != "name"})))
            else:
                faults.append(error_in(item, "load_cases", Phrase("each item of the list needs a name")))
    elif isinstance(node, Map):
        pairs = [(key, value) for key, value in node.items() if isinstance(key, Text)]
    if not 0 < len(pairs) <= limits.LOAD_CASES:
        text = Phrase("expected named sets of overrides; the limit is {most}", most=limits.LOAD_CASES)
        faults.append(error_in(node, "load_cases", text))
        return {}
    cases: dict[str, Map] = {}
    for label, overrides in pairs:
        if (name := expect(label, Text, "load_cases: name", faults)) is None:
            continue
        if name in cases:
            faults.append(error_in(name, "load_cases", Phrase("duplicate name {name}", name=quoted(name))))
        cases[name] = (overrides != "" and expect(overrides, Map, f"load_cases.{name}", faults)) or map_at(name.mark)
    return cases
