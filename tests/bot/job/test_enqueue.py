"""How the daily job puts each chat's news in the outbox."""

import pytest

from bot import clock
from bot.compose import alerts
from bot.config.loader import load_config
from bot.job import daily
from bot.job.enqueue import Enqueuer
from bot.store.database import open_database
from rules import load_rules
from tests.support.scenarios import EPG_HIGH
from tests.support.tables import day, write_table

pytestmark = pytest.mark.usefixtures("undrawn")


def then(first, afterwards):
    """Wraps `first` so that `afterwards` runs next, to make something happen in the middle of the job."""

    def both(*given, **named):
        first(*given, **named)
        afterwards()

    return both


@pytest.mark.usefixtures("unpaced", "four_provinces")
def test_several_datasets_make_one_message_with_the_most_severe_first(app):
    write_table(app.folder / "flu.csv", {"Girona": [50] * 9}, step=7)
    app.configure(datasets={**app.settings["datasets"], "flu": {"sources": [{"location": "flu.csv"}]}})
    app.rules(
        {**EPG_HIGH, "datasets": "covid"},
        {"name": "flu", "when": "cases > 9", "datasets": "flu", "severity": "critical"},
    )
    app.configure(
        subscriptions=[{"to": "terminal:local", "regions": "*", "dataset": d} for d in ("covid", "flu")]
    )
    outcome = app.run(22, "--json")
    assert outcome.json["sent"] == 1
    assert outcome.err.index("🚨 Girona") < outcome.err.index("🔴 Lleida")


@pytest.mark.usefixtures("quiet_chat")
@pytest.mark.parametrize(
    "change",
    [
        "DELETE FROM subscriptions",
        "UPDATE chats SET muted_until = '2099-01-01T00:00:00+00:00'",
    ],
)
def test_a_chat_that_says_stop_during_the_job_gets_no_outbox_entry_or_notification_log(
    app, monkeypatch, change
):
    write = Enqueuer.__init__
    monkeypatch.setattr(Enqueuer, "__init__", then(write, lambda: app.sql(change)))
    assert app.run(22, "--json").json["pending"] == 0
    assert app.sql("SELECT * FROM told") == []


@pytest.mark.usefixtures("quiet_chat")
def test_a_waiting_message_that_goes_while_the_job_writes_is_not_sent_again(app, set_clock, monkeypatch):
    app.run(22)
    write, went = Enqueuer.__init__, "UPDATE outbox SET status = 'sent'"
    monkeypatch.setattr(Enqueuer, "__init__", then(write, lambda: app.sql(went)))
    set_clock(23, 8)
    assert app.run(23, "--json").json["pending"] == 0


@pytest.mark.usefixtures("quiet_chat")
def test_a_message_that_cannot_be_written_costs_others_nothing_and_comes_later(app, set_clock, monkeypatch):
    app.sql("INSERT INTO subscriptions (chat, dataset, region) VALUES ('telegram:1', 'covid', 'ES-GI')")
    set_clock(22, 13)
    with monkeypatch.context() as broken:
        whole = alerts.message
        broken.setattr(alerts, "message", lambda b, **k: whole(b, **k) if len(b) == 1 else 1 / 0)
        config = load_config(app.folder / "config.yaml")
        with open_database(config.database_path) as db:
            result = daily.run_job(db, config, load_rules(config.rules_path), clock.now(), day(22))
    assert "could not be written" in result.problems[0]
    assert app.sql("SELECT chat FROM outbox") == [("telegram:1",)]
    assert app.run(22).out.count("🔴") == 2


@pytest.mark.usefixtures("quiet_chat")
def test_a_run_of_one_dataset_keeps_the_others_waiting_news_and_the_digest(app, set_clock):
    write_table(app.folder / "flu.csv", {"Girona": [50] * 9}, step=7)
    app.configure(datasets={**app.settings["datasets"], "flu": {"sources": [{"location": "flu.csv"}]}})
    app.ask("/settings digest weekly")
    app.run(22)
    set_clock(23, 8)
    app.run(23, "--dataset", "flu")
    set_clock(23, 13)
    sent = app("resend").out
    assert sent.count("above 100 since") == 2
    assert "digest" in sent.casefold()


@pytest.mark.usefixtures("quiet_chat")
def test_after_a_run_with_a_mistyped_year_stale_regions_resume_and_digests_go_on(app, set_clock):
    app.data({"Lleida": [1] * 23, "Girona": [1] * 23})
    app.ask("/settings digest daily")
    set_clock(22, 13)
    assert "no recent reports" in app.run(22 + 365).out
    set_clock(23, 13)
    sent = app.run(23).out
    assert "Lleida: reports have resumed" in sent
    assert "digest" in sent.casefold()
