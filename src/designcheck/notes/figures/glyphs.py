"""The conventional signs of a sketch. They keep their size whatever its scale."""

import math
from functools import cache

from designcheck.notes.figures.canvas import LINE_HEIGHT, Canvas, Caption, Label, Point

SIDES: dict[str, Point] = {"above": (0, -1), "below": (0, 1), "left": (-1, 0), "right": (1, 0)}
ARROW = 26.0
SPREAD = 13.0


def along(start: Point, direction: Point, forward: float, sideways: float = 0) -> Point:
    (x, y), (dx, dy) = start, direction
    return (x + dx * forward - dy * sideways, y + dy * forward + dx * sideways)


def _head(tip: Point, direction: Point, size: float) -> list[Point]:
    return [tip, along(tip, direction, -size, size / 3), along(tip, direction, -size, -size / 3)]


def arrow(canvas: Canvas, at: Point, direction: Point, starts_there: bool) -> Point:
    """Returns its free end."""
    free = along(at, direction, ARROW if starts_there else -ARROW)
    tail, tip = (at, free) if starts_there else (free, at)
    canvas.lines([[tail, along(tip, direction, -4)]], "medium")
    canvas.lines([_head(tip, direction, 6)], "ink")
    return free


def spread(canvas: Canvas, points: list[Point], directions: list[Point], is_reversed: bool, every: int) -> list[Point]:
    """Arrows on to a line, each as long as its direction. Returns the line through their free ends."""
    ends = [along(point, direction, -SPREAD) for point, direction in zip(points, directions, strict=True)]
    shafts, heads = [], []
    for point, end in list(zip(points, ends, strict=True))[::every]:
        if (length := math.dist(point, end)) > 4:
            tail, tip = (point, end) if is_reversed else (end, point)
            shafts.append([tail, tip])
            heads.append(_head(tip, ((tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length), 3.5))
    canvas.lines([ends, *shafts], "thin")
    if heads:
        canvas.lines(heads, "ink")
    return ends


def turn(canvas: Canvas, at: Point, is_clockwise: bool) -> Point:
    """Returns its top."""
    sign, radius = 1 if is_clockwise else -1, 10
    angles = [math.radians(-90 + sign * degrees) for degrees in range(-120, 121, 15)]
    arc = [(at[0] + radius * math.cos(angle), at[1] + radius * math.sin(angle)) for angle in angles]
    heading = (-sign * math.sin(angles[-1]), sign * math.cos(angles[-1]))
    canvas.lines([arc], "medium")
    canvas.lines([_head(along(arc[-1], heading, 4.5), heading, 5.5)], "ink")
    return (at[0], at[1] - radius)


def support(canvas: Canvas, at: Point, side: Point, style: str) -> None:
    if style == "pivot":
        canvas.lines([[at, along(at, side, 7, 4.5), along(at, side, 7, -4.5)]], "blank")
        at = along(at, side, 7)
    elif style == "slider":
        canvas.lines([[along(at, side, 0, 8), along(at, side, 0, -8)]], "medium")
        for offset in (-4.5, 4.5):
            canvas.lines([circle(along(at, side, 1.8, offset), 1.6, 10)], "blank")
        at = along(at, side, 3.6)
    reach = 6 if style == "pivot" else 12
    canvas.lines([[along(at, side, 0, reach), along(at, side, 0, -reach)]], "medium")
    canvas.lines(
        [[along(at, side, 0, each), along(at, side, 3.5, each - 3)] for each in range(3 - reach, reach + 1, 3)], "thin"
    )


def circle(centre: Point, radius: float, corners: int = 72) -> list[Point]:
    x, y = centre
    return [(x + radius * cos, y + radius * sin) for cos, sin in _directions(corners)]


@cache
def _directions(count: int) -> list[Point]:
    return [(math.cos(angle := 2 * math.pi * each / count), math.sin(angle)) for each in range(count)]


def dimension(canvas: Canvas, first: Point, second: Point, side: Point, label: Label) -> Caption:
    """Outside all that has been drawn on that side, with room kept for its label."""
    bounds = canvas.bounds
    if side[1]:
        level = bounds.bottom + 13 if side[1] > 0 else bounds.top - 5
        start, end = sorted([(first[0], level), (second[0], level)])
        feet, direction = [(first[0], level), (second[0], level)], (1.0, 0.0)
    else:
        level = bounds.right + 7 if side[0] > 0 else bounds.left - 7
        start, end = sorted([(level, first[1]), (level, second[1])])
        feet, direction = [(level, first[1]), (level, second[1])], (0.0, 1.0)
    backwards = (-direction[0], -direction[1])
    witnesses = [
        [along(point, side, 2), along(foot, side, 2)] for point, foot in zip((first, second), feet, strict=True)
    ]
    is_cramped = math.dist(start, end) < 12  # the arrows then point in from outside
    canvas.lines(
        [*witnesses, [along(start, direction, -7 * is_cramped), along(end, direction, 7 * is_cramped)]], "thin"
    )
    outwards = (direction, backwards) if is_cramped else (backwards, direction)
    canvas.lines([_head(start, outwards[0], 4), _head(end, outwards[1], 4)], "ink")
    middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    if not side[1]:
        beyond = middle[0] + side[0] * (label.width + 4)
        canvas.cover(beyond, middle[1], beyond, middle[1])
        return Caption(middle, label, side, 4)
    canvas.cover(middle[0], level - LINE_HEIGHT, middle[0], level)
    if math.dist(start, end) < label.width + 4:
        return Caption(along(end, direction, 7 * is_cramped), label, direction, 3)
    return Caption(middle, label, (0, -1), 0.8)


def axes(canvas: Canvas) -> None:
    """Beside all that is drawn, at the bottom left."""
    corner = (canvas.bounds.left - 24, canvas.bounds.bottom) if canvas.elements else (0, 0)
    for name, direction in (("x", SIDES["right"]), ("y", SIDES["above"])):
        tip = along(corner, direction, 13)
        canvas.lines([[corner, tip]], "thin")
        canvas.lines([_head(tip, direction, 3.5)], "ink")
        canvas.text(*along(tip, direction, 5), Label(name, ""), 0.5)
