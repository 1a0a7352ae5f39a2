"""Where a command was given decides which chat it is about, and where the answer goes."""

import sqlite3
from contextlib import closing

import pytest

from bot.chat.router import Router
from bot.message import Button, Message
from bot.platforms.slack import blocks, listener
from bot.platforms.slack.envelopes import Reader
from tests.support.loopback import wait_for
from tests.support.serving import Clock, next_job
from tests.support.slack import RefusedError

# What the Slack manifest of the first release asked for.
RELEASED = {
    "features": {"app_home": {"messages_tab_enabled": True}},
    "oauth_config": {"scopes": {"bot": ["commands", "chat:write", "files:write", "im:history"]}},
    "settings": {"event_subscriptions": {"bot_events": ["message.im"]}},
}


def followed(app):
    return app.sql("SELECT chat, region FROM subscriptions ORDER BY 1, 2")


def privately(slack, send, *arguments, **options):
    """The next message that only the asker sees."""
    before = len(slack.received)
    send(*arguments, **options)
    return wait_for(lambda: [message for message in slack.received[before:] if message.private])[0]


def forget(slack, channel):
    """Sends /forget, confirms it if that is asked for, and returns the last answer."""
    answer = privately(slack, slack.command, "forget", channel)
    for command in answer.buttons.values():
        if command.startswith("/forget"):
            return privately(slack, slack.press, command, channel, ephemeral=True)
    return answer


@pytest.mark.usefixtures("serving")
@pytest.mark.parametrize("channel", ["D9", "C9"], ids=["two people", "a group"])
def test_in_a_conversation_with_others_commands_are_about_the_askers_own_chat(app, slack, channel):
    slack.outside.add(channel)
    slack.groups.add("C9")
    # The bot has not heard from this person since it started.
    app.sql("INSERT INTO subscriptions VALUES ('slack:D1', 'covid', 'ES-GI', 0, 'info', NULL)")

    def say(text):
        return privately(slack, slack.command, text, channel).text

    assert "Girona" in say("subscriptions")
    assert "your own chat with me" in say("subscribe Lleida")
    assert followed(app) == [("slack:D1", "ES-GI"), ("slack:D1", "ES-L")]
    say("unsubscribe Girona")
    say("mute 3 days")
    say("settings digest daily")
    assert followed(app) == [("slack:D1", "ES-L")]
    assert app.sql("SELECT chat, digest, muted_until IS NOT NULL FROM chats") == [("slack:D1", "daily", 1)]
    assert "your own chat with me" in forget(slack, channel).text
    assert (followed(app), app.sql("SELECT * FROM chats")) == ([], [])
    assert len(slack.texts("U1")) == 1


@pytest.mark.usefixtures("unpaced", "serving")
def test_nothing_is_promised_where_the_bot_cannot_keep_it(app, slack):
    slack.outside |= {"D9", "U1", "C9"}
    assert "I did nothing" in slack.command("mute", "D9").text
    assert "Your own alerts and settings are unchanged" in slack.command("unsubscribe all", "C9").text
    slack.command("help", "D1")
    slack.outside.add("D1")
    assert "I did not subscribe" in slack.command("subscribe Lleida", "D9").text
    assert "I did not subscribe" in slack.press("/subscribe Lleida", "C9", thread="5.0").text
    slack.faults["chat.postMessage"] = [RefusedError("restricted_action_read_only_channel")] * 2
    assert "I did not subscribe" in slack.mention("<@UBOT> subscribe Lleida").text
    assert (followed(app), app.sql("SELECT * FROM chats")) == ([], [])


@pytest.mark.usefixtures("serving")
def test_a_group_that_has_the_bot_keeps_its_own_subscriptions(app, slack):
    slack.groups.add("C9")
    app.sql("INSERT INTO subscriptions VALUES ('slack:C9', 'covid', 'ES-GI', 0, 'info', NULL)")
    assert not slack.command("subscribe Lleida", "C9").private
    assert followed(app) == [("slack:C9", "ES-GI"), ("slack:C9", "ES-L")]


@pytest.mark.usefixtures("connected")
def test_mute_in_a_persons_chat_covers_the_alerts_configured_for_their_user_id(app, slack):
    app.subscribe(["Lleida"], "slack:U1", "slack:U2")
    clock = Clock(19, hour=9)
    with app.serving(clock):
        slack.command("mute 7 days", "D1")
        next_job(app, clock, 3)
    assert [message.chat for message in slack.received if "above 100" in message.text] == ["U2"]


@pytest.mark.usefixtures("unpaced")
def test_a_thread_gets_its_answers_and_the_channel_its_alerts(app, slack, serving):
    answer = slack.mention("<@UBOT>: /epi subscribe Lleida", ts="1.5")
    assert ("You will get alerts for Lleida" in answer.text, answer.topic) == (True, "1.5")
    slack.send_mention("<@UBOT>: /epi subscribe Girona", ts="1.5", edited={"ts": "1.6"})
    slack.send_mention("<@UBOT> subscribe Girona", bot_id="B2")
    answer = slack.mention("risk Lleida <@UBOT>", thread_ts="1.5")
    assert (bool(answer.png), answer.topic) == (True, "1.5")
    answer = slack.press("/subscriptions", thread="1.5")
    assert (answer.private, answer.topic) == (True, "1.5")
    assert slack.mention("<@UBOT>").private
    slack.direct_message("help", "E1", thread_ts="2.5")
    assert wait_for(lambda: [m.topic for m in slack.received if m.chat == "D1"]) == ["2.5"]
    assert followed(app) == [("slack:C1", "ES-L")]
    next_job(app, serving, 3)
    assert [m.topic for m in slack.received if "above 100" in m.text] == [None]


