"""The last day for which each dataset's bulletin was written, and the last for which it was sent."""

from datetime import date
from typing import Literal

from sqlite_utils import Database

Step = Literal["written", "sent"]


def done(db: Database, dataset: str, step: Step) -> tuple[date, str]:
    """The day, and the edition, which tells two bulletins of the same day apart."""
    query = "SELECT day, edition FROM bulletins WHERE dataset = ? AND step = ?"
    row = db.execute(query, [dataset, step]).fetchone()
    return (date.fromisoformat(row[0]), row[1]) if row else (date.min, "")


def record(db: Database, dataset: str, step: Step, day: date, edition: str) -> None:
    db.execute(
        "INSERT OR REPLACE INTO bulletins VALUES (?, ?, ?, ?)", [dataset, step, day.isoformat(), edition]
    )
