"""Cutting each region's past into seasons, and choosing those that today can be compared with."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property

import numpy as np

from core.arrays import WEEK, Bools, Floats, Ints, divide, last_true
from core.model.periods import MONTH, columns_of, days_of

# A season starts on the first day of one of these months: the usual one, unless the disease is about then.
STARTS = (8, 11, 2, 5)
_BUSIER = 2
YEAR = 52
# MEM looks at 33 weeks, which from August are weeks 40 to 20. They are moved if the peak is near their edge.
_WINDOW, _WINDOW_START, _MARGIN = 33, 8, 6
# A season needs this many weeks reported, and some within _NEAR weeks on each side of its highest.
_LEAST_WEEKS, _NEAR = 18, 3
# A season is whole if its reports begin within this many weeks of the start of those 33.
_LATE_START = 10
# A season whose peak is under this share of the middle one of the higher seasons had no epidemic.
_NO_EPIDEMIC = 0.2
_MOST_YEARS = 15
# In the usual peak, no season counts as more than this many times the middle one.
_FAR_ABOVE = 5


@dataclass(frozen=True)
class Earlier:
    """The seasons before the present one, for some regions."""

    # Region × season × week of the season, oldest first. A season that is left out is all NaN.
    weeks: Floats
    # The highest week before the present season, in any season.
    record: Floats

    @cached_property
    def count(self) -> Ints:
        return np.asarray((~np.isnan(self.peaks)).sum(axis=-1))

    @cached_property
    def peaks(self) -> Floats:
        return np.asarray(np.fmax.reduce(self.weeks, axis=-1))

    @property
    def usual_peak(self) -> Floats:
        """The mean peak, in which one wrong figure counts for little. It is unknown if there is no season."""
        middle = np.take_along_axis(np.sort(self.peaks, axis=1), (self.count[:, None] - 1) // 2, axis=1)
        return divide(
            np.nansum(np.minimum(self.peaks, _FAR_ABOVE * middle), axis=1), self.count.astype(float)
        )

    @property
    def windows(self) -> Floats:
        """MEM's weeks of each season. A gap is bridged by a line, and the ends by their nearest week."""
        peak = _highest_week(self.weeks)
        first = np.clip(_WINDOW_START, peak + _MARGIN + 1 - _WINDOW, peak - _MARGIN).clip(0, YEAR - _WINDOW)
        windows = np.take_along_axis(self.weeks, first[..., None] + np.arange(_WINDOW), axis=-1)
        missing = np.isnan(windows)
        gappy = missing.any(axis=-1) & ~missing.all(axis=-1)
        windows[gappy] = _bridged(windows[gappy])
        return windows

    @property
    def to_come(self) -> Floats:
        """For each week of the season, the highest later week as a share of its season's peak, on average."""
        later = np.fmax.accumulate(self.weeks[..., :0:-1], axis=-1)[..., ::-1]
        # Half a season does not show when the peak usually comes.
        whole = _begins_in_time(~np.isnan(self.weeks))
        shares = np.fmax(divide(later, self.peaks[..., None]), 0) * whole[..., None]
        mean = divide(shares.sum(axis=1), whole.sum(axis=1, keepdims=True).astype(float))
        return np.concatenate([mean, 0 * mean[:, :2]], axis=1)


