"""This season's weeks over the same weeks of earlier years, on the bands of its levels."""

from typing import Any

import numpy as np

from bot.charts.palette import BLUE, INK, MUTED
from bot.charts.phone.bands import draw_bands, named_bands
from bot.charts.phone.sheet import HALO, SMALL, Sheet, numbers, write_beside
from bot.charts.specs import SeasonChart

# Earlier years differ in their dashes, since a paler line would be lost on the bands.
_EARLIER = ((INK, 1.5, ()), (MUTED, 1.8, (4, 2)), (MUTED, 1.8, (1, 1.5)))
# The width of one letter of a band's name, as a share of the panel's width.
_LETTER = 0.019


def draw(sheet: Sheet, spec: SeasonChart) -> None:
    x, now = np.array([day.toordinal() for day in spec.days]), numbers(spec.values)
    earlier = [(label, numbers(values)) for label, values in spec.earlier]
    highest = max(np.nan_to_num(values).max() for values in (now, *(v for _, v in earlier)))
    # The next level's band is always in view, to show how far off it is.
    reach = next((band.low for band in spec.bands if band.low > now[-1]), 0)
    top = 1.18 * max(highest, spec.nowcast.value if spec.nowcast else 0, reach) or 1.0
    entries = len(earlier) + bool(earlier) + (spec.nowcast is not None)
    axes = sheet.main_panel(spec.axis_title, top, entries)
    draw_bands(axes, spec.bands, top)
    this_year = sheet.say("chart.this-year") if earlier else None
    axes.plot(x[: len(now)], now, color=BLUE, linewidth=3.5, zorder=3, label=this_year)
    for (label, values), (colour, width, dashes) in zip(earlier, _EARLIER, strict=False):
        axes.plot(x, values, color=colour, linewidth=width, dashes=dashes, label=label)
    last = x[len(now) - 1], now[-1]
    axes.plot(*last, "o", color=BLUE, markersize=11, markeredgecolor="white", clip_on=False, zorder=4)
    if spec.nowcast is not None:
        ring: dict[str, Any] = {
            "markersize": 10,
            "markerfacecolor": "white",
            "markeredgewidth": 2,
            "zorder": 3.5,
        }
        axes.plot(last[0], spec.nowcast.value, "o", color=BLUE, label=spec.nowcast.label, **ring)
    style = {"color": BLUE, "zorder": 5, "path_effects": HALO, "ha": "left" if earlier else "right"}
    side = 11 if earlier else -11
    write_beside(axes, last, (side, 2), spec.last_label, size=17, weight="bold", **style)
    if spec.last_note:
        write_beside(axes, last, (side, -12), spec.last_note, size=SMALL, **style)
    style_of_date, gaps = ("short-month", (1, 2, 3)) if spec.monthly else ("short", (1, 2, 4, 8))
    gap = next((gap for gap in gaps if len(x) <= 4.5 * gap), 13)
    ticks = spec.days[(len(now) - 1) % gap :: gap]
    axes.set_xticks([day.toordinal() for day in ticks], [sheet.say.date(day, style_of_date) for day in ticks])
    # The bands' names stand to the right of the last week, where no curve can cross them.
    letters = max((len(band.label) for band in named_bands(spec.bands, top)), default=0)
    margin = max(0.07, 0.03 + _LETTER * letters)
    axes.set_xlim(x[0] - 5, x[-1] + (x[-1] - x[0]) * margin / (1 - margin) + 5)
    sheet.marks(axes, spec.marks)
    if entries:
        sheet.legend()
