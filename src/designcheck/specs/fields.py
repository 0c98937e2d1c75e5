"""A component's fields, read against its pack into flat inputs."""

import math
from collections.abc import Mapping
from functools import cache

from designcheck.base import limits
from designcheck.base.diagnostics import quoted, suggestion
from designcheck.base.sentences import Term, about, clauses, lowered
from designcheck.documents.nodes import Cell, Map, Node, Seq, Text, error_at, error_in, map_at, text_at
from designcheck.quantities.printing import Phrase
from designcheck.quantities.reader import Measure, read_series
from designcheck.registry.library import Figure
from designcheck.registry.model import Field, Pack, Record
from designcheck.registry.spec_schema import field_summary
from designcheck.specs.limits import LEAST, MOST, as_written, bare_side
from designcheck.specs.materials import Shelf
from designcheck.specs.merging import Sides, rivals
from designcheck.specs.model import Inputs
from designcheck.specs.values import (
    Faults,
    QuantityReader,
    expect,
    is_expression,
    read_choice,
    read_flag,
    unknown_keys,
)

MISSING = "missing_input"  # the code of a diagnostic


class FieldReader:
    def __init__(self, reader: QuantityReader, shelf: Shelf, faults: Faults) -> None:
        self.reader = reader
        self.shelf = shelf
        self.faults = faults
        self.inputs = Inputs()
        self._by_size: list[tuple[str, Field, Figure]] = []

    def component(self, record: Record, written: Mapping[str, Node], owner: Node) -> None:
        self.record(record, written, owner)
        # Only now is it known which of a material's sizes is given.
        for path, field, figure in self._by_size:
            size = next((each for each in field.sizes if each in self.inputs.values), field.size)
            is_round = size.rpartition(".")[2] == "diameter" and figure.round_bands
            self.inputs.banded += ((path, figure._replace(bands=figure.round_bands) if is_round else figure),)

    def record(self, record: Record, written: Mapping[str, Node], owner: Node, prefix: str = "") -> None:
        for name, field in record.fields.items():
            if field.is_alternative:
                continue
            node, path = written.get(name), prefix + name
            for spelling in field.also:
                if spelling in written and record.keys[spelling] is field:
                    if node is not None:
                        self.faults.append(error_in(node, path, _not_both(record, name, spelling)))
                    node = written[spelling]
            if field.gives_way_to and (rival := next(filter(written.__contains__, rivals(record).get(name, ())), "")):
                self.displaced(record, field, rival, written, prefix)
            elif field.as_diameter and (diameter := written.get(field.as_diameter)) is not None:
                if node is not None:
                    self.faults.append(error_in(diameter, path, _not_both(record, name, field.as_diameter)))
                self.diameter(field, diameter, prefix)
            elif node is None:
                self.absent(field, owner, path)
            elif field.form == "quantity":
                self.quantity(field, node, prefix)
            else:
                self.inputs.nodes[path] = node
                self.other(field, node, path)

    def displaced(self, record: Record, field: Field, rival: str, written: Mapping[str, Node], prefix: str) -> None:
        for spelling in filter(written.__contains__, field.spellings):
            self.faults.append(error_in(written[spelling], prefix + spelling, _not_both(record, spelling, rival)))

    def absent(self, field: Field, owner: Node, path: str) -> None:
        inputs = self.inputs
        if field.default is not None:
            inputs.defaulted += (path,)
            if field.default_measure:
                inputs.values[path] = field.default_measure.value
            else:
                inputs.words[path] = str(field.default)
        elif field.required:
            self.faults.append(error_at(owner, _missing(field, path))._replace(code=MISSING))
        elif field.form == "list" and "" in field.records and field.records[""].inherits:
            inputs.defaulted += (path,)
            inputs.words[path] = 1
            self.record(field.records[""], {}, owner, f"{path}[0].")

    def quantity(self, field: Field, node: Node, prefix: str) -> None:
        path = prefix + field.name
        if measure := self.reader.read_input(node, field.kind_names, path, self.faults, field.bounds):
            if field.alternative and measure.kind is not field.kind:
                self.store(prefix + field.alternative.name, measure, node)
            else:
                self.store(path, measure, node)

    def diameter(self, field: Field, node: Node, prefix: str) -> None:
        written = prefix + field.as_diameter
        bounds = [
            bound._replace(value=2 * bound.value, text=_twice(bound.text)) if bound.value else bound
            for bound in field.bounds
        ]
        if measure := self.reader.read_input(node, field.kind_names, written, self.faults, bounds):
            inputs, path = self.inputs, prefix + field.name
            tolerance = measure.tolerance and (measure.tolerance[0] / 2, measure.tolerance[1] / 2)
            self.store(path, measure._replace(value=measure.value / 2, tolerance=tolerance), node)
            inputs.halved += (path,)
            if isinstance(node, Cell) and node.series is not None:
                inputs.series = {**inputs.series, path: inputs.series[path] / 2}

    def store(self, path: str, measure: Measure, node: Node) -> None:
        inputs = self.inputs
        inputs.values[path], inputs.nodes[path] = measure.value, node
        if measure.tolerance:
            inputs.tolerances[path] = measure
        elif math.isnan(measure.value):
            assert isinstance(node, Text)
            inputs.values[path], inputs.expressions = math.nan, {**inputs.expressions, path: node}
        if isinstance(node, Cell) and node.series is not None:
            inputs.series = {**inputs.series, path: read_series(node.series, node.unit, measure.kind)}

    def other(self, field: Field, node: Node, path: str) -> None:
        if isinstance(node, Cell) and node.series is not None:
            self.faults.append(error_in(node, path, Phrase("only a quantity can be an array")))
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
            word = read_choice(node, field.options, path, self.faults, field.synonyms)
            self.inputs.words[path] = word or ""

    def member(self, record: Record, node: Node, path: str, also: tuple[str, ...] = ()) -> None:
        if (mapping := expect(node, Map, path, self.faults)) is not None:
            if mapping.keys() - record.keys.keys() - set(also):
                unknown_keys(mapping, (*also, *record.keys), path, self.faults)
            self.record(record, mapping, mapping, f"{path}.")

    def items(self, field: Field, node: Node, path: str) -> None:
        if (items := expect(node, Seq, path, self.faults)) is None:
            return
        if not 0 < len(items) <= limits.LIST_ITEMS:
            text = Phrase("give at least one item; the limit is {most}", most=limits.LIST_ITEMS)
            self.faults.append(error_in(node, path, text))
            return
        self.inputs.words[path] = len(items)
        for index, item in enumerate(items):
            here = f"{path}[{index}]"
            self.inputs.nodes[here] = item
            if "" in field.records or not isinstance(item, Map):
                self.member(field.records.get("") or Record(), item, here)
            elif "kind" not in item:
                self.faults.append(
                    error_in(item, f"{here}.kind", clauses(Phrase("missing"), suggestion("", field.records)))
                )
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
            if figure.is_constant:
                inputs.values[f"{path}.{name}"] = figure.bands[0][1]
            else:
                self._by_size.append((f"{path}.{name}", field, figure))

    def limits(self, pack: Pack, node: Node) -> None:
        for name, entry in (expect(node, Map, "limits", self.faults) or {}).items():
            if name not in pack.results:
                assert isinstance(name, Text)
                text = Phrase(
                    "{typed} is no result of a {pack}",
                    typed=quoted(name),
                    pack=Term(pack.name, pack.title, is_cited=True),
                )
                self.faults.append(error_in(name, "limits", clauses(text, suggestion(name, pack.results))))
                continue
            self.sides(pack, name, entry)

    def sides(self, pack: Pack, name: str, entry: Node) -> None:
        path, bare, values = f"limits.{name}", bare_side(pack, name), self.inputs.values
        sides = entry if isinstance(entry, Map) else map_at(entry.mark, {bare: entry})
        if isinstance(entry, Map):
            unknown_keys(entry, ("min", "max", *[bare] * isinstance(entry, Sides)), path, self.faults)
            if not entry:
                self.faults.append(error_in(entry, path, Phrase("give min, max or both")))
        for side, value in sides.items():
            measure = self.reader.read_input(
                value, (pack.results[name].name,), as_written(f"{path}.{side}"), self.faults
            )
            if measure and not (side == bare and ("min" if bare == LEAST else "max") in sides):
                self.store(f"{path}.{side}", measure, value)
            elif measure and pack.record.steps[name].is_signed and bare == MOST and "min" not in sides:
                # A load case's max leaves standing what the bare limit said of the other direction.
                if isinstance(value, Text) and is_expression(value):
                    value = text_at(f"= -abs({value.lstrip()[1:]})", value.mark)
                self.store(f"{path}.min", Measure(-abs(measure.value), measure.kind), value)
        ends = (f"{path}.min", f"{path}.max")
        is_crossed = values.get(ends[0], -math.inf) > values.get(ends[1], math.inf)
        if is_crossed and self.inputs.series.keys().isdisjoint(ends):
            self.faults.append(error_in(entry, path, Phrase("min is greater than max")))


def _missing(field: Field, path: str) -> str:
    summary = clauses(lowered(field.label), field_summary(field), Phrase(field.hint))
    text = Phrase("missing ({summary})", summary=summary)
    if field.as_diameter:
        return Phrase(
            "{input} or {other}: {text}", input=path, other=Term(field.as_diameter, "the diameter"), text=text
        )
    return about(path, text)


def _not_both(record: Record, one: str, other: str) -> str:
    def named(key: str) -> str:
        field = record.keys[key]
        if key == field.as_diameter:
            return Term(key, "the diameter")
        return Term(key, field.label, is_cited=True) if key == field.name else key

    return Phrase("give {one} or {other}, not both", one=named(one), other=named(other))


@cache
def _twice(figure: str) -> str:
    return Phrase("twice {figure}", figure=figure)
