"""Gompertz fits of whole waves, of deaths, and of past days."""

import math
from datetime import date

import numpy as np
import pytest
from scipy.optimize import curve_fit
from scipy.stats import t as student

from core import Source, combine, compute_figures, forecast_gompertz, read_source
from core.forecast.gompertz.history import fit_history, forecast_deaths
from core.forecast.gompertz.long_term import NoLongTerm, WaveFits, long_term
from core.forecast.gompertz.totals import Totals
from core.forecast.gompertz.waves import find_waves
from core.indicators.catalogue import FITTED
from tests.support.tables import counts_of, day, with_deaths

pytestmark = pytest.mark.filterwarnings("error")


def gompertz(t, size, a, n0):
    return size * np.exp(-np.log(size / n0) * np.exp(-a * t))


def wave(days, size=50_000, a=0.06, n0=120, step=1):
    return np.diff(gompertz(np.arange(days) * step, size, a, n0), prepend=0)


def predicted(cases, measure="cases", deaths=None, **settings):
    counts = with_deaths(cases, cases if deaths is None else deaths, **{"population": 1e7} | settings)
    return long_term(compute_figures(counts, raw=True), measure)["A"]


@pytest.mark.parametrize(("points", "step"), [(40, 1), (7, 7)])
def test_a_true_curve_gives_back_its_size_and_days(points, step):
    found = predicted(wave(points, step=step), step=step)
    # ln(50,000 / 120) = 6.032, so the peak is on day 1.797 / 0.06 and 90% on day 4.048 / 0.06.
    assert (found.wave_start, found.peak, found.day_of_90) == (day(0), day(30), day(67))
    assert (found.final_size.value, found.a.value, found.r2) == pytest.approx((50_000, 0.06, 1))
    assert found.curve([day(0), day(100)]) == pytest.approx([120, gompertz(100, 50_000, 0.06, 120)])


def test_a_noisy_wave_agrees_with_scipy():
    deaths = np.random.default_rng(1).poisson(wave(45, size=4000, n0=20)).astype(float)
    found = predicted(wave(45), "deaths", deaths)
    t, totals = np.arange(45), deaths.cumsum()
    (size, a), covariance = curve_fit(lambda t, k, a: gompertz(t, k, a, totals[0]), t, totals, (4000, 0.06))
    errors = totals - gompertz(t, size, a, totals[0])
    r = errors[1:] @ errors[:-1] / (errors @ errors)
    margin = student.ppf(0.995, 43) * math.sqrt(covariance[0, 0] * (1 + r) / (1 - r))
    assert (found.final_size.value, found.a.value) == pytest.approx((size, a), rel=1e-5)
    assert found.final_size.high - found.final_size.value == pytest.approx(margin, rel=1e-3)


def test_a_second_wave_is_fitted_from_its_trough():
    first = wave(100, size=20_000, a=0.15)
    found = predicted(np.concatenate([first, wave(40)]))
    assert (found.wave_start, found.peak) == (day(100), day(130))
    assert (found.before, found.final_size.value) == pytest.approx((20_000, 70_000), rel=1e-4)


@pytest.mark.parametrize(
    "weeks", [[700, 700, 300, 700, 700], [700, 700, 550, 550, 700, 700], [9, 9, 3, 3, 9, 9]], ids=str
)
def test_a_holiday_a_dip_or_chance_starts_no_wave(weeks):
    assert not find_waves(np.repeat([weeks], 7, axis=1).astype(float), 1).start.any()


@pytest.mark.parametrize(
    ("cases", "settings", "reason"),
    [
        (wave(75), {}, NoLongTerm.TAIL),
        (wave(200), {}, NoLongTerm.TAIL),
        (100 * 1.1 ** np.arange(40), {}, NoLongTerm.GROWING),
        (np.concatenate([wave(40), np.linspace(1000, 2500, 14)]), {}, NoLongTerm.GROWING),
        (wave(40), {"population": 40_000}, NoLongTerm.GROWING),
        (wave(10), {}, NoLongTerm.TOO_LITTLE_DATA),
        ([2] * 60, {}, NoLongTerm.TOO_LITTLE_DATA),
        (wave(40), {"unit": "per 100,000"}, NoLongTerm.NO_COUNTS),
    ],
)
def test_a_prediction_is_withheld_with_its_reason(cases, settings, reason):
    assert predicted(cases, **settings) is reason


