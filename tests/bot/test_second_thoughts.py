"""What a chat or an admin says while a message waits, or while the job runs. N cases a day is EPG 14 N."""

from datetime import UTC, datetime, time

import pytest

from bot import clock
from bot.compose import alerts
from bot.config.loader import load_config
from bot.job import daily
from bot.job.enqueue import Enqueuer
from bot.store.database import open_database
from rules import load_rules
from tests.support.tables import day, write_table

pytestmark = pytest.mark.usefixtures("undrawn")

RISING = [5] * 20 + [10] * 20


def then(first, afterwards):
    def both(*given):
        first(*given)
        afterwards()

    return both


@pytest.fixture(autouse=True)
def at(app, monkeypatch):
    """Alerts fire in both places on day 22. The chat follows both, and is quiet until noon."""

    def set_clock(number, hour):
        monkeypatch.setattr("bot.clock.now", lambda: datetime.combine(day(number), time(hour), UTC))

    set_clock(19, 9)
    app.data({"Lleida": RISING, "Girona": RISING})
    app.rules({"name": "epg-high", "when": "epg > 100", "datasets": "covid"})
    app.run(19)
    for command in ("/subscribe Lleida", "/subscribe Girona", "/settings quiet 0-12"):
        app.ask(command)
    set_clock(22, 9)
    return set_clock


@pytest.mark.parametrize("command", ["/unsubscribe Lleida", "/silence Lleida 2 days Lab outage"])
def test_a_waiting_message_loses_the_place_that_is_turned_off(app, at, command):
    assert app.run(22, "--json").json["pending"] == 1
    app.ask(command)
    at(22, 13)
    sent = app("resend").out
    assert "Girona: risk is high" in sent
    assert "Lleida" not in sent


def test_a_silenced_alert_that_was_waiting_is_told_when_the_silence_ends(app, at):
    app.run(22)
    app.ask("/silence all 1 day Lab outage")
    at(22, 13)
    assert "risk is high" not in app.run(22).out
    at(24, 13)
    assert app.run(24).out.count("🔴") == 2


@pytest.mark.parametrize(
    "change",
    [
        "DELETE FROM subscriptions",
        "UPDATE chats SET muted_until = '2099-01-01T00:00:00+00:00'",
    ],
)
def test_a_chat_that_says_stop_while_the_job_writes_gets_nothing(app, monkeypatch, change):
    write = Enqueuer.__init__
    monkeypatch.setattr(Enqueuer, "__init__", then(write, lambda: app.sql(change)))
    assert app.run(22, "--json").json["pending"] == 0
    assert app.sql("SELECT * FROM told") == []


def test_a_waiting_message_that_goes_while_the_job_writes_is_not_sent_again(app, at, monkeypatch):
    app.run(22)
    write, went = Enqueuer.__init__, "UPDATE outbox SET status = 'sent'"
    monkeypatch.setattr(Enqueuer, "__init__", then(write, lambda: app.sql(went)))
    at(23, 8)
    assert app.run(23, "--json").json["pending"] == 0


def test_a_message_that_cannot_be_written_costs_others_nothing_and_comes_later(app, at, monkeypatch):
    app.sql("INSERT INTO subscriptions (chat, dataset, region) VALUES ('telegram:1', 'covid', 'ES-GI')")
    at(22, 13)
    with monkeypatch.context() as broken:
        whole = alerts.message
        broken.setattr(alerts, "message", lambda b, **k: whole(b, **k) if len(b) == 1 else 1 / 0)
        config = load_config(app.folder / "config.yaml")
        with open_database(config.database_path) as db:
            result = daily.run_job(db, config, load_rules(config.rules_path), clock.now(), day(22))
    assert "could not be written" in result.problems[0]
    assert app.sql("SELECT chat FROM outbox") == [("telegram:1",)]
    assert app.run(22).out.count("🔴") == 2


