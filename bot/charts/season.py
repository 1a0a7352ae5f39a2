"""This season's weeks over the same weeks of earlier years."""

import numpy as np

from bot.charts.canvas import HALO, RIGHT, Sheet, numbers
from bot.charts.palette import BLUE, GRID, MUTED
from bot.charts.specs import SeasonChart

# The further back, the paler. They differ in their dashes too.
_EARLIER = ((MUTED, ()), ("#8d97a5", (4, 2)), ("#b4bcc7", (1, 1.5)))


def draw(sheet: Sheet, spec: SeasonChart) -> None:
    x, now = np.array([day.toordinal() for day in spec.days]), numbers(spec.values)
    earlier = [(label, numbers(values)) for label, values in spec.earlier]
    top = 1.15 * max(np.nan_to_num(values).max() for values in (now, *(v for _, v in earlier))) or 1.0
    legend_height = 0.05 * ((len(earlier) + 2) // 2) if earlier else 0
    sheet.heading(sheet.top, spec.axis_title)
    axes = sheet.panel(sheet.left_of(top), sheet.bottom + legend_height + 0.07, RIGHT, sheet.top - 0.06)
    axes.grid(axis="y", color=GRID)
    axes.plot(x[: len(now)], now, color=BLUE, linewidth=3.5, zorder=3, label=sheet.say("chart.this-year"))
    for (label, values), (colour, dashes) in zip(earlier, _EARLIER, strict=False):
        axes.plot(x, values, color=colour, linewidth=2, dashes=dashes, label=label)
    last = x[len(now) - 1], now[-1]
    axes.plot(*last, "o", color=BLUE, markersize=11, markeredgecolor="white", clip_on=False, zorder=4)
    axes.annotate(
        spec.last_label,
        last,
        xytext=(0, 12),
        textcoords="offset points",
        ha="center" if earlier else "right",
        size=17,
        weight="bold",
        color=BLUE,
        path_effects=HALO,
        zorder=5,
    )
    axes.set_ylim(0, top)
    sheet.number_axis(axes.yaxis, 5)
    gap = next((gap for gap in (1, 2, 4, 8) if len(x) <= 4.5 * gap), 13)
    ticks = spec.days[(len(now) - 1) % gap :: gap]
    axes.set_xticks([day.toordinal() for day in ticks], [sheet.say.date(day, "short") for day in ticks])
    axes.set_xlim(x[0] - 5, x[-1] + 0.08 * (x[-1] - x[0]) + 5)
    sheet.marks(axes, spec.marks)
    if earlier:
        sheet.legend()
