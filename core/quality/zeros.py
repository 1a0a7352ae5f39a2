"""Runs of zeros where cases were due: holidays, missed reports and reports that have stopped."""

from collections.abc import Sequence
from math import isnan, nan

import numpy as np

from core.arrays import Bools, Floats, Ints
from core.model.periods import MONTH, period_columns
from core.quality.leaps import BACKLOG_LEAST_EXCESS, Leaps
from core.quality.repaired import MEMORY, windows
from core.quality.series import TRICKLE, Series, mean_of

# After a run of zeros, a report of more than this many times the missed cases is a backlog too.
_FAR_MORE = 2.5
# Where the weeks are alike, a report that brings under this share of a gap's cases leaves some to come.
_MADE_UP = 0.85
# A zero is a missed report if that weekday brought this many cases in each of the last two weeks.
_REPORT_DUE = 10
# One or two days of zeros are a holiday. From three, if enough cases were expected, the region is stale.
_STALE_DAYS = 3
STALE_LEAST_MISSED = 20
_BATCHES_LEAST_FLOW = 50
# The zeros are believed, though, if the last three reports and the last week's total were below these.
_FADED_REPORT = 5
_FADED_WEEK = 200


def maybe_missed(published: Floats, rows: Ints, days: Ints, step: int) -> Bools:
    """A cheap first pass for the runs of zeros, begun on these days, that `repair_zeros` could act on.

    It takes the most that could be expected, so it also picks some runs that are then left alone.
    """
    week = period_columns(step)
    earlier = windows(published, rows, days - 1, 2 * week)
    # What will replace a correction is not known yet. The margin allows for rounding in the sums.
    earlier = np.where(earlier < 0, np.inf, np.fmax(earlier, 0) * (1 + 1e-9))
    expected = np.minimum(earlier[:, :week], earlier[:, week:])
    ahead = published[rows[:, None], np.minimum(days[:, None] + np.arange(week), published.shape[1] - 1)]
    ended = (ahead > 0) & (ahead >= TRICKLE * expected.mean(axis=1, keepdims=True))
    lasting = ~np.logical_or.accumulate(ended, axis=1)
    stale = (expected.cumsum(axis=1) >= STALE_LEAST_MISSED) & (np.arange(1, week + 1) * step >= _STALE_DAYS)
    stale[:, -1] |= earlier.sum(axis=1) >= _BATCHES_LEAST_FLOW
    return np.asarray((lasting & (stale | (expected >= _REPORT_DUE))).any(axis=1))


def repair_zeros(series: Series, leaps: Leaps, day: int) -> None:
    """Treat zeros where cases were plentiful as missing reports, which give no figures."""
    week = series.week
    if day < 2 * week or _faded(series, day):
        return
    fortnight = slice(day - 2 * week, day)
    pairs = zip(series.published[fortnight], series.cases[fortnight], strict=True)
    earlier = _known([replaced if count < 0 else count for count, replaced in pairs])
    expected = _lower_week(earlier)
    end = _end_of_zeros(series, day, mean_of(expected))
    due = next((day + n for n, count in enumerate(expected) if count >= _REPORT_DUE), end)
    if due < end:
        series.result.unreported[series.row, due : min(end, day + week)] = True
    if series.step == MONTH:
        # An outbreak can end within a month, so only the first zero is doubted, and no month is changed.
        return
    if regular := sum(expected) >= STALE_LEAST_MISSED:
        ends = (n for n in range(week) if (n + 1) * series.step >= _STALE_DAYS)
        first_stale = day + next(n for n in ends if sum(expected[: n + 1]) >= STALE_LEAST_MISSED)
    elif sum(earlier) >= _BATCHES_LEAST_FLOW:
        # This region reports in irregular batches, so it is stale only after a whole week without one.
        first_stale, expected = day + week - 1, [mean_of(earlier)] * week
    else:
        return
    resumes = end < len(series.cases)
    # If the zeros were only the wait for a batch, `even_out_batches` spreads that batch instead.
    batch = resumes and series.irregular[end] and end - day < MEMORY
    least = sum(expected[n % week] for n in range(end - day + 1))
    if series.step == 1 and not series.bursts:
        # The zeros of a gap that was filled are no days off, so a report that covers them is no leap.
        repaired = _known(series.cases[fortnight].tolist())
        if repaired != earlier or not regular:
            expected = list(map(max, expected, _lower_week(repaired)))
    expected = [expected[n % week] for n in range(end - day + 1)] if resumes else []
    if first_stale < end:
        series.result.stale[series.row, first_stale:end] = True
        series.stale_until = end
        if not batch:
            series.remember(day, first_stale)
            series.put(day, [nan] * (end - day))
            if resumes:
                _fill_gap(series, leaps, day, end, expected, least)
    elif resumes and due < end and not batch:
        _after_holiday(series, leaps, day, end, expected)


