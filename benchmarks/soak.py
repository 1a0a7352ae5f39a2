"""A year through `serve`, with chat traffic and faults: whether memory stays flat and every alert arrives.

Usage: python -m benchmarks.soak [DAYS]
"""

import logging
import os
import random
import re
import sys
import tempfile
from datetime import UTC, datetime, time
from pathlib import Path

import numpy as np

from bot.chat import rate_limit
from bot.delivery import retry
from bot.platforms.telegram.adapter import Telegram
from bot.service import supervisor
from core import compute_figures
from rules import evaluate, load_rules
from tests.support.app import App
from tests.support.loopback import wait_for
from tests.support.tables import START, counts_of, day
from tests.support.telegram import RefusedError, TelegramStandIn

REGIONS, SUBSCRIBERS, FIRST_DAY = 8, 24, 20
QUESTIONS = ("/risk", "/country", "/forecast", "/why", "/alerts")


def waves(days: int) -> list[list[int]]:
    dice, t = np.random.default_rng(1), np.arange(days)
    levels = [np.exp(1.6 * np.sin(2 * np.pi * (t + 17 * n) / (70 + 9 * n))) for n in range(REGIONS)]
    return [dice.poisson(50 * level).tolist() for level in levels]


def resident_megabytes() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def play(app: App, telegram: TelegramStandIn, days: int) -> tuple[set[tuple[int, int]], int]:
    """Returns the (chat, day) of each alert that arrived, and how many questions got no proper answer."""
    dice, series = random.Random(1), dict(zip("ABCDEFGH", waves(FIRST_DAY + days), strict=True))
    now = datetime.combine(day(FIRST_DAY - 1), time(9), UTC)
    arrived, unanswered = set(), 0
    app.data({name: cases[:FIRST_DAY] for name, cases in series.items()}, population=1_000_000)
    with app.serving(lambda: now):
        for chat in range(SUBSCRIBERS):
            telegram.say(f"/subscribe {chr(65 + chat % REGIONS)}", chat + 1)
        for number in range(FIRST_DAY, FIRST_DAY + days):
            app.data({name: cases[: number + 1] for name, cases in series.items()}, population=1_000_000)
            telegram.faults = {dice.randint(1, SUBSCRIBERS): [RefusedError(502, "Bad Gateway")] * 4}
            now = datetime.combine(day(number), time(9), UTC)
            wait_for(lambda now=now: app.sql(f"SELECT 1 FROM runs WHERE started_at = '{now.isoformat()}'"))
            for _ in range(3):
                question = f"{dice.choice(QUESTIONS)} {dice.choice(list(series))}"
                asker = 1000 + number
                before = len(telegram.texts(asker))
                telegram.say(question, asker)
                unanswered += not wait_for(lambda a=asker, b=before: telegram.texts(a)[b:])[0].count(
                    "data to"
                )
            wait_for(lambda: not app.sql("SELECT 1 FROM outbox WHERE status = 'pending'"))
            arrived |= {
                (int(m.chat), number) for m in telegram.received if re.search(r"· rules? .*epg-high", m.text)
            }
            # The stand-in runs in this process, so its records would be counted as the bot's memory.
            telegram.forget()
            if (played := number - FIRST_DAY + 1) % 30 == 0 or played == days:
                memory, size = resident_megabytes(), (app.folder / "epibell.db").stat().st_size / 1e6
                print(f"Day {played}: {memory:.0f} MB of memory, a database of {size:.2f} MB", flush=True)
    return arrived, unanswered


def main(days: int) -> None:
    logging.disable(logging.ERROR)
    # A day takes seconds here, so the waits that are meant for real days are taken out.
    supervisor.TICK_SECONDS, supervisor.FIRST_BACKOFF = 0.05, 0.1
    retry.RETRY_WAITS, rate_limit.PER_MINUTE = (0, 0), 1000
    Telegram.chat_interval = lambda self, chat: 0
    with tempfile.TemporaryDirectory() as folder, TelegramStandIn() as telegram:
        app = App(Path(folder), None, None)
        app.connect(telegram)
        app.configure(keep_days=90)
        arrived, unanswered = play(app, telegram, days)
    figures = compute_figures(counts_of(*waves(FIRST_DAY + days), population=1_000_000))
    due = {
        (chat + 1, (event.date - START).days)
        for event in evaluate(load_rules(), figures)[0]
        if event.rule == "epg-high" and event.date >= day(FIRST_DAY)
        for chat in range(ord(event.region) - 65, SUBSCRIBERS, REGIONS)
    }
    print(f"{days} days. Notices of epg-high that were due: {len(due)}")
    print(f"Missed: {len(due - arrived)}, unexpected: {len(arrived - due)}")
    print(f"Questions: {3 * days}, without a proper answer: {unanswered}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 365)
