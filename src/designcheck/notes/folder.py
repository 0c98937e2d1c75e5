"""One PDF for each component."""

import multiprocessing
import re
import unicodedata
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from dataclasses import replace

from designcheck.checks.model import Run
from designcheck.notes.document import NoteWriter
from designcheck.notes.pdf import Pdf, render_pdf

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)  # devices, on Windows


def file_names(ids: Iterable[str]) -> Iterator[str]:
    """Safe on every system, and distinct even where letter case is not."""
    taken: set[str] = set()
    for text in ids:
        stem = re.sub(r"[^\w.-]+", "-", unicodedata.normalize("NFC", text))
        stem = re.sub(r"\.{2,}", ".", stem).encode()[:120].decode(errors="ignore").strip(".-") or "component"
        stem = f"_{stem}" if _RESERVED.match(stem) else stem
        name, number = stem, 1
        while name.casefold() in taken:
            number += 1
            name = f"{stem}-{number}"
        taken.add(name.casefold())
        yield f"{name}.pdf"


def component_pdfs(run: Run, writer: NoteWriter, jobs: int) -> Iterator[Pdf]:
    """In the order of the components."""
    notes = (writer.note(replace(run, assessments=[each]), is_part=True) for each in run.assessments)
    if min(jobs, len(run.assessments)) == 1:
        yield from (render_pdf(*note) for note in notes)
        return
    # Spawned, because forking beside the progress bar's thread can deadlock.
    with ProcessPoolExecutor(min(jobs, len(run.assessments)), multiprocessing.get_context("spawn")) as pool:
        pending: deque[Future[Pdf]] = deque()
        for note in notes:
            pending.append(pool.submit(render_pdf, *note))
            if len(pending) > 2 * jobs:
                yield pending.popleft().result()
        yield from (each.result() for each in pending)
