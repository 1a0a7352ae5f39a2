"""Shares and concentrations are averaged and never repaired. Tests give the positivity."""

import numpy as np
import pytest

from core import Source, combine, compute_figures, forecast_best, read_source
from core.outlook import track_record
from tests.support.tables import counts_of, day, write_rows

AVERAGED = ["percent", "per 100 consultations", "gene copies per litre"]


def latest(counts, **options):
    return compute_figures(counts, **options).standing("A").values


@pytest.mark.parametrize("unit", AVERAGED)
def test_the_week_of_a_daily_share_is_its_mean(unit):
    figures = compute_figures(counts_of([10] * 20 + [1, 2, 3, 4, 5, 6, 14], unit=unit))
    values = figures.standing("A").values
    assert (values["weekly_rate"], figures.last_week[0, -1], values["value"]) == (5, 5, 14)
    assert [values[name] for name in ("cases_7d", "a14", "epg", "risk", "daily_rate")] == [None] * 5


def test_a_daily_rate_per_person_is_still_added_up():
    values = latest(counts_of([10] * 20, unit="per 100,000"))
    assert (values["weekly_rate"], values["a14"], values["value"]) == (70, 140, 10)


def test_days_without_a_sample_are_no_zeros():
    week = [np.nan, 300, np.nan, np.nan, np.nan, np.nan, 500]
    values = latest(counts_of(week * 5, unit="copies"))
    assert (values["weekly_rate"], values["rho7"]) == (400, 1)


@pytest.mark.parametrize("size", [1e-7, 1, 1e9])
def test_growth_does_not_depend_on_the_size_of_a_unit(size):
    doubling = counts_of([size, 2 * size, 4 * size], step=7, unit="copies")
    assert latest(doubling)["rho7"] == pytest.approx(2 ** (5 / 7))


@pytest.mark.parametrize("tail", [[90_000], [0, 0, 0, 0, 5000], [20]], ids=["leap", "zeros", "collapse"])
def test_a_concentration_is_not_repaired(tail):
    published = [1000] * 30 + tail
    figures = compute_figures(counts_of(published, unit="copies"))
    standing = figures.standing("A")
    assert (figures.cases[0].tolist(), standing.flags, standing.values["value"]) == (published, (), tail[-1])


def test_fill_days_bridges_a_missing_week_of_a_share():
    standing = compute_figures(counts_of([4, 5, np.nan, 5], step=7, unit="percent"), fill_days=7).standing(
        "A"
    )
    assert (standing.values["rho7"], standing.flags) == (1, ("gap",))


def test_the_forecast_of_a_daily_share_is_a_mean_and_stays_possible():
    figures = compute_figures(counts_of([20] * 70, np.linspace(30, 99, 70), unit="percent"))
    steady, rising = forecast_best(figures).values()
    assert [week.cases for week in steady.weeks] == pytest.approx([20, 20], rel=0.1)
    assert max(rising.weeks[1].quantiles.values()) == 100
    past = track_record(figures, "A")[-1]
    assert (past.observed, past.predicted) == (20, pytest.approx(20, rel=0.1))


def test_positivity_is_the_weeks_positives_over_its_tests():
    values = latest(counts_of([9] * 7 + [10] * 6 + [40], tests=[10] * 7 + [50] * 6 + [100]))
    assert (values["positivity"], values["value"]) == (25, 40)
    assert latest(counts_of([9] * 14))["positivity"] is None


def test_parts_add_up_their_tests_but_never_their_shares(tmp_path):
    rows = [
        (day(7 * n), place, cases, tests)
        for n in (0, 1)
        for place, cases, tests in (("IT-BZ", 10, 20), ("IT-TN", 20, 180))
    ]
    path = write_rows(tmp_path / "a.csv", "date,region,cases,tests", rows)
    assert compute_figures(combine([read_source(Source(path))])).standing("IT-32").values["positivity"] == 15
    shares = compute_figures(
        combine([read_source(Source(path, columns={"rate": "cases"}, measure="positivity"))])
    )
    assert {r: shares.standing(r).values["positivity"] for r in shares.counts.rows} == {
        "IT-BZ": 10,
        "IT-TN": 20,
    }
