"""The outbox against both stand-ins, through the real client libraries."""

import asyncio
import re
import socket
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, time, timedelta

import pytest

from bot import clock
from bot.config.loader import load_config
from bot.delivery import dispatcher
from bot.delivery.retry import RetryingSender
from bot.message import Message
from bot.platforms.base import Platform
from bot.platforms.telegram import adapter as telegram_adapter
from bot.store.database import lock
from tests.support import slack as slack_api
from tests.support import telegram as telegram_api
from tests.support.delivery_faults import survive
from tests.support.tables import day

BLOCKED = telegram_api.RefusedError(403, "Forbidden: bot was blocked by the user")
MALFORMED = telegram_api.RefusedError(400, "Bad Request: can't parse entities")
BAD_GATEWAY = telegram_api.RefusedError(502, "Bad Gateway")


@pytest.fixture(autouse=True)
def _firing(app, telegram, slack, undrawn):
    """Lleida's alert is on from day 13, and over by day 50."""
    app.data({"Lleida": [10] * 30 + [4] * 30})
    app.rules({"name": "epg-high", "when": "epg > 100"})
    app.connect(telegram, slack)
    app.subscribe(["Lleida"], "telegram:42", "slack:C1")


def tally(outcome):
    return outcome.code, *(outcome.json[key] for key in ("sent", "pending", "failed"))


def test_a_broadcast_keeps_to_telegrams_rates_and_uploads_its_chart_once(app, telegram):
    telegram.enforce_rates, telegram.upload_seconds = True, 0.5
    app.subscribe(["Lleida"], *(f"telegram:{n}" for n in range(1, 41)))
    assert tally(app.run(20, "--json")) == (0, 40, 0, 0)
    assert sorted(int(message.chat) for message in telegram.received if message.png) == list(range(1, 41))
    assert telegram.uploads == 1
    assert app.sql("SELECT count(*) FROM charts") == [(0,)]


@pytest.mark.usefixtures("unpaced")
class TestContent:
    def test_200_regions_for_one_chat_are_all_accounted_for(self, app, telegram, slack):
        app.data({f"Town {n}": [10] * 21 for n in range(200)})
        app.subscribe(["*"], "telegram:42", "slack:C1")
        assert app.run(20).code == 0
        for platform in (telegram, slack):
            named = re.findall(r"Town (\d+): risk is high", "\n".join(platform.texts()))
            assert sorted(map(int, named)) == list(range(200))
            assert [bool(message.png) for message in platform.received][:2] == [True, False]

    def test_users_text_stays_text(self, app, telegram, slack):
        region, rule, message = (
            "<b>L'Hospitalet $x^$",
            "a & b <c> *",
            "@here <!channel> *now* _{region}_ &amp;",
        )
        app.data({region: [10] * 21})
        app.rules({"name": rule, "when": "epg > 100", "message": message})
        app.subscribe([region], "telegram:42", "slack:C1")
        assert app.run(20).code == 0
        for platform in (telegram, slack):
            [alert] = platform.received
            assert f"@here <!channel> *now* _{region}_ &amp;" in alert.text
            assert f"rule {rule}" in alert.text
            assert alert.png

    def test_a_name_too_long_for_a_button_goes_by_a_short_id(self, app, telegram):
        app.data({"é" * 90: [10] * 21})
        app.subscribe(["*"], "telegram:42", "slack:C1")
        assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
        assert "é: risk is high" in app.ask(telegram.received[0].buttons["Risk diagram"])


