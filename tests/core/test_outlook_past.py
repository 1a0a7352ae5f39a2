"""What was forecast on earlier days: the predicted indicators, the track record, and no look-ahead."""

from datetime import date

import numpy as np
import pytest

from core import Source, combine, compute_figures, read_source
from core.forecast.best.indicators import predicted_indicators
from core.forecast.best.outlook import forecast_best
from core.forecast.best.track_record import track_record
from tests.support.tables import counts_of, day


def faulty_waves(seed):
    """Eight regions over 100 days, with every kind of fault that gets repaired."""
    random = np.random.default_rng(seed)
    waves = np.exp(random.uniform(1, 6, (8, 1)) + np.sin(np.arange(100) / 15 + random.normal(0, 1, (8, 1))))
    cases = random.poisson(waves * 3).astype(float)
    cases[0, 50], cases[1, 60], cases[2, 55:59], cases[3, 48:52] = -900, 90_000, 0, np.nan
    cases[4, 61:] *= 12
    cases[5, random.random(100) < 0.65] = 0
    cases[6, 57:59] = 1
    return cases


def test_changing_data_after_the_forecast_date_changes_nothing():
    cases, other = faulty_waves(0), faulty_waves(1)
    other[:, :61] = cases[:, :61]
    first, second, cut = (
        forecast_best(compute_figures(counts_of(*rows), day(60))) for rows in (cases, other, cases[:, :61])
    )
    assert first == second == cut
    assert first != forecast_best(compute_figures(counts_of(*other), day(61)))


def assert_cuts_change_nothing(counts, days):
    whole = predicted_indicators(compute_figures(counts))
    for last in days:
        figures = compute_figures(counts, last)
        # Last days that look unfinished have no figures yet.
        stands = ~np.isnan(figures.values["epg"])
        for name, values in predicted_indicators(figures).items():
            assert np.isfinite(values[stands]).mean() > 0.9
            np.testing.assert_allclose(values[stands], whole[name][:, : values.shape[1]][stands], atol=1e-9)


def test_cutting_the_data_changes_no_earlier_indicator():
    assert_cuts_change_nothing(counts_of(*faulty_waves(0), population=2_000_000), map(day, range(47, 66)))


def test_nor_does_it_in_ecdcs_file(archives):
    counts = combine([read_source(Source(str(archives[0])))])
    assert_cuts_change_nothing(counts, [date(2020, 4, 19), date(2020, 7, 12), date(2020, 9, 8)])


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
    # The population in which a week of that many cases makes an EPG of exactly 100.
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


def test_the_track_record_holds_the_forecasts_as_they_were_made():
    cases = faulty_waves(0)[:, :80]
    counts = counts_of(*cases)
    record = track_record(compute_figures(counts), "H")
    assert [(past.made_on, past.end) for past in record] == [(day(n), day(n + 7)) for n in (51, 58, 65, 72)]
    assert [past.observed for past in record] == cases[7, 52:].reshape(4, 7).sum(axis=1).tolist()
    for past in record:
        week = forecast_best(compute_figures(counts, past.made_on))["H"].weeks[0]
        assert [past.low, past.predicted, past.high] == pytest.approx(
            [week.quantiles[level] for level in (0.025, 0.5, 0.975)]
        )


def test_the_track_record_shows_a_miss_and_leaves_out_weeks_without_a_forecast():
    record = track_record(compute_figures(counts_of([100] * 21 + [250] * 7)), "A")
    assert [(past.made_on, past.held) for past in record] == [(day(13), True), (day(20), False)]
    assert track_record(compute_figures(counts_of([np.nan] * 28)), "A") == ()


def test_days_that_never_bring_a_report_raise_no_chance():
    figures = compute_figures(counts_of([300, 100, 100, 100, 100, 0, 0] * 60, population=10_000_000))
    assert (predicted_indicators(figures)["epg_chance"][0, 28:] < 1).all()
