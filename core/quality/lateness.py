"""Reports that are not all in yet, and reports that have stopped."""

import numpy as np
from numpy.typing import NDArray

from core.arrays import Bools, Floats, Ints, divide, last_true, rows_with
from core.model.counts import Counts
from core.model.periods import MONTH, columns_in, period_columns

# A region is stale after more than this many days without a report, in daily (1) and weekly (7) data.
# A month's figure often comes weeks after its end, so the next one may be two months late.
STALE_AFTER = {1: 7, 7: 21, MONTH: 92}
# A list with fewer cases than this in so many days may well have none for that long.
_QUIET_LIST_CASES, _QUIET_LIST_DAYS = 20, 35

# A last day under _COLLAPSED of its usual count is unfinished. So are the days before it under _LOW.
_COLLAPSED, _LOW = 0.1, 0.5
_LEAST_USUAL = 10
# A fall that has lasted for more days, weeks or months than these is taken as real.
_MOST_COLLAPSED = {1: 3, 7: 1, MONTH: 1}
_MOST_LOW = {1: 5, 7: 1, MONTH: 1}
# No epidemic halves in the week after it grew by this much, so such a week is unfinished too.
_RISING, _LEAST_WEEK = 1.1, 50
# So are three or more days that taper off, each by this much, to under _TAPERED of the usual count.
_TAPER, _LEAST_TAPERING, _TAPERED = 0.9, 3, 0.35


def usual_patience(counts: Counts, *, rare: bool) -> int:
    """The days without a report that make a region stale. `rare` marks a list of an outbreak disease's cases.

    Such a list ends with its last case. If that is all that makes it old, a late case must still be news.
    """
    if not rare:
        return STALE_AFTER[counts.step]
    own = [not region.parts for region in counts.regions]
    lately = np.nan_to_num(counts.variable("cases")[own, -columns_in(_QUIET_LIST_DAYS, counts.step) :])
    # In a table of several diseases, the cases of the others show that it is still being kept.
    ends_the_list = not counts.disease or lately[:, -1:].any()
    quiet = ends_the_list and lately.sum() < _QUIET_LIST_CASES
    return max(STALE_AFTER[counts.step], _QUIET_LIST_DAYS * bool(quiet))


def unfinished_days(published: Floats, last: Ints, step: int, *, bursts: bool = False) -> Ints:
    """How many of each region's columns up to `last` look as if they are still being filled in.

    They are only held back. Once later days follow them, they count as published.
    """
    if not published.size:
        return np.zeros(len(last), np.int64)
    columns = last[:, None] - np.arange(_MOST_LOW[step] + 1)

    def weeks_back(weeks: int) -> Floats:
        earlier = columns - weeks * period_columns(step)
        return np.where(earlier >= 0, np.take_along_axis(published, earlier.clip(min=0), axis=1), np.nan)

    latest, week_before, fortnight_before = (weeks_back(weeks) for weeks in range(3))
    usual = np.minimum(week_before, fortnight_before)
    shares = np.where((usual >= _LEAST_USUAL) & (latest >= 0), divide(latest, usual), np.nan)
    collapsed, low = (np.cumprod(shares < limit, axis=1).sum(axis=1) for limit in (_COLLAPSED, _LOW))
    tail = np.where(low <= _MOST_LOW[step], low, collapsed)
    # Pure zeros are days without a report. Only a partial count will be filled in later.
    begun = ((shares > 0) & (np.arange(shares.shape[1]) < tail[:, None])).any(axis=1)
    unfinished = np.where((collapsed > 0) & (collapsed <= _MOST_COLLAPSED[step]) & begun, tail, 0)
    if step == 1:
        return np.maximum(unfinished, _tapering_days(shares))
    if step == MONTH or bursts:
        # A month is long enough for a wave to turn and halve, and an outbreak can end within a week.
        return unfinished
    week, before, earlier = latest[:, 0], week_before[:, 0], fortnight_before[:, 0]
    broken_off = (week > 0) & (week < _LOW * before) & (before > _RISING * earlier) & (before >= _LEAST_WEEK)
    return np.maximum(unfinished, broken_off)


def _tapering_days(shares: Floats) -> Ints:
    """Days that each have a smaller share of their usual count than the day before, as reports come in."""
    steps = np.cumprod((shares[:, :-1] < _TAPER * shares[:, 1:]) & (shares[:, :-1] > 0), axis=1).sum(axis=1)
    return np.where((steps >= _LEAST_TAPERING) & (shares[:, 0] < _TAPERED), steps, 0)


def last_heard(counted: Bools, reported: Bools, stale: Bools, believed: Bools) -> NDArray[np.int32]:
    """For each day, the column of the latest report that is not part of a stale run of zeros, or -1."""
    heard = np.tile(np.arange(reported.shape[1], dtype=np.int32), (len(reported), 1))
    for rows in rows_with(~reported):
        heard[rows] = last_true(reported[rows])
    # The first zeros looked like a holiday at the time, but once the region is stale they are no reports.
    for rows in rows_with(stale):
        in_stale_run = last_true(stale[rows]) > last_true(believed[rows])
        heard[rows] = np.where(in_stale_run, last_true(counted[rows]), heard[rows])
    return heard
