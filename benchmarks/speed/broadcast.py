"""Replies during a broadcast, against a server that enforces Telegram's limit. It is timed by the clock."""

import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median

from benchmarks.speed import archives
from core.model.counts import Counts
from core.regions import spain
from tests.support.loopback import wait_for
from tests.support.processes import start
from tests.support.telegram import TOKEN, TelegramStandIn

SUBSCRIBERS = 1000
LIMIT = 30
TARGET_SECONDS = 0.3
QUESTIONS = 12


def slowest_reply(_counts: Counts, folder: Path) -> Iterator[str]:
    """Each question is about another province, and so needs a new chart.

    Half-way the bot is restarted, so that it resumes the broadcast with no daily job to have loaded anything.
    Each process gets its first question as soon as its first alert has arrived.
    """
    provinces, half = sorted(spain.PROVINCES), SUBSCRIBERS // 2
    with TelegramStandIn() as telegram:
        telegram.enforce_rates = True
        archives.configure(
            folder,
            telegram={"token": TOKEN, "api_url": telegram.url},
            subscriptions=[{"to": f"telegram:{n + 1}", "regions": ["Lleida"]} for n in range(SUBSCRIBERS)],
        )
        first, first_pace = _serve(telegram, folder, half, provinces[:QUESTIONS])
        second, second_pace = _serve(telegram, folder, SUBSCRIBERS, provinces[QUESTIONS : 2 * QUESTIONS])
        refused = len(telegram.violations)
    waits, pace = first + second, min(first_pace, second_pace)
    yield (
        f"the slowest of {len(waits)} replies: {max(waits):.2f} s, with a median of {median(waits):.2f} s. "
        f"Target: {TARGET_SECONDS} s{'. Missed' if max(waits) > TARGET_SECONDS else ''}"
    )
    yield f"the first after the start: {first[0]:.2f} s, and after a restart: {second[0]:.2f} s"
    yield (
        f"{pace:.1f} messages a second, {pace / LIMIT:.0%} of the limit, and {refused} refused. "
        f"Target: none refused{'. Missed' if refused else ''}"
    )


def _serve(
    telegram: TelegramStandIn, folder: Path, until: int, provinces: Sequence[str]
) -> tuple[list[float], float]:
    """Serve until so many subscribers have their alert. Returns each reply's wait, and messages a second."""

    def alerts() -> int:
        return sum(int(message.chat) <= SUBSCRIBERS for message in telegram.received)

    before, earlier, waits = alerts(), len(telegram.received), []
    with start(folder, "serve", "--as-of", archives.DAY) as process:
        try:
            for number, province in enumerate(provinces):
                due = before + number * (until - before) // len(provinces)
                wait_for(lambda due=due: alerts() > due)
                waits.append(_ask(telegram, province, chat=SUBSCRIBERS + until + number))
            wait_for(lambda: alerts() >= until)
        finally:
            process.terminate()
    sent = telegram.received[earlier:]
    return waits, (len(sent) - 1) / (sent[-1].at - sent[0].at)


def _ask(telegram: TelegramStandIn, province: str, chat: int) -> float:
    asked = time.monotonic()
    telegram.say(f"/risk {province}", chat)
    [reply] = wait_for(lambda: [message for message in telegram.received if message.chat == str(chat)])
    if not reply.png:
        raise RuntimeError(f"/risk {province} was answered with no chart: {reply.text}")
    return reply.at - asked
