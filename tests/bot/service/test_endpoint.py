"""The health and metrics endpoint."""

import socket
from datetime import timedelta

import httpx
import pytest
from prometheus_client.parser import text_string_to_metric_families

from bot.store.database import lock
from tests.support.loopback import wait_for
from tests.support.serving import Clock

pytestmark = pytest.mark.usefixtures("telegram_bot", "unpaced", "undrawn")


def test_health_and_metrics(app, telegram):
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


def test_a_port_that_is_taken_stops_the_start(app, telegram):
    app.configure(monitoring={"port": int(telegram.url.rpartition(":")[2])})
    outcome = app("serve")
    assert (outcome.code, "`monitoring` cannot listen on 127.0.0.1" in outcome.err) == (2, True)
