"""A large dataset is worked out by blocks of regions. Here a block is two regions."""

import numpy as np
import pytest

from core import InputError, arrays, compute_figures
from core.forecast.best import model
from core.forecast.best.outlook import forecast_best
from core.indicators.by_region import in_rows
from core.indicators.catalogue import CHANCES, FITTED, INDICATORS
from rules import evaluate, load_rules
from tests.support.tables import counts_of, day
from tests.support.timelines import rule_with

REGIONS, DAYS = 13, 50
RULES = [*load_rules(), rule_with(when="nowcast > 60 and trend >= rising")]


def epidemic():
    waves = [(9 + 9 * n) * np.exp(np.sin(np.arange(DAYS) / (7 + n))) for n in range(REGIONS)]
    cases = np.random.default_rng(3).poisson(waves).astype(float)
    cases[1, 40], cases[9, 42], cases[5, 45:] = -50, 9000, np.nan
    # Day 32 is Good Friday.
    cases[[7, 12], 32] //= 5
    return compute_figures(counts_of(*cases), holidays="ES")


@pytest.fixture
def in_blocks(monkeypatch):
    return lambda width=DAYS: monkeypatch.setattr(arrays, "_BLOCK_CELLS", 2 * width)


def as_numbers(standings):
    names = [name for name in INDICATORS if name not in FITTED]
    return np.array([[one.values[name] for name in names] for one in standings], float)


@pytest.mark.parametrize("since", [None, day(44)])
def test_standings_in_any_order_are_those_of_the_whole_arrays(in_blocks, since):
    whole, regions = epidemic(), list("MBJFH")
    expected = [s for r in regions for s in (whole.history(r, since) if since else [whole.standing(r)])]
    numbers = as_numbers(expected)
    in_blocks()
    figures = epidemic()
    found = list(figures.standings(regions, since))
    assert [(s.region, s.date, s.flags) for s in found] == [(s.region, s.date, s.flags) for s in expected]
    np.testing.assert_allclose(as_numbers(found), numbers, rtol=1e-9)
    assert all(map(figures.values.is_pending, ("cases", "degree", "c2", "epg_chance", "by_chance", "rt")))


def test_rules_find_the_same_and_leave_no_whole_array_behind(in_blocks):
    def results(figures):
        events, state = evaluate(RULES, figures)
        return [(e.date, e.region, e.rule, e.kind, e.flags, e.values.get("degree")) for e in events], state

    expected = results(epidemic())
    in_blocks()
    figures = epidemic()
    assert results(figures) == expected
    assert {rule for _, _, rule, *_ in expected[0]} >= {"epg-high", "degree-change", "r"}
    assert figures.values.is_pending("degree")
    assert figures.without_dips.is_pending("epg")


@pytest.mark.parametrize("name", ["epg", "nowcast"])
def test_some_rows_without_their_holiday_dips_are_those_of_the_whole(in_blocks, name):
    whole, rows = epidemic(), [12, 1, 7]
    expected = whole.without_dips[name][rows]
    assert not np.array_equal(expected, whole.values[name][rows], equal_nan=True)
    in_blocks()
    np.testing.assert_array_equal(in_rows(epidemic().without_dips, name, rows), expected)


def test_forecasts_fit_each_block_three_times_whatever_the_latest_days(in_blocks, monkeypatch):
    def medians(figures):
        return [outlook.weeks[1].cases for outlook in forecast_best(figures).values()]

    expected, fit_alone, sizes = medians(epidemic()), model.fit_alone, []
    in_blocks()
    monkeypatch.setattr(model, "fit_alone", lambda own: sizes.append(len(own.cases)) or fit_alone(own))
    assert medians(epidemic()) == pytest.approx(expected, rel=1e-9)
    assert sizes == [6, 6, 1] * 3


def test_seasonal_forecasts_and_chances_are_the_same(in_blocks):
    weeks = np.arange(130)
    winters = [(1 + n) * (5 + 200 * np.exp(-((((weeks + n) % 52 - 40) / 5) ** 2))) for n in range(5)]
    counts = counts_of(*np.random.default_rng(1).poisson(winters), step=7)

    def results():
        figures = compute_figures(counts, seasonal=True)
        medians = [outlook.weeks[1].cases for outlook in forecast_best(figures).values()]
        return np.concatenate([medians, *(figures.values[name][:, -30:].ravel() for name in CHANCES)])

    expected = results()
    in_blocks(len(weeks))
    np.testing.assert_allclose(results(), expected, rtol=1e-9)
    assert np.isfinite(expected).mean() > 0.5


def test_a_region_forecast_alone_gets_what_it_does_among_all():
    assert forecast_best(epidemic(), regions=["H"]) == {"H": forecast_best(epidemic())["H"]}
    with pytest.raises(InputError, match="No region has the id 'Hh'"):
        forecast_best(epidemic(), regions=["Hh"])
