"""What a subscriber is told when a region stops reporting, and when it resumes."""

import pytest

from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("lleida_wave", "undrawn")


def test_data_that_ended_years_ago_are_not_news(app):
    app.data({"Lleida": [10] * 30})
    outcome = app("run", "--json")
    assert (outcome.code, outcome.json["sent"]) == (0, 0)
    assert "no region has recent reports" in outcome.err
    reply = app.ask("/risk Lleida").splitlines()
    assert reply[0] == "⚪ Lleida: no recent reports"
    assert reply[1].startswith("The last figures are from 30 March 2021,")
    assert "years ago" in reply[1]


@pytest.mark.parametrize("nothing", [0, None])
def test_a_stale_region_gets_no_all_clear(app, nothing):
    app.data({"Lleida": [500] * 30 + [nothing] * 14 + [500] * 20, "Girona": [1] * 64})
    assert app.headlines(range(29, 64, 2)) == {
        29: ["🔴 Lleida: risk is very high"],
        37: ["⚪ Lleida: no recent reports"],
        45: ["⚪ Lleida: reports have resumed"],
    }
    assert "no recent reports" in app.ask("/risk Lleida", "--as-of", day(43))


def test_a_long_gap_brings_one_firing_one_stale_notice_and_no_resolution(app):
    app.data({"Lleida": [150] * 20 + [None] * 30 + [150] * 20, "Girona": [1] * 70}, population=1_400_000)
    out = {n: app.run(n).out for n in (18, 19, 26, 27, 28, 49, 50, 69)}
    assert [n for n, text in out.items() if "Lleida" in text] == [18, 27, 50]
    assert "no recent reports\nThe last report is from 20 March 2021.\nAlert “high risk” stays on" in out[27]
    assert "reports have resumed" in out[50]
    assert "Alert “high risk” has been on since" in out[50]
    assert [kind for (kind,) in app.sql("SELECT kind FROM events")] == ["firing", "stale", "resumed"]


def test_a_whole_source_that_stops_is_one_short_message(app):
    app.data({f"Place {n}": [10 * (n == 0)] * 20 for n in range(50)})
    app.subscribe(["*"], "terminal:local")
    app.run(19)
    out = app.run(30).out
    assert out.startswith("⚪ No recent reports from 50 places\n")
    assert "Alerts stay on for Place 0." in out
    app.data({f"Place {n}": [10 * (n == 0)] * 32 for n in range(50)})
    assert "Reports have resumed for 49 places" in app.run(31).out


def test_a_place_that_leaves_the_file_is_reported_at_once_and_only_once(app):
    app.run(30)
    app.data({"Girona": [1] * 70})
    assert app.headlines([37, 38, 39]) == {37: ["⚪ Lleida is no longer in the data"]}


def test_a_change_of_level_just_before_reports_pause_is_told_when_they_resume(app):
    app.rules({"name": "r", "on_change": "risk"})
    app.data({"Lleida": [2] * 30 + [40] * 14 + [0] * 4 + [200] + [40] * 10})
    assert app.headlines([29, 47, 48, 49]) == {48: ["📈 Lleida: risk is up to very high"]}


def test_a_rule_removed_while_a_region_is_stale_is_closed(app):
    app.data({"Lleida": [10] * 20})
    app.headlines([19, 30])
    app.rules({"name": "other", "when": "a14 > 9999"})
    assert app.headlines([31, 32]) == {31: ["⚪ Lleida: alert epg-high is no longer watched"]}
