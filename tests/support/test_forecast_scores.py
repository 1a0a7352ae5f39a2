"""The scoring of forecasts, against an independent implementation."""

import numpy as np
import pytest
import scoringrules

from core.forecast.best.outlook import LEVELS
from tests.support.forecast_scores import interval_score


def test_the_interval_score_agrees_with_scoringrules():
    random = np.random.default_rng(0)
    quantiles, observed = np.sort(random.gamma(2, 50, (200, 23))), random.gamma(2, 80, 200)
    lower, upper, alphas = quantiles[:, :11], quantiles[:, :11:-1], 2 * np.array(LEVELS[:11])
    intervals = scoringrules.interval_score(observed, lower, upper, alphas)
    # Bracher et al. 2021, equation 1.
    expected = (np.abs(observed - quantiles[:, 11]) / 2 + intervals @ alphas / 2) / 11.5
    assert interval_score(observed, quantiles) == pytest.approx(expected)
    assert interval_score(observed, quantiles) == pytest.approx(
        scoringrules.crps_quantile(observed, quantiles, np.array(LEVELS))
    )
