"""What is usual in a period: by earlier years where there are some, and otherwise by the weeks before."""

from dataclasses import dataclass, fields
from enum import IntEnum

import numpy as np

from core.arrays import Bools, Floats, Ints
from core.indicators.outbreaks import farrington
from core.indicators.outbreaks.curve import LEAST_CASES, smooth_means
from core.indicators.outbreaks.past_outbreaks import without_outbreaks
from core.indicators.outbreaks.year import YEARS_BACK, Year

_YEARS_FOR_A_TREND = 3
# Five years of independent weeks often show this much correlation.
_CHANCE_PERSISTENCE = 0.1
# With no earlier year, the baseline is the last so many periods, before a gap that keeps a rise out of it.
_RECENT, _GAP = 8, 2
# Where those have fewer cases than this, it reaches further back.
_RECENT_CASES = 20
# So few periods often hide the overdispersion that nearly every disease has.
_LEAST_RECENT_DISPERSION = 1.5
# The unknown season then moves the mean by about this share.
_UNKNOWN_SEASON = 0.3
# A disease that should be absent is taken to be so, unless more than this share of the baseline has cases.
# One year is not enough for that, since it may all have been one outbreak.
_ENDEMIC_SHARE, _YEARS_FOR_ENDEMIC = 0.1, 2
# The mean of an absent disease is not quite zero, so that more cases still count as more unusual. Its cases
# come in clusters, so a family of three must not outrank a large outbreak of a common disease.
_ABSENT_MEAN, _ABSENT_DISPERSION = 5e-4, 4.0


class Basis(IntEnum):
    """What a period is compared with."""

    NOTHING = 0
    EARLIER_YEARS = 1
    RECENT_WEEKS = 2
    # The disease should be absent, and no earlier year says otherwise.
    ABSENCE = 3


@dataclass(frozen=True)
class Usual:
    """Each array has a row for each period being judged."""

    basis: Ints
    # The mean and the variance that the upper bound is drawn from.
    expected: Floats
    variance: Floats
    # The rest serve to judge a rise. These are the means of the period and of those before it, newest first.
    means: Floats
    dispersion: Floats
    # The squared relative error of the means, which they all share.
    doubt: Floats
    # The correlation between neighbouring periods.
    persistence: Floats

    def set(self, rows: Ints, found: "Usual") -> None:
        for field in fields(self):
            getattr(self, field.name)[rows] = getattr(found, field.name)


def usual(history: Floats, year: Year, *, absent: bool) -> Usual:
    """`history` has a column for each age, from 0 to the oldest of `year.ages`."""
    found = _flat(Basis.NOTHING, np.full(len(history), np.nan), year)
    baselines, years = _whole_years(history.take(year.ages, axis=1), year)
    baselines = without_outbreaks(baselines, year, seasons=not absent)
    known = ~np.isnan(baselines)
    with_years = (years > 0) & (known @ year.membership[:, 0] > year.half_window)
    if absent:
        endemic = (years >= _YEARS_FOR_ENDEMIC) & (
            (baselines > 0).sum(axis=1) > _ENDEMIC_SHARE * known.sum(axis=1)
        )
        rows = np.flatnonzero(~endemic)
        found.set(rows, _flat(Basis.ABSENCE, np.zeros(len(rows)), year))
    open_rows = found.basis == Basis.NOTHING
    if len(rows := np.flatnonzero(open_rows & with_years)):
        found.set(rows, _by_earlier_years(baselines[rows], year, years[rows] >= _YEARS_FOR_A_TREND))
    if len(rows := np.flatnonzero(open_rows & ~with_years)):
        found.set(rows, _by_recent_weeks(history[rows], year))
    return found


def _whole_years(baselines: Floats, year: Year) -> tuple[Floats, Ints]:
    """The baselines, and the whole years that each reaches back."""
    known = ~np.isnan(baselines)
    oldest = np.where(known.any(axis=1), year.ages[known.argmax(axis=1)], 0)
    years = ((oldest - year.half_window) // year.length).clip(0, YEARS_BACK)
    # The method takes whole years. A history too short for its trend cannot spare the odd weeks.
    reach = np.where(years >= _YEARS_FOR_A_TREND, years * year.length + year.half_window, oldest)
    return np.where(year.ages <= reach[:, None], baselines, np.nan), years


def _by_earlier_years(baselines: Floats, year: Year, trend: Bools) -> Usual:
    fit, known = farrington.fit(baselines, year, trend), ~np.isnan(baselines)
    expected, dispersion = fit.levels[:, 0], np.sqrt(fit.dispersion * fit.plain_dispersion)
    means, doubt = smooth_means(fit, known @ year.membership, dispersion, year)
    return Usual(
        np.full(len(baselines), Basis.EARLIER_YEARS),
        expected,
        expected * fit.dispersion,
        means,
        dispersion,
        doubt,
        (fit.persistence - _CHANCE_PERSISTENCE).clip(0, 1),
    )


def _by_recent_weeks(history: Floats, year: Year) -> Usual:
    earlier = without_outbreaks(history[:, 1 : year.length + 1], year)
    known = ~np.isnan(earlier)
    # A series of a few weeks cannot spare the gap.
    known[:, :_GAP] &= known[:, _GAP:].sum(axis=1, keepdims=True) < _GAP
    counted = np.where(known, earlier, 0)
    taken = known & ((known.cumsum(axis=1) <= _RECENT) | (counted.cumsum(axis=1) - counted < _RECENT_CASES))
    periods, cases = taken.sum(axis=1), np.where(taken, earlier, 0).sum(axis=1)
    expected = cases / np.where(periods, periods, np.nan)
    squares = np.where(taken, (earlier - expected[:, None]) ** 2, 0).sum(axis=1)
    mean = np.maximum(cases, LEAST_CASES) / np.where(periods, periods, np.nan)
    dispersion = np.maximum(squares / np.maximum(periods - 1, 1) / mean, _LEAST_RECENT_DISPERSION)
    doubt = dispersion / np.maximum(cases, LEAST_CASES) + _UNKNOWN_SEASON**2
    return Usual(
        np.where(periods, Basis.RECENT_WEEKS, Basis.NOTHING),
        expected,
        dispersion * expected + doubt * expected**2,
        np.repeat(mean[:, None], max(year.spans), axis=1),
        dispersion,
        doubt,
        np.zeros(len(history)),
    )


def _flat(basis: Basis, mean: Floats, year: Year) -> Usual:
    size = len(mean)
    means = np.repeat(np.maximum(mean, _ABSENT_MEAN)[:, None], max(year.spans), axis=1)
    return Usual(
        np.full(size, basis),
        mean,
        mean.copy(),
        means,
        np.full(size, _ABSENT_DISPERSION),
        *np.zeros((2, size)),
    )
