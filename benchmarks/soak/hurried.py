"""`epibell serve` on a clock that is set through standard input, without the waits meant for real days.

It is run as a script, with this checkout or the release as the working directory. Each line that it reads is
a time, `look` or `blocks`, and ends the pauses of `serve`'s tasks. It answers `blocks` with the number of
memory blocks that Python holds.
"""

import asyncio
import gc
import importlib
import os
import signal
import sys
import threading
import time
from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path
from types import SimpleNamespace

_PACE = {"interval": 0, "per_second": 1000, "chat_interval": lambda self, chat: 0}
_TASKS = {"FIRST_BACKOFF": 0.1, "LONGEST_BACKOFF": 0.3}
# Each is a module and perhaps a class.
_SHORTENED = {
    ("bot.service.supervisor", ""): _TASKS,
    ("bot.delivery.retry", ""): {"RETRY_WAITS": (0, 0)},
    ("bot.chat.rate_limit", ""): {"PER_MINUTE": 1000},
    ("core.ingest.download", ""): {"RETRY_WAITS": (0, 0)},
    ("bot.platforms.telegram.adapter", "Telegram"): _PACE,
    ("bot.platforms.slack.adapter", "Slack"): _PACE,
}
_SHORTENED_IN_RELEASE = {
    ("bot.service.vitals", ""): _TASKS,
    ("bot.platforms.telegram", "Telegram"): _PACE,
    ("bot.platforms.slack", "Slack"): _PACE,
}


class Pauses:
    """Looking for work many times a second would cost more than the work, so a task is woken instead."""

    def __init__(self, supervisor) -> None:
        self._tick, self._woken = supervisor.TICK_SECONDS, {}
        supervisor.asyncio = SimpleNamespace(**vars(asyncio) | {"sleep": self._sleep})

    async def _sleep(self, seconds: float) -> None:
        if seconds != self._tick:
            return await asyncio.sleep(seconds)
        woken = self._woken.setdefault(asyncio.current_task(), asyncio.Event())
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await woken.wait()
        return woken.clear()

    def end(self) -> None:
        for task, woken in list(self._woken.items()):
            task.get_loop().call_soon_threadsafe(woken.set)


class Clock:
    """It runs on from the time that it was last set to."""

    def __init__(self, pauses: Pauses) -> None:
        self._pauses = pauses
        self._set = self._read(sys.stdin.readline())
        threading.Thread(target=self._follow, daemon=True).start()

    def __call__(self) -> datetime:
        moment, at = self._set
        return moment + timedelta(seconds=time.monotonic() - at)

    @staticmethod
    def _read(line: str) -> tuple[datetime, float]:
        return datetime.fromisoformat(line.strip()), time.monotonic()

    def _follow(self) -> None:
        for line in map(str.strip, sys.stdin):
            if line == "blocks":
                gc.collect()
            elif line != "look":
                self._set = self._read(line)
            print(sys.getallocatedblocks() if line == "blocks" else "", flush=True)
            self._pauses.end()
        # The benchmark has gone, and must leave no bot behind.
        os.kill(os.getpid(), signal.SIGTERM)


def sabotage() -> None:
    """Leak each day's figures, prune nothing, and lose or repeat some messages on every platform."""
    from bot.delivery.retry import RetryingSender
    from bot.job import daily
    from bot.store import pruning

    leaked, evaluate, broadcast, counts = [], daily.evaluate_dataset, RetryingSender.broadcast, {}

    def leaking(*given, **named):
        leaked.append(evaluate(*given, **named))
        return leaked[-1]

    async def unreliable(self, chat, message, wanted):
        counts[self] = count = counts.get(self, 0) + (message.kind == "alert")
        for _ in range({3: 0, 6: 2}.get(count % 7, 1) if message.kind == "alert" else 1):
            await broadcast(self, chat, message, wanted)

    daily.evaluate_dataset, RetryingSender.broadcast, pruning.prune = leaking, unreliable, lambda *_: None


def main(config: str, mode: str) -> None:
    sys.path[0] = str(Path.cwd())
    from bot import cli
    from bot.service import server

    for (module, name), values in (_SHORTENED_IN_RELEASE if mode == "release" else _SHORTENED).items():
        owner = importlib.import_module(module)
        for key, value in values.items():
            setattr(getattr(owner, name) if name else owner, key, value)
    if mode == "sabotaged":
        sabotage()
    supervisor = sys.modules[f"bot.service.{'vitals' if mode == 'release' else 'supervisor'}"]
    clock, real = Clock(Pauses(supervisor)), server.Server
    server.Server = lambda settings, _, as_of: real(settings, clock, as_of)
    sys.argv = ["epibell", "--config", config, "serve"]
    cli.main()


if __name__ == "__main__":
    main(*sys.argv[1:])
