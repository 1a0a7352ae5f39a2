"""The usual course of a year, as the logarithm of each week's share of the usual peak.

It is a blend of two curves. One is the mean of the earlier years. The other is a plain wave, for as long as
those years are few. It peaks in late winter, unless the weeks so far speak for another time or for none.
"""

from datetime import date

import numpy as np

from core.arrays import WEEK, Floats, in_blocks, lag
from core.forecast.seasonal.history import AHEAD, History, known, later
from core.forecast.seasonal.scale import LEVEL_FLOOR, Scale
from core.forecast.sums import fading_sum

_YEAR = 365.25
# The plain wave: its peak in the northern hemisphere, its standard deviation in weeks, and its lowest share.
_WINTER_PEAK = date(2001, 1, 21).toordinal()
_WIDTH, _FLOOR = 6.0, 0.05
# It may peak in any fortnight of the year, and be this steep. A steepness of 0 is no season at all.
_SHIFTS = np.arange(-13, 13) * _YEAR / 26
_STEEPNESS = np.array([0, 0.3, 0.6, 1])
_STEEPNESS_PRIOR = np.array([0.15, 0.2, 0.3, 0.35])
# Where there is a winter, this share of diseases peak in it, with this standard deviation in days.
_IN_WINTER, _WINTER_SPREAD = 0.9, 14.0
# A wave is judged by the growth over this many weeks. So many weeks make one independent observation.
_SPAN, _ONE_OBSERVATION = 4, 8.0
_MEMORY = 0.995
_LEAST_MISFIT = 0.02
# Seasons come early or late, so earlier years are smoothed with this standard deviation in weeks.
_SMOOTHING = 3.0
_MOST_YEARS = 15
# The plain wave weighs as much as this many earlier years.
_WAVE_YEARS = 2.5
# This share of a region's mean year is its own, and the rest is its peers'.
_OWN_SHARE = 0.5
# A year under the first of these shares of the usual peak had little of an epidemic, and counts for less. One
# over the second more likely has a wrong figure, and is scaled down to it.
_EPIDEMIC, _HIGHEST_SHARE = 0.6, 4
_OFFSETS = range(AHEAD + 1)


def usual_year(history: History, scale: Scale) -> list[Floats]:
    """For 0 to AHEAD weeks ahead, a region × week array that is as it was known in each week."""
    means, years = _mean_year(history, scale)
    trust, waves = years / (years + _WAVE_YEARS), _plain_wave(history, scale)
    for mean, wave in zip(means, waves, strict=True):
        mean[:] = trust * mean + (1 - trust) * wave
    return means


def _wave(days: Floats) -> Floats:
    """The wave of each shift and steepness, along a last axis."""
    apart = ((days[..., None] - _WINTER_PEAK - _SHIFTS + _YEAR / 2) % _YEAR - _YEAR / 2) / WEEK
    curve = np.log(_FLOOR + np.exp(-0.5 * (apart / _WIDTH) ** 2))
    return np.asarray(curve[..., None] * _STEEPNESS).reshape(*days.shape, -1)


def _prior(hemisphere: int) -> Floats:
    apart = np.abs(_SHIFTS) if hemisphere > 0 else _YEAR / 2 - np.abs(_SHIFTS)
    winter, share = np.exp(-0.5 * (apart / _WINTER_SPREAD) ** 2), _IN_WINTER * abs(hemisphere)
    return np.outer(share * winter / winter.sum() + (1 - share) / len(_SHIFTS), _STEEPNESS_PRIOR).ravel()


