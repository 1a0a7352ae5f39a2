"""Comparing a region with its own past, for diseases that have no published scale."""

import numpy as np

from core.arrays import Floats, divide, lag
from core.model.periods import MONTH, period_columns

# EARS C2 compares a value with a baseline of seven values that ends three values earlier.
_GUARD, _BASELINE = 3, 7
# The last quarter is left out, so that a wave is not compared with its own beginning.
_EARLIER_WEEKS = range(13, 5 * 52 + 1)
_LEAST_WEEKS = 13
# Three months alone would give a percentile only a few values, so six are needed.
_EARLIER_MONTHS, _LEAST_MONTHS = range(3, 5 * 12 + 1), 6


def ears_c2(values: Floats, spacing: int, reach: int = _GUARD + _BASELINE - 1) -> Floats:
    """Standard deviations above the baseline, whose values are `spacing` columns apart.

    With a longer `reach`, earlier values make up for missing ones. The standard deviation is taken as at
    least 1, or one case after a baseline of zeros would score infinitely high.
    """
    series = _spaced(values, spacing)
    known, length = ~np.isnan(series), series.shape[1]
    positions = np.flatnonzero(known)
    if len(positions) < _BASELINE:
        return np.full(values.shape, np.nan)
    # With all the known values in one row, each baseline is a run of them that ends at `newest`.
    run, newest = series[known], np.full(series.shape, -1)
    newest[:, _GUARD:] = known.cumsum().reshape(series.shape)[:, :-_GUARD] - 1
    apart = np.arange(series.size).reshape(series.shape) - positions.take(newest + 1 - _BASELINE, mode="clip")
    whole = (newest + 1 >= _BASELINE) & (apart <= np.minimum(np.arange(length), reach))
    total, squares = np.zeros((2, *series.shape))
    for back in range(_BASELINE):
        # Differences from today's value are summed, since squares of large counts would lose precision.
        difference = series - run.take(newest - back, mode="clip")
        total += difference
        squares += difference**2
    variance = (squares - total**2 / _BASELINE) / (_BASELINE - 1)
    found = np.where(whole, total / _BASELINE / np.sqrt(np.maximum(variance, 1)), np.nan)
    return _unspaced(found, spacing, values.shape)


def against_earlier_years(weeks: Floats, step: int) -> dict[str, Floats]:
    """`weeks` holds, for each day, the cases of its last 7 days. In monthly data it holds the months."""
    earlier, least = (_EARLIER_MONTHS, _LEAST_MONTHS) if step == MONTH else (_EARLIER_WEEKS, _LEAST_WEEKS)
    spacing = period_columns(step)
    # Week × series, counted in single bytes. The loop is many times quicker so.
    series = np.ascontiguousarray(_spaced(weeks, spacing).T)
    lower, not_higher = np.zeros((2, *series.shape), np.min_scalar_type(len(earlier)))
    for back in range(earlier.start, min(earlier.stop, len(series))):
        now, then = series[back:], series[:-back]
        lower[back:] += (then < now).view(np.uint8)
        not_higher[back:] += (then <= now).view(np.uint8)
    series = series.T
    so_far = np.cumsum(~np.isnan(series), axis=1, dtype=float)
    counted = lag(so_far, earlier.start) - np.fmax(lag(so_far, earlier.stop), 0)
    peak = lag(_trailing_highest(series, len(earlier)), earlier.start)
    known = (counted >= least) & ~np.isnan(series)
    # A tie counts half, so that a summer of zeros is neither the lowest nor the highest.
    rank = lower.T / 2 + not_higher.T / 2
    found = {"percentile": 100 * divide(rank, counted), "peak_share": 100 * series / np.fmax(peak, 1)}
    return {
        name: _unspaced(np.where(known, own, np.nan), spacing, weeks.shape) for name, own in found.items()
    }


def _trailing_highest(values: Floats, width: int) -> Floats:
    """The highest known value of the last `width` columns. Each pass doubles the columns that are covered."""
    highest, covered = values.copy(), 1
    while covered < min(width, values.shape[1]):
        back = min(covered, width - covered)
        highest[:, back:] = np.fmax(highest[:, back:], highest[:, :-back])
        covered += back
    return highest


def _spaced(values: Floats, spacing: int) -> Floats:
    """Each row as `spacing` rows of the values that are so many columns apart, such as all its Mondays."""
    size, length = len(values), -(-values.shape[1] // spacing)
    padded = np.full((size, length * spacing), np.nan)
    padded[:, : values.shape[1]] = values
    return padded.reshape(size, length, spacing).swapaxes(1, 2).reshape(size * spacing, length)


def _unspaced(series: Floats, spacing: int, shape: tuple[int, ...]) -> Floats:
    size, length = shape[0], series.shape[1]
    return series.reshape(size, spacing, length).swapaxes(1, 2).reshape(size, length * spacing)[:, : shape[1]]
