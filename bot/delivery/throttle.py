"""Keeping to a platform's rates, with replies going ahead of a broadcast."""

import asyncio
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass

from bot.platforms.base import Fault, Platform, SendError

LONGEST_WAIT = 120
# A send that has had no answer for this long has arrived by now, if it ever will.
_LONGEST_FLIGHT = 2.0
_POLL = 0.005
# A reply may take its turn this much early. The turns after it stay in place, and so does the limit a second.
_HEAD_START = 0.035
# A message that has waited longer than this for its turn is checked again.
_STILL_WANTED = 0.1
_REMEMBERED_CHATS = 1000

# It says whether a queued message should still be sent.
Wanted = Callable[[], Awaitable[bool]]


@dataclass
class _Flight:
    # The time at which the send stops counting towards the platform's limit per second.
    over_at: float


class Throttle:
    def __init__(self, platform: Platform) -> None:
        self._platform = platform
        # A broadcast's messages queue here, so that a reply competes with at most one for the next turn.
        self._line = asyncio.Lock()
        self._replies_waiting = 0
        self._next = self._paused_until = 0.0
        self._next_for: dict[str, float] = {}
        self._flights: list[_Flight] = []

    def pause(self, seconds: float, chat: str | None) -> None:
        """Pause one chat, or all chats if none is given."""
        if chat:
            self._next_for[_whole(chat)] = time.monotonic() + seconds
        else:
            self._paused_until = max(self._paused_until, time.monotonic() + seconds)

    @asynccontextmanager
    async def turn(self, chat: str, wanted: Wanted | None) -> AsyncIterator[None]:
        """Without `wanted` the message is a reply, which goes first."""
        chat, ahead = _whole(chat), wanted is None
        while True:
            await asyncio.sleep(max(self._next_for.get(chat, 0) - time.monotonic(), 0))
            async with AsyncExitStack() as stack:
                if ahead:
                    self._replies_waiting += 1
                    stack.callback(self._reply_has_gone)
                else:
                    await stack.enter_async_context(self._line)
                await (self._turn_if_wanted(wanted) if wanted else self._platform_turn(ahead))
            # Another message to the same chat may have gone during the wait.
            if self._next_for.get(chat, 0) <= time.monotonic():
                break
        flight = self._take(chat)
        try:
            yield
        finally:
            # The second is counted from the answer, because sends that leave evenly can arrive together.
            flight.over_at = min(flight.over_at, time.monotonic() + 1)

    async def _turn_if_wanted(self, wanted: Wanted) -> None:
        """The database is asked before the turn is taken. Otherwise a wait for it would end in a burst."""
        while await wanted():
            answered_at = time.monotonic()
            await self._platform_turn(ahead=False)
            if time.monotonic() - answered_at < _STILL_WANTED:
                return
        raise SendError(Fault.WITHDRAWN, "withdrawn while it waited")

    def _reply_has_gone(self) -> None:
        self._replies_waiting -= 1

    async def _platform_turn(self, ahead: bool) -> None:
        while True:
            now = time.monotonic()
            self._flights = [flight for flight in self._flights if flight.over_at > now]
            wait = max(self._next - (_HEAD_START if ahead else 0), self._paused_until) - now
            if wait > LONGEST_WAIT:
                raise SendError(Fault.WAIT, f"told to wait {wait:.0f} seconds", wait=wait)
            if (
                wait <= 0
                and len(self._flights) < self._platform.per_second
                and (ahead or not self._replies_waiting)
            ):
                return
            await asyncio.sleep(wait if wait > 0 else _POLL)

    def _take(self, chat: str) -> _Flight:
        now, interval = time.monotonic(), self._platform.interval
        if len(self._next_for) > _REMEMBERED_CHATS:
            self._next_for = {other: at for other, at in self._next_for.items() if at > now}
        # The next turn is counted from when this one was due, so that a late wake-up does not slow the pace.
        self._next = max(self._next, now - interval / 2) + interval
        self._next_for[chat] = now + self._platform.chat_interval(chat)
        self._flights.append(_Flight(now + _LONGEST_FLIGHT + 1))
        return self._flights[-1]


def _whole(chat: str) -> str:
    """A forum's topics share their group's limit."""
    return ":".join(chat.split(":")[:2])
