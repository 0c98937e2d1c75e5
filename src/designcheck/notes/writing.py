"""A run's note or notes, written where they are wanted."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from designcheck.base.atomic import write_file
from designcheck.base.diagnostics import UsageError
from designcheck.checks.model import Run
from designcheck.notes.content.building import NoteOptions, content_of
from designcheck.notes.html.document import NoteWriter
from designcheck.notes.html.house_gaps import unprinted_changes
from designcheck.notes.pdf import standby
from designcheck.notes.pdf.rendering import Pdf, prints_in_parts

_CHAPTERS_IN_ONE_GO = 7  # beyond this, a second process saves more than putting the parts together costs


class Destination(NamedTuple):
    path: Path
    is_folder: bool


def destination_of(output: str) -> Destination:
    path = Path(output)
    is_folder = output.endswith(("/", os.sep)) or path.is_dir()
    if not is_folder and path.suffix.lower() not in (".pdf", ".docx", ".html", ".htm"):
        raise UsageError("a note goes to a file that ends in .pdf, .docx or .html, or to a folder that ends in /")
    return Destination(path, is_folder)


def write_notes(
    run: Run,
    destination: Destination,
    options: NoteOptions,
    jobs: int,
    advance: Callable[[int], object],
    warn: Callable[[str], object],
    is_part: bool = False,
) -> None:
    """`is_part`: the run holds only some of its workspace's components."""

    def save(pdf: Pdf, path: Path) -> None:
        write_file(path, pdf.content)
        for warning in pdf.warnings:
            warn(f"{path}: warning: {warning}")

    target = destination.path
    is_word = not destination.is_folder and target.suffix.lower() == ".docx"
    if options.since and options.template and not is_word:
        for gap in unprinted_changes(options.template):
            warn(f"{options.template}: warning: {gap}")
    if options.since and destination.is_folder and options.since.removed:
        gone = (each.component.id for each in options.since.removed)
        warn(f"{target}: warning: no note tells that these components were removed: {', '.join(gone)}")
    if destination.is_folder:
        from designcheck.notes.pdf.folder import component_pdfs, file_names

        names = file_names(each.component.id for each in run.assessments)
        for name, pdf in zip(names, component_pdfs(run, NoteWriter(options, for_screen=False), jobs), strict=True):
            save(pdf, target / name)
            advance(1)
        return
    run.workspace.sources.protect(target)
    if is_word:
        from designcheck.notes.word.document import write_word

        write_word(content_of(run, options, is_part), target, options, advance, warn)
        return
    is_pdf = target.suffix.lower() == ".pdf"
    note = NoteWriter(options, for_screen=not is_pdf).note(run, is_part)
    if not is_pdf:
        write_file(target, note.html().encode())
    elif len(note.chapters) <= _CHAPTERS_IN_ONE_GO or not prints_in_parts():
        save(standby.render(note.html(), note.attachments), target)
    else:
        from designcheck.notes.pdf.long_pdf import render_long_pdf

        standby.dismiss()
        save(render_long_pdf(note, jobs, advance), target)
