"""Delivery while `serve` runs, and as it stops."""

from datetime import timedelta

import pytest

from tests.support import telegram as telegram_api
from tests.support.loopback import wait_for
from tests.support.serving import Clock

pytestmark = pytest.mark.usefixtures("unpaced")


@pytest.mark.usefixtures("telegram_bot", "undrawn")
def test_a_stop_waits_for_sends_in_flight_so_that_none_is_repeated(app, telegram):
    telegram.upload_seconds = 0.5
    app.subscribe(["Lleida"], *(f"telegram:{n}" for n in range(1, 6)))
    with app.serving(Clock(22)):
        wait_for(lambda: telegram.uploads, "the first send")
    assert len(telegram.received) == 1
    app.run(22)
    assert sorted(message.chat for message in telegram.received) == ["1", "2", "3", "4", "5"]


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_a_failing_chat_does_not_delay_another_chats_alert(app, clock, telegram):
    telegram.say("/subscribe Lleida", 1)
    telegram.faults[1] = [telegram_api.RefusedError(502, "Bad Gateway")] * 99
    clock.now += timedelta(days=3)
    wait_for(lambda: app.sql("SELECT * FROM outbox WHERE attempts = 1"), "the failure")
    app.sql("INSERT INTO subscriptions (chat, dataset, region) VALUES ('telegram:2', 'covid', 'ES-L')")
    clock.now += timedelta(days=1)
    assert "above 100" in wait_for(lambda: telegram.texts(2), "the other chat's alert")[0]
