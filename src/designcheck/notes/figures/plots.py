"""A component's fields, plotted from the trees that were searched for their maxima."""

from contextlib import suppress
from functools import partial

import numpy as np

from designcheck.checks.calculation import Calculation, MissingInput, Unavailable
from designcheck.formulas.evaluate import evaluate
from designcheck.notes.content.naming import symbol_of
from designcheck.notes.figures.canvas import Label
from designcheck.notes.figures.chart import LIMIT, Chart, curve_style
from designcheck.notes.figures.contours import contour_figure
from designcheck.notes.figures.sketch import Figure
from designcheck.quantities.printing import Amount, Style
from designcheck.registry.binding import breaks_of, variable
from designcheck.registry.model import Plot

_SHARES = (1 - np.cos(np.linspace(0, np.pi, 49))) / 2
_INSIDE = 1e-12  # a curve may jump exactly at an end or a break


def plots(calculation: Calculation, style: Style) -> list[Figure]:
    root, chosen = calculation.binder.root, []
    for plot in calculation.binder.pack.plots:
        with suppress(MissingInput, Unavailable):
            if calculation.decide(plot.when, root):
                chosen.append(plot)
    size = (146.0, 72.0) if sum(not plot.across for plot in chosen) > 2 else (220.0, 78.0)
    figures = []
    for plot in chosen:
        with suppress(MissingInput, Unavailable):
            if plot.across:
                figures.append(contour_figure(plot, calculation, style, _limit(plot, calculation)))
            else:
                figures.append(_figure(plot, calculation, style, size))
    return figures


def _figure(plot: Plot, calculation: Calculation, style: Style, size: tuple[float, float]) -> Figure:
    binder, root, values = calculation.binder, calculation.binder.root, calculation.values
    along, axis = variable(plot.variable), binder.pack.variables[plot.variable]
    trees = [calculation.prepared(curve, root, plot.variable) for curve in plot.curves]
    paths = [binder.path_of(curve.tree.name, root) for curve in plot.curves]
    kind = binder.kind_of(paths[0])
    start, end = (float(calculation.compute(formula, root)) for formula in (plot.start, plot.end))
    mark = float(calculation.compute(plot.mark, root)) if plot.mark else start
    nudge = (end - start) * _INSIDE
    breaks = [
        float(evaluate(each, values)) + side
        for tree in trees
        for each in breaks_of(tree, along)
        for side in (-nudge, nudge)
    ]
    xs = np.concatenate([start + (end - start) * _SHARES, [*breaks, mark, mark]]).clip(start + nudge, end - nudge)
    xs[:-1].sort()
    xs[-1] = mark  # to be read rather than drawn
    curves = np.empty((len(trees), len(xs)))
    for curve, tree in zip(curves, trees, strict=True):
        curve[:] = evaluate(tree, values | {along.name: xs})
    if not np.isfinite(curves).all():
        raise Unavailable
    limit = _limit(plot, calculation)
    across, up = partial(style.shown, kind=axis.kind), partial(style.shown, kind=kind)
    zero = kind.zero(style.units)
    low, high = min(float(curves.min()), zero), max(float(curves.max()), zero)
    floor = 1e-6 * (high - low)
    levels = [] if limit is None else [limit[1]] * int(high > floor or low == 0) + [-limit[1]] * int(low < -floor)
    low, high = min([low, *levels]), max([high, *levels])
    margin = (high - low) * 0.06
    ys = (up(low - margin * (low < zero - floor)), up(high + margin * (high > zero + floor)))
    chart = Chart(size, (across(start), across(end)), ys, style, plot.downwards)
    symbols = [symbol_of(binder, path, style) for path in paths]
    y_title = Label(symbols[0] if len(symbols) == 1 else "", f" [{style.unit(kind)}]" if style.unit(kind) else "")
    chart.axes(Label(axis.symbol, f" [{style.unit(axis.kind)}]" if style.unit(axis.kind) else ""), y_title)
    for number, (symbol, curve) in enumerate(zip(symbols, curves, strict=True)):
        chart.curve(across(xs[:-1]), up(curve[:-1]), curve_style(number))
        if len(curves) > 1:
            chart.legend(Label(symbol, ""), curve_style(number))
    for level in levels:
        chart.level(up(level))
    if limit:
        chart.legend(Label(symbol_of(binder, limit[0], style), f" = {style.amount(Amount(limit[1], kind))}"), LIMIT)
    if plot.mark:
        which = int(abs(curves[:, -1]).argmax())
        peak = Amount(float(curves[which, -1]), kind)
        chart.dot(chart.x(across(mark)), chart.y(up(peak.value)))
        place = style.amount(Amount(mark if abs(mark) > nudge else 0, axis.kind))
        chart.legend(Label(symbols[which], f" = {style.amount(peak)} {style.say('at')} {place}"))
    return Figure(style.say(plot.label), chart.canvas.svg(style.say(plot.label)))


def _limit(plot: Plot, calculation: Calculation) -> tuple[str, float] | None:
    if plot.limit:
        with suppress(MissingInput, Unavailable):
            path = calculation.binder.path_of(plot.limit.tree.name, calculation.binder.root)
            return path, float(calculation.value(path))
    return None