def test_a_run_of_one_dataset_keeps_the_others_waiting_news_and_the_digest(app, at):
    write_table(app.folder / "flu.csv", {"Girona": [50] * 9}, step=7)
    app.configure(datasets={**app.settings["datasets"], "flu": {"sources": [{"location": "flu.csv"}]}})
    app.ask("/settings digest weekly")
    app.run(22)
    at(23, 8)
    app.run(23, "--dataset", "flu")
    at(23, 13)
    sent = app("resend").out
    assert sent.count("above 100 since") == 2
    assert "digest" in sent.casefold()


@pytest.mark.parametrize("text", ["forget it", "/forget Lleida"])
def test_forget_with_other_words_erases_nothing(app, text):
    assert "Nothing is erased" in app.ask(text)
    assert len(app.sql("SELECT * FROM subscriptions")) == 2


def test_forget_erases_a_personal_condition(app):
    app.ask("/subscribe Lleida epg > 123")
    app.run(22)
    app.ask("/forget")
    assert app.sql("SELECT * FROM rule_states WHERE rule LIKE '%123%'") == []


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("/subscribe Lleida epg > 1.000", "can be read in two ways"),
        ("/subscribe Lleida critical", "No rule for these data gives critical alerts"),
        ("/stop", "/unsubscribe"),
        ("ayuda", "/subscriptions"),
    ],
)
def test_words_that_could_mislead_are_answered(app, text, answer):
    assert answer in app.ask(text)


def test_a_mistyped_year_stops_neither_digests_nor_the_end_of_its_false_silence(app, at):
    app.data({"Lleida": [1] * 23, "Girona": [1] * 23})
    app.ask("/settings digest daily")
    at(22, 13)
    assert "no recent reports" in app.run(22 + 365).out
    at(23, 13)
    sent = app.run(23).out
    assert "Lleida: reports have resumed" in sent
    assert "digest" in sent.casefold()


def test_resend_leaves_an_overtaken_message_alone_after_old_rows_are_pruned(app, at):
    app.data({"Lleida": RISING + [1] * 20 + [20] * 30, "Girona": [1] * 90})
    for number in (22, 55, 70, 85):
        at(number, 13)
        eased = "eased" in app.run(number).out
        assert eased == (number == 55)
        if eased:
            app.sql("UPDATE outbox SET status = 'unsure', error = '' WHERE id = (SELECT max(id) FROM outbox)")
    assert "Queued again: 0" in app("resend").out


class TestARepeatedRun:
    @pytest.fixture
    def judged(self, app, at, monkeypatch):
        at(22, 13)
        app.run(22)
        calls, evaluate = [], daily.evaluate_dataset
        monkeypatch.setattr(daily, "evaluate_dataset", lambda *given: calls.append(1) or evaluate(*given))
        return calls

    def test_works_nothing_out_and_is_on_record(self, app, judged):
        assert app.run(22, "--json").json == {"events": [], "sent": 0, "pending": 0, "failed": 0}
        assert judged == []
        assert len(app.sql("SELECT * FROM runs")) == 3

    @pytest.mark.parametrize(
        "change",
        [
            lambda app: app.data({"Lleida": RISING, "Girona": RISING, "Huesca": RISING}),
            lambda app: app.rules({"name": "epg-high", "when": "epg > 101"}),
            lambda app: app.subscribe(["Girona"], "terminal:local"),
            lambda app: app.ask("/subscribe Girona warning"),
            lambda app: app.ask("/settings digest daily"),
            lambda app: app.ask("/silence all 1 day Lab outage"),
        ],
        ids=["data", "rules", "configuration", "subscription", "digest", "silence"],
    )
    def test_is_a_whole_run_after_any_change(self, app, judged, change):
        change(app)
        app.run(22)
        assert judged

    def test_tells_what_a_mute_held_back_once_that_has_run_out(self, app, at):
        app.ask("/mute 2 hours")
        app.run(22)
        at(22, 13)
        assert app.run(22).out.count("🔴") == 2
