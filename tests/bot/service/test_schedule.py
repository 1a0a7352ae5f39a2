"""When `serve` runs the daily job."""

from datetime import UTC, datetime, timedelta

import pytest

from bot.config.loader import load_config
from bot.service.schedule import DailyJob, is_due
from rules import load_rules
from tests.support.configs import MINIMAL
from tests.support.loopback import wait_for
from tests.support.serving import LLEIDA_CASES, Clock, count_runs


@pytest.fixture
def job(app, telegram_bot, unpaced, undrawn):
    """Runs day 21, and returns a function that moves the clock on and runs the job if it is due."""
    clock, config = Clock(21), load_config(app.folder / "config.yaml")
    job = DailyJob(config, lambda: load_rules(config.rules_path), clock, None)

    def after(**time):
        clock.now += timedelta(**time)
        return job.run_if_due()

    app.data({"Lleida": LLEIDA_CASES[:22]})
    assert after()
    return after


@pytest.mark.parametrize("daily_at", ["08:00", "02:30"])
@pytest.mark.parametrize(
    "start", [datetime(2021, 3, 26, 12, tzinfo=UTC), datetime(2021, 10, 29, 12, tzinfo=UTC)]
)
def test_the_job_is_due_once_per_local_day_across_a_clock_change(config_from, daily_at, start):
    config = config_from(MINIMAL + f"timezone: Europe/Madrid\ndaily_at: {daily_at}\n")
    runs = [start]
    for now in (start + timedelta(minutes=10 * n) for n in range(4 * 144)):
        if is_due(config, runs[-1], now):
            runs.append(now)
    local = [run.astimezone(config.timezone) for run in runs[1:]]
    assert [run.date() for run in local] == [start.date() + timedelta(days=n) for n in range(1, 5)]
    # On the spring night there is no 02:30, and the job runs as the clocks go forward.
    assert {f"{run:%H:%M}" for run in local} <= {daily_at, "03:00"}


def test_a_late_source_is_looked_for_hourly_and_its_alert_goes_the_same_day(app, job):
    assert job(days=1).chats_with_news == 0
    assert (job(hours=1), count_runs(app)) == (None, 2)
    app.data({"Lleida": LLEIDA_CASES[:23]})
    assert job(minutes=59) is None
    assert job(minutes=1).chats_with_news == 1
    app.data({"Lleida": LLEIDA_CASES[:24]})
    assert job(hours=1) is None


def test_a_source_that_failed_is_tried_again_but_not_at_night(app, job):
    (app.folder / "cases.csv").unlink()
    assert job(days=1).problems
    app.data({"Lleida": LLEIDA_CASES[:22]})
    assert job(hours=1).problems == []
    app.data({"Lleida": LLEIDA_CASES[:23]})
    assert job(hours=13) is None


def test_days_of_downtime_are_caught_up_in_one_run(app, job):
    app.data({"Lleida": LLEIDA_CASES})
    assert (job(days=9, hours=-3).chats_with_news, job(hours=1), count_runs(app)) == (1, None, 2)


@pytest.mark.usefixtures("bot_on_both_platforms", "unpaced")
def test_a_run_of_one_dataset_is_not_the_days_job(app):
    app.run(19, "--dataset", "covid")
    with app.serving():
        wait_for(lambda: app.sql("SELECT * FROM runs WHERE dataset IS NULL"), "the whole job")
