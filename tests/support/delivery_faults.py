"""Broadcasts by real processes under kill -9, refusals, hangs and outages, and what came of them."""

import math
import random
import signal
import socket
import sqlite3
import time
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Literal

from tests.support.audiences import AUDIENCES, TAKEN_THEN_HUNG, Audience
from tests.support.forking import Launcher, Process
from tests.support.processes import configure
from tests.support.tables import day

_RUN = "--config", "config.yaml", "run", "--as-of", day(20)
_MOST_CLOSING_RUNS = 10
# A kill comes up to this long after a message was taken, so that it falls before or after that is recorded.
_LATEST_KILL = 0.05
# If the platform whose turn it is takes nothing for this long, while others do, the kill comes all the same.
_PATIENCE = 1
_LONGEST_BROADCAST = 180
_POLL = 0.005

Outage = Literal["refusing", "hanging"]
_Run = Callable[[], AbstractContextManager[Process]]


@dataclass(frozen=True)
class Delivered:
    """What came of one platform's messages."""

    recipients: int
    faults: Counter[str]
    # The kills at which some of its recipients had nothing yet.
    kills: int
    missed: int
    repeats: int
    # The repeats whose id was not that of the first copy, or None where messages have no id.
    new_ids: int | None

    def __add__(self, other: "Delivered") -> "Delivered":
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return Delivered(*(None if own is None else own + more for own, more in pairs))


@dataclass(frozen=True)
class Outcome:
    kills: int
    closing_runs: int
    platforms: dict[str, Delivered]

    @property
    def missed(self) -> int:
        return sum(one.missed for one in self.platforms.values())

    @property
    def repeats(self) -> int:
        return sum(one.repeats for one in self.platforms.values())

    @property
    def accepted_then_hung(self) -> int:
        return sum(one.faults[TAKEN_THEN_HUNG] for one in self.platforms.values())


def survive(
    launcher: Launcher,
    folder: Path,
    subscribers: int | Mapping[str, int],
    kills: int,
    fault_share: float,
    hang_seconds: float,
    seed: int = 1,
) -> Outcome:
    """`subscribers` gives their number on each platform, or on Telegram alone.

    There are fewer kills if a platform runs out of messages first.
    """
    dice = random.Random(seed)
    sizes = subscribers if isinstance(subscribers, Mapping) else {"telegram": subscribers}
    with _audiences(sizes) as everyone:
        run = partial(launcher.running, folder, *_RUN)
        faults = {audience.name: _afflict(audience, fault_share, dice) for audience in everyone}
        for audience in everyone:
            audience.server.hang_seconds = hang_seconds
        _configure(folder, everyone)
        killed, met = _kill_repeatedly(run, everyone, kills, dice)
        runs = _finish(run, folder)
        return Outcome(killed, runs, {a.name: _delivered(a, faults[a.name], met[a.name]) for a in everyone})


def time_broadcast(
    launcher: Launcher,
    folder: Path,
    subscribers: Mapping[str, int],
    down: str | None = None,
    outage: Outage = "refusing",
) -> dict[str, float]:
    """For each platform but the one that is down, the seconds from queueing to its last recipient's message.

    They are infinite if one run left a recipient without it.
    """
    with _audiences(subscribers) as everyone, _dead_port(outage) as port:
        _configure(folder, everyone, {down: port})
        working = [audience for audience in everyone if audience.name != down]
        finished: dict[str, float] = {}

        def all_finished() -> bool:
            for audience in working:
                if not audience.is_waiting:
                    finished.setdefault(audience.name, time.monotonic())
            return len(finished) == len(working)

        with launcher.running(folder, *_RUN) as process:
            _wait(process, lambda: _count(folder, "TRUE"))
            queued = time.monotonic()
            _wait(process, all_finished)
        return {audience.name: finished.get(audience.name, math.inf) - queued for audience in working}


