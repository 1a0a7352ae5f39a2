"""The counts set aside as backlogs that the admins have been told of."""

from collections.abc import Iterable
from datetime import date

from sqlite_utils import Database


def record(db: Database, dataset: str, found: Iterable[tuple[str, date]]) -> list[tuple[str, date]]:
    """Store these regions and days, and return those that were not stored before."""
    query = "INSERT OR IGNORE INTO backlogs VALUES (?, ?, ?)"
    return [
        (region, day)
        for region, day in found
        if db.execute(query, [dataset, region, day.isoformat()]).rowcount
    ]


def forget_until(db: Database, dataset: str, day: date) -> None:
    db.execute("DELETE FROM backlogs WHERE dataset = ? AND day <= ?", [dataset, day.isoformat()])
