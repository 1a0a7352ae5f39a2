"""Delivering for as long as the bot runs."""

import asyncio
import time
from collections.abc import Callable
from datetime import datetime

from bot.config.settings import Config
from bot.delivery.dispatcher import deliver
from bot.delivery.retry import RetryingSender
from bot.service import supervisor
from bot.store import outbox
from bot.store.database import open_database


class DeliveryLoop:
    """New messages go at once. Those that failed are tried again, less and less often."""

    def __init__(
        self,
        config: Config,
        sender: RetryingSender,
        clock: Callable[[], datetime],
        state: supervisor.Supervisor,
    ) -> None:
        self._config, self._sender, self._clock, self._supervisor = config, sender, clock, state
        self._tried: dict[str, int] = {}
        self._backoff, self._retry_at = float(supervisor.FIRST_BACKOFF), 0.0
        self._busy = asyncio.Lock()
        self.name = sender.platform.name.capitalize()

    async def step(self) -> None:
        due = await asyncio.to_thread(self._due)
        new = not due.items() <= self._tried.items()
        if new or (due and time.monotonic() >= self._retry_at):
            async with self._busy:
                tally = await deliver(self._config, self._sender, self._clock)
            self._backoff = (
                supervisor.FIRST_BACKOFF if new else min(2 * self._backoff, supervisor.LONGEST_BACKOFF)
            )
            self._retry_at = time.monotonic() + self._backoff
            part = f"Sending on {self.name}"
            await (
                self._supervisor.failed(part, tally.outage) if tally.outage else self._supervisor.worked(part)
            )
        self._tried = due

    def _due(self) -> dict[str, int]:
        with open_database(self._config.database_path) as db:
            return outbox.due(db, f"{self._sender.platform.name}:", self._clock())

    async def finish(self) -> None:
        """Start no more sends, and wait for those in flight to be marked, so that none is repeated."""
        self._sender.stopping = True
        async with self._busy:
            return
