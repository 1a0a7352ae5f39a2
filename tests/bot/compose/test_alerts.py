"""The wording of alerts. With 100,000 people, a flat N cases a day is an EPG of 14 N."""

import pytest

from tests.support.scenarios import EPG_HIGH

pytestmark = pytest.mark.usefixtures("lleida_wave", "undrawn")


def test_the_closing_notice_gives_todays_figure(app):
    app.run(35)
    assert "EPG 56, no longer above 100" in app.run(60).out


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


def test_an_alert_goes_out_when_its_chart_cannot_be_drawn(app, monkeypatch):
    monkeypatch.setattr("bot.charts.render.draw", lambda spec: 1 / 0)
    monkeypatch.setattr("bot.compose.alerts.log.disabled", True)
    out = app.run(30).out
    assert "Lleida: risk is high" in out
    assert "Chart:" not in out


def test_the_closing_notice_says_todays_value(app):
    app.data({"Lleida": [120] * 20 + [60] * 20}, population=1_400_000)
    assert "EPG 120" in app.run(19).out
    closing = app.run(39).out
    assert "EPG 60, no longer above 100" in closing
    assert "120" not in closing


def test_a_message_uses_the_regions_own_threshold(app):
    rule = {"name": "r", "when": "epg > alarm", "clear_message": "{region} is under {alarm} again"}
    app.rules(rule, thresholds={"alarm": {"default": 500, "Lleida": 120}})
    assert "EPG 140, above 120 since" in app.run(39).out
    assert "Lleida is under 120 again\nEPG 56, no longer above 120" in app.run(60).out
