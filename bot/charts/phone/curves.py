"""Several places' curves on one scale."""

import numpy as np

from bot.charts.phone.sheet import Sheet, numbers, shortened
from bot.charts.specs import CurvesChart

# Each curve ends in its own marker, so that the curves can be told apart without colour.
_MARKERS = "osD^vP"
_LONGEST_NAME = 20


def draw(sheet: Sheet, spec: CurvesChart) -> None:
    curves = spec.plot.traces
    top = 1.08 * max(np.nanmax(numbers(curve.y)) for curve in curves) or 1.0
    axes = sheet.main_panel(spec.plot.title, top, len(curves))
    for curve, marker in zip(curves, _MARKERS, strict=False):
        values, label = numbers(curve.y), shortened(curve.label, _LONGEST_NAME)
        last = np.flatnonzero(~np.isnan(values))[-1:].tolist()
        axes.plot(curve.x, values, color=curve.colour, lw=3, marker=marker, ms=9, markevery=last, label=label)
    sheet.date_axis(axes, spec.days, spec.step, 0.09 * len(spec.days) * spec.step + 1)
    sheet.marks(axes, spec.plot.marks)
    sheet.legend()
