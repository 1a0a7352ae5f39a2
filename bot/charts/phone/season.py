"""This season's weeks over the same weeks of earlier years."""

import numpy as np

from bot.charts.palette import BLUE, MUTED
from bot.charts.phone.sheet import HALO, Sheet, numbers, write_beside
from bot.charts.specs import SeasonChart

# Earlier years are paler the further back they are, and differ in their dashes too.
_EARLIER = ((MUTED, ()), ("#8d97a5", (4, 2)), ("#b4bcc7", (1, 1.5)))


def draw(sheet: Sheet, spec: SeasonChart) -> None:
    x, now = np.array([day.toordinal() for day in spec.days]), numbers(spec.values)
    earlier = [(label, numbers(values)) for label, values in spec.earlier]
    top = 1.15 * max(np.nan_to_num(values).max() for values in (now, *(v for _, v in earlier))) or 1.0
    axes = sheet.main_panel(spec.axis_title, top, len(earlier) + 1 if earlier else 0)
    axes.plot(x[: len(now)], now, color=BLUE, linewidth=3.5, zorder=3, label=sheet.say("chart.this-year"))
    for (label, values), (colour, dashes) in zip(earlier, _EARLIER, strict=False):
        axes.plot(x, values, color=colour, linewidth=2, dashes=dashes, label=label)
    last = x[len(now) - 1], now[-1]
    axes.plot(*last, "o", color=BLUE, markersize=11, markeredgecolor="white", clip_on=False, zorder=4)
    style = {"size": 17, "weight": "bold", "color": BLUE, "zorder": 5, "path_effects": HALO}
    write_beside(axes, last, (0, 12), spec.last_label, ha="center" if earlier else "right", **style)
    gap = next((gap for gap in (1, 2, 4, 8) if len(x) <= 4.5 * gap), 13)
    ticks = spec.days[(len(now) - 1) % gap :: gap]
    axes.set_xticks([day.toordinal() for day in ticks], [sheet.say.date(day, "short") for day in ticks])
    axes.set_xlim(x[0] - 5, x[-1] + 0.08 * (x[-1] - x[0]) + 5)
    sheet.marks(axes, spec.marks)
    if earlier:
        sheet.legend()
