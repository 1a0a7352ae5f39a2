"""/mute and /unmute."""

import pytest

from tests.support.serving import next_job


@pytest.mark.usefixtures("undrawn", "lleida_wave")
def test_fire_mute_recover_unmute_brings_one_closing_notice(app):
    app.run(30)
    app.ask("/mute")
    assert app.headlines([50]) == {}
    app.ask("/unmute")
    assert app.headlines([51, 52]) == {51: ["🟡 Lleida: risk has eased to moderate"]}


@pytest.mark.usefixtures("undrawn", "lleida_wave")
def test_an_alert_wholly_inside_a_mute_brings_nothing(app):
    app.run(19)
    app.ask("/mute 2 weeks")
    assert app.headlines([30, 50]) == {}
    app.ask("/unmute")
    assert app.headlines([51]) == {}


@pytest.mark.usefixtures("undrawn", "lleida_wave")
def test_a_move_inside_a_mute_is_told_afterwards_as_one(app):
    app.rules({"name": "r", "on_change": "risk"})
    app.data({"Lleida": [2] * 30 + [30] * 40})
    app.run(29)
    app.ask("/mute")
    assert app.headlines([31, 50]) == {}
    app.ask("/unmute")
    assert "Risk went from low to very high" in app.run(51).out
    assert app.headlines([52]) == {}


@pytest.mark.usefixtures("undrawn", "lleida_wave")
@pytest.mark.parametrize("length", ["0", "91 days", "soon", "-3d"])
def test_a_mute_needs_a_length_within_the_limit(app, length):
    assert "Up to 90 days" in app.ask(f"/mute {length}")
    assert "not muted" in app.ask("/unmute")


@pytest.mark.usefixtures("bot_on_both_platforms", "unpaced")
def test_a_mute_ends_by_itself(app, clock, telegram):
    telegram.say("/subscribe Lleida")
    assert "off here until 25 March, 09:00 UTC" in telegram.say("/mute 5 days")[0].text
    next_job(app, clock, 4)
    assert not [text for text in telegram.texts() if "above 100" in text]
    next_job(app, clock, 1)
    assert "above 100 since 23 March" in telegram.texts()[-1]
