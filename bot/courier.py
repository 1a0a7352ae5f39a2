"""Getting one message through: at the platform's pace, with the retries that are worth making at once."""

import asyncio
import logging
import time
from dataclasses import replace

from bot.message import Message
from bot.platforms.base import Fault, Platform, SendError

log = logging.getLogger(__name__)

RETRY_WAITS = (1, 2)
_MOST_WAITS = 5
_LONGEST_WAIT = 120
_REMEMBERED_CHATS = 1000


class Courier:
    """Alerts and replies share one, because they share the platform's limits."""

    def __init__(self, platform: Platform) -> None:
        self.platform = platform
        self._slots = asyncio.Semaphore(platform.per_second)
        self._next = 0.0
        self._paused_until = 0.0
        self._next_for: dict[str, float] = {}

    async def send(self, chat: str, message: Message) -> str | None:
        """Returns why the chart was left out, if it was. Raises SendError if the text did not go either."""
        try:
            await self._attempts(chat, message)
        except SendError as error:
            if message.chart is None or error.fault not in (Fault.CHART, Fault.REFUSED):
                raise
            await self._attempts(chat, replace(message, chart=None))
            log.warning("%s: sent without its chart: %s.", chat, error)
            return f"sent without its chart: {error}"
        return None

    async def _attempts(self, chat: str, message: Message) -> None:
        retries, waits = list(RETRY_WAITS), 0
        while True:
            try:
                return await self._paced(chat, message)
            except SendError as error:
                if error.fault is Fault.WAIT:
                    waits += 1
                    # Every chat waits: the limit that was hit may be the whole bot's.
                    self._paused_until = max(self._paused_until, time.monotonic() + error.wait)
                    if error.wait > _LONGEST_WAIT or waits > _MOST_WAITS:
                        raise
                elif error.fault is Fault.RETRY and retries:
                    await asyncio.sleep(retries.pop(0))
                else:
                    raise

    async def _paced(self, chat: str, message: Message) -> None:
        await self._slots.acquire()
        try:
            await self._turn(chat)
            await self.platform.send(chat, message)
        finally:
            # Counted from the answer: sends that set off evenly can still arrive in a bunch.
            asyncio.get_running_loop().call_later(1, self._slots.release)

    async def _turn(self, chat: str) -> None:
        # Another send may have taken the turn during the wait.
        while True:
            wait = max(self._next, self._paused_until, self._next_for.get(chat, 0)) - time.monotonic()
            if wait <= 0:
                break
            if wait > _LONGEST_WAIT:
                raise SendError(Fault.WAIT, f"told to wait {wait:.0f} seconds", wait=wait)
            await asyncio.sleep(wait)
        now = time.monotonic()
        if len(self._next_for) > _REMEMBERED_CHATS:
            self._next_for = {other: at for other, at in self._next_for.items() if at > now}
        self._next = now + self.platform.interval
        self._next_for[chat] = now + self.platform.chat_interval(chat)
