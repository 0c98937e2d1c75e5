"""Expressions resolved into values, in a scenario: the names of the load cases that hold together."""

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace
from functools import partial

from designcheck.base import limits
from designcheck.base.diagnostics import Diagnostic, listing, quoted
from designcheck.base.sentences import clauses, reason_of
from designcheck.documents.nodes import Node, Text, error_in, place_of
from designcheck.formulas.tree import Expression, FormulaError, named, number
from designcheck.links.members import Member, find_member, members_of
from designcheck.links.model import NO_CHOICES, Choices, Origin, Parameter, Part, Value, behind
from designcheck.links.names import Files, spelt
from designcheck.links.senses import infer_sense, kind_of, lacks_pi, misfit, noun_of, sense_of
from designcheck.links.syntax import Parsed, operand_name, parse_expression
from designcheck.quantities.kinds import KINDS, Kind
from designcheck.quantities.printing import Phrase
from designcheck.quantities.reader import Measure
from designcheck.registry.binding import Shape, binder_for
from designcheck.registry.model import Field
from designcheck.specs.completeness import may_have
from designcheck.specs.model import Component, Inputs, LoadCase
from designcheck.specs.values import Faults, is_expression

Scenario = tuple[str, ...]

_ALONE = named(operand_name(0))
_PER_TURN = (
    "{field}: a rotational speed counts turns, and no pi enters here. That suits a lead or a pitch;"
    " for a radius, write 2 * pi * r * n."
)


class Undecided(Exception):
    """A component that the scenario leaves without a load case, or without the one that has the value."""

    def __init__(self, component: Component) -> None:
        self.component = component


@dataclass
class Broken(Exception):
    chain: tuple[str, ...]  # down to where the fault lies
    why: str = ""  # for a fault of the chain itself, rather than of its last value
    fault: Diagnostic | None = None  # of its last value, unless that is reported anyway
    is_too_long: bool = False

    def sentence(self) -> str:
        shown = self.chain if len(self.chain) <= 12 else (*self.chain[:6], "…", *self.chain[-5:])
        if self.why and not self.is_too_long:
            return self.why
        why = self.why or Phrase("it rests on {name}, which has an error", name=self.chain[-1])
        return Phrase("{why}: {chain}", why=why, chain=" → ".join(shown))


