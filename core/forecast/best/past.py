"""The one-week forecasts that earlier days gave, each worked out once for all regions."""

import gc
import threading
from dataclasses import dataclass, replace
from datetime import date
from weakref import WeakKeyDictionary

import numpy as np

from core.arrays import Floats, Ints
from core.forecast.best.outlook import Outlook, forecast_best
from core.forecast.best.withheld import is_withheld
from core.indicators.figures import Figures

# The median and the 95% interval.
LEVELS = (0.5, 0.025, 0.975)
# From this many region-days on, a day's figures take enough memory to be worth freeing at once.
_LARGE = 100_000


@dataclass(frozen=True)
class Given:
    """One day's forecasts. They are a few numbers for each region, so the figures behind them can go."""

    # By region: the last column that its forecast used, or -1 if it was given none.
    origins: Ints
    # Region × LEVELS.
    quantiles: Floats


_GIVEN: WeakKeyDictionary[Figures, dict[tuple[date, bool], Given]] = WeakKeyDictionary()
# Askers take turns, so that no day is worked out twice and only one is in memory.
_ONE_AT_A_TIME = threading.Lock()


def given_on(figures: Figures, day: date, *, as_published: bool) -> Given:
    """From that day's version of the counts, or else from those of `figures` up to that day."""
    days, key = _GIVEN.setdefault(figures, {}), (day, as_published)
    if key not in days:
        with _ONE_AT_A_TIME:
            if key not in days:
                days[key] = _given(figures, day, as_published)
                # Figures refer to themselves, so only the collector frees them and their model.
                if figures.cases.size >= _LARGE:
                    gc.collect()
    return days[key]


def _given(figures: Figures, day: date, as_published: bool) -> Given:
    counts = figures.uncut.version(day) if as_published else figures.counts
    # Learning from versions is slow, and only the seasonal model allows for late reports.
    if not (as_published and figures.seasonal):
        counts = replace(counts, versions=None)
    then, size = figures.recompute(counts, day), len(counts.regions)
    given = Given(np.full(size, -1), np.full((size, len(LEVELS)), np.nan))
    for region, outlook in forecast_best(then, days=1, weeks=1).items():
        if isinstance(outlook, Outlook) and not is_withheld(then, region):
            row = counts.rows[region]
            given.origins[row] = counts.column(outlook.date)
            given.quantiles[row] = [outlook.weeks[0].quantiles[level] for level in LEVELS]
    return given
