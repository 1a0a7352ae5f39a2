"""Finding the faults in each region's own counts, and repairing its corrections and missing days."""

from itertools import groupby
from operator import itemgetter

import numpy as np
from numpy.typing import NDArray

from core.arrays import (
    WEEK,
    Bools,
    Floats,
    blocks,
    lag,
    last_true,
    recently,
    rows_with,
    trailing_sum,
    true_cells,
    was,
)
from core.model.periods import columns_in, period_columns
from core.quality.leaps import BACKLOG_LEAST_EXCESS, LEAST_CATCH_UP, Leaps
from core.quality.repaired import Repaired, reported
from core.quality.rhythm import maybe_high, steady_rhythm
from core.quality.series import Series
from core.quality.zeros import STALE_LEAST_MISSED, maybe_missed, repair_zeros

# Where cases come in bursts, zeros are doubted only after a year with no empty week, or in a shorter series
# after eight weeks.
_STEADY_DAYS, _LEAST_STEADY_DAYS = 364, 56
# There, a correction of fewer cases than this is never half of a mistyped total.
_LEAST_SLIP = 5


def repair_faults(
    repaired: Repaired,
    irregular: Bools,
    fillable: Bools,
    longest: int,
    step: int,
    coverage: Floats | None,
    *,
    bursts: bool,
) -> None:
    """Before a `fillable` day, up to `longest` missing ones are estimated. `coverage` is that of `Counts`."""
    for block in blocks(repaired.published.shape):
        # A cheap first pass over the arrays picks the days that are worth checking.
        published = repaired.published[block]
        missed = _missed(published)
        after_report = missed < np.arange(published.shape[1], dtype=missed.dtype)
        returns = fillable[block] & (published >= 0) & (missed > 0) & (missed <= longest) & after_report
        picked = returns | _stops(published, missed, step, bursts=bursts)
        in_rhythm = np.zeros(published.shape, bool)
        if step == 1 and not bursts:
            # The rhythm is only consulted about zeros and high reports.
            for rows in rows_with(picked | (published >= LEAST_CATCH_UP)):
                in_rhythm[rows] = steady_rhythm(published[rows]) & ~irregular[block][rows]
                picked[rows] |= _jumps(published[rows], in_rhythm[rows])
        cells = rows, days = true_cells(picked | (published < 0))

        checks = zip(
            rows.tolist(), days.tolist(), missed[cells].tolist(), returns[cells].tolist(), strict=True
        )
        for position, own in groupby(checks, itemgetter(0)):
            row = block.start + position
            covered = None if coverage is None else coverage[row]
            series = Series(repaired, row, irregular[row], in_rhythm[position], step, covered, bursts)
            leaps = Leaps(series)
            for _, day, gap, estimate in own:
                _check_day(series, leaps, day, gap, estimate=estimate)
            leaps.put_back_by(len(series.cases))


def _missed(published: Floats) -> NDArray[np.int32]:
    """How many days without a count come just before each day."""
    blank, missed = np.isnan(published), np.zeros(published.shape, np.int32)
    for rows in rows_with(blank):
        missed[rows, 1:] = np.arange(published.shape[1] - 1) - last_true(~blank[rows, :-1])
    return missed


def _stops(published: Floats, missed: NDArray[np.int32], step: int, *, bursts: bool) -> Bools:
    """The first zeros after a week with cases, where they may be missed reports."""
    weeks = trailing_sum(reported(published), period_columns(step))
    flowing = (weeks >= STALE_LEAST_MISSED) & (published != 0)
    stops: Bools = (published == 0) & was(flowing, 1)
    rows, days = true_cells((published == 0) & (missed > 0))
    previous = days - missed[rows, days] - 1
    stops[rows, days] = (previous >= 0) & flowing[rows, previous]
    for some in rows_with(stops) if bursts else ():
        stops[some] &= _steady(published[some], step)
    rows, days = true_cells(stops)
    stops[rows, days] = maybe_missed(published, rows, days - missed[rows, days], step)
    return stops


