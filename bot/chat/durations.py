"""A length of time as people type it."""

import re
from datetime import timedelta

from bot.chat.context import means

# A mute or a silence always ends by itself: a forgotten one would lose every later alert.
LONGEST = timedelta(days=90)
_UNITS = {"hours": timedelta(hours=1), "days": timedelta(days=1), "weeks": timedelta(weeks=1)}
_LENGTH = re.compile(r"(?<!\S)([0-9]{1,4}) ?([^\W\d]+)(?!\S)")


def find_duration(text: str) -> tuple[str, timedelta, str] | None:
    """The text before the first duration, the duration, and the text after. None if it is too long."""
    for match in _LENGTH.finditer(text):
        for name, unit in _UNITS.items():
            if means(match[2], name):
                length, before = int(match[1]) * unit, text[: match.start()].split()
                before = before[:-1] if before and means(before[-1], "for") else before
                return (
                    (" ".join(before), length, text[match.end() :].strip())
                    if timedelta() < length <= LONGEST
                    else None
                )
    return None
