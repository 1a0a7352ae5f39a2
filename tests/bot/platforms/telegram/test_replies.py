"""Who can make the bot post, and what the one who asked sees meanwhile."""

import pytest

from bot.chat.router import Router
from bot.store.database import open_database
from tests.support.deliveries import BAD_GATEWAY
from tests.support.loopback import wait_for
from tests.support.serving import next_job
from tests.support.telegram import STALL, RefusedError, permissions

pytestmark = pytest.mark.usefixtures("bot_on_both_platforms", "undrawn", "clock")

ADMIN, READER, CHAT = 1, 2, -200
LINK = "https://t.me/OurBot?start="


@pytest.fixture(autouse=True)
def _admin(telegram):
    telegram.admins.add(ADMIN)


def subscribed(app):
    return sorted(app.sql("SELECT chat, region FROM subscriptions"))


@pytest.mark.parametrize("chat", [{"type": "channel"}, {"permissions": permissions(can_send_messages=False)}])
def test_a_readers_press_posts_nothing_where_only_admins_write(app, telegram, chat):
    telegram.chats[CHAT] = chat
    assert telegram.popup("/risk ES-L covid", CHAT, READER) == f"{LINK}risk_ES-L_covid"
    assert telegram.popup("/risk ES-L covid", CHAT, READER, date=0) == f"{LINK}risk_ES-L_covid"
    assert telegram.popup("/subscribe ES-L covid", CHAT, READER) == f"{LINK}subscribe_ES-L_covid"
    assert "Send this to @OurBot" in telegram.popup("/compare " + "Lleida, " * 6, CHAT, READER)
    for command in ("/settings", "/subscriptions", "/mute", "/forget"):
        assert "Only this chat's admins" in telegram.popup(command, CHAT, READER)
    assert "Solo quienes" in telegram.popup("/mute", CHAT, READER, language="es-419")
    assert subscribed(app) == []
    assert len(telegram.press("/subscribe ES-L covid", CHAT, ADMIN)) == len(telegram.received) == 1
    assert subscribed(app) == [("telegram:-200", "ES-L")]


def test_readers_presses_do_not_use_up_a_channels_limit(telegram):
    telegram.chats[CHAT] = {"type": "channel"}
    telegram.push_all([telegram.button_press("/risk ES-L covid", CHAT, READER)] * 36)
    wait_for(lambda: len(telegram.press_answers) == 36, "an answer to each press")
    [reply] = telegram.say("/risk Lleida", CHAT, None, "channel_post")
    assert "EPG" in reply.text
    assert all(target.startswith(LINK) for target in reply.buttons.values() if "subscribe" not in target)


def test_a_refused_press_is_told_only_to_the_one_who_pressed(telegram):
    assert "for the bot's admins" in telegram.popup("/status", CHAT, READER)
    assert "for the bot's admins" in telegram.popup("/status", READER, READER)
    telegram.method_faults["answerCallbackQuery"] = [RefusedError(400, "Bad Request: query is too old")] * 2
    assert telegram.press("/status", CHAT, READER) == []
    assert len(telegram.press("/status", READER, READER)) == 1


@pytest.mark.usefixtures("unpaced")
def test_a_group_with_hidden_members_is_asked_for_its_admins(app, telegram):
    telegram.chats[CHAT] = {"has_hidden_members": True}
    telegram.method_faults["getChatAdministrators"] = [RefusedError(400, "Bad Request: CHAT_ADMIN_REQUIRED")]
    assert "Make me an admin" in telegram.say("/subscribe Lleida", CHAT, ADMIN)[0].text
    assert "Make me an admin" in telegram.popup("/subscribe ES-L covid", CHAT, READER)
    assert subscribed(app) == []
    telegram.say("/subscribe Lleida", CHAT, ADMIN)
    assert subscribed(app) == [("telegram:-200", "ES-L")]


