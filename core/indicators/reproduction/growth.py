"""Rt from a week's growth, after Wallinga and Lipsitch (2007).

A growth is the logarithm of one week over the week before.
"""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from core.arrays import WEEK, Floats, in_blocks, lag
from core.indicators.reproduction.cori import small_sample_factor
from core.indicators.reproduction.weights import daily_weights
from core.model.serial_intervals import SerialInterval

# The table reaches from a 400th of the week before to 400 times it. Growths beyond it get its end's Rt.
_GROWTHS = np.linspace(-6, 6, 2401)
_NOISE_WEEKS = 26
# Until this many bends have been seen, those lacking are taken to show the usual noise.
_LEAST_BENDS = 4
_USUAL_VARIANCE = 0.1**2
# The median square of a normal variable, as a share of its variance.
_MEDIAN_SQUARE = 0.455
# A bend's variance is 3 times a growth's for noise in reporting, and about twice for noise in transmission.
_BEND_VARIANCE = 2.5
# Each week is in three bends, and a median wastes some, so each gives about this many degrees of freedom.
_INDEPENDENT = 0.35


def reproduction(growth: Floats, interval: SerialInterval) -> Floats:
    return np.asarray(np.exp(np.interp(growth, _GROWTHS, _logarithms(interval))))


@cache
def _logarithms(interval: SerialInterval) -> Floats:
    """Rt is 1 / Σ w(k)·exp(-r·k) at a daily growth r. It is smooth, so a table of it serves every cell."""
    weights = daily_weights(interval)
    terms = np.exp(-np.outer(_GROWTHS / WEEK, np.arange(len(weights))))
    return np.asarray(-np.log(terms @ weights / weights.sum()))


def variance(growth: Floats, poisson: Floats, week: int) -> Floats:
    """How far chance moves a growth: by `poisson`, and by what the bends of earlier weeks show beyond that.

    A bend is the change from one week's growth to the next's. A smooth curve has hardly any.
    """
    shape = len(growth), growth.shape[1] * _NOISE_WEEKS
    [excess] = in_blocks(shape, lambda rows: [_excess(growth[rows], poisson[rows], week)])
    return poisson + excess


def _excess(growth: Floats, poisson: Floats, week: int) -> Floats:
    """The variance beyond Poisson's, as a weighted median over the earlier weeks.

    With a mean, one change in reporting would widen the interval for half a year.
    """
    chance = (poisson + lag(poisson, week)) / 2
    shown = (growth - lag(growth, week)) ** 2 / (_BEND_VARIANCE * _MEDIAN_SQUARE) - chance
    # Small counts bend by chance alone, and say little about any further noise.
    weights = np.nan_to_num(~np.isnan(shown) / (1 + chance / _USUAL_VARIANCE))
    shown, weights = (_earlier(values, week) for values in (np.nan_to_num(shown), weights))
    order = shown.argsort(axis=-1)
    so_far = np.take_along_axis(weights, order, axis=-1).cumsum(axis=-1)
    middle = (so_far >= so_far[..., -1:] / 2).argmax(axis=-1, keepdims=True)
    median = np.take_along_axis(shown, np.take_along_axis(order, middle, axis=-1), axis=-1)[..., 0]
    seen = so_far[..., -1]
    lacking = (_LEAST_BENDS - seen).clip(min=0)
    usual = (seen * median + lacking * _USUAL_VARIANCE).clip(min=0) / (seen + lacking)
    found: Floats = usual * small_sample_factor(_INDEPENDENT * (np.count_nonzero(weights, axis=-1) + lacking))
    return found


def _earlier(values: Floats, week: int) -> Floats:
    """Region × day × earlier week. A day's own week is left out, or a real turn would be taken for noise."""
    reach = _NOISE_WEEKS * week
    return sliding_window_view(np.pad(values, ((0, 0), (reach, 0))), reach + 1, axis=1)[..., :-1:week]
