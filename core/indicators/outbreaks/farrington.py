"""Farrington flexible (Farrington and others 1996, Noufaily and others 2013), for many baselines at once.

The model is log μ = level + slope × time. For any slope, each level's Poisson estimate is its cases over its
exposure. So only the slope is searched for, which is far quicker than a general regression.
"""

from dataclasses import dataclass, fields

import numpy as np

from core.arrays import Bools, Floats, Ints
from core.indicators.outbreaks.year import Year

ALPHA = 0.01
# A period whose Anscombe residual is above this is taken for an outbreak, and is down-weighted.
_OUTLIER = 2.58
# No Pearson residual under this can give such an Anscombe residual, so the others need not be computed.
_CANDIDATE = 1.5
_MOST_ROUNDS, _PRECISION = 25, 1e-8
# A slope beyond this, which is 20 times a year, means that all the cases lie at one end of the baseline.
_STEEPEST = 3.0
_TINY = 1e-300


@dataclass(frozen=True)
class Fit:
    """Each array has a row for each baseline."""

    # The mean of each level, with the trend carried on to the period being judged.
    levels: Floats
    # The change of log μ in a year.
    slope: Floats
    # The variance over the mean, after the down-weighting and before it.
    dispersion: Floats
    plain_dispersion: Floats
    # The variance of the slope, before the dispersion is allowed for.
    slope_variance: Floats
    # The mean time of each level's periods, in years from the one being judged.
    centres: Floats
    # The correlation between the residuals of neighbouring periods.
    persistence: Floats


def fit(baselines: Floats, year: Year, trend: Bools) -> Fit:
    """`baselines` has a column for each of `year.ages`. `trend` marks those long enough to have one."""
    known = ~np.isnan(baselines)
    cases = np.where(known, baselines, 0)
    found = _reweighted(cases, known, year, trend)
    # A trend that predicts more than was ever seen would explain an outbreak away.
    dropped = trend & ~((np.abs(found.slope) < _STEEPEST) & (found.levels[:, 0] <= cases.max(axis=1)))
    if dropped.any():
        level = _reweighted(cases[dropped], known[dropped], year, ~dropped[dropped])
        for field in fields(Fit):
            getattr(found, field.name)[dropped] = getattr(level, field.name)
    return found


def _reweighted(cases: Floats, known: Bools, year: Year, trend: Bools) -> Fit:
    counted = known.astype(float)
    periods = counted.sum(axis=1)
    freedom = np.maximum(periods - (counted @ year.membership > 0).sum(axis=1) - trend, 1)
    first = _Regression(cases, counted, year, trend, np.zeros(len(cases)))
    plain = first.dispersion(freedom)

    rows, columns = np.nonzero(first.pearson > _CANDIDATE * np.sqrt(plain)[:, None])
    count, mean = cases[rows, columns], first.means[rows, columns]
    spread = np.sqrt(plain[rows] * np.maximum(1 - first.leverage(rows, columns), _TINY))
    anscombe = 1.5 * (count ** (2 / 3) * mean ** (-1 / 6) - np.sqrt(mean)) / spread
    weights = counted.copy()
    weights[rows, columns] = np.where(anscombe > _OUTLIER, anscombe**-2, 1)
    weights *= (periods / np.maximum(weights.sum(axis=1), _TINY))[:, None]

    second = _Regression(cases, weights, year, trend, first.slope)
    residuals = second.pearson * np.sqrt(weights)
    neighbours = np.einsum("ij,ij->i", residuals[:, 1:], residuals[:, :-1])
    return Fit(
        second.levels,
        second.slope,
        second.dispersion(freedom),
        plain,
        np.where(trend, 1 / second.information, 0),
        second.centres,
        neighbours / np.maximum(np.einsum("ij,ij->i", residuals, residuals), _TINY),
    )


class _Regression:
    """A weighted Poisson fit, by Newton's method on the slope. A missing period has no weight."""

    def __init__(self, cases: Floats, weights: Floats, year: Year, trend: Bools, start: Floats) -> None:
        self._weights, self._trend, self._levels = weights, trend, year.level(year.ages)
        self._time = time = -year.ages / year.length
        self._powers = np.hstack([year.membership * time[:, None] ** power for power in range(3)])
        weighted = weights * cases
        self._totals, moment = weighted @ year.membership, weighted @ time
        self.slope = start.copy()

        active = np.flatnonzero(trend)
        for _ in range(_MOST_ROUNDS):
            if not len(active):
                break
            _, _, centres, information = self._moments(active)
            step = (moment[active] - (self._totals[active] * centres).sum(axis=1)) / information
            self.slope[active] += step.clip(-1, 1)
            # Newton's error is about the square of its last step.
            active = active[(step**2 > _PRECISION) & (np.abs(self.slope[active]) < _STEEPEST)]

        growth, exposure, self.centres, self.information = self._moments(slice(None))
        self.levels: Floats = self._totals / exposure
        self.means: Floats = self.levels[:, self._levels] * growth
        self.pearson: Floats = (cases - self.means) / np.sqrt(self.means + _TINY) * (weights > 0)

    def _moments(self, rows: Ints | slice) -> tuple[Floats, Floats, Floats, Floats]:
        """The trend's factors, each level's exposure and mean time, and the information on the slope."""
        growth = np.exp(self.slope[rows, None] * self._time)
        exposure, first, second = np.hsplit((self._weights[rows] * growth) @ self._powers, 3)
        exposure = np.maximum(exposure, _TINY)
        centres = first / exposure
        information = (self._totals[rows] * (second / exposure - centres**2)).sum(axis=1)
        return growth, exposure, centres, np.maximum(information, _PRECISION)

    def dispersion(self, freedom: Floats) -> Floats:
        squares = np.einsum("ij,ij->i", self._weights * self.pearson, self.pearson)
        return np.asarray(np.maximum(squares / freedom, 1))

    def leverage(self, rows: Ints, columns: Ints) -> Floats:
        levels = self._levels[columns]
        of_slope = (self._time[columns] - self.centres[rows, levels]) ** 2 / self.information[rows]
        return np.asarray(
            self.means[rows, columns] * (1 / self._totals[rows, levels] + of_slope * self._trend[rows])
        )
