"""Sending to Slack, and the handling of each of its errors."""

import asyncio
from datetime import UTC, datetime, timedelta

import pytest

from bot.config.loader import load_config
from bot.message import Document, Message, Paragraph
from bot.platforms.slack import adapter
from tests.support import slack as slack_api
from tests.support.deliveries import tally

pytestmark = pytest.mark.usefixtures("alert_on_both_platforms")

# These are read before the fixture `app` shortens them.
REAL_WAITS = adapter.PROCESSING_WAITS


@pytest.mark.parametrize(
    ("step", "error"),
    [
        ("files.getUploadURLExternal", slack_api.RefusedError("file_uploads_disabled")),
        ("files.getUploadURLExternal", slack_api.RefusedError("missing_scope")),
        ("upload", slack_api.RefusedError("", status=500)),
        ("files.completeUploadExternal", slack_api.RefusedError("storage_limit_reached")),
    ],
)
@pytest.mark.usefixtures("unpaced")
def test_the_text_arrives_when_the_upload_fails(app, slack, step, error):
    slack.faults[step] = [error] * 3
    outcome = app.run(20, "--json")
    assert tally(outcome) == (1, 2, 0, 0)
    assert "sent without its chart" in outcome.err
    assert [("risk is high" in m.text, m.png) for m in slack.received] == [(True, None)]


@pytest.mark.parametrize(("refusals", "has_chart"), [(3, True), (99, False)])
@pytest.mark.usefixtures("unpaced")
def test_a_file_still_being_processed_is_waited_for_but_not_for_ever(app, slack, refusals, has_chart):
    slack.processing = refusals
    app.run(20)
    assert [bool(message.png) for message in slack.received] == [has_chart]


@pytest.mark.parametrize(
    "error",
    [
        slack_api.RefusedError("ratelimited", status=429, headers={"Retry-After": "1"}),
        slack_api.RefusedError("", status=503),
        slack_api.RefusedError("service_unavailable"),
    ],
)
@pytest.mark.usefixtures("unpaced")
def test_a_transient_fault_is_retried(app, slack, error):
    slack.faults["chat.postMessage"] = [error]
    assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
    assert slack.received[0].png


@pytest.mark.usefixtures("unpaced")
def test_an_upload_that_fails_once_is_made_again(app, slack):
    slack.faults["upload"] = [slack_api.RefusedError("", status=500)]
    assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
    assert slack.received[0].png


@pytest.mark.usefixtures("unpaced")
def test_a_chat_configured_by_name_is_tried_again_since_no_command_can_resume_it(app, slack):
    app.subscribe(["Lleida"], "slack:#alerts")
    slack.outside.add("#alerts")
    app.run(20)
    slack.outside.clear()
    assert tally(app.run(21, "--json")) == (0, 1, 0, 0)


@pytest.mark.usefixtures("unpaced")
def test_a_channel_without_the_bot_is_reported(app, slack):
    slack.outside.add("C1")
    outcome = app.run(20, "--json")
    assert tally(outcome) == (1, 1, 0, 1)
    assert "slack:C1 cannot be reached (not_in_channel)" in outcome.err


def test_a_file_that_takes_nine_seconds_keeps_its_chart_and_holds_up_no_other_chat(app, slack, monkeypatch):
    # Both the bot and Slack go three times as fast as they really do.
    monkeypatch.setattr(adapter, "PROCESSING_WAITS", [wait / 3 for wait in REAL_WAITS])
    slack.processing_seconds = 9 / 3
    app.run(12)
    app.subscribe(["Lleida"], "slack:C1", "slack:C2")
    app.sql("INSERT INTO subscriptions VALUES ('slack:C3', 'covid', 'ES-L', 0, 'info', NULL)")
    app.sql("INSERT INTO chats (chat, charts) VALUES ('slack:C3', 0)")
    assert tally(app.run(20, "--json")) == (0, 3, 0, 0)
    first, *others = [(message.chat, bool(message.png)) for message in slack.received]
    assert (first, sorted(others)) == (("C3", False), [("C1", True), ("C2", True)])
    assert sum(REAL_WAITS) == 30


def test_a_rate_limit_does_not_start_a_files_processing_again(app, slack):
    slack.faults["chat.postMessage"] = [slack_api.RefusedError("ratelimited", 429, {"Retry-After": "0"})]
    app.run(20)
    assert (bool(slack.received[0].png), slack.calls.count("files.getUploadURLExternal")) == (True, 1)


@pytest.mark.parametrize("code", ["message_limit_exceeded", "some_new_limit"])
def test_a_message_that_is_not_at_fault_is_sent_later(app, slack, monkeypatch, code):
    slack.faults["chat.postMessage"] = [slack_api.RefusedError(code)] * 2
    assert tally(app.run(20, "--json")) == (1, 1, 1, 0)
    slack.faults.clear()
    monkeypatch.setattr("bot.clock.now", lambda: datetime.now(UTC) + timedelta(hours=2))
    assert tally(app.run(20, "--json")) == (0, 1, 0, 0)
    assert slack.received[0].png


def test_a_message_that_is_at_fault_is_given_up(app, slack):
    slack.faults["chat.postMessage"] = [slack_api.RefusedError("msg_blocks_too_long")] * 2
    assert tally(app.run(20, "--json")) == (1, 1, 0, 1)


@pytest.mark.parametrize(("scope", "pending"), [("chat:write", 1), ("files:write", 0)])
def test_a_missing_scope_is_named(app, slack, scope, pending):
    slack.scopes.remove(scope)
    outcome = app.run(20, "--json")
    assert f"lacks the scope {scope}" in outcome.err
    assert outcome.json["pending"] == pending


def test_a_document_follows_its_text_into_a_thread(app, slack):
    message = Message((Paragraph("Bulletin"),), Document(b"%PDF", "Bulletin", "bulletin"))
    asyncio.run(adapter.Slack(load_config(app.folder / "config.yaml").slack).send("slack:C1:1.5", message))
    assert (slack.received[0].topic, slack.documents) == ("1.5", [("C1:1.5", "bulletin.pdf", b"%PDF")])
