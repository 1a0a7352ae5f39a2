"""What a steady weekly rhythm says that a day should bring.

Where one week is much like the next, a small backlog or a catch-up stands out. Elsewhere it is lost in the
noise, and is left alone.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import sqrt
from statistics import median

import numpy as np

from core.arrays import WEEK, Bools, Floats, carry, divide, lag, trailing_count, was

_LOOK_BACK = 28
_LEAST_REPORTS = 10
# A rhythm is steady if, in this share of reports, the growth over a week is within this factor of the last.
_STEADY_SHARE, _ALIKE = 0.7, 1.35
# Its reports also keep their weekdays, but for this many changes. A holiday of two days makes four.
_MOST_MOVED = 4
# A report is high or low if it is off by this factor, and by this many times the deviation of chance alone.
_OFF, _DEVIATIONS = 1.3, 3
_LEAST_COUNT = 20
# The growth is measured on at least this many weekdays, and is taken to be within this factor in a week.
_LEAST_PAIRS, _FASTEST = 6, 2


def steady_rhythm(published: Floats) -> Bools:
    """The days before which the weeks were alike but for their trend."""
    reports = np.where(published > 0, published, np.nan)
    growth = reports / lag(reports, WEEK)
    change = growth / lag(carry(growth, WEEK), 1)
    alike, compared, moved = (
        trailing_count(was(days, 1), _LOOK_BACK)
        for days in (
            (change < _ALIKE) & (change > 1 / _ALIKE),
            ~np.isnan(change),
            moved_reports(published > 0),
        )
    )
    often_alike = alike >= _STEADY_SHARE * compared.astype(np.float32)
    return (compared >= _LEAST_REPORTS) & often_alike & (moved <= _MOST_MOVED)


def moved_reports(reports: Bools) -> Bools:
    """The days that have a report though the same weekday a week earlier had none, or the reverse."""
    moved = reports ^ was(reports, WEEK)
    moved[:, :WEEK] = False
    return moved


def maybe_high(published: Floats) -> Bools:
    """A cheap first pass for reports above the rhythm. It also picks some that are not."""
    reports = np.where(published > 0, published, np.nan)
    usual = np.fmin(lag(reports, WEEK), lag(reports, 2 * WEEK))
    growth = divide(reports, usual)
    # This is the middle one of three recent days' growth, so one backlog among them does not raise it.
    carried = carry(growth, WEEK)
    first, second, third = (lag(carried, days) for days in (1, 4, WEEK + 1))
    lately = np.fmax(np.fmin(first, second), np.fmin(np.fmax(first, second), third))
    high: Bools = (growth > _OFF * lately) & (reports - usual * lately > _DEVIATIONS * np.sqrt(reports))
    return high


@dataclass(slots=True)
class Rhythm:
    """One region's counts, and their growth over a week as it stood before some day."""

    cases: Sequence[float]
    growth: float

    @classmethod
    def before(cls, cases: Sequence[float], day: int) -> "Rhythm | None":
        """The growth is a median over a fortnight, so that a few faulty days do not move it."""
        if day < 3 * WEEK:
            return None
        pairs = zip(cases[day - 2 * WEEK : day], cases[day - 3 * WEEK : day - WEEK], strict=True)
        ratios = [count / earlier for count, earlier in pairs if count > 0 and earlier > 0]
        if len(ratios) < _LEAST_PAIRS:
            return None
        return cls(cases, min(max(median(ratios), 1 / _FASTEST), _FASTEST))

    def expected(self, day: int) -> tuple[float, float]:
        """The lower and the higher count that the last two weeks suggest, since either may be faulty."""
        last, earlier = self.cases[day - WEEK] * self.growth, self.cases[day - 2 * WEEK] * self.growth**2
        return (last, last) if not earlier >= 0 else (min(last, earlier), max(last, earlier))

    def usual(self, day: int) -> float:
        return sum(self.expected(day)) / 2

    def most(self, first: int, day: int) -> float:
        """The higher expected count of a report that covers these days. Leaps and high reports exceed it."""
        return sum(self.expected(n)[1] for n in range(first, day + 1))

    def is_high(self, count: float, first: int, day: int) -> bool:
        return stands_above(count, self.most(first, day))

    def excess(self, day: int) -> float:
        """The cases by which a high report exceeds the rhythm, or 0."""
        count, most = self.cases[day], self.expected(day)[1]
        return count - most if most > 0 and stands_above(count, most) else 0.0

    def shortfall(self, day: int) -> float:
        """The cases by which a low report falls short of the rhythm, or 0."""
        count = self.cases[day]
        return self.usual(day) - count if stands_above(self.expected(day)[0], count) else 0.0


def stands_above(count: float, other: float) -> bool:
    return count >= _LEAST_COUNT and count > max(_OFF * other, other + _DEVIATIONS * sqrt(count))
