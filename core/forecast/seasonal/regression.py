"""A ridge regression for each week ahead, which starts from stated priors and learns from the dataset's past.

Each week's coefficients rest on the outcomes known by then, so one pass also gives every past forecast.
"""

from typing import NamedTuple

import numpy as np

from core.arrays import Floats, in_blocks
from core.forecast.seasonal.history import History, known
from core.forecast.seasonal.scale import Scale
from core.forecast.seasonal.terms import Terms


class Prior(NamedTuple):
    # For 1 to 4 weeks ahead.
    coefficients: tuple[float, float, float, float]
    # The weeks of the dataset's own past that it takes to move a coefficient halfway.
    weeks: float
    # The usual size of the term, as its root mean square.
    size: float


# `python -m benchmarks.seasonal_priors` fits these to eight series that end before September 2023.
PRIORS = {
    "growth": Prior((0.4, 0.61, 0.76, 0.81), 70, 0.33),
    "earlier_growth": Prior((-0.03, 0.03, 0.04, 0.04), 70, 0.24),
    "peers_growth": Prior((0.2, 0.44, 0.57, 0.65), 70, 0.15),
    "peers_earlier_growth": Prior((0.13, 0.1, 0.04, -0.06), 70, 0.13),
    "noise": Prior((-0.78, -0.98, -1.13, -1.18), 70, 0.19),
    "peers_level": Prior((0.02, 0.01, -0.01, -0.02), 300, 0.98),
    "above_usual": Prior((-0.1, -0.17, -0.25, -0.31), 300, 0.7),
    "held_back": Prior((0.03, 0.17, 0.39, 0.57), 70, 0.06),
    "usual_growth": Prior((0.77, 0.83, 0.9, 0.98), 300, 0.15),
    "year_end": Prior((0.04, 0.14, 0.2, 0.1), 70, 0.17),
    "schools_closed": Prior((-0.24, -0.27, -0.3, -0.33), 70, 0.26),
}
# One wild week, such as a mistyped figure, counts as a change in the logarithm of this much at most.
_MOST_CHANGE = 2.0
# A week whose logarithm scatters this much has half the weight of a steady one.
_HALF_WEIGHT_NOISE = 0.15
_HIGHEST_SHARE = 1.5
# Regions rise and fall together, so all of them make one observation of a week. How each differs from the
# others counts as this much of another, for this many regions at most.
_OF_A_DIFFERENCE, _MOST_REGIONS = 0.3, 50


def weights(history: History, scale: Scale, terms: Terms) -> Floats:
    """The weeks of an epidemic count for more than quiet ones, and steady series for more than noisy ones."""
    share = np.minimum((history.weeks + scale.offset) / (scale.peak + scale.offset), _HIGHEST_SHARE)
    return known(np.sqrt(share) / (1 + terms.noise / _HALF_WEIGHT_NOISE**2)) * history.own[:, None]


def table(terms: Terms, ahead: int) -> Floats:
    """Week × region × term, with the outcome as the last term. What is unknown is 0."""
    return _stacked(_columns(terms, ahead), slice(None))


def _columns(terms: Terms, ahead: int) -> list[Floats]:
    named = terms.ahead(ahead)
    return [*(named[name] for name in PRIORS), terms.outcome(ahead).clip(-_MOST_CHANGE, _MOST_CHANGE)]


def _stacked(columns: list[Floats], weeks: slice) -> Floats:
    stacked = np.empty((*columns[0][:, weeks].shape[::-1], len(columns)))
    for position, column in enumerate(columns):
        stacked[..., position] = known(column[:, weeks]).T
    return stacked


def predicted_change(terms: Terms, weight: Floats, ahead: int) -> Floats:
    """For each region and week, the change in the logarithm to expect that many weeks later."""
    columns = _columns(terms, ahead)
    weight = np.where(np.isnan(columns[-1]), 0, weight).T
    # The table is as large as all the terms together, so it is made for some weeks at a time.
    shape = len(weight), weight.shape[1] * len(columns)
    (products,) = in_blocks(shape, lambda weeks: [_products(_stacked(columns, weeks), weight[weeks])])
    products = products.cumsum(axis=0)
    # A week's outcome is known only `ahead` weeks later.
    products = np.concatenate([np.zeros((ahead, *products.shape[1:])), products])[: len(weight), :-1]
    firmness = np.array([prior.weeks * prior.size**2 for prior in PRIORS.values()])
    start = np.array([prior.coefficients[ahead - 1] for prior in PRIORS.values()])
    coefficients = np.linalg.solve(
        products[..., :-1] + np.diag(firmness), products[..., -1:] + (firmness * start)[:, None]
    )
    (change,) = in_blocks(shape, lambda weeks: [_stacked(columns, weeks)[..., :-1] @ coefficients[weeks]])
    return np.ascontiguousarray(change[..., 0].T)


def _products(rows: Floats, weight: Floats) -> Floats:
    """For each week, the weighted sums of each term times each other."""
    total = np.maximum(weight.sum(axis=1), 1e-12)[:, None, None]
    regions = np.maximum((weight > 0).sum(axis=1), 1)[:, None, None]
    weighted = (rows * weight[..., None]).transpose(0, 2, 1)
    sums = weighted.sum(axis=2, keepdims=True)
    common = sums * sums.transpose(0, 2, 1) / total
    share = _OF_A_DIFFERENCE * np.minimum(1, _MOST_REGIONS / regions)
    products: Floats = common / regions + share * (weighted @ rows - common)
    return products