@pytest.mark.usefixtures("unpaced")
class TestTelegram:
    def test_a_429_is_waited_out(self, app, telegram):
        app.subscribe(["Lleida"], *(f"telegram:{n}" for n in range(1, 11)))
        telegram.faults[5] = [telegram_api.RefusedError(429, "Too Many Requests", retry_after=1)]
        assert tally(app.run(20, "--json")) == (0, 10, 0, 0)
        assert app.sql("SELECT * FROM chats") == []

    def test_a_passing_5xx_is_retried_at_once(self, app, telegram):
        telegram.faults[42] = [BAD_GATEWAY]
        assert tally(app.run(20, "--json")) == (0, 2, 0, 0)

    def test_an_alert_that_ended_while_it_waited_is_one_closing_notice(self, app, telegram):
        telegram.faults[42] = [BAD_GATEWAY] * 3
        assert tally(app.run(20, "--json")) == (1, 1, 1, 0)
        assert tally(app.run(50, "--json")) == (0, 2, 0, 0)
        [text] = telegram.texts()
        assert text.startswith("🟡 Lleida: risk has eased to moderate")
        assert "The alert was on from 14 March to 3 April" in text

    def test_only_the_part_that_hung_is_sent_again_and_worded_afresh(self, app, telegram):
        app.data({f"Town {n}": [10] * 30 for n in range(20)})
        app.subscribe(["*"], "telegram:42")
        telegram.faults[42] = [None, telegram_api.DROP]
        app.run(20)
        app.run(21)
        first, *later = (set(re.findall(r"Town \d+(?=: risk)", text)) for text in telegram.texts())
        assert (first & set().union(*later), len(first.union(*later))) == (set(), 20)
        assert "data to 22 March" in telegram.texts()[-1]

    def test_a_file_id_that_is_no_longer_known_is_replaced(self, app, telegram):
        app.subscribe(["Lleida"], "telegram:1", "telegram:2")
        telegram.faults[2] = [telegram_api.RefusedError(400, "Bad Request: wrong file identifier")]
        assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
        assert [bool(message.png) for message in telegram.received] == [True, True]

    def test_what_was_given_up_is_reported_stays_in_status_and_can_be_sent_again(self, app, telegram):
        app.configure(admins=["telegram:9"])
        telegram.faults[42] = [MALFORMED] * 2
        app.run(20)
        assert "could not be delivered\nTelegram: 1 × Can't parse entities" in telegram.texts(9)[0]
        assert "failed: 1\n1 × Can't parse entities: telegram:42" in app("status").out
        assert app("resend").code == 0
        assert app("status", "--json").json["failures"] == {}
        app.run(21)
        assert len(telegram.texts(42)) == 1

    def test_an_old_alert_is_not_sent_again_after_its_end(self, app, telegram):
        telegram.faults[42] = [telegram_api.DROP] * 3
        for number in (20, 20, 20, 50):
            app.run(number)
        assert "Queued again: 0" in app("resend").out
        assert "risk has eased" in telegram.texts(42)[-1]

    def test_an_outage_uses_up_no_attempts_and_does_not_hold_up_slack(self, app, telegram, slack):
        telegram.outage = BAD_GATEWAY
        assert tally(app.run(20, "--json")) == (1, 1, 1, 0)
        assert len(slack.received) == 1
        assert app.sql("SELECT attempts FROM outbox WHERE status = 'pending'") == [(0,)]

    @pytest.mark.parametrize("fault", [telegram_api.HANG, telegram_api.DROP])
    def test_a_send_that_may_have_arrived_is_repeated_twice_at_most(self, app, telegram, monkeypatch, fault):
        monkeypatch.setattr(telegram_adapter, "TIMEOUT_SECONDS", 2)
        app.subscribe(["Lleida"], "telegram:42", "telegram:43")
        telegram.faults[42] = [fault] * 10
        assert [tally(app.run(20, "--json")) for _ in range(4)] == [
            (1, 1, 1, 0),
            (1, 0, 1, 0),
            (1, 0, 0, 1),
            (0, 0, 0, 0),
        ]
        assert (len(telegram.texts(42)), len(telegram.texts(43))) == (3, 1)

    def test_a_chat_that_blocked_the_bot_is_left_alone(self, app, telegram):
        telegram.faults[42] = [BLOCKED]
        assert tally(app.run(20, "--json")) == (1, 1, 0, 1)
        assert "telegram:42 gets no alerts" in app.run(50).err
        assert telegram.received == []

    def test_a_chat_whose_message_was_malformed_is_kept(self, app, telegram):
        telegram.faults[42] = [MALFORMED] * 2
        outcome = app.run(20, "--json")
        assert tally(outcome) == (1, 1, 0, 1)
        assert "parse entities" in outcome.err
        assert [app.run(n, "--json").json["sent"] for n in (21, 22)] == [1, 0]
        assert "risk is high" in telegram.texts(42)[0]

    def test_a_closing_notice_that_was_refused_is_sent_by_the_next_run(self, app, telegram):
        app.run(20)
        telegram.faults[42] = [MALFORMED] * 2
        app.run(50)
        app.run(51)
        assert "risk has eased" in telegram.texts(42)[1]

    def test_a_long_wait_stops_the_delivery_and_keeps_the_messages(self, app, telegram):
        app.subscribe(["Lleida"], *(f"telegram:{n}" for n in range(1, 41)))
        flood = telegram_api.RefusedError(429, "Too Many Requests", retry_after=300)
        telegram.faults = {n: [flood] for n in range(1, 41)}
        assert tally(app.run(20, "--json")) == (1, 0, 40, 0)
        assert telegram.calls.count("sendPhoto") <= dispatcher.WORKERS

    def test_a_refused_photo_goes_as_text(self, app, telegram):
        telegram.faults[42] = [
            telegram_api.RefusedError(400, "Bad Request: not enough rights to send photos")
        ]
        assert tally(app.run(20, "--json")) == (1, 2, 0, 0)
        assert telegram.received[0].png is None

    def test_a_group_that_became_a_supergroup_is_followed(self, app, telegram):
        app.subscribe(["Lleida"], "telegram:-7")
        telegram.faults[-7] = [
            telegram_api.RefusedError(400, "Bad Request: upgraded", migrate_to_chat_id=-1007)
        ]
        assert tally(app.run(20, "--json")) == (0, 1, 0, 0)
        app.run(21)
        app.run(50)
        assert [message.chat for message in telegram.received] == ["-1007", "-1007"]