class Graph:
    def __init__(self, files: Files) -> None:
        self.files = files
        self.doubts: dict[int, Faults] = {}  # by the id of an expression's node
        self._values: dict[Hashable, Value | Broken] = {}
        self._parts: dict[tuple[Inputs, Scenario], Part] = {}
        self._parsed: dict[int, tuple[Parsed, Node]] = {}
        self._shapes: dict[Inputs, Shape] = {}
        self._open: dict[Hashable, str] = {}

    def _memoised(self, key: Hashable, name: str, make: Callable[[], Value]) -> Value:
        if key in self._open:
            names = list(self._open.values())[list(self._open).index(key) :]
            raise Broken((), Phrase("the links run in a circle: {chain}", chain=" → ".join([*names[:12], name])))
        if key not in self._values:
            self._open[key] = name
            try:
                if len(self._open) > limits.CHAIN or (value := make()).depth >= limits.CHAIN:
                    why = Phrase("it lies on a chain that is too long; the limit is {most} values", most=limits.CHAIN)
                    raise Broken((), why, is_too_long=True)
                self._values[key] = value
            except Broken as broken:
                self._values[key] = replace(broken, chain=(name, *broken.chain))
            finally:
                del self._open[key]
        found = self._values[key]
        if isinstance(found, Broken):
            raise found.with_traceback(None)
        return found

    def case_of(self, component: Component, scenario: Scenario) -> tuple[LoadCase, Choices]:
        cases = component.cases
        if not cases:
            raise Broken((component.id,))
        if not cases[0].name:
            return cases[0], NO_CHOICES
        by_name = {case.name: case for case in named_cases(component)}
        case = next((by_name[name] for name in scenario if name in by_name), component.base)
        if case is None:
            raise Undecided(component)
        return case, frozenset({(component, case.name)})

    def parameter(self, parameter: Parameter, scenario: Scenario) -> Value:
        if measure := parameter.measure:
            if not isinstance(leaf := self._values.get(parameter), Value):
                leaf = _leaf(parameter.name, Origin(parameter), measure.value, measure.kind, measure, parameter.series)
                self._values[parameter], leaf.node = leaf, parameter.node
            return leaf
        return self._memoised((parameter, scenario), parameter.name, partial(self._computed, parameter, scenario))

    def _computed(self, parameter: Parameter, scenario: Scenario) -> Value:
        if not (isinstance(parameter.node, Text) and is_expression(parameter.node)):
            raise Broken(())
        value = self._expression(parameter.node, parameter.name, f"parameters.{parameter.name}", scenario)
        value.origin = Origin(parameter)
        value.kind = value.operands[0].kind if value.tree == _ALONE else kind_of(value.sense)
        parameter.kind = parameter.kind or value.kind
        return value

    def link(self, component: Component, case: LoadCase, path: str, scenario: Scenario) -> Value:
        """`path` is one of the case's expressions."""
        name = f"{spelt(component)}.{case.inputs.name_of(path)}"
        make = partial(self._link, component, case.inputs, path, name, scenario)
        return self._memoised((case.inputs, path, scenario), name, make)

    def _link(self, component: Component, inputs: Inputs, path: str, name: str, scenario: Scenario) -> Value:
        node, label, binder = inputs.expressions[path], inputs.name_of(path), binder_for(self.shape(component, inputs))
        value = self._expression(node, name, label, scenario)
        field = None if path.startswith("limits.") else binder.locate(path)[0]
        other = field.alternative if isinstance(field, Field) else None
        kind, dimension = binder.kind_of(path), value.sense.dimension
        if other and other.kind and field and dimension == other.kind.dimension:
            kind, path = other.kind, self._moved(inputs, path, path.removesuffix(field.name) + other.name)
        assert value.tree
        if dimension not in (None, kind.dimension):
            wanted = listing(Phrase(each.noun) for each in (kind, other and other.kind) if each)
            values = {"wanted": wanted, "typed": quoted(node), "found": noun_of(value.sense)}
            why: str = clauses(
                Phrase("expected {wanted}, but {typed} gives {found}", values), *_as_defined(value.operands)
            )
            if (dimension, kind.name) == (KINDS["mass"].dimension, "force"):
                why = clauses(why, Phrase("write kgf or lbf, or multiply by 9.81 m/s**2"))
        else:
            why = misfit(value.tree, value.sense, kind)
        if why:
            raise Broken((), fault=error_in(node, label, why))
        if lacks_pi(value.sense, kind):
            doubt = Diagnostic("warning", place_of(node), Phrase(_PER_TURN, {"field": label}), "per_turn")
            self.doubts.setdefault(id(node), []).append(doubt)
        source = value.operands[0].origin if value.tree == _ALONE else None
        if source and isinstance(source.holder, Parameter) and kind.name != "ratio":
            source.holder.kind = kind
        if path in inputs.halved:
            value.tree = Expression("div", (value.tree, number(2)))
        value.origin, value.owner, value.path = Origin(inputs, path), component, path
        value.kind, value.sense = kind, sense_of(kind)
        return value

    def _moved(self, inputs: Inputs, path: str, other: str) -> str:
        """To the field that takes a value of its kind."""
        if path in inputs.values:
            inputs.values[other], inputs.nodes[other] = inputs.values.pop(path), inputs.nodes.pop(path)
            del self._shapes[inputs]
        return other

    def shape(self, component: Component, inputs: Inputs) -> Shape:
        if inputs not in self._shapes:
            assert component.pack
            self._shapes[inputs] = inputs.shape(component.pack)
        return self._shapes[inputs]

    def _expression(self, node: Text, name: str, label: str, scenario: Scenario) -> Value:
        operands: list[Value] = []
        try:
            if (file := self.files.named(node.mark.name)) is None:
                raise FormulaError(Phrase("an expression can stand in a spec, but not in a policy or a catalogue"))
            if id(node) not in self._parsed:
                doubts: Faults = []
                read = partial(file.read_within, node, path=label, faults=doubts)
                self._parsed[id(node)] = parse_expression(node, file, read), node
                self.doubts[id(node)] = doubts
            tree, written = self._parsed[id(node)][0]
            for each in written:
                if isinstance(each, Measure):
                    operands.append(Value("", sense_of(each.kind), each.kind, each.value))
                elif "." in each:
                    owner, _, member = each.partition(".")
                    operands.append(self.member(file.component(owner), member, scenario))
                else:
                    (parameter := file.parameter(each)).is_used = True
                    operands.append(self.parameter(parameter, scenario))
            sense = infer_sense(tree, tuple(each.sense for each in operands))
        except FormulaError as error:
            more = _as_defined(operands) if "mismatch" in str(error) else ()
            raise Broken((), fault=error_in(node, label, clauses(reason_of(error), *more))) from None
        return _resting(Value(name, sense, None, node=node, tree=tree, operands=tuple(operands)), operands)

    def member(self, component: Component, name: str, scenario: Scenario) -> Value:
        case, choices = self.case_of(component, scenario)
        inputs, shape = case.inputs, self.shape(component, case.inputs)
        may_ask_others = bool(case.name) and not isinstance(case.node, Text)  # it is only the base
        if may_ask_others and name not in members_of(shape):
            others = (self.shape(component, each.inputs) for each in component.cases)
            if any(name in members_of(each) for each in others):
                raise Undecided(component)
        member = find_member(shape, component.id, name)
        if member.field and (other := member.field.alternative) and member.path not in inputs.expressions:
            path = member.path.removesuffix(member.field.name) + other.name
            member = Member(path, other.kind, 1, other) if other.kind and path in inputs.values else member
        if may_ask_others and not may_have(shape, member.path):
            raise Undecided(component)
        whole = f"{spelt(component)}.{name}"
        if member.path in inputs.expressions:
            value = self.link(component, case, member.path, scenario)
        elif member.path in inputs.values:
            value = self._input(component, inputs, member)
        else:
            make = partial(self._result, component, case, member, whole, scenario)
            value = self._memoised((inputs, member.path, scenario), whole, make)
        if member.scale == 1 and not choices and value.name == whole:
            return value
        tree = _ALONE if member.scale == 1 else Expression("mul", (number(member.scale), _ALONE))
        named_so = Value(whole, value.sense, value.kind, owner=component, tree=tree, operands=(value,), choices=choices)
        return _resting(named_so, [value])

    def _input(self, component: Component, inputs: Inputs, member: Member) -> Value:
        origin, path = Origin(inputs, member.path), member.path
        if not isinstance(leaf := self._values.get(origin), Value):
            name, series = f"{spelt(component)}.{inputs.name_of(path)}", inputs.series.get(path)
            leaf = _leaf(name, origin, inputs.values[path], member.kind, inputs.tolerances.get(path), series)
            leaf.owner, leaf.path, leaf.node = component, path, inputs.nodes.get(path)
            self._values[origin] = leaf
        return leaf

    def _result(self, component: Component, case: LoadCase, member: Member, name: str, scenario: Scenario) -> Value:
        inputs = case.inputs
        if (inputs, scenario) not in self._parts:
            paths = (path for path in inputs.expressions if not path.startswith("limits."))
            links = [self.link(component, case, path, scenario) for path in paths]
            self._parts[inputs, scenario] = Part(component, case, {each.path: each for each in links})
        part = self._parts[inputs, scenario]
        value = Value(name, sense_of(member.kind), member.kind, owner=component, part=part, path=member.path)
        _resting(value, part.links.values()).is_computed = True
        value.varies |= any(not path.startswith("limits.") for path in (*inputs.tolerances, *inputs.series))
        return value


