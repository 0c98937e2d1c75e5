"""The nominal value of every link, a depth at a time, so that components of one shape are computed together."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from designcheck.base.diagnostics import Diagnostic, quoted
from designcheck.base.sentences import joined
from designcheck.checks.feeds import Feed, fed, formula_value, part_values
from designcheck.documents.nodes import error_in
from designcheck.links.linking import link
from designcheck.links.model import LinkedInputs, Machine, Part, Value, behind, links_of
from designcheck.quantities.printing import Phrase
from designcheck.registry.binding import Shape
from designcheck.specs.model import Component, Inputs, LoadCase
from designcheck.specs.workspace import Workspace

RESTS_ON = "rests_on"  # the code of a diagnostic


def settled(workspace: Workspace) -> tuple[Workspace, Machine]:
    workspace, machine = link(workspace)
    links = (each for part in workspace.components for case in part.cases for each in links_of(case.inputs).values())
    settle([*links, *(value for values in machine.parameters.values() for value in values)])
    for component in workspace.components:
        _fill(component)
    return workspace, machine


def feed_cases(components: Iterable[Component]) -> dict[Inputs, Feed]:
    """Gives each load case the tolerances that reach it."""
    feeds: dict[Inputs, Feed] = {}
    for component in components:
        for number, case in enumerate(component.cases):
            if isinstance(case.inputs, LinkedInputs) and any(each.varies for each in case.inputs.links.values()):
                inputs, feed = fed(case.inputs)
                component.cases[number], feeds[inputs] = case._replace(inputs=inputs), feed
    return feeds


def settle(wanted: Iterable[Value]) -> None:
    by_depth: defaultdict[int, list[Value]] = defaultdict(list)
    for value in behind(wanted):
        by_depth[value.depth].append(value)
    for depth in sorted(by_depth):
        alike: defaultdict[Shape, dict[Part, list[Value]]] = defaultdict(dict)
        for value in by_depth[depth]:
            if value.tree:
                operands = [np.float64(each.nominal) for each in value.operands]
                value.nominal = float(formula_value(value.tree, operands, value.is_whole)) + 0.0
            elif part := value.part:
                assert part.component.pack
                alike[part.case.inputs.shape(part.component.pack)].setdefault(part, []).append(value)
        for shape, parts in alike.items():
            _compute(shape, parts)


def _compute(shape: Shape, parts: dict[Part, list[Value]]) -> None:
    rows = [(part.case.inputs.values | {path: each.nominal for path, each in part.links.items()}) for part in parts]
    columns = dict(zip(shape.numbers, np.array([list(row.values()) for row in rows], float).T.copy(), strict=True))
    paths = list({value.path: None for values in parts.values() for value in values})
    values, needs = part_values(shape, columns, len(rows), paths, explain=True)
    listed = {path: np.broadcast_to(column, len(rows)).tolist() for path, column in values.items()}
    for row, wanted in enumerate(parts.values()):
        for value in wanted:
            value.nominal = listed[value.path][row]
            if (lacking := needs.get((value.path, None), needs.get((value.path, row)))) is not None:
                value.why_none = _why_none(value.path, lacking)


def _why_none(path: str, lacking: tuple[str, ...]) -> str:
    if not lacking:
        return Phrase("it does not apply to that component's inputs")
    # Another component's names, for which this one's labels would be wrong.
    return Phrase("it is not given") if lacking == (path,) else Phrase("it needs {what}", what=joined(" and ", lacking))


def _fill(component: Component) -> None:
    faults: list[Diagnostic] = []
    for case in component.cases:
        if isinstance(inputs := case.inputs, LinkedInputs):
            inputs.values.update((path, link.nominal) for path, link in inputs.links.items())
            if not all(math.isfinite(link.nominal) for link in inputs.links.values()):
                faults += _without_values(case, inputs)
    if faults:
        component.diagnostics += dict.fromkeys(faults)
        component.cases = []


def _without_values(case: LoadCase, inputs: LinkedInputs) -> Iterator[Diagnostic]:
    for path, value in inputs.links.items():
        if math.isfinite(value.nominal) or any(each.has_series for each in behind([value])):
            continue  # an array only has a stand-in for its nominal value
        chain = [value]
        while lacking := next((each for each in chain[-1].inputs if not math.isfinite(each.nominal)), None):
            chain.append(lacking)
        last, names = chain[-1], " → ".join(dict.fromkeys(each.name for each in chain))
        if last.why_none:
            why = Phrase("{name} has no value: {why}", name=last.name, why=last.why_none)
        elif last.part:
            why = Phrase("it rests on {name}, which has an error", name=last.part.component.id)
        else:
            why = Phrase("{typed} has no finite value", typed=quoted(str(last.node)))
        if case.name:
            why = Phrase("{text} (load case {name})", text=why, name=quoted(case.name))
        if len(chain) > 1:
            why = Phrase("{why}: {chain}", why=why, chain=names)
        fault = error_in(inputs.nodes[path], inputs.name_of(path), why)
        yield fault._replace(code=RESTS_ON) if last.part and not last.why_none else fault
