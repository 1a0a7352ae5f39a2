"""How the router answers unknown, mistyped and restricted commands."""

import pytest

from tests.support.app import first_line


@pytest.mark.usefixtures("seven_places")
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


def test_admin_commands_and_their_buttons_are_for_admins_alone(chat):
    for verb in ("rules", "backtest", "silence", "status"):
        assert "for the bot's admins" in chat.say(f"/{verb}").text
    assert "for the bot's admins" in chat.refusal_of_press("/silence end 1")
    assert "For admins" not in chat.say("/help").text
    assert "epg-high (warning)\nwhen: epg > 100" in chat.say("/rules", 7).text
    assert "note: notices 1" in chat.say("/backtest Catalonia", 7).text
    assert "COVID-19: to 20 March 2021, 0 days old. Regions: 5" in chat.say("/status", 7).text


@pytest.mark.usefixtures("quiet_chat", "undrawn")
@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("/subscribe Lleida epg > 1.000", "can be read in two ways"),
        ("/subscribe Lleida critical", "No rule for these data gives critical alerts"),
        ("/stop Lleida", "/unsubscribe"),
        ("ayuda", "/subscriptions"),
    ],
)
def test_words_that_could_mislead_are_answered(app, text, answer):
    assert answer in app.ask(text)
