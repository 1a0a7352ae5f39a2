"""An alert's chart: the rule's indicator against its threshold, above the cases behind it."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from bot.charts import cases
from bot.charts.canvas import HALO, INK, RIGHT, SMALL, Sheet, numbers, shades
from bot.charts.specs import Band, Line, TrendChart

_CASES_HEIGHT = 0.13
# The share of the panel's height that a band needs for its name to fit.
_LABELLED_BAND = 0.075


def draw(sheet: Sheet, spec: TrendChart) -> None:
    days, values = spec.cases.days, numbers(spec.values)
    x = np.array([day.toordinal() for day in days])
    top = 1.22 * max(np.nanmax(values), *(line.value for line in spec.thresholds), 1e-9)
    top = top if top > 1e-6 else 1.0
    left = sheet.left_of(max(top, cases.highest(spec.cases) * 1.08))
    room_after = 0.07 * (x[-1] - x[0] + spec.cases.step)

    lower_top = sheet.bottom + 0.05 + _CASES_HEIGHT
    lower = sheet.panel(left, sheet.bottom + 0.05, RIGHT, lower_top)
    sheet.heading(lower_top + 0.055, cases.heading(sheet, spec.cases))
    cases.bars(sheet, lower, spec.cases)
    lower.set_ylim(0, cases.highest(spec.cases) * 1.08)
    sheet.number_axis(lower.yaxis, 3, whole=True)
    sheet.date_axis(lower, days, spec.cases.step, room_after)

    sheet.heading(sheet.top, spec.axis_title)
    upper = sheet.panel(left, lower_top + 0.09, RIGHT, sheet.top - 0.055)
    sheet.date_axis(upper, days, spec.cases.step, room_after)
    upper.tick_params(labelbottom=False)
    upper.set_ylim(min(0, np.nanmin(values)), top)
    sheet.number_axis(upper.yaxis, 5)
    _bands(upper, spec.bands, top)
    for line in spec.thresholds:
        _threshold(upper, line, values, top)
    upper.plot(x, values, color=INK, linewidth=3, solid_joinstyle="round")
    upper.plot(x[-1], values[-1], "o", color=INK, markersize=11, markeredgecolor="white", clip_on=False)
    upper.annotate(
        spec.last_label,
        (x[-1], values[-1]),
        xytext=(20, 10),
        textcoords="offset points",
        ha="right",
        size=17,
        weight="bold",
        path_effects=HALO,
    )


def _bands(axes: Axes, bands: Sequence[Band], top: float) -> None:
    if not bands:
        axes.grid(axis="y", color="#e3e7ec")
    for band, colour in zip(bands, shades(len(bands)), strict=True):
        high = min(band.high, top)
        if band.low < top:
            axes.axhspan(band.low, high, color=colour, linewidth=0, zorder=0)
        if high - band.low > _LABELLED_BAND * top:
            axes.text(
                0.015,
                (band.low + high) / 2,
                band.label,
                transform=axes.get_yaxis_transform(),
                va="center",
                size=SMALL,
            )


def _threshold(axes: Axes, line: Line, values: np.ndarray, top: float) -> None:
    axes.axhline(line.value, color=INK, linewidth=1.5, dashes=(4, 3))
    # The label sits on its line, along the stretch from which the curve keeps furthest away.
    distance = np.nan_to_num(np.abs(values - line.value), nan=top)
    centres = (0.45, 0.6, 0.75)
    clearance = [
        distance[int((c - 0.17) * len(values)) : int((c + 0.24) * len(values)) + 1].min() for c in centres
    ]
    axes.text(
        centres[int(np.argmax(clearance))],
        line.value,
        line.label,
        transform=axes.get_yaxis_transform(),
        ha="center",
        va="center",
        size=SMALL,
        weight="bold",
        zorder=1.9,
        bbox={"facecolor": "white", "edgecolor": "none", "boxstyle": "round,pad=0.2"},
    )
