"""Leaving the bot alone: late sources, faults, monitoring, backups and a full disk."""

import os
import resource
import socket
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import UTC, datetime, time, timedelta
from pathlib import Path

import httpx
import pytest
from aiohttp import web as aioweb
from prometheus_client.parser import text_string_to_metric_families

from bot.config.loader import load_config
from bot.platforms.telegram import listener
from bot.service import schedule, supervisor
from bot.store.database import lock
from rules import load_rules
from tests.support import telegram as telegram_api
from tests.support.loopback import wait_for
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("unpaced", "undrawn")

# The alert fires on day 22.
CASES = [5] * 20 + [10] * 40


class Clock:
    def __init__(self, number):
        self.now = datetime.combine(day(number), time(8), UTC)

    def __call__(self):
        return self.now


@pytest.fixture(autouse=True)
def _bot(app, telegram):
    app.data({"Lleida": CASES})
    app.rules({"name": "epg-high", "when": "epg > 100"})
    app.connect(telegram)
    app.subscribe(["Lleida"], "telegram:42")
    app.configure(admins=["telegram:7"])


def runs(app):
    return len(app.sql("SELECT * FROM runs"))


class TestSchedule:
    @pytest.fixture
    def job(self, app):
        clock, config = Clock(21), load_config(app.folder / "config.yaml")
        job = schedule.DailyJob(config, lambda: load_rules(config.rules_path), clock, None)

        def after(**time):
            clock.now += timedelta(**time)
            return job.run_if_due()

        app.data({"Lleida": CASES[:22]})
        assert after()
        return after

    def test_a_late_source_is_looked_for_hourly_and_its_alert_goes_the_same_day(self, app, job):
        assert job(days=1).entries == 0
        assert (job(hours=1), runs(app)) == (None, 2)
        app.data({"Lleida": CASES[:23]})
        assert job(minutes=59) is None
        assert job(minutes=1).entries == 1
        app.data({"Lleida": CASES[:24]})
        assert job(hours=1) is None

    def test_a_source_that_failed_is_tried_again_but_not_at_night(self, app, job):
        (app.folder / "cases.csv").unlink()
        assert job(days=1).problems
        app.data({"Lleida": CASES[:22]})
        assert job(hours=1).problems == []
        app.data({"Lleida": CASES[:23]})
        assert job(hours=13) is None

    def test_days_of_downtime_are_caught_up_in_one_run(self, app, job):
        app.data({"Lleida": CASES})
        assert (job(days=9, hours=-3).entries, job(hours=1), runs(app)) == (1, None, 2)


def test_a_failing_job_is_reported_once_and_so_is_its_recovery(app, telegram, monkeypatch):
    clock, attempts = Clock(19), []
    monkeypatch.setattr(supervisor, "FIRST_BACKOFF", 0.01)
    monkeypatch.setattr(supervisor.log, "disabled", True)
    with app.serving(clock):
        with monkeypatch.context() as broken:
            broken.setattr(schedule, "run_job", lambda *_: attempts.append(1) or 1 / 0)
            clock.now += timedelta(days=3)
            wait_for(lambda: len(attempts) >= 3 and telegram.texts(7), "three tries")
            assert "EPG" in telegram.say("/risk Lleida", 5)[0].text
        wait_for(lambda: telegram.texts(42) and len(telegram.texts(7)) == 2, "the recovery")
    assert telegram.texts(7) == [
        "🛠 epibell has a fault\nThe daily job: ZeroDivisionError. The log has the details.",
        "🛠 epibell is working again\nThe daily job",
    ]


def test_a_failing_platform_is_reported_on_the_other(app, telegram, slack, monkeypatch):
    monkeypatch.setattr(listener, "MOST_FAILURES", 0)
    app.connect(telegram, slack)
    app.configure(admins=["slack:U7"])
    telegram.outage = telegram_api.RefusedError(502, "Bad Gateway")
    with app.serving(Clock(22)):
        wait_for(lambda: len(slack.texts("U7")) == 2, "the reports")
        assert "EPG" in slack.command("risk Lleida").text
    assert sorted(text.splitlines()[1].split(":")[0] for text in slack.texts("U7")) == [
        "Sending on Telegram",
        "Telegram",
    ]


def test_a_stop_waits_for_sends_in_flight_so_that_none_is_repeated(app, telegram):
    telegram.upload_seconds = 0.5
    app.subscribe(["Lleida"], *(f"telegram:{n}" for n in range(1, 6)))
    with app.serving(Clock(22)):
        wait_for(lambda: telegram.uploads, "the first send")
    assert len(telegram.received) == 1
    app.run(22)
    assert sorted(message.chat for message in telegram.received) == ["1", "2", "3", "4", "5"]


