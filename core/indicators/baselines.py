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
    counted, total, squares = np.zeros((3, *values.shape))
    for back in range(_GUARD, min(reach, values.shape[1] // spacing) + 1):
        earlier = lag(values, back * spacing)
        taken = ~np.isnan(earlier) & (counted < _BASELINE)
        # Differences from today's value are summed, since squares of large counts would lose precision.
        difference = np.where(taken, values - earlier, 0)
        counted, total, squares = counted + taken, total + difference, squares + difference**2
    variance = (squares - total**2 / _BASELINE) / (_BASELINE - 1)
    return np.where(counted == _BASELINE, total / _BASELINE / np.sqrt(np.maximum(variance, 1)), np.nan)


def against_earlier_years(weeks: Floats, step: int) -> dict[str, Floats]:
    """`weeks` holds, for each day, the cases of its last 7 days. In monthly data it holds the months."""
    earlier, least = (_EARLIER_MONTHS, _LEAST_MONTHS) if step == MONTH else (_EARLIER_WEEKS, _LEAST_WEEKS)
    spacing = period_columns(step)
    lower, counted, peak = np.zeros((3, *weeks.shape))
    for back in (n * spacing for n in earlier if n * spacing < weeks.shape[1]):
        now, then = weeks[:, back:], weeks[:, :-back]
        # A tie counts half, so that a summer of zeros is neither the lowest nor the highest.
        lower[:, back:] += (then < now) + (then == now) / 2
        counted[:, back:] += ~np.isnan(then)
        peak[:, back:] = np.fmax(peak[:, back:], then)
    known = (counted >= least) & ~np.isnan(weeks)
    return {
        "percentile": np.where(known, 100 * divide(lower, counted), np.nan),
        "peak_share": np.where(known, 100 * weeks / np.maximum(peak, 1), np.nan),
    }