def test_a_standing_and_the_whole_array_hold_the_same_figures():
    counts = with_deaths(wave(40), wave(40, size=5000, n0=12), population=1e7)
    expected = [0.06, 50_000, 50_000, -9, 28, 5000, -9, 28]
    for values in (
        compute_figures(counts).standing("A").values,
        compute_figures(counts).history("A", day(30))[-1].values,
        {name: compute_figures(counts).values[name][0, -1] for name in FITTED},
    ):
        assert [values[name] for name in FITTED] == pytest.approx(expected, rel=1e-5)


def test_each_regions_history_has_its_own_fits():
    figures = compute_figures(counts_of(wave(40), wave(40, size=80_000), population=1e7))
    for region, size in (("B", 80_000), ("A", 50_000)):
        history = figures.history(region, day(35))
        assert [standing.values["final_cases"] for standing in history] == pytest.approx([size] * 5)
    assert [standing.values["days_to_peak"] for standing in history] == [-5, -6, -7, -8, -9]


def test_a_and_k_of_a_past_day_agree_with_scipy():
    cases = np.random.default_rng(2).poisson(wave(50)).astype(float)
    history = fit_history(compute_figures(counts_of(cases), raw=True), "A")
    totals, sigma = cases.cumsum()[21:36], [1] * 12 + [0.1] * 3
    expected, _ = curve_fit(
        lambda t, k, a: gompertz(t, k, a, totals[0]), np.arange(15), totals, (5e4, 0.06), sigma
    )
    assert (history.final_size.value[35], history.a.value[35]) == pytest.approx(expected, rel=1e-4)
    assert np.isnan(history.a.value[:3]).all()


def test_a_past_day_is_fitted_as_it_was_before_a_backlog_was_put_back():
    counts = counts_of([*wave(30, size=9000), 3000, 3000, 3000, 3000])
    history = fit_history(compute_figures(counts), "A")
    for number in (29, 30, 31, 33):
        then = forecast_gompertz(compute_figures(counts, day(number)))["A"]
        assert history.a.value[number] == pytest.approx(then.a.value, abs=1e-7)


def test_deaths_are_predicted_along_their_curve():
    found = forecast_deaths(compute_figures(with_deaths(wave(30), wave(30, size=900, n0=11))))["A"]
    assert [d.cumulative for d in found.days] == pytest.approx(gompertz(np.arange(30, 35), 900, 0.06, 11))
    assert forecast_deaths(compute_figures(counts_of(wave(30)))) == {"A": "too-few-cases"}


def test_real_waves_end_as_the_docs_say(real):
    """Prints the table of docs/estimates.md."""
    counts = combine([read_source(Source(str(real / "ecdc/eueea_daily_2022-10.csv.gz")))])
    figures = compute_figures(counts, date(2021, 12, 31))
    rows, columns = np.nonzero(figures.known & (np.arange(figures.counts.width) % 14 == 0))
    for measure in ("cases", "deaths"):
        fits, totals = WaveFits(figures, measure, rows, columns), Totals(figures, measure)
        starts, scores = find_waves(totals.weekly, 1).start, []
        for i in np.flatnonzero(~np.isnan(fits.size[0])):
            later = starts[rows[i]][starts[rows[i]] > fits.start[i]]
            if (
                len(later)
                and later[0] > columns[i]
                and not np.isnan(true := totals.published[rows[i], later[0] - 1])
            ):
                size, low, high = fits.size[:, i]
                scores.append(
                    (abs(size - true) / (true - fits.before[i]), low <= true <= high, fits.peak[i] < 0)
                )
        errors, held, past = np.array(scores).T
        for when, chosen in (("before", past == 0), ("after", past == 1)):
            print(measure, when, chosen.sum(), f"{np.median(errors[chosen]):.0%} {held[chosen].mean():.0%}")
        assert np.median(errors[past == 1]) < 0.4
        assert held.mean() > 0.45
