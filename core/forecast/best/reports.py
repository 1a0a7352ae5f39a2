"""What the model reads: each day's count as it was known on that day."""

from dataclasses import dataclass, replace

import numpy as np

from core.arrays import WEEK, Bools, Floats, Ints, blocks, lag, recently
from core.forecast.sums import recent_sum
from core.indicators.by_region import unkept
from core.indicators.figures import Figures
from core.quality.repair import days_off
from core.quality.repaired import MEMORY

# Where the last fortnight brought this many cases a day, a zero is a day without a report.
_STEADY_FLOW = 3
# A day without a row is taken for one too, where the fortnight brought this many.
_SKIPPED_FLOW = 10
# A rate has no smallest step, so this share of its highest value so far stands in for one case.
_RATE_GRAIN = 0.002
_LEAST_GRAIN = 1e-9
# A published count that is this many times its repaired count was set aside as a backlog.
_SET_ASIDE = 3
# A forecast needs two weeks of counts among the last six.
_LEAST_DAYS = 14
_LOOK_BACK = 42


@dataclass(frozen=True)
class Reports:
    """Region × day arrays, in which no value depends on a later day."""

    cases: Floats
    # Days that read zero because their cases are left for the next report.
    deferred: Bools
    # Days with enough known counts behind them to forecast from.
    established: Bools
    # The size of one case, which keeps logarithms and ratios finite near zero.
    grain: Floats
    # By region: whether it holds counts, which vary by chance, and not rates.
    counted: Bools
    # By region: whether it has a series of its own. A sum would count its parts twice in a mean of regions.
    own: Bools
    step: int

    def of(self, rows: slice) -> "Reports":
        return replace(self, **{name: array[rows] for name, array in vars(self).items() if name != "step"})

    @property
    def opening(self) -> Bools:
        """The first report after a fortnight without a case. It may cover any number of days."""
        earlier = np.nan_to_num(lag(recent_sum(np.nan_to_num(self.cases), MEMORY), 1))
        opening: Bools = (self.cases > 0) & (earlier == 0)
        return opening


def read_reports(figures: Figures) -> Reports:
    counts = figures.counts
    counted, own = ~counts.holds_rates, np.array([not region.parts for region in counts.regions], dtype=bool)
    cases, (deferred, established) = np.empty(figures.known.shape), np.empty((2, *figures.known.shape), bool)
    grain = np.broadcast_to(1.0, cases.shape) if counted.all() else np.empty(cases.shape)
    for rows in blocks(cases.shape):
        cases[rows], deferred[rows], known = _read(figures, np.arange(len(cases))[rows], own[rows])
        days_known = counts.step * recent_sum(1.0 * ~np.isnan(cases[rows]), _LOOK_BACK // counts.step)
        established[rows] = days_known >= _LEAST_DAYS
        if not counted.all():
            highest = np.maximum.accumulate(known, axis=1)
            grain[rows] = np.where(counted[rows, None], 1, np.maximum(_RATE_GRAIN * highest, _LEAST_GRAIN))
    return Reports(cases, deferred, established, grain, counted, own, counts.step)


def _read(figures: Figures, rows: Ints, own: Bools) -> tuple[Floats, Bools, Floats]:
    """These rows' cases, their deferred days, and their cases with zero for the unknown ones."""
    counts = figures.counts.in_rows(rows)
    counted = ~counts.holds_rates
    published = np.where(days_off(counts), 0, counts.variable("cases"))
    published[_skipped(published) & counted[:, None] & (counts.step == 1)] = 0
    repaired = unkept(figures.values, "cases", rows)["cases"]
    # The model spreads batches itself, so it takes them as published and not as repaired.
    batch = (lag(published, 1) == 0) & (published > 0) & (counts.step == 1)
    # It takes leaps as published too, because it needs to see one to confirm a new level at the next report.
    # A catch-up is no different, since the days that it was moved to are still low here. Only a sum keeps
    # its smaller repairs: they may come from a part, and be too diluted for the model to notice.
    leap = published > np.where(own[:, None], 1, _SET_ASIDE) * repaired
    cases = counts.evened(np.where(batch | leap | np.isnan(repaired), published, repaired))
    limits = [counts.column(region.complete_until or counts.end) for region in counts.regions]
    cases[(cases < 0) | (np.arange(counts.width) > np.array(limits)[:, None])] = np.nan

    known = np.nan_to_num(cases)
    steady = recent_sum(known, MEMORY) / MEMORY >= _STEADY_FLOW
    deferred = (cases == 0) & steady & counted[:, None] & (counts.step == 1)
    stale = (counts.variable("cases") == 0) & (figures.heard[rows] < np.arange(counts.width))
    cases[stale & ~deferred] = np.nan
    return cases, deferred, known


def _skipped(published: Floats) -> Bools:
    """Days without a count in a steady flow. As after a zero, the next report may bring their cases."""
    blank = np.isnan(published)
    flow = recent_sum(np.nan_to_num(published).clip(min=0), MEMORY) / MEMORY
    skipped: Bools = blank & recently(~blank, WEEK) & (flow >= _SKIPPED_FLOW)
    return skipped
