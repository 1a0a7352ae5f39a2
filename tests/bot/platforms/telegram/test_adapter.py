"""Sending to Telegram, and the handling of each of its errors."""

import pytest

from tests.support import telegram as telegram_api
from tests.support.deliveries import BAD_GATEWAY, MALFORMED, tally

pytestmark = pytest.mark.usefixtures("alert_on_both_platforms", "unpaced")

BLOCKED = telegram_api.RefusedError(403, "Forbidden: bot was blocked by the user")


def test_a_429_is_waited_out(app, telegram):
    app.subscribe(["Lleida"], *(f"telegram:{n}" for n in range(1, 11)))
    telegram.faults[5] = [telegram_api.RefusedError(429, "Too Many Requests", retry_after=1)]
    assert tally(app.run(20, "--json")) == (0, 10, 0, 0)
    assert app.sql("SELECT * FROM chats") == []


def test_a_transient_5xx_is_retried_at_once(app, telegram):
    telegram.faults[42] = [BAD_GATEWAY]
    assert tally(app.run(20, "--json")) == (0, 2, 0, 0)


def test_a_file_id_that_is_no_longer_known_is_replaced(app, telegram):
    app.subscribe(["Lleida"], "telegram:1", "telegram:2")
    telegram.faults[2] = [telegram_api.RefusedError(400, "Bad Request: wrong file identifier")]
    assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
    assert [bool(message.png) for message in telegram.received] == [True, True]


def test_a_chat_that_blocked_the_bot_is_left_alone(app, telegram):
    telegram.faults[42] = [BLOCKED]
    assert tally(app.run(20, "--json")) == (1, 1, 0, 1)
    assert "telegram:42 gets no alerts" in app.run(50).err
    assert telegram.received == []


def test_a_chat_whose_message_was_malformed_is_kept(app, telegram):
    telegram.faults[42] = [MALFORMED] * 2
    outcome = app.run(20, "--json")
    assert tally(outcome) == (1, 1, 0, 1)
    assert "parse entities" in outcome.err
    assert [app.run(n, "--json").json["sent"] for n in (21, 22)] == [1, 0]
    assert "risk is high" in telegram.texts(42)[0]


def test_a_refused_photo_goes_as_text(app, telegram):
    telegram.faults[42] = [telegram_api.RefusedError(400, "Bad Request: not enough rights to send photos")]
    assert tally(app.run(20, "--json")) == (1, 2, 0, 0)
    assert telegram.received[0].png is None


def test_a_group_that_became_a_supergroup_is_followed(app, telegram):
    app.subscribe(["Lleida"], "telegram:-7")
    telegram.faults[-7] = [telegram_api.RefusedError(400, "Bad Request: upgraded", migrate_to_chat_id=-1007)]
    assert tally(app.run(20, "--json")) == (0, 1, 0, 0)
    app.run(21)
    app.run(50)
    assert [message.chat for message in telegram.received] == ["-1007", "-1007"]
