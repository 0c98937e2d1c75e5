"""designcheck report, designcheck verify"""

import os
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from designcheck.base.atomic import write_file
from designcheck.base.diagnostics import UsageError, printable
from designcheck.cli import options

if TYPE_CHECKING:
    from designcheck.checks.model import Run
    from designcheck.notes.document import NoteOptions
    from designcheck.notes.pdf import Pdf

_CHAPTERS_IN_ONE_GO = 24
_MOST_JOBS = 4  # by default: each takes about 250 MB


class Language(StrEnum):
    en = "en"
    fr = "fr"


class Paper(StrEnum):
    a4 = "a4"
    letter = "letter"


def report(
    output: Annotated[
        str,
        typer.Option("--output", "-o", metavar="OUT", help="NOTE.pdf, NOTE.html, or FOLDER/ for a PDF a component."),
    ],
    paths: options.PathsArgument = None,
    lang: Annotated[Language, typer.Option(help="The note's language.")] = Language.en,
    units: Annotated[options.Units, typer.Option(help="The note's units.")] = options.Units.si,
    paper: Annotated[
        Paper | None, typer.Option(case_sensitive=False, help="Default: the project's, else A4; Letter with US units.")
    ] = None,
    jobs: Annotated[
        int | None, typer.Option(min=1, help="Processes for a folder or a long PDF. Default: one a core, up to 4.")
    ] = None,
    template: Annotated[
        Path | None, typer.Option(metavar="DIR", help="A folder that overrides the house style.")
    ] = None,
    fail_on: options.FailOnOption = options.FailOn.fail,
    rules: options.RulesOption = None,
    policy: options.PolicyOption = None,
    decimal: options.DecimalOption = None,
) -> None:
    """Write a calculation note, for a failing design too. The exit status is that of check."""
    from designcheck.notes.document import NoteOptions
    from designcheck.outputs.terminal import render_text

    target = Path(output)
    is_folder = output.endswith(("/", os.sep)) or target.is_dir()
    if not is_folder and target.suffix.lower() not in (".pdf", ".html", ".htm"):
        raise UsageError("-o takes a file that ends in .pdf or .html, or a folder that ends in /")
    run = options.run_of(paths, options.settings_of(rules, policy, decimal))
    options.emit(render_text(run, options.wants_colour(None)))
    if run.verdict == "error":
        raise UsageError("no note was written, because the input has errors")
    note_options = NoteOptions(lang.value, units.value, paper, template)
    (_write_folder if is_folder else _write_note)(
        run, target, note_options, jobs or min(os.cpu_count() or 1, _MOST_JOBS)
    )
    raise typer.Exit(run.exit_status(fail_on))


def _write_note(run: "Run", target: Path, note_options: "NoteOptions", jobs: int) -> None:
    from designcheck.notes.document import NoteWriter
    from designcheck.notes.pdf import render_pdf

    run.workspace.sources.protect(target)
    is_pdf = target.suffix.lower() == ".pdf"
    note = NoteWriter(note_options, for_screen=not is_pdf).note(run)
    if not is_pdf:
        write_file(target, note.html().encode())
    elif len(note.chapters) <= _CHAPTERS_IN_ONE_GO:
        _save(render_pdf(note.html(), note.attachments), target)
    else:
        from designcheck.notes.long_pdf import render_long_pdf

        with options.progress("Writing the note", len(note.chapters)) as advance:
            _save(render_long_pdf(note, jobs, advance), target)
    options.say(printable(f"wrote {target}"))


def _write_folder(run: "Run", folder: Path, note_options: "NoteOptions", jobs: int) -> None:
    from designcheck.notes.document import NoteWriter
    from designcheck.notes.folder import component_pdfs, file_names

    names = file_names(each.component.id for each in run.assessments)
    pdfs = component_pdfs(run, NoteWriter(note_options, for_screen=False), jobs)
    with options.progress("Writing notes", len(run.assessments)) as advance:
        for name, pdf in zip(names, pdfs, strict=True):
            _save(pdf, folder / name)
            advance()
    options.say(printable(f"wrote {len(run.assessments)} note(s) in {folder}"))


def _save(pdf: "Pdf", target: Path) -> None:
    write_file(target, pdf.content)
    for warning in pdf.warnings:
        options.say(printable(f"{target}: warning: {warning}"))


def verify(
    note: Annotated[Path, typer.Argument(metavar="NOTE.pdf", help="A note written by report.")],
    paths: Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", help="Specs that it should match.")] = None,
    rules: options.RulesOption = None,
    policy: options.PolicyOption = None,
) -> None:
    """Recompute a note. Exit status 1 if it no longer matches its attached inputs, or the given specs."""
    from designcheck.notes.verification import changes_since, read_note
    from designcheck.outputs.terminal import finding_lines

    reading = read_note(note)
    mismatches = reading.mismatches
    if paths and reading.run:
        current = options.run_of(paths, replace(options.settings_of(rules, policy), decimal=reading.decimal))
        if current.verdict == "error":
            options.emit("\n".join([*map(printable, mismatches), *finding_lines(current)]) + "\n")
            raise UsageError("the specs have errors, so the note cannot be held against them")
        mismatches += changes_since(reading, current)
    against = "its attached inputs" + " and the given specs" * bool(paths)
    verdict = (
        f"does not match {against}"
        if mismatches
        else f"matches {against}; its verdict is {reading.run and reading.run.verdict}"
    )
    options.emit("\n".join(map(printable, [*mismatches, *reading.remarks, f"{note} {verdict}."])) + "\n")
    raise typer.Exit(int(bool(mismatches)))
