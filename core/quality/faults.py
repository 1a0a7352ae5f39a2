"""Corrections, backlogs and silences in one region's own counts."""

import numpy as np

from core.arrays import Bools, Floats, lag, last_true, trailing_sum
from core.quality.mended import MEMORY, WEEK, Mended

# A backlog towers over the previous fortnight's highest day, in a place with a steady flow of cases.
_BACKLOG_TIMES = 5
_BACKLOG_LEAST_EXCESS = 100
_BACKLOG_LEAST_FLOW = 70
# After a silence, more than this many times what was missed is a backlog too.
_FAR_MORE = 2.5
# A count under this share of the usual is next to no report.
_TRICKLE = 0.1
# A zero is no count on a weekday that brought this many cases in each of the last two weeks.
_REPORT_DUE = 10
# One or two days of zeros are a holiday. Three, in a week that should have brought this many cases, are not.
_SILENCE_DAYS = 3
_SILENCE_LEAST_MISSED = 20
_BATCHES_LEAST_FLOW = 50
# Unless the last three reports, and the last week, were each below these.
_FADED_REPORT = 5
_FADED_WEEK = 200


def mend_faults(mended: Mended, irregular: Bools, step: int, fill: int) -> None:
    published = mended.published
    reported = np.nan_to_num(published).clip(min=0)
    previous = lag(last_true(~np.isnan(published)).astype(float), 1)
    missed = np.arange(published.shape[1]) - previous - 1

    def at_previous(values: Floats) -> Floats:
        columns = np.nan_to_num(previous).astype(int).clip(min=0)
        return np.where(previous >= 0, np.take_along_axis(values, columns, axis=1), np.nan)

    # A cheap first pass over the whole array; the few days it picks are then judged one by one.
    jumps = (reported >= _BACKLOG_LEAST_EXCESS) & (reported > 2 * np.nan_to_num(lag(published, WEEK)))
    stops = (published == 0) & (at_previous(published) != 0)
    stops &= at_previous(trailing_sum(reported, WEEK // step)) >= _SILENCE_LEAST_MISSED
    returns = (published >= 0) & (previous >= 0) & (missed > 0) & (missed <= fill)
    picked = (published < 0) | stops | (jumps & (step == 1)) | returns
    for row in np.flatnonzero(picked.any(axis=1)).tolist():
        series = _Series(mended, row, irregular[row], step)
        for day in np.flatnonzero(picked[row]).tolist():
            series.judge(day, int(np.nan_to_num(missed[row, day])), estimate=returns[row, day])


class _Series:
    """One region's counts, mended in place from the first day to the last."""

    def __init__(self, result: Mended, row: int, irregular: Bools, step: int) -> None:
        self._result, self._row, self._irregular, self._step = result, row, irregular, step
        self._published, self._cases = result.published[row], result.cases[row]
        self._week = WEEK // step
        self._silent_until = 0

    def judge(self, day: int, missed: int, *, estimate: bool) -> None:
        """`missed` is how many days without a count come just before it."""
        if day < self._silent_until:
            return
        if estimate:
            self._estimate(day - missed, day)
        if self._published[day] < 0:
            self._correction(day)
        elif self._published[day] == 0:
            self._silence(day - missed)
        elif self._step == 1 and self._cases[day] == self._published[day]:
            self._backlog(day)

    def _estimate(self, first: int, end: int) -> None:
        """Days without a count get their usual one. A next report that makes up for them gives that back."""
        self._remember(first, end)
        for day in range(first, end):
            self._cases[day] = self._usual(day)
        missed = self._cases[first:end].sum()
        if missed > 0 and self._published[end] > self._usual(end) + missed / 2:
            self._cases[end] = max(self._published[end] - missed, self._usual(end))
        self._result.gaps[self._row, end : end - 1 + MEMORY // self._step] = True

    def _correction(self, day: int) -> None:
        """Cases taken back belong to unknown earlier days, so the day gets what it would usually have had."""
        taken_back = -self._published[day]
        self._cases[day] = self._usual(day)
        self._result.corrections[self._row, day] = True
        # A mistyped running total comes as a pair: a leap and a fall, or a fall and a leap.
        for other in (self._report_near(day, -1), self._report_near(day, +1, len(self._cases))):
            if other is None or self._published[other] < 0.9 * taken_back:
                continue
            first, second = sorted((day, other))
            if taken_back > 2 * self._fortnight(first).max(initial=0):
                self._remember(first, second)
                self._cases[first] = self._usual(first)
                self._cases[second] = max(self._published[other] - taken_back - self._cases[first], 0)
                self._result.corrections[self._row, second] = True
                return

    def _backlog(self, day: int) -> None:
        """A lone leap is set aside. If the next report is high too, it was real and is put back."""
        count, fortnight = self._published[day], self._fortnight(day)
        if len(fortnight) < WEEK or fortnight.sum() < _BACKLOG_LEAST_FLOW:
            return
        before = self._report_near(day, -1)
        days_covered = WEEK + 1 if before is None else day - before
        owed = self._usual(day) + self._shortfall(day)
        explained = max(_BACKLOG_TIMES * fortnight.max(), 2 * days_covered * fortnight.mean(), 2 * owed)
        if count > explained and count >= fortnight.max() + _BACKLOG_LEAST_EXCESS:
            self._set_aside(day, np.array([owed]), np.array([count]), fortnight.mean())

    def _shortfall(self, day: int) -> float:
        """How far the days just before fell short of the week before them, if they read next to nothing."""
        shortfall = 0.0
        for earlier in range(day - 1, max(day - WEEK, WEEK - 1), -1):
            count, usual = self._cases[earlier], self._cases[earlier - WEEK]
            if not count <= _TRICKLE * usual:
                break
            shortfall += usual - count
        return shortfall

    def _set_aside(self, day: int, kept: Floats, whole: Floats, mean: float) -> None:
        """The days up to this one get the counts `kept`, until the next report shows the leap to be real."""
        days = slice(day + 1 - len(kept), day + 1)
        self._cases[days] = kept
        after = self._report_near(day, +1)
        lasts = after is not None and self._published[after] > 2 * max(self._usual(after), mean)
        if after is not None and lasts:
            self._remember(day, after)
            self._cases[days] = whole
        self._result.set_aside[self._row, day] = not lasts
        self._result.backlogs[self._row, day : after if lasts else day + MEMORY] = True

    def _silence(self, day: int) -> None:
        """Zeros where cases were plentiful are missing reports, and no figure stands while they last."""
        if day < 2 * self._week or self._faded(day):
            return
        # The lesser of two weeks, so that a region's own days off are not counted as missed.
        fortnight = slice(day - 2 * self._week, day)
        published = self._published[fortnight]
        weeks = np.nan_to_num(np.where(published < 0, self._cases[fortnight], published)).reshape(2, -1)
        expected = weeks.min(axis=0)
        end = self._end_of_silence(day, float(expected.mean()))
        resumes = end < len(self._published)
        if len(due := np.flatnonzero(expected >= _REPORT_DUE)):
            self._result.unreported[self._row, day + due[0] : min(end, day + self._week)] = True
        days = np.arange(1, self._week + 1) * self._step
        doubtful = np.flatnonzero((days >= _SILENCE_DAYS) & (expected.cumsum() >= _SILENCE_LEAST_MISSED))
        if len(doubtful):
            first_silent = day + int(doubtful[0])
        elif weeks.sum() >= _BATCHES_LEAST_FLOW:
            # Batches on no fixed weekday: nothing is missed until a whole week has passed without one.
            first_silent, expected = day + self._week - 1, np.full(self._week, weeks.mean())
        else:
            return
        if first_silent >= end:
            if resumes and self._result.unreported[self._row, day:end].any() and not self._irregular[end]:
                self._after_holiday(day, end, np.resize(expected, end - day + 1))
            return
        self._result.silent[self._row, first_silent:end] = True
        self._silent_until = end
        if resumes and self._irregular[end] and end - day < MEMORY:
            # It was the wait for a batch, which is spread like that region's others.
            return
        self._remember(day, first_silent)
        self._cases[day:end] = np.nan
        if resumes:
            self._fill_gap(day, end, np.resize(expected, end - day + 1))

    def _after_holiday(self, day: int, end: int, expected: Floats) -> None:
        """A report that makes up for a day or two is spread over them. Any other leaves them as zeros."""
        report = self._cases[end]
        if expected[-1] + expected[:-1].sum() / 2 < report <= _FAR_MORE * expected.sum():
            self._remember(day, end)
            self._cases[day : end + 1] = report * expected / expected.sum()
            self._result.backlogs[self._row, end : end + MEMORY // self._step] = True

    def _end_of_silence(self, day: int, usual: float) -> int:
        """A stray case or two does not end it: a report of some size does, or most days having one."""
        later = np.nan_to_num(self._published[day:])
        steady = np.convolve(later > 0, np.ones(self._week))[: len(later)] > self._week / 2
        ends = np.flatnonzero((later > 0) & ((later >= _TRICKLE * usual) | steady))
        return day + int(ends[0]) if len(ends) else len(self._published)

    def _faded(self, day: int) -> bool:
        """Whether cases dwindled to these zeros, as at the true end of an outbreak."""
        week = np.nan_to_num(self._published[day - self._week : day])
        return bool(week[week > 0][-3:].max(initial=0) < _FADED_REPORT and week.sum() < _FADED_WEEK)

    def _fill_gap(self, day: int, end: int, expected: Floats) -> None:
        """Left as zeros, a gap would read as a fall, and five days later as fast growth."""
        report, remembered = self._cases[end], slice(end, end + MEMORY // self._step)
        short, spread = end - day < self._week, report * expected / expected.sum()
        if self._step == 1 and report > _FAR_MORE * expected.sum() + _BACKLOG_LEAST_EXCESS:
            self._set_aside(end, expected, spread, float(expected.mean()))
        elif report >= expected.sum() / 2 or (short and not expected[-1]):
            self._cases[day : end + 1] = spread
            self._result.backlogs[self._row, remembered] = True
        elif short:
            self._cases[day:end] = expected[:-1] * report / expected[-1]
            self._result.gaps[self._row, remembered] = True

    def _usual(self, day: int) -> float:
        """The same weekday a week earlier, scaled by the recent trend."""
        earlier = self._cases[max(day - 2 * self._week, 0) : day]
        if len(earlier) < self._week or np.isnan(earlier[-self._week]):
            known = self._fortnight(day)
            return float(known.mean()) if len(known) else np.nan
        this_week, last_week = earlier[-self._week :].sum(), earlier[: -self._week].sum()
        trend = this_week / last_week if len(earlier) == 2 * self._week and last_week > 0 else 1.0
        return float(earlier[-self._week] * np.clip(np.nan_to_num(trend, nan=1), 0.5, 2))

    def _fortnight(self, day: int) -> Floats:
        earlier = self._cases[max(day - 2 * self._week, 0) : day]
        return np.extract(~np.isnan(earlier), earlier)

    def _report_near(self, day: int, direction: int, reach: int = 0) -> int | None:
        """The nearest day, by default within a week, before or after, that has a count other than zero."""
        for other in range(day + direction, day + direction * ((reach or self._week) + 1), direction):
            if 0 <= other < len(self._published) and np.nan_to_num(self._published[other]):
                return other
        return None

    def _remember(self, first: int, end: int) -> None:
        """Keep what these days knew, before hindsight changes the counts under them."""
        for day in range(first, end):
            self._result.as_then[self._row, day] = self._result.known_on(self._row, day)
