"""A note's content as templates see it: with HTML for rich text, and every name that a released template may use."""

from types import SimpleNamespace
from typing import Any

from markupsafe import Markup

from designcheck.base.rich_text import Rich
from designcheck.notes.content.model import Changes, Chapter, Grid, Group, InputRow, Line, Overview, Working
from designcheck.notes.html.markup import html_of

_CLOSING_LINES = 8  # stay together, so that no page holds only the last few
_LENGTHY = 2500  # characters, from which a page may break inside a line


def _marked(row: Any, *names: str) -> Any:
    return row._replace(**{name: html_of(getattr(row, name)) for name in (*names, "was")})


def _grid(grid: Grid) -> Any:
    return Grid(grid.title, list(map(html_of, grid.headings)), [list(map(html_of, row)) for row in grid.rows])


def _line(line: Line) -> SimpleNamespace:
    text = html_of(line.text)
    if line.table:
        _, headings, rows = _grid(line.table)
        cells = [("th", headings), *(("td", row) for row in rows)]
        body = "".join("<tr>" + "".join(f"<{tag}>{each}</{tag}>" for each in row) + "</tr>" for tag, row in cells)
        text = Markup(f'<table class="items">{body}</table>')
    said = {"html": text, "remark": html_of(line.remark), "was": html_of(line.was), "is_table": bool(line.table)}
    said["is_lengthy"] = len(line.text) > _LENGTHY
    return SimpleNamespace(label=line.label, number=line.number, anchor=line.anchor, is_closing=False, **said)


def _group(group: Group) -> SimpleNamespace:
    return SimpleNamespace(heading=group.heading, sources=group.sources, lines=[_line(each) for each in group.lines])


def _working(working: Working) -> SimpleNamespace:
    *groups, allowables = (_group(each) for each in (*working.groups, working.allowables))
    return SimpleNamespace(
        title=working.title,
        corner=html_of(working.corner),
        groups=[*groups, *[allowables] * bool(allowables.lines)],
        lines=[line for group in groups for line in group.lines],
        allowables=allowables.lines,
    )


def _inputs(rows: list[InputRow]) -> list[Any]:
    return [_marked(row, "symbol", "value") for row in rows]


def of_chapter(chapter: Chapter) -> SimpleNamespace:
    view, sides = SimpleNamespace(**vars(chapter)), ("demand", "limit", "lines")
    view.summary = chapter.summary and _marked(chapter.summary, *sides)
    view.checks, view.validity = ([_marked(row, *sides) for row in rows] for rows in (chapter.checks, chapter.validity))
    view.key_results = [_marked(row, "symbol", "value", "line") for row in chapter.key_results]
    view.inputs = _inputs(chapter.inputs)
    view.case_inputs = [(name, _inputs(rows)) for name, rows in chapter.case_inputs]
    view.workings, view.grids = (
        [_working(each) for each in chapter.workings],
        list(map(_grid, chapter.grids)),
    )
    for line in [line for each in view.workings for line in each.lines + each.allowables][1 - _CLOSING_LINES :]:
        line.is_closing = True
    return view


def of_machine(machine: Overview) -> Overview:
    undrawn: list[tuple[Rich, Rich]] = [(html_of(first), html_of(second)) for first, second in machine.undrawn]
    return Overview(machine.diagrams, undrawn, [_marked(row, "value", "users") for row in machine.parameters])


def of_changes(changes: Changes) -> Changes:
    return Changes(changes.title, list(map(html_of, changes.paragraphs)), list(map(_grid, changes.grids)))
