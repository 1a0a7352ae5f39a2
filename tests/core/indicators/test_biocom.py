"""Each formula, against values worked out from its definition."""

import numpy as np
import pytest

from core import compute_figures
from core.indicators.catalogue import Bands
from tests.support.tables import counts_of

NAN = np.nan


def latest(cases, *, population=100_000, step=1, options=None, **series):
    counts = counts_of(cases, population=population, step=step, **series)
    return compute_figures(counts, raw=True, **(options or {})).standing("A").values


def test_a_rising_series():
    # Cases 1 to 20. The 7-day means of the last three days are 17, 16, 15; five days earlier 12, 11, 10.
    values = latest(range(1, 21), population=50_000)
    assert values["cases_7d"] == 119
    assert values["cumulative_incidence"] == 420
    assert values["a14"] == 378
    assert values["daily_rate"] == 34
    assert values["rho7"] == pytest.approx(48 / 33)
    assert values["epg"] == pytest.approx(378 * 48 / 33)


def test_the_averaged_form_is_the_mean_of_seven_ratios():
    expected = np.mean([(t - 1) / (t - 6) for t in range(14, 21)])
    assert latest(range(1, 21), options={"rho": "averaged"})["rho7"] == pytest.approx(expected)


def test_only_the_averaged_form_is_fooled_by_weekends():
    week = [300, 100, 100, 100, 100, 0, 0]
    assert latest(week * 4)["rho7"] == 1
    assert latest(week * 4, options={"rho": "averaged"})["rho7"] > 1.2


def test_a_denominator_under_1_counts_as_1_and_the_ratio_is_capped_at_5():
    assert latest([0] * 13 + [14])["rho7"] == 2
    assert latest([0] * 13 + [700])["rho7"] == 5


@pytest.mark.parametrize(
    ("epg", "risk"), [(0, 0), (30, 0), (31, 1), (70, 1), (71, 2), (100, 2), (101, 3), (200, 3), (201, 4)]
)
def test_a_risk_band_includes_its_upper_limit(epg, risk):
    assert latest([epg] * 14, population=1_400_000)["risk"] == risk


@pytest.mark.parametrize(("degree", "limit"), list(enumerate([0, 0.1, 0.5, 1.25, 2, 3, 5, 8, 14])))
def test_a_degree_includes_its_upper_limit(degree, limit):
    cases = round(limit * 100)
    assert latest([cases] * 7, population=10_000_000)["degree"] == degree
    assert latest([cases] * 6 + [cases + 1], population=10_000_000)["degree"] == degree + 1


def test_deaths_are_set_against_the_cases_of_three_weeks_earlier():
    deaths = [1] * 21 + [2] * 14
    values = latest(
        [50] * 14 + [999] * 21, population=200_000, deaths=deaths, cumulative_deaths=np.cumsum(deaths)
    )
    assert values["deaths14"] == 14
    assert values["cfr"] == 4
    assert values["cfr_total"] == pytest.approx(100 * 49 / (700 + 20_979))


@pytest.mark.parametrize("cases", [[10] * 13, [10] * 10 + [NAN] + [10] * 10])
def test_an_incomplete_window_is_unknown_and_not_zero(cases):
    values = latest(cases)
    assert [values[name] for name in ("a14", "rho7", "epg", "risk", "cases_7d")] == [
        None,
        None,
        None,
        None,
        70,
    ]


def test_without_a_population_only_the_rates_are_unknown():
    values = latest([10] * 14, population=None)
    assert [values[name] for name in ("a14", "epg", "degree", "rho7")] == [None, None, None, 1]


def test_a_weekly_series_keeps_the_five_day_lag():
    values = latest([70, 100, 200], step=7)
    assert (values["a14"], values["cases_7d"], values["degree"]) == (300, 200, 9)
    assert values["rho7"] == pytest.approx(2 ** (5 / 7))


def test_without_bands_there_is_no_risk_or_degree():
    values = latest([10] * 14, options={"bands": Bands()})
    assert (values["epg"], values["risk"], values["degree"]) == (140, None, None)
