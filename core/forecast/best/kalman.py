"""Level and growth, followed day by day by a Kalman filter on the logarithm of new cases.

The filter's state on a day depends on no later day, so one pass also gives every past forecast.
"""

from dataclasses import dataclass, fields

import numpy as np

from core.arrays import Bools, Floats, lag, last_true
from core.forecast.best.arrears import Arrears, too_low
from core.forecast.best.reports import Reports

# Standard deviations of a day's change in the daily growth rate, and in the level.
_GROWTH_DRIFT = 0.022
_LEVEL_DRIFT = 0.01
_GROWTH_KEPT = 0.97
_FASTEST = 0.3
# The standard deviations of growth, and of a count around its trend, that the filter starts with.
_FIRST_GROWTH = 0.07
_FIRST_NOISE = 0.07
_LEAST_NOISE = 0.02
# The rate at which each day's report updates the estimate of that noise.
_NOISE_LEARNING = 0.03
# Cases come in clusters, so the variance of a count is this many times its mean.
DISPERSION = 1.5
# Errors follow a t distribution with heavy tails, so that a holiday or a backlog moves the trend little.
_FREEDOM = 4
# Two reports in a row that are this many standard deviations off, on the same side, start a new level.
_SHIFT = 2.5
# A single report that far off is left out as a backlog if it is also this many times what was expected.
_LEAP = 3
# This many times is enough where the reports' standard deviation around their trend is under _CLEAR_NOISE.
_CLEAR_LEAP = 2.2
_CLEAR_NOISE = 0.12
_LEAP_LEAST_FLOW = 10
# Where each report covers this many days, cases can truly treble, so a backlog must be larger.
_LONG_REPORT = 5
_LONG_LEAP = 5
# Until a region has this many days of history, an odd report may be a weekday whose weight is not yet learnt.
_LEARNING_DAYS = 28
_RESTART_DAYS = 28
_LEAST_LEVEL = 0.02


@dataclass(frozen=True)
class Trend:
    """Region × day arrays. Each value is as it was known at the end of its day."""

    # The logarithm of the cases of an average day, or of a week in weekly data; and its change in a day.
    level: Floats
    growth: Floats
    level_variance: Floats
    growth_variance: Floats
    # The relative variance of one report, beyond chance.
    noise: Floats
    # Cases that the days without a report have left for the next one.
    pending: Floats
    # The reports, with the expected count in place of unknown days, backlogs and incomplete reports.
    cases: Floats

    def of(self, rows: slice) -> "Trend":
        return Trend(*(array[rows] for array in vars(self).values()))


def follow_trend(reports: Reports, weights: Floats) -> Trend:
    seen = ~np.isnan(reports.cases) & ~reports.deferred
    previous = lag(last_true(seen).astype(float), 1)
    recent = (previous >= 0) & ((np.arange(seen.shape[1]) - previous) * reports.step <= _RESTART_DAYS)
    # The size of an opening batch is no day's count, so the filter starts again at the next one.
    waited = np.arange(seen.shape[1]) - np.nan_to_num(previous) - 1
    opened = np.take_along_axis(reports.opening, np.nan_to_num(previous).clip(min=0).astype(int), axis=1)
    again = recent & opened & (lag(reports.deferred.astype(float), 1) == 1)
    first = seen & (~recent | again)
    inputs = reports.cases, weights, reports.grain, reports.deferred, first, np.where(again, waited, 0)
    state = _Filter(reports.counted, reports.step)
    history = [np.empty(seen.shape[::-1]) for _ in fields(Trend)]
    for day, (cases, weight, grain, deferred, starts, days) in enumerate(
        zip(*(np.ascontiguousarray(array.T) for array in inputs), strict=True)
    ):
        state.advance(grain)
        if starts.any():
            state.restart(starts, np.maximum(cases / (weight + days), grain / 2), days)
        for array, column in zip(history, state.read(cases, weight, grain, deferred), strict=True):
            array[day] = column
    # Each array is freed as soon as it has been turned.
    return Trend(*(np.ascontiguousarray(history.pop(0).T) for _ in fields(Trend)))


