"""A weekly, seasonal dataset beside a daily one."""

import pytest

from tests.support.tables import day, write_table

pytestmark = pytest.mark.usefixtures("covid_and_flu", "undrawn")

# The wave starts in week 30, and its alert is confirmed in week 31.
SEASON = [20] * 30 + [40, 80, 200, 500, 900, 1000, 800, 900, 500, 200, 80, 40] + [20] * 12


@pytest.fixture
def covid_and_flu(app):
    app.data({"Bayern": [1] * 7 * len(SEASON)})
    write_table(app.folder / "flu.csv", {"Bayern": SEASON}, step=7)
    flu = {"title": "Influenza", "sources": [{"location": "flu.csv", "measure": "admissions"}]}
    app.configure(datasets={**app.settings["datasets"], "flu": flu})


def test_a_subscription_is_to_one_dataset_and_names_its_measure(app):
    app.run(7 * 29)
    assert "You will get alerts for Bayern (Influenza)" in app.ask("/subscribe Bavaria flu")
    assert app.headlines([7 * 30]) == {}
    alert = app.run(7 * 31).out
    assert "Bayern: a seasonal wave has begun" in alert
    assert "80 admissions in 7 days (80.0 per 100,000), rising fast" in alert
    assert [word for word in ("cases", "EPG", "risk") if word in alert] == []
    assert app.headlines([7 * 36, 7 * 44]) == {7 * 44: ["⚪ Bayern: the seasonal wave is over"]}
    assert "A14 14 " in app.ask("/risk Bayern")


def test_weekly_data_are_late_by_their_own_rhythm_or_as_configured(app):
    last = 7 * (len(SEASON) - 1)

    def flags(days):
        return app("indicators", "--dataset", "flu", "--as-of", day(last + days), "--json").json[0]["flags"]

    assert (flags(21), flags(22)) == ([], ["stale"])
    app.settings["datasets"]["flu"]["stale_after"] = 30
    app.configure()
    assert (flags(30), flags(31)) == ([], ["stale"])


def test_a_short_table_is_evaluated_on_its_rise_alone(app):
    write_table(app.folder / "flu.csv", {"Bayern": SEASON[20:33]}, step=7)
    [event] = app("rules", "backtest", "flu.csv", "--dataset", "flu", "--json").json["events"]
    assert (event["rule"], event["date"]) == ("season-start", str(day(7 * 11)))


@pytest.mark.parametrize(
    ("name", "settings", "rule"),
    [
        ("cases", {}, "epg-high"),
        ("grip", {}, "season-start"),
        ("measles", {"seasonal": True}, "season-start"),
        ("flu", {"risk_bands": [1, 2, 3, 4]}, "epg-high"),
    ],
)
def test_which_rules_a_daily_dataset_gets(app, name, settings, rule):
    app.data({"Bayern": [1] * 100 + [round(1.2**n) for n in range(30)]})
    app.configure(datasets={name: {"sources": [{"location": "cases.csv"}], **settings}})
    fired = {event["rule"] for event in app("rules", "backtest", "--json").json["events"]}
    assert fired & {"epg-high", "season-start"} == {rule}
