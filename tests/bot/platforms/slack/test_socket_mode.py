"""Keeping the WebSocket open, and telling the admins when something else has one."""

import time

import pytest

from bot.platforms.slack import socket_mode
from tests.support.loopback import wait_for
from tests.support.serving import Clock

pytestmark = pytest.mark.usefixtures("connected")


def told(app):
    return app.sql("SELECT count(*) FROM outbox WHERE chat = 'slack:U7'")[0][0]


def test_a_second_instance_is_reported_to_the_admins(app, slack, monkeypatch):
    monkeypatch.setattr(socket_mode, "_RECOUNT_SECONDS", 0.1)
    slack.other_connections = 1
    with app.serving(Clock(19)):
        [warning] = wait_for(lambda: slack.texts("U7"), "the warning")
        assert "Stop any other `epibell serve`" in warning
        assert slack.command("help").private


def test_neither_a_passing_connection_nor_the_bots_own_is_reported(app, slack, monkeypatch):
    # This is what the bot sees when it connects during `doctor`.
    slack.other_connections = 1
    with app.serving(Clock(19)):
        wait_for(lambda: slack.greetings)
        slack.other_connections = 0
        wait_for(lambda: slack.sockets[1:], "the second count")
        monkeypatch.setattr(socket_mode, "_RECOUNT_SECONDS", 0.1)
        slack.recycle_socket()
        wait_for(lambda: len(slack.open_sockets()) == 1, "the old socket's close")
        slack.break_socket()
        wait_for(lambda: slack.sockets[3:], "a new socket")
        assert slack.command("help").private
        # A suspicion would have the bot count again within this time.
        time.sleep(socket_mode._RECOUNT_SECONDS + 0.4)
        assert (slack.greetings, slack.open_sockets(), told(app)) == ([2, 1, 2, 2], slack.sockets[3:], 0)


def test_a_blocked_websocket_is_reported_with_its_cause(app, slack, monkeypatch):
    monkeypatch.setattr(socket_mode, "_FIRST_WAITS", (0, 0))
    slack.socket_blocked = 403
    with app.serving(Clock(19)):
        [warning] = wait_for(lambda: slack.texts("U7"), "the warning")
    assert "Slack: the WebSocket to 127.0.0.1 cannot be opened: the answer was HTTP 403" in warning


@pytest.mark.usefixtures("serving")
def test_an_envelope_that_cannot_be_read_is_acknowledged_and_stops_nothing(slack):
    slack.send("interactive", {"type": "block_actions"})
    slack.call(slack.sockets[-1].send_str("not JSON"))
    assert slack.command("help").private
