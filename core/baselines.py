"""A region against its own past, for diseases that have no published scale. `step` is 1 or 7 days."""

import numpy as np

from core.arrays import Floats, divide, lag

# EARS C2 compares a value with the seven that ended three before it.
_BASELINE = range(3, 10)
# The last quarter is left out, so that a wave is not compared with its own beginning.
_EARLIER_WEEKS = range(13, 5 * 52 + 1)
_LEAST_WEEKS = 13


def ears_c2(values: Floats, spacing: int, least_deviation: Floats) -> Floats:
    """Standard deviations above the baseline, whose values are `spacing` columns apart.

    Without a least deviation, one case after a baseline of zeros would be infinitely many.
    """
    mean = sum(lag(values, back * spacing) for back in _BASELINE) / len(_BASELINE)
    squares = sum((lag(values, back * spacing) - mean) ** 2 for back in _BASELINE)
    deviation = np.sqrt(squares / (len(_BASELINE) - 1))
    excess: Floats = (values - mean) / np.maximum(deviation, least_deviation[:, None])
    return excess


def against_earlier_years(weeks: Floats, step: int, least_peak: Floats) -> dict[str, Floats]:
    """`weeks` holds each day's last 7 days."""
    lower, counted, peak = np.zeros((3, *weeks.shape))
    for back in (n * 7 // step for n in _EARLIER_WEEKS if n * 7 // step < weeks.shape[1]):
        now, then = weeks[:, back:], weeks[:, :-back]
        # A tie counts half, so that a summer of zeros is neither the lowest nor the highest.
        lower[:, back:] += (then < now) + (then == now) / 2
        counted[:, back:] += ~np.isnan(then)
        peak[:, back:] = np.fmax(peak[:, back:], then)
    known = (counted >= _LEAST_WEEKS) & ~np.isnan(weeks)
    return {
        "percentile": np.where(known, 100 * divide(lower, counted), np.nan),
        "peak_share": np.where(known, 100 * weeks / np.maximum(peak, least_peak[:, None]), np.nan),
    }
