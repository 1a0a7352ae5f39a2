"""What each of Telegram's errors calls for. Its refusals all have one type, and differ only in text."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

import httpx
from telegram import error

from bot.platforms.base import Fault, SendError

_NEVER_CONNECTED = (httpx.ConnectError, httpx.ConnectTimeout, httpx.PoolTimeout)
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
def classified_errors() -> Iterator[None]:
    """BadRequest is a kind of NetworkError, so the order matters."""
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
    except error.NetworkError as failure:
        # A 5xx or a failed connection delivered nothing. A connection that broke or timed out may have.
        cause = failure.__cause__
        unsure = isinstance(cause, httpx.HTTPError) and not isinstance(cause, _NEVER_CONNECTED)
        raise SendError(Fault.UNSURE if unsure else Fault.RETRY, failure.message) from None
    except error.Conflict:
        raise SendError(
            Fault.RETRY, "another program is reading this bot's updates. Stop one of the two"
        ) from None
    except error.TelegramError as failure:
        raise SendError(Fault.RETRY, failure.message) from None