class _Filter:
    """The filter's state, with one entry for each region."""

    def __init__(self, counted: Bools, step: int) -> None:
        self._dispersion, self._step = DISPERSION * counted, step
        self._level, self._growth, self._pending, self._surprise = np.zeros((4, len(counted)))
        self._level_variance, self._covariance, self._growth_variance = np.zeros((3, len(counted)))
        self._noise = np.full(len(counted), _FIRST_NOISE**2)
        self._counted, self._arrears = counted, Arrears(len(counted))
        # The days since the filter started, and whether the last report covered most of a week.
        self._age, self._long = np.zeros(len(counted)), np.zeros(len(counted), bool)

    def restart(self, regions: Bools, cases: Floats, waited: Floats) -> None:
        """`cases` are those of an average day, and `waited` the earlier days that the report covers."""
        self._level[regions], self._level_variance[regions] = np.log(cases[regions]), 1
        self._growth_variance[regions] = _FIRST_GROWTH**2
        for array in (self._growth, self._covariance, self._surprise, self._age):
            array[regions] = 0
        self._arrears.forget(regions)
        self._pending[regions] = (cases * waited)[regions]

    def advance(self, grain: Floats) -> None:
        days, kept, drift = self._step, _GROWTH_KEPT**self._step, _GROWTH_DRIFT**2 * self._step
        self._level = np.maximum(self._level + days * self._growth, np.log(_LEAST_LEVEL * grain))
        self._growth, self._age = kept * self._growth, self._age + days
        carried = self._covariance + days * self._growth_variance
        added = days * _LEVEL_DRIFT**2 + drift * days**2 / 3
        # The limits keep a long run of zeros or unknown days from making the next case look like a wave.
        self._level_variance = np.minimum(
            self._level_variance + days * (self._covariance + carried) + added, 1
        )
        self._growth_variance = np.minimum(kept**2 * self._growth_variance + drift, _FIRST_GROWTH**2)
        self._covariance = np.minimum(
            kept * carried + drift * days / 2, 0.9 * np.sqrt(self._level_variance * self._growth_variance)
        )

    def read(self, cases: Floats, weight: Floats, grain: Floats, deferred: Bools) -> tuple[Floats, ...]:
        """Takes in a day's reports, and returns that day's column of the Trend."""
        usual = np.exp(self._level)
        expected = usual * weight + self._pending
        seen = ~np.isnan(cases) & ~deferred
        cases = np.where(seen, cases, expected)
        noise = self._noise * np.maximum(usual / expected, 1)
        variance = noise + self._dispersion / expected
        long = expected * self._step >= _LONG_REPORT * usual
        weekly, learnt = long & self._long, self._age > _LEARNING_DAYS
        if self._step == 1:
            low = too_low(cases, expected, self._pending, np.sqrt(variance + self._level_variance), weekly)
            cases, incomplete = self._arrears.settle(cases, expected, seen, low & learnt & self._counted)
            seen &= ~incomplete
        error = np.log((cases + grain) / (expected + grain))

        far = np.where(error**2 > _SHIFT**2 * (variance + self._level_variance), error, 0)
        shifted = far * self._surprise > 0
        self._level_variance += np.where(shifted, np.minimum(far**2, self._surprise**2), 0)
        self._surprise = np.where(seen, np.where(shifted, 0, far), self._surprise)
        clear = learnt & (variance < _CLEAR_NOISE**2)
        leap = np.log(np.where(weekly, _LONG_LEAP, np.where(clear, _CLEAR_LEAP, _LEAP)))
        backlog = (far > leap) & ~shifted & (expected >= _LEAP_LEAST_FLOW * grain) & (self._step == 1)
        self._long = np.where(seen, long, self._long)
        seen &= ~backlog

        total = variance + self._level_variance
        distance = error**2 / total
        self._noise *= 1 + seen * self._step**0.5 * _NOISE_LEARNING * np.sqrt(noise / total) * (
            np.minimum(distance, _SHIFT**2) - 1
        )
        self._noise = self._noise.clip(_LEAST_NOISE**2, 1)
        variance *= np.maximum((_FREEDOM + distance) / (_FREEDOM + 1), 1)
        self._correct(seen / (variance + self._level_variance), error, cases / expected, expected / grain)

        self._pending = np.where(deferred, expected, 0)
        return (
            self._level,
            self._growth,
            self._level_variance,
            self._growth_variance,
            self._noise,
            self._pending,
            np.where(deferred, 0, np.where(backlog, expected, cases)),
        )

    def _correct(self, precision: Floats, error: Floats, ratio: Floats, size: Floats) -> None:
        gain = precision * self._level_variance
        # The logarithm of a small count is biased, so there the level moves as a Poisson mean would.
        large = size / (size + 5)
        move = large * gain * error + (1 - large) * np.log1p(gain * (ratio - 1))
        self._level = self._level + move
        self._growth = (self._growth + move * self._covariance / self._level_variance).clip(
            -_FASTEST, _FASTEST
        )
        self._growth_variance = self._growth_variance - precision * self._covariance**2
        self._covariance = self._covariance * (1 - gain)
        self._level_variance = self._level_variance * (1 - gain)
