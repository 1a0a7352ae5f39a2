"""Which notices a subscriber gets as alerts fire and end.

With 100,000 people, a flat N cases a day is an EPG of 14 N.
"""

import pytest

from tests.support.scenarios import EPG_HIGH, WAVE
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("lleida_wave", "undrawn")


def test_an_alert_fires_once_and_ends_once(app):
    # Day 22: A14 85 × ρ7 135/105 = 109. Day 42: A14 122 × 174/210 = 101; day 43: 116 × 156/210 = 86.
    assert app.headlines([19, 21, 22, 23, 30, 42, 43, 44]) == {
        22: ["🔴 Lleida: risk is high"],
        43: ["🟠 Lleida: risk has eased to moderate-high"],
    }


def test_the_first_run_tells_what_is_firing_and_not_the_history(app):
    app.data({"Lleida": WAVE + [10] * 20})
    first = app.run(89, "--json")
    assert [(event["kind"], event["rule"]) for event in first.json["events"]] == [("firing", "epg-high")]
    assert first.json["sent"] == 1
    assert "EPG 140, above 100 since" in first.err


def test_the_first_run_sends_nothing_when_every_alert_has_ended(app):
    assert app.run(60, "--json").json == {"events": [], "sent": 0, "pending": 0, "failed": 0}


def test_an_alert_that_came_and_went_between_runs_is_still_told(app):
    app.run(19)
    assert "The alert was on from 23 March to 13 April." in app.run(60).out


def test_a_subscriber_added_later_is_told_once(app):
    app.configure(subscriptions=[])
    app.run(30)
    app.subscribe(["ES-*"], "terminal:local")
    assert list(app.headlines([31, 32])) == [31]


def test_a_revised_day_brings_no_backdated_alert(app):
    app.run(21)
    app.data({"Lleida": [5] * 15 + [10] * 25})
    assert app.run(21, "--json").json["events"] == []
    assert [event["date"] for event in app.run(22, "--json").json["events"]] == [str(day(22))]


def test_a_raised_threshold_is_not_called_an_improvement(app):
    app.run(35)
    app.rules({**EPG_HIGH, "when": "epg > 500"})
    assert "alert “high risk” has ended\nEPG 140. It ended because its rule was changed" in app.run(36).out


def test_a_community_of_one_province_is_not_told_twice(app):
    app.data({"Murcia": [10] * 20})
    app.subscribe(["ES-MU", "ES-MC"], "terminal:local")
    assert app.run(19).out.count("EPG 140") == 1


def test_a_removed_rule_is_closed_without_claiming_recovery(app):
    app.run(30)
    app.rules({"name": "other", "when": "a14 > 9999"})
    out = app.run(31).out
    assert "alert epg-high is no longer watched" in out
    assert "no all-clear" in out
    assert app.headlines([32]) == {}


def test_an_alert_ended_by_a_revision_says_so(app):
    app.run(35)
    app.data({"Lleida": [5] * 70})
    outcome = app.run(36, "--json")
    assert "EPG 70. The publisher has revised the data" in outcome.err
    assert outcome.json["events"][0]["reason"] == "data-revised"


def test_a_reminder_comes_once_however_many_were_skipped(app):
    app.rules({**EPG_HIGH, "remind_days": 5})
    reminder = ["🔴 Lleida: risk is high (reminder)"]
    assert app.headlines([22, 26, 27, 28, 39]) == {
        22: ["🔴 Lleida: risk is high"],
        27: reminder,
        39: reminder,
    }


def test_a_hidden_alert_is_told_when_the_greater_ends(app):
    lesser = {"name": "watch", "when": "epg > 60", "severity": "info", "message": "{region}: keep watch"}
    app.rules({**EPG_HIGH, "hides": "watch"}, lesser)
    assert "watch" not in app.run(30).out
    assert "Also: keep watch" in app.run(43).out
