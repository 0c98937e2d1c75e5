"""All that the page shows of a draft."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from designcheck.checks.model import Assessment
from designcheck.documents.nodes import Map, Node, descendants
from designcheck.links.names import spelt
from designcheck.quantities.printing import Style
from designcheck.specs.discovery import is_checked_by_default
from designcheck.workbench import outcome
from designcheck.workbench.component_form import component_form
from designcheck.workbench.controls import given
from designcheck.workbench.drafts import Draft, files_read
from designcheck.workbench.file_form import file_forms
from designcheck.workbench.messages import placed
from designcheck.workbench.narrowing import narrowed

_MOST_NAMES = 2000


def view(draft: Draft, asked: dict[str, Any], may_narrow: bool) -> dict[str, Any]:
    """The component is the one at `line`, or that with the `id`, and else the `chosen` one."""
    chosen, line = int(asked.get("chosen", 0)), asked.get("line")
    if asked.get("id"):
        chosen = next((at for at, (_, node) in enumerate(draft.components) if given(node, "id") == asked["id"]), chosen)
    part = narrowed(draft.text, chosen, line) if draft.text and may_narrow and not draft.through else None
    if part:
        draft, own = replace(draft, text=part.text, is_narrowed=True), part.kept.index(part.chosen)
    else:
        holding = (at for at, (_, node) in enumerate(draft.components) if line and line in _lines(node))
        own = max(min(next(holding, chosen), max(len(draft.components), len(draft.assessments)) - 1), 0)
    run, style, is_table = draft.run, draft.style(asked), draft.text is None
    assessment = next(iter(draft.assessments[own:]), None)
    node = next((node for _, node in draft.components[own:]), None)
    if is_table and assessment:
        node = assessment.component.node
    forms = [] if node is None else [component_form(node, assessment, run, _own_materials(draft), style)]
    forms += file_forms(draft.roots, run, style)
    told = {
        "chosen": part.chosen if part else own,
        "messages": placed(forms, run, assessment, style) + list(_remarks(draft, assessment, style)),
        "forms": [each.as_json() for each in forms],
        "outcome": assessment and outcome.outcome(assessment, run, style),
        "lines": None if node is None or is_table else [_lines(node)[0], _lines(node)[-1]],
        "read": files_read(run),
    }
    if part:
        return told
    return told | {
        "verdict": run.verdict,
        "stops_ci": run.exit_status() != 0,
        "scope": _scope(draft),
        "components": [outcome.summary(each, style) for each in draft.assessments],
        "elsewhere": [
            outcome.summary(each, style) | {"file": each.component.place.file}
            for each in run.assessments
            if each.component.place.file != draft.name and each.verdict != "pass"
        ],
        "names": _names(draft)[:_MOST_NAMES],
        "load_paths": outcome.load_paths(run, style),
    }


def _scope(draft: Draft) -> str:
    """What the run holds besides the chosen component."""
    if draft.through and len(draft.run.assessments) > len(draft.assessments):
        return "assembly"
    return "file" if len(draft.run.assessments) > 1 else "part"


def _remarks(draft: Draft, assessment: Assessment | None, style: Style) -> Iterator[dict[str, Any]]:
    if not (draft.through or is_checked_by_default(draft.path, draft.run.workspace.policy)):
        yield {"level": "info", "text": style.say("CI does not check this file: the house policy leaves it out.")}
    if assessment and assessment.warns and assessment.component.policy.fails_on_warnings():
        yield {"level": "warn", "text": style.say("Under the house policy, a warning stops CI.")}


def _names(draft: Draft) -> list[str]:
    """That a formula may use."""
    parameters = [str(name) for each in draft.run.workspace.declarations for name in each.parameters]
    components = [each.component for each in draft.run.assessments[:_MOST_NAMES]]
    results = [f"{spelt(each)}.{name}" for each in components if each.pack for name in each.pack.results]
    return parameters + results


def _lines(node: Node) -> range:
    return range(node.mark.line + 1, max(each.mark.line for each in descendants(node)) + 2)


def _own_materials(draft: Draft) -> list[str]:
    houses, declared = draft.run.workspace.houses, draft.run.workspace.declarations
    shelves = [*(given(root, "materials") for root in draft.roots), *(house.sections.materials for house in houses)]
    for path in {path for each in declared for path in each.includes} if draft.text else ():
        roots = (root for house in houses for root in house.section_reader.roots_of(path))
        shelves += [given(root, "materials") for root in roots]
    return [str(name) for shelf in shelves if isinstance(shelf, Map | dict) for name in shelf]
