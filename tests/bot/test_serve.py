"""`serve`: chat over each platform's own transport, and the daily job beside it."""

import os
import signal
import subprocess
import sys
from datetime import UTC, datetime, time, timedelta
from pathlib import Path

import pytest

from bot.platforms.telegram import listener
from tests.support import telegram as telegram_api
from tests.support.loopback import wait_for
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("unpaced")


class Clock:
    def __init__(self, number):
        self.now = datetime.combine(day(number), time(9), UTC)

    def __call__(self):
        return self.now


@pytest.fixture(autouse=True)
def _bot(app, telegram, slack):
    """Lleida's alert fires on day 22."""
    app.data({"Lleida": [5] * 20 + [10] * 20, "Girona": [1] * 40})
    app.rules({"name": "epg-high", "when": "epg > 100"})
    app.connect(telegram, slack)


@pytest.fixture
def clock(app):
    clock = Clock(19)
    with app.serving(clock):
        yield clock


def next_job(app, clock, days):
    runs = len(app.sql("SELECT * FROM runs"))
    clock.now += timedelta(days=days)
    wait_for(lambda: len(app.sql("SELECT * FROM runs")) > runs, "the daily job")
    wait_for(lambda: not app.sql("SELECT * FROM outbox WHERE status = 'pending'"), "the delivery")


def test_subscribers_get_the_alert_and_leavers_do_not(app, clock, telegram, slack):
    for chat in (1, 2):
        assert "You will get alerts for Lleida" in telegram.say("/subscribe lerida", chat)[0].text
        assert "You will get alerts for Lleida" in slack.command("subscribe ES-L", f"C{chat}").text
    assert "no more alerts" in telegram.say("/unsubscribe Lleida", 2)[0].text
    assert "no more alerts" in slack.command("unsubscribe Lleida", "C2").text
    next_job(app, clock, 3)
    alerts = [m for m in telegram.received + slack.received if "above 100" in m.text]
    assert [(alert.chat, bool(alert.png)) for alert in alerts] == [("1", True), ("C1", True)]


def test_newer_data_change_text_and_chart(app, clock, telegram):
    [before] = telegram.say("/risk Lleida")
    app.data({"Lleida": [6] * 40})
    next_job(app, clock, 1)
    [after] = telegram.say("/risk Lleida")
    assert ("EPG 70" in before.text, "EPG 84" in after.text) == (True, True)
    assert before.png != after.png


def test_help_uses_each_platforms_own_commands(clock, telegram, slack):
    assert "\n/risk Lleida:" in telegram.say("/help")[0].text

    answer = slack.command("")
    assert "\n/epi risk Lleida:" in answer.text
    assert answer.private
    assert {"risk", "country", "subscribe", "unsubscribe", "help"} <= {
        c["command"] for c in telegram.menus[None]
    }
    assert telegram.menus["ca"][0]["description"] == "El risc en un lloc"


def test_a_button_does_what_its_command_does(clock, telegram, slack):
    [doubt] = telegram.say("/risk Leida")
    assert "Lleida: risk is moderate" in telegram.press(*doubt.buttons.values())[0].text
    assert telegram.answered_presses == ["7"]
    assert (
        "Lleida: cases are steady"
        in slack.press(slack.command("risk Lleida").buttons["Cases and prediction"]).text
    )


def test_markup_in_a_question_comes_back_as_typed(clock, telegram, slack):
    typed = "<b>*x* & @here"
    assert typed in telegram.say(f"/risk {typed}")[0].text
    assert typed in slack.command(f"risk {typed}").text


