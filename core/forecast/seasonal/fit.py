"""The seasonal model's forecasts from every region and week."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.arrays import Bools, Floats, Ints, student_t
from core.forecast.seasonal.history import AHEAD, History, known, later
from core.forecast.seasonal.regression import predicted_change, weights
from core.forecast.seasonal.scale import CASES_ADDED, Scale, find_scale
from core.forecast.seasonal.spread import FREEDOM, chance_of_error_above, spreads
from core.forecast.seasonal.terms import Terms

# Errors are taken on this power of a week's figure. A logarithm would give absurd outer quantiles.
_POWER = 0.25
# Below the median, only this share of the offset is added.
_OFFSET_BELOW = 0.1
_TRACE = 1e-10
# The logarithm of the figure itself falls at most this many times as far as that with the offset.
_STEEPEST = 1.7
# After AHEAD weeks, each week keeps this share of the growth, and errors grow as this power of the weeks.
_GROWTH_KEPT, _LATER_POWER = 0.5, 0.6
# A region follows this share of its peers' surprises, and half as much if there are this many peers.
_SHARED_NEWS, _HALF_COMPANY = 0.8, 2


@dataclass(frozen=True, eq=False)
class Fit:
    """The arrays are unknown where the week that a forecast would start from is."""

    history: History
    # For 0 to AHEAD weeks ahead, region × week: the median's logarithm, without holidays and with the offset.
    centre: Floats
    # For 1 to AHEAD weeks ahead: the scale of that logarithm's error, and what holidays multiply the week by.
    spread: Floats
    holiday_factor: Floats
    offset: Floats

    def of(self, rows: slice) -> "Fit":
        """These regions alone. They have the same chances, but their quantiles need their peers."""
        centre, spread, holiday_factor = (v[:, rows] for v in (self.centre, self.spread, self.holiday_factor))
        return Fit(self.history.of(rows), centre, spread, holiday_factor, self.offset[rows])

    def quantiles(self, rows: Ints, column: int, ahead: int, levels: Sequence[float]) -> Floats:
        """Row × level quantiles of the week that ends `ahead` weeks after the column."""
        step = min(ahead, AHEAD) - 1
        centre = (self._centre(column, ahead) + self._news(column, ahead))[rows]
        spread = self.spread[step, rows, column] * (ahead / (step + 1)) ** _LATER_POWER
        holidays = self.holiday_factor[step, rows, column, None] if ahead <= AHEAD else 1
        offset = self.offset[rows, column, None]
        median = (np.exp(centre)[:, None] - offset).clip(min=0)
        t = student_t(FREEDOM, np.array(levels))
        added = _added(offset, self.history.one_case[rows, column, None], below=t < 0)
        error = spread[:, None] * t * (median + offset) / (median + added)
        values: Floats = (median + added) * (1 + _POWER * error).clip(min=0) ** (1 / _POWER) - added
        # Taking the offset off again can leave a trace of rounding in place of zero.
        return np.where(values > _TRACE, values, 0 * values.clip(min=0)) * holidays

    def _centre(self, column: int, ahead: int) -> Floats:
        before, last = self.centre[-2:, :, column]
        carried_on = sum(_GROWTH_KEPT**week for week in range(1, ahead - AHEAD + 1))
        return np.asarray(self.centre[min(ahead, AHEAD), :, column] + carried_on * (last - before))

    def _news(self, column: int, ahead: int) -> Floats:
        """What a region that reports late can learn from how its peers' later weeks moved their forecasts."""
        history, moved = self.history, np.full(len(self.offset), np.nan)
        then = self._centre(column, ahead)
        for newer in range(column + 1, min(column + ahead + 1, history.width)):
            figure = (np.exp(self._centre(newer, column + ahead - newer)) - self.offset[:, newer]).clip(min=0)
            moved = known(np.log(figure + self.offset[:, column]) - then, moved)
        say = np.where(np.isnan(moved), 0, history.say[:, column])
        months = history.season_month[:, column]
        total, voices = (np.bincount(months, values) for values in (say * known(moved).clip(-1, 1), say))
        return np.asarray(_SHARED_NEWS * total / (voices + _HALF_COMPANY))[months]

    def chances_above(self, limit: Floats) -> Floats:
        """For each week ahead, the chance that its figure without holidays exceeds the limit."""
        median = (np.exp(self.centre[1:]) - self.offset).clip(min=0)
        added = _added(self.offset, self.history.one_case, below=limit < median)
        error = (((limit + added) / (median + added)) ** _POWER - 1) / _POWER
        return chance_of_error_above(error * (median + added) / (median + self.offset) / self.spread)


def _added(offset: Floats, one_case: Floats, below: Bools) -> Floats:
    """What errors are taken relative to, beside the median. Less is added below it, to stay clear of zero."""
    return np.where(below, np.minimum(_OFFSET_BELOW * offset + CASES_ADDED * one_case, offset), offset)


def _short_of_zero(changes: Floats, now: Floats, offset: Floats) -> Floats:
    """Where the offset is as large as the figure, a modest fall of their sum would leave nothing."""
    lowest = (np.exp(now) - offset).clip(min=0) * np.exp(_STEEPEST * changes.clip(max=0))
    return np.asarray(np.maximum(changes, np.log(lowest + offset) - now))


def fit_seasons(history: History) -> Fit:
    scale = find_scale(history)
    centre, spread = _centre_and_spread(history, scale)
    holiday_factor = np.empty(spread.shape)
    for ahead, factor in enumerate(holiday_factor, 1):
        factor[:] = scale.holiday_factor(later(history.closed, ahead, history.width))
    return Fit(history, centre, spread, holiday_factor, scale.offset)


def _centre_and_spread(history: History, scale: Scale) -> tuple[Floats, Floats]:
    terms = Terms(history, scale)
    weight = weights(history, scale, terms)
    # It holds the changes from `now` until the spreads have been worked out.
    centre = np.zeros((1 + AHEAD, *terms.now.shape))
    for ahead in range(1, AHEAD + 1):
        centre[ahead] = _short_of_zero(predicted_change(terms, weight, ahead), terms.now, scale.offset)
    terms.forget_predictors()
    spread = spreads(history, scale, terms, centre[1:])
    centre += terms.now
    return centre, spread
