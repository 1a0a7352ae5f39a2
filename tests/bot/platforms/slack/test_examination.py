"""What `doctor` says of a Slack app."""

import pytest

from tests.support.loopback import wait_for
from tests.support.slack import RefusedError

pytestmark = pytest.mark.usefixtures("connected")


def lines(outcome, kind):
    found = (line for line in outcome.out.splitlines() if "slack" in line.lower())
    return [line[6:] for line in found if line.startswith(kind)]


def test_a_sound_app_passes_and_what_was_not_checked_is_said(app, slack):
    app.subscribe(["Lleida"], "slack:C1", "slack:#alerts", "slack:D1")
    outcome = app("doctor")
    assert (outcome.code, slack.received, len(slack.greetings)) == (0, [], 1)
    passed = {
        "Slack answers, and accepts the tokens",
        "Slack: the WebSocket opens",
        "slack:D1 can be reached",
    }
    assert passed <= set(lines(outcome, "ok"))
    [warning] = lines(outcome, "warn")
    assert "slack:U7, slack:C1, slack:#alerts. `epibell doctor --send`" in warning


def test_each_missing_scope_and_a_blocked_socket_fail(app, slack):
    slack.scopes, slack.socket_blocked = ["app_mentions:read"], 403
    outcome = app("doctor")
    causes = ("chat:write", "files:write", "scope commands", "im:history", "HTTP 403")
    assert [cause in line for cause, line in zip(causes, lines(outcome, "FAIL"), strict=True)] == [True] * 5
    assert outcome.code == 1


def test_an_app_that_only_sends_needs_no_socket_and_no_scope_for_commands(app, slack):
    slack.scopes = ["chat:write", "files:write"]
    app.configure(slack={key: value for key, value in app.settings["slack"].items() if key != "app_token"})
    assert (app("doctor").code, slack.greetings) == (0, [])


def test_the_app_tokens_missing_scope_is_named(app, slack):
    slack.faults["apps.connections.open"] = [RefusedError("missing_scope", needed="connections:write")]
    [failure] = lines(app("doctor"), "FAIL")
    assert "`app_token` lacks the scope connections:write" in failure


@pytest.mark.parametrize(("scopes", "private"), [([], []), (["groups:read"], ["C4"])])
def test_chats_are_looked_up_as_far_as_the_scopes_allow(app, slack, scopes, private):
    slack.scopes += ["channels:read", "users:read", *scopes]
    slack.outside, slack.archived, slack.private = {"C2", "C4", "D9"}, {"C3"}, {"C4"}
    slack.users = {"U7": {}, "U8": {"deleted": True}}
    app.subscribe(["Lleida"], *(f"slack:{name}" for name in ("C1", "C2", "C3", "C4", "D9", "U8", "U9")))
    outcome = app("doctor")
    failed = [line.split()[0].removeprefix("slack:") for line in lines(outcome, "FAIL")]
    assert failed == ["C2", "C3", *private, "D9", "U8", "U9"]
    assert {"slack:C1 can be reached", "slack:U7 can be reached"} <= set(lines(outcome, "ok"))


@pytest.mark.usefixtures("serving")
def test_a_running_bot_keeps_its_socket(app, slack):
    [own] = wait_for(slack.open_sockets)
    assert "as it does while `epibell serve` runs" in app("doctor").out
    assert wait_for(lambda: slack.open_sockets() == [own])
    assert slack.command("help").private
    assert (slack.greetings, slack.texts("U7")) == ([1, 2], [])
