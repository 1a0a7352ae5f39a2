"""Receiving commands from Telegram's private chats, groups, topics and channels."""

import pytest

from bot.platforms.telegram import listener
from tests.support import telegram as telegram_api
from tests.support.conversation import PROVINCES
from tests.support.loopback import wait_for
from tests.support.serving import Clock, next_job

pytestmark = pytest.mark.usefixtures("unpaced", "undrawn")


def test_only_a_groups_admins_change_its_settings(app, telegram):
    app.data(PROVINCES)
    app.connect(telegram)
    with app.serving():
        assert "Settings for this chat" in telegram.say("/settings", -100, 2)[0].text
        for command in ("/settings charts off", "/mute", "/forget"):
            assert "Only this group's admins" in telegram.popup(command, -100, 2)


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_a_chat_whose_reply_hangs_does_not_hold_up_others(clock, telegram, monkeypatch):
    monkeypatch.setattr(listener, "BATCH_SECONDS", 0.05)
    telegram.faults[1] = [telegram_api.HANG]
    for chat in (1, 1, 2):
        telegram.say("/help", chat)
    wait_for(lambda: telegram.texts(2) and telegram.texts(1), "the other chat's answer")
    assert len(telegram.texts(1)) == 1


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_a_command_in_a_topic_is_answered_there(clock, telegram):
    telegram.topics.add(5)
    [answer] = telegram.say("/risk@ourbot Lleida", -100, message_thread_id=5, is_topic_message=True)
    assert answer.topic == 5


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_an_ordinary_reply_thread_is_no_topic(clock, telegram):
    [answer] = telegram.say("/risk Lleida", -100, message_thread_id=5)
    assert answer.topic is None


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_other_bots_commands_group_talk_and_edits_are_ignored(clock, telegram):
    assert telegram.say("/risk@OtherBot Lleida", -100) == []
    assert telegram.say("Lleida", -100) == []
    assert telegram.say("/risk Lleida", kind="edited_message") == []
    assert len(telegram.say("Lleida")) == 1


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_only_a_groups_admins_change_its_subscriptions(app, clock, telegram):
    telegram.admins.add(1)
    assert "Only this group's admins" in telegram.say("/subscribe Lleida", -100, 2)[0].text
    assert "Only this group's admins" in telegram.popup("/subscribe ES-L covid", -100, 2)
    channel = {"id": -200, "type": "channel"}
    assert (
        "Only this group's admins" in telegram.say("/subscribe Lleida", -100, 3, sender_chat=channel)[0].text
    )
    assert app.sql("SELECT * FROM subscriptions") == []
    telegram.say("/subscribe Lleida", -100, 1)
    telegram.say("/subscribe Girona", -100, 1087968824, sender_chat={"id": -100, "type": "supergroup"})
    telegram.say("/subscribe Girona", -200, None, "channel_post", "channel")
    assert len(app.sql("SELECT * FROM subscriptions")) == 3


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_a_move_merges_with_what_the_new_id_has(app, clock, telegram):
    telegram.admins.add(42)
    for chat, place in ((-7, "Lleida"), (-7, "Girona"), (-1007, "Lleida")):
        telegram.say(f"/subscribe {place}", chat)
    telegram.say(None, -7, migrate_to_chat_id=-1007)
    telegram.say(None, -1007, migrate_from_chat_id=-7)
    assert app.sql("SELECT chat, region FROM subscriptions ORDER BY 2") == [
        ("telegram:-1007", "ES-GI"),
        ("telegram:-1007", "ES-L"),
    ]


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_a_chat_that_returns_is_told_what_it_missed(app, clock, telegram):
    telegram.say("/subscribe Lleida")
    telegram.faults[42] = [telegram_api.RefusedError(403, "Forbidden: bot was blocked by the user")]
    next_job(app, clock, 3)
    telegram.say("/start")
    next_job(app, clock, 1)
    assert "above 100 since 23 March" in telegram.texts()[-1]


@pytest.mark.usefixtures("bot_on_both_platforms")
def test_polling_goes_on_after_a_failed_reply(clock, telegram):
    telegram.faults[42] = [telegram_api.RefusedError(400, "Bad Request: chat not found")]
    assert telegram.say("/help") == []
    assert len(telegram.say("/help")) == 1


@pytest.mark.usefixtures("telegram_bot")
def test_admins_hear_of_a_second_instance_though_good_polls_come_between(app, telegram, monkeypatch):
    monkeypatch.setattr(listener, "POLL_SECONDS", 0.05)
    conflict = telegram_api.RefusedError(409, "Conflict: terminated by other getUpdates request")

    def warnings():
        return [text for text in telegram.texts(7) if "another program is reading" in text]

    with app.serving(Clock(19)):
        telegram.method_faults["getUpdates"] = [conflict, None, conflict, None]
        wait_for(lambda: not telegram.method_faults["getUpdates"], "two conflicts")
        assert warnings() == []
        telegram.method_faults["getUpdates"] = [conflict]
        assert len(wait_for(warnings, "the warning")) == 1
