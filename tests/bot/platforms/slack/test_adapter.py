"""Sending to Slack, and the handling of each of its errors."""

import pytest

from tests.support import slack as slack_api
from tests.support.deliveries import tally

pytestmark = pytest.mark.usefixtures("alert_on_both_platforms", "unpaced")


@pytest.mark.parametrize(
    ("step", "error"),
    [
        ("files.getUploadURLExternal", slack_api.RefusedError("file_uploads_disabled")),
        ("files.getUploadURLExternal", slack_api.RefusedError("missing_scope")),
        ("upload", slack_api.RefusedError("", status=500)),
        ("files.completeUploadExternal", slack_api.RefusedError("storage_limit_reached")),
    ],
)
def test_the_text_arrives_when_the_upload_fails(app, slack, step, error):
    slack.faults[step] = [error] * 3
    outcome = app.run(20, "--json")
    assert tally(outcome) == (1, 2, 0, 0)
    assert "sent without its chart" in outcome.err
    assert [("risk is high" in m.text, m.png) for m in slack.received] == [(True, None)]


@pytest.mark.parametrize(("refusals", "has_chart"), [(3, True), (99, False)])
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
def test_a_transient_fault_is_retried(app, slack, error):
    slack.faults["chat.postMessage"] = [error]
    assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
    assert slack.received[0].png


def test_an_upload_that_fails_once_is_made_again(app, slack):
    slack.faults["upload"] = [slack_api.RefusedError("", status=500)]
    assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
    assert slack.received[0].png


def test_a_chat_configured_by_name_is_tried_again_since_no_command_can_resume_it(app, slack):
    app.subscribe(["Lleida"], "slack:#alerts")
    slack.outside.add("#alerts")
    app.run(20)
    slack.outside.clear()
    assert tally(app.run(21, "--json")) == (0, 1, 0, 0)


def test_a_channel_without_the_bot_is_reported(app, slack):
    slack.outside.add("C1")
    outcome = app.run(20, "--json")
    assert tally(outcome) == (1, 1, 0, 1)
    assert "slack:C1 cannot be reached (not_in_channel)" in outcome.err
