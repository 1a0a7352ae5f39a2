"""The curve ahead of each day: where it starts, how its growth fades, and when its cases get reported."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import count
from operator import attrgetter

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from core.arrays import WEEK, Floats, blocks, in_blocks, lag, trailing_sum
from core.forecast.best.kalman import Trend, follow_trend
from core.forecast.best.reports import Reports
from core.forecast.best.weekdays import report_chances, weekday_weights
from core.forecast.sums import recent_sum

# Gompertz's a: the share of the growth rate that fades each day. Fast growth fades faster.
_SLOWING = 0.05
_SLOWING_PER_GROWTH = 1.2
# This share of the level and the growth comes from the last two weekly totals, and the rest from the filter.
_WEEKS_SHARE = 0.25
# That share rises towards 1 while the history is short and weekdays differ by well over this fraction.
_MARKED_RHYTHM = 0.1
_LEARNING_DAYS = (21, 35)
# A region's growth moves up to this far towards the common growth, and half as far with _PEERS other regions.
_BORROWED = 0.6
_PEERS = 5
# In the common growth, a region with this many cases a day has half the weight of a very large one.
_HALF_SAY = 20
# This many cases are added to both weeks, so that 3 cases after 1 do not read as a tripling.
_FEW = 10
# Growth fades, so its error grows only as the number of days ahead raised to this power.
_DOUBT_POWER = 0.8
_MID_WEEK = 4
# Among a handful of cases, one cluster can add this much to the daily growth rate.
_CLUSTER_GROWTH = 0.06
_HANDFUL = 3


@dataclass(frozen=True)
class Step:
    """One day ahead, or one week in weekly data."""

    cases: Floats
    # The standard deviation of the logarithm of the trend, before calibration.
    doubt: Floats
    # The variance of the running total that comes from not knowing whether a report comes that day.
    timing: Floats


@dataclass(frozen=True)
class Curves:
    """Each array has an entry for each day from which a forecast starts."""

    level: Floats
    growth: Floats
    level_variance: Floats
    growth_variance: Floats
    noise: Floats
    pending: Floats
    # These two have an extra axis for the seven weekdays, starting with the next day's.
    weights: Floats
    chances: Floats

    def of(self, rows: slice) -> "Curves":
        return Curves(*(array[rows] for array in vars(self).values()))

    def ahead(self, step: int) -> Iterator[Step]:
        slowing = _SLOWING + _SLOWING_PER_GROWTH * self.growth.clip(min=0)
        rise, kept = self.growth / slowing, np.exp(-slowing * step)
        pending, left = self.pending, kept
        for number in count():
            due = pending + np.exp(self.level + rise * (1 - left)) * self.weights[..., number % WEEK]
            cases = due * self.chances[..., number % WEEK]
            pending, left = due - cases, left * kept
            lever = _MID_WEEK * ((number + 1) * step / _MID_WEEK) ** _DOUBT_POWER
            doubt = np.sqrt(self.level_variance + self.growth_variance * lever**2)
            yield Step(cases, doubt, cases * pending)


@dataclass(frozen=True)
class Alone:
    """Some regions' curves before they borrow from the other regions."""

    reports: Reports
    curves: Curves
    # The counts that the curves were fitted to, and the trend's cases on an average day.
    cases: Floats
    daily: Floats

    @property
    def say(self) -> Floats:
        """Each region's weight in the common growth."""
        heard = self.reports.own[:, None] & ~np.isnan(self.reports.cases)
        return np.where(heard, self.daily / (self.daily + _HALF_SAY), 0)


@dataclass(frozen=True)
class CommonGrowth:
    """Each array has an entry for each day."""

    growth: Floats
    # The variance between the regions, and the square of how many others each has.
    between: Floats
    peers: Floats


def fit_alone(reports: Reports) -> Alone:
    shape = reports.cases.shape
    (weights,) = in_blocks(shape, lambda rows: [weekday_weights(reports.of(rows))], cached=True)
    trend = follow_trend(reports, weights)
    weekdays = (
        sliding_window_view(np.pad(values, ((0, 0), (WEEK - 1, 0)), constant_values=1), WEEK, axis=1)
        for values in (weights, report_chances(reports))
    )
    level, growth = in_blocks(
        shape, lambda rows: _with_weeks(trend.of(rows), weights[rows], reports.of(rows)), cached=True
    )
    curves = Curves(
        level, growth, trend.level_variance, trend.growth_variance, trend.noise, trend.pending, *weekdays
    )
    return Alone(reports, curves, trend.cases, np.exp(trend.level) / reports.grain / reports.step)


def _with_weeks(trend: Trend, weights: Floats, reports: Reports) -> tuple[Floats, Floats]:
    """Blend in the weekly totals, which see a turn late but do not depend on the weekday weights."""
    steps = WEEK // reports.step
    carried_in = np.nan_to_num(lag(trend.pending, steps))
    total = (trailing_sum(trend.cases, steps) + trend.pending - carried_in).clip(min=0)
    few = _FEW * reports.grain
    growth = np.log((total + few) / (lag(total, steps) + few)) / WEEK
    filtered = np.exp(trend.level) * trailing_sum(weights, steps)
    above = np.log((total * np.exp(growth * (WEEK - reports.step) / 2) + few) / (filtered + few))
    share = _weeks_share(weights, reports)
    faster = np.nan_to_num(growth - trend.growth)
    return trend.level + share * np.nan_to_num(above), trend.growth + share * faster


def _weeks_share(weights: Floats, reports: Reports) -> Floats:
    age = reports.step * np.logical_or.accumulate(~np.isnan(reports.cases), axis=1).cumsum(axis=1)
    # Until the weekday weights are learnt, the filter mistakes a strong weekly rhythm for growth.
    rhythm = recent_sum((weights - 1) ** 2, WEEK) / WEEK
    misled = np.interp(age, _LEARNING_DAYS, (1, 0)) * rhythm / (rhythm + _MARKED_RHYTHM**2)
    # In a region's first two weeks, the totals would include days before its first report.
    return np.where(age >= 2 * WEEK, _WEEKS_SHARE + (1 - _WEEKS_SHARE) * misled, 0)


def common_growth(fits: Iterable[Alone]) -> CommonGrowth:
    heard = [
        (say[rows], growth[rows])
        for say, growth in map(attrgetter("say", "curves.growth"), fits)
        for rows in blocks(say.shape)
    ]

    def total(of: Callable[[Floats], Floats]) -> Floats:
        return np.asarray(np.sum([(say * of(growth)).sum(axis=0) for say, growth in heard], axis=0))

    voices = total(np.ones_like)
    common = total(lambda own: own) / np.maximum(voices, 1e-9)
    between = total(lambda own: (own - common) ** 2) / np.maximum(voices, 1e-9)
    return CommonGrowth(common, between, (voices - 1).clip(min=0) ** 2)


def borrowed(alone: Alone, common: CommonGrowth) -> Curves:
    """Pull each region's growth towards the common growth.

    The pull is stronger where the region's own growth is uncertain, and where the regions agree.
    """
    growth, variance = alone.curves.growth, alone.curves.growth_variance
    unsure, few = variance / (variance + common.between), _HANDFUL / (_HANDFUL + alone.daily)
    pull = _BORROWED * common.peers / (common.peers + _PEERS**2) * unsure
    return replace(
        alone.curves,
        growth=growth + pull * (common.growth - growth),
        growth_variance=variance + _CLUSTER_GROWTH**2 * few * alone.reports.counted[:, None],
    )
