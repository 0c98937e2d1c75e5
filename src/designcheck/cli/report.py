"""designcheck report, designcheck verify"""

import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from designcheck.base.diagnostics import UsageError, printable
from designcheck.base.memory import collect_rarely
from designcheck.cli import options

_MOST_JOBS = 4  # by default: each takes about 250 MB


class Language(StrEnum):
    en = "en"
    fr = "fr"


class Detail(StrEnum):
    full = "full"
    brief = "brief"


class Paper(StrEnum):
    a4 = "a4"
    letter = "letter"


def report(
    output: Annotated[
        str,
        typer.Option(
            "--output", "-o", metavar="OUT", help="NOTE.pdf, .docx or .html, or FOLDER/ for a PDF a component."
        ),
    ],
    paths: options.PathsArgument = None,
    lang: Annotated[Language, typer.Option(help="The note's language.")] = Language.en,
    units: Annotated[options.Units, typer.Option(help="The note's units.")] = options.Units.si,
    paper: Annotated[
        Paper | None, typer.Option(case_sensitive=False, help="Default: the project's, else A4; Letter with US units.")
    ] = None,
    detail: Annotated[
        Detail, typer.Option(help="brief gives a page a component, without the calculation.")
    ] = Detail.full,
    since: Annotated[
        str | None, typer.Option(metavar="OLD", help="Mark what changed since a spec, a git revision or a PDF note.")
    ] = None,
    jobs: Annotated[
        int | None, typer.Option(min=1, help="Processes for a folder or a long PDF. Default: one a core, up to 4.")
    ] = None,
    template: Annotated[
        Path | None,
        typer.Option(metavar="PATH", help="A folder that overrides the house style, or a .docx to start from."),
    ] = None,
    fail_on: options.FailOnOption = options.FailOn.fail,
    rules: options.RulesOption = None,
    policy: options.PolicyOption = None,
    decimal: options.DecimalOption = None,
) -> None:
    """Write a calculation note, for a failing design too. The exit status is that of check."""
    jobs = jobs or min(os.cpu_count() or 1, _MOST_JOBS)
    collect_rarely(makes_no_cycles=output.lower().endswith(".html"))
    if jobs > 1 and output.lower().endswith(".pdf"):
        from designcheck.notes.pdf import standby

        standby.start()
    from designcheck import check, write_note
    from designcheck.api.deferred import source_of
    from designcheck.notes.writing import destination_of
    from designcheck.outputs.terminal import render_text

    target, is_folder = destination_of(output)
    checked = check(paths or None, fail_on=fail_on.value, **options.house(rules, policy, decimal))
    run = source_of(checked)
    options.emit(render_text(run, options.wants_colour(None)))
    if checked.verdict == "error":
        raise UsageError("no note was written, because the input has errors")
    with options.progress("Writing", len(run.assessments)) as advance:
        write_note(
            checked,
            output,
            lang=lang.value,
            units=units.value,
            paper=paper.value if paper else None,
            template=template,
            detail=detail.value,
            since=since,
            jobs=jobs,
            on_progress=advance,
            on_warning=lambda text: options.say(printable(text)),
        )
    options.say(printable(f"wrote {len(run.assessments)} note(s) in {target}" if is_folder else f"wrote {target}"))
    raise typer.Exit(checked.exit_status)


def verify(
    note: Annotated[Path, typer.Argument(metavar="NOTE.pdf", help="A note written by report.")],
    paths: Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", help="Specs that it should match.")] = None,
    rules: options.RulesOption = None,
    policy: options.PolicyOption = None,
) -> None:
    """Recompute a note. Exit status 1 if it no longer matches its attached inputs, or the given specs."""
    import designcheck

    found = designcheck.verify(note, paths, **options.house(rules, policy))
    against = "its attached inputs" + " and the given specs" * bool(paths)
    closing = f"matches {against}; its verdict is {found.verdict}" if found else f"does not match {against}"
    options.emit("\n".join(map(printable, [*found.mismatches, *found.remarks, f"{note} {closing}."])) + "\n")
    raise typer.Exit(int(not found))
