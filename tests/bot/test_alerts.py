"""What a subscriber is told. With 100,000 people, a flat N cases a day is an EPG of 14 N."""

import pytest

from tests.support.tables import day

EPG_HIGH = {"name": "epg-high", "when": "epg > 100"}
WAVE = [5] * 20 + [10] * 20 + [4] * 30


@pytest.fixture(autouse=True)
def _lleida(app, undrawn):
    app.data({"Lleida": WAVE})
    app.rules(EPG_HIGH)
    app.subscribe(["Lleida"], "terminal:local")


def test_an_alert_fires_once_and_ends_once(app):
    # Day 22: A14 85 × ρ7 135/105 = 109. Day 42: A14 122 × 174/210 = 101; day 43: 116 × 156/210 = 86.
    assert app.headlines([19, 21, 22, 23, 30, 42, 43, 44]) == {
        22: ["🔴 Lleida: risk is high"],
        43: ["🟠 Lleida: risk has eased to moderate-high"],
    }


def test_the_closing_notice_gives_todays_figure(app):
    app.run(35)
    assert "EPG 56, no longer above 100" in app.run(60).out


def test_the_first_run_tells_what_is_firing_and_not_the_history(app):
    app.data({"Lleida": WAVE + [10] * 20})
    first = app.run(89, "--json")
    assert [(event["kind"], event["rule"]) for event in first.json["events"]] == [("firing", "epg-high")]
    assert first.json["sent"] == 1
    assert "EPG 140, above 100 since" in first.err


def test_the_first_run_is_silent_when_all_is_over(app):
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


def test_going_back_in_time_sends_nothing(app):
    app.run(30)
    assert app.headlines([10, 30, 31]) == {}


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
def test_a_silence_is_no_all_clear(app, nothing):
    app.data({"Lleida": [500] * 30 + [nothing] * 14 + [500] * 20, "Girona": [1] * 64})
    assert app.headlines(range(29, 64, 2)) == {
        29: ["🔴 Lleida: risk is very high"],
        37: ["⚪ Lleida: no recent reports"],
        45: ["⚪ Lleida: reports have resumed"],
    }
    assert "no recent reports" in app.ask("/risk Lleida", "--as-of", day(43))


def test_a_correction_is_no_all_clear_and_is_mentioned(app):
    app.data({"Lleida": [5000] * 30 + [-74_347] + [5000] * 20})
    assert list(app.headlines([29, 30, 31, 37])) == [29]
    assert "The publisher took back some cases" in app.ask("/risk Lleida")


def test_a_raised_threshold_is_not_called_an_improvement(app):
    app.run(35)
    app.rules({**EPG_HIGH, "when": "epg > 500"})
    assert "alert epg-high has ended\nEPG 140. It ended because its rule was changed" in app.run(36).out


def test_a_community_of_one_province_is_not_told_twice(app):
    app.data({"Murcia": [10] * 20})
    app.subscribe(["ES-MU", "ES-MC"], "terminal:local")
    assert app.run(19).out.count("EPG 140") == 1


def test_the_operator_hears_what_keeps_a_rule_from_being_judged(app):
    app.data({"Lleida": [5] * 20 + [None] + [50] * 5})
    app.rules(EPG_HIGH, {"name": "deadly", "when": "deaths14 > 1"})
    warnings = app.run(25).err
    assert "14-day figures unknown for Lleida (2021-03-21)" in warnings
    assert "rule deadly needs deaths14" in warnings
    assert "have judged up to" in app.run(15).err


def test_a_removed_rule_is_closed_without_claiming_recovery(app):
    app.run(30)
    app.rules({"name": "other", "when": "a14 > 9999"})
    out = app.run(31).out
    assert "alert epg-high is no longer watched" in out
    assert "no all-clear" in out
    assert app.headlines([32]) == {}


