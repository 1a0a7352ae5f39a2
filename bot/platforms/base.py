"""What delivery and chat need of a platform."""

from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import AbstractAsyncContextManager, nullcontext
from enum import Enum, auto
from typing import TYPE_CHECKING, Literal

from bot.logs import redact
from bot.message import Message

if TYPE_CHECKING:
    # The router imports every chat command, which a run that only sends would load for nothing.
    from bot.chat.router import Router

# A function that sends to a chat, with throttling and retries.
Send = Callable[[str, Message], Awaitable[object]]
# A line that `doctor` prints.
Finding = tuple[Literal["ok", "warn", "FAIL"], str]

# How long a listener that is stopped goes on with the commands that it has taken.
FINISHING_SECONDS = 5


class Fault(Enum):
    """What to do about a failed send."""

    WAIT = auto()  # Too fast: send again after `wait` seconds.
    LATER = auto()  # Too fast for this one chat, for longer than is worth waiting.
    RETRY = auto()  # The platform is in trouble.
    UNSURE = auto()  # No answer came, so it may have arrived.
    MOVED = auto()  # The chat has a new id, `moved_to`.
    GONE = auto()  # The chat is closed to the bot.
    CHART = auto()  # The text can go without its chart.
    REFUSED = auto()  # The message is at fault, not the chat.
    WITHDRAWN = auto()  # It is no longer to be sent.
    CREDENTIALS = auto()  # Nothing will go until the operator acts.


class SendError(Exception):
    def __init__(self, fault: Fault, reason: str, *, wait: float = 0, moved_to: str = "") -> None:
        super().__init__(redact(reason))
        self.fault, self.wait, self.moved_to = fault, wait, moved_to


class Platform:
    name: str
    # Whether people can write to the bot here.
    listens = False
    # Seconds between any two messages.
    interval: float = 0
    # The most messages that may reach the platform within any one second.
    per_second = 1000
    # Whether one server takes every chat's messages, so that many failures in a row mean an outage.
    one_server = True

    def chat_interval(self, chat: str) -> float:
        """Seconds between two messages to this chat."""
        return 0

    async def check(self, *, listening: bool = False) -> None:
        """Raise SendError unless the platform answers and accepts the tokens."""

    async def examine(self, chats: Sequence[str]) -> AsyncIterator[Finding]:
        """For `doctor`: all that can be checked without sending, also of the configured `chats` here.

        Raises SendError if nothing more can be checked.
        """
        await self.check()
        yield "ok", f"{self.name.capitalize()} answers, and accepts the tokens"

    def ready_for(self, message: Message) -> AbstractAsyncContextManager[object]:
        """Wait for what the message needs, such as an upload, before it takes a turn to be sent."""
        return nullcontext()

    async def send(self, chat: str, message: Message) -> None:
        """One attempt at one part of a message. Raises SendError."""
        raise NotImplementedError

    async def listen(self, router: "Router", send: Send) -> None:
        """Answer commands until cancelled."""
        raise NotImplementedError

    async def close(self) -> None:
        """Let go of connections."""
