"""A component's sketch, drawn from its pack's elements and its own inputs."""

import math
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from designcheck.checks.calculation import Calculation, MissingInput, Unavailable
from designcheck.formulas.evaluate import evaluate
from designcheck.notes.content.naming import symbol_of
from designcheck.notes.figures import glyphs
from designcheck.notes.figures.canvas import Canvas, Caption, Label, Point
from designcheck.quantities.printing import Amount, Style
from designcheck.registry.binding import Scope, variable
from designcheck.registry.model import Field, Formula, Shape

_WIDTH = 320.0  # of the parts of all views together, without their dimensions
_HEIGHT = 105.0
_DOT = 6.0  # the radius up to which a few corners make a circle, to 0.05 pt
_SAMPLES = {"curve": 120, "spread": 49}
_OUTLINES = ("line", "rectangle", "circle", "curve")


class Figure(NamedTuple):
    caption: str
    svg: Markup


class _Element(NamedTuple):
    shape: Shape
    points: list[Point]  # in mm, y upwards
    directions: list[Point]
    radius: float
    label: Label | None
    is_negative: bool


def sketches(calculation: Calculation, style: Style) -> list[Figure]:
    """One for each view, all to one scale. An element that needs an absent input is left out."""
    views: dict[str, list[_Element]] = {}
    for scope in calculation.binder.scopes():
        for shape in scope.record.sketch:
            with suppress(MissingInput, Unavailable):
                if calculation.decide(shape.when, scope):
                    element = _element(shape, scope, calculation, style)
                    if all(math.isfinite(x + y + element.radius) for x, y in element.points + element.directions):
                        views.setdefault(shape.options.get("view", ""), []).append(element)
    sizes = [_size(elements) for elements in views.values()]
    if not views or not (widths := sum(width for width, _ in sizes)):
        return []
    labels = max(sum(each.shape.name == "label" for each in elements) for elements in views.values())
    tallest = _HEIGHT * (1.45 if labels > 6 else 1)
    scale = min(
        _WIDTH / widths * (0.9 if len(views) > 1 else 1), tallest / (max(height for _, height in sizes) or 1e-9)
    )
    title = style.say(calculation.binder.pack.title)
    return [Figure(style.say(view), _draw(elements, scale).svg(title)) for view, elements in sorted(views.items())]


def _element(shape: Shape, scope: Scope, calculation: Calculation, style: Style) -> _Element:
    formulas, along = shape.formulas, shape.options.get("variable", "")
    grid: dict[str, Any] = {}
    if along:
        start, end = (calculation.compute(formulas[key][0], scope) for key in ("from", "to"))
        grid[variable(along).name] = np.linspace(start, end, _SAMPLES[shape.name])

    def pairs(flat: tuple[Formula, ...]) -> list[Point]:
        if not flat:
            return []
        trees = [calculation.prepared(formula, scope, along) for formula in flat]
        values = [evaluate(tree, calculation.values | grid if grid else calculation.values) for tree in trees]
        if grid:
            points = np.empty((2, _SAMPLES[shape.name]))
            points[0], points[1] = values
            xs, ys = (_thinned(points) if shape.name == "curve" else points).tolist()
            return list(zip(xs, ys, strict=True))
        return list(zip(map(float, values[::2]), map(float, values[1::2]), strict=True))

    label, value = None, 0.0
    if named := formulas.get("value") or formulas.get("like"):
        path = _path(named[0], scope, calculation)
        value = float(calculation.value(path))
        if "value" in formulas:
            amount = Amount(value, calculation.binder.kind_of(path))
            text = style.amount(amount) if path in calculation.derivations else style.exact(amount)
            text = f"{style.number(math.degrees(value))}°" if amount.kind.name == "angle" else text
            label = Label(symbol_of(calculation.binder, path, style), f" = {text}")
    radius = float(calculation.compute(formulas["radius"][0], scope)) if "radius" in formulas else 0
    points = pairs(formulas.get("point") or formulas.get("points", ()))
    return _Element(shape, points, pairs(formulas.get("direction", ())), radius, label, value < 0)


