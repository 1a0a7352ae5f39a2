"""/risk and /country. With 100,000 people, a flat N cases a day is an EPG of 14 N."""

import pytest

from tests.support.app import first_line

pytestmark = pytest.mark.usefixtures("seven_places")


def test_risk_gives_level_figures_open_alerts_and_source(app):
    assert app.ask("/risk Lleida").splitlines()[:7] == [
        "🔴 Lleida: risk is high",
        "A14 140 · ρ7 1.00 · EPG 140",
        "140 cases per 100,000 in 14 days, steady",
        "Biocom-Cov degree 8 of 9",
        "Alert “high risk” has been on since 14 March",
        "COVID-19 · data to 30 March 2021 · cases.csv",
        "Chart: charts/2021-03-30-ES-L-risk.png",
    ]


def test_country_takes_any_region_and_gives_its_next_week(app):
    assert "70 cases in 7 days" in app.ask("/country Lleida")
    assert "Week to 6 April: about 70 cases" in app.ask("/country Lleida")
    assert "Ciudad Real: " in app.ask("/COUNTRY  ciudad   real")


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


def test_configured_bands_decide_the_level(app):
    app.configure(
        datasets={"covid": {**app.settings["datasets"]["covid"], "risk_bands": [50, 150, 200, 400]}}
    )
    assert first_line(app, "/risk Lleida") == "🟡 Lleida: risk is moderate"
