"""/subscribe, /unsubscribe and /subscriptions."""

import pytest

from bot.chat.commands import subscribe
from tests.support.app import first_line


@pytest.mark.usefixtures("seven_places")
def test_subscribing_tells_what_is_on_and_the_next_run_does_not_repeat_it(app):
    assert "Alert “high risk” has been on since" in app.ask("/subscribe Lleida")
    assert first_line(app, "/subscribe ES-L") == "You already get alerts for Lleida."
    assert app.run(29, "--json").json["sent"] == 0
    app.data({"Lleida": [10] * 30 + [2] * 30})
    assert "risk has eased" in app.run(59).out


@pytest.mark.usefixtures("seven_places")
def test_unsubscribing_one_none_and_all(app):
    for place in ("Lleida", "Madrid", "Nigeria"):
        app.ask(f"/subscribe {place}")
    assert "You get alerts for:\n• Lleida\n• Madrid\n• Nigeria\n" in app.ask("/unsubscribe")
    assert first_line(app, "/unsubscribe lerida") == "You will get no more alerts for Lleida."
    assert first_line(app, "/unsubscribe lerida") == "You are not subscribed to Lleida."
    app.ask("/unsubscribe all")
    assert app.sql("SELECT * FROM subscriptions") == []


@pytest.mark.usefixtures("seven_places")
def test_a_place_that_has_left_the_data_can_still_be_dropped(app):
    app.ask("/subscribe Nigeria")
    app.data({"Lleida": [10] * 30})
    app.run(29)
    assert first_line(app, "/unsubscribe Nigeria") == "You will get no more alerts for Nigeria."


@pytest.mark.usefixtures("seven_places")
def test_unsubscribe_does_not_claim_to_stop_a_configured_subscription(app):
    app.subscribe(["Lleida"], "terminal:local")
    assert first_line(app, "/unsubscribe Lleida").startswith("The bot's operator set up alerts for Lleida")


@pytest.mark.usefixtures("seven_places")
def test_subscriptions_are_limited(app, monkeypatch):
    monkeypatch.setattr(subscribe, "MAX_SUBSCRIPTIONS", 1)
    app.ask("/subscribe Lleida")
    assert "at most" in app.ask("/subscribe Madrid")


def test_a_subscription_can_cover_a_regions_parts_with_a_minimum_severity(chat):
    assert (
        "Catalonia and all its parts: warnings and critical alerts only"
        in chat.say("/subscribe Catalunya parts warning").text
    )
    [alert] = chat.wait(days=3)
    assert ("Lleida: risk is high" in alert.text, "Tarragona" in alert.text) == (True, False)
    assert "part of your subscription to Catalonia" in chat.say("/unsubscribe Lleida").text
    assert "is changed" in chat.say("/subscribe Catalonia/*").text
    assert "Tarragona: A14 is above 30" in chat.wait(days=1)[0].text


def test_a_personal_condition_takes_the_place_of_the_rules(chat):
    assert "Lleida, only when epg > 200" in chat.say("/subscribe Lleida EPG > 200").text
    assert chat.wait(days=9) == []
    # Day 32: A14 165 × ρ7 270/200 = 223.
    assert "above 200 since 2 April" in chat.wait(days=5)[0].text
    assert chat.app.sql("SELECT rule FROM events WHERE rule LIKE '%200%'") == []


@pytest.mark.usefixtures("unpaced", "undrawn", "four_provinces")
@pytest.mark.parametrize(
    ("words", "answer"),
    [
        ("Lleida cuando rho7 > 1,5", "only when rho7 > 1.5"),
        ("Lleida critical ago(a14,7) < a14 covid", "when ago(a14,7) < a14, and critical alerts"),
        ("Lleida egp > 200", "cannot read that condition"),
        ("Lleida egp > 1 and a14 > 2", "cannot read that condition"),
        ("epg > 200", "cannot read that condition"),
        ("Lleida rho7 > 15", "can never be true"),
        ("Lleida cfr > 1", "give no CFR"),
        ("Lleida parts", "no figures for the parts of Lleida"),
        ("Leida epg > 200", "/subscribe ES-L covid epg > 200"),
    ],
)
def test_what_may_follow_a_place(app, words, answer):
    assert answer in app.ask(f"/subscribe {words}")
    assert len(app.sql("SELECT * FROM subscriptions")) == ("when" in answer)


@pytest.mark.usefixtures("unpaced", "undrawn", "four_provinces")
def test_conditions_have_a_limit(app, monkeypatch):
    monkeypatch.setattr(subscribe, "MAX_CONDITIONS", 1)
    app.ask("/subscribe Lleida epg > 1")
    assert "is changed" in app.ask("/subscribe Lleida epg > 2")
    assert "1 conditions of its own at most" in app.ask("/subscribe Girona epg > 2")