def _plain_wave(history: History, scale: Scale) -> Floats:
    """The mean of all the waves, each weighted by how well it has matched the peers' growth."""
    weeks, closed, days = history.weeks, history.closed[:, : history.width], history.days.astype(float)
    growth = (scale.log(weeks, closed) - scale.log(lag(weeks, _SPAN), lag(closed, _SPAN))).clip(-2.5, 2.5)
    say = np.where(np.isnan(growth), 0, history.say)
    # A year without an epidemic says nothing of when epidemics come.
    size = known(np.fmax(weeks, lag(weeks, _SPAN)))
    telling = size / (size + scale.offset)
    modelled = _wave(days) - _wave(days - _SPAN * WEEK)
    ahead = _wave(days + WEEK * np.array(_OFFSETS)[:, None])
    curves = np.zeros((len(_OFFSETS), *weeks.shape))
    for members, columns in history.peer_groups:
        # A region that has changed its peers brings its past along.
        past = members, slice(columns.stop)
        voices = np.maximum(say[past].sum(axis=0), 1e-9)
        common, weight = ((say[past] * known(v[past])).sum(axis=0) / voices for v in (growth, telling))
        likelihood = _likelihood(common, weight, modelled[: columns.stop])[columns]
        for hemisphere in np.unique(history.hemisphere[members]).tolist():
            chances = likelihood * _prior(hemisphere)
            mean = (chances * ahead[:, columns]).sum(axis=2) / chances.sum(axis=1)
            curves[:, members & (history.hemisphere == hemisphere), columns] = mean[:, None]
    return curves


def _likelihood(growth: Floats, weight: Floats, modelled: Floats) -> Floats:
    """Week × wave: how well each wave has matched the growth up to that week, with 1 for the best."""
    count = fading_sum(weight[None], _MEMORY).T
    misfit = fading_sum(weight * (growth - modelled.T) ** 2, _MEMORY).T / np.maximum(count, 1e-9)
    score = -count / _ONE_OBSERVATION / 2 * np.log(misfit + _LEAST_MISFIT)
    likelihood: Floats = np.exp(score - score.max(axis=1, keepdims=True))
    return likelihood


def _mean_year(history: History, scale: Scale) -> tuple[list[Floats], Floats]:
    """The curves, and the number of earlier years behind them."""
    sums = in_blocks(
        history.weeks.shape, lambda rows: _earlier_years(history.of(rows), scale.of(rows)), cached=True
    )
    curves, years, seasoned = sums[: len(_OFFSETS)], sums[len(_OFFSETS) :], history.usual_peak > 0
    voice = (seasoned & history.own[:, None]).astype(float)
    fewest = np.full(history.weeks.shape, np.inf)
    for share, seen in zip(curves, years, strict=True):
        peers_seen = history.among_peers(voice * seen)
        peers = history.among_peers(voice * share) / np.maximum(peers_seen, 1e-9)
        own = (share + peers / 2) / (seen + 1 / 2)
        share[:] = np.log(LEVEL_FLOOR + _OWN_SHARE * own + (1 - _OWN_SHARE) * peers)
        fewest = np.minimum(fewest, peers_seen / np.maximum(history.among_peers(voice), 1))
    return curves, fewest * seasoned


def _earlier_years(history: History, scale: Scale) -> list[Floats]:
    """For each offset, the sum of the earlier years' shares of the peak. Then, for each, the years in it."""
    from scipy.ndimage import gaussian_filter1d, maximum_filter1d

    width, seasoned = history.width, history.usual_peak > 0
    open_weeks = history.weeks / scale.holiday_factor(history.closed[:, :width])
    begun = np.logical_or.accumulate(~np.isnan(open_weeks), axis=1)
    smooth, reported = (
        begun * gaussian_filter1d(values, _SMOOTHING, axis=1, mode="constant")
        for values in (known(open_weeks), (~np.isnan(open_weeks)).astype(float))
    )
    highest = maximum_filter1d(known(history.weeks), round(_YEAR / WEEK) + 1, axis=1, mode="constant")
    peak = np.where(seasoned, history.usual_peak, np.inf)
    total, years = np.zeros((2, len(_OFFSETS), *open_weeks.shape))
    for year in range(1, _MOST_YEARS + 1):
        back = round(year * _YEAR / WEEK)
        if back >= width + AHEAD:
            break
        height = highest[:, (np.arange(width) + AHEAD - back).clip(0, width - 1)] / peak
        weight, shrink = np.minimum(height / _EPIDEMIC, 1), np.maximum(height / _HIGHEST_SHARE, 1)
        for offset in _OFFSETS:
            total[offset] += weight / shrink / peak * known(later(smooth, offset - back, width))
            years[offset] += weight * known(later(reported, offset - back, width))
    return [*total, *years]
