"""Cases over their usual range, with the unusual periods marked."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from bot.charts.palette import BLUE, INK, UNUSUAL, USUAL_RANGE, WITHIN_USUAL
from bot.charts.phone.cases import boxes
from bot.charts.phone.sheet import HALO, Sheet, numbers, write_beside
from bot.charts.specs import OutbreakChart
from core.arrays import Bools, Floats

# An earlier bound is cut off at this many times the highest count, so that the counts stay readable.
_TALLEST_BOUND = 2
# With more points than this, full-sized markers would run into one another.
_CROWDED = 80
# The width of one digit of a label, as a share of the data's width.
_DIGIT = 0.036


def draw(sheet: Sheet, spec: OutbreakChart) -> None:
    x = np.array([day.toordinal() for day in spec.days], float)
    cases, expected, bounds = numbers(spec.cases), numbers(spec.expected), numbers(spec.bounds)
    unusual, judged = np.array(spec.unusual), not np.isnan(bounds).all()
    highest, limits = np.nan_to_num(cases).max(), np.nan_to_num(bounds)
    top = 1.25 * max(highest, limits[spec.focus[1]], min(limits.max(), _TALLEST_BOUND * highest), 4)
    entries = 1 + 2 * judged + bool(unusual.any())
    axes = sheet.main_panel(spec.axis_title, top, entries, whole=True)
    (_line if spec.step == 1 else _bars)(sheet, axes, spec, x, cases, unusual)
    if judged:
        _usual(sheet, axes, x, spec.step, expected, bounds)
    # The latest figure is written to the right of its bar.
    room = 0.03 + _DIGIT * (len(spec.label) if spec.focus[0] == len(x) - 1 else 1)
    sheet.date_axis(axes, spec.days, spec.step, (room * len(x) + 0.7) * spec.step, years_from=400)
    _label(axes, spec, x, cases, limits)
    sheet.marks(axes, spec.marks)
    sheet.legend()


def _bars(sheet: Sheet, axes: Axes, spec: OutbreakChart, x: Floats, cases: Floats, unusual: Bools) -> None:
    style: dict[str, Any] = {"linewidth": 0, "zorder": 2}
    width, label = 0.76 * spec.step, sheet.say("chart.seen")
    boxes(axes, x[~unusual], cases[~unusual], width, facecolor=WITHIN_USUAL, label=label, **style)
    boxes(axes, x[unusual], cases[unusual], width, facecolor=UNUSUAL, **style)
    _flags(sheet, axes, x[unusual], cases[unusual] + 0.03 * axes.get_ylim()[1], len(x))


def _line(sheet: Sheet, axes: Axes, spec: OutbreakChart, x: Floats, cases: Floats, unusual: Bools) -> None:
    """Each day's total of 7 days overlaps the next, so bars would seem to count a case seven times."""
    axes.plot(x, cases, color=INK, linewidth=2.5, zorder=3, clip_on=False, label=sheet.say("chart.seen"))
    axes.plot(x[spec.focus[1]], cases[spec.focus[1]], "o", color=INK, zorder=3, clip_on=False)
    _flags(sheet, axes, x[unusual], cases[unusual], len(x))


def _flags(sheet: Sheet, axes: Axes, x: Floats, y: Floats, points: int) -> None:
    """A marker as well as a colour, so that the unusual periods show without colour too."""
    if len(x):
        size, label = 4 if points > _CROWDED else 7, sheet.say("chart.unusual")
        axes.plot(x, y, "v", color=UNUSUAL, markersize=size, zorder=5, label=label)


def _usual(sheet: Sheet, axes: Axes, x: Floats, step: int, expected: Floats, bounds: Floats) -> None:
    # Each period's values reach across its whole bar.
    middles = (x[:-1] + x[1:]) / 2
    edges = np.repeat([x[0] - step / 2, *middles, x[-1] + step / 2], 2)[1:-1]
    limit, mean = np.repeat(bounds, 2), np.repeat(expected, 2)
    axes.fill_between(edges, 0, limit, color=USUAL_RANGE, linewidth=0, zorder=1)
    # A line at zero would be hidden by the axis.
    style: dict[str, Any] = {"zorder": 4, "clip_on": bool(np.nanmax(bounds) > axes.get_ylim()[1])}
    axes.plot(edges, limit, color=BLUE, linewidth=1.6, label=sheet.say("chart.usual-limit"), **style)
    at, mean = (x, expected) if np.isfinite(expected).sum() > 1 else (edges, mean)
    axes.plot(
        at, mean, color=BLUE, linewidth=1.6, dashes=(2, 1.5), label=sheet.say("chart.usual-mean"), **style
    )


def _label(axes: Axes, spec: OutbreakChart, x: Floats, cases: Floats, limits: Floats) -> None:
    """The figure that the title gives. That of a slow rise stands over a line across its periods."""
    (first, last), top = spec.focus, axes.get_ylim()[1]
    style: dict[str, Any] = {"size": 15, "weight": "bold", "zorder": 6, "path_effects": HALO}
    if first == last == len(x) - 1:
        # Beside the latest period there is nothing that it could hide.
        point = x[last] + spec.step / 2, max(np.nan_to_num(cases[last]), 0.03 * top)
        write_beside(axes, point, (5, 0), spec.label, va="center", **style)
    elif first == last:
        point = x[last], np.nan_to_num(cases[last]) + 0.06 * top
        write_beside(axes, point, (0, 0), spec.label, ha="center", va="bottom", **style)
    else:
        height = min(max(np.nan_to_num(cases).max(), limits.max()) + 0.08 * top, 0.9 * top)
        ends = x[first] - spec.step / 2, x[last] + spec.step / 2
        axes.plot(ends, [height] * 2, color=INK, linewidth=1.5, marker="|", zorder=5)
        at, side = (ends[1], "right") if last > len(x) / 2 else (ends[0], "left")
        write_beside(axes, (at, height), (0, 4), spec.label, ha=side, va="bottom", **style)
