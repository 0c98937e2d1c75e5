"""A workspace in which each component has a load case for every scenario that reaches it."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from designcheck.base import limits
from designcheck.base.diagnostics import Diagnostic, quoted
from designcheck.base.sentences import clauses
from designcheck.documents.nodes import Node, error_at, error_in, place_of
from designcheck.links.graph import Broken, Graph, Scenario, Undecided, named_cases
from designcheck.links.model import (
    NO_CHOICES,
    Choices,
    LinkedInputs,
    Machine,
    Parameter,
    Value,
    as_written,
    behind,
    links_of,
    named_by,
)
from designcheck.links.names import Files
from designcheck.quantities.printing import Phrase
from designcheck.specs.components import BASE_CASE
from designcheck.specs.model import Component, LoadCase
from designcheck.specs.values import Faults, has_error
from designcheck.specs.workspace import Workspace

_Found = TypeVar("_Found")


class _TooMany(Exception):
    pass


def link(workspace: Workspace) -> tuple[Workspace, Machine]:
    """The workspace that is given stays as it was read, so that it can be linked again with other components."""
    faults: Faults = []
    files = Files(workspace, faults)
    graph, machine = Graph(files), Machine()
    linked = {each: _component(each, graph) for each in workspace.components}
    for component in linked.values():
        values = [value for case in component.cases for value in links_of(case.inputs).values()]
        named = dict.fromkeys(linked[each.owner] for each in named_by(values) if each.owner) if values else ()
        component.rests_on = tuple(each for each in named if each is not component)
    parameters = [each for file in files for each in file.parameters.values()]
    for parameter in parameters:
        machine.parameters[parameter] = _parameter(parameter, graph, faults)
    if not has_error(faults) and all(each.cases for each in linked.values()):
        faults += _unused(files)
    machine.files = {file.path: {each.path for each in (*file.includes, *file.relies_on)} for file in files}
    _share_doubts(faults, list(linked.values()))
    diagnostics = [*workspace.diagnostics, *dict.fromkeys(faults)]
    return replace(workspace, components=list(linked.values()), diagnostics=diagnostics, as_read=workspace), machine


def _scenarios(build: Callable[[Scenario], tuple[Choices, _Found]]) -> list[tuple[Scenario, _Found]]:
    """Cases of one name go together. A component without that name takes its base, or else each of its cases."""
    pending: list[Scenario] = [()]
    found: dict[Choices, tuple[Scenario, _Found]] = {}
    for scenario in pending:
        try:
            choices, built = build(scenario)
        except Undecided as undecided:
            more = [(*scenario, case.name) for case in named_cases(undecided.component)]
        else:
            if choices not in found or not found[choices][0]:
                found[choices] = scenario, built
            met = sorted({component for component, _ in choices}, key=lambda each: each.place)
            more = [(case.name,) for component in met for case in named_cases(component)]
        pending += [each for each in dict.fromkeys(more) if each not in pending]
        if len(found) > limits.LOAD_CASES + 1 or len(pending) > 10 * limits.LOAD_CASES:
            raise _TooMany
    return list(found.values())


def _component(component: Component, graph: Graph) -> Component:
    faults = list(component.diagnostics)
    if not any(case.inputs.expressions for case in component.cases):
        return replace(component, diagnostics=faults)
    try:
        found = _scenarios(partial(_case, component, graph, faults))
    except _TooMany:
        message = Phrase(
            "the load cases that reach this component make too many: the limit is {most}", most=limits.LOAD_CASES
        )
        faults.append(error_at(component.node, message))
    if has_error(faults):
        return replace(component, cases=[], base=None, diagnostics=list(dict.fromkeys(faults)))
    cases = [case._replace(name=" + ".join(scenario)) for scenario, case in found]
    names, base = {case.name for case in cases}, BASE_CASE
    while base in names:
        base += "'"
    cases = [case if case.name or len(cases) == 1 else case._replace(name=base) for case in cases]
    if component.base and not component.base.is_common:
        faults += _unreached_base(component, component.base, cases)
    faults += _lookalikes(component, [name for scenario, _ in found for name in scenario])
    return replace(component, cases=cases, base=None, diagnostics=list(dict.fromkeys(faults)))


def _case(component: Component, graph: Graph, faults: Faults, scenario: Scenario) -> tuple[Choices, LoadCase]:
    case, choices = graph.case_of(component, scenario)
    links, told = {}, set()
    for path, node in case.inputs.expressions.items():
        try:
            value = graph.link(component, case, path, scenario)
            links[value.path], choices = value, choices | value.choices
            faults += graph.doubts.get(id(node), ())
        except Broken as broken:
            if (cause := broken.why or broken.chain[-1]) not in told:  # once, however many fields it reaches
                faults.append(_fault(broken, node, case.inputs.name_of(path)))
            told.add(cause)
    return choices, case._replace(inputs=LinkedInputs(case.inputs, links))


def _fault(broken: Broken, node: Node, label: str) -> Diagnostic:
    is_its_own = broken.fault and len(broken.chain) == 1
    return broken.fault if broken.fault and is_its_own else error_in(node, label, broken.sentence())


def _parameter(parameter: Parameter, graph: Graph, faults: Faults) -> list[Value]:
    def build(scenario: Scenario) -> tuple[Choices, Value | None]:
        try:
            value = graph.parameter(parameter, scenario)
        except Broken as broken:
            is_new = broken.why and not any(broken.why in each.message for each in faults)
            if is_new or (broken.fault and len(broken.chain) == 1):  # any other is told where it lies
                faults.append(_fault(broken, parameter.node, f"parameters.{parameter.name}"))
            return NO_CHOICES, None
        return value.choices, value

    try:
        found = _scenarios(build)
    except _TooMany:
        return []  # whatever uses it says so
    faults += graph.doubts.get(id(parameter.node), ())
    return [value for _, value in found if value]


def _unused(files: Files) -> Iterator[Diagnostic]:
    """A file of parameters may hold spare ones, but not one that seems to set what another definition decides."""
    for file in files:
        for name, parameter in file.parameters.items():
            if parameter.is_used:
                continue
            in_sight = file.near if file.components else (*file.near, *file.far)
            twins = (each.parameters[name] for each in in_sight if name in each.parameters)
            if used := next((each for each in twins if each.is_used), None):
                values = {"name": quoted(name), "place": place_of(used.key)}
                message = Phrase("{name} has no effect: the one at {place} holds, and is not overridden", values)
                yield error_in(parameter.key, "parameters", clauses(message, Phrase("keep one of them, or rename one")))
            elif file.components:
                text = Phrase("The parameter {name} is used nowhere, so it has no effect.", {"name": name})
                yield Diagnostic("info", place_of(parameter.key), text, "unused_input")


def _share_doubts(faults: Faults, components: Sequence[Component]) -> None:
    """A doubt about a parameter is that of each component that it reaches."""
    doubts = [each for each in faults if each.severity == "warning"]
    for component in components if doubts else ():
        values = behind(value for case in component.cases for value in links_of(case.inputs).values())
        places = {place_of(each.node) for each in values if each.node is not None}
        component.diagnostics += [each for each in doubts if each.place in places]


def _unreached_base(component: Component, base: LoadCase, cases: Sequence[LoadCase]) -> Iterator[Diagnostic]:
    if not any(as_written(case.inputs) is base.inputs for case in cases):
        text = "Its own values are never checked: each load case that reaches it overrides some of them."
        yield Diagnostic("warning", component.place, Phrase(text), "unused_input")


def _lookalikes(component: Component, names: Sequence[str]) -> Iterator[Diagnostic]:
    first: dict[str, str] = {}
    for name in dict.fromkeys(names):
        if (other := first.setdefault(re.sub(r"[\s_-]", "", name).casefold(), name)) != name:
            text = "The load cases {one} and {other} are not checked together, because their names differ."
            values = {"one": quoted(other), "other": quoted(name)}
            yield Diagnostic("warning", component.place, Phrase(text, values), "case_names")