def named_cases(component: Component) -> list[LoadCase]:
    """Those that the spec lists, and not the base that is checked beside them."""
    return [case for case in component.cases if isinstance(case.node, Text)]


def _leaf(name: str, origin: Origin, nominal: float, kind: Kind, measure: Measure | None, series: object) -> Value:
    tolerance = measure if measure and measure.tolerance else None
    varies = bool(tolerance) or series is not None
    return Value(name, sense_of(kind), kind, nominal, origin, tolerance=tolerance, series=series, varies=varies)


def _resting(value: Value, others: Iterable[Value]) -> Value:
    value.nominal, value.depth = math.nan, 1
    for each in others:
        value.depth = max(value.depth, each.depth + 1)
        value.varies |= each.varies
        value.is_computed |= each.is_computed
        if each.choices:
            value.choices |= each.choices
    return value


def _as_defined(operands: Iterable[Value]) -> Iterable[str]:
    """What its names measure, and where that comes from."""
    told: dict[str, str] = {}
    for each in behind(operands):
        if each.name and len(told) < 6 and (each in operands or not each.owner):
            text = Phrase("{name} is {noun}", name=each.name, noun=noun_of(each.sense))
            if isinstance(each.node, Text):
                text = Phrase(
                    "{text}, from {typed} at {place}", text=text, typed=quoted(each.node), place=place_of(each.node)
                )
            told.setdefault(each.name, text)
    return told.values()
