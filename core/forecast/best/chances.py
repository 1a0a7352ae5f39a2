"""A seasonal disease's chances as indicators, in percent. Each day's come from what was known on that day."""

from weakref import WeakKeyDictionary

import numpy as np

from core.arrays import WEEK, Floats, in_blocks, known_or_none
from core.forecast.best.model import fit_model
from core.forecast.best.seasons import seasonal_fit
from core.forecast.seasonal.chances import chance_above, chance_past_peak
from core.forecast.seasonal.reading import level_unit
from core.indicators.catalogue import CHANCES, LEVELS
from core.indicators.figures import Figures

_DECIMALS = 1

# By the first column. Daily data need a fit for each weekday, and a message needs only one of them.
_EVERY_7_DAYS: WeakKeyDictionary[Figures, dict[int, Floats]] = WeakKeyDictionary()


def seasonal_chances(figures: Figures) -> dict[str, Floats]:
    """Region × day arrays."""
    if not _has_chances(figures):
        return dict.fromkeys(CHANCES, np.broadcast_to(np.nan, figures.known.shape))
    found, week = np.empty((len(CHANCES), *figures.known.shape)), WEEK // figures.counts.step
    for first in range(min(week, figures.counts.width)):
        found[:, :, first::week] = _every_7_days(figures, first)
    return dict(zip(CHANCES, found, strict=True))


def chance_on(figures: Figures, name: str, row: int, column: int) -> float | None:
    """The same as `figures.values[name][row, column]`, without the work for the other weekdays."""
    if not _has_chances(figures):
        return None
    week, first = divmod(column, WEEK // figures.counts.step)
    return known_or_none(_every_7_days(figures, first)[CHANCES.index(name), row, week])


def _has_chances(figures: Figures) -> bool:
    return figures.kind == "seasonal" and not figures.counts.monthly and bool(figures.known.any())


def _every_7_days(figures: Figures, first: int) -> Floats:
    kept = _EVERY_7_DAYS.setdefault(figures, {})
    if first not in kept:
        counts, scales, fit = (
            figures.counts,
            figures.scales(),
            seasonal_fit(figures, fit_model(figures), first),
        )
        columns, rows = slice(first, None, WEEK // counts.step), np.arange(len(counts.regions))[:, None]
        level, top = figures.values["level"][:, columns], len(LEVELS) - 1
        limit = scales.limits[
            rows, scales.quarters[columns], np.nan_to_num(level).astype(int).clip(max=top - 1)
        ]
        limit, can_rise = limit * level_unit(counts), np.where(np.isnan(level), np.nan, level < top)

        def both(some: slice) -> list[Floats]:
            own = fit.of(some)
            return [100 * (chance_above(own, limit[some]) * can_rise[some]), 100 * chance_past_peak(own)]

        chances: Floats = np.array(in_blocks(level.shape, both, cached=True)).round(_DECIMALS)
        # The level of a week that is not believed says nothing.
        chances[:, fit.history.leaps | figures.day_flags["unreported"][:, columns]] = np.nan
        kept[first] = chances
    return kept[first]
