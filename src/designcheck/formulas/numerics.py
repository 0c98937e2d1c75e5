"""Numerical operators on many rows at once. Rows are the last axis; each operator adds axes in front."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

Array: TypeAlias = "NDArray[np.float64]"
Curve = Callable[[Array], Any]

_SAMPLES = (1 - np.cos(np.linspace(0, np.pi, 21))) / 2  # dense at the ends, where edge effects are
_ZOOM = np.linspace(0, 1, 9)
_PEAK_ZOOM, _ZOOMS = np.linspace(0, 1, 17), 2  # few and wide, since most of a small batch's cost is by the call
_AROUND = np.array([-1, 0, 1]).reshape(3, 1, 1)
_ROOT_ZOOMS = 16  # each to an eighth, which leaves 4e-15 of the range
_CONTENDER = 0.2  # a local maximum sampled within this share of the best may still be the true one
_TIE = 1e-12
_CHORDS = np.arange(16) / 16  # into which each piece of a plane curve is cut
_PAIRS_AT_ONCE = 40_000

# Tanh-sinh quadrature keeps its accuracy with a pole just beyond the end of the interval.
_STEPS = np.arange(-30, 31) * 0.1
_NODES = 1 / (1 + np.exp(-np.pi * np.sinh(_STEPS)))
_WEIGHTS = 0.1 * np.pi * np.cosh(_STEPS) * _NODES * _NODES[::-1]


def _pieces(start: Any, end: Any, breaks: Sequence[Any], shape: tuple[int, ...]) -> tuple[Array, Array]:
    """The stretches between the breaks, without those that are empty in every row."""
    edges = np.empty((len(breaks) + 2, *shape))
    for index, point in enumerate((start, *breaks, end)):
        edges[index] = point
    edges = np.sort(np.minimum(np.maximum(edges, start), end), axis=0)
    used = (edges[1:] != edges[:-1]).reshape(len(edges) - 1, -1).any(axis=1)
    used[0] |= not used.any()
    return edges[:-1][used], edges[1:][used]


def _just_inside(left: Array, right: Array) -> tuple[Array, Array]:
    """A curve may jump, or be 0/0, exactly at a break; its one-sided limits are what counts."""
    least = (right - left) * 2.0**-60
    return left + np.maximum(np.abs(left) * 2.0**-50, least), right - np.maximum(np.abs(right) * 2.0**-50, least)


def _spread(fractions: Array, low: Array, high: Array) -> Array:
    fractions = fractions.reshape(-1, *[1] * low.ndim)
    return np.asarray(np.minimum(low + (high - low) * fractions, high))


def _at(curve: Curve, points: Array) -> Array:
    values = curve(points)
    return values if values.shape == points.shape else np.broadcast_to(values, points.shape)


def _pick(values: Array, index: Any) -> Array:
    flat = values.reshape(len(values), -1)
    return np.asarray(flat[index.ravel(), np.arange(flat.shape[1])].reshape(index.shape))


def integral(curve: Curve, start: Any, end: Any, breaks: Sequence[Any], shape: tuple[int, ...]) -> Any:
    left, right = _pieces(np.minimum(start, end), np.maximum(start, end), breaks, shape)
    low, high = _just_inside(left, right)
    means = np.tensordot(_WEIGHTS, _at(curve, _spread(_NODES, low, high)), axes=1)
    return np.sign(end - start) * np.where(low < high, means * (right - left), 0).sum(axis=0)


def peak_position(curve: Curve, start: Any, end: Any, breaks: Sequence[Any], rows: int) -> Array:
    """Where a piecewise smooth curve is greatest. In a tie an end or a break wins, the first of them."""
    left, right = _pieces(start, end, breaks, (rows,))
    low, high = _just_inside(left, right)
    points = _spread(_SAMPLES, low, high)  # sample, piece, row
    sampled = _at(curve, np.concatenate([points, [left, right]]))
    values = np.where(low < high, sampled[:-2], -np.inf)

    refined, refined_values = _refine(curve, *_contenders(points, values))
    best = np.argmax(refined_values, axis=0)
    top = _pick(refined_values, best)

    ends = np.array([[values[0], values[-1]], [left, right], [low, high], sampled[-2:]])
    ends = ends.transpose(0, 2, 1, 3).reshape(4, -1, rows)  # in their order along the curve
    tied = ends[0] >= top - _TIE * np.abs(top)
    limit, exact, inside, at_exact = ends[:, tied.argmax(axis=0), np.arange(rows)]
    at_end = np.where(np.abs(at_exact - limit) <= 1e-9 * np.abs(limit), exact, inside)
    position = np.where(tied.any(axis=0), at_end, _pick(refined, best))
    return np.where(np.isnan(values).any(axis=(0, 1)) | (end < start), np.nan, position)


def _contenders(points: Array, values: Array) -> tuple[Array, Array]:
    """A bracket round every sampled local maximum that could be the greatest."""
    rows = values.shape[-1]
    top = values.max(axis=(0, 1))
    noise = _TIE * np.abs(top)
    contends = values >= top - _CONTENDER * np.abs(top)
    contends[1:] &= values[1:] > values[:-1] + noise
    contends[:-1] &= values[:-1] >= values[1:] - noise
    contends |= values == top
    scores = np.where(contends, values, -np.inf).reshape(-1, rows)
    distinct = contends.copy()
    distinct[1:] &= values[1:] > values[:-1] + noise  # a plateau counts once
    chosen = np.argsort(-scores, axis=0, kind="stable")[: max(int(distinct.sum(axis=(0, 1)).max()), 1)]
    columns, pieces = np.arange(rows), values.shape[1]
    chosen = np.where(np.isfinite(scores[chosen, columns]), chosen, chosen[0])
    flat = points.reshape(-1, rows)
    before = np.where(chosen < pieces, chosen, chosen - pieces)
    after = np.where(chosen + pieces < len(flat), chosen + pieces, chosen)
    return flat[before, columns], flat[after, columns]


def _refine(curve: Curve, low: Array, high: Array) -> tuple[Array, Array]:
    """Narrow each bracket on a grid, then finish on the parabola through its last three points."""
    contender, row = np.arange(len(low))[:, None], np.arange(low.shape[1])
    for _ in range(_ZOOMS):
        points = _spread(_PEAK_ZOOM, low, high)
        values = _at(curve, points)
        best = values.argmax(axis=0)
        around = np.minimum(np.maximum(best, 1), len(_PEAK_ZOOM) - 2) + _AROUND
        low, middle, high = points[around, contender, row]
    before, centre, after = values[around, contender, row]
    shift = (after - before) / (2 * (2 * centre - before - after))
    vertex = np.minimum(np.maximum(middle + np.where(np.isnan(shift), 0, shift) * (high - low) / 2, low), high)
    vertex_values, sampled = _at(curve, vertex), values[best, contender, row]
    better = vertex_values >= sampled
    return np.where(better, vertex, points[best, contender, row]), np.where(better, vertex_values, sampled)


def root(curve: Curve, start: Any, end: Any, rows: int) -> Array:
    """Where a curve first changes its sign. If it never does, the end at which it is nearer to zero."""
    low, high = (np.broadcast_to(each, rows).astype(float) for each in (start, end))
    first, last = _at(curve, np.stack([low, high]))
    nearer_end, is_found = np.where(np.abs(first) <= np.abs(last), low, high), np.zeros(rows, bool)
    is_broken = np.isnan(first)
    for number in range(_ROOT_ZOOMS):
        points = _spread(_ZOOM, low, high)
        values = _at(curve, points)
        changed = (values * np.sign(first) <= 0) | np.isnan(values)
        is_found |= changed.any(axis=0) & (number == 0)
        changed[-1] = True
        after = np.maximum(np.argmax(changed, axis=0), 1)
        low, high = _pick(points, after - 1), _pick(points, after)
    is_broken |= np.isnan(_pick(values, after))
    return np.where(is_broken, np.nan, np.where(is_found, (low + high) / 2, nearer_end))


def self_gap(curve: Curve, start: Any, end: Any, breaks: Sequence[Any], rows: int) -> Array:
    """How near a plane curve, given as x + i y, comes to another stretch of itself, measured square to that stretch.

    It is 0 where the curve crosses itself, and its whole length where no two stretches face each other.
    """
    left, right = _pieces(start, end, breaks, (rows,))
    places = _spread(_CHORDS, left, right).transpose(1, 0, 2).reshape(-1, rows)
    points = _at(curve, np.concatenate([places, right[-1:]])).T
    batch = max(_PAIRS_AT_ONCE // points.shape[1] ** 2, 1)
    return np.concatenate([_nearest(points[first : first + batch]) for first in range(0, rows, batch)])


def _nearest(points: Any) -> Any:
    chords = np.diff(points)
    lengths = np.abs(chords)
    along = np.concatenate([np.zeros((len(points), 1)), np.cumsum(lengths, axis=1)], axis=1)
    # Every point (axis 1) in the axes of every chord (axis 2).
    local = (points[:, :, None] - points[:, None, :-1]) * (chords.conj() / lengths)[:, None]
    foot, side = local.real, local.imag
    distance, whole = np.abs(side), along[:, -1, None, None]
    # A quarter of a chord beyond each corner covers the wedge outside it. The curve's own ends are square.
    before, beyond = np.minimum(lengths / 4, along[:, :-1]), np.minimum(lengths / 4, along[:, -1:] - along[:, 1:])
    faces = (foot > 1e-9 * whole - before[:, None]) & (foot < (lengths + beyond)[:, None] - 1e-9 * whole)
    is_other = np.abs(along[:, :, None] - along[:, None, :-1] - foot) > 1.5 * distance + lengths[:, None]
    straddles = side[:, 1:] * side[:, :-1] < -((1e-7 * whole) ** 2)
    crosses = (straddles & straddles.transpose(0, 2, 1)).any(axis=(1, 2))
    return np.where(crosses, 0, np.where(faces & is_other, distance, whole).min(axis=(1, 2)))


def solve_linear(residuals: Callable[[Any], list[Any]], count: int, rows: int) -> Array:
    """The unknowns, a row each, that make linear residuals vanish. NaN where there is no single solution.

    Each unknown is probed with an imaginary unit, which keeps its coefficients apart from the constant terms
    without a subtraction that would lose digits.
    """

    def probe(around: Any) -> Any:
        unknowns = around + 1j * np.eye(count)[:, :, None]
        return np.array([np.broadcast_to(each, (count, rows)) for each in residuals(unknowns)]).transpose(2, 0, 1)

    at_zero = probe(0.0)
    matrix, constants = at_zero.imag, -at_zero.real[:, :, :1]
    row_scale = np.abs(matrix).max(axis=2, keepdims=True)
    column_scale = np.abs(matrix / row_scale).max(axis=1, keepdims=True)
    scaled, constants = matrix / row_scale / column_scale, constants / row_scale
    solvable = np.isfinite(scaled).all(axis=(1, 2))
    scaled[~solvable] = np.eye(count)
    solvable &= np.linalg.det(scaled) != 0
    scaled[~solvable] = np.eye(count)
    found = np.linalg.solve(scaled, constants)
    found += np.linalg.solve(scaled, constants - scaled @ found)  # one refinement makes up for uneven scales
    solution = (found[:, :, 0] / column_scale[:, 0, :]).T
    linear = (np.abs(probe(solution[:, None, :] + 1).imag - matrix) <= 1e-9 * row_scale).all(axis=(1, 2))
    left_over = np.abs([np.broadcast_to(each, rows) for each in residuals(solution)]).T / row_scale[:, :, 0]
    linear &= (left_over <= 1e-6 * np.abs(found).max(axis=1)).all(axis=1)
    return np.where(solvable & linear, solution, np.nan)
