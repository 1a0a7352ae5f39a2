"""Gompertz fits of past days, and of deaths."""

import numpy as np
import pytest
from scipy.optimize import curve_fit

from core import compute_figures, forecast_gompertz
from core.forecast.gompertz.history import fit_history, forecast_deaths
from tests.support.tables import counts_of, day, with_deaths
from tests.support.waves import gompertz, gompertz_wave

pytestmark = pytest.mark.filterwarnings("error")


def test_a_and_k_of_a_past_day_agree_with_scipy():
    cases = np.random.default_rng(2).poisson(gompertz_wave(50)).astype(float)
    history = fit_history(compute_figures(counts_of(cases), raw=True), "A")
    totals, sigma = cases.cumsum()[21:36], [1] * 12 + [0.1] * 3
    expected, _ = curve_fit(
        lambda t, k, a: gompertz(t, k, a, totals[0]), np.arange(15), totals, (5e4, 0.06), sigma
    )
    assert (history.final_size.value[35], history.a.value[35]) == pytest.approx(expected, rel=1e-4)
    assert np.isnan(history.a.value[:3]).all()


def test_a_past_day_is_fitted_as_it_was_before_a_backlog_was_put_back():
    counts = counts_of([*gompertz_wave(30, size=9000), 3000, 3000, 3000, 3000])
    history = fit_history(compute_figures(counts), "A")
    for number in (29, 30, 31, 33):
        then = forecast_gompertz(compute_figures(counts, day(number)))["A"]
        assert history.a.value[number] == pytest.approx(then.a.value, abs=1e-7)


def test_deaths_are_predicted_along_their_curve():
    found = forecast_deaths(
        compute_figures(with_deaths(gompertz_wave(30), gompertz_wave(30, size=900, n0=11)))
    )["A"]
    assert [d.cumulative for d in found.days] == pytest.approx(gompertz(np.arange(30, 35), 900, 0.06, 11))
    assert forecast_deaths(compute_figures(counts_of(gompertz_wave(30)))) == {"A": "too-few-cases"}