@pytest.mark.usefixtures("unpaced", "serving")
def test_a_locked_thread_is_answered_in_its_channel(app, slack):
    slack.faults["chat.postMessage"] = [RefusedError("restricted_action_thread_locked")]
    answer = slack.press("/subscribe Lleida", thread="1.5")
    assert (answer.topic, answer.private, followed(app)) == (None, False, [("slack:C1", "ES-L")])


@pytest.mark.parametrize(
    ("sent", "typed"),
    [
        ("<@UBOT|epibell>, risk <http://St.Louis|St.Louis>", "risk St.Louis"),
        ("<@UBOT> risk Lleida <tel:2020-06-20|2020-06-20>", "risk Lleida 2020-06-20"),
        (
            "<@UBOT> <mailto:a@example.org|a@example.org> <https://example.org>",
            "a@example.org https://example.org",
        ),
        ("<@U2> <@UBOT> <#C2|general> <!here>", "@U2 #general @here"),
        ("<@UBOT> subscribe X epg &lt; 5 and a14 &gt; 3 &amp;lt;", "subscribe X epg < 5 and a14 > 3 &lt;"),
        ("<@UBOT> /epidemic", "/epidemic"),
    ],
)
def test_a_mention_is_read_as_it_was_typed(sent, typed):
    event = {"type": "app_mention", "channel": "C1", "user": "U1", "text": sent}
    assert Reader("UBOT", "/epi").read("events_api", {"event_id": "E1", "event": event}).text == typed


@pytest.mark.usefixtures("serving")
def test_a_buttons_command_comes_back_whether_or_not_slack_escapes_it(app, slack):
    buttons = (Button("a", "/subscribe Lleida epg > 200"), Button("b", "/risk Qx &amp; <Zw>"))
    elements = blocks.payload(Message.of("text", buttons=buttons))["blocks"][-1]["elements"]
    for slack.escapes_values, channel in [(True, "C1"), (False, "C2")]:
        slack.press(elements[0]["value"], channel)
        assert "Qx &amp; <Zw>" in slack.press(elements[1]["value"], channel).text
    assert app.sql("SELECT condition FROM subscriptions") == [("epg > 200",)] * 2


@pytest.mark.usefixtures("connected")
@pytest.mark.parametrize(
    ("scopes", "name", "language"), [([], "name.U1", ""), (["users:read"], "Duty officer", "es-ES")]
)
def test_a_request_says_who_asks_and_whether_others_read(app, slack, monkeypatch, scopes, name, language):
    slack.scopes += scopes
    slack.users["U1"] = {"profile": {"display_name": "Duty officer"}, "locale": "es-ES"}
    requests, answer = [], Router.answer

    def recorded(router, request, respond=None):
        requests.extend([] if respond else [request])
        return answer(router, request, respond)

    monkeypatch.setattr(Router, "answer", recorded)
    with app.serving(Clock(19)):
        slack.press("/help", "C1")
        slack.command("help", "D1")
    assert [(r.shared, r.user_name, r.language) for r in requests] == [
        (True, name, language),
        (False, name, language),
    ]
    assert slack.calls.count("users.info") == len(scopes)


@pytest.mark.usefixtures("serving")
def test_every_command_is_acknowledged_while_none_can_be_carried_out(app, slack):
    slack.command("help")
    with closing(sqlite3.connect(app.folder / "epibell.db")) as database:
        database.execute("BEGIN IMMEDIATE")
        for number in range(listener.MOST_IN_HAND + 5):
            slack.send_command("mute", f"C{number}", wait=number >= listener.MOST_IN_HAND)
        assert len(slack.received) == 1
        assert len(slack.acks) == listener.MOST_IN_HAND + 6
    assert ["too many questions" in text for text in slack.ack_texts] == [True] * 5


@pytest.mark.usefixtures("serving")
def test_a_flood_is_counted_on_arrival_and_holds_up_no_other_chat(slack):
    for _ in range(listener.MOST_IN_HAND + 5):
        slack.send_command("mute", wait=False)
    slack.send_command("mute", "C2")
    wait_for(lambda: slack.texts("C2"))
    assert (len(slack.texts("C1")) < 10, slack.ack_texts) == (True, [])


@pytest.mark.usefixtures("connected")
def test_an_app_from_the_released_manifest_passes_doctor_and_works(app, slack):
    slack.install(RELEASED)
    slack.outside.add("D9")
    outcome = app("doctor")
    assert outcome.code == 0
    assert "warn  Slack: the app lacks the scope app_mentions:read" in outcome.out
    clock = Clock(19, hour=9)
    with app.serving(clock):
        slack.direct_message("subscribe Lleida", "E1")
        wait_for(lambda: slack.received)
        assert "Lleida" in slack.command("subscriptions", "D9").text
        assert slack.press("/risk Lleida").png
        next_job(app, clock, 3)
    assert [(m.chat, bool(m.png)) for m in slack.received if "above 100" in m.text] == [("D1", True)]
    assert {"views.publish", "users.info", "conversations.info"}.isdisjoint(slack.calls)
