"""The only reader of the wall clock. Everything else is handed the time."""

from datetime import UTC, datetime


def now() -> datetime:
    return datetime.now(UTC)
