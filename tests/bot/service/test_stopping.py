"""A platform does not send a command again once the bot has taken it, so a stop must not drop it."""

import time

import pytest

from bot.chat.router import Router
from bot.platforms.telegram import listener
from bot.platforms.telegram.listener import BATCH_SECONDS
from tests.support.serving import Clock

pytestmark = pytest.mark.usefixtures("bot_on_both_platforms", "undrawn", "unpaced")
COMMANDS = ["subscribe Lleida", "help", "help", "subscribe Girona", "unsubscribe Lleida"]


@pytest.fixture(autouse=True)
def _slow_answers(monkeypatch):
    answer = Router.answer
    monkeypatch.setattr(Router, "answer", lambda *given: time.sleep(0.1) or answer(*given))
    monkeypatch.setattr(listener, "BATCH_SECONDS", BATCH_SECONDS)


def test_telegrams_waiting_commands_are_carried_out(app, telegram):
    with app.serving(Clock(19)):
        telegram.push_all([telegram.message(f"/{command}", 5, 5) for command in COMMANDS])
    assert app.sql("SELECT region FROM subscriptions") == [("ES-GI",)]


def test_slacks_waiting_commands_are_carried_out(app, slack):
    with app.serving(Clock(19)):
        for command in COMMANDS:
            slack.send_command(command)
    assert app.sql("SELECT region FROM subscriptions") == [("ES-GI",)]
