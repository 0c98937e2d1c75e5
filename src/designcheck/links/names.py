"""The parameters and components that each file can name."""

import os
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from designcheck.base.diagnostics import listing, quoted, suggestion
from designcheck.base.files import shown_path
from designcheck.base.sentences import Sentence, clauses
from designcheck.documents.nodes import Cell, Text, error_in, place_of, text_at
from designcheck.formulas.tree import FormulaError
from designcheck.links.model import Parameter
from designcheck.links.syntax import ALL_KINDS, WORDS
from designcheck.quantities.dimension import Dimension, QuantityError
from designcheck.quantities.printing import Phrase
from designcheck.quantities.reader import Measure, read_series
from designcheck.quantities.units import UNKNOWN_UNIT, resolve_unit
from designcheck.specs.model import Component
from designcheck.specs.values import Faults, QuantityReader, expect, is_expression
from designcheck.specs.workspace import Workspace, file_path


def spelt(component: Component) -> str:
    return component.id.replace("-", "_")


@dataclass(eq=False)
class File:
    """It sees itself and all that it includes. Failing those, it sees what the files that include it see."""

    path: Path
    reader: QuantityReader
    parameters: dict[str, Parameter] = field(default_factory=dict)
    components: dict[str, list[Component]] = field(default_factory=lambda: defaultdict(list))
    includes: list["File"] = field(default_factory=list)
    included_by: list["File"] = field(default_factory=list)
    relies_on: set["File"] = field(default_factory=set)  # the including files through which it found a name

    @cached_property
    def near(self) -> list["File"]:
        return _closure(self, "includes")

    @cached_property
    def far(self) -> dict["File", "File"]:
        """Each with an including file that sees it."""
        return {each: above for above in _closure(self, "included_by") for each in above.near if each not in self.near}

    @cached_property
    def has_decimal_comma(self) -> bool:
        return self.reader.conventions[shown_path(self.path)].declared == "comma"

    def is_name(self, word: str) -> bool:
        return any(word in each.parameters or word in each.components for each in (*self.near, *self.far))

    def could_stand_for(self, word: str, dimension: Dimension) -> bool:
        found = (each.parameters[word] for each in (*self.near, *self.far) if word in each.parameters)
        return any(not each.measure or each.measure.kind.dimension == dimension for each in found)

    def parameter(self, name: str) -> Parameter:
        """Raises FormulaError."""
        for files in (self.near, self.far):
            if found := [each for each in files if name in each.parameters]:
                if len(found) > 1:
                    raise _ambiguous(name, [str(place_of(each.parameters[name].key)) for each in found])
                self.relies_on |= {self.far[found[0]]} if files is self.far else set()
                return found[0].parameters[name]
        raise FormulaError(clauses(Phrase("{name} is no parameter", name=quoted(name)), self._advice(name)))

    def component(self, name: str) -> Component:
        """One of the file itself comes first, since an id need only be unique there."""
        for files in ([self], self.near, self.far):
            if found := [(file, each) for file in files for each in file.components.get(name, ())]:
                if len(found) > 1:
                    raise _ambiguous(name, [str(each.place) for _, each in found])
                self.relies_on |= {self.far[found[0][0]]} if files is self.far else set()
                return found[0][1]
        known = [each for file in self.near for each in file.components]
        if other := next((each for each in known if re.sub(r"\W", "_", each) == name), None):
            raise FormulaError(
                Phrase("an expression cannot name the id {id}: use letters, digits, - and _ in it", id=quoted(other))
            )
        advice = suggestion(name, known) if len(known) <= 20 or "did you" in suggestion(name, known[:1000]) else ""
        text = Phrase("no component has the id {id}, in this file or one that it includes", id=quoted(name))
        raise FormulaError(clauses(text, advice))

    def _advice(self, name: str) -> str:
        components = [each for file in self.near for listed in file.components.values() for each in listed]
        if any(spelt(each) == name for each in components):
            return Phrase("name one of the component's results or fields, as in {name}.NAME", name=name)
        if hyphenated := next((each for each in components if each.id.startswith(f"{name}-")), None):
            return Phrase("write the id {id} as {spelt}", id=hyphenated.id, spelt=spelt(hyphenated))
        known = [each for file in self.near for each in file.parameters]
        advice = Phrase("define it under parameters, or include the file that does")
        as_unit = Phrase("a unit follows its number, and holds no space; alone, it is (1 {name})", name=name)
        return clauses(suggestion(name, known) if known else advice, as_unit if _is_unit(name) else "")

    def read(self, text: Text, path: str, faults: Faults) -> Measure | None:
        """A quantity of any kind."""
        found: Faults = []
        measure = self.reader.read(text, ALL_KINDS, path, found)
        faults += [each._replace(message=_without_kinds(each.message)) for each in found]
        return measure

    def read_within(self, node: Text, piece: str, path: str, faults: Faults) -> Measure:
        found: Faults = []
        measure = self.read(text_at(piece, node.mark), path, found)
        if measure is None:
            message = found[0].message
            assert isinstance(message, Sentence)
            raise FormulaError(message.values["text"])  # without its path
        if measure.tolerance:
            raise FormulaError(Phrase("an expression takes no tolerance; give it to a parameter, and use that"))
        faults += found
        return measure


