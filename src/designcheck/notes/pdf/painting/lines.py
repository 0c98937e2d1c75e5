"""Words and boxes, broken into lines at their spaces."""

from collections.abc import Iterator
from typing import NamedTuple

from designcheck.notes.pdf.painting.boxes import Box, Link, Pen, Placed, Text, patch
from designcheck.notes.pdf.painting.faces import ASCENT, DESCENT, Unpaintable

_INK = (0.75, 0.2)  # of a letter, above and below its baseline, in em


class Piece(NamedTuple):
    width: float
    pen: Pen
    content: str | Box  # a word, a space, or "\n" to end the line


def lines_of(pieces: list[Piece], pen: Pen, room: float) -> list[Box]:
    return [_line(each, pen) for each in _broken(pieces, room)]


def _broken(pieces: list[Piece], room: float) -> Iterator[list[Piece]]:
    line: list[Piece] = []
    width, last_space = 0.0, 0
    for piece in pieces:
        if piece.content == "\n":
            if line:
                yield line
            line, width, last_space = [], 0, 0
            continue
        if piece.content == " ":
            if not line or line[-1].content == " ":
                continue
            last_space = last_space if piece.pen.is_whole else len(line)
        elif width + piece.width > room:
            if not last_space:
                raise Unpaintable
            yield line[:last_space]
            line, last_space = line[last_space + 1 :], 0
            width = sum(each.width for each in line)
            if width + piece.width > room:
                raise Unpaintable
        line.append(piece)
        width += piece.width
    if line:
        yield line


def _line(pieces: list[Piece], pen: Pen) -> Box:
    spare = (pen.leading - ASCENT - DESCENT) / 2
    above, below = (ASCENT + spare) * pen.size, (DESCENT + spare) * pen.size
    runs: list[tuple[float, Pen, list[str] | Box]] = []
    x = 0.0
    for width, own, content in pieces[:-1] if pieces[-1].content == " " else pieces:
        if not isinstance(content, str):
            runs.append((x, own, content))
        elif runs and runs[-1][1] == own and isinstance(runs[-1][2], list):
            runs[-1][2].append(content)
        else:
            runs.append((x, own, [content]))
        x += width
    marks: list[Placed] = []
    for (left, own, run), right in zip(runs, [*(each[0] for each in runs[1:]), x], strict=True):
        if isinstance(run, Box):
            marks += run.at(left, -run.above - own.rise)
            above, below = max(above, run.above + own.rise), max(below, run.below - own.rise)
            continue
        marks.append((left, -own.rise, Text(own, tuple(run))))
        if own.rise and own.stretch == 1:  # a picture cuts off what sticks out
            above, below = max(above, own.rise + _INK[0] * own.size), max(below, _INK[1] * own.size - own.rise - 0.5)
        if own.is_underlined:
            marks.append(patch(left, 0.07 * own.size - own.rise, right - left, 0.05 * own.size, own.colour))
        if own.link:
            marks.append((left, -ASCENT * own.size, Link(own.link, right - left, (ASCENT + DESCENT) * own.size)))
    return Box(x, above, below, marks)
