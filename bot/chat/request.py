"""A command as a platform hands it over, and the reply it gets back."""

from collections.abc import Callable
from dataclasses import dataclass

from bot.i18n.wording import Wording
from bot.message import Message

_MANAGING = ("subscribe", "unsubscribe", "mute", "unmute", "forget")


@dataclass(frozen=True)
class Request:
    chat: str
    text: str
    # What precedes a command word on this platform, for use in hints.
    prefix: str = "/"
    may_manage: bool = True
    # Who wrote or pressed it, as `admins` would name them. Empty where a platform does not say.
    user: str = ""

    @property
    def verb(self) -> str:
        """The first word, without its slash or the bot's name."""
        first = next(iter(self.text.split(maxsplit=1)), "")
        return first.removeprefix("/").partition("@")[0].casefold()

    @property
    def argument(self) -> str:
        return " ".join(self.text.split()[1:])

    @property
    def changes_the_chat(self) -> bool:
        """Whether the command changes the chat's alerts, which only a Telegram group's admins may do."""
        return self.verb in _MANAGING or (self.verb == "settings" and bool(self.argument))


@dataclass(frozen=True)
class Reply:
    message: Message
    # Whether only the asker should see it, on a platform that allows that.
    private: bool = False
    # Takes back a new subscription, for a platform that finds it cannot post in the chat.
    undo: Callable[[], None] | None = None
    # The chat's language, for whatever a platform has to add.
    wording: Wording | None = None


class RefusalError(Exception):
    """A command cannot be carried out as given. The message tells the asker what to do instead."""

    def __init__(self, message: Message) -> None:
        super().__init__(message.text)
        self.message = message
