"""A study of one value as it is written, in every load case and component that reads it there."""

import math

from designcheck.base.diagnostics import Place, UsageError
from designcheck.checks.model import Assessment, Run
from designcheck.documents.nodes import place_of
from designcheck.links.model import Origin, as_written
from designcheck.studies.axes import Axis, targets_of
from designcheck.studies.naming import parameter_axis
from designcheck.studies.subjects import Subject, checked_subject


def subject_at(run: Run, place: Place) -> Subject:
    return checked_subject(run, lambda run: _axes_at(run, place))


def _axes_at(run: Run, place: Place) -> tuple[list[Axis], Assessment | None]:
    parameters = run.machine.parameters if run.machine else ()
    named = [parameter_axis(run, each) for each in parameters if place_of(each.node) == place]
    axis = next(iter(named), None)
    origins: dict[Origin, float] = dict(pair for each in named for pair in each.targets)
    for component in (each.component for each in run.assessments):
        for inputs in (case.inputs for case in component.cases):
            paths = [path for path, node in inputs.nodes.items() if path in inputs.values and place_of(node) == place]
            targets = targets_of(component.pack, inputs) if paths and component.pack else {}
            for name, target in targets.items():
                if target.path in paths and (target.scale != 1) == (target.path in inputs.halved):
                    origins[Origin(as_written(inputs), target.path)] = target.scale
                    landmarks = tuple(each.value / target.scale for each in target.bounds if each.relation != "above")
                    is_signed = not any(each.relation != "max" and each.value >= 0 for each in target.bounds)
                    present = inputs.values[target.path] / target.scale
                    axis = axis or Axis(name, target.kind, landmarks, is_signed, present, (), place)
    if not axis or not math.isfinite(axis.present or 0):
        raise UsageError("no component that can be checked reads this value: mend the errors first")
    return [axis._replace(targets=tuple(origins.items()))], None
