"""Chat commands, through `epibell ask`."""

import re

import pytest

from bot.chat.commands import subscribe
from tests.support.tables import day, write_table


@pytest.fixture(autouse=True)
def _data(app):
    places = {"Lleida": 10, "Madrid": 3, "ES-MD": 3, "GE": 1, "US-GA": 1, "Nigeria": 1, "Ciudad Real": 2}
    app.data({place: [cases] * 30 for place, cases in places.items()})
    app.run(29)


def first_line(app, text):
    return app.ask(text).splitlines()[0]


def test_risk_gives_level_figures_open_alerts_and_source(app):
    assert app.ask("/risk Lleida").splitlines()[:7] == [
        "🔴 Lleida: risk is high",
        "A14 140 · ρ7 1.00 · EPG 140",
        "140 cases per 100,000 in 14 days, steady",
        "Biocom-Cov degree 8 of 9",
        "Alert epg-high has been on since 14 March",
        "COVID-19 · data to 30 March 2021 · cases.csv",
        "Chart: charts/2021-03-30-ES-L-risk.png",
    ]


def test_country_takes_any_region_and_gives_its_next_week(app):
    assert "70 cases in 7 days" in app.ask("/country Lleida")
    assert "Week to 6 April: about 70 cases" in app.ask("/country Lleida")
    assert "Ciudad Real: " in app.ask("/COUNTRY  ciudad   real")


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("/risk", "Which place? For example: /risk Lleida"),
        ("/risk Niger", "I have no figures for Niger."),
        ("/risk Atlantis", "I do not know a place called “Atlantis”."),
        ("/rsik Lleida", "I do not know the command /rsik. Did you mean /risk?"),
        ("/dance", "I do not know the command /dance. See /help."),
        ("/risk " + "x" * 300, "That is too long for me. Commands can have 200 characters."),
        ("lérida", "🔴 Lleida: risk is high"),
        ("/subscriptions", "You have no subscriptions. For example: /subscribe Lleida"),
    ],
)
def test_short_answers(app, text, answer):
    assert first_line(app, text) == answer


def test_madrid_says_which_is_meant(app):
    assert "Madrid here is ES-M, the same territory as Community of Madrid." in app.ask("/risk Madrid")


def test_doubt_and_near_misses_offer_commands_and_never_subscribe(app):
    assert "Georgia: /subscribe GE\nGeorgia (United States): /subscribe US-GA" in app.ask(
        "/subscribe Georgia"
    )
    assert "Lleida (Catalonia): /subscribe Lleida" in app.ask("/subscribe Leida")
    assert app.sql("SELECT * FROM subscriptions") == []


def test_subscribing_tells_what_is_on_and_the_next_run_does_not_repeat_it(app):
    assert "Alert epg-high has been on since" in app.ask("/subscribe Lleida")
    assert first_line(app, "/subscribe ES-L") == "You already get alerts for Lleida."
    assert app.run(29, "--json").json["sent"] == 0
    app.data({"Lleida": [10] * 30 + [2] * 30})
    assert "risk has eased" in app.run(59).out


def test_unsubscribing_one_none_and_all(app):
    for place in ("Lleida", "Madrid", "Nigeria"):
        app.ask(f"/subscribe {place}")
    assert "You get alerts for:\n• Lleida\n• Madrid\n• Nigeria\n" in app.ask("/unsubscribe")
    assert first_line(app, "/unsubscribe lerida") == "You will get no more alerts for Lleida."
    assert first_line(app, "/unsubscribe lerida") == "You are not subscribed to Lleida."
    app.ask("/unsubscribe all")
    assert app.sql("SELECT * FROM subscriptions") == []


def test_a_place_that_has_left_the_data_can_still_be_dropped(app):
    app.ask("/subscribe Nigeria")
    app.data({"Lleida": [10] * 30})
    app.run(29)
    assert first_line(app, "/unsubscribe Nigeria") == "You will get no more alerts for Nigeria."


