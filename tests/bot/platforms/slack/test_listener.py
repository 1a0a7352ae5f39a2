"""Receiving commands and direct messages from Slack."""

import pytest

from tests.support.conversation import PROVINCES
from tests.support.loopback import wait_for
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("unpaced")


@pytest.mark.usefixtures("undrawn")
def test_a_slack_direct_message_is_answered_once(app, slack):
    app.data(PROVINCES)
    app.connect(slack_server=slack)
    with app.serving(as_of=day(19)):
        slack.direct_message("Lleida", "E1")
        slack.direct_message("Lleida", "E1")
        slack.direct_message("Girona", "E2", bot_id="B1")
        slack.direct_message("Tarragona", "E3")
        wait_for(lambda: len(slack.received) >= 2, "the answers")
    assert sorted(text.split(":")[0][2:] for text in slack.texts("D1")) == ["Lleida", "Tarragona"]


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_where_the_bot_cannot_post_the_asker_still_gets_the_text(clock, slack):
    slack.outside.add("C1")
    answer = slack.command("risk Lleida")
    assert "EPG 70" in answer.text
    assert "Invite me" in answer.text
    assert answer.private


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_where_the_bot_cannot_post_it_does_not_subscribe(app, clock, slack):
    slack.outside.add("C1")
    assert "I did not subscribe" in slack.command("subscribe Lleida").text
    assert app.sql("SELECT * FROM subscriptions") == []


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_commands_are_answered_after_slack_recycles_the_socket(clock, slack):
    slack.command("help")
    slack.recycle_socket()
    assert "EPG 70" in slack.command("risk Lleida").text
