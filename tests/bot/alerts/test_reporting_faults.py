"""Corrections, backlogs and days off must neither fire nor end an alert."""

import pytest

from tests.support.app import backtest_events
from tests.support.scenarios import EPG_HIGH
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("undrawn")


@pytest.mark.usefixtures("lleida_wave")
def test_a_correction_is_no_all_clear_and_is_mentioned(app):
    app.data({"Lleida": [5000] * 30 + [-74_347] + [5000] * 20})
    assert list(app.headlines([29, 30, 31, 37])) == [29]
    assert "The publisher took back some cases" in app.ask("/risk Lleida")


@pytest.mark.usefixtures("lleida_subscriber")
def test_a_backlog_is_named_and_fires_nothing_but_a_jump_that_lasts_fires(app):
    app.data({"Lleida": [1000] * 30 + [14_000] + [1000] * 20}, population=40_000_000)
    assert app.headlines([29, 30, 31, 37, 50]) == {}
    assert "look like a backlog" in app.ask("/risk Lleida", "--as-of", day(33))
    app.data({"Lleida": [1000] * 51 + [14_000] * 2}, population=40_000_000)
    assert "possible onset of growth" in app.run(52).out


@pytest.mark.usefixtures("lleida_subscriber")
def test_weekends_without_cases_are_neither_growth_nor_staleness(app):
    app.data({"Lleida": [300, 100, 100, 100, 100, 0, 0] * 8}, population=5_000_000)
    assert backtest_events(app) == []
    [sunday] = app("indicators", "cases.csv", "--json").json
    assert (sunday["rho7"], sunday["flags"]) == (1, [])


@pytest.mark.usefixtures("lleida_subscriber")
def test_a_zero_on_a_working_day_ends_no_alert(app):
    app.rules(EPG_HIGH)
    # If the zero were taken at face value, day 30 would have an EPG of 104 × 20/21 = 99.
    app.data({"Lleida": [112] * 30 + [0, 224, 112]}, population=1_400_000)
    assert list(app.headlines(range(29, 33))) == [29]
    assert "probably too low" in app.ask("/risk Lleida", "--as-of", day(30))


@pytest.mark.usefixtures("lleida_subscriber")
def test_a_running_total_that_drops_to_zero_for_a_day(app):
    totals = [47_100 + 100 * n for n in range(31)] + [0] + [50_300 + 100 * n for n in range(20)]
    rows = "".join(f"{day(n)},Lleida,{total},5000000\n" for n, total in enumerate(totals))
    (app.folder / "cases.csv").write_text("date,region,cumulative_cases,population\n" + rows)
    assert app.headlines([30, 31, 32, 33, 51]) == {}
    assert app("indicators", "cases.csv", "--as-of", day(32), "--json").json[0]["cases_7d"] == 700


@pytest.mark.usefixtures("lleida_subscriber")
def test_a_day_revised_past_the_threshold_is_not_backdated_nor_repeated(app):
    app.rules(EPG_HIGH)
    app.data({"Lleida": [95] * 30}, population=1_400_000)
    app.run(29)
    app.data({"Lleida": [105] * 32}, population=1_400_000)
    assert list(app.headlines([29, 30])) == [30]
    app.data({"Lleida": [110] * 32}, population=1_400_000)
    assert app.headlines([30, 31]) == {}
    assert app.sql("SELECT date, json_extract(figures, '$.epg') FROM events") == [(str(day(30)), 105)]


@pytest.mark.usefixtures("lleida_subscriber")
def test_four_cases_in_a_village(app):
    app.data({"Lleida": [0] * 20 + [4] + [0] * 20}, population=900)
    assert backtest_events(app) == []
    app.run(20)
    assert "4 cases in 7 days, too few to judge a trend" in app.ask("/risk Lleida")