def _thinned(points: Any) -> Any:
    """A gentle curve needs fewer points, and each costs time wherever it is drawn."""
    bend = np.abs(points[:, 2:] + points[:, :-2] - 2 * points[:, 1:-1]).max()
    size = (points.max(axis=1) - points.min(axis=1)).max()
    step = next((each for each in (17, 7) if bend * each**2 / 8 < 5e-4 * size), 1)  # both divide the 119 intervals
    return points[:, ::step]


def _path(formula: Formula, scope: Scope, calculation: Calculation) -> str:
    """A load that was given in its other kind is labelled as it was given."""
    binder = calculation.binder
    path = binder.path_of(formula.tree.name, scope)
    entry = binder.locate(path)[0]
    other = entry.alternative if isinstance(entry, Field) else None
    return scope.prefix + other.name if other and path not in binder.present else path


def _size(elements: list[_Element]) -> tuple[float, float]:
    reach = [(x, y, each.radius) for each in elements for x, y in each.points] or [(0, 0, 0)]
    width = max(x + radius for x, _, radius in reach) - min(x - radius for x, _, radius in reach)
    return width, max(y + radius for _, y, radius in reach) - min(y - radius for _, y, radius in reach)


def _draw(elements: list[_Element], scale: float) -> Canvas:
    """Outlines, signs, then dimensions from the shortest outwards. Labels come last, to keep clear of every line."""
    canvas = Canvas()
    placed = [each._replace(points=[(x * scale, -y * scale) for x, y in each.points]) for each in elements]
    signs, dimensions = [], []
    for element in sorted((each for each in placed if each.points), key=_order):
        if element.shape.name in _OUTLINES:
            _outline(canvas, element, scale)
        elif element.shape.name != "dimension":
            at, label, towards = _sign(canvas, element)
            signs += [Caption(at, label, towards)] if label else []
        elif element.label:
            side = glyphs.SIDES[element.shape.options["side"]]
            dimensions.append(glyphs.dimension(canvas, element.points[0], element.points[1], side, element.label))
    for caption in dimensions + signs:
        canvas.place(caption)
    if any(each.shape.name == "axes" for each in elements):
        glyphs.axes(canvas)
    return canvas


def _order(element: _Element) -> tuple[int, float]:
    if element.shape.name != "dimension":
        return int(element.shape.name not in _OUTLINES), 0
    return 2 + (element.shape.options["side"] in ("above", "below")), math.dist(*element.points)


def _outline(canvas: Canvas, element: _Element, scale: float) -> None:
    points = element.points
    if element.shape.name == "circle":
        radius = element.radius * scale
        points = glyphs.circle(points[0], radius, 72 if radius > _DOT else 24)
        points.append(points[0])
    elif element.shape.name == "rectangle":
        (x0, y0), (x1, y1) = points
        points = [(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]
    canvas.lines([points], element.shape.options.get("style", "thin"))


def _sign(canvas: Canvas, element: _Element) -> tuple[Point, Label | None, Point]:
    """Returns where its label belongs."""
    name, options, at = element.shape.name, element.shape.options, element.points[0]
    directions = [(dx, -dy) for dx, dy in element.directions]
    if name == "turn":
        return glyphs.turn(canvas, at, not element.is_negative), element.label, (0, -1)
    if name == "spread":
        length = sum(map(math.dist, element.points, element.points[1:]))
        every = next((each for each in (3, 4, 6, 12, 24) if length / 48 * each > 8), 48)
        ends = glyphs.spread(canvas, element.points, directions, element.is_negative, every)
        middle = len(ends) // 4
        return ends[middle], element.label, (-directions[middle][0], -directions[middle][1])
    if name == "arrow":
        size = math.hypot(*directions[0]) * (-1 if element.is_negative else 1) or 1
        direction = (directions[0][0] / size, directions[0][1] / size)
        # A negative load stays on the same side of the part, and points the other way.
        starts_there = options.get("style") == "pull" or element.is_negative
        free = glyphs.arrow(canvas, at, direction, starts_there)
        return free, element.label, (free[0] - at[0], free[1] - at[1])
    side = glyphs.SIDES[options["side"]]
    if directions and (size := math.hypot(*directions[0])):
        side = (directions[0][0] / size, directions[0][1] / size)
    if name == "support":
        glyphs.support(canvas, at, side, options["style"])
    return at, element.label, side