class Weeks:
    """A dataset's 7-day totals, one for each week.

    In monthly data each week stands for its month, with that month's whole figure. The same method then
    gives limits for months.
    """

    def __init__(self, totals: Floats, start: date, step: int) -> None:
        if step == MONTH:
            totals, start, step = *_month_of_each_week(totals, start), WEEK
        # Daily data are read on Sundays, so that one more day does not change which weeks there are.
        offset = 0 if step == WEEK else 6 - start.weekday()
        self._values, self._start = totals[:, offset :: WEEK // step].clip(min=0), start + timedelta(offset)
        days = np.datetime64(self._start) + WEEK * np.arange(self._values.shape[1])
        # Each week belongs to the start that it is nearest to.
        months = (days + 45).astype("datetime64[M]").astype(np.int64) % 12 + 1
        self._nearest = (months - STARTS[0]) % 12 // 3

    def _positions(self, days: Ints) -> Ints:
        """The first week that ends on or after each ordinal day. It may lie outside the data."""
        return -((self._start.toordinal() - days) // WEEK)

    def starts(self, days: Sequence[date]) -> Ints:
        """Region × day: the month in which the region's seasons start, judged by the weeks before the day."""
        seen = self._positions(np.array([day.toordinal() for day in days], np.int64))
        means = np.empty((len(STARTS), len(self._values), len(days)))
        for start in range(len(STARTS)):
            near = np.flatnonzero(self._nearest == start)
            values = self._values[:, near]
            so_far = np.zeros((2, len(values), len(near) + 1))
            np.cumsum([np.fmax(values, 0), ~np.isnan(values)], axis=-1, out=so_far[..., 1:])
            means[start] = divide(*so_far[..., np.searchsorted(near, seen)])
        quietest = np.where(np.isnan(means), np.inf, means).argmin(axis=0)
        # Many countries do not report in summer, so an unknown August counts as a quiet one.
        busy = means[0] > _BUSIER * np.fmin.reduce(means, axis=0)
        return np.array(STARTS)[np.where(busy, quietest, 0)]

    def before(self, starts: Ints, rows: Ints) -> Earlier:
        """For each of these rows, the seasons before the one that begins on its ordinal day in `starts`."""
        distinct, which = np.unique(starts, return_inverse=True)
        days = [date.fromordinal(start) for start in distinct.tolist()]
        seasons = min(max(days[-1].year - self._start.year + 1, 1), _MOST_YEARS)
        # The first season may begin in the year before the data. Any before that is put out of reach.
        firsts = [
            [
                day.replace(year=year).toordinal() if year >= max(self._start.year - 1, 1) else -YEAR * WEEK
                for year in range(day.year - seasons, day.year)
            ]
            for day in days
        ]
        width = self._values.shape[1]
        seen = self._positions(distinct).clip(0, width)
        positions = self._positions(np.array(firsts))[..., None] + np.arange(YEAR)
        # A week that had not been seen is taken from an added column of unknowns.
        positions[(positions < 0) | (positions >= seen[:, None, None])] = width
        values = np.hstack([self._values[rows], np.full((len(rows), 1), np.nan)])
        weeks = values.take(positions[which] + (width + 1) * np.arange(len(rows))[:, None, None])
        weeks[~_reported(weeks)] = np.nan
        weeks[~_had_an_epidemic(np.fmax.reduce(weeks, axis=-1))] = np.nan
        record = np.fmax.reduce(
            values, axis=1, initial=np.nan, where=np.arange(width + 1) < seen[which, None]
        )
        return Earlier(weeks, record)


def _month_of_each_week(months: Floats, first_end: date) -> tuple[Floats, date]:
    """The figure of the month in which each week ends, and the day on which the first week ends."""
    first = first_end.replace(day=1)
    first += timedelta(6 - first.weekday())
    last = int(days_of(first_end.toordinal(), MONTH, months.shape[1] - 1))
    ends = np.arange(first.toordinal(), last + 1, WEEK)
    return months[:, columns_of(first_end.toordinal(), MONTH, ends - 1) + 1], first


def _highest_week(weeks: Floats) -> Ints:
    return np.asarray(np.fmax(weeks, -1).argmax(axis=-1))


def _bridged(weeks: Floats) -> Floats:
    """Each row with its gaps filled in. It must have a known week."""
    known, rows, last = ~np.isnan(weeks), np.arange(len(weeks))[:, None], weeks.shape[1] - 1
    left, right = last_true(known), last - last_true(known[:, ::-1])[:, ::-1]
    left, right = np.where(left < 0, right, left), np.where(right > last, left, right)
    slope = (weeks[rows, right] - weeks[rows, left]) / np.maximum(right - left, 1)
    bridged: Floats = slope * (np.arange(last + 1) - left) + weeks[rows, left]
    return bridged


def _reported(weeks: Floats) -> Bools:
    known = ~np.isnan(weeks)
    near = _highest_week(weeks)[..., None] + np.r_[-_NEAR:0, 1 : _NEAR + 1]
    around = np.take_along_axis(known, near % YEAR, axis=-1) & (near >= 0) & (near < YEAR)
    # Reports that begin or stop at the highest week have probably missed the real peak.
    before, after = around[..., :_NEAR].any(axis=-1), around[..., _NEAR:].any(axis=-1)
    reported: Bools = (known.sum(axis=-1) >= _LEAST_WEEKS) & ((before & after) | known.all(axis=-1))
    # Data that begin in midwinter have only its second half, which is used only for want of a whole season.
    whole = reported & _begins_in_time(known)
    return np.where(whole.any(axis=1, keepdims=True), whole, reported)


def _begins_in_time(known: Bools) -> Bools:
    return np.asarray(known[..., : _WINDOW_START + _LATE_START].any(axis=-1))


def _had_an_epidemic(peaks: Floats) -> Bools:
    ordered = -np.sort(-peaks, axis=1)
    # The middle of the higher half stands for a usual epidemic, even if half of the winters had none.
    usual = np.take_along_axis(ordered, ((~np.isnan(peaks)).sum(axis=1, keepdims=True) + 1) // 4, axis=1)
    had: Bools = (peaks > 0) & (peaks >= _NO_EPIDEMIC * usual)
    return had
