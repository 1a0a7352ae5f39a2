"""The Moving Epidemic Method (Vega and others, 2013 and 2015), for many regions at once.

Each season is split into the weeks before, in and after its epidemic. The highest weeks of each part, pooled
over the seasons, give the thresholds.
"""

from collections.abc import Sequence
from functools import cache
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from core.arrays import Bools, Floats, Ints, student_t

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
    # Week × season, since numpy is slow at taking the highest of each of many short rows.
    totals = np.zeros((length + 1, weeks.size // length))
    totals[1:] = weeks.reshape(-1, length).cumsum(axis=1).T
    shares = np.zeros(totals.shape)
    for run in range(1, length + 1):
        shares[run] = (totals[run:] - totals[:-run]).max(axis=0)
    shares *= 100 / np.maximum(totals[-1], 1e-300)
    flat = np.diff((_smoother(length + 1) @ shares).clip(min=0), axis=0) < _SLOPE
    lasts = np.where(flat.any(axis=0), flat.argmax(axis=0).clip(min=1), length)
    ends = np.arange(length)[:, None] + lasts
    sums = np.take_along_axis(totals, np.minimum(ends, length), axis=0) - totals[:-1]
    first = np.where(ends <= length, sums, -np.inf).argmax(axis=0)
    return first.reshape(weeks.shape[:-1]), (first + lasts).reshape(weeks.shape[:-1])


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
    weeks, position = seasons[used], np.arange(seasons.shape[-1])
    first, end = (edge[:, None] for edge in timing(np.nan_to_num(weeks)))
    each = np.round(_POOLED / used.sum(axis=1).clip(min=1)).astype(np.int64)
    # For each week that is pooled: its season and its rank there, and its region and its place in the pool.
    regions, nth = np.nonzero(used)[0], used.cumsum(axis=1)[used] - 1
    season, rank = np.nonzero(position < each[regions, None])
    region = regions[season]
    place = nth[season] * each[region] + rank

    def highest(part: Bools) -> Floats:
        pooled = np.full((len(seasons), _POOLED + MOST_SEASONS), np.nan)
        pooled[region, place] = -np.sort(np.where(part, -weeks, np.nan))[season, rank]
        return pooled

    before, during, after = map(
        highest, (position < first, (position >= first) & (position < end), position >= end)
    )
    shift = (during == 0).any(axis=1)
    logs = np.log(during + shift[:, None])
    medium, high, very_high = (np.exp(limit) - shift for limit in _limits(logs, _INTENSITIES, corrected))
    [epidemic], [post_epidemic] = (_limits(pooled, [_EPIDEMIC], corrected) for pooled in (before, after))
    return Thresholds(epidemic, post_epidemic, medium, high, very_high)


def _limits(pooled: Floats, levels: Sequence[float], corrected: bool) -> list[Floats]:
    count = (~np.isnan(pooled)).sum(axis=1)
    size = np.where(count > 1, count, np.nan)
    mean = np.nansum(pooled, axis=1) / size
    deviation = np.sqrt(np.nansum((pooled - mean[:, None]) ** 2, axis=1) / (size - 1))
    quantiles = (_widened(level)[count] if corrected else NormalDist().inv_cdf(level) for level in levels)
    return [mean + quantile * deviation for quantile in quantiles]


@cache
def _widened(level: float) -> Floats:
    """By the number of weeks pooled, the deviations above their mean that a new week stays under."""
    sizes = np.r_[np.nan, np.nan, 2 : _POOLED + MOST_SEASONS + 1]
    widened: Floats = student_t(sizes - 1, level) * np.sqrt(1 + 1 / sizes)
    return widened
