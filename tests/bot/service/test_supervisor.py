"""The supervisor restarts a task that fails, and tells the admins."""

from datetime import timedelta

import pytest

from bot.platforms.telegram import listener
from bot.service import schedule, supervisor
from tests.support import telegram as telegram_api
from tests.support.loopback import wait_for
from tests.support.serving import Clock

pytestmark = pytest.mark.usefixtures("telegram_bot", "unpaced", "undrawn")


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