@pytest.mark.usefixtures("unpaced")
class TestSlack:
    @pytest.mark.parametrize(
        ("step", "error"),
        [
            ("files.getUploadURLExternal", slack_api.RefusedError("file_uploads_disabled")),
            ("files.getUploadURLExternal", slack_api.RefusedError("missing_scope")),
            ("upload", slack_api.RefusedError("", status=500)),
            ("files.completeUploadExternal", slack_api.RefusedError("storage_limit_reached")),
        ],
    )
    def test_the_text_arrives_when_the_upload_fails(self, app, slack, step, error):
        slack.faults[step] = [error] * 3
        outcome = app.run(20, "--json")
        assert tally(outcome) == (1, 2, 0, 0)
        assert "sent without its chart" in outcome.err
        assert [("risk is high" in m.text, m.png) for m in slack.received] == [(True, None)]

    @pytest.mark.parametrize(("refusals", "has_chart"), [(3, True), (99, False)])
    def test_a_file_still_being_processed_is_waited_for_but_not_for_ever(
        self, app, slack, refusals, has_chart
    ):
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
    def test_a_passing_fault_is_retried(self, app, slack, error):
        slack.faults["chat.postMessage"] = [error]
        assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
        assert slack.received[0].png

    def test_an_upload_that_fails_once_is_made_again(self, app, slack):
        slack.faults["upload"] = [slack_api.RefusedError("", status=500)]
        assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
        assert slack.received[0].png

    def test_a_chat_configured_by_name_is_tried_again_since_no_command_can_resume_it(self, app, slack):
        app.subscribe(["Lleida"], "slack:#alerts")
        slack.outside.add("#alerts")
        app.run(20)
        slack.outside.clear()
        assert tally(app.run(21, "--json")) == (0, 1, 0, 0)

    def test_a_channel_without_the_bot_is_reported(self, app, slack):
        slack.outside.add("C1")
        outcome = app.run(20, "--json")
        assert tally(outcome) == (1, 1, 0, 1)
        assert "slack:C1 cannot be reached (not_in_channel)" in outcome.err


@pytest.mark.usefixtures("unpaced")
def test_three_days_of_outage_end_in_one_current_message(app, telegram, slack):
    app.data({"Lleida": [10] * 30, "Girona": [1] * 21 + [90] * 9, "Huesca": [1] * 22 + [90] * 8})
    app.subscribe(["Lleida", "Girona", "Huesca"], "telegram:42", "slack:C1")
    telegram.outage, slack.faults["auth.test"] = BAD_GATEWAY, [slack_api.RefusedError("", status=503)] * 3
    assert [tally(app.run(n, "--json")) for n in (20, 21, 22)] == [(1, 0, 2, 0)] * 3
    telegram.outage = None
    app.run(23)
    for platform in (telegram, slack):
        [text] = platform.texts()
        assert re.findall(r"(\w+): risk is", text) == ["Girona", "Huesca", "Lleida"]
        assert set(re.findall("data to (.*?) 2021", text)) == {"24 March"}


@pytest.mark.usefixtures("unpaced")
def test_the_same_data_around_midnight_are_delivered_once(app, telegram, slack, monkeypatch):
    app.data({"Lleida": [10] * 21})
    for minutes in (0, 15, 30):
        now = datetime.combine(day(20), time(23, 50), UTC) + timedelta(minutes=minutes)
        monkeypatch.setattr("bot.clock.now", lambda now=now: now)
        (app.folder / "cases.csv").touch()
        assert app("run").code == 0
    assert (len(telegram.received), len(slack.received)) == (1, 1)


