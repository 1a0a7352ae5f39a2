"""The predicted EPG, and the chance that it passes 100."""

import numpy as np
import pytest

from core import compute_figures
from core.forecast.best.indicators import predicted_indicators
from core.forecast.best.outlook import forecast_best
from tests.support.tables import counts_of, day
from tests.support.waves import assert_cuts_change_nothing, faulty_waves


def test_cutting_the_data_changes_no_earlier_indicator():
    assert_cuts_change_nothing(counts_of(*faulty_waves(0), population=2_000_000), map(day, range(47, 66)))


@pytest.mark.parametrize("step", [1, 7])
def test_the_predicted_epg_is_the_epg_of_the_forecast(step):
    cases = (np.resize([3, 2, 2, 2, 2, 1, 1] if step == 1 else 1, 45) * 20 * 1.03 ** np.arange(45)).round()
    figures = compute_figures(counts_of(cases, step=step))
    coming = [d.cases for d in forecast_best(figures, days=7)["A"].days]
    later = compute_figures(counts_of([*cases, *coming], step=step), raw=True)
    assert predicted_indicators(figures)["epg_predicted"][0, -1] == pytest.approx(later.values["epg"][0, -1])


@pytest.mark.parametrize("level", [0.75, 0.9, 0.975])
def test_the_chance_is_that_of_the_forecasts_quantiles(level):
    cases = [5000, 5000, 4000, 6000, 5000, 5000]
    week = forecast_best(compute_figures(counts_of(cases, step=7)))["A"].weeks[0].quantiles[level]
    # With this population, a week of that many cases gives an EPG of exactly 100.
    population = (week + 5000) * (week / 5000) ** (5 / 7) * 1000
    figures = compute_figures(counts_of(cases, step=7, population=population))
    assert predicted_indicators(figures)["epg_chance"][0, -1] == pytest.approx(100 * (1 - level), abs=0.1)


def test_the_chance_is_even_when_the_predicted_epg_is_100():
    cases = (500 * 1.04 ** np.arange(50)).round()
    predicted = predicted_indicators(compute_figures(counts_of(cases)))["epg_predicted"][0, -1]
    figures = compute_figures(counts_of(cases, population=1000 * predicted))
    assert figures.values["epg"][0, -1] < 90
    assert predicted_indicators(figures)["epg_chance"][0, -1] == pytest.approx(50, abs=0.1)


def test_the_chance_rises_ahead_of_the_threshold():
    figures = compute_figures(counts_of([50] * 40 + list(50 * 1.05 ** np.arange(50)), population=3_000_000))
    chance, above = predicted_indicators(figures)["epg_chance"][0], figures.values["epg"][0] > 100
    assert np.isnan(chance[:13]).all()
    assert (chance[13:40] < 2).all()
    assert chance[above.argmax() - 3] > 50
    assert (chance[above] == 100).all()


def test_without_a_population_or_a_report_nothing_is_predicted():
    for counts in (counts_of([100] * 30, population=None), counts_of([np.nan] * 30)):
        assert np.isnan(list(predicted_indicators(compute_figures(counts)).values())).all()


def test_days_that_never_bring_a_report_raise_no_chance():
    figures = compute_figures(counts_of([300, 100, 100, 100, 100, 0, 0] * 60, population=10_000_000))
    assert (predicted_indicators(figures)["epg_chance"][0, 28:] < 1).all()