def test_an_edit_is_picked_up_and_a_broken_one_keeps_the_last_good_rules(app, telegram):
    app.configure(admins=["telegram:7"])
    clock = Clock(19)
    with app.serving(clock):
        telegram.say("/subscribe Lleida")
        app.rules({"name": "epg-high", "when": "epg > 105"})
        wait_for(lambda: "above 105" in telegram.say("/why Lleida")[0].text, "the edit")
        app.rules({"name": "epg-high", "when": "egp > 105"})
        wait_for(lambda: app.sql("SELECT * FROM outbox WHERE status = 'sent'"), "the admin's message")
        [report] = telegram.texts(7)
        assert (
            "rules.yaml:3: unknown indicator 'egp'. Did you mean 'epg'?\nThe last good rules stay" in report
        )
    with app.serving(clock):
        next_job(app, clock, 3)
        assert "above 105" in telegram.texts(42)[-1]
        assert len(telegram.texts(7)) == 1
        app.rules({"name": "epg-high", "when": "epg > 105 and epg < 5"})
        wait_for(lambda: len(telegram.texts(7)) == 2, "the admin's second message")
        assert "are in force\nrules.yaml:3: rule 'epg-high' can never fire" in telegram.texts(7)[1].replace(
            f"{app.folder}/", ""
        )


def test_rules_that_were_never_good_stop_the_start(app):
    (app.folder / "rules.yaml").write_text("rules: [")
    outcome = app("serve")
    assert (outcome.code, outcome.err.startswith("Error: rules.yaml:1: ")) == (2, True)


def test_a_mute_ends_by_itself(app, clock, telegram):
    telegram.say("/subscribe Lleida")
    assert "off here until 25 March, 09:00 UTC" in telegram.say("/mute 5 days")[0].text
    next_job(app, clock, 4)
    assert not [text for text in telegram.texts() if "above 100" in text]
    next_job(app, clock, 1)
    assert "above 100 since 23 March" in telegram.texts()[-1]


def test_a_look_back_does_not_rewind_a_live_bot(app, clock, telegram):
    next_job(app, clock, 20)
    app.run(19)
    assert "EPG 140" in telegram.say("/risk Lleida")[0].text


def test_a_run_of_one_dataset_is_not_the_days_job(app):
    app.run(19, "--dataset", "covid")
    with app.serving():
        wait_for(lambda: app.sql("SELECT * FROM runs WHERE dataset IS NULL"), "the whole job")


def test_a_failing_chat_does_not_delay_another_chats_alert(app, clock, telegram):
    telegram.say("/subscribe Lleida", 1)
    telegram.faults[1] = [telegram_api.RefusedError(502, "Bad Gateway")] * 99
    clock.now += timedelta(days=3)
    wait_for(lambda: app.sql("SELECT * FROM outbox WHERE attempts = 1"), "the failure")
    app.sql("INSERT INTO subscriptions (chat, dataset, region) VALUES ('telegram:2', 'covid', 'ES-L')")
    clock.now += timedelta(days=1)
    assert "above 100" in wait_for(lambda: telegram.texts(2), "the other chat's alert")[0]