class TestMonitoring:
    def test_health_and_metrics(self, app, telegram):
        with socket.socket() as free:
            free.bind(("127.0.0.1", 0))
            port = free.getsockname()[1]
        app.configure(monitoring={"port": port})
        clock = Clock(22)
        with app.serving(clock):
            wait_for(lambda: app.sql("SELECT * FROM outbox WHERE status = 'sent'"), "the alert")
            assert httpx.get(f"http://127.0.0.1:{port}/health").json()["status"] == "ok"
            text = httpx.get(f"http://127.0.0.1:{port}/metrics").text
            with lock(app.folder / "epibell.db", "job"):
                clock.now += timedelta(hours=27)
                overdue = httpx.get(f"http://127.0.0.1:{port}/health")
        values = {s.name: s.value for family in text_string_to_metric_families(text) for s in family.samples}
        expected = {"healthy": 1, "alerts_on": 1, "chats": 1, "messages_pending": 0, "data_age_days": 0}
        assert {name: values[f"epibell_{name}"] for name in expected} == expected
        assert "telegram" not in text
        assert (overdue.status_code, overdue.json()["failing"]) == (503, ["The daily job is overdue"])

    def test_a_port_that_is_taken_stops_the_start(self, app, telegram):
        app.configure(monitoring={"port": int(telegram.url.rpartition(":")[2])})
        outcome = app("serve")
        assert (outcome.code, "`monitoring` cannot listen on 127.0.0.1" in outcome.err) == (2, True)

    def test_only_a_good_run_pings_and_the_address_stays_secret(self, app, web):
        pings = []

        async def ping(_request):
            pings.append(1)
            return aioweb.Response(status=500)

        web.files["secret-check"] = ping
        app.configure(monitoring={"ping_url": f"{web.url}/secret-check"})
        good = app.run(20)
        app.run(21, "--dry-run")
        (app.folder / "cases.csv").unlink()
        assert (good.code, app.run(21).code, len(pings)) == (0, 1, 1)
        assert good.err == "The ping failed: the server answered 500.\n"


class TestDoctor:
    def test_all_is_well_and_nothing_is_stored_or_sent(self, app, telegram):
        outcome = app("doctor")
        assert outcome.code == 0
        assert "ok    Telegram answers" in outcome.out
        assert "warn  covid: no region has recent reports" in outcome.out
        assert (telegram.received, (app.folder / "epibell.db").exists()) == ([], False)

    def test_every_fault_is_named_in_one_go(self, app, telegram):
        app.sources("cases.csv", "absent.csv")
        app.rules({"name": "r", "when": "egp > 1"})
        app.subscribe(["Leida"], "slack:C1")
        app.configure(telegram={"token": "987:wrong-secret", "api_url": telegram.url})
        (app.folder / "epibell.db").write_text("a letter, not a database " * 10)
        outcome = app("doctor")
        failures = "\n".join(line for line in outcome.out.splitlines() if line.startswith("FAIL"))
        causes = ("'egp'", "not a database", "absent.csv", "'Leida'", "token was rejected", "has no `slack`")
        assert (outcome.code, [cause for cause in causes if cause not in failures]) == (1, [])
        assert "wrong-secret" not in outcome.out


class TestBackups:
    def test_a_backup_taken_while_serving_restores_a_lost_database(self, app, telegram):
        with app.serving(Clock(22)):
            telegram.say("/subscribe Lleida", 5)
            wait_for(lambda: app.sql("SELECT * FROM outbox WHERE status = 'sent'"), "the alert")
            assert app("backup", "copy.db").code == 0
            assert "Stop it first" in app("restore", "copy.db").err
        (app.folder / "epibell.db").write_text("damaged " * 100)
        assert "is now epibell.db.replaced-1" in app("restore", "copy.db").out
        assert app.run(23, "--json").json["sent"] == 0
        app.data({"Lleida": CASES[:24] + [1] * 36})
        app.run(50)
        assert ["risk has eased" in telegram.texts(chat)[-1] for chat in (5, 42)] == [True, True]

    @pytest.mark.parametrize(
        ("command", "cause"),
        [
            (["backup", "epibell.db"], "is the database itself"),
            (["backup", "cases.csv"], "is no earlier backup"),
            (["backup", "nowhere/copy.db"], "nowhere: there is no such folder"),
            (["restore", "cases.csv"], "not a database"),
            (["restore", "absent.db"], "no such file"),
        ],
    )
    def test_a_slip_destroys_nothing(self, app, command, cause):
        app.run(19)
        before = {path: path.read_bytes() for path in app.folder.iterdir() if path.suffix in (".db", ".csv")}
        outcome = app(*command)
        assert (outcome.code, cause in outcome.err) == (2, True)
        assert {path: path.read_bytes() for path in before} == before


def test_a_full_disk_loses_nothing_committed_and_sends_nothing_twice(app, telegram):
    app.run(19)
    app.ask("/subscribe Lleida")

    def full_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (40_000, 40_000))

    command = [sys.executable, "-m", "bot", "run", "--as-of", str(day(22))]
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2])}
    full = subprocess.run(command, env=environment, preexec_fn=full_disk, capture_output=True, text=True)
    assert (full.returncode, telegram.received) == (2, [])
    assert full.stderr.startswith("Error: epibell.db: cannot use the database")
    with closing(sqlite3.connect(app.folder / "epibell.db")) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchone() == ("ok",)
    assert app.run(22, "--json").json["sent"] == 2


def test_old_records_are_pruned_but_not_what_is_still_needed(app, telegram, monkeypatch):
    app.configure(keep_days=30)
    app.data({"Lleida": ([5] * 20 + [10] * 20) * 3})
    clock = Clock(0)
    monkeypatch.setattr("bot.clock.now", clock)
    for number in (19, 25, 55, 65, 95, 105, 119):
        clock.now = Clock(number).now
        app("run")
    assert app.sql("SELECT kind FROM events") == [("resolved",), ("firing",)]
    assert (runs(app), len(app.sql("SELECT * FROM outbox")), app.sql("SELECT * FROM charts")) == (3, 1, [])
    clock.now = Clock(400).now
    app("run")
    assert ("firing",) in app.sql("SELECT kind FROM events")
