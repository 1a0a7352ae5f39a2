"""Outbox entries that become out of date before they are sent."""

from datetime import UTC, datetime, time

import pytest

from tests.support.scenarios import RISING
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("undrawn")


@pytest.mark.usefixtures("unpaced", "four_provinces")
@pytest.mark.parametrize("command", ["/unsubscribe Lleida", "/mute", "/forget"])
def test_a_waiting_message_does_not_go_after_the_chat_has_said_stop(app, monkeypatch, command):
    app.ask("/subscribe Lleida")
    app.ask("/settings quiet 0-12")
    monkeypatch.setattr("bot.clock.now", lambda: datetime.combine(day(22), time(9), UTC))
    assert app.run(22, "--json").json["pending"] == 1
    app.ask(command)
    assert app("status", "--json").json["pending"] == 0


@pytest.mark.usefixtures("quiet_chat")
@pytest.mark.parametrize("command", ["/unsubscribe Lleida", "/silence Lleida 2 days Lab outage"])
def test_a_waiting_message_loses_the_place_that_is_turned_off(app, set_clock, command):
    assert app.run(22, "--json").json["pending"] == 1
    app.ask(command)
    set_clock(22, 13)
    sent = app("resend").out
    assert "Girona: risk is high" in sent
    assert "Lleida" not in sent


@pytest.mark.usefixtures("quiet_chat")
def test_resend_leaves_an_overtaken_message_alone_after_old_entries_are_pruned(app, set_clock):
    app.data({"Lleida": RISING + [1] * 20 + [20] * 30, "Girona": [1] * 90})
    for number in (22, 55, 70, 85):
        set_clock(number, 13)
        eased = "eased" in app.run(number).out
        assert eased == (number == 55)
        if eased:
            app.sql("UPDATE outbox SET status = 'unsure', error = '' WHERE id = (SELECT max(id) FROM outbox)")
    assert "Queued again: 0" in app("resend").out
