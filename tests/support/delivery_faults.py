"""A broadcast under kill -9, 429s, server errors and hangs, counting the missed and repeated messages."""

import random
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from tests.support.processes import set_up, start
from tests.support.tables import day
from tests.support.telegram import HANG, STALL, RefusedError, TelegramStandIn

SEED = 1
_MOST_CLOSING_RUNS = 10


@dataclass(frozen=True)
class Outcome:
    kills: int
    faults: Counter[str]
    missed: int
    repeats: int

    @property
    def accepted_then_hung(self) -> int:
        return self.faults["hang after taking it"]


def survive(folder: Path, subscribers: int, kills: int, fault_share: float, hang_seconds: float) -> Outcome:
    dice = random.Random(SEED)
    kinds: dict[str, list[object]] = {
        "429": [RefusedError(429, "Too Many Requests", retry_after=1)],
        "5xx once": [RefusedError(502, "Bad Gateway")],
        "5xx four times": [RefusedError(500, "Internal Server Error")] * 4,
        "hang after taking it": [HANG],
        "hang without taking it": [STALL],
    }
    unlucky = dice.sample(range(1, subscribers + 1), round(fault_share * subscribers))
    faults = {chat: list(kinds)[n % len(kinds)] for n, chat in enumerate(unlucky)}
    with TelegramStandIn() as telegram:
        telegram.faults = {chat: list(kinds[kind]) for chat, kind in faults.items()}
        telegram.hang_seconds = hang_seconds
        set_up(folder, telegram.url, subscribers)
        killed = 0
        for mark in sorted(dice.sample(range(subscribers * 3 // 4), kills)):
            with start(folder, "run", "--as-of", day(20)) as process:
                # Waiting for at least one more message makes sure that the process is killed while sending.
                mark = max(mark, len(telegram.received) + 1)
                while len(telegram.received) < mark and process.poll() is None:
                    time.sleep(0.001)
                killed += process.poll() is None
                process.kill()
        for _ in range(_MOST_CLOSING_RUNS):
            if start(folder, "run", "--as-of", day(20)).wait() == 0:
                break
        copies = Counter(
            message.chat for message in telegram.received if "Lleida: risk is high" in message.text
        )
    return Outcome(killed, Counter(faults.values()), subscribers - len(copies), copies.total() - len(copies))