def test_growth_that_outgrows_its_rule_is_not_called_slower(app):
    app.rules({"name": "onset", "when": "rho7 > 1.5 and a14 < 200"})
    app.data({"Lleida": [round(1.15**n) for n in range(30)]})
    app.run(20)
    out = app.run(29).out
    assert "Lleida: alert onset has ended" in out
    assert "no longer below 200" in out
    assert "Risk is very high" in out


def test_a_change_of_degree_says_from_and_to(app):
    app.rules({"name": "degree-change", "on_change": "degree", "confirm_days": 3})
    app.run(19)
    outcome = app.run(35, "--json")
    assert [(e["kind"], e["from"], e["to"]) for e in outcome.json["events"]] == [
        ("changed", 6, 7),
        ("changed", 7, 8),
    ]
    assert "📈 Lleida: daily cases are up\nBiocom-Cov degree went from 6 to 8" in outcome.err


def test_a_rules_own_message_is_the_headline(app):
    app.rules({**EPG_HIGH, "severity": "critical", "message": "{region}: ρ7 {rho7} at A14 {A14}, {risk}"})
    assert "🚨 Lleida: ρ7 1.00 at A14 140, high" in app.run(39).out


def test_one_message_holds_every_region_with_the_most_severe_first(app):
    app.data({"Lleida": [10] * 20, "Girona": [30] * 20, "Tarragona": [8] * 20})
    app.rules(
        EPG_HIGH, {"name": "watch", "when": "a14 > 100", "regions": ["Tarragona"], "severity": "critical"}
    )
    app.subscribe(["ES-*"], "terminal:local")
    outcome = app.run(19, "--json")
    assert outcome.json["sent"] == 1
    assert [line.split()[1] for line in outcome.err.splitlines() if line[:1] in ("🔴", "🚨")] == [
        "Tarragona:",
        "Girona:",
        "Lleida:",
    ]


@pytest.mark.parametrize(
    ("population", "shown", "headline", "fires"),
    [
        (1_400_560, "EPG 99.96", "🟠 Lleida: risk is moderate-high", False),
        (1_400_000, "EPG 100\n", "🟠 Lleida: risk is moderate-high", False),
        (1_399_440, "EPG 100.04", "🔴 Lleida: risk is high", True),
    ],
)
def test_number_band_colour_and_rule_agree_at_a_threshold(app, population, shown, headline, fires):
    app.data({"Lleida": [100] * 20}, population=population)
    assert app.run(19, "--json").json["sent"] == fires
    reply = app.ask("/risk Lleida")
    assert shown in reply
    assert headline in reply


def test_a_dry_run_shows_the_message_and_changes_nothing(app):
    assert "Lleida: risk is high" in app.run(30, "--dry-run").out
    assert not (app.folder / "epibell.db").exists()
    app.run(19)
    before = (app.folder / "epibell.db").read_bytes()
    assert "Lleida: risk is high" in app.run(30, "--dry-run").out
    assert (app.folder / "epibell.db").read_bytes() == before
    assert app.run(30, "--json").json["sent"] == 1


def test_an_event_is_recorded_with_its_rule_and_figures(app):
    app.run(19)
    app.run(22)
    [(when, text, epg)] = app.sql("SELECT date, rule_text, json_extract(figures, '$.epg') FROM events")
    assert (when, epg) == (str(day(22)), pytest.approx(85 * 135 / 105))
    assert text.startswith("when: epg > 100")


def test_state_and_messages_commit_together(app):
    app.run(19)
    app.sql("CREATE TRIGGER full BEFORE INSERT ON outbox BEGIN SELECT * FROM missing; END")
    assert app.run(30).code == 2
    app.sql("DROP TRIGGER full")
    assert "Lleida: risk is high" in app.run(30).out


def test_an_alert_goes_out_when_its_chart_cannot_be_drawn(app, monkeypatch):
    monkeypatch.setattr("bot.charts.render.draw", lambda spec: 1 / 0)
    monkeypatch.setattr("bot.compose.alerts.log.disabled", True)
    out = app.run(30).out
    assert "Lleida: risk is high" in out
    assert "Chart:" not in out
