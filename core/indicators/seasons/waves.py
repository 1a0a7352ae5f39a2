"""Following each region's wave: its highest week so far, the fall after its peak, and a new rise."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Bools, Floats, Ints, divide, lag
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
    waves = _Waves(observed, scales)
    found = np.full((4, *observed.weeks.shape), np.nan)
    for column in range(observed.weeks.shape[1]):
        found[:, :, column] = waves.advance(column)
    found[:, np.isnan(observed.weeks)] = np.nan
    return dict(zip(("wave", "past_peak", "wave_share", "days_since_peak"), found, strict=True))


class _Waves:
    """Every region's wave, moved on a day at a time. An unknown week changes nothing."""

    def __init__(self, observed: Observed, scales: Scales) -> None:
        self._observed, self._scales, size = observed, scales, len(observed.weeks)
        self._growth = divide(observed.weeks, lag(observed.settled, period_columns(observed.step)))
        self._number, self._peak, self._peak_day = np.zeros((3, size))
        self._trough, self._season = np.full(size, np.inf), np.zeros(size, np.int64)
        self._on, self._passed = np.zeros((2, size), bool)

    def advance(self, column: int) -> list[Floats]:
        observed, quarter = self._observed, int(self._scales.quarters[column])
        week, settled = observed.weeks[:, column], observed.settled[:, column]
        self._new_season(column, quarter)
        begins = self._begins(column, quarter)
        self._number, self._on, self._passed = (
            self._number + begins,
            self._on | begins,
            self._passed & ~begins,
        )
        highest = begins | (self._on & (settled > self._peak) & ~observed.dips[:, column])
        self._peak_day[highest], self._peak[highest] = observed.days[column], settled[highest]
        share = np.where(highest, 1, np.minimum(divide(week, self._peak), 1))
        faded = (week <= self._scales.limits[:, quarter, 0]) | (share < _ENDED)
        early = self._is_early(column, quarter)
        # A wave that fades quickly stays until its peak has been called, unless it was only an early ripple.
        ripple = self._on & faded & ~self._passed & early & (share < _DEEP)
        self._on, self._number = self._on & ~(faded & self._passed) & ~ripple, self._number - ripple
        self._passed |= self._has_passed(column, share) & ~early
        self._trough = np.where(highest, np.inf, np.fmin(self._trough, settled))
        days = observed.days[column] - self._peak_day
        within = [np.where(self._on, values, np.nan) for values in (100 * share, days)]
        return [self._number * self._on, 1.0 * (self._on & self._passed), *within]

    def _new_season(self, column: int, quarter: int) -> None:
        """A season counts its own waves. It takes over only one that is still near its height."""
        renewed = self._season != self._scales.starts[:, quarter]
        self._season = self._scales.starts[:, quarter]
        self._on &= ~renewed | (self._observed.weeks[:, column] > _DEEP * self._peak)
        self._number[renewed] = self._on[renewed]
        self._peak[renewed & ~self._on] = 0

    def _begins(self, column: int, quarter: int) -> Bools:
        observed, scales = self._observed, self._scales
        week = observed.weeks[:, column]
        least = np.fmax(scales.limits[:, quarter, 0], _OF_USUAL_PEAK * scales.usual_peak[:, quarter])
        least = np.where(np.isnan(least), np.where(self._peak > 0, 0, _OVER_LOWEST * self._trough), least)
        least = np.maximum(
            least, np.maximum(_OF_LAST_WAVE * self._peak, _LEAST_CASES * observed.one_case[:, column])
        )
        risen = week > self._trough * np.maximum(
            _NEW_RISE, np.exp(_NEW_DEVIATIONS * observed.error[:, column])
        )
        new = np.where(self._on, self._passed & (risen | (week > self._peak)), risen | (self._peak == 0))
        return np.asarray(new & (week > least))

    def _is_early(self, column: int, quarter: int) -> Bools:
        small = self._peak < _EARLY * self._scales.usual_peak[:, quarter]
        return np.asarray(small & (self._scales.to_come[:, column] > _MUCH_TO_COME))

    def _has_passed(self, column: int, share: Floats) -> Bools:
        observed, growth = self._observed, self._growth[:, column]
        at_most = share * np.exp(_DEVIATIONS * observed.error[:, column])
        others = growth[self._on & ~np.isnan(growth)]
        supported = len(others) < _LEAST_OTHERS or bool(np.median(others) < 1)
        fallen = at_most < (_PASSED if supported else _DEEP)
        fallen &= observed.days_since_year_end[:, column] > _AFTER_YEAR_END
        waited = observed.days[column] - self._peak_day >= _LEAST_DAYS
        return np.asarray(self._on & fallen & waited & ~(growth > _RISING) & ~observed.dips[:, column])