class TestTelegram:
    def test_a_chat_whose_reply_hangs_does_not_hold_up_others(self, clock, telegram, monkeypatch):
        monkeypatch.setattr(listener, "BATCH_SECONDS", 0.05)
        telegram.faults[1] = [telegram_api.HANG]
        for chat in (1, 1, 2):
            telegram.say("/help", chat)
        wait_for(lambda: telegram.texts(2) and telegram.texts(1), "the other chat's answer")
        assert len(telegram.texts(1)) == 1

    def test_a_command_in_a_topic_is_answered_there(self, clock, telegram):
        telegram.topics.add(5)
        [answer] = telegram.say("/risk@ourbot Lleida", -100, message_thread_id=5, is_topic_message=True)
        assert answer.topic == 5

    def test_an_ordinary_reply_thread_is_no_topic(self, clock, telegram):
        [answer] = telegram.say("/risk Lleida", -100, message_thread_id=5)
        assert answer.topic is None

    def test_other_bots_commands_group_talk_and_edits_are_ignored(self, clock, telegram):
        assert telegram.say("/risk@OtherBot Lleida", -100) == []
        assert telegram.say("Lleida", -100) == []
        assert telegram.say("/risk Lleida", kind="edited_message") == []
        assert len(telegram.say("Lleida")) == 1

    def test_only_a_groups_admins_change_its_subscriptions(self, app, clock, telegram):
        telegram.admins.add(1)
        assert "Only this group's admins" in telegram.say("/subscribe Lleida", -100, 2)[0].text
        assert "Only this group's admins" in telegram.press("/subscribe ES-L covid", -100, 2)[0].text
        channel = {"id": -200, "type": "channel"}
        assert (
            "Only this group's admins"
            in telegram.say("/subscribe Lleida", -100, 3, sender_chat=channel)[0].text
        )
        assert app.sql("SELECT * FROM subscriptions") == []
        telegram.say("/subscribe Lleida", -100, 1)
        telegram.say("/subscribe Girona", -100, 1087968824, sender_chat={"id": -100, "type": "supergroup"})
        telegram.say("/subscribe Girona", -200, None, "channel_post", "channel")
        assert len(app.sql("SELECT * FROM subscriptions")) == 3

    def test_a_move_merges_with_what_the_new_id_has(self, app, clock, telegram):
        telegram.admins.add(42)
        for chat, place in ((-7, "Lleida"), (-7, "Girona"), (-1007, "Lleida")):
            telegram.say(f"/subscribe {place}", chat)
        telegram.say(None, -7, migrate_to_chat_id=-1007)
        telegram.say(None, -1007, migrate_from_chat_id=-7)
        assert app.sql("SELECT chat, region FROM subscriptions ORDER BY 2") == [
            ("telegram:-1007", "ES-GI"),
            ("telegram:-1007", "ES-L"),
        ]

    def test_a_chat_that_returns_is_told_what_it_missed(self, app, clock, telegram):
        telegram.say("/subscribe Lleida")
        telegram.faults[42] = [telegram_api.RefusedError(403, "Forbidden: bot was blocked by the user")]
        next_job(app, clock, 3)
        telegram.say("/start")
        next_job(app, clock, 1)
        assert "above 100 since 23 March" in telegram.texts()[-1]

    def test_polling_goes_on_after_a_failed_reply(self, clock, telegram):
        telegram.faults[42] = [telegram_api.RefusedError(400, "Bad Request: chat not found")]
        assert telegram.say("/help") == []
        assert len(telegram.say("/help")) == 1


class TestSlack:
    def test_where_the_bot_cannot_post_the_asker_still_gets_the_text(self, clock, slack):
        slack.outside.add("C1")
        answer = slack.command("risk Lleida")
        assert "EPG 70" in answer.text
        assert "Invite me" in answer.text
        assert answer.private

    def test_where_the_bot_cannot_post_it_does_not_subscribe(self, app, clock, slack):
        slack.outside.add("C1")
        assert "I did not subscribe" in slack.command("subscribe Lleida").text
        assert app.sql("SELECT * FROM subscriptions") == []

    def test_commands_are_answered_after_slack_recycles_the_socket(self, clock, slack):
        slack.command("help")
        slack.recycle_socket()
        assert "EPG 70" in slack.command("risk Lleida").text


@pytest.mark.parametrize(
    ("section", "key"), [("telegram", "token"), ("slack", "bot_token"), ("slack", "app_token")]
)
def test_a_bad_token_stops_the_start_with_one_message(app, section, key):
    app.configure(**{section: {**app.settings[section], key: "987:wrong-secret"}})
    outcome = app("serve")
    [message] = outcome.err.splitlines()
    assert outcome.code == 2
    assert f"Check `{key}`" in message
    assert "wrong-secret" not in message


def test_a_second_server_on_one_database_is_refused(app, clock):
    assert "Another `epibell serve`" in app("serve").err


def test_the_process_answers_as_of_a_day_and_stops_cleanly_on_sigterm(app, telegram):
    command = [sys.executable, "-m", "bot", "serve", "--as-of", str(day(39))]
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2])}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=environment) as process:
        try:
            wait_for(app.has_run, "the daily job")
            telegram.say("/risk Lleida")
            assert "EPG 140" in wait_for(telegram.texts, "the answer")[0]
        finally:
            process.send_signal(signal.SIGTERM)
        log = process.communicate(timeout=60)[1]
    assert process.returncode == 0
    assert log.endswith("Stopped.\n")
    assert "Traceback" not in log
    assert telegram_api.TOKEN not in log
