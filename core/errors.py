"""The one error that users are meant to read."""

import difflib
from collections.abc import Iterable, Sequence


class InputError(Exception):
    """Something the user gave is wrong. The message names the cause and is shown without a traceback."""


def suggest(word: str, choices: Iterable[str]) -> str:
    """A sentence naming the likeliest intended choice, or all of them when none is close."""
    options = list(choices)
    close = difflib.get_close_matches(word.lower(), options, n=1)
    if close:
        return f"Did you mean '{close[0]}'?"
    return f"Choose from: {', '.join(options)}."


def some_of(names: Sequence[str], shown: int = 3) -> str:
    more = f" and {len(names) - shown} more" if names[shown:] else ""
    return ", ".join(names[:shown]) + more


def quote(text: str, limit: int = 60) -> str:
    """A user's text, fit to stand inside a one-line message."""
    line = " ".join("".join(c if c.isprintable() else " " for c in text[: limit * 4]).split())
    return f"'{line}'" if len(line) <= limit else f"'{line[: limit - 1]}…'"
