"""Delivering for as long as the bot runs."""

import asyncio
import time
from collections.abc import Callable
from datetime import datetime

from bot.config import Config
from bot.courier import Courier
from bot.delivery import deliver
from bot.service import vitals
from bot.store import outbox
from bot.store.database import open_database


class Sender:
    """New messages go at once. Those that failed are tried again, less and less often."""

    def __init__(
        self, config: Config, courier: Courier, clock: Callable[[], datetime], state: vitals.Vitals
    ) -> None:
        self._config, self._courier, self._clock, self._vitals = config, courier, clock, state
        self._tried: dict[str, int] = {}
        self._backoff, self._retry_at = float(vitals.FIRST_BACKOFF), 0.0
        self._busy = asyncio.Lock()
        self.name = courier.platform.name.capitalize()

    async def step(self) -> None:
        due = await asyncio.to_thread(self._due)
        new = not due.items() <= self._tried.items()
        if new or (due and time.monotonic() >= self._retry_at):
            async with self._busy:
                tally = await deliver(self._config, self._courier, self._clock)
            self._backoff = vitals.FIRST_BACKOFF if new else min(2 * self._backoff, vitals.LONGEST_BACKOFF)
            self._retry_at = time.monotonic() + self._backoff
            part = f"Sending on {self.name}"
            await (self._vitals.failed(part, tally.outage) if tally.outage else self._vitals.worked(part))
        self._tried = due

    def _due(self) -> dict[str, int]:
        with open_database(self._config.database_path) as db:
            return outbox.due(db, f"{self._courier.platform.name}:", self._clock())

    async def finish(self) -> None:
        """Start no more sends, and wait for those in flight to be marked, so that none is repeated."""
        self._courier.stopping = True
        async with self._busy:
            return
