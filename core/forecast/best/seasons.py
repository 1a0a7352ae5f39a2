"""The seasonal model's part in `best`: when it is used, and how its weeks are divided into days."""

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np

from core.arrays import WEEK, Bools, Floats, Ints, trailing_sum
from core.forecast.best.model import Model, Projection
from core.forecast.seasonal.fit import Fit, fit_seasons
from core.forecast.seasonal.history import AHEAD, History
from core.forecast.seasonal.reading import read_history
from core.indicators.figures import Figures

# The seasonal model reads only 7-day totals. In daily data the trend model, which sees a turn within the
# week, has this share of each quantile.
_DAILY_TREND_SHARE = 0.4
# A disease is always about where most weeks of the last year had this many cases.
_ENDEMIC_CASES, _YEAR = 3, 364
_TINY = 1e-9

# By the first column that is read. Only one is kept, since daily data have seven and need them seldom.
_FITTED: WeakKeyDictionary[Figures, tuple[int, Fit]] = WeakKeyDictionary()


def follows_seasons(figures: Figures) -> Bools:
    """The regions that the seasonal model forecasts.

    In a dataset of outbreaks they are those where the disease is always about. Elsewhere an outbreak has no
    usual course to return to.
    """
    counts = figures.counts
    if not figures.seasonal or counts.monthly:
        return np.zeros(len(counts.regions), bool)
    if figures.kind != "outbreak":
        return np.ones(len(counts.regions), bool)
    year = figures.last_week[:, -_YEAR // counts.step :]
    return np.asarray((year >= _ENDEMIC_CASES).sum(axis=1) * counts.step > _YEAR / 2)


def weekly_history(figures: Figures, model: Model, first: int) -> History:
    """The weeks that end on column `first` and every 7 days after it."""
    reports, week = model.reports, WEEK // figures.counts.step
    totals = reports.cases
    if week > 1:
        filled = model.filled_until(np.arange(len(totals)), figures.counts.width)
        totals = np.where(np.isnan(totals) | ~reports.established, np.nan, trailing_sum(filled, week))
    return read_history(figures, totals, np.arange(first, figures.counts.width, week))


def seasonal_fit(figures: Figures, model: Model, first: int) -> Fit:
    kept = _FITTED.get(figures)
    if kept is None or kept[0] != first:
        kept = _FITTED[figures] = first, fit_seasons(weekly_history(figures, model, first))
    return kept[1]


class SeasonalProjection(Projection):
    """The forecasts of some rows from one day. A row that does not follow seasons keeps the trend's."""

    def __init__(self, figures: Figures, model: Model, rows: Ints, column: int, length: int) -> None:
        self._week = week = WEEK // figures.counts.step
        weeks, columns = -(-length // week), np.full(len(rows), column)
        super().__init__(model, rows, columns, weeks * week)
        self._fit, self._cells = seasonal_fit(figures, model, column % week), (rows, column // week)
        self._counted = model.reports.counted[rows, None]
        start = (np.exp(self._fit.centre[0][self._cells]) - self._fit.offset[self._cells]).clip(min=0)
        self.starts_from = np.where(follows_seasons(figures)[rows], start * self._coverage[:, 0], np.nan)
        # Each day's share of its week is the trend model's, which knows the weekdays.
        by_week = self.cases.reshape(len(rows), weeks, week) + _TINY
        self._shares = by_week / by_week.sum(axis=2, keepdims=True)
        days = [self._total(step, step + 1, (0.5,)) for step in range(weeks * week)]
        self.cases = self._blend(np.column_stack(days), self.cases)

    def quantiles(self, first: int, end: int, levels: Sequence[float]) -> Floats:
        trend = super().quantiles(first, end, levels)
        if end <= 0:
            return trend
        first = max(first, 0)
        values = self._blend(self._total(first, end, levels), trend)
        # Counts are rounded, but never across the median, which is not.
        median = self.cases[:, first:end].sum(axis=1, keepdims=True)
        values = np.where(self._counted, values.round(), values)
        return np.where(np.sign(np.array(levels) - 0.5) * (values - median) > 0, values, median)

    def holiday_factor(self, first: int, end: int) -> Floats:
        weeks = np.arange(first, end) // self._week
        factors = self._fit.holiday_factor[:, self._cells[0], self._cells[1]]
        each = np.where(((weeks >= 0) & (weeks < AHEAD))[:, None], factors[weeks.clip(0, AHEAD - 1)], 1)
        return self._blend(each.mean(axis=0)[:, None], np.ones(1))[:, 0]

    def _total(self, first: int, end: int, levels: Sequence[float]) -> Floats:
        """A wave that outruns the forecast in one week does so in the others, so their quantiles add up."""
        total = np.zeros((len(self._shares), len(levels)))
        for week in range(first // self._week, -(-end // self._week)):
            days = slice(max(first - week * self._week, 0), end - week * self._week)
            share = self._shares[:, week, days].sum(axis=1, keepdims=True)
            total += share * self._fit.quantiles(*self._cells, week + 1, levels)
        return total * self._coverage

    def _blend(self, seasonal: Floats, trend: Floats) -> Floats:
        share = _DAILY_TREND_SHARE if self._week > 1 else 0
        return np.where(np.isnan(self.starts_from)[:, None], trend, share * trend + (1 - share) * seasonal)


def projection(figures: Figures, model: Model, rows: Ints, column: int, length: int) -> Projection:
    if follows_seasons(figures)[rows].any():
        return SeasonalProjection(figures, model, rows, column, length)
    return Projection(model, rows, np.full(len(rows), column), length)