def _without_kinds(message: str) -> str:
    """Where any kind will do, their list is no help."""
    if not isinstance(message, Sentence) or "; expected a pure number" not in message:
        return message
    if message.template == UNKNOWN_UNIT:
        return Phrase("unknown unit {unit}", unit=message.values["unit"])
    values = {key: _without_kinds(each) if isinstance(each, str) else each for key, each in message.values.items()}
    return Phrase(message.template, values)


def _is_unit(word: str) -> bool:
    try:
        return len(word) <= 4 and bool(resolve_unit(word, ALL_KINDS))
    except QuantityError:
        return False


def _closure(start: File, way: str) -> list[File]:
    found = [start]
    for file in found:
        found += [each for each in dict.fromkeys(getattr(file, way)) if each not in found]
    return found


def _ambiguous(name: str, places: Sequence[str]) -> FormulaError:
    values = {"name": quoted(name), "places": listing(places[:4], "and")}
    return FormulaError(Phrase("{name} is defined more than once, at {places}: rename one", values))


class Files:
    def __init__(self, workspace: Workspace, faults: Faults) -> None:
        self._by_real: dict[str, File] = {}
        self._by_name: dict[str, File | None] = {}
        self._house_files = {name for house in workspace.houses for name in house.policy.sources}
        declared = workspace.declarations
        for each in declared:
            file = self._by_real.setdefault(os.path.realpath(each.path), File(each.path, each.reader))
            for key, node in each.parameters.items():
                if key not in file.parameters:
                    file.parameters[key] = _parameter(Parameter(key, node), file, faults)
        for each in declared:
            file = self._by_real[os.path.realpath(each.path)]
            for other in filter(None, (self._by_real.get(os.path.realpath(path)) for path in each.includes)):
                file.includes.append(other)
                other.included_by.append(file)
        for component in workspace.components:
            if component.id and (home := self.named(component.node.mark.name)):
                home.components[spelt(component)].append(component)

    def named(self, name: str) -> File | None:
        """None for a policy, what it includes, and a catalogue."""
        if name not in self._by_name:
            file = None if name in self._house_files else self._by_real.get(os.path.realpath(file_path(name)))
            self._by_name[name] = file
        return self._by_name[name]

    def __iter__(self) -> Iterator[File]:
        return iter(self._by_real.values())


def _parameter(parameter: Parameter, file: File, faults: Faults) -> Parameter:
    name, node = parameter.name, parameter.node
    if not re.fullmatch(r"[^\W\d]\w*", name) or name in WORDS:
        why = (
            Phrase("it is a word of the expressions")
            if name in WORDS
            else Phrase("use letters, digits and _, and no digit first")
        )
        message = Phrase("{name} cannot be a name: {why}", name=quoted(name), why=why)
        faults.append(error_in(parameter.key, "parameters", message))
    text = expect(node, Text, f"parameters.{name}", faults)
    if text and not is_expression(text) and (measure := file.read(text, f"parameters.{name}", faults)):
        parameter.measure, parameter.kind = measure, measure.kind
        if isinstance(text, Cell) and text.series is not None:
            parameter.series = read_series(text.series, text.unit, measure.kind)
    return parameter
