"""One panel: curves and bars on a pair of axes."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from bot.charts.palette import GRID, INK, MUTED, WHITE, shades
from bot.charts.panels.drawing import LEADING, TYPE, Drawing, Stroke, fitted, text_width, thinned
from bot.charts.panels.specs import SeasonPlot, Spots, is_overlaid
from bot.charts.specs import Plot, Trace
from bot.i18n.wording import Wording
from core.arrays import Floats

_ROW = TYPE * LEADING
_KEY = 14
_BAND_TYPE = 10
_TRIANGLE = np.array([(-4.5, -3.5), (4.5, -3.5), (0, 4.5), (-4.5, -3.5)])


@dataclass(frozen=True)
class _Axis:
    low: float
    high: float
    ticks: Sequence[float]
    log: bool = False

    def share(self, values: Floats | float) -> Floats:
        """How far along the axis each value lies, from 0 to 1. Values far outside are clipped."""
        scale: Callable[[Floats], Floats] = np.log if self.log else np.asarray
        low, high = scale(np.array([self.low, self.high]))
        kept = np.maximum(values, self.low) if self.log else np.asarray(values, dtype=float)
        share: Floats = np.clip((scale(kept) - low) / (high - low), -1, 2)
        return share


def draw(plot: Plot, width: float, height: float, say: Wording) -> Drawing:
    """At least one of the plot's traces must have a value."""
    sheet = Drawing(width, height)
    top = sheet.paragraph(0, 0, plot.title, bold=True)
    seasonal, spots = isinstance(plot, SeasonPlot), plot.spots if isinstance(plot, SeasonPlot) else ()
    top = _legend(sheet, [*plot.traces, *spots], top) + (_ROW + 2 if plot.marks else 8)
    bottom = height - _ROW * (2 if plot.x_title else 1) - 6
    count = max(int((bottom - top) / 32), 3)
    y, other = (_value_axis(plot, right, count) for right in (False, True))
    rights = [trace for trace in plot.traces if trace.right]
    left = 5 + max(text_width(say.brief(tick)) for tick in y.ticks)
    right = width - (5 + max(text_width(say.brief(tick)) for tick in other.ticks) if rights else 4)
    right -= max((text_width(band.label, _BAND_TYPE) + 2 for band in plot.bands), default=0) * seasonal
    x, labels = _across(plot, right - left, say)

    area = Drawing(right - left, bottom - top)
    _background(area, plot, x, y)
    if seasonal:
        _season(area, plot, spots, x, y)
        _band_names(sheet, plot, y, (right, top, bottom))
    else:
        for trace in plot.traces:
            _trace(area, trace, x, other if trace.right else y)
        _last_label(area, plot, x, y)
    sheet.place(left, top, area)
    sheet.line((left, bottom), (right, bottom), colour=MUTED, width=0.8)
    for tick in y.ticks:
        sheet.write(left - 4, bottom - area.height * float(y.share(tick)) + 4, say.brief(tick), MUTED, "end")
    for tick in other.ticks if rights else ():
        level = bottom - area.height * float(other.share(tick)) + 4
        sheet.write(right + 4, level, say.brief(tick), rights[0].colour)
    for tick, label in zip(x.ticks, labels, strict=True):
        at, half = left + area.width * float(x.share(tick)), text_width(label) / 2
        sheet.line((at, bottom), (at, bottom + 3), colour=MUTED, width=0.8)
        sheet.write(min(max(at, half), width - half), bottom + _ROW + 1, label, MUTED, "middle")
    if plot.x_title:
        sheet.write(width / 2, height - 3, fitted(plot.x_title, width), MUTED, "middle")
    _marks(sheet, plot, x, (left, top, right, bottom))
    return sheet


def _legend(sheet: Drawing, traces: Sequence[Trace | Spots], top: float) -> float:
    x = math.inf
    for trace in (trace for trace in traces if trace.label):
        label = fitted(trace.label, sheet.width - _KEY - 4)
        if x + _KEY + 3 + text_width(label) > sheet.width:
            x, top = 0, top + _ROW
        if isinstance(trace, Spots):
            _spots(sheet, trace, np.array([(x + _KEY / 2, top - 7)]))
        elif trace.kind in ("bars", "area"):
            sheet.box(x, top - 11, _KEY, 8, trace.colour)
        else:
            ends = (x, top - 7), (x + _KEY, top - 7)
            sheet.line(*ends, colour=trace.colour, width=2.2, dashed=trace.kind == "dashed")
        sheet.write(x + _KEY + 3, top - 3, label, MUTED)
        x += _KEY + 11 + text_width(label)
    return top


