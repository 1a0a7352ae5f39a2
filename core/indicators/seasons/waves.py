"""Following each region's wave: its highest week so far, the fall after its peak, and a new rise."""

from dataclasses import dataclass
from itertools import pairwise
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from core.arrays import Bools, Floats, Ints, divide, lag, median
from core.indicators.catalogue import WAVES
from core.indicators.seasons.levels import Scales
from core.model.periods import period_columns

# To count as a wave, a rise must reach this share of the usual peak, and of the wave just before it.
_OF_USUAL_PEAK, _OF_LAST_WAVE = 0.2, 0.4
# With no earlier season to go by, it must reach this many times the lowest week so far.
_OVER_LOWEST = 2
_LEAST_CASES = 10
# A peak has passed once the week is under this share of it, even if it is too low by this many deviations.
_PASSED, _DEVIATIONS = 0.8, 1.5
_LEAST_DAYS = 7
# It is not called in a week that has grown by more than this.
_RISING = 1.1
# Schools close at the turn of the year, which slows an epidemic until about 20 January.
_AFTER_YEAR_END = 17
# A wave under this share of the usual peak is an early ripple while earlier seasons had this much to come.
_EARLY = 0.75
_MUCH_TO_COME = 0.6
# With this many regions in a wave, one region's dip is not believed while the middle one is still rising.
_LEAST_OTHERS = 5
# A fall to under this share of the peak needs no support from other regions.
_DEEP = 0.4
# After the peak, a new wave is a rise to this many times the lowest week since, and by this many deviations.
_NEW_RISE, _NEW_DEVIATIONS = 1.5, 2.5
# A wave is over once it is down to the epidemic threshold, or to this share of its peak.
_ENDED = 0.1

_Cell = TypeVar("_Cell", bound=np.generic)


@dataclass(frozen=True)
class Observed:
    """Region × day arrays."""

    # The last 7 days as judged on that day, and as they look from later days.
    weeks: Floats
    settled: Floats
    # How far chance and revisions move the logarithm of a ratio of two weeks.
    error: Floats
    days_since_year_end: Floats
    # The days whose week is an estimate, in place of one that holidays have lowered.
    dips: Bools
    # What one case adds to a week's figure. It is 0 in a published rate, whose cases are not known.
    one_case: Floats
    # The ordinal day of each column.
    days: Ints
    step: int


def follow_waves(observed: Observed, scales: Scales) -> dict[str, Floats]:
    size, width = observed.weeks.shape
    growth = divide(observed.weeks, lag(observed.settled, period_columns(observed.step)))
    waves, found = _Waves(size), np.full((4, size, width), np.nan)
    firsts = np.flatnonzero(np.diff(scales.quarters, prepend=-1)).tolist()
    for first, end in pairwise([*firsts, width]):
        columns = slice(first, end)
        found[:, :, columns] = waves.through(_Quarter(observed, growth, scales, columns))
    found[:, np.isnan(observed.weeks)] = np.nan
    return dict(zip(WAVES, found, strict=True))


class _Quarter:
    """All that a quarter's days say whatever came before them. Its tables are day × region."""

    def __init__(self, observed: Observed, growth: Floats, scales: Scales, columns: slice) -> None:
        def own(values: NDArray[_Cell]) -> NDArray[_Cell]:
            return np.ascontiguousarray(values[:, columns].T)

        quarter = scales.quarters[columns.start]
        baseline, usual_peak = scales.limits[:, quarter, 0], scales.usual_peak[:, quarter]
        error, dips = own(observed.error), own(observed.dips)
        self.days, self.season = observed.days[columns].astype(float), scales.starts[:, quarter]
        self.weeks, self.settled, self.growth = own(observed.weeks), own(observed.settled), own(growth)
        # The estimate for a dip is never a peak.
        self.heights = np.where(dips, np.nan, self.settled)
        least = np.fmax(baseline, _OF_USUAL_PEAK * usual_peak)
        self.has_past = ~np.isnan(least)
        self.high_enough = ~(self.weeks <= least) & (self.weeks > _LEAST_CASES * own(observed.one_case))
        self.new_rise = np.maximum(_NEW_RISE, np.exp(_NEW_DEVIATIONS * error))
        self.at_baseline = self.weeks <= baseline
        # A wave whose peak is lower than this is early.
        self.early_under = np.where(own(scales.to_come) > _MUCH_TO_COME, _EARLY * usual_peak, np.nan)
        self.margin = np.exp(_DEVIATIONS * error)
        self.may_pass = (
            (own(observed.days_since_year_end) > _AFTER_YEAR_END) & ~(self.growth > _RISING) & ~dips
        )


