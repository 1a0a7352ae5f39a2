"""The Moving Epidemic Method (Vega and others, 2013 and 2015), for many regions at once.

Each season is split into the weeks before, in and after its epidemic. The highest weeks of each part, pooled
over the seasons, give the thresholds.
"""

from functools import cache
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from core.arrays import Floats, Ints, student_t

MOST_SEASONS = 10
# An epidemic ends where one more week would add less than this percentage of the season's total.
_SLOPE = 2.8
# About this many weeks are pooled, whatever the number of seasons.
_POOLED = 30
_EPIDEMIC, _INTENSITIES = 0.95, (0.4, 0.9, 0.975)


class Thresholds(NamedTuple):
    """A value for each region, unknown where its seasons have too few weeks of the kind."""

    epidemic: Floats
    post_epidemic: Floats
    medium: Floats
    high: Floats
    very_high: Floats


def timing(weeks: Floats) -> tuple[Ints, Ints]:
    """The position of each epidemic's first week, and the one after its last. The last axis is a season."""
    length = weeks.shape[-1]
    totals = np.concatenate([np.zeros((*weeks.shape[:-1], 1)), weeks.cumsum(axis=-1)], axis=-1)
    shares, starts = np.zeros(totals.shape), np.zeros(totals.shape, np.int64)
    for run in range(1, length + 1):
        sums = totals[..., run:] - totals[..., :-run]
        shares[..., run], starts[..., run] = sums.max(axis=-1), sums.argmax(axis=-1)
    shares *= 100 / np.maximum(totals[..., -1:], 1e-300)
    flat = np.diff((shares @ _smoother(length + 1).T).clip(min=0), axis=-1) < _SLOPE
    lasts = np.where(flat.any(axis=-1), flat.argmax(axis=-1).clip(min=1), length)
    first = np.take_along_axis(starts, lasts[..., None], axis=-1)[..., 0]
    return first, first + lasts


@cache
def _smoother(size: int) -> Floats:
    """The matrix of a local linear regression, with a Gaussian kernel whose standard deviation is 1."""
    apart = np.arange(size) - np.arange(size)[:, None]
    kernel = np.exp(-(apart**2) / 2)
    first, second = ((kernel * apart**power).sum(axis=1, keepdims=True) for power in (1, 2))
    weights = kernel * (second - apart * first)
    matrix: Floats = weights / weights.sum(axis=1, keepdims=True)
    return matrix


def thresholds(seasons: Floats, *, corrected: bool = False) -> Thresholds:
    """`seasons` is region × season × week, oldest first. A season that is all NaN is left out.

    With `corrected`, the limits are widened for the small sample that they are estimated from.
    """
    used = np.nansum(seasons, axis=-1) > 0
    used &= used[:, ::-1].cumsum(axis=1)[:, ::-1] <= MOST_SEASONS
    first, end = (edge[..., None] for edge in timing(np.nan_to_num(seasons)))
    position = np.arange(seasons.shape[-1])
    each = np.round(_POOLED / used.sum(axis=1).clip(min=1))[:, None, None]

    def highest(part: np.ndarray) -> Floats:
        ordered = -np.sort(-np.where(part & used[..., None], seasons, np.nan), axis=-1)
        return np.where(position < each, ordered, np.nan).reshape(len(seasons), -1)

    before, during, after = map(
        highest, (position < first, (position >= first) & (position < end), position >= end)
    )
    shift = (during == 0).any(axis=1)
    logs = np.log(during + shift[:, None])
    medium, high, very_high = (np.exp(_limit(logs, level, corrected)) - shift for level in _INTENSITIES)
    return Thresholds(
        _limit(before, _EPIDEMIC, corrected), _limit(after, _EPIDEMIC, corrected), medium, high, very_high
    )


def _limit(pooled: Floats, level: float, corrected: bool) -> Floats:
    count = (~np.isnan(pooled)).sum(axis=1)
    size = np.where(count > 1, count, np.nan)
    mean = np.nansum(pooled, axis=1) / size
    deviation = np.sqrt(np.nansum((pooled - mean[:, None]) ** 2, axis=1) / (size - 1))
    quantile = (
        student_t(size - 1, level) * np.sqrt(1 + 1 / size) if corrected else NormalDist().inv_cdf(level)
    )
    limit: Floats = mean + quantile * deviation
    return limit
