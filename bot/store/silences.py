"""What admins have silenced for every chat, with /silence. The table is `holds`."""

from dataclasses import dataclass
from datetime import datetime

from sqlite_utils import Database

from core.regions.groups import place_and_group
from core.regions.search import parent


@dataclass(frozen=True)
class Silence:
    # In these three, None means all.
    dataset: str | None
    region: str | None
    rule: str | None
    until: datetime
    author: str
    reason: str
    id: int = 0

    def covers(self, dataset: str, rule: str, region: str) -> bool:
        """A silence of a place also covers every place inside it, and their groups."""
        place: str | None = region if region == self.region else place_and_group(region)[0]
        while place and place != self.region:
            place = parent(place)
        return self.dataset in (None, dataset) and place == self.region and self.rule in (None, rule)


def add(db: Database, silence: Silence) -> None:
    values = [
        silence.dataset,
        silence.region,
        silence.rule,
        silence.until.isoformat(),
        silence.author,
        silence.reason,
    ]
    db.execute("INSERT INTO holds VALUES (NULL, ?, ?, ?, ?, ?, ?)", values)


def end(db: Database, number: int) -> bool:
    return db.execute("DELETE FROM holds WHERE id = ?", [number]).rowcount > 0


def in_force(db: Database, now: datetime) -> list[Silence]:
    rows = db.query("SELECT * FROM holds ORDER BY id")
    found = [Silence(**{**row, "until": datetime.fromisoformat(row["until"])}) for row in rows]
    return [silence for silence in found if silence.until > now]
