"""Logging to standard error, with secrets taken out of everything written."""

import logging
import re
import sys
from urllib.parse import quote

_SHORTEST_SECRET = 6
# Slack's response and socket addresses work without a token, so they are secrets too.
_SECRET_SHAPES = re.compile(
    r"\d{5,}(?::|%3A)[\w-]{30,}|\b(?:xox[a-z]|xapp)-[\w-]{8,}|https://hooks\.slack\.com/\S+|ticket=[\w-]+"
)
_secrets: set[str] = set()


def keep_secret(secret: str) -> None:
    if len(secret) >= _SHORTEST_SECRET:
        _secrets.update({secret, quote(secret, safe="")})


def redact(text: str) -> str:
    for secret in sorted(_secrets, key=len, reverse=True):
        text = text.replace(secret, "[secret]")
    return _SECRET_SHAPES.sub("[secret]", text)


class _Handler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        if record.name.startswith("slack_sdk"):
            # slack-sdk logs a traceback for each dropped connection, though it then reconnects by itself.
            record.exc_info = record.exc_text = None
        # Secrets are removed after formatting, so that tracebacks are covered too.
        print(redact(self.format(record)), file=sys.stderr, flush=True)


def configure(*, timestamps: bool = False) -> None:
    handler = _Handler()
    handler.setFormatter(logging.Formatter("%(asctime)s %(message)s" if timestamps else "%(message)s"))
    root = logging.getLogger()
    root.handlers = [other for other in root.handlers if not isinstance(other, _Handler)] + [handler]
    # Libraries stay at WARNING: httpx logs each URL, with Telegram's token in it, at INFO.
    root.setLevel(logging.WARNING)
    logging.getLogger("bot").setLevel(logging.INFO)
    logging.getLogger("matplotlib").setLevel(logging.ERROR)
    # This logger's errors are also raised, and are then reported in one line.
    logging.getLogger("telegram.request").setLevel(logging.CRITICAL)
