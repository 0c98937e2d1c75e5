"""What a name on the command line stands for: a parameter, a field, or COMPONENT.FIELD."""

import math
from collections.abc import Iterator, Sequence

from designcheck.base.diagnostics import UsageError, listing, quoted, suggestion
from designcheck.checks.model import Assessment, Run
from designcheck.checks.reach import reached_by
from designcheck.documents.nodes import place_of
from designcheck.formulas.tree import walk
from designcheck.links.model import Origin, Parameter, Value, links_of
from designcheck.quantities.kinds import KINDS
from designcheck.studies.axes import Axis, field_axis, field_names, find_component, plain_path, targets_of


def find_axes(
    run: Run, names: Sequence[str], component: str | None, case: str | None
) -> tuple[list[Axis], Assessment | None]:
    """With the component that is named, or whose field is the first."""
    named = None if component is None else find_component(run, component)
    found = [_axis(run, name.strip(), named, case) for name in names]
    if case is not None and all(axis.is_parameter for axis, _ in found):
        raise UsageError("a parameter has one value in all load cases: leave out --case")
    return [axis for axis, _ in found], named or next((owner for _, owner in found if owner), None)


def _axis(run: Run, name: str, named: Assessment | None, case: str | None) -> tuple[Axis, Assessment | None]:
    """A field of the component that is named comes first, and otherwise a parameter."""
    home = named or (run.assessments[0] if len(run.assessments) == 1 else None)
    is_field = home is not None and plain_path(name) in field_names(home)
    parameter = None if named and is_field else find_parameter(run, name, named)
    if parameter and (parameter.is_used or not is_field):
        return parameter_axis(run, parameter), None
    if not is_field and (qualified := split_component(run, name)):
        owner = find_component(run, qualified[0])
        axis = field_axis(run, owner, qualified[1], case)
        return axis._replace(name=name.removesuffix(qualified[1]) + axis.name), owner
    if not is_field and run.machine and run.machine.parameters:
        known = [*(each.name for each in run.machine.parameters), *(field_names(home) if home else ())]
        what = "number of this component" if home else "COMPONENT.FIELD"
        raise UsageError(f"{quoted(name)} is no parameter and no {what}; {suggestion(name, known)}")
    home = home or find_component(run, None)
    return field_axis(run, find_component(run, home.component.id), name, case), home


def split_component(run: Run, name: str) -> tuple[str, str] | None:
    """The id with which it starts, as written or as an expression spells it, and the rest."""
    ids = [each.component.id for each in run.assessments]
    spellings = [*zip(ids, ids, strict=True), *((each, each.replace("-", "_")) for each in ids)]
    fitting = [(each, name[len(spelt) + 1 :]) for each, spelt in spellings if name.startswith(f"{spelt}.")]
    return min(fitting, key=lambda pair: len(pair[1]), default=None)


def find_parameter(run: Run, name: str, named: Assessment | None = None) -> Parameter | None:
    parameters = run.machine.parameters if run.machine else {}
    found = [each for each in parameters if name in (each.name, f"parameters.{each.name}")]
    if len(found) > 1 and named:
        found = [each for each in found if named in reached_by(run, [Origin(each)])] or found
    if len(found) > 1:
        places = listing([str(place_of(each.key)) for each in found[:4]], "and")
        raise UsageError(f"{quoted(name)} is defined at {places}: name a component that uses it, with --component")
    return found[0] if found else None


def parameter_axis(run: Run, parameter: Parameter) -> Axis:
    assert run.machine
    origin, kind, values = Origin(parameter), parameter.kind, run.machine.parameters[parameter]
    if kind is None or not values:
        raise UsageError(f"{parameter.name} is of no kind of quantity that can be typed: vary what it is computed from")
    present, landmarks = values[0].nominal, set[float]()
    for assessment in reached_by(run, [origin]):
        assert assessment.component.pack
        for case in assessment.component.cases:
            for path, link in links_of(case.inputs).items():
                if link.is_whole and kind.name == "ratio" and present % 1 == 0 and origin in _unrounded(link):
                    kind = KINDS["count"]
                if link.tree and link.tree.op == "name" and link.operands[0].origin == origin:
                    fields = (x for x in targets_of(assessment.component.pack, case.inputs).values() if x.path == path)
                    landmarks.update(y.value for x in fields for y in x.bounds if y.relation != "above")
    return Axis(
        parameter.name,
        kind,
        tuple(sorted(landmarks)),
        True,
        present if math.isfinite(present) else None,
        ((origin, 1),),
        place_of(parameter.node),
        "" if parameter.measure else str(parameter.node),
    )


def _unrounded(value: Value) -> Iterator[Origin | None]:
    """What enters it by arithmetic alone."""
    pending = [value]
    for each in pending:
        yield each.origin
        if each.tree and not any(node.name in ("floor", "ceil") or node.op == "if" for node in walk(each.tree)):
            pending += [operand for operand in each.operands if operand not in pending]
