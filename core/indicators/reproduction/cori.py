"""Rt from daily counts by the method of Cori et al. (2013), with an interval that allows for overdispersion.

Each row of a `history` holds the counts up to one day, the newest first. An unknown count is NaN.
"""

from functools import cache

import numpy as np

from core.arrays import WEEK, Floats, student_t
from core.indicators.reproduction.weights import daily_weights
from core.model.serial_intervals import SerialInterval

# With fewer cases in the week, chance alone moves the estimate by over 30%.
LEAST_CASES = 11
Z_95 = 1.959964
# EpiEstim's prior is a gamma distribution whose mean and standard deviation are both 5.
_PRIOR_SHAPE, _PRIOR_RATE = 1, 0.2
# Unknown days may hold this share of the infectiousness. They are taken to be like the known ones.
_MOST_UNKNOWN = 0.01
_SCATTER_WEEKS = 4
# Comparisons of successive weeks overlap, so only this share of their degrees of freedom counts.
_INDEPENDENT = 0.7


@cache
def infectiousness(interval: SerialInterval) -> Floats:
    """For each day of a history, how many cases one case then would cause in the last week, if Rt were 1."""
    weights = np.convolve(daily_weights(interval), np.ones(WEEK))
    return np.pad(weights, (0, max(_SCATTER_WEEKS * WEEK - len(weights), 0)))


def mean(history: Floats, interval: SerialInterval) -> Floats:
    """The posterior mean of Rt over the last week of each history."""
    weights, unknown = infectiousness(interval), np.isnan(history)
    expected = history @ weights
    if (gaps := np.isnan(expected)).any():
        missing = unknown[gaps] @ weights / WEEK
        known = np.where(unknown[gaps], 0, history[gaps]) @ weights
        expected[gaps] = known / np.where(missing <= _MOST_UNKNOWN, 1 - missing, np.nan)
    # With almost nobody to have infected the week's cases, the answer would be the prior's.
    expected[expected < _PRIOR_RATE] = np.nan
    found: Floats = (_PRIOR_SHAPE + history[:, :WEEK].sum(axis=1)) / (_PRIOR_RATE + expected)
    return found


def dispersion(history: Floats) -> Floats:
    """How many times Poisson's variance the last week's count has, with a margin for the few weeks seen.

    Each of the last weeks is set against the one before by Pearson's chi-squared on a table of weekdays.
    Neither steady growth nor a weekly rhythm adds to that.
    """
    # Week × weekday × row, so that every sum runs over whole rows of memory.
    weeks = np.ascontiguousarray(history[:, : _SCATTER_WEEKS * WEEK].T).reshape(_SCATTER_WEEKS, WEEK, -1)
    totals = weeks.sum(axis=1)
    scatter, freedom, level = np.zeros((3, len(history)))
    for week in range(_SCATTER_WEEKS - 1):
        both, total = weeks[week] + weeks[week + 1], totals[week] + totals[week + 1]
        compared = (totals[week] > 0) & (totals[week + 1] > 0)
        share = np.divide(totals[week], total, out=np.full(len(total), 0.5), where=compared)
        squares = ((weeks[week] - share * both) ** 2 / np.maximum(both, 1e-9)).sum(axis=0)
        own = np.where(compared, (both > 0).sum(axis=0) - 1, 0)
        scatter += np.where(compared, squares / (share * (1 - share)), 0)
        level += np.where(compared, own * total / 2, 0)
        freedom += own
    measured = freedom > 0
    excess = np.divide(scatter, freedom, out=np.ones(len(freedom)), where=measured).clip(min=1) - 1
    # Noise in reporting grows with the counts, so it is scaled up if the last week is larger than the others.
    excess *= np.divide(totals[0] * freedom, level, out=np.ones(len(level)), where=measured).clip(min=1)
    found: Floats = 1 + excess * small_sample_factor(_INDEPENDENT * freedom)
    return found


def small_sample_factor(freedom: Floats) -> Floats:
    """By how much a variance must be raised, for a 95% interval, if it has so few degrees of freedom."""
    steps, factors = _student_factors()
    return np.asarray(np.interp(freedom, steps, factors))


@cache
def _student_factors() -> tuple[Floats, Floats]:
    steps = np.arange(2.0, 31)
    return steps, (student_t(steps, 0.975) / Z_95) ** 2


def interval_ends(cases: Floats, overdispersion: Floats, doubt: Floats) -> tuple[Floats, Floats]:
    """The ends of the 95% interval, as multiples of the mean. `doubt` is a further relative error.

    These are the quantiles of a gamma distribution by Wilson and Hilferty's formula. It is within 0.1% at
    the fewest cases, and far quicker than the exact ones.
    """
    # Below a shape of 1 the formula fails, and the interval already runs from almost 0 to nearly 4 times.
    ninth = np.minimum(overdispersion / (_PRIOR_SHAPE + cases) + doubt**2, 1) / 9
    low, high = (1 - ninth + side * Z_95 * np.sqrt(ninth) for side in (-1, 1))
    return low * low * low, high * high * high
