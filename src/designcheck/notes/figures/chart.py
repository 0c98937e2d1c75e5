"""Axes with curves on them. All text stands outside the frame, so nothing can cover a curve or a label."""

import math
from typing import Any

import numpy as np

from designcheck.notes.figures.canvas import LINE_HEIGHT, Canvas, Label, path_data, text_width
from designcheck.quantities.printing import Style

# Told apart by their dashes as well as their colours, for a copy in black and white.
_COLOURS = ("#123f6d", "#8a4b00", "#1b6b3a", "#6a2c80", "#555", "#00727a")
_DASHES = ("", "4 1.5", "1 1.5", "6 1.5 1 1.5", "2.5 2.5", "8 2")
LIMIT = 'fill="none" stroke="#a61b1b" stroke-width=".9" stroke-dasharray="7 2 1.5 2"'


def curve_style(number: int) -> str:
    dashes = _DASHES[(number + number // len(_DASHES)) % len(_DASHES)]
    stroke = f'fill="none" stroke="{_COLOURS[number % len(_COLOURS)]}" stroke-width="1.1"'
    return f'{stroke} stroke-dasharray="{dashes}"' if dashes else stroke


def ticks(low: float, high: float, most: int) -> list[float]:
    rough = (high - low) / most
    decade = 10.0 ** math.floor(math.log10(rough))
    step = decade * next(each for each in (1, 2, 5, 10) if each * decade >= rough * (1 - 1e-9))
    return [step * each for each in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _widened(low: float, high: float) -> tuple[float, float]:
    return (low, high) if high - low > 1e-9 * abs(high) + 1e-250 else (low, low + (abs(low) or 1))


class Chart:
    def __init__(
        self,
        size: tuple[float, float],
        xs: tuple[float, float],
        ys: tuple[float, float],
        style: Style,
        downwards: bool = False,
    ) -> None:
        """`size` is that of the frame together with the numbers on its left."""
        self.canvas = Canvas()
        self.style = style
        self.xs, self.ys, self.downwards = _widened(*sorted(xs)), _widened(*sorted(ys)), downwards
        self.right, self.bottom = size
        self.y_ticks = self._numbered(self.ys, max(int(self.bottom / 17), 2))
        self.left = max(text_width(text) for _, text in self.y_ticks) + 3 if self.y_ticks else 0
        self.cursor = (0.0, self.bottom + 2.6 * LINE_HEIGHT)

    def _numbered(self, ends: tuple[float, float], most: int) -> list[tuple[float, str]]:
        digits = 4 + max(round(math.log10(max(map(abs, ends)) / (ends[1] - ends[0]))), 0)
        return [(tick, self.style.number(tick, digits)) for tick in ticks(*ends, most)]

    def x(self, value: Any) -> Any:
        return self.left + (value - self.xs[0]) / (self.xs[1] - self.xs[0]) * (self.right - self.left)

    def y(self, value: Any) -> Any:
        share = (value - self.ys[0]) / (self.ys[1] - self.ys[0])
        return self.bottom * (share if self.downwards else 1 - share)

    def axes(self, x_title: Label, y_title: Label, *, has_grid: bool = True) -> None:
        canvas, left, right, bottom = self.canvas, self.left, self.right, self.bottom
        most = max(int((right - left) / 26), 2)
        x_ticks = self._numbered(self.xs, most)
        while len(x_ticks) > 1 and max(text_width(text) for _, text in x_ticks) + 4 > self.x(x_ticks[1][0]) - self.x(
            x_ticks[0][0]
        ):
            x_ticks = x_ticks[::2]
        grid = [f"M{left:.1f} {self.y(tick):.1f}H{right}" for tick, _ in self.y_ticks]
        if has_grid:
            canvas.raw("".join(grid + [f"M{self.x(tick):.1f} 0V{bottom}" for tick, _ in x_ticks]), "grid")
        else:
            marks = [f"M{left:.1f} {self.y(tick):.1f}h-2" for tick, _ in self.y_ticks]
            canvas.raw("".join(marks + [f"M{self.x(tick):.1f} {bottom}v2" for tick, _ in x_ticks]), "thin")
        zero = f"M{left:.1f} {self.y(0):.1f}H{right}" if has_grid and self.ys[0] < 0 < self.ys[1] else ""
        canvas.raw(f"M{left:.1f} 0H{right}V{bottom}H{left:.1f}Z{zero}", "thin")
        canvas.cover(0, 0, right + 6, bottom)
        for tick, text in self.y_ticks:
            canvas.text(left - 3, min(self.y(tick), bottom - 2.5), Label("", text), 1)
        for tick, text in x_ticks:
            canvas.text(self.x(tick), bottom + 7.5, Label("", text), 0.5)
        canvas.text((left + right) / 2, bottom + 7.5 + LINE_HEIGHT, x_title, 0.5)
        canvas.text(0, -LINE_HEIGHT, y_title)
        self.cursor = (0.0, bottom + 9 + 2 * LINE_HEIGHT)

    def curve(self, xs: Any, ys: Any, style: str) -> None:
        """Broken where it has no value."""
        points = np.array([self.x(xs), self.y(ys)]).T
        finite = np.isfinite(ys)
        runs = (
            [points]
            if finite.all()
            else [run[np.isfinite(run[:, 1])] for run in np.split(points, np.flatnonzero(~finite))]
        )
        self.canvas.raw("".join(path_data(run.tolist()) for run in runs if len(run)), style)

    def level(self, value: float) -> None:
        self.canvas.raw(f"M{self.left:.1f} {self.y(value):.1f}H{self.right}", LIMIT)

    def dot(self, x: float, y: float, ringed: bool = False) -> None:
        """A ring shows it on a dark ground."""
        ring = ' stroke="#fff" stroke-width=".7"' if ringed else ""
        self.canvas.elements.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.2"{ring}/>')

    def scale(self, title: Label, fills: list[str], levels: list[float]) -> None:
        """A column of colours on the right, with the level between each two."""
        left, step = self.right + 14, max(self.bottom / len(fills), LINE_HEIGHT)
        for index, fill in enumerate(reversed(fills)):
            self.canvas.raw(f"M{left:.1f} {index * step:.1f}h8v{step:.1f}h-8Z", fill)
        for index, level in enumerate(reversed(levels), 1):
            self.canvas.text(left + 11, index * step, Label("", self.style.number(level, 6)))
        self.canvas.text(left, -LINE_HEIGHT, title)
        self.canvas.cover(left, 0, left + 8, step * len(fills))
        self.cursor = (0.0, max(self.cursor[1], step * len(fills) + LINE_HEIGHT))

    def legend(self, label: Label, style: str = "", is_patch: bool = False) -> None:
        """The next entry under the chart. Without a style it explains the dot."""
        x, y = self.cursor
        if x and x + 15 + label.width > self.right:
            x, y = 0, y + LINE_HEIGHT + 0.5
        if style:
            self.canvas.raw(f"M{x:.1f} {y - 3.5:.1f}h12v7h-12Z" if is_patch else f"M{x:.1f} {y:.1f}h12", style)
        else:
            self.dot(x + 6, y)
        self.canvas.text(x + 15, y, label)
        self.cursor = (x + 15 + label.width + 6, y)