def _jumps(published: Floats, in_rhythm: Bools) -> Bools:
    """The reports that may be backlogs or catch-ups."""
    # An earlier backlog on the same weekday must not hide this one.
    earlier = np.fmin(np.nan_to_num(lag(published, WEEK)), lag(published, 2 * WEEK))
    jumps = (published >= BACKLOG_LEAST_EXCESS) & (published > 2 * earlier)
    sizeable = in_rhythm & (published >= LEAST_CATCH_UP)
    for rows in rows_with(sizeable):
        jumps[rows] |= sizeable[rows] & maybe_high(published[rows])
    return jumps


def _steady(published: Floats, step: int) -> Bools:
    """The days before which cases came every week. Elsewhere, zeros are just the end of an outbreak."""
    weeks = lag(trailing_sum(np.nan_to_num(published), period_columns(step)), 1)
    started = (~np.isnan(published)).cumsum(axis=1) > period_columns(step)
    long_enough = (weeks > 0).cumsum(axis=1) >= columns_in(_LEAST_STEADY_DAYS, step)
    steady: Bools = long_enough & ~recently(started & (weeks == 0), columns_in(_STEADY_DAYS, step))
    return steady


def _check_day(series: Series, leaps: Leaps, day: int, missed: int, *, estimate: bool) -> None:
    """`missed` is how many days without a count come just before it."""
    if leaps.real:
        leaps.put_back_by(day)
    count = series.published[day]
    if day < series.stale_until:
        if series.cases[day] < 0:
            # The zeros around it await a batch, which a negative count would be deducted from.
            series.cases[day], series.result.corrections[series.row, day] = 0.0, True
        return
    if estimate:
        _estimate(series, day - missed, day)
    if count < 0:
        _correction(series, day)
    elif count == 0:
        repair_zeros(series, leaps, day - missed)
    elif series.step == 1 and not series.bursts and series.cases[day] == count:
        leaps.check(day)


def _estimate(series: Series, first: int, end: int) -> None:
    """Give missing days their usual count, and deduct it from a next report that includes them."""
    series.remember(first, end)
    for day in range(first, end):
        series.cases[day] = series.usual(day)
    missed = sum(series.cases[first:end])
    if missed > 0 and series.published[end] > series.usual(end) + missed / 2:
        series.cases[end] = max(series.published[end] - missed, series.usual(end))
    series.result.gaps[series.row, end : end - 1 + series.memory] = True


def _correction(series: Series, day: int) -> None:
    """A negative count corrects unknown earlier days, so the day is given its usual count instead."""
    taken_back = -series.published[day]
    series.cases[day] = series.for_correction(day)
    series.result.corrections[series.row, day] = True
    # A mistyped running total comes as a pair: a leap and a fall, or a fall and a leap. It dwarfs the
    # fortnight before the pair. That always holds the week before last, which rules out most corrections.
    week = series.week
    if not _dwarfs(series, taken_back, day - week, week):
        return
    other = series.report_near(day, -1)
    if other is None or not (
        _offsets(series, other, taken_back) and _dwarfs(series, taken_back, other, 2 * week)
    ):
        stands_out = _dwarfs(series, taken_back, day, week)
        other = series.report_near(day, +1, len(series.cases)) if stands_out else None
        if other is None or not _offsets(series, other, taken_back):
            return
    first, second = sorted((day, other))
    series.remember(first, second)
    series.cases[first] = series.usual(first)
    series.cases[second] = max(series.published[other] - taken_back - series.cases[first], 0.0)
    series.result.corrections[series.row, second] = True


def _offsets(series: Series, day: int, taken_back: float) -> bool:
    """Whether the day's report can be the other half of a correction."""
    count = series.published[day]
    # Among bursts, a leap near a small correction is an outbreak, and no slip.
    outbreak = series.bursts and (taken_back < _LEAST_SLIP or count > 2 * taken_back)
    return count >= 0.9 * taken_back and not outbreak


def _dwarfs(series: Series, taken_back: float, end: int, days: int) -> bool:
    """Whether a correction is more than twice every count of so many days before `end`."""
    half = taken_back / 2
    counts = series.cases[end - days : end] if end >= days else series.cases[: max(end, 0)]
    for count in counts:  # noqa: SIM110 (`all` is slower)
        if count >= half:
            return False
    return True
