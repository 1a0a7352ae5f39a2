"""What admins have silenced for every chat, with /silence. In the code a silence is a lack of reports."""

from dataclasses import dataclass
from datetime import datetime

from sqlite_utils import Database

from core.places import parent


@dataclass(frozen=True)
class Hold:
    # None stands for all.
    dataset: str | None
    region: str | None
    rule: str | None
    until: datetime
    author: str
    reason: str
    id: int = 0

    def covers(self, dataset: str, rule: str, region: str) -> bool:
        """A place stands for all that lies in it too."""
        place: str | None = region
        while place and place != self.region:
            place = parent(place)
        return self.dataset in (None, dataset) and place == self.region and self.rule in (None, rule)


def add(db: Database, hold: Hold) -> None:
    values = [hold.dataset, hold.region, hold.rule, hold.until.isoformat(), hold.author, hold.reason]
    db.execute("INSERT INTO holds VALUES (NULL, ?, ?, ?, ?, ?, ?)", values)


def end(db: Database, number: int) -> bool:
    return db.execute("DELETE FROM holds WHERE id = ?", [number]).rowcount > 0


def in_force(db: Database, now: datetime) -> list[Hold]:
    rows = db.query("SELECT * FROM holds ORDER BY id")
    holds = [Hold(**{**row, "until": datetime.fromisoformat(row["until"])}) for row in rows]
    return [hold for hold in holds if hold.until > now]
