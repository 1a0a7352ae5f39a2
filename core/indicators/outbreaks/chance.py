"""The negative binomial distribution by its mean and variance. It is Poisson's where the two are equal."""

import numpy as np

from core.arrays import Floats

# The variance is kept this share above the mean, so that one formula serves for Poisson's limit too.
_LEAST_EXCESS = 1e-9


def at_least(count: Floats, mean: Floats, variance: Floats) -> Floats:
    """The chance of so many cases or more. SciPy is imported here because it loads slowly."""
    from scipy.special import betainc

    excess = np.maximum(variance / np.maximum(mean, _LEAST_EXCESS) - 1, _LEAST_EXCESS)
    tail = betainc(
        np.maximum(count, _LEAST_EXCESS), np.maximum(mean, _LEAST_EXCESS) / excess, excess / (1 + excess)
    )
    return np.where(count <= 0, 1, tail)


def upper_bound(mean: Floats, variance: Floats, alpha: float) -> Floats:
    """The lowest count that chance passes no more often than `alpha`."""
    # By Cantelli's inequality the bound lies below `high`, whatever the distribution.
    low, high = np.zeros(mean.shape), np.ceil(mean + np.sqrt(variance / alpha))
    while (undecided := low < high).any():
        below, above = low[undecided], high[undecided]
        middle = np.floor((below + above) / 2)
        enough = at_least(middle + 1, mean[undecided], variance[undecided]) <= alpha
        low[undecided], high[undecided] = np.where(enough, below, middle + 1), np.where(enough, middle, above)
    return high
