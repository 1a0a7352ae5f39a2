"""The Gompertz prediction of the next few days."""

import numpy as np
import pytest

from core import compute_figures, forecast_gompertz
from core.forecast.gompertz.short_term import NoForecast
from tests.support.tables import counts_of, day


def forecast_of(totals, **options):
    return forecast_gompertz(compute_figures(counts_of(np.diff(totals, prepend=0)), raw=True), **options)["A"]


def test_an_exact_curve_gives_back_its_parameters():
    t = np.arange(21)
    totals = 50_000 * np.exp(-np.log(50_000 / 150) * np.exp(-0.08 * t))
    forecast = forecast_of(totals[:16])
    assert (forecast.a.value, forecast.final_size.value, forecast.r2) == pytest.approx((0.08, 50_000, 1))
    assert [d.cumulative for d in forecast.days] == pytest.approx(totals[16:])
    assert [d.cases for d in forecast.days] == pytest.approx(np.diff(totals[15:]))


def test_exponential_growth_is_predicted_though_it_has_no_final_size():
    totals = np.round(150 * 1.2 ** np.arange(21))
    forecast = forecast_of(totals[:16])
    assert forecast.final_size is None
    assert [d.cumulative for d in forecast.days] == pytest.approx(totals[16:], rel=2e-3)


def test_nothing_is_predicted_below_the_last_count():
    forecast = forecast_of([150, 400, 700, 900] + [1000] * 10 + [1100], weighted=False)
    assert {(d.cumulative, d.low, d.cases) for d in forecast.days} == {(1100, 1100, 0)}


def test_an_epidemic_that_has_stopped_predicts_no_cases():
    assert {(d.cases, d.low, d.high) for d in forecast_of([500] * 20).days} == {(0, 500, 500)}


@pytest.mark.parametrize(
    ("points", "days"), [(4, 1), (6, 1), (7, 2), (9, 2), (10, 3), (12, 3), (13, 4), (15, 4), (16, 5), (40, 5)]
)
def test_the_horizon_grows_with_the_days_above_100(points, days):
    forecast = forecast_of([50, 100, *(150 + 60 * np.arange(points))])
    assert [d.date for d in forecast.days] == [day(points + 2 + n) for n in range(days)]


@pytest.mark.parametrize("totals", [[100, 150, 250, 400], [110, 130, 150, 170, 200]])
def test_a_region_needs_four_days_above_100_and_one_above_200(totals):
    assert forecast_of(totals) is NoForecast.TOO_FEW_CASES


def test_nine_points_are_not_weighted_and_ten_are():
    totals = [120, 190, 230, 340, 390, 560, 600, 790, 820, 1100]
    assert forecast_of(totals[:9]) == forecast_of(totals[:9], weighted=False)
    assert forecast_of(totals) != forecast_of(totals, weighted=False)


def test_a_correction_does_not_bend_the_prediction():
    forecast = forecast_gompertz(compute_figures(counts_of([5000] * 60 + [-74_347] + [5000] * 3)))["A"]
    assert [d.cases for d in forecast.days] == pytest.approx([5000] * 5, rel=0.03)
    assert forecast.cumulative == 63 * 5000 - 74_347
