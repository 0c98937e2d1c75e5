"""A component's fields, read against its pack into flat inputs."""

import math
from collections.abc import Mapping

from designcheck.base import limits
from designcheck.base.diagnostics import quoted, suggestion
from designcheck.documents.nodes import Cell, Map, Node, Seq, Text, error_at, map_at
from designcheck.quantities.reader import Measure
from designcheck.registry.model import Field, Pack, Record
from designcheck.registry.spec_schema import field_summary
from designcheck.specs.materials import Shelf
from designcheck.specs.model import Inputs
from designcheck.specs.values import (
    Faults,
    QuantityReader,
    expect,
    read_choice,
    read_flag,
    unknown_keys,
    warn_if_implausible,
)

MISSING = "missing_input"  # the code of a diagnostic
BARE = "most"  # the side of a limit that is given as a bare value


class FieldReader:
    def __init__(self, reader: QuantityReader, shelf: Shelf, faults: Faults) -> None:
        self.reader = reader
        self.shelf = shelf
        self.faults = faults
        self.inputs = Inputs()

    def record(self, record: Record, written: Mapping[str, Node], owner: Node, prefix: str = "") -> None:
        for name, field in record.fields.items():
            if field.is_alternative:
                continue
            node, path = written.get(name), prefix + name
            if field.as_diameter and (diameter := written.get(field.as_diameter)) is not None:
                if node is not None:
                    self.faults.append(error_at(diameter, f"{path}: give {name} or {field.as_diameter}, not both"))
                self.diameter(field, diameter, prefix)
            elif node is None:
                self.absent(field, owner, path)
            elif field.form == "quantity":
                self.quantity(field, node, prefix)
            else:
                self.inputs.nodes[path] = node
                self.other(field, node, path)

    def absent(self, field: Field, owner: Node, path: str) -> None:
        inputs = self.inputs
        if field.default is not None:
            inputs.defaulted += (path,)
            if field.default_measure:
                inputs.values[path] = field.default_measure.value
            else:
                inputs.words[path] = str(field.default)
        elif field.required:
            either = f" or {field.as_diameter}" if field.as_diameter else ""
            summary = "; ".join(filter(None, (field.label.lower(), field_summary(field))))
            self.faults.append(error_at(owner, f"{path}{either}: missing ({summary})")._replace(code=MISSING))
        elif field.form == "list" and "" in field.records and field.records[""].inherits:
            inputs.defaulted += (path,)
            inputs.words[path] = 1
            self.record(field.records[""], {}, owner, f"{path}[0].")

    def quantity(self, field: Field, node: Node, prefix: str) -> None:
        path = prefix + field.name
        if measure := self.reader.read(node, field.kind_names, path, self.faults, field.bounds):
            if field.alternative and measure.kind is not field.kind:
                self.store(prefix + field.alternative.name, measure, node, path)
            else:
                self.store(path, measure, node, path)

    def diameter(self, field: Field, node: Node, prefix: str) -> None:
        written = prefix + field.as_diameter
        bounds = [
            bound._replace(value=2 * bound.value, text=f"twice {bound.text}") if bound.value else bound
            for bound in field.bounds
        ]
        if measure := self.reader.read(node, field.kind_names, written, self.faults, bounds):
            tolerance = measure.tolerance and (measure.tolerance[0] / 2, measure.tolerance[1] / 2)
            self.store(
                prefix + field.name, measure._replace(value=measure.value / 2, tolerance=tolerance), node, written
            )
            self.inputs.halved += (prefix + field.name,)

    def store(self, path: str, measure: Measure, node: Node, judged_as: str = "") -> None:
        inputs = self.inputs
        inputs.values[path], inputs.nodes[path] = measure.value, node
        if measure.tolerance:
            inputs.tolerances[path] = measure
        if judged_as and isinstance(node, Text):
            warn_if_implausible(measure, node, judged_as, self.faults)

    def other(self, field: Field, node: Node, path: str) -> None:
        if isinstance(node, Cell) and node.series is not None:
            self.faults.append(error_at(node, f"{path}: only a quantity can be an array"))
        elif field.form == "material":
            self.material(field, node, path)
        elif field.form == "list":
            self.items(field, node, path)
        elif field.form == "group":
            self.inputs.words[path] = 1
            self.member(field.records[""], node, path)
        elif field.form == "flag":
            self.inputs.words[path] = read_flag(node, path, self.faults) or ""
        else:
            self.inputs.words[path] = read_choice(node, field.options, path, self.faults) or ""

    def member(self, record: Record, node: Node, path: str, also: tuple[str, ...] = ()) -> None:
        if (mapping := expect(node, Map, path, self.faults)) is not None:
            if mapping.keys() - record.keys.keys() - set(also):
                unknown_keys(mapping, (*also, *record.keys), path, self.faults)
            self.record(record, mapping, mapping, f"{path}.")

    def items(self, field: Field, node: Node, path: str) -> None:
        if (items := expect(node, Seq, path, self.faults)) is None:
            return
        if not 0 < len(items) <= limits.LIST_ITEMS:
            self.faults.append(error_at(node, f"{path}: give at least one item; the limit is {limits.LIST_ITEMS}"))
            return
        self.inputs.words[path] = len(items)
        for index, item in enumerate(items):
            here = f"{path}[{index}]"
            self.inputs.nodes[here] = item
            if "" in field.records or not isinstance(item, Map):
                self.member(field.records.get("") or Record(), item, here)
            elif "kind" not in item:
                self.faults.append(error_at(item, f"{here}.kind: missing; {suggestion('', field.records)}"))
            elif kind := read_choice(item["kind"], field.records, f"{here}.kind", self.faults):
                self.inputs.words[f"{here}.kind"] = kind
                self.member(field.records[kind], item, here, ("kind",))

    def material(self, field: Field, node: Node, path: str) -> None:
        inputs, material = self.inputs, self.shelf.read(node, path)
        self.faults += material.diagnostics
        inputs.words[path], inputs.materials[path] = 1, material
        for name, (measure, text) in material.stated.items():
            self.store(f"{path}.{name}", measure, text)
        for name, figure in material.figures.items():
            if figure.bands[-1][0] == math.inf:
                inputs.values[f"{path}.{name}"] = figure.bands[0][1]
            else:
                inputs.banded += ((f"{path}.{name}", figure.bands),)

    def limits(self, pack: Pack, node: Node) -> None:
        for name, entry in (expect(node, Map, "limits", self.faults) or {}).items():
            path = f"limits.{name}"
            if name not in pack.results:
                assert isinstance(name, Text)
                message = f"limits: {quoted(name)} is no result of a {pack.name}; {suggestion(name, pack.results)}"
                self.faults.append(error_at(name, message))
                continue
            sides = entry if isinstance(entry, Map) else map_at(entry.mark, {BARE: entry})
            if isinstance(entry, Map):
                unknown_keys(entry, ("min", "max"), path, self.faults)
                if not entry:
                    self.faults.append(error_at(entry, f"{path}: give min, max or both"))
            for side, value in sides.items():
                shown = path if side == BARE else f"{path}.{side}"
                if measure := self.reader.read(value, (pack.results[name].name,), shown, self.faults):
                    self.store(f"{path}.{side}", measure, value)
            values = self.inputs.values
            if values.get(f"{path}.min", -math.inf) > values.get(f"{path}.max", math.inf):
                self.faults.append(error_at(entry, f"{path}: min is greater than max"))
