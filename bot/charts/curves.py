"""Several places' curves on one scale."""

import numpy as np

from bot.charts.canvas import RIGHT, Sheet, numbers, shortened
from bot.charts.palette import COLOURS, GRID
from bot.charts.specs import CurvesChart

# With the colours, so that the curves stay apart in grey too.
_MARKERS = "osD^vP"
_LONGEST_NAME = 20


def draw(sheet: Sheet, spec: CurvesChart) -> None:
    x = np.array([day.toordinal() for day in spec.days])
    top = 1.08 * max(np.nanmax(numbers(curve.values)) for curve in spec.curves) or 1.0
    legend_height = 0.05 * ((len(spec.curves) + 1) // 2)
    sheet.heading(sheet.top, spec.axis_title)
    axes = sheet.panel(sheet.left_of(top), sheet.bottom + legend_height + 0.07, RIGHT, sheet.top - 0.06)
    axes.grid(axis="y", color=GRID)
    for curve, colour, marker in zip(spec.curves, COLOURS, _MARKERS, strict=False):
        values = numbers(curve.values)
        known = np.flatnonzero(~np.isnan(values))
        # A week's gap is bridged: it may be only a region's days off.
        shown = np.flatnonzero(
            ~np.isnan(values) | (np.convolve(~np.isnan(values), np.ones(7))[: len(values)] == 0)
        )
        axes.plot(
            x[shown],
            values[shown],
            color=colour,
            linewidth=3,
            marker=marker,
            markersize=9,
            markevery=[int(np.searchsorted(shown, known[-1]))],
            label=shortened(curve.name, _LONGEST_NAME),
        )
    axes.set_ylim(0, top)
    sheet.number_axis(axes.yaxis, 5)
    sheet.date_axis(axes, spec.days, spec.step, 0.09 * len(x) * spec.step + 1)
    sheet.marks(axes, spec.marks)
    sheet.legend()
