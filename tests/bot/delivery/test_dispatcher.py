"""Delivering the outbox through outages, hangs, crashes and wrong settings."""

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
from bot.platforms.telegram import adapter as telegram_adapter
from bot.store.database import lock
from tests.support import slack as slack_api
from tests.support import telegram as telegram_api
from tests.support.deliveries import BAD_GATEWAY, MALFORMED, tally
from tests.support.delivery_faults import survive
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("alert_on_both_platforms")


@pytest.mark.usefixtures("unpaced")
def test_an_alert_that_ended_while_it_waited_is_one_closing_notice(app, telegram):
    telegram.faults[42] = [BAD_GATEWAY] * 3
    assert tally(app.run(20, "--json")) == (1, 1, 1, 0)
    assert tally(app.run(50, "--json")) == (0, 2, 0, 0)
    [text] = telegram.texts()
    assert text.startswith("🟡 Lleida: risk has eased to moderate")
    assert "The alert was on from 14 March to 3 April" in text


@pytest.mark.usefixtures("unpaced")
def test_only_the_part_that_hung_is_sent_again_and_worded_afresh(app, telegram):
    app.data({f"Town {n}": [10] * 30 for n in range(20)})
    app.subscribe(["*"], "telegram:42")
    telegram.faults[42] = [None, telegram_api.DROP]
    app.run(20)
    app.run(21)
    first, *later = (set(re.findall(r"Town \d+(?=: risk)", text)) for text in telegram.texts())
    assert (first & set().union(*later), len(first.union(*later))) == (set(), 20)
    assert "data to 22 March" in telegram.texts()[-1]


@pytest.mark.usefixtures("unpaced")
def test_what_was_given_up_is_reported_stays_in_status_and_can_be_sent_again(app, telegram):
    app.configure(admins=["telegram:9"])
    telegram.faults[42] = [MALFORMED] * 2
    app.run(20)
    assert "could not be delivered\nTelegram: 1 × Can't parse entities" in telegram.texts(9)[0]
    assert "failed: 1\n1 × Can't parse entities: telegram:42" in app("status").out
    assert app("resend").code == 0
    assert app("status", "--json").json["failures"] == {}
    app.run(21)
    assert len(telegram.texts(42)) == 1


@pytest.mark.usefixtures("unpaced")
def test_an_old_alert_is_not_sent_again_after_its_end(app, telegram):
    telegram.faults[42] = [telegram_api.DROP] * 3
    for number in (20, 20, 20, 50):
        app.run(number)
    assert "Queued again: 0" in app("resend").out
    assert "risk has eased" in telegram.texts(42)[-1]


@pytest.mark.usefixtures("unpaced")
def test_an_outage_uses_up_no_attempts_and_does_not_hold_up_slack(app, telegram, slack):
    telegram.outage = BAD_GATEWAY
    assert tally(app.run(20, "--json")) == (1, 1, 1, 0)
    assert len(slack.received) == 1
    assert app.sql("SELECT attempts FROM outbox WHERE status = 'pending'") == [(0,)]


@pytest.mark.usefixtures("unpaced")
@pytest.mark.parametrize("fault", [telegram_api.HANG, telegram_api.DROP])
def test_a_send_that_may_have_arrived_is_repeated_twice_at_most(app, telegram, monkeypatch, fault):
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


@pytest.mark.usefixtures("unpaced")
def test_a_closing_notice_that_was_refused_is_sent_by_the_next_run(app, telegram):
    app.run(20)
    telegram.faults[42] = [MALFORMED] * 2
    app.run(50)
    app.run(51)
    assert "risk has eased" in telegram.texts(42)[1]


@pytest.mark.usefixtures("unpaced")
def test_a_long_wait_stops_the_delivery_and_keeps_the_messages(app, telegram):
    app.subscribe(["Lleida"], *(f"telegram:{n}" for n in range(1, 41)))
    flood = telegram_api.RefusedError(429, "Too Many Requests", retry_after=300)
    telegram.faults = {n: [flood] for n in range(1, 41)}
    assert tally(app.run(20, "--json")) == (1, 0, 40, 0)
    assert telegram.calls.count("sendPhoto") <= dispatcher.WORKERS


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


def test_kills_and_faults_lose_nothing(launcher, tmp_path):
    outcome = survive(launcher, tmp_path, subscribers=40, kills=2, fault_share=0.3, hang_seconds=1)
    assert (outcome.kills, outcome.missed) == (2, 0)
    assert outcome.repeats <= outcome.accepted_then_hung + 2 * dispatcher.WORKERS


@pytest.mark.usefixtures("unpaced")
def test_two_deliveries_at_once_never_both_send_an_outbox_entry(app, telegram):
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


@pytest.mark.usefixtures("unpaced")
@pytest.mark.parametrize(("section", "key"), [("telegram", "token"), ("slack", "bot_token")])
def test_a_bad_token_is_named_never_shown_and_loses_nothing(app, section, key):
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


@pytest.mark.usefixtures("unpaced")
def test_a_token_in_a_platforms_error_reaches_neither_log_nor_database(app, telegram):
    telegram.faults[42] = [telegram_api.RefusedError(400, f"No route /bot{telegram_api.TOKEN}/x")] * 2
    outcome = app.run(20)
    stored = str(app.sql("SELECT * FROM outbox"))
    assert "[secret]" in outcome.err
    assert "stand-in-token" not in outcome.err + stored


@pytest.mark.usefixtures("unpaced")
def test_a_platform_that_refuses_connections_keeps_its_messages(app):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{closed.getsockname()[1]}"
        app.configure(**{name: {**app.settings[name], "api_url": url} for name in ("telegram", "slack")})
        assert tally(app.run(20, "--json")) == (1, 0, 2, 0)


@pytest.mark.usefixtures("unpaced")
def test_messages_for_a_platform_that_is_not_set_up_wait(app):
    app.configure(slack=None)
    outcome = app.run(20, "--json")
    assert tally(outcome) == (1, 1, 1, 0)
    assert "the configuration has no `slack`" in outcome.err


@pytest.mark.usefixtures("unpaced")
def test_outbox_entries_that_another_process_is_sending_are_left_to_it(app, telegram):
    with lock(app.folder / "epibell.db", "telegram"):
        assert tally(app.run(20, "--json")) == (0, 1, 1, 0)
    assert telegram.received == []
