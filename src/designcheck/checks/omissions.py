"""The account of what a component's check left out: rules that did not run, and inputs and waivers that did nothing."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from designcheck.base.diagnostics import Diagnostic, Severity
from designcheck.checks.absences import why_absent
from designcheck.checks.branches import Branch
from designcheck.checks.model import Assessment, CaseResult, Check
from designcheck.documents.nodes import Node, error_at, place_of
from designcheck.formulas.tree import walk
from designcheck.quantities.printing import Phrase
from designcheck.registry.model import Field
from designcheck.specs.model import LoadCase

Branches = Sequence[Sequence[Branch]]  # those that the rows of each load case took


def unchecked_rules(cases: Sequence[CaseResult], envelope: Mapping[str, Check]) -> dict[str, tuple[str, ...]]:
    """Those that ran in no case. One that fails whatever it lacks is a failure, and is not listed as well."""
    for result in cases:
        if failing := [check.rule for check in result.checks if check.assumed and check.status == "fail"]:
            result.unchecked = {rule: needs for rule, needs in result.unchecked.items() if rule not in failing}
    ran: Collection[str] = envelope
    if any(check.assumed for check in envelope.values()):
        ran = {check.rule for result in cases for check in result.checks if not check.assumed}
    return {rule: needs for result in cases for rule, needs in result.unchecked.items() if rule not in ran}


def omissions(assessment: Assessment, branches: Branches) -> Iterator[Diagnostic]:
    component = assessment.component
    if all(check.criterion.category == "validity" for check in assessment.checks):
        text = "No strength rule and no limit applies, so nothing was checked."
        yield _at(component.node, "warning", "nothing_checked", text)
    for waiver in component.waivers:
        if not any(check.waiver is waiver for check in assessment.checks):
            text = "The waiver of {rule} is unused; remove it."
            yield _at(waiver.node, "warning", "unused_waiver", text, rule=waiver.rule)
    if component.policy.required:
        yield from _required_rules(assessment)
    if len(branches) > 1:
        taken = {stance for rows in branches for stance in rows[0].stances.items()}
        for text in sorted(text for text, holds in taken if holds and (text, False) in taken):
            yield _at(component.node, "warning", "cases_disagree", text)
    if any(branch.has_omissions for taken in branches for branch in taken):
        told: set[str] = set()
        yield from _rules_not_run(assessment, branches, told)
        yield from _idle_inputs(assessment, branches, told)
        yield from _unheld_floors(assessment, branches)


def _at(node: Node, severity: Severity, code: str, template: str, **values: object) -> Diagnostic:
    return Diagnostic(severity, place_of(node), Phrase(template, values), code)


def _identity(case: LoadCase, path: str) -> tuple[str, int]:
    """The same in every load case that has the value from the same place."""
    return path, 0 if path in case.inputs.varied else id(case.inputs.nodes.get(path))


def _required_rules(assessment: Assessment) -> Iterator[Diagnostic]:
    component, pack = assessment.component, assessment.component.pack
    assert pack
    ran = {check.rule for check in assessment.checks}
    for name, wanted in component.policy.required.items():
        rule, needs = pack.rules.get(name), assessment.unchecked.get(name)
        if needs is None and name not in ran and name.startswith("limit.") and name in pack.rule_names:
            needs = (f"limits.{name.removeprefix('limit.')}",)
        elif needs is None and name not in ran and rule and not name.startswith("validity."):
            # A rule that does not apply is no omission, unless it is an input's absence that switches it off.
            needs = tuple(node.name for node in walk(rule.when.tree) if node.op == "given") or None
        if needs is not None:
            values = {"rule": name, "place": place_of(wanted), "why": why_absent(needs)}
            message = Phrase("the house policy requires the rule {rule} ({place}), which did not run: {why}", values)
            yield error_at(component.node, message)._replace(code="required_rule")
            continue
        for result in assessment.cases:
            if result.unchecked.get(name) and not result.case.is_common:
                text = "The house policy requires {rule}, which does not run in load case {case}: it needs {needs}."
                values = {"rule": name, "case": result.case.name, "needs": ", ".join(result.unchecked[name])}
                yield _at(result.case.node, "warning", "required_rule", text, **values)


def _rules_not_run(assessment: Assessment, branches: Branches, told: set[str]) -> Iterator[Diagnostic]:
    """A rule that the spec never began to supply is only listed."""
    whole = {check.rule for each in assessment.cases for check in each.checks if check.rule not in each.unchecked}
    is_checked = assessment.governing is not None  # if not, that is warned of already

    def is_checked_elsewhere(case: LoadCase, path: str) -> bool:
        return any(
            path in taken[0].checked and _identity(result.case, path) == _identity(case, path)
            for result, taken in zip(assessment.cases, branches, strict=True)
        )

    half_supplied: dict[tuple[str, str, tuple[str, ...]], list[LoadCase]] = {}
    for result, taken in zip(assessment.cases, branches, strict=True):
        case = result.case
        for rule, why in {rule: why for branch in taken for rule, why in branch.not_run.items()}.items():
            waiting = (
                path for path in why.waiting if case.inputs.is_own(path) and not is_checked_elsewhere(case, path)
            )
            supplied = [*why.asked_by, *waiting]
            told.update(supplied)
            if rule not in result.unchecked or (case.is_common and rule in whole):
                continue
            if why.needs and supplied and (is_checked or why.asked_by):
                half_supplied.setdefault((rule, supplied[0], why.needs), []).append(case)
            elif not why.needs and (why.is_entangled or rule not in whole):
                text = "{rule} could not be checked: a value that it uses does not apply to these inputs."
                yield _at(assessment.component.node, "warning", "rule_not_run", text, rule=rule)
    first_of_path = {path: rule for rule, path, _ in reversed(half_supplied)}
    for (rule, path, needs), cases in half_supplied.items():
        if rule != first_of_path[path]:
            continue
        inputs, names = cases[0].inputs, ", ".join(case.name for case in cases)
        text = "{rule} is not checked: {given} is given, but it also needs {needs}."
        if len(cases) < len(assessment.cases):
            text = "{rule} is not checked in load case {case}: {given} is given, but it also needs {needs}."
        node = inputs.nodes[path] if path in inputs.nodes and inputs.is_own(path) else cases[0].node
        values = {"rule": rule, "given": inputs.name_of(path), "needs": ", ".join(needs), "case": names}
        yield _at(node, "warning", "half_supplied", text, **values)


def _idle_inputs(assessment: Assessment, branches: Branches, told: set[str]) -> Iterator[Diagnostic]:
    """A value is idle if it enters nothing in every load case that has it."""
    idle: dict[tuple[str, int], LoadCase] = {}
    cases = [
        (result.case, set.intersection(*(set(branch.idle) for branch in taken if not branch.assumed)))
        for result, taken in zip(assessment.cases, branches, strict=True)
    ]
    binders = {id(result.case): result.nominal.calculation.binder for result in assessment.cases}

    for case, paths in cases:
        for path in sorted(paths - told):
            if case.inputs.is_own(path) and not any(each.startswith(f"{path}.") for each in told):
                idle.setdefault(_identity(case, path), case)
    for (path, _), case in idle.items():
        if all(path in paths or _identity(other, path) != _identity(case, path) for other, paths in cases):
            field = binders[id(case)].locate(path)[0]
            severity: Severity = "info" if isinstance(field, Field) and field.is_spare else "warning"
            text = "{field} enters no formula here, so it has no effect."
            node = case.inputs.nodes.get(path, case.node)
            yield _at(node, severity, "unused_input", text, field=case.inputs.name_of(path))


def _unheld_floors(assessment: Assessment, branches: Branches) -> Iterator[Diagnostic]:
    """The house answers for its own materials."""
    text = "The house policy's floor on {field} cannot be held against an allowable stress alone; give {missing} too."
    for result, taken in zip(assessment.cases, branches, strict=True):
        inputs = result.case.inputs
        for floor, missing in taken[0].unheld:
            holder = missing.partition(".")[0]
            material = inputs.materials.get(holder)
            stated = [node for _, node in material.stated.values()] if material else []
            if not (stated and all(node.mark.name in assessment.component.policy.sources for node in stated)):
                node = inputs.nodes.get(holder, result.case.node)
                yield _at(node, "warning", "floor_not_held", text, field=floor.field, missing=missing)
