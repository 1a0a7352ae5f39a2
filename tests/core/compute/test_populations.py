"""Rates, growth and levels where the population changes."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from core import combine, compute_figures, forecast_best
from core.forecast.best.track_record import track_record
from core.indicators.catalogue import TRENDS
from core.model.counts import Counts, Region
from rules import evaluate, load_rules
from tests.support.periods import months_of, with_populations, years
from tests.support.tables import counts_of, day


def merged(times, days=70):
    """A steady 5 cases a day per 100,000 people, in a district that grows so many times on day 40."""
    people = np.array([1_000_000] * 40 + [1_000_000 * times] * (days - 40))
    return with_populations(counts_of(people / 20_000), people)


@pytest.mark.parametrize("times", [0.05, 0.5, 2, 8])
def test_a_change_of_borders_is_no_rise_and_no_fall(times):
    for today in (40, 41, 45, 69):
        figures = compute_figures(merged(times), day(today), holidays="none")
        standing = figures.standing("A")
        assert (standing.date, set(standing.flags) - {"few-cases"}) == (day(today), set())
        assert [standing.values[n] for n in ("a14", "rho7", "epg_predicted")] == pytest.approx(
            [70, 1, 70], 0.02
        )
        assert standing.values["cases"] == 50 * times
        assert standing.values["cumulative_incidence"] == pytest.approx(5 * (today + 1))
        assert evaluate(load_rules(), figures)[0] == []


def test_each_days_count_is_over_that_days_population():
    random = np.random.default_rng(1)
    cases, people = random.integers(40, 60, 30), random.integers(90_000, 110_000, 30)
    counts = with_populations(counts_of(cases, deaths=cases // 10), people)
    values = compute_figures(counts).standing("A").values
    rates = [100_000 * int(count) / int(size) for count, size in zip(cases, people, strict=True)]
    assert (values["a14"], values["weekly_rate"]) == pytest.approx((sum(rates[-14:]), sum(rates[-7:])))
    assert values["deaths14"] == pytest.approx(sum((cases // 10 * 100_000 / people)[-14:]))
    assert values["cases_7d"] == sum(cases[-7:])


def test_a_look_back_has_the_population_of_its_day():
    standing = compute_figures(merged(2), day(39)).standing("A")
    assert (standing.region.population, standing.values["population"]) == (1_000_000, 1_000_000)


def test_a_correction_is_estimated_for_the_new_population():
    counts = merged(2)
    counts.series["cases"][0, 42] = -5
    assert compute_figures(counts, day(42)).standing("A").values["cases"] == 100


def test_the_forecast_is_of_the_latest_population():
    figures = compute_figures(merged(0.5, days=44), holidays="none")
    assert forecast_best(figures)["A"].weeks[0].cases == pytest.approx(7 * 25, rel=0.03)
    past = track_record(figures, "A")[-1]
    assert (past.observed, past.predicted) == pytest.approx((3 * 50 + 4 * 25,) * 2, rel=0.03)


def test_fewer_sentinels_are_neither_a_fall_nor_an_unfinished_week():
    counts = with_populations(counts_of([400, 600, 270], step=7), [100_000, 100_000, 30_000])
    standing = compute_figures(counts, seasonal=True).standing("A")
    assert (standing.values["weekly_rate"], standing.values["value"]) == (900, 270)
    assert TRENDS[int(standing.values["trend"])] == "rising"


def test_the_level_and_the_record_follow_the_rate():
    cases = np.array(years(1, 1, 1, 1, 0.9)[:-4])
    people = np.array([100_000] * 48 + [300_000] * 8)
    same, grown = (
        compute_figures(counts, seasonal=True).standing("A").values
        for counts in (months_of(cases), with_populations(months_of(cases * people / 100_000), people))
    )
    assert (grown["value"], grown["record_share"], grown["peak_share"]) == pytest.approx((1620, 90, 90))
    assert [grown[n] for n in ("level", "percentile", "wave")] == [
        same[n] for n in ("level", "percentile", "wave")
    ]


def test_official_limits_are_rates_and_a_handful_is_otherwise_at_baseline():
    counts = with_populations(months_of([*years(0.005, 0.005, 0.005), 4]), [100_000] * 36 + [50_000])
    assert compute_figures(counts, seasonal=True).standing("A").values["level"] == 0
    official = compute_figures(counts, seasonal=True, level_bands={"A": (1, 5, 10, 20)})
    assert official.standing("A").values["level"] == 2


def test_the_history_comes_from_the_source_of_the_population():
    history = (date(2000, 1, 1), 10.0), (day(1), 20.0)
    census = Counts((Region("A", 20, populations=history),), {})
    assert combine([counts_of([1, 2], population=None), census]).regions[0].populations == history
    [own] = combine([counts_of([1, 2], population=5), census]).regions
    assert (own.population, own.populations) == (5, ())


@pytest.mark.parametrize(("last", "expected"), [([300, 300, 350], [600, 600, 650]), ([300] * 3, [600] * 3)])
def test_a_whole_adds_up_the_populations_of_its_parts(last, expected):
    parts = with_populations(counts_of(*[[1, 1, 1]] * 3), [100, 150, 150], [200, 150, 150], last)
    ids = ("ES-HU", "ES-TE", "ES-Z")
    regions = tuple(replace(region, id=place) for region, place in zip(parts.regions, ids, strict=True))
    counts = combine([replace(parts, regions=regions)])
    assert compute_figures(counts).values["population"][counts.rows["ES-AR"]].tolist() == expected
