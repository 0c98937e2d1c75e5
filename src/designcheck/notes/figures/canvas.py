"""A small SVG drawing in points, y downwards, on which no label overlaps another."""

import itertools
import math
import operator
from collections.abc import Sequence
from functools import lru_cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

Point = tuple[float, float]
FONT_SIZE = 7.5
LINE_HEIGHT = 9.5
_SUBSCRIPT = 0.72
_TURNS = (0, 25, -25, 50, -50, 90, -90, 135, -135, 180)  # degrees from where a label would rather be
_NARROW, _WIDE = frozenset(" \xa0.,:;·|!'()[]/ijlItfr⁰¹²³⁴⁵⁶⁷⁸⁹⁻°"), frozenset("mwMW%φψΦ")

# Presentation attributes rather than classes, so that a figure also stands alone as a file.
STYLES = {
    "part": 'fill="#d4dae1" stroke="#000" stroke-width=".7"',
    "other": 'fill="#f0f2f4" stroke="#000" stroke-width=".5"',
    "blank": 'fill="#fff" stroke="#000" stroke-width=".5"',
    "ink": 'fill="#000" stroke="none"',
    "thick": 'fill="none" stroke="#000" stroke-width="1.6"',
    "medium": 'fill="none" stroke="#000" stroke-width=".9"',
    "thin": 'fill="none" stroke="#000" stroke-width=".35"',
    "axis": 'fill="none" stroke="#000" stroke-width=".35" stroke-dasharray="6 1.5 1 1.5"',
    "grid": 'fill="none" stroke="#ccc" stroke-width=".3"',
}
FILLED = ("part", "other", "blank", "ink")


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right + 2 and other.left < self.right + 2
        return across and self.top < other.bottom and other.top < self.bottom


class Label(NamedTuple):
    """A symbol such as σ_max, then plain text."""

    symbol: str
    text: str

    @property
    def width(self) -> float:
        return _width_of(self)


class Caption(NamedTuple):
    """A label that is still to be placed."""

    at: Point
    label: Label
    towards: Point
    gap: float = 2


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    """A little more than the bundled font needs."""
    return FONT_SIZE * sum(
        0.37 if each in _NARROW else 0.88 if each in _WIDE else 0.66 if each.isupper() else 0.57 for each in text
    )


@lru_cache(maxsize=4096)
def _width_of(label: Label) -> float:
    base, _, subscript = label.symbol.partition("_")
    return text_width(base + label.text) + text_width(subscript) * _SUBSCRIPT


@lru_cache(maxsize=4096)
def _markup_of(label: Label) -> str:
    content = escape(label.text.replace(" ", "\xa0"))
    base, _, subscript = label.symbol.partition("_")
    if subscript:
        lowered = f'<tspan dy="1.6" font-size="{FONT_SIZE * _SUBSCRIPT:.1f}">{escape(subscript)}</tspan>'
        content = f'{lowered}<tspan dy="-1.6">{content}</tspan>'
    return f'<tspan font-style="italic">{escape(base)}</tspan>{content}' if label.symbol else content


def path_data(points: Sequence[Point]) -> str:
    return ("M" + "%.1f %.1f " * len(points))[:-1] % tuple(itertools.chain.from_iterable(points))


class Canvas:
    def __init__(self) -> None:
        self.elements: list[str] = []
        self.labels: list[Box] = []
        self.strokes: list[tuple[float, float, float, float]] = []
        self._covered: list[tuple[float, ...]] = [(math.inf, math.inf, -math.inf, -math.inf)]

    @property
    def bounds(self) -> Box:
        lefts, tops, rights, bottoms = zip(*self._covered, strict=True)
        self._covered = [box := Box(min(lefts), min(tops), max(rights), max(bottoms))]
        return box

    def cover(self, left: float, top: float, right: float, bottom: float) -> None:
        self._covered.append((left, top, right, bottom))

    def raw(self, data: str, style: str) -> None:
        """A path that neither grows the drawing nor keeps labels away."""
        self.elements.append(f'<path d="{data}" {STYLES.get(style, style)}/>')

    def lines(self, lines: Sequence[Sequence[Point]], style: str) -> None:
        """As one path. A filled style closes each line."""
        closing = "Z" if style in FILLED else ""
        self.raw("".join([path_data(line) + closing for line in lines]), style)
        for line in lines:
            self.strokes += map(operator.add, line, (*line[1:], line[0]) if closing else line[1:])
        xs, ys = zip(*itertools.chain.from_iterable(lines), strict=True)
        self.cover(min(xs), min(ys), max(xs), max(ys))

    def text(self, x: float, y: float, label: Label, anchor: float = 0) -> None:
        """`y` is the middle of the line. `anchor` is 0 for its start, 0.5 for its middle and 1 for its end."""
        width = label.width
        left = x - anchor * width
        box = Box(left, y - LINE_HEIGHT / 2, left + width, y + LINE_HEIGHT / 2)
        self.labels.append(box)
        self._covered.append(box)
        placed = f'x="{left:.1f}"'
        if anchor and not label.symbol:
            placed = f'x="{x:.1f}" text-anchor="{"end" if anchor == 1 else "middle"}"'
        self.elements.append(f'<text {placed} y="{y + FONT_SIZE * 0.33:.1f}">{_markup_of(label)}</text>')

    def place(self, caption: Caption) -> None:
        """As near as there is room, on the given side if possible; further off, with a leader that crosses no label."""
        at, label, towards, gap = caption
        half_width, half_height, first = label.width / 2, LINE_HEIGHT / 2, math.atan2(towards[1], towards[0])
        for distance in itertools.count(0, 7):
            for turn in _TURNS if distance > 70 else _TURNS[:7]:
                dx, dy = math.cos(first + math.radians(turn)), math.sin(first + math.radians(turn))
                edge = (at[0] + dx * (gap + distance), at[1] + dy * (gap + distance))
                x, y = edge[0] + half_width * _side(dx), edge[1] + half_height * _side(dy)
                box = Box(x - half_width, y - half_height, x + half_width, y + half_height)
                if any(map(box.overlaps, self.labels)) or _crosses(self.strokes, box):
                    continue
                if 0 < distance < 200 and any(_crosses([(*at, *edge)], other) for other in self.labels):
                    continue
                if distance:
                    self.lines([[at, edge]], "thin")
                self.text(x, y, label, 0.5)
                return

    def svg(self, description: str) -> Markup:
        left, top, right, bottom = self.bounds
        width, height = math.ceil(right - left) + 4, math.ceil(bottom - top) + 4
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(description)}" '
            f'width="{width}pt" height="{height}pt" viewBox="{left - 2:.1f} {top - 2:.1f} {width} {height}" '
            f'font-family="Note, sans-serif" font-size="{FONT_SIZE}" stroke-linejoin="round">'
            f"{''.join(self.elements)}</svg>"
        )


def _side(component: float) -> int:
    return 0 if abs(component) < 0.3 else 1 if component > 0 else -1


def _crosses(strokes: Sequence[tuple[float, float, float, float]], box: Box) -> bool:
    left, top, right, bottom = box.left, box.top + 1, box.right, box.bottom - 1
    for ax, ay, bx, by in strokes:
        if (ax < right or bx < right) and (ax > left or bx > left) and min(ay, by) < bottom and max(ay, by) > top:
            sides = [(bx - ax) * (y - ay) - (by - ay) * (x - ax) for x in (left, right) for y in (top, bottom)]
            if min(sides) <= 0 <= max(sides):
                return True
    return False
