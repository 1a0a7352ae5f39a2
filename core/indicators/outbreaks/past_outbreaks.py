"""Finding the gross outbreaks in a baseline.

Farrington's down-weighting misses a long or a huge outbreak, since that raises the very variance which it is
measured by. Left in, it would make the next outbreak look usual.
"""

import numpy as np

from core.arrays import Bools, Floats, divide, last_true
from core.indicators.outbreaks.year import Year

# An outbreak peaks above so many times the typical count, plus so many cases.
_PEAK_TIMES, _PEAK_CASES = 5, 10
# It takes in the periods around its peak for as long as they stay above these.
_FLANK_TIMES, _FLANK_CASES = 2, 1
# Where no other year shows what a season brings, it is allowed so many times the median.
_UNKNOWN_SEASON_TIMES = 2


def without_outbreaks(baselines: Floats, year: Year, *, seasons: bool = True) -> Floats:
    """The baselines, each a row of consecutive periods, with the periods of past outbreaks unknown.

    Without `seasons`, a rise is an outbreak even if it comes at the same time in other years.
    """
    highest = np.fmax.reduce(baselines, axis=1, initial=0)
    # This asks whether the highest count stands out from the median, without the cost of sorting.
    below = (baselines < ((highest - _PEAK_CASES) / _PEAK_TIMES)[:, None]).sum(axis=1)
    rows = np.flatnonzero((2 * below >= (~np.isnan(baselines)).sum(axis=1)) & (below > 0))
    if not len(rows):
        return baselines
    cases = baselines[rows]
    typical = _median(cases)[:, None]
    if seasons and cases.shape[1] > year.length:
        other_years = _other_years(cases, year)
        typical = np.where(
            np.isnan(other_years), _UNKNOWN_SEASON_TIMES * typical, np.maximum(typical, other_years)
        )
    raised = cases > _FLANK_TIMES * typical + _FLANK_CASES
    peaks = cases > _PEAK_TIMES * typical + _PEAK_CASES
    outbreaks = _after(peaks, raised) | _after(peaks[:, ::-1], raised[:, ::-1])[:, ::-1]
    cleaned = baselines.copy()
    cleaned[rows] = np.where(outbreaks, np.nan, cases)
    return cleaned


def _median(cases: Floats) -> Floats:
    middle = ((~np.isnan(cases)).sum(axis=1) - 1) // 2
    return np.take_along_axis(np.sort(cases, axis=1), middle[:, None], axis=1)[:, 0]


def _other_years(cases: Floats, year: Year) -> Floats:
    """The most that the same time of any other year had, as a mean. A rise that recurs is a season."""
    width, reach = cases.shape[1], 2 * year.half_window
    highest = np.full(cases.shape, np.nan)

    def around(values: Floats) -> Floats:
        totals = np.pad(values, ((0, 0), (reach + 1, reach))).cumsum(axis=1)
        return np.asarray(totals[:, 2 * reach + 1 :] - totals[:, :width])

    means = divide(around(np.nan_to_num(cases)), around(np.isfinite(cases) * 1.0))
    for apart in range(year.length, width, year.length):
        highest[:, apart:] = np.fmax(highest[:, apart:], means[:, :-apart])
        highest[:, :-apart] = np.fmax(highest[:, :-apart], means[:, apart:])
    return highest


def _after(peaks: Bools, raised: Bools) -> Bools:
    """The peaks, and the unbroken run of raised periods that follows each."""
    return last_true(peaks) > last_true(~raised)
