"""Undiagnosed cases and time indicators, and what holds for all the report's indicators."""

from datetime import date

import numpy as np
import pytest

from core import InputError, Source, combine, compute_figures, read_source
from core.estimates import hospitals, vaccination
from core.estimates.undiagnosed import estimate_cases, undiagnosed
from core.forecast.gompertz import history, long_term
from core.indicators.catalogue import FITTED, INDICATORS
from core.model.assumptions import Assumptions
from tests.support.tables import counts_of, day, with_deaths

NAMES = list(INDICATORS)[list(INDICATORS).index("estimated_cases") :]
pytestmark = pytest.mark.filterwarnings("error")


def latest(counts, **settings):
    return compute_figures(counts, **settings).standing("A").values


def test_true_cases_are_the_smoothed_deaths_of_18_and_19_days_later():
    deaths = [n * n % 7 + 3 for n in range(60)]
    figures = compute_figures(with_deaths([100] * 60, deaths))

    def true_cases(t):
        totals = [sum(deaths[: n + 1]) for n in range(60)]
        return (sum(totals[t + 16 : t + 21]) / 5 + sum(totals[t + 17 : t + 22]) / 5) / 2 / 0.01

    assert estimate_cases(figures)[0, :39] == pytest.approx([true_cases(t) for t in range(39)])
    assert np.isnan(estimate_cases(figures)[0, 39:]).all()
    found, detection = undiagnosed(figures, "A"), 1400 / (true_cases(38) - true_cases(24))
    assert (found.estimated_until, found.reported_cases, found.lethality) == (day(38), 3900, 0.01)
    assert found.detection_rate == pytest.approx(100 * detection)
    assert found.a14_est == found.epg_est == pytest.approx(1400 / detection)


def test_the_estimated_epg_grows_with_the_cases():
    values = latest(with_deaths([100] * 50 + [150] * 8, [4] * 58))
    # The last three 7-day sums are 1000, 1050 and 1050, and those of five days earlier 750, 800 and 850.
    assert values["epg_est"] == pytest.approx((6 * 100 + 8 * 150) / 0.25 * 3100 / 2400)


@pytest.mark.parametrize(("lethality", "detection"), [(0.01, 25), (0.02, 50), (0.1, 100)])
def test_detection_follows_the_lethality_up_to_all_cases(lethality, detection):
    figures = compute_figures(with_deaths([100] * 60, [4] * 60), assumptions=Assumptions(lethality))
    assert undiagnosed(figures, "A").detection_rate == detection
    assert undiagnosed(figures, "A").lethality == lethality


def test_weekly_deaths_are_interpolated():
    values = latest(with_deaths([700] * 10, [28] * 10, step=7))
    assert values["estimated_cases"] == (280 - 4 * 2.5) * 100
    assert values["detection_rate"] == 25


@pytest.mark.parametrize(
    "counts",
    [
        with_deaths([1] * 60, [1] * 60),
        with_deaths([100] * 60, [0] * 50 + [1] + [0] * 9),
        with_deaths([100] * 60, [4] * 50 + [-20] + [4] * 9),
        counts_of([100] * 60),
    ],
    ids=["under 50 cases", "one death", "a correction", "no deaths"],
)
def test_no_detection_rate_without_grounds(counts):
    assert latest(counts)["detection_rate"] is None
    assert latest(counts)["epg_est"] is None


@pytest.mark.parametrize(
    "wrong",
    [
        {"lethality": 0},
        {"lethality": float("nan")},
        {"full_efficacy": 90},
        {"first_dose_efficacy": 0.95},
        {"protection_delay": -1},
    ],
)
def test_an_impossible_assumption_is_named(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        Assumptions(**wrong)


@pytest.mark.parametrize("step", [1, 7])
def test_time_indicators(step):
    # Totals 1, 3, 7, 15, 31, 63, 127, 255 among 200,000 people: rates pass 1, 10 and 100 at 3, 31 and 255.
    counts = counts_of([2**n for n in range(8)], population=200_000, step=step)
    values = latest(counts, raw=True)
    assert [values[name] / step for name in ("days_since_50_cases", "days_1_to_10", "days_10_to_100")] == [
        2,
        3,
        3,
    ]
    assert latest(counts, raw=True, as_of=day(6 * step))["days_10_to_100"] is None


def test_a_series_that_begins_beyond_a_mark_does_not_date_it():
    values = latest(counts_of([60] * 20))
    assert values["days_since_50_cases"] is values["days_10_to_100"] is None


def test_rates_give_no_estimates():
    wave = 500 * np.exp(-(((np.arange(60) - 40) / 15) ** 2))
    values = latest(with_deaths(wave, wave / 10, unit="per 100,000", icu=[5] * 60))
    known = {name for name in NAMES if values[name] is not None}
    assert known == {"icu_patients", "icu_rate", "icu_per_million", "icu_peak_share", "icu_change"}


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


@pytest.mark.parametrize("name", ODD)
@pytest.mark.parametrize(("step", "raw", "population"), [(1, False, 1e6), (1, True, None), (7, False, 10)])
def test_odd_series_stay_within_the_catalogues_limits(name, step, raw, population):
    odd = ODD[name]
    others = dict.fromkeys(("hospital", "icu", "icu_beds", "people_vaccinated"), odd[::-1])
    figures = compute_figures(with_deaths(odd, odd, step=step, population=population, **others), raw=raw)
    for indicator in map(INDICATORS.get, NAMES):
        known = (values := figures.values[indicator.name])[~np.isnan(values)]
        assert np.isfinite(known).all(), indicator.name
        # As published, a correction makes A14 itself negative.
        if not (raw and indicator.name.endswith("_est")):
            assert ((indicator.least <= known) & (known <= indicator.most)).all(), indicator.name


def test_a_day_before_the_data_has_nothing():
    figures = compute_figures(with_deaths([9] * 9, [1] * 9, icu=[3] * 9, people_vaccinated=[5] * 9), day(-5))
    assert {figures.values[name].shape for name in NAMES} == {(1, 0)} == {estimate_cases(figures).shape}
    assert long_term.long_term(figures) == {"A": "no-counts"}
    assert history.forecast_deaths(figures) == {"A": "too-few-cases"}
    assert history.fit_history(figures, "A").a.value.size == 0
    assert hospitals.latest_hospital(figures, "A") is vaccination.latest_vaccination(figures, "A") is None


def test_later_days_change_no_earlier_figure(real):
    files = "casedistribution_2020-12-06.csv.gz", "hospitalicuadmissionrates_2020-10.csv.gz"
    # Between them they have corrections, backlogs, silences and weekends without reports.
    counts = combine([read_source(Source(str(real / "ecdc" / name))) for name in files])
    counts = counts.only(["ES", "FR", "SE", "LU"])
    whole = compute_figures(counts)
    for cut in (date(2020, 4, 20), date(2020, 8, 12), date(2020, 10, 28)):
        then = compute_figures(counts, cut)
        for name in NAMES:
            earlier = whole.values[name][:, : then.counts.width]
            tolerance = 1e-4 if name in FITTED else 1e-12
            np.testing.assert_allclose(then.values[name], earlier, tolerance, 1e-7, err_msg=f"{name} {cut}")
    assert not np.isnan(whole.values["final_cases"]).all()
