"""The benchmark's scoring, and the model's score on a part of the Forecast Hub's year."""

import numpy as np
import pytest
import scoringrules

from core.forecast.best.outlook import LEVELS
from tests.support.forecast_scores import (
    BASELINE,
    BEST,
    BIOCOMSC,
    ENSEMBLE,
    hub_forecasts,
    interval_score,
    scores,
)


@pytest.fixture(scope="module")
def forecasts(real):
    return hub_forecasts(real / "hub", every=4)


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


def test_the_hubs_own_models_score_as_was_calculated_separately(forecasts):
    theirs = forecasts[forecasts["model"] != BEST]
    everywhere = scores(theirs[theirs["model"] != BIOCOMSC], BASELINE)["error"]
    assert everywhere[:, ENSEMBLE].tolist() == pytest.approx([0.79, 0.87], abs=0.005)
    assert scores(theirs, BASELINE)["error"][:, BIOCOMSC].tolist() == pytest.approx([0.64, 0.75], abs=0.005)


def test_every_fourth_weeks_forecasts_beat_the_ensembles(forecasts):
    made = forecasts[forecasts["forecast_date"].isin(forecasts[forecasts["model"] == BEST]["forecast_date"])]
    assert (made["model"] == BEST).sum() == (made["model"] == ENSEMBLE).sum() > 700
    table = scores(made[made["model"] != BIOCOMSC], BASELINE)
    ours, ensemble = (table.xs(model, level="model") for model in (BEST, ENSEMBLE))
    assert (ours[["error", "wis"]] < ensemble[["error", "wis"]]).all(axis=None)
    assert ours["cover95"].between(0.9, 0.98).all()
