"""`epibell forecast`."""

import pytest

from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("lleida_and_girona")


def test_json_leaves_out_a_region_that_does_not_qualify_and_says_so(app):
    outcome = app("forecast", "cases.csv", "--model", "gompertz", "--days", 7, "--json")
    [lleida] = outcome.json
    assert lleida.keys() >= {"region", "date", "model", "days", "weeks", "a", "K", "r2"}
    assert [d["date"] for d in lleida["days"]] == [str(day(n)) for n in range(30, 37)]
    assert all(d["low"] < d["cumulative"] < d["high"] and 8 < d["cases"] < 11 for d in lleida["days"])
    assert "Girona. No prediction" in outcome.err


def test_best_gives_two_weeks_at_the_hubs_levels_counting_known_days_as_observed(app):
    app.data({"Lleida": [100] * 40 + [110, 90]})
    options = "--model", "best", "--weeks-from", day(40), "--days", 3, "--json"
    [result] = app("forecast", "cases.csv", *options).json
    first, second = result["weeks"]
    assert (first["start"], second["end"], len(result["days"])) == (str(day(40)), str(day(53)), 3)
    assert list(first["quantiles"])[:4] == ["0.01", "0.025", "0.05", "0.1"]
    assert len(first["quantiles"]) == 23
    assert 200 < first["quantiles"]["0.01"] < first["cases"] == pytest.approx(700, rel=0.05)
    assert "Median" in app("forecast", "cases.csv", "--model", "best").out
    assert app("forecast", "cases.csv", "--model", "best", "--unweighted").code == 2


def test_the_table_says_when_k_is_not_identified(app):
    app.data({"A": [round(100 * 1.2**n) for n in range(60)]})
    assert "K not identified" in app("forecast", "cases.csv").out
