"""What each chat has been told. Its news is whatever differs from that."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date

from sqlite_utils import Database


@dataclass(frozen=True)
class LogEntry:
    """What a chat last heard of one rule in one region."""

    # The day that the alert fired.
    since: date
    # Instead, for a watched level: where it stood before a move that the chat has yet to hear of.
    level: int | None = None
    # False if the message may never have arrived. The alert is then told again, and closed in any case.
    sure: bool = True


# Dataset, rule and region.
Key = tuple[str, str, str]
NotificationLog = Mapping[Key, LogEntry]
# None marks an alert as closed, or a move as told.
Changes = Mapping[Key, LogEntry | None]


def load(db: Database) -> dict[str, dict[Key, LogEntry]]:
    """By chat."""
    logs: dict[str, dict[Key, LogEntry]] = defaultdict(dict)
    rows = db.execute("SELECT chat, dataset, rule, region, since, level, sure FROM told")
    for chat, dataset, rule, region, since, level, sure in rows:
        logs[chat][dataset, rule, region] = LogEntry(date.fromisoformat(since), level, bool(sure))
    return dict(logs)


def update(db: Database, changes: Iterable[tuple[str, Changes]]) -> None:
    """Each chat with its changes."""
    rows = [(chat, key, entry) for chat, own in changes for key, entry in own.items()]
    db.conn.executemany(
        "DELETE FROM told WHERE (chat, dataset, rule, region) = (?, ?, ?, ?)",
        ((chat, *key) for chat, key, entry in rows if entry is None),
    )
    db.conn.executemany(
        "INSERT OR REPLACE INTO told VALUES (?, ?, ?, ?, ?, ?, ?)",
        (
            (chat, *key, entry.since.isoformat(), entry.level, entry.sure)
            for chat, key, entry in rows
            if entry
        ),
    )


def drop(db: Database, chat: str, places: Iterable[tuple[str, str]]) -> None:
    """Each place is a dataset and a region."""
    rows = ((chat, *place) for place in places)
    db.conn.executemany("DELETE FROM told WHERE (chat, dataset, region) = (?, ?, ?)", rows)