def _linear(low: float, high: float, count: int) -> _Axis:
    rough = (high - low) / count
    unit = 10 ** math.floor(math.log10(rough))
    step = next(unit * n for n in (1, 2, 5, 10) if unit * n >= rough)
    return _Axis(low, high, [step * n for n in range(math.ceil(low / step), math.floor(high / step) + 1)])


def _value_axis(plot: Plot, right: bool, count: int) -> _Axis:
    # Intervals do not set the scale: one can be so tall that its curve would look flat.
    traces = [trace for trace in plot.traces if trace.right == right and trace.kind != "area"]
    values = np.array([value for trace in traces for value in trace.y if value is not None] or [0.0])
    values = values[np.isfinite(values)]
    highest = max(float(values.max(initial=0)), 0 if right else plot.reach) or 1
    if plot.log:
        low = 10 ** max(math.floor(math.log10(values[values > 0].min(initial=highest))), -1)
        high = max((2.5 if plot.last_label else 1.5) * highest, 11 * low)
        powers = range(round(math.log10(low)), math.floor(math.log10(high)) + 1)
        return _Axis(low, high, [10.0**power for power in powers[:: len(powers) // 6 + 1]], log=True)
    # The right-hand curve keeps to the lower part, clear of the other.
    high = highest * (1.7 if right else 1.2 if plot.last_label else 1.08)
    return _linear(min(float(values.min(initial=0)), 0), high, count + 1)


def _across(plot: Plot, width: float, say: Wording) -> tuple[_Axis, list[str]]:
    first, last = min(min(trace.x) for trace in plot.traces), max(max(trace.x) for trace in plot.traces)
    if plot.x_title:
        high = max(last * (1.2 if plot.last_label else 1.02), 1.2 * plot.bands[0].high if plot.bands else 1)
        axis = _linear(min(first, 0), high, max(int(width / 45), 3))
        return axis, [say.brief(tick) for tick in axis.ticks]
    span, days = last - first, [date.fromordinal(n) for n in range(int(first), int(last) + 1)]
    style = "short" if span < 75 else "month-name" if span < 330 else "short-month" if span < 1100 else "year"
    style = "month-name" if is_overlaid(plot) and style != "short" else style
    room = max(int(width / (text_width(say.date(date(2000, 3, 28), style)) + 12)), 2)
    if style == "short":
        ticks = days[:: -next(gap for gap in (1, 2, 7, 14, 21, 28, 42) if span <= gap * room)]
    else:
        starts = [day for day in days if day.day == 1 and (style != "year" or day.month == 1)]
        ticks = starts[:: -math.ceil(len(starts) / room)]
    # A season's last week has a spot on it, which must not be cut off.
    margin = max((0.03 if isinstance(plot, SeasonPlot) else 0.015) * span, 0.6)
    axis = _Axis(first - margin, last + margin, [day.toordinal() for day in ticks])
    return axis, [say.date(day, style) for day in ticks]


def _points(area: Drawing, x: Floats, y: Floats) -> Floats:
    return np.column_stack([x * area.width, (1 - y) * area.height])


def _background(area: Drawing, plot: Plot, x: _Axis, y: _Axis) -> None:
    across = np.linspace(0.03, 1, 28) ** 2 if plot.x_title else np.array([0.0, 1.0])
    # In the risk diagram, the bands are of x times y, so their edges are curves.
    divisor = across * x.high if plot.x_title else np.ones(2)
    for band, colour in zip(plot.bands, shades(len(plot.bands)), strict=True):
        edge = _points(area, across, np.clip(y.share(band.low / divisor), 0, 1))
        if edge[-1, 1] > 0:
            # Each band is painted from its lower edge to the top, over the one before.
            area.items.append(Stroke([np.vstack([edge, (area.width, 0), (edge[0, 0], 0)])], fill=colour))
    if not plot.bands:
        lines = [_points(area, np.array([0, 1]), np.full(2, y.share(tick))) for tick in y.ticks]
        area.items.append(Stroke(lines, GRID, 0.8))
    if plot.level is not None:
        level = area.height * (1 - float(y.share(plot.level)))
        area.line((0, level), (area.width, level), colour=INK, dashed=True)


def _runs(points: Floats) -> list[Floats]:
    """The stretches between unknown values."""
    known = ~np.isnan(points).any(axis=1)
    ends = np.flatnonzero(np.diff(known, prepend=False, append=False)).reshape(-1, 2)
    return [points[start:end] for start, end in ends]


def _trace(area: Drawing, trace: Trace, x: _Axis, y: _Axis, weight: float = 1) -> None:
    points = _points(area, x.share(np.array(trace.x)), y.share(np.array(trace.y, dtype=float)))
    if trace.kind == "bars":
        half = (points[-1, 0] - points[0, 0]) / max(len(points) - 1, 1) / 2 or 3
        floor = area.height * (1 - float(y.share(0)))
        steps = [
            np.repeat(run, 2, axis=0) + np.tile([(-half, 0), (half, 0)], (len(run), 1))
            for run in _runs(points)
        ]
        rings = [np.vstack([(run[0, 0], floor), run, (run[-1, 0], floor)]) for run in steps]
        area.items.append(Stroke(rings, fill=trace.colour))
    elif trace.kind == "area":
        lower = area.height * (1 - y.share(np.array(trace.low, dtype=float)))
        runs = _runs(np.column_stack([points, lower]))
        area.items.append(Stroke([np.vstack([r[:, :2], r[::-1, ::2]]) for r in runs], fill=trace.colour))
    else:
        runs = _runs(points)
        lines = [thinned(run, 1) for run in runs if len(run) > 1]
        width = 1.2 if trace.kind == "path" else 1.6 + area.width / 400
        area.items.append(Stroke(lines, trace.colour, weight * width, dashed=trace.kind == "dashed"))
        area.dots(np.array([run[0] for run in runs if len(run) == 1]), 1.6, trace.colour)
        if trace.kind == "path" and runs:
            area.dots(np.vstack(runs)[:-1] if len(points) <= 20 else points[:0], 2, WHITE, trace.colour)
            area.dots(runs[-1][-1:], 5, trace.colour, WHITE)


def _season(area: Drawing, plot: Plot, spots: Sequence[Spots], x: _Axis, y: _Axis) -> None:
    if plot.traces[0].kind == "bars":
        for trace in plot.traces:
            _trace(area, trace, x, y)
        return
    for trace in plot.traces[:0:-1]:
        _trace(area, trace, x, y, 0.45 if is_overlaid(plot) else 1)
    _trace(area, plot.traces[0], x, y, 1.2)
    centres = [
        _points(area, x.share(days), y.share(values))
        for days, values in (np.array(s.points).T for s in spots)
    ]
    for own, points in zip(spots, centres, strict=True):
        _spots(area, own, points)
    _last_label(area, plot, x, y, centres)


def _spots(area: Drawing, spots: Spots, centres: Floats) -> None:
    if spots.shape == "triangle":
        area.items += [Stroke([_TRIANGLE + centre], INK, 1, spots.colour) for centre in centres]
        return
    area.dots(centres, 4.6 if spots.shape == "ring" else 4, spots.colour)
    area.dots(centres if spots.shape == "ring" else centres[:0], 3.1, WHITE)


def _band_names(sheet: Drawing, plot: Plot, y: _Axis, box: tuple[float, float, float]) -> None:
    """The names stand to the right of the bands. That of a thin band is moved up, clear of the one below."""
    right, top, bottom = box
    taken = math.inf
    for band in (band for band in plot.bands if band.low < y.high):
        middle = bottom - (bottom - top) * float(y.share((band.low + min(band.high, y.high)) / 2))
        taken = min(middle, taken - _BAND_TYPE)
        sheet.write(right + 4, taken + 3, band.label, MUTED, size=_BAND_TYPE)


def _last_label(area: Drawing, plot: Plot, x: _Axis, y: _Axis, avoided: Sequence[Floats] = ()) -> None:
    if not plot.last_label:
        return
    trace, half = plot.traces[0], text_width(plot.last_label, bold=True) / 2 + 2
    path = _points(area, x.share(np.array(trace.x)), y.share(np.array(trace.y, dtype=float)))
    path = np.vstack([*avoided, *_runs(path)])
    # The label goes on the side of the last point that is furthest from the path.
    sides = np.array([(0, -14), (0, 15), (-half - 7, 0), (half + 7, 0), (-half, -14), (-half, 15)])
    # In a season the weeks to come are on the right, and so there is room.
    sides = sides[[3, 0, 1, 2, 4, 5]] if avoided else sides
    spots = np.clip(path[-1] + sides, (half, 7), (area.width - half, area.height - 7))
    gaps = (np.abs(spots[:, None] - path) - (half, 6)).max(axis=2).min(axis=1)
    across, down = spots[np.argmax(np.minimum(gaps, 5))]
    if avoided:
        area.box(across - half, down - 7, 2 * half, 14, WHITE)
    area.write(across, down + 4, plot.last_label, anchor="middle", bold=True)


def _marks(sheet: Drawing, plot: Plot, x: _Axis, box: tuple[float, float, float, float]) -> None:
    left, top, right, bottom = box
    taken = -math.inf
    for mark in plot.marks:
        if x.low <= mark.day.toordinal() <= x.high:
            at, half = (
                left + (right - left) * float(x.share(mark.day.toordinal())),
                text_width(mark.label) / 2,
            )
            sheet.line((at, top), (at, bottom), colour=MUTED, width=0.8, dashed=True)
            centre = max(at, taken + half + 5)
            sheet.write(centre, top - 3, mark.label, INK, "middle")
            taken = centre + half
