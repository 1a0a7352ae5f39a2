"""/start and /help."""

import pytest

pytestmark = pytest.mark.usefixtures("unpaced")


@pytest.mark.usefixtures("undrawn")
def test_a_newcomer_is_subscribed_in_two_taps(chat):
    offer = chat.press(chat.say("/start").buttons["Lleida"])
    assert "You will get alerts for Lleida" in chat.press(offer.buttons["Get alerts for Lleida"]).text
    [alert] = chat.wait(days=3)
    assert alert.text.startswith("🔴 Lleida: risk is high")
    assert "epg-high: on since 23 March" in chat.press(alert.buttons["Why?"]).text


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_help_uses_each_platforms_own_commands(clock, telegram, slack):
    assert "\n/risk Lleida:" in telegram.say("/help")[0].text

    answer = slack.command("")
    assert "\n/epi risk Lleida:" in answer.text
    assert answer.private
    assert {"risk", "country", "subscribe", "unsubscribe", "help"} <= {
        c["command"] for c in telegram.menus[None]
    }
    assert telegram.menus["ca"][0]["description"] == "El risc en un lloc"
