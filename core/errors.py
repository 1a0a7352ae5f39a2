"""The errors that users are meant to read, and help in wording them."""

from collections.abc import Iterable, Sequence

from rapidfuzz import fuzz, process


class InputError(Exception):
    """Something the user gave is wrong. The message names the cause and is shown without a traceback."""


class LineError(InputError):
    """A line of a table cannot be read. A download that was cut short often fails this way."""


class TransientError(InputError):
    """A fault of the network or the server that may be gone at the next attempt."""

    def __init__(self, message: str, wait: float = 0) -> None:
        super().__init__(message)
        self.wait = wait


def spelt_like(word: str, choices: Iterable[str], least_score: float) -> list[str]:
    """The closest choices first. The score runs from 0 for nothing in common to 100 for the same word."""
    return [
        found[0]
        for found in process.extract(word, list(choices), scorer=fuzz.ratio, score_cutoff=least_score)
    ]


def suggest(word: str, choices: Iterable[str]) -> str:
    """A sentence naming the likeliest intended choice, or all of them when none is close."""
    options = list(choices)
    close = spelt_like(word.lower(), options, 60)
    return f"Did you mean '{close[0]}'?" if close else f"Choose from: {', '.join(options)}."


def some_of(names: Sequence[str], shown: int = 3) -> str:
    more = f" and {len(names) - shown} more" if names[shown:] else ""
    return ", ".join(names[:shown]) + more


def one_line(text: str) -> str:
    """With one space in place of each run of white space and unprintable characters."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def quote(text: str, limit: int = 60) -> str:
    """Put a user's text in quotes, shortened and cleaned to fit inside a one-line message."""
    line = one_line(text[: limit * 4])
    return f"'{line}'" if len(line) <= limit else f"'{line[: limit - 1]}…'"