class _Waves:
    """Every region's wave, moved on a day at a time. An unknown week changes nothing."""

    def __init__(self, size: int) -> None:
        self._number, self._peak, self._peak_day = np.zeros((3, size))
        self._trough, self._season = np.full(size, np.inf), np.zeros(size, np.int64)
        self._on, self._passed = np.zeros((2, size), bool)

    def through(self, quarter: _Quarter) -> list[Floats]:
        """Region × day: the wave's number, if its peak has passed, the share of that and the days since."""
        self._new_season(quarter)
        on, passed = np.zeros((2, *quarter.weeks.shape), bool)
        number, share, peak_day = np.full((3, *quarter.weeks.shape), np.nan)
        for day, may_begin in enumerate(np.count_nonzero(quarter.high_enough, axis=1)):
            if may_begin or np.count_nonzero(self._on):
                self._advance(quarter, day, share[day])
                on[day], passed[day] = self._on, self._passed
                number[day], peak_day[day] = self._number, self._peak_day
            else:
                self._trough = np.fmin(self._trough, quarter.settled[day])
        within = (np.where(on, values, np.nan) for values in (100 * share, quarter.days[:, None] - peak_day))
        return [values.T for values in (np.where(on, number, 0), 1.0 * (on & passed), *within)]

    def _new_season(self, quarter: _Quarter) -> None:
        """A season counts its own waves. It takes over only one that is still near its height."""
        renewed, self._season = self._season != quarter.season, quarter.season
        self._on &= ~renewed | (quarter.weeks[0] > _DEEP * self._peak)
        self._number[renewed] = self._on[renewed]
        self._peak[renewed & ~self._on] = 0

    def _advance(self, quarter: _Quarter, day: int, share: Floats) -> None:
        """`share` is filled in with the week's share of each peak. A step that few days need is skipped."""
        highest = self._on & (quarter.heights[day] > self._peak)
        climbing = self._on & ~self._passed
        free = quarter.high_enough[day] & ~climbing
        if np.count_nonzero(free) and np.count_nonzero(begins := self._begins(quarter, day, free)):
            self._number += begins
            self._on |= begins
            self._passed[begins] = False
            highest |= begins
            climbing |= begins
        self._trough = np.fmin(self._trough, quarter.settled[day])
        np.divide(quarter.weeks[day], self._peak, out=share, where=self._peak != 0)
        if np.count_nonzero(highest):
            np.copyto(self._peak, quarter.settled[day], where=highest)
            self._peak_day[highest], self._trough[highest], share[highest] = quarter.days[day], np.inf, 1
        np.minimum(share, 1.0, out=share)
        early = self._peak < quarter.early_under[day]
        faded = self._on & (quarter.at_baseline[day] | (share < _ENDED))
        if np.count_nonzero(faded):
            # A wave that fades quickly stays until its peak has been called, unless it was an early ripple.
            ripple = faded & climbing & early & (share < _DEEP)
            self._on[(faded & self._passed) | ripple] = False
            self._number -= ripple
        if np.count_nonzero(waiting := climbing & quarter.may_pass[day] & ~early):
            self._passed |= waiting & self._has_passed(quarter, day, share)

    def _begins(self, quarter: _Quarter, day: int, free: Bools) -> Bools:
        """`free` marks the regions that are high enough for a wave, and have none still before its peak."""
        week, peak = quarter.weeks[day], self._peak
        risen = week > self._trough * quarter.new_rise[day]
        begins: Bools = free & (risen | np.where(self._on, week > peak, peak == 0))
        if np.count_nonzero(begins):
            begins &= week > _OF_LAST_WAVE * peak
            begins &= quarter.has_past | (peak > 0) | (week > _OVER_LOWEST * self._trough)
        return begins

    def _has_passed(self, quarter: _Quarter, day: int, share: Floats) -> Bools:
        growth = quarter.growth[day]
        others = growth[self._on & ~np.isnan(growth)]
        supported = len(others) < _LEAST_OTHERS or median(others) < 1
        fallen = share * quarter.margin[day] < (_PASSED if supported else _DEEP)
        passed: Bools = self._on & fallen & (self._peak_day <= quarter.days[day] - _LEAST_DAYS)
        return passed
