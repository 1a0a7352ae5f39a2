"""What must hold for all estimated and fitted indicators, on unusual data."""

import numpy as np
import pytest

from core import compute_figures
from core.estimates import hospitals, vaccination
from core.estimates.undiagnosed import estimate_cases
from core.forecast.gompertz import history, long_term
from core.indicators.catalogue import INDICATORS
from tests.support.indicators import ESTIMATED, latest_values
from tests.support.tables import day, with_deaths

pytestmark = pytest.mark.filterwarnings("error")

ODD = {
    "zeros": [0] * 50,
    "one day": [500],
    "one batch": [0] * 20 + [1e6] + [0] * 29,
    "flat": [300] * 50,
    "negative": [400, -900, 300, 200, -50] * 10,
    "gaps": [200, np.nan, np.nan, 300, 0] * 10,
    "explosion": [2.0**n for n in range(50)],
    "stop": [150, 150] + [0] * 48,
}


def test_rates_give_no_estimates():
    wave = 500 * np.exp(-(((np.arange(60) - 40) / 15) ** 2))
    values = latest_values(with_deaths(wave, wave / 10, unit="per 100,000", icu=[5] * 60))
    known = {name for name in ESTIMATED if values[name] is not None}
    assert known == {"icu_patients", "icu_rate", "icu_per_million", "icu_peak_share", "icu_change"}


@pytest.mark.parametrize("name", ODD)
@pytest.mark.parametrize(("step", "raw", "population"), [(1, False, 1e6), (1, True, None), (7, False, 10)])
def test_odd_series_stay_within_the_catalogues_limits(name, step, raw, population):
    odd = ODD[name]
    others = dict.fromkeys(("hospital", "icu", "icu_beds", "people_vaccinated"), odd[::-1])
    figures = compute_figures(with_deaths(odd, odd, step=step, population=population, **others), raw=raw)
    for indicator in map(INDICATORS.get, ESTIMATED):
        known = (values := figures.values[indicator.name])[~np.isnan(values)]
        assert np.isfinite(known).all(), indicator.name
        # In raw counts a correction can make A14 negative, and so also the estimates that are built on it.
        if not (raw and indicator.name.endswith("_est")):
            assert ((indicator.least <= known) & (known <= indicator.most)).all(), indicator.name


def test_a_day_before_the_data_has_nothing():
    figures = compute_figures(with_deaths([9] * 9, [1] * 9, icu=[3] * 9, people_vaccinated=[5] * 9), day(-5))
    assert {figures.values[name].shape for name in ESTIMATED} == {(1, 0)} == {estimate_cases(figures).shape}
    assert long_term.long_term(figures) == {"A": "no-counts"}
    assert history.forecast_deaths(figures) == {"A": "too-few-cases"}
    assert history.fit_history(figures, "A").a.value.size == 0
    assert hospitals.latest_hospital(figures, "A") is vaccination.latest_vaccination(figures, "A") is None
