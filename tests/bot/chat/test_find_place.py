"""The replies to a place name that is ambiguous or mistyped."""

import pytest

pytestmark = pytest.mark.usefixtures("seven_places")


def test_madrid_says_which_is_meant(app):
    assert "Madrid here is ES-M, the same territory as Community of Madrid." in app.ask("/risk Madrid")


def test_doubt_and_near_misses_offer_commands_and_never_subscribe(app):
    assert "Georgia: /subscribe GE\nGeorgia (United States): /subscribe US-GA" in app.ask(
        "/subscribe Georgia"
    )
    assert "Lleida (Catalonia): /subscribe Lleida" in app.ask("/subscribe Leida")
    assert app.sql("SELECT * FROM subscriptions") == []
