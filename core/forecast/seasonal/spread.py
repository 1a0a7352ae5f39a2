"""How far each forecast may be off: what its sources of error add up to, rescaled by the errors so far."""

import numpy as np

from core.arrays import Floats, lag
from core.forecast.seasonal.history import AHEAD, History, known, later
from core.forecast.seasonal.scale import Scale
from core.forecast.seasonal.terms import Terms
from core.forecast.sums import fading_sum

# The error in the logarithm of the trend a week ahead. It grows as the number of weeks to this power.
_TREND_ERROR, _TREND_POWER = 0.11, 0.72
# Where there is next to nothing, the trend's variance is this share of an epidemic's.
_WHEN_QUIET = 0.25
# It grows by this share for each week of year-end holidays in play, and by this share in a first season.
_PER_HOLIDAY_WEEK, _FIRST_SEASON = 0.6, 0.3
# It falls as this power of the level, since a high wave has less room for surprise. These bound that level.
_BY_LEVEL, _LEVELS = -0.3, (-2.5, 1)
# The shares that reach the forecast: of the last week's noise, of the coming week's, and of late reports.
_OF_LAST_NOISE, _OF_NEXT_SCATTER, _OF_DOUBT = 0.8, 0.6, 0.8
# A holiday's effect varies by this share of itself, and by this much even where it has had none.
_HOLIDAY_VARIANCE, _LEAST_HOLIDAY_VARIANCE = 0.5, 0.01
# Each week's error weighs this much relative to the next week's.
_COMMON_MEMORY, _OWN_MEMORY = 0.99, 0.96
# The priors weigh as much as this many errors. A dataset's regions count as this many at most.
_COMMON_PRIOR, _OWN_PRIOR, _MOST_REGIONS = 300, 40, 10
# Errors over the sum of their sources: their usual mean, and the most that one of them counts for.
_USUAL_ERROR, _WORST_ERROR = 0.8, 4
# Errors follow Student's t with this many degrees of freedom, whose scale is this many mean errors.
FREEDOM = 5
_SCALE_PER_ERROR = 1.05


def spreads(history: History, scale: Scale, terms: Terms, changes: Floats) -> Floats:
    """The scale of the error in each predicted change. Both are weeks ahead × region × week."""
    expected = np.empty(changes.shape)
    own, common = np.zeros((2, *history.weeks.shape)), np.empty((AHEAD, 1, history.width))
    share = _MOST_REGIONS / max(history.own.sum(), _MOST_REGIONS)
    for step in range(AHEAD):
        expected[step] = _expected(history, scale, terms, changes[step], step + 1)
        seen = _errors(terms, changes[step], expected[step], step + 1)
        errors, evidence = fading_sum(share * seen[:, history.own].sum(axis=1), _COMMON_MEMORY)
        common[step] = (errors + _COMMON_PRIOR * _USUAL_ERROR) / (evidence + _COMMON_PRIOR)
        own += seen
    errors, evidence = (fading_sum(values, _OWN_MEMORY) for values in own)
    against_others = (errors / common.mean(axis=0) + _OWN_PRIOR) / (evidence + _OWN_PRIOR)
    for spread, usual in zip(expected, common, strict=True):
        spread[:] = np.hypot(_SCALE_PER_ERROR * spread * usual * against_others, _OF_DOUBT * history.doubt)
    return expected


def _errors(terms: Terms, change: Floats, expected: Floats, ahead: int) -> Floats:
    """Each error times its weight, and that weight. An error is known only once its week has come."""
    error = np.abs(terms.outcome(ahead) - change) / expected
    weight = np.where(np.isnan(error), 0, terms.activity)
    return known(lag(np.array([weight * known(error).clip(max=_WORST_ERROR), weight]), ahead))


def _expected(history: History, scale: Scale, terms: Terms, change: Floats, ahead: int) -> Floats:
    width, total = history.width, np.exp(terms.now + change)
    coming = (total - scale.offset).clip(min=0)
    activity = np.maximum(coming / (coming + scale.offset), terms.activity)
    so_far = history.year_end.cumsum(axis=1)
    holiday_weeks = later(so_far, ahead, width) - known(later(so_far, -2, width))
    trend = (
        (_TREND_ERROR * ahead**_TREND_POWER) ** 2
        * (_WHEN_QUIET + (1 - _WHEN_QUIET) * activity**2)
        * (1 + _PER_HOLIDAY_WEEK * holiday_weeks)
        * (1 + _FIRST_SEASON * ~terms.seasoned)
        * np.exp(_BY_LEVEL * ((terms.level + change.clip(min=0)).clip(*_LEVELS) + 1))
    )
    closed = history.closed[:, :width] ** 2 + later(history.closed, ahead, width) ** 2
    holidays = closed * (_HOLIDAY_VARIANCE * scale.holiday_effect**2 + _LEAST_HOLIDAY_VARIANCE)
    noise = (
        _OF_LAST_NOISE * terms.noise + _OF_NEXT_SCATTER * terms.scatter * activity**2 + terms.chance(coming)
    )
    error: Floats = np.sqrt(trend + holidays + noise)
    return error


def chance_of_error_above(t: Floats) -> Floats:
    """Student's t has this closed form at 5 degrees of freedom, and SciPy's general one is slow."""
    x = t / np.sqrt(FREEDOM)
    near = 1 / (1 + x**2)
    chance: Floats = 0.5 - (np.arctan(x) + x * near * (1 + 2 / 3 * near)) / np.pi
    return chance
