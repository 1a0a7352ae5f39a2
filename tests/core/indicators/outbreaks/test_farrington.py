"""The bounds against a plain program that follows the published steps, one week at a time."""

import numpy as np
import pytest
from scipy import stats

from tests.support.outbreaks import draw, outbreak_figures


def poisson_regression(design, cases, weights):
    means = cases + 0.1
    for _ in range(40):
        root = np.sqrt(weights * means)
        working = np.log(means) + (cases - means) / means
        coefficients = np.linalg.lstsq(design * root[:, None], working * root, rcond=None)[0]
        means = np.exp(design @ coefficients)
    dispersion = max(1, (weights * (cases - means) ** 2 / means).sum() / (len(cases) - design.shape[1]))
    leverage = (np.linalg.qr(design * np.sqrt(weights * means)[:, None])[0] ** 2).sum(axis=1)
    return coefficients, means, dispersion, leverage


def published(series, years, trend=True):
    """The last week's mean and bound."""
    now = len(series) - 1
    weeks = np.array([t for t in range(now - 52 * years - 3, now - 26) if not np.isnan(series[t])])
    cases, place = series[weeks], (weeks - now + 3) % 52
    design = np.eye(10)[np.where(place < 7, 0, 1 + (place - 7) // 5)]
    design = np.column_stack([design, weeks - now]) if trend else design
    _, means, dispersion, leverage = poisson_regression(design, cases, np.ones(len(cases)))
    residuals = (
        1.5 * (cases ** (2 / 3) * means ** (-1 / 6) - means**0.5) / np.sqrt(dispersion * (1 - leverage))
    )
    weights = np.where(residuals > 2.58, residuals**-2, 1)
    coefficients, _, dispersion, _ = poisson_regression(design, cases, weights / weights.mean())
    mean = np.exp(coefficients[0])
    if trend and mean > cases.max():
        return published(series, years, trend=False)
    if dispersion == 1:
        return mean, stats.poisson.ppf(0.99, mean)
    return mean, stats.nbinom.ppf(0.99, mean / (dispersion - 1), 1 / dispersion)


def own(series):
    signal = outbreak_figures(series, raw=True).signals.on(0, len(series) - 1)
    return signal.expected, signal.upper_bound


@pytest.mark.parametrize("seed", range(12))
def test_the_bound_is_the_published_methods_with_gaps_trends_and_small_outbreaks(seed):
    random, years = np.random.default_rng(seed), 3 + seed % 3
    weeks = np.arange(52 * years + 4 + random.integers(40))
    means = (3, 12, 300, 40)[seed % 4] * np.exp(0.4 * np.sin(weeks / 8.28) + random.normal(0, 0.001) * weeks)
    series = draw(random, means, (1.01, 2.5)[seed % 2]).astype(float)
    raised = random.integers(len(weeks), size=3)
    series[raised] += np.round(4 * np.sqrt(means[raised]))
    series[random.integers(50, len(weeks) - 1, size=8)] = np.nan
    assert own(series) == pytest.approx(published(series, years), rel=1e-6)


def test_a_trend_that_predicts_more_than_was_ever_seen_is_dropped():
    series = np.round(100 * np.exp(np.arange(264) / 200))
    assert own(series) == pytest.approx(published(series, 5, trend=False), rel=1e-6)


def test_two_years_are_too_few_for_a_trend():
    series = np.round(100 * np.exp(-np.arange(108) / 300))
    assert own(series) == pytest.approx(published(series, 2, trend=False), rel=1e-6)


def test_daily_data_are_judged_by_their_last_seven_days():
    days = np.random.default_rng(1).poisson(2, 264 * 7).astype(float)
    signal = outbreak_figures(days, step=1).signals.on(0, len(days) - 1)
    assert (signal.expected, signal.upper_bound) == pytest.approx(
        published(days.reshape(-1, 7).sum(axis=1), 5)
    )