def test_kills_and_faults_lose_nothing(tmp_path):
    outcome = survive(tmp_path, subscribers=40, kills=2, fault_share=0.3, hang_seconds=1)
    assert (outcome.kills, outcome.missed) == (2, 0)
    assert outcome.repeats <= outcome.accepted_then_hung + 2 * dispatcher.WORKERS


@pytest.mark.usefixtures("unpaced")
def test_two_deliveries_at_once_never_both_send_a_row(app, telegram):
    app.subscribe(["Lleida"], *(f"telegram:{n}" for n in range(1, 41)))
    telegram.outage = BAD_GATEWAY
    app.run(20)
    telegram.outage, telegram.upload_seconds = None, 0.3
    config = load_config(app.folder / "config.yaml")

    async def deliver(_):
        platform = telegram_adapter.Telegram(config.telegram)
        await dispatcher.deliver(config, RetryingSender(platform), clock.now)
        await platform.close()

    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda n: asyncio.run(deliver(n)), range(3)))
    assert sorted(int(message.chat) for message in telegram.received) == list(range(1, 41))


def test_a_reply_goes_ahead_of_a_broadcast():
    class Slow(Platform):
        interval, sent = 0.02, []

        async def send(self, chat, message):
            self.sent.append(chat)

    async def race(courier):
        alerts = asyncio.gather(
            *(courier.broadcast(str(n), Message.of("!"), lambda: True) for n in range(20))
        )
        await asyncio.sleep(0.05)
        before = len(Slow.sent)
        await asyncio.gather(courier.reply("asker", Message.of("?")), alerts)
        return before

    before = asyncio.run(race(RetryingSender(Slow())))
    assert Slow.sent.index("asker") <= before + 1 < len(Slow.sent)


@pytest.mark.usefixtures("unpaced")
class TestOperator:
    @pytest.mark.parametrize(("section", "key"), [("telegram", "token"), ("slack", "bot_token")])
    def test_a_bad_token_is_named_never_shown_and_loses_nothing(self, app, section, key):
        good = app.settings[section]
        app.configure(**{section: {**good, key: "987:wrong-secret"}})
        outcome = app.run(20, "--json")
        assert tally(outcome) == (1, 1, 1, 0)
        [message] = outcome.err.splitlines()
        assert "the token was rejected" in message
        assert f"`{key}`" in message
        assert "wrong-secret" not in outcome.err
        app.configure(**{section: good})
        assert tally(app.run(20, "--json")) == (0, 1, 0, 0)

    def test_a_token_in_a_platforms_error_reaches_neither_log_nor_database(self, app, telegram):
        telegram.faults[42] = [telegram_api.RefusedError(400, f"No route /bot{telegram_api.TOKEN}/x")] * 2
        outcome = app.run(20)
        stored = str(app.sql("SELECT * FROM outbox"))
        assert "[secret]" in outcome.err
        assert "stand-in-token" not in outcome.err + stored

    def test_a_platform_that_refuses_connections_keeps_its_messages(self, app):
        with socket.socket() as closed:
            closed.bind(("127.0.0.1", 0))
            url = f"http://127.0.0.1:{closed.getsockname()[1]}"
            app.configure(**{name: {**app.settings[name], "api_url": url} for name in ("telegram", "slack")})
            assert tally(app.run(20, "--json")) == (1, 0, 2, 0)

    def test_messages_for_a_platform_that_is_not_set_up_wait(self, app):
        app.configure(slack=None)
        outcome = app.run(20, "--json")
        assert tally(outcome) == (1, 1, 1, 0)
        assert "the configuration has no `slack`" in outcome.err

    def test_rows_that_another_process_is_sending_are_left_to_it(self, app, telegram):
        with lock(app.folder / "epibell.db", "telegram"):
            assert tally(app.run(20, "--json")) == (0, 1, 1, 0)
        assert telegram.received == []

    def test_admins_hear_of_a_failing_source_once(self, app, telegram):
        app.configure(admins=["telegram:9"])
        app.run(20)
        (app.folder / "cases.csv").unlink()
        assert [app.run(n).code for n in (21, 22)] == [1, 1]
        [report] = telegram.texts(9)
        assert "cases.csv: no such file" in report