@pytest.mark.usefixtures("unpaced")
def test_a_failed_check_does_not_tell_an_admin_that_they_are_none(app, telegram):
    telegram.method_faults = {"getChatMember": [BAD_GATEWAY] * 3, "getChatAdministrators": [BAD_GATEWAY] * 2}
    assert "could not check" in telegram.say("/subscribe Lleida", CHAT, ADMIN)[0].text
    assert "could not check" in telegram.popup("/subscribe ES-L covid", CHAT, ADMIN)
    assert subscribed(app) == []
    telegram.say("/subscribe Lleida", CHAT, ADMIN)
    assert subscribed(app) == [("telegram:-200", "ES-L")]


def test_an_anonymous_admin_who_presses_is_told_what_to_type(app, telegram):
    telegram.anonymous_admins.add(3)
    command = telegram.popup("/subscribe ES-L covid", CHAT, 3).partition("anonymous admin, type it: ")[2]
    telegram.say(command, CHAT, 1087968824, sender_chat={"id": CHAT, "type": "supergroup"})
    assert subscribed(app) == [("telegram:-200", "ES-L")]


def test_a_group_hears_nothing_of_other_bots_commands_or_its_channels_posts(telegram):
    assert telegram.say("/ban", CHAT) == []
    channel = {"id": -300, "type": "channel"}
    assert (
        telegram.say("/subscribe Lleida", CHAT, 777000, sender_chat=channel, is_automatic_forward=True) == []
    )
    assert "/ban" in telegram.say("/ban@OurBot", CHAT)[0].text


@pytest.mark.usefixtures("unpaced")
def test_each_person_in_a_channels_direct_messages_has_a_chat_of_their_own(app, clock, telegram):
    telegram.chats[CHAT] = {"is_direct_messages": True}
    for person in (11, 12):
        [reply] = telegram.say("/subscribe Lleida", CHAT, person, direct_messages_topic={"topic_id": person})
        assert reply.direct_topic == person
    assert telegram.say("A word for the editors", CHAT, 11, direct_messages_topic={"topic_id": 11}) == []
    assert telegram.press("/forget all", CHAT, 11, date=0) == []
    for reply in telegram.say("/forget", CHAT, 11, direct_messages_topic={"topic_id": 11}):
        for confirmation in (command for command in reply.buttons.values() if command.startswith("/forget")):
            telegram.press(confirmation, CHAT, 11, direct_messages_topic={"topic_id": 11})
    assert subscribed(app) == [("telegram:-200:direct-12", "ES-L")]
    telegram.forget()
    next_job(app, clock, 3)
    assert [(alert.direct_topic, alert.topic) for alert in telegram.received] == [(12, None)]


def test_the_typing_sign_shows_while_a_reply_is_made(telegram, monkeypatch):
    answer = Router.answer

    def slow(*arguments):
        wait_for(lambda: telegram.typing, "the typing sign")
        return answer(*arguments)

    monkeypatch.setattr(Router, "answer", slow)
    telegram.topics.add(5)
    [reply] = telegram.say("/risk@OurBot Lleida", CHAT, message_thread_id=5, is_topic_message=True)
    assert ("EPG" in reply.text, telegram.typing[0]) == (True, (CHAT, "5"))


def test_a_typing_sign_that_fails_or_hangs_costs_no_reply(telegram, monkeypatch):
    monkeypatch.setattr("bot.platforms.telegram.replies._TYPING_SECONDS", 3600)
    telegram.method_faults["sendChatAction"] = [STALL, BAD_GATEWAY]
    assert [len(telegram.say("/help", chat)) for chat in (1, 2)] == [1, 1]
    wait_for(lambda: not telegram.method_faults["sendChatAction"], "both signs")


def test_a_location_is_not_logged_or_stored_and_its_edits_are_ignored(app, telegram, caplog):
    caplog.set_level("DEBUG", "bot")
    live = {"latitude": 41.61789, "longitude": 0.62345, "live_period": 900}
    assert len(telegram.say(None, location=live)) == 1
    assert telegram.say(None, kind="edited_message", location=live) == []
    with open_database(app.folder / "epibell.db") as db:
        assert "41.61" not in "".join(db.iterdump()) + caplog.text
