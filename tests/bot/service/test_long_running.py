"""What must not pile up in a bot that runs for years, and stopping it."""

import asyncio
import gc
import platform
import subprocess
import sys
import threading

import pytest

from bot.config.loader import load_config
from bot.service import heap
from bot.service.schedule import DailyJob
from bot.service.server import Server
from tests.support.paths import ROOT
from tests.support.serving import Clock
from tests.support.tables import day

FOUR_THREADS = """
import ctypes, sys, threading
from bot.service import heap
if sys.argv[1] == "shared":
    heap.share_between_threads()
together = threading.Barrier(4)
threads = [threading.Thread(target=lambda: (bytes(5000), together.wait())) for _ in range(4)]
[thread.start() for thread in threads], [thread.join() for thread in threads]
ctypes.CDLL(None).malloc_stats()
"""


@pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="only glibc has these heaps")
def test_threads_share_one_heap():
    def heaps(how):
        command = [sys.executable, "-c", FOUR_THREADS, how]
        return subprocess.run(command, cwd=ROOT, env={}, capture_output=True, text=True).stderr.count("Arena")

    assert heaps("shared") == 1 < heaps("apart")


def test_serve_shares_the_heap_before_it_starts(app, monkeypatch):
    calls = []
    monkeypatch.setattr(heap, "share_between_threads", lambda: calls.append("shared"))
    assert "There is no platform to serve" in app("serve").err
    assert calls == ["shared"]


@pytest.mark.usefixtures("telegram_bot")
def test_a_second_signal_while_the_job_is_awaited_leaves_no_traceback(app, monkeypatch):
    working, stopping, done, errors = threading.Event(), threading.Event(), threading.Event(), []
    monkeypatch.setattr(DailyJob, "run_if_due", lambda _: (working.set(), done.wait()))
    monkeypatch.setattr(Server, "_warm_up", lambda _: None)

    async def finish(_loop):
        stopping.set()

    monkeypatch.setattr("bot.service.delivery_loop.DeliveryLoop.finish", finish)

    async def stop_twice():
        asyncio.get_running_loop().set_exception_handler(lambda _, context: errors.append(context["message"]))
        task = asyncio.create_task(Server(load_config(app.folder / "config.yaml"), Clock(19)).run())
        for reached in (working, stopping):
            assert await asyncio.to_thread(reached.wait, 60)
            task.cancel()
        await asyncio.sleep(0)
        done.set()
        await asyncio.wait([task])

    asyncio.run(stop_twice())
    gc.collect()
    assert errors == []


@pytest.fixture
def leaps(app):
    """Counts are set aside on days 30 and 50."""
    app.configure(admins=["terminal:local"])
    app.data({"Lleida": [10] * 30 + [400] + [10] * 19 + [400] + [10] * 2})


@pytest.mark.usefixtures("leaps")
def test_a_backlog_is_forgotten_once_it_is_too_old_to_be_told_again(app):
    assert [app.run(number).out.count("is set aside") for number in (30, 50, 51)] == [1, 1, 0]
    assert app.sql("SELECT day FROM backlogs") == [(str(day(50)),)]


@pytest.mark.usefixtures("leaps")
def test_runs_under_a_clock_that_is_ahead_forget_no_recent_backlog(app, set_clock):
    for number in (51, 400, 401):
        set_clock(number, 9)
        app("run")
    assert app.sql("SELECT day FROM backlogs") == [(str(day(50)),)]
