"""The colour of a figure, on maps and in tables."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bot.charts.palette import COOL, WARM, shades
from bot.compose.view import View
from bot.i18n.wording import IN_REGION_UNIT
from core.indicators.catalogue import INDICATORS, RISK_LEVELS
from core.indicators.trend import TREND_LIMITS


@dataclass(frozen=True)
class Scale:
    # Each limit is the highest value that gets its colour.
    limits: tuple[float, ...]
    colours: tuple[str, ...]
    levels: tuple[str, ...] = ()

    def colour(self, value: float) -> str:
        return self.colours[bisect_left(self.limits, value)]


def current(view: View, name: str) -> float | None:
    """The figure, or None if it is old or leaves out a jump, and so would be coloured too calmly."""
    return None if view.doubtful else view.value(name)


def scale_for(name: str, views: Sequence[View]) -> Scale:
    """Warm colours where the method has its own limits. Otherwise blues, by these places' quintiles."""
    say, bands = views[0].say, views[0].dataset.figures.bands
    levels = tuple(say(f"level.{level}") for level in RISK_LEVELS)
    if name in ("epg", "epg_predicted") and bands.risk:
        return Scale(bands.risk, WARM, levels)
    if named := INDICATORS[name].levels:
        return Scale((0, 1, 2, 3), WARM, tuple(say.step_name(INDICATORS[name], n) for n in range(len(named))))
    if name == "degree":
        return Scale(tuple(range(9)), tuple(shades(10)), tuple(map(str, range(10))))
    if name == views[0].period.growth:
        return Scale(TREND_LIMITS, WARM)
    values = [value for view in views if (value := current(view, name)) is not None]
    fifths = np.quantile(values, (0.2, 0.4, 0.6, 0.8)).tolist() if values else []
    # A share such as 0.07% needs more decimals than a rate per 100,000.
    small = name == "positivity" or (say.is_level and name in IN_REGION_UNIT)
    decimals = 6 if small else max(INDICATORS[name].decimals, 1)
    rounded = {round(float(f"{limit:.2g}"), decimals) for limit in fifths}
    limits = tuple(sorted(limit for limit in rounded if min(values) <= limit < max(values)))
    return Scale(limits, tuple(shades(len(limits) + 1, COOL)) if limits else COOL[2:3])
