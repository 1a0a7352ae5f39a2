import warnings
from datetime import date

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from scipy.optimize import curve_fit

from core import Source, combine, compute_figures, forecast_gompertz, read_source
from core.forecast.gompertz.short_term import NoForecast
from core.regions.identify import identify
from tests.support.tables import counts_of, day


def forecast_of(totals, **options):
    return forecast_gompertz(compute_figures(counts_of(np.diff(totals, prepend=0)), raw=True), **options)["A"]


def with_scipy(totals, weights):
    """The published form, fitted by curve_fit: K and a, their 99% margins, and three days with theirs."""

    def curve(t, size, a):
        return size * np.exp(-np.log(size / totals[0]) * np.exp(-a * t))

    t = np.arange(15.0)
    with warnings.catch_warnings(action="ignore"):
        best, covariance = curve_fit(
            curve,
            t,
            totals,
            [2 * totals[-1], 0.1],
            sigma=weights**-0.5,
            maxfev=20_000,
            xtol=1e-13,
            ftol=1e-13,
        )
    ahead = np.arange(15.0, 18)
    slopes = np.array(
        [(curve(ahead, *best + h) - curve(ahead, *best - h)) / (2 * h.sum()) for h in np.diag(best * 1e-6)]
    )
    noise = (weights * (curve(t, *best) - totals) ** 2).sum() / 13
    quantile = stats.t.ppf(0.995, 13)
    margin = quantile * np.sqrt(np.diag(slopes.T @ covariance @ slopes) + noise)
    return best, quantile * np.sqrt(np.diag(covariance)), curve(ahead, *best), margin


@pytest.mark.parametrize("weighted", [True, False])
@pytest.mark.parametrize("last_day", [date(2020, 4, 10), date(2020, 5, 1), date(2020, 11, 25)])
def test_the_fit_agrees_with_curve_fit_on_spains_provinces(archives, last_day, weighted):
    totals = pd.read_csv(archives[1]).pivot(index="Fecha", columns="provincia", values="Casos").cumsum()
    counts = combine([read_source(Source(str(archives[1])))])
    ours = forecast_gompertz(compute_figures(counts, last_day, raw=True), weighted=weighted)
    weights = np.array([1.0] * 12 + [100.0 if weighted else 1.0] * 3)
    ids = dict(zip(totals.columns, identify(list(totals.columns), "ES"), strict=True))
    compared = 0
    for name in totals.columns.drop("No consta"):
        window = totals[name][: str(last_day)].tail(15).to_numpy(float)
        if window[0] <= 100:
            continue
        (size, a), (size_margin, a_margin), predicted, margin = with_scipy(window, weights)
        # Without clear slowing curve_fit chases K to infinity, and where it stops is chance.
        if not a > a_margin:
            continue
        compared += 1
        forecast = ours[ids[name]]
        assert (forecast.a.value, forecast.final_size.value) == pytest.approx((a, size), rel=1e-4)
        assert forecast.a.high - a == pytest.approx(a_margin, rel=1e-2)
        assert forecast.final_size.high - size == pytest.approx(size_margin, rel=1e-2)
        assert [d.cumulative for d in forecast.days[:3]] == pytest.approx(
            np.maximum(predicted, window[-1]), rel=1e-5
        )
        assert [d.high for d in forecast.days[:3]] == pytest.approx(predicted + margin, rel=1e-4)
    assert compared >= 15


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
