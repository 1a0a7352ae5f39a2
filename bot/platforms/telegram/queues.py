"""The commands that wait in each conversation. Each is carried out in turn, and answered in turn."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Coroutine
from dataclasses import dataclass, field

from bot.platforms.base import SendError

log = logging.getLogger(__name__)

# A conversation's queue holds as many replies as it may be sent in this time.
LONGEST_WAIT = 30
# Between waiting replies the chat's turn is left free for this long, so that an alert can take it.
_ROOM_SECONDS = 0.05
# An aside is a call that is no message, such as a typing sign. More than these would use up connections.
_MOST_ASIDES = 100

Sending = Callable[[], Awaitable[object]]
# It carries out a command, and returns how to send the reply if there is one.
Work = Callable[[], Awaitable[Sending | None]]


@dataclass
class _Queue:
    # These locks serve their waiters in order of arrival.
    working: asyncio.Lock = field(default_factory=asyncio.Lock)
    sending: asyncio.Lock = field(default_factory=asyncio.Lock)
    length: int = 0


class Queues:
    def __init__(self, chat_interval: Callable[[str], float]) -> None:
        self._chat_interval = chat_interval
        self._queues: dict[str, _Queue] = {}
        self._tasks: set[asyncio.Task[None]] = set()
        self._asides: set[asyncio.Task[None]] = set()
        # What has been started since `settle` was last called, without having to queue.
        self._carried_out: list[asyncio.Future[None]] = []
        self._finished: list[asyncio.Task[None]] = []
        self._not_carried_out: set[asyncio.Future[None]] = set()

    def is_idle(self, conversation: str) -> bool:
        return conversation not in self._queues

    def is_full(self, conversation: str) -> bool:
        most = LONGEST_WAIT / max(self._chat_interval(conversation), 1)
        return conversation in self._queues and self._queues[conversation].length >= most

    def add(self, conversation: str, work: Work) -> None:
        queue = self._queues.setdefault(conversation, _Queue())
        queue.length += 1
        carried_out = asyncio.get_running_loop().create_future()
        self._not_carried_out.add(carried_out)
        carried_out.add_done_callback(self._not_carried_out.discard)
        task = _start(self._tasks, self._in_turn(conversation, queue, work, carried_out))
        if queue.length == 1:
            self._carried_out.append(carried_out)
            self._finished.append(task)

    def at_once(self, call: Sending) -> None:
        """Start what must not wait in a queue, and must not be left out."""
        self._finished.append(_start(self._tasks, _logged(call)))

    def aside(self, call: Sending) -> None:
        """Start what nothing waits for, and what a busy bot can do without."""
        if len(self._asides) < _MOST_ASIDES:
            _start(self._asides, _logged(call))

    async def settle(self, working: float, sending: float) -> None:
        """Give what has just been started these many seconds to be carried out, and then to be answered.

        What had to queue is not waited for, so a busy chat holds up no other.
        """
        carried_out, finished = self._carried_out, self._finished
        self._carried_out, self._finished = [], []
        if carried_out:
            await asyncio.wait(carried_out, timeout=working)
        if finished:
            await asyncio.wait(finished, timeout=sending)

    async def close(self, working: float, sending: float) -> None:
        """As `settle`, for all that still waits, since Telegram will not send those commands again."""
        try:
            if self._not_carried_out:
                self._carried_out, self._finished = list(self._not_carried_out), list(self._tasks)
                await self.settle(working, sending)
        finally:
            for task in (*self._tasks, *self._asides):
                task.cancel()

    async def _in_turn(
        self, conversation: str, queue: _Queue, work: Work, carried_out: asyncio.Future[None]
    ) -> None:
        sending: Sending | None = None

        async def carry_out() -> None:
            nonlocal sending
            sending = await work()

        try:
            async with queue.working:
                await _logged(carry_out)
            carried_out.set_result(None)
            if sending:
                behind = queue.sending.locked()
                async with queue.sending:
                    if behind and (interval := self._chat_interval(conversation)):
                        await asyncio.sleep(interval + _ROOM_SECONDS)
                    await _logged(sending)
        finally:
            queue.length -= 1
            if not queue.length:
                del self._queues[conversation]


def _start(tasks: set[asyncio.Task[None]], coroutine: Coroutine[None, None, None]) -> asyncio.Task[None]:
    task = asyncio.create_task(coroutine)
    tasks.add(task)
    task.add_done_callback(tasks.discard)
    return task


async def _logged(call: Sending) -> None:
    try:
        await call()
    except SendError as error:
        log.warning("Telegram: a reply was not delivered: %s.", error)
    except Exception:
        log.exception("Telegram: an update could not be handled.")
