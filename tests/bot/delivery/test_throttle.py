"""Keeping within a platform's rate limits, with replies ahead of broadcasts."""

import asyncio
from types import SimpleNamespace

import pytest

from bot.delivery.retry import RetryingSender
from bot.message import Message
from bot.platforms.base import Platform
from tests.support.deliveries import tally

pytestmark = pytest.mark.usefixtures("alert_on_both_platforms")


def test_a_broadcast_keeps_to_telegrams_rates_and_uploads_its_chart_once(app, telegram):
    telegram.enforce_rates, telegram.upload_seconds = True, 0.5
    app.subscribe(["Lleida"], *(f"telegram:{n}" for n in range(1, 41)))
    assert tally(app.run(20, "--json")) == (0, 40, 0, 0)
    assert sorted(int(message.chat) for message in telegram.received if message.png) == list(range(1, 41))
    assert telegram.uploads == 1
    assert app.sql("SELECT count(*) FROM charts") == [(0,)]


def test_a_reply_goes_ahead_of_a_broadcast():
    class Slow(Platform):
        interval, sent = 0.02, []

        async def send(self, chat, message):
            self.sent.append(chat)

    async def wanted():
        return True

    async def race(sender):
        alerts = asyncio.gather(*(sender.broadcast(str(n), Message.of("!"), wanted) for n in range(20)))
        await asyncio.sleep(0.05)
        before = len(Slow.sent)
        await asyncio.gather(sender.reply("asker", Message.of("?")), alerts)
        return before

    before = asyncio.run(race(RetryingSender(Slow())))
    assert Slow.sent.index("asker") <= before + 1 < len(Slow.sent)


@pytest.mark.parametrize(("limit", "gone"), [(30, ["alert", "first"]), (1, ["alert"])])
def test_one_reply_takes_the_next_turn_early_if_the_limit_allows(monkeypatch, limit, gone):
    class Paced(Platform):
        interval, per_second, sent = 1 / 29, limit, []

        async def send(self, chat, message):
            self.sent.append(chat)

    async def wanted():
        return True

    async def ask(sender):
        await sender.broadcast("alert", Message.of("!"), wanted)
        replies = [asyncio.create_task(sender.reply(chat, Message.of("?"))) for chat in ("first", "second")]
        await asyncio.wait(replies, timeout=0.05)

    # The throttle's clock stands still, so the next turn never comes.
    monkeypatch.setattr("bot.delivery.throttle.time", SimpleNamespace(monotonic=lambda: 100.0))
    asyncio.run(ask(RetryingSender(Paced())))
    assert Paced.sent == gone
