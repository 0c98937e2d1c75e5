"""All that is saved, as `check` finds it."""

from collections import Counter
from typing import Any

from designcheck.base.files import shown_path
from designcheck.checks.model import Run
from designcheck.notes.content.vocabulary import Vocabulary
from designcheck.specs.workspace import NO_COMPONENT
from designcheck.workbench import outcome
from designcheck.workbench.drafts import files_read, saved_run, style_of
from designcheck.workbench.messages import told
from designcheck.workbench.site import Site


def survey(site: Site, asked: dict[str, Any]) -> dict[str, Any]:
    run = saved_run(site)
    style, seen, rows = style_of(asked, *(house.registry for house in run.workspace.houses)), Counter[str](), []
    for assessment in run.assessments:
        file = assessment.component.place.file
        rows.append(outcome.summary(assessment, style) | {"file": file, "chosen": seen[file]})
        seen[file] += 1
    faults = [each for each in dict.fromkeys(run.workspace.diagnostics) if each.code != NO_COMPONENT]
    includers = _includers(run)
    return {
        "verdict": run.verdict,
        "components": rows,
        "messages": [told(each, Vocabulary([], style)) for each in faults],
        "skipped": [(file, style.say(reason)) for file, reason in run.workspace.skipped if file not in includers],
        "shared": [name for name in includers if name not in seen],
        "load_paths": outcome.load_paths(run, style),
        "includers": includers,
        "read": files_read(run),
    }


def _includers(run: Run) -> dict[str, list[str]]:
    """For each included file, the specs through which it is checked."""
    includes = {each.path: each.includes for each in run.workspace.declarations}
    found: dict[str, list[str]] = {}
    for spec in run.workspace.spec_files:
        reached = [spec]
        for path in reached:
            reached += [each for each in includes.get(path, ()) if each not in reached]
        for path in reached[1:]:
            found.setdefault(shown_path(path), []).append(shown_path(spec))
    for house in run.workspace.houses:
        governed = [each.place.file for each in run.workspace.components if each.policy is house.policy]
        for path in house.sections.included if governed else ():
            found.setdefault(shown_path(path), []).extend(dict.fromkeys(governed))
    return found
