"""The sections of a pack, merged from its files, turned into the model. Their structure has been validated."""

import itertools
from collections.abc import Iterator
from typing import Any

from designcheck.base.diagnostics import Diagnostic, quoted, suggestion
from designcheck.documents.nodes import Map, Node, Seq, Text, error_at
from designcheck.formulas.parser import RESERVED, parse
from designcheck.formulas.tree import TRUE, Expression, FormulaError
from designcheck.quantities.dimension import QuantityError
from designcheck.quantities.kinds import KINDS, RATIO, Kind
from designcheck.quantities.printing import Phrase
from designcheck.quantities.reader import Measure, read_quantity
from designcheck.registry import model
from designcheck.registry.model import Bound, Case, Field, Formula, Record, Remark, Step

# The keys of a component that the engine itself reads.
COMPONENT_KEYS = ("id", "name", "type", "kind", "limits", "load_cases", "waivers")
_SKETCH_OPTIONS = ("view", "style", "side", "variable")
_POSITIVE = Bound("above", 0, Phrase("zero"))


class Builder:
    def __init__(self) -> None:
        self.faults: list[Diagnostic] = []

    def fault(self, node: Node, message: str) -> None:
        self.faults.append(error_at(node, message))

    def formula(self, node: Any) -> Formula:
        try:
            return Formula(parse(str(node)), node)
        except FormulaError as error:
            self.fault(node, str(error))
            return Formula(TRUE, node)

    def when(self, entry: Any) -> Formula:
        return self.formula(entry["when"]) if isinstance(entry, Map) and "when" in entry else Formula(TRUE, entry)

    def cases(self, node: Any, only: Formula | None = None) -> tuple[Case, ...]:
        listed: list[Any] = node if isinstance(node, Seq) else [node]
        cases = [
            Case(self.when(case), self.formula(case["formula"] if isinstance(case, Map) else case)) for case in listed
        ]
        if only is None or only.tree == TRUE:
            return tuple(cases)
        return tuple(
            Case(only, formula)
            if when.tree == TRUE
            else Case(Formula(Expression("and", (only.tree, when.tree)), when.node), formula)
            for when, formula in cases
        )

    def measure(self, node: Any, kind: Kind) -> Measure:
        try:
            return read_quantity(str(node), (kind.name,), "point")
        except QuantityError as error:
            self.fault(node, f"cannot read {quoted(node)}: {error}")
            return Measure(1.0, kind)

    def remarks(self, entries: Any) -> Iterator[Remark]:
        return (Remark(self.when(entry), entry if isinstance(entry, Text) else entry["text"]) for entry in entries)

    def record(self, sections: Any, material: Record | None = None) -> Record:
        record = Record(str(sections.get("label", "")), inherits=sections.get("inherits") == "true")
        for name, entry in sections.get("fields", {}).items():
            built = self.field(name, entry, material)
            for each in filter(None, (built, built.alternative, built.kept_as)):
                self.add(record, each)
        topics = _topics(sections.get("steps", {}))
        for key, entry in sections.get("steps", {}).items():
            self.add(record, step := self.step(key, entry))
            step.topic = topics.get(key)
        for entry in sections.get("require", ()):
            record.requirements.append(model.Requirement(self.formula(entry["that"]), entry["field"], entry["message"]))
            if entry["field"] not in record.fields:
                self.fault(entry["field"], f"unknown field; {suggestion(entry['field'], record.fields)}")
        for prefix, section in (("", "rules"), ("validity.", "validity")):
            listed = sorted(sections.get(section, {}).items(), key=lambda pair: pair[1].get("last") == "true")
            record.rules |= {prefix + name: self.rule(prefix + name, entry) for name, entry in listed}
        record.sketch = [self.shape(entry) for entry in sections.get("sketch", ())]
        for entry in record.fields.values():
            diameter = entry.name.removesuffix("radius") + "diameter"
            if entry.name.endswith("radius") and entry.form == "quantity" and diameter not in record.fields:
                entry.as_diameter = diameter
        return record

    def add(self, record: Record, entry: Field | Step) -> None:
        if entry.name in RESERVED or entry.name in COMPONENT_KEYS or entry.name in ("true", "false"):
            self.fault(entry.node, f"the name {quoted(entry.name)} is reserved: choose another")
        elif entry.name in record.fields or entry.name in record.steps:
            self.fault(entry.node, f"{quoted(entry.name)} is defined twice")
        elif isinstance(entry, Field):
            record.fields[entry.name] = entry
        else:
            record.steps[entry.name] = entry

    def field(self, name: Text, entry: Any, material: Record | None) -> Field:
        form = "quantity" if entry["kind"] in KINDS else str(entry["kind"])
        built = Field(str(name), name, form, str(entry["label"]), str(entry.get("symbol", name.replace("_", " "))))
        built.optional = entry.get("optional") == "true"
        built.hint, built.looser = str(entry.get("hint", "")), str(entry.get("looser", ""))
        built.gives_way_to = str(entry.get("gives_way_to", ""))
        built.is_spare, built.also = entry.get("spare") == "true", tuple(map(str, entry.get("also", ())))
        built.default, built.complete_with = entry.get("default"), _needs(entry, "complete_with")
        built.stands_in_for = str(entry.get("stands_in_for", ""))
        built.subscript = str(entry.get("subscript", ""))
        built.sizes = tuple(entry["size"].split(" or ")) if "size" in entry else ()
        if form == "quantity":
            self.quantity(built, entry)
        elif form in ("choice", "flag"):
            options = entry.get("options", {}) if form == "choice" else {"true": "yes", "false": "no"}
            built.options = {str(option): str(label) for option, label in options.items()}
            built.synonyms = {str(word): str(option) for word, option in entry.get("synonyms", {}).items()}
            built.shown_when = self.formula(entry["shown_when"]) if "shown_when" in entry else None
            if switch := entry.get("switch"):
                built.switch = self.formula(switch["when"]), str(switch["option"])
                if switch["option"] not in built.options or built.default is None:
                    self.fault(switch, f"{name}: a switch needs a default, and one of the options")
            if not built.options.keys() >= set(built.synonyms.values()):
                self.fault(entry["synonyms"], f"{name}: a synonym must stand for one of the options")
            if not built.options:
                self.fault(entry, f"{name}: a choice needs options")
            elif built.default is not None and built.default not in built.options:
                self.fault(built.default, f"{name}: unknown default; {suggestion(built.default, built.options)}")
        elif form == "material" and material:
            built.records = {"": material}
        else:
            kinds = entry.get("kinds", {"": entry}) if form == "list" else {"": entry}
            built.records = {str(kind): self.record(sections) for kind, sections in kinds.items()}
            for inner in (each for record in built.records.values() for each in record.fields.values() if each.records):
                inner.holder, inner.subscript = built.name, built.subscript
                if form != "group" or any(
                    each.records for record in inner.records.values() for each in record.fields.values()
                ):
                    self.fault(inner.node, f"{inner.name}: only a group of the component can hold a group or a list")
        if built.records and built.default is not None:
            self.fault(built.default, f"{name}: only a quantity, a choice or a flag has a default")
        return built

    def quantity(self, built: Field, entry: Any) -> None:
        kind = built.kind = KINDS[entry["kind"]]
        given = [key for key in ("min", "above", "max") if key in entry]
        built.bounds = tuple(Bound(key, self.measure(entry[key], kind).value, str(entry[key])) for key in given)
        if entry.get("signed") != "true" and given in ([], ["max"]):
            built.bounds = (_POSITIVE, *built.bounds)
        if built.default is not None:
            built.default_measure = self.measure(built.default, kind)
        if "default_formula" in entry:
            cases = self.cases(entry["default_formula"])
            built.default_step = Step(built.name, built.node, cases, (), kind, built.symbol, built.label)
        if other := entry.get("or"):
            built.alternative = _unwritten(other, KINDS[other["kind"]], built)
        if other := entry.get("kept_as"):
            built.kept_as = _unwritten(other, kind, built)

    def step(self, key: Text, entry: Any) -> Step:
        name, _, listed = key.removesuffix(")").partition("(")
        parameters = tuple(parameter.strip() for parameter in listed.split(",") if parameter)
        if not isinstance(entry, Map):
            return Step(name, key, self.cases(entry), parameters)
        step = self.shown(Step(name, key, self.cases(entry.get("formula", "0"), self.when(entry)), parameters), entry)
        step.unknown_of, step.table = str(entry.get("unknown_of", "")), str(entry.get("table", ""))
        step.has_total, step.is_brief = entry.get("total") == "true", entry.get("brief") == "true"
        if ("formula" in entry) == bool(step.unknown_of):
            self.fault(key, f"{name}: a step needs a formula, or else unknown_of")
        step.is_result = entry.get("result") == "true"
        step.needs, step.stands_for = _needs(entry), str(entry.get("stands_for", ""))
        step.better, step.is_signed = str(entry.get("better", "")), entry.get("signed") == "true"
        step.when_used, step.is_key = entry.get("when_used") == "true", entry.get("key") == "true"
        if (step.symbol or step.is_result or step.table or step.unknown_of) and not (
            step.symbol and step.kind and step.label
        ):
            self.fault(key, f"{name}: a step that the note shows needs a symbol, a kind and a label")
        if (parameters or not step.symbol) and (step.is_result or step.needs):
            self.fault(key, f"{name}: only a value that has a symbol can be a result or have needs")
        return step

    @staticmethod
    def shown(step: Step, entry: Any) -> Step:
        step.kind = KINDS.get(entry.get("kind", ""))
        step.symbol, step.label = str(entry.get("symbol", "")), str(entry.get("label", ""))
        return step

    def rule(self, name: str, entry: Any) -> model.Rule:
        demand, limit = self.formula(entry["demand"]), self.formula(entry["limit"])
        kind, advice = KINDS.get(entry.get("kind", "")), tuple(self.remarks(entry.get("advice", ())))
        label, is_quiet = str(entry["label"]), entry.get("quiet") == "true" and name.startswith("validity.")
        when, asked_by = self.when(entry), tuple(tuple(each.split(" and ")) for each in entry.get("asked_by", ()))
        return model.Rule(name, entry, label, when, _needs(entry), demand, limit, kind, advice, is_quiet, asked_by)

    def table(self, entry: Any) -> model.Table:
        if "series" in entry:
            if "columns" in entry:
                self.fault(entry, "a table has columns or series, not both")
            listed = entry["series"].items()
            series = {
                str(name): (self.measure(each.get("unit", "1"), RATIO).value, each["terms"]) for name, each in listed
            }
            return model.Table(str(entry["label"]), {}, {}, series)
        kinds = {str(name): KINDS.get(column["kind"], RATIO) for name, column in entry["columns"].items()}
        columns = {
            str(name): tuple(self.measure(value, kinds[name]).value for value in column["values"])
            for name, column in entry["columns"].items()
        }
        first, *others = columns.values()
        if not others or any(len(column) != len(first) for column in others):
            self.fault(entry, "a table needs two or more columns of equal length; does a value hold a decimal comma?")
        elif any(before >= after for before, after in itertools.pairwise(first)):
            self.fault(entry, "the first column of a table must rise")
        return model.Table(str(entry["label"]), columns, kinds, {})

    def shape(self, entry: Any) -> model.Shape:
        def flat(node: Any) -> list[Formula]:
            return (
                [formula for item in node for formula in flat(item)] if isinstance(node, Seq) else [self.formula(node)]
            )

        options = {str(key): str(value) for key, value in entry.items() if key in _SKETCH_OPTIONS}
        drawn = (key for key in entry if key not in (*_SKETCH_OPTIONS, "draw", "when"))
        return model.Shape(
            str(entry["draw"]), self.when(entry), {key: tuple(flat(entry[key])) for key in drawn}, options
        )

    def plot(self, entry: Any) -> model.Plot:
        start, end = self.formula(entry["from"]), self.formula(entry["to"])
        mark, limit = (self.formula(entry[key]) if key in entry else None for key in ("mark", "limit"))
        curves = tuple(map(self.formula, entry["curves"]))
        label, downwards = str(entry["label"]), entry.get("downwards") == "true"
        across = None
        if other := entry.get("across"):
            place = self.formula(other["mark"]) if "mark" in other else None
            across = model.Across(other["variable"], self.formula(other["from"]), self.formula(other["to"]), place)
            if len(curves) != 1 or downwards or other["variable"] == entry["variable"] or bool(mark) != bool(place):
                self.fault(
                    other, "a contour plot has two variables, one curve, a mark on both or neither, and no downwards"
                )
        variable = entry["variable"]
        return model.Plot(label, self.when(entry), variable, start, end, curves, mark, limit, downwards, across)


def _unwritten(entry: Any, kind: Kind, source: Field) -> Field:
    built = Field(str(entry["name"]), entry["name"], "quantity", str(entry["label"]), str(entry["symbol"]))
    built.kind, built.is_alternative, built.looser = kind, True, source.looser
    built.bounds = tuple(bound for bound in source.bounds if not bound.value)
    return built


def _needs(entry: Any, key: str = "needs") -> model.Needs:
    return tuple(tuple(need.split(" or ")) for need in entry.get(key, ()))


def _topics(steps: Any) -> dict[str, model.Topic]:
    """A step's heading and source hold for those that follow it in its file."""
    found, by_file = {}, dict[str, model.Topic]()
    for key in sorted(steps, key=lambda key: (key.mark.line, key.mark.column)):
        entry, file = steps[key], key.mark.name
        if isinstance(entry, Map) and ("heading" in entry or "source" in entry):
            heading = entry.get("heading", by_file.get(file, model.Topic()).heading)
            by_file[file] = model.Topic(str(heading), str(entry.get("source", "")))
        if file in by_file:
            found[key] = by_file[file]
    return found