def test_a_standing_subscription_is_not_claimed_to_be_stopped(app):
    app.subscribe(["Lleida"], "terminal:local")
    assert first_line(app, "/unsubscribe Lleida").startswith("The bot's operator set up alerts for Lleida")


def test_subscriptions_are_limited(app, monkeypatch):
    monkeypatch.setattr(subscribe, "MAX_SUBSCRIPTIONS", 1)
    app.ask("/subscribe Lleida")
    assert "at most" in app.ask("/subscribe Madrid")


def test_answers_come_from_the_last_run_and_not_from_the_source(app):
    (app.folder / "cases.csv").unlink()
    assert "EPG 140" in app.ask("/risk Lleida")


def test_before_any_run_ask_reads_the_sources(app):
    app.configure(database="other.db")
    assert "Alert epg-high has been on" in app.ask("/risk Lleida", "--as-of", day(20))


def test_a_place_without_a_population_has_no_level_and_says_why(app):
    app.data({"Lleida": [10] * 30}, population=None)
    app.run(29)
    reply = app.ask("/risk Lleida")
    assert reply.startswith("⚪ Lleida: risk is unknown")
    assert "No population is known" in reply


def test_an_unconfirmed_jump_is_named_and_nothing_sounds_reassuring(app):
    app.data({"Lleida": [6] * 30 + [331, 6]}, population=20_000_000)
    app.run(30)
    for command in ("/risk Lleida", "/country Lleida"):
        reply = app.ask(command)
        assert reply.startswith("⚠️ Lleida: a sudden jump in cases")
        assert "331 cases were reported on 31 March" in reply
        assert "ES-L-cases.png" in reply
        assert not any(word in reply for word in ("low", "steady", "Next"))
    app.run(31)
    assert "The 331 cases reported on 31 March look like a backlog" in app.ask("/risk Lleida")


def test_a_forecast_has_two_weeks_and_shows_how_the_last_ones_did(app):
    app.data({"Lleida": [100] * 49 + [300] * 7, "Girona": [None] * 50 + [5] * 6}, population=10_000_000)
    app.run(55)
    reply = app.ask("/forecast Lleida")
    assert ("Week to 2 May: about" in reply, "Week to 9 May: about" in reply) == (True, True)
    assert "Chance of passing 100" in reply
    assert "3 of 4 held" in reply
    assert re.search(r"✗ To 25 April: 700 \(\d+ to [\d,]+\) forecast, 2,100 came", reply)
    assert "No forecast: it needs two weeks" in app.ask("/forecast Girona")


def test_a_second_dataset_is_weekly_has_no_covid_bands_and_its_own_subscriptions(app):
    write_table(app.folder / "flu.csv", {"Lleida": [10, 10, 10, 20, 40]}, step=7)
    app.configure(
        datasets={**app.settings["datasets"], "flu": {"title": "Flu", "sources": [{"location": "flu.csv"}]}}
    )
    app.run(29)
    reply = app.ask("/risk Lleida flu")
    assert reply.startswith("⚪ Lleida: cases are rising fast\n40 cases in 7 days (40.0 per 100,000)")
    assert "degree" not in reply
    assert "Week to 5 April: about" in app.ask("/country Lleida", "--dataset", "flu")
    app.ask("/subscribe Lleida flu")
    app.ask("/subscribe Lleida")
    assert first_line(app, "/unsubscribe Lleida flu") == "You will get no more alerts for Lleida (Flu)."
    assert app.sql("SELECT dataset, region FROM subscriptions") == [("covid", "ES-L")]


def test_configured_bands_decide_the_level(app):
    app.configure(
        datasets={"covid": {**app.settings["datasets"]["covid"], "risk_bands": [50, 150, 200, 400]}}
    )
    assert first_line(app, "/risk Lleida") == "🟡 Lleida: risk is moderate"