def _after_holiday(series: Series, leaps: Leaps, day: int, end: int, expected: list[float]) -> None:
    """Repair a day or two of zeros. Left as they are, they would read as growth a week later."""
    report, rhythm = series.cases[end], series.rhythm(day)
    if rhythm is None:
        _spread_back(series, day, end, expected)
        return
    usual = [rhythm.usual(n) for n in range(day, end + 1)]
    if not sum(usual[:-1]) > 0 or isnan(usual[-1]):
        _spread_back(series, day, end, expected)
    elif leaps.is_small_backlog(day, end, rhythm):
        series.remember(day, end)
        leaps.set_small_aside(end, usual, _shared(report, usual), rhythm)
    elif report >= _MADE_UP * sum(usual):
        _spread_back(series, day, end, usual)
    elif report >= usual[-1] / 2:
        series.remember(day, end)
        series.put(day, [*usual[:-1], min(report, usual[-1])])
        to_come = 1 - (report - series.cases[end]) / sum(usual[:-1])
        series.advanced |= {n: to_come * series.cases[n] for n in range(day, end)}
        series.result.gaps[series.row, end : end + series.memory] = True


def _spread_back(series: Series, day: int, end: int, expected: list[float]) -> None:
    """Spread the report on `end` over the days from `day` on, if it is large enough to cover them."""
    report = series.cases[end]
    if expected[-1] + sum(expected[:-1]) / 2 < report <= _FAR_MORE * sum(expected):
        series.remember(day, end)
        series.put(day, _shared(report, expected))
        series.result.backlogs[series.row, end : end + series.memory] = True


def _end_of_zeros(series: Series, day: int, usual: float) -> int:
    """The zeros end with a report of some size, or when most days have one. Stray cases do not count."""
    strays: list[int] = []
    for later in range(day, len(series.published)):
        if (count := series.published[later]) > 0:
            strays = [*(stray for stray in strays if later - stray < series.week), later]
            if count >= TRICKLE * usual or len(strays) > series.week / 2:
                return later
    return len(series.published)


def _faded(series: Series, day: int) -> bool:
    """Whether cases dwindled to these zeros, as at the true end of an outbreak."""
    if series.published[day - 1] >= _FADED_REPORT:
        return False
    week = [count for count in series.published[day - series.week : day] if not isnan(count)]
    last_reports = [count for count in week if count > 0][-3:]
    return max(last_reports, default=0) < _FADED_REPORT and sum(week) < _FADED_WEEK


def _fill_gap(series: Series, leaps: Leaps, day: int, end: int, expected: list[float], least: float) -> None:
    """Left as zeros, a gap would read as a fall, and five days later as fast growth.

    `least` is the lowest estimate of the cases up to `end`. A report of half as many makes up for the gap.
    """
    report, remembered = series.cases[end], slice(end, end + series.memory)
    short, missed = end - day < series.week, sum(expected)
    catch_up = least / 2
    if series.step > 1:
        # An ordinary week is already half of two, so a catch-up must also bring half of those missed.
        catch_up = max((missed + expected[-1]) / 2, series.usual(day) * (1 + (end - day) / 2))
    far_more = series.step == 1 and not series.bursts and report > _FAR_MORE * missed + BACKLOG_LEAST_EXCESS
    if far_more and leaps.tops_last_week(day, end):
        leaps.set_aside(end, expected, _shared(report, expected), mean_of(expected))
    elif report >= catch_up or (short and not expected[-1]):
        series.put(day, _shared(report, expected))
        series.result.backlogs[series.row, remembered] = True
    elif short:
        series.put(day, [count * report / expected[-1] for count in expected[:-1]])
        series.result.gaps[series.row, remembered] = True


def _known(counts: Sequence[float]) -> Sequence[float]:
    return [0.0 if isnan(count) else count for count in counts] if isnan(sum(counts)) else counts


def _lower_week(fortnight: Sequence[float]) -> list[float]:
    """The lower of each weekday's two counts, so that a region's usual days off are not missed reports."""
    week = len(fortnight) // 2
    pairs = zip(fortnight[:week], fortnight[week:], strict=True)
    return [second if second < first else first for first, second in pairs]


def _shared(report: float, expected: Sequence[float]) -> list[float]:
    total = sum(expected)
    return [report * count / total for count in expected]
