"""The risk and the level grade the cases, and never contradict news of something else."""

import pytest

from bot.compose.subjects import is_good_news
from tests.support.tables import day, write_rows
from tests.support.timelines import rule_with

pytestmark = pytest.mark.usefixtures("charts_drawn")

FILLING, EMPTYING = [12] * 20 + [54] * 20, [54] * 25 + [5] * 15
# Daily cases among a million people.
LOW, MODERATE, VERY_HIGH = [5] * 40, [35] * 40, [200] * 40


@pytest.fixture
def charts_drawn(monkeypatch, _blank_png):
    specs = []
    monkeypatch.setattr("bot.charts.render.draw", lambda spec: specs.append(spec) or _blank_png)
    return specs


def lleida(app, cases, patients, step=1):
    rows = [
        (day(n * step), "Lleida", count, 1_000_000, icu, 100, icu and 5 * icu, 2, 20 + count)
        for n, (count, icu) in enumerate(zip(cases, patients, strict=True))
    ]
    write_rows(
        app.folder / "cases.csv", "date,region,cases,population,icu,icu_beds,hospital,deaths,tests", rows
    )


def follow(app, *arguments, **options):
    lleida(app, *arguments, **options)
    app.subscribe(["Lleida"], "terminal:local")


def alert(app, number):
    return app.run(number).out


@pytest.mark.parametrize("cases", [LOW, MODERATE])
def test_an_icu_alert_has_no_reassuring_risk_beneath_it(app, cases):
    follow(app, cases, FILLING)
    text = alert(app, 24)
    assert text.startswith("⚠️ Lleida: intensive care is under pressure")
    assert "Risk is" not in text
    assert "cases per 100,000 in 14 days" in text


def test_a_high_risk_is_still_given_beneath_it(app):
    follow(app, VERY_HIGH, FILLING)
    app.run(18)
    assert "\nRisk is very high" in alert(app, 24)


@pytest.mark.parametrize(
    "condition",
    [
        "hospital_patients > 100",
        "deaths14 > 1",
        "positivity > 10",
        "cases > 1",
        "epg > 5",
        "epg > 900 or icu_patients > 20",
    ],
)
def test_no_personal_alert_is_called_low_risk_in_its_text_or_its_chart(app, charts_drawn, condition):
    lleida(app, LOW, FILLING)
    app.rules({"name": "high", "when": "epg > 100"})
    app.run(23)
    app.ask(f"/subscribe Lleida {condition}")
    text = alert(app, 24)
    assert text.startswith("⚠️ Lleida:")
    assert "is low" not in text + charts_drawn[-1].frame.title
    assert ("ICU" in charts_drawn[-1].axis_title) == ("icu" in condition)


def test_a_condition_that_waits_for_good_news_keeps_the_low_risk(app):
    lleida(app, LOW, [12] * 40)
    app.run(23)
    app.ask("/subscribe Lleida a14 < 30")
    assert "Risk is low" in alert(app, 24)
    assert app.ask("/risk Lleida").startswith("🟢")


def test_the_end_of_good_news_is_not_green(app):
    lleida(app, LOW, [12] * 20 + [20] * 20)
    app.run(17)
    app.ask("/subscribe Lleida icu_patients < 15")
    app.run(18)
    text = alert(app, 24)
    assert text.startswith("⚪ Lleida: alert ★ icu_patients < 15 has ended")
    assert "Risk is low" not in text


def test_relief_in_intensive_care_is_set_apart_from_a_high_risk(app):
    follow(app, VERY_HIGH, EMPTYING)
    app.run(24)
    text = alert(app, 32)
    assert text.startswith("⚪ Lleida: the pressure on intensive care has eased")
    assert "That is no all-clear for infections. Risk is very high" in text


def test_relief_at_a_low_risk_is_green(app):
    follow(app, LOW, EMPTYING)
    app.run(24)
    text = alert(app, 32)
    assert text.startswith("🟢 Lleida: the pressure on intensive care has eased")
    assert "\nRisk is low" in text


def test_nothing_is_green_while_intensive_care_is_under_pressure(app):
    follow(app, [100] * 20 + [80, 60, 50, 40, 30, 20, 15, 10, 8, 6] + [5] * 10, [54] * 40)
    app.run(19)
    text = alert(app, 39)
    assert text.startswith("⚠️ Lleida: risk has eased to low")
    assert "Alert “intensive care under pressure” has been on since" in text
    for command in ("/risk Lleida", "/why Lleida", "/alerts", "/country Lleida", "/report Lleida"):
        reply = app.ask(command)
        assert ("🟢" in reply, "icu-high" in reply or "“intensive care under pressure”" in reply) == (
            False,
            True,
        )


def test_a_fall_in_cases_names_the_alert_that_stays_on(app):
    follow(app, [20] * 20 + [8] * 20, [54] * 40)
    app.run(19)
    text = alert(app, 34)
    assert "daily cases are down" in text
    assert ("Alert “intensive care under pressure” has been on since" in text, "Risk is low" in text) == (
        True,
        False,
    )


@pytest.mark.parametrize("edited", [{"name": "other"}, {"name": "beds"}])
def test_an_alert_that_goes_with_its_rule_gets_no_all_clear(app, edited):
    follow(app, LOW, FILLING)
    app.rules({"name": "beds", "when": "icu_patients > 20"})
    app.run(24)
    app.rules({**edited, "when": "icu_patients > 900"})
    text = alert(app, 25)
    assert text.startswith("⚪")
    assert "Risk is low" not in text


def test_the_chart_keeps_to_intensive_care_when_its_figures_lag(app, charts_drawn):
    follow(app, LOW, [12] * 20 + [54] * 3 + [None] * 17)
    assert "intensive care is under pressure" in alert(app, 39)
    chart = charts_drawn[-1]
    assert "ICU beds" in chart.axis_title
    assert (chart.values[-1], chart.cases.days[-1], len(chart.values)) == (54, day(29), len(chart.cases.days))


def test_a_hospital_alert_in_a_quiet_season_has_no_level_beneath_it(app):
    winter = [20] * 20 + [100, 400, 900, 1500, 900, 400, 100] + [20] * 25
    follow(app, winter * 4, [12] * 205 + [54] * 3, step=7)
    app.configure(datasets={"influenza": {"sources": [{"location": "cases.csv"}]}})
    app.rules({"name": "beds", "when": "icu_patients > 20"})
    text = alert(app, 207 * 7)
    assert "is above 20" in text
    assert "baseline" not in text
    assert "baseline" in app.ask("/risk Lleida")


@pytest.mark.parametrize(
    ("condition", "good"),
    [
        ("epg < 30", True),
        ("risk == low", True),
        ("full_coverage > 70", True),
        ("days_in_a_row(rho7 < 1) >= 7", True),
        ("trend == rising", False),
        ("by_chance < 1", False),
        ("ago(a14, 7) < a14", False),
        ("rho7 > 1.5 and a14 < 200", False),
    ],
)
def test_which_conditions_wait_for_good_news(condition, good):
    assert is_good_news(rule_with(when=condition)) == good
