"""What each of Telegram's errors calls for."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from telegram import error

from bot.platforms.base import Fault, SendError

_DEAD_CHAT = (
    "chat not found",
    "thread not found",
    "topic_closed",
    "topic_deleted",
    "chat_write_forbidden",
    "user_is_blocked",
    "peer_id_invalid",
    "chat was deactivated",
    "rights to send text",
    "rights to send a message",
    "administrator rights",
)


@contextmanager
def classed_errors() -> Iterator[None]:
    """BadRequest and TimedOut are kinds of NetworkError, so the order matters."""
    try:
        yield
    except error.RetryAfter as failure:
        with warnings.catch_warnings(action="ignore"):
            wait = failure.retry_after
        seconds = wait.total_seconds() if isinstance(wait, timedelta) else wait
        raise SendError(Fault.WAIT, "too many requests", wait=seconds) from None
    except error.ChatMigrated as failure:
        raise SendError(Fault.MOVED, "the group moved", moved_to=f"telegram:{failure.new_chat_id}") from None
    except error.InvalidToken:
        reason = "the token was rejected. Check `token` (and `api_url`) under `telegram`"
        raise SendError(Fault.CREDENTIALS, reason) from None
    except error.Forbidden as failure:
        raise SendError(Fault.GONE, failure.message) from None
    except error.BadRequest as failure:
        dead = any(phrase in failure.message.lower() for phrase in _DEAD_CHAT)
        raise SendError(Fault.GONE if dead else Fault.REFUSED, failure.message) from None
    except error.TimedOut as failure:
        unsent = type(failure.__cause__).__name__ in ("PoolTimeout", "ConnectTimeout")
        raise SendError(Fault.RETRY if unsent else Fault.UNSURE, "no answer in time") from None
    except error.Conflict:
        raise SendError(
            Fault.RETRY, "another program is reading this bot's updates. Stop one of the two"
        ) from None
    except error.TelegramError as failure:
        raise SendError(Fault.RETRY, failure.message) from None
