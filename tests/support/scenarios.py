"""Fixtures that give the bot its data, rules and subscribers.

With 100,000 people, a flat N cases a day is an EPG of 14 N.
"""

from datetime import UTC, datetime, time

import pytest

from tests.support.tables import day

EPG_HIGH = {"name": "epg-high", "when": "epg > 100"}
# EPG is above 100 from day 22 to day 42.
WAVE = [5] * 20 + [10] * 20 + [4] * 30
RISING = [5] * 20 + [10] * 20


@pytest.fixture
def lleida_wave(app):
    """The terminal follows Lleida, and the only rule is on from day 22 to day 42."""
    app.data({"Lleida": WAVE})
    app.rules(EPG_HIGH)
    app.subscribe(["Lleida"], "terminal:local")


@pytest.fixture
def lleida_subscriber(app):
    """The terminal follows Lleida, under the shipped rules."""
    app.data({"Lleida": WAVE})
    app.subscribe(["Lleida"], "terminal:local")


@pytest.fixture
def seven_places(app):
    """The job has run on 30 days of flat counts. Lleida's EPG is 140, and its alert is on."""
    places = {"Lleida": 10, "Madrid": 3, "ES-MD": 3, "GE": 1, "US-GA": 1, "Nigeria": 1, "Ciudad Real": 2}
    app.data({place: [cases] * 30 for place, cases in places.items()})
    app.run(29)


@pytest.fixture
def lleida_and_girona(app):
    """Lleida has 30 days at an EPG of 140, and Girona 29 days with few cases."""
    app.data({"Lleida": [10] * 30, "Girona": [1] * 29})


@pytest.fixture
def set_clock(monkeypatch):
    """Sets the bot's clock to an hour of a numbered day."""

    def set_to(number, hour):
        monkeypatch.setattr("bot.clock.now", lambda: datetime.combine(day(number), time(hour), UTC))

    return set_to


@pytest.fixture
def quiet_chat(app, set_clock):
    """It is 09:00 on day 22, when alerts fire in two places. The chat follows both, but is quiet until 12."""
    set_clock(19, 9)
    app.data({"Lleida": RISING, "Girona": RISING})
    app.rules({"name": "epg-high", "when": "epg > 100", "datasets": "covid"})
    app.run(19)
    for command in ("/subscribe Lleida", "/subscribe Girona", "/settings quiet 0-12"):
        app.ask(command)
    set_clock(22, 9)


@pytest.fixture
def lleida_alert_on(app):
    """The terminal follows Lleida, whose EPG is 140 from day 13 on."""
    app.data({"Lleida": [10] * 30})
    app.subscribe(["Lleida"], "terminal:local")


@pytest.fixture
def wave_and_calm(app):
    """Lleida's EPG is above 100 from day 22 to day 42, and Girona's stays low."""
    app.data({"Lleida": WAVE[:61], "Girona": [1] * 61})
    app.rules(EPG_HIGH)
