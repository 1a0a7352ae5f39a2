"""An alert's chart: the rule's indicator against its threshold, above the cases behind it."""

import numpy as np
from matplotlib.axes import Axes

from bot.charts.palette import INK, PURPLE
from bot.charts.phone import cases
from bot.charts.phone.bands import draw_bands, named_bands
from bot.charts.phone.sheet import HALO, RIGHT, SMALL, Sheet, numbers, write_beside
from bot.charts.specs import Line, TrendChart
from core.arrays import Floats

_CASES_HEIGHT = 0.13
# The width of one letter, and of the gap after the last day, as shares of the panel's width.
_LETTER, _GAP = 0.0185, 0.06


def draw(sheet: Sheet, spec: TrendChart) -> None:
    days, values = spec.cases.days, numbers(spec.values)
    x = np.array([day.toordinal() for day in days])
    highest = max(np.nanmax(values), spec.predicted or 0, *(line.value for line in spec.thresholds), 0)
    top = 1.22 * highest or 1.0
    named = named_bands(spec.bands, top)
    # The bands' names stand to the right of the last day, where no curve can cross them.
    margin = _GAP + _LETTER * max((len(band.label) for band in named), default=0)
    ahead = 0 if spec.predicted is None else 7
    room_after = ahead + (x[-1] - x[0] + ahead + spec.cases.step) * margin / (1 - margin)
    left = sheet.left_of(max(top, cases.highest(spec.cases) * 1.08))

    lower_top = sheet.bottom + 0.05 + _CASES_HEIGHT
    lower = sheet.panel(left, sheet.bottom + 0.05, RIGHT, lower_top)
    sheet.heading(lower_top + 0.055, spec.cases.title)
    cases.bars(sheet, lower, spec.cases)
    lower.set_ylim(0, cases.highest(spec.cases) * 1.08)
    sheet.number_axis(lower.yaxis, 3, whole=spec.cases.whole)
    sheet.date_axis(lower, days, spec.cases.step, room_after)

    sheet.heading(sheet.top, spec.axis_title)
    upper = sheet.panel(left, lower_top + 0.09, RIGHT, sheet.top - 0.055)
    sheet.date_axis(upper, days, spec.cases.step, room_after)
    upper.tick_params(labelbottom=False)
    upper.set_ylim(min(0, np.nanmin(values)), top)
    sheet.number_axis(upper.yaxis, 5)
    draw_bands(upper, spec.bands, top)
    sheet.marks(upper, spec.cases.marks)
    for line in spec.thresholds:
        _threshold(upper, line, x, values, top)
    if spec.predicted is not None:
        path = [x[-1], x[-1] + ahead], [values[-1], spec.predicted]
        upper.plot(*path, color=PURPLE, linewidth=3, dashes=(2, 1), marker="D", markevery=[1])
    upper.plot(x, values, color=INK, linewidth=3, solid_joinstyle="round")
    upper.plot(x[-1], values[-1], "o", color=INK, markersize=11, markeredgecolor="white", clip_on=False)
    # A falling curve comes in from above, so its value goes below it if there is room.
    falling = np.nanmax(values[-4:]) > values[-1] + 0.04 * top and values[-1] > 0.14 * top
    last, offset = (x[-1], values[-1]), (14, -22 if falling else 10)
    write_beside(upper, last, offset, spec.last_label, ha="right", size=17, weight="bold", path_effects=HALO)


def _threshold(axes: Axes, line: Line, x: Floats, values: Floats, top: float) -> None:
    axes.axhline(line.value, color=INK, linewidth=1.5, dashes=(4, 3))
    # The label goes just above or below its line, along the stretch that the curve is furthest from.
    span = max(len(values) * 9 // 20, 1)
    spots = [
        (np.nan_to_num(np.abs(values[start : start + span] - y), nan=top).min(), -start, y)
        for y in (line.value + 0.05 * top, line.value - 0.055 * top)
        for start in range(max(len(values) - span - len(values) // 8, 1))
        if y > 0.03 * top
    ]
    _, back, y = max(
        spots, key=lambda spot: (min(spot[0], 0.08 * top), *spot[1:]), default=(0, 0, line.value)
    )
    axes.text(x[-back], y, line.label, va="center_baseline", size=SMALL, weight="bold", path_effects=HALO)