@contextmanager
def _audiences(sizes: Mapping[str, int]) -> Iterator[list[Audience]]:
    with ExitStack() as stack:
        everyone = [AUDIENCES[name](size) for name, size in sizes.items()]
        for audience in everyone:
            stack.enter_context(audience.server)
        yield everyone


@contextmanager
def _dead_port(outage: Outage) -> Iterator[int]:
    """A port that refuses connections, or takes them and never answers."""
    with socket.socket() as dead:
        dead.bind(("127.0.0.1", 0))
        if outage == "hanging":
            dead.listen(1000)
        yield dead.getsockname()[1]


def _configure(folder: Path, everyone: list[Audience], ports: Mapping[str | None, int] | None = None) -> None:
    sections = {k: v for one in everyone for k, v in one.section((ports or {}).get(one.name)).items()}
    configure(folder, [chat for audience in everyone for chat in audience.chats], sections)


def _afflict(audience: Audience, share: float, dice: random.Random) -> Counter[str]:
    unlucky, kinds = (
        dice.sample(audience.recipients, round(share * len(audience.recipients))),
        [*audience.faults],
    )
    chosen = [kinds[n % len(kinds)] for n in range(len(unlucky))]
    for recipient, kind in zip(unlucky, chosen, strict=True):
        audience.afflict(recipient, kind)
    return Counter(chosen)


def _kill_repeatedly(
    run: _Run, everyone: list[Audience], kills: int, dice: random.Random
) -> tuple[int, Counter[str]]:
    """How many processes the signal ended, and at how many of those each platform had more to send."""
    killed, met = 0, Counter[str]()
    # A run may end before it is killed, so there are spare turns.
    for turn in range(2 * kills):
        if killed == kills or not all(audience.is_waiting for audience in everyone):
            break
        if _kill_while_sending(run, everyone, everyone[turn % len(everyone)], dice.uniform(0, _LATEST_KILL)):
            killed += 1
            met.update(audience.name for audience in everyone if audience.is_waiting)
    return killed, met


def _kill_while_sending(run: _Run, everyone: list[Audience], watched: Audience, delay: float) -> bool:
    before = {audience: len(audience.server.received) for audience in everyone}

    def took_one(audience: Audience) -> bool:
        return len(audience.server.received) > before[audience]

    with run() as process:
        sending = _wait(process, lambda: any(map(took_one, everyone)))
        _wait(process, lambda: took_one(watched), _PATIENCE)
        time.sleep(delay)
    return sending and process.returncode == -signal.SIGKILL


def _finish(run: _Run, folder: Path) -> int:
    """Run undisturbed until a run has no trouble and leaves nothing waiting, and return how often."""
    for runs in range(1, _MOST_CLOSING_RUNS + 1):
        with run() as process:
            if process.wait() == 0 and not _count(folder, "status = 'pending'"):
                return runs
    return _MOST_CLOSING_RUNS


def _delivered(audience: Audience, faults: Counter[str], kills: int) -> Delivered:
    copies = audience.copies().values()
    new_ids = sum(copy.id != own[0].id for own in copies for copy in own) if audience.has_ids else None
    size = len(audience.recipients)
    return Delivered(size, faults, kills, size - len(copies), sum(len(own) - 1 for own in copies), new_ids)


def _wait(process: Process, condition: Callable[[], object], seconds: float = _LONGEST_BROADCAST) -> bool:
    """Whether the condition came true before the process ended or the time ran out."""
    deadline = time.monotonic() + seconds
    while process.poll() is None and time.monotonic() < deadline:
        if condition():
            return True
        time.sleep(_POLL)
    return bool(condition())


def _count(folder: Path, which: str) -> int:
    """The rows of the outbox. There are none until the bot has made its tables."""
    path = folder / "epibell.db"
    # Before the bot has switched the file to WAL mode, a reader could get in its way.
    if path.exists() and path.stat().st_size:
        with suppress(sqlite3.OperationalError), closing(sqlite3.connect(path)) as db:
            return db.execute(f"SELECT count(*) FROM outbox WHERE {which}").fetchone()[0]
    return 0
