"""The last day for which each dataset's bulletin was written, and the last for which it was sent."""

from datetime import date
from typing import Literal

from sqlite_utils import Database

Step = Literal["written", "sent"]


def done(db: Database, dataset: str, step: Step) -> date | None:
    row = db.execute("SELECT day FROM bulletins WHERE dataset = ? AND step = ?", [dataset, step]).fetchone()
    return date.fromisoformat(row[0]) if row else None


def record(db: Database, dataset: str, step: Step, day: date) -> None:
    db.execute("INSERT OR REPLACE INTO bulletins VALUES (?, ?, ?)", [dataset, step, day.isoformat()])
