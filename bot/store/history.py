"""What the daily job has done: its runs, where each rule stands, and the events on record."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import cache
from sys import intern

from sqlite_utils import Database

from rules.state import STALE, Event, State, Status

_STATE_COLUMNS = """rule, region, watches, judged, level, since, streak, hidden, heard, conditions, reason,
    noticed, journal"""


@dataclass(frozen=True)
class Run:
    id: int
    started_at: datetime
    # The day that stood in for today, if one did.
    as_of: date | None


def record_run(db: Database, started_at: datetime, as_of: date | None, dataset: str | None) -> None:
    """`dataset` is set for a run that left the others out."""
    db.execute(
        "INSERT INTO runs VALUES (NULL, ?, ?, ?)",
        [started_at.isoformat(), as_of and as_of.isoformat(), dataset],
    )


def last_run(db: Database, *, whole: bool = False) -> Run | None:
    query = "SELECT id, started_at, as_of FROM runs WHERE dataset IS NULL OR NOT ? ORDER BY id DESC LIMIT 1"
    row = db.execute(query, [whole]).fetchone()
    return Run(row[0], datetime.fromisoformat(row[1]), row[2] and date.fromisoformat(row[2])) if row else None


def last_day_run(db: Database, dataset: str) -> date | None:
    """The latest day that a run has taken for today, once the dataset has had data."""
    (day,) = db.execute(
        """SELECT max(coalesce(as_of, date(started_at))) FROM runs WHERE coalesce(dataset, :name) = :name
           AND EXISTS (SELECT 1 FROM sources WHERE sources.dataset = :name)""",
        {"name": dataset},
    ).fetchone()
    return date.fromisoformat(day) if day else None


def last_evaluated(db: Database) -> date:
    (day,) = db.execute("SELECT max(judged) FROM rule_states WHERE rule != ?", [STALE]).fetchone()
    return date.fromisoformat(day) if day else date.min


def load_state(db: Database, dataset: str) -> State:
    rows = db.execute(f"SELECT {_STATE_COLUMNS} FROM rule_states WHERE dataset = ?", [dataset])
    # Thousands of regions have the same few days and texts, which are held only once.
    day = cache(date.fromisoformat)
    return {
        (intern(rule), intern(region)): Status(
            intern(watches),
            day(judged),
            level,
            day(since),
            streak,
            bool(hidden),
            heard and day(heard),
            conditions and intern(conditions),
            reason=rest[0],
            noticed=rest[1],
            journal=rest[2] or None,
        )
        for rule, region, watches, judged, level, since, streak, hidden, heard, conditions, *rest in rows
    }


def save_state(db: Database, dataset: str, state: Mapping[tuple[str, str], Status]) -> None:
    db.execute("DELETE FROM rule_states WHERE dataset = ?", [dataset])
    day = cache(date.isoformat)
    db.conn.executemany(
        f"INSERT INTO rule_states (dataset, {_STATE_COLUMNS}) VALUES ({', '.join('?' * 14)})",
        (
            (
                *(dataset, rule, region, s.watches, day(s.judged), s.level, day(s.since), s.streak, s.hidden),
                *(s.heard and day(s.heard), s.conditions, s.reason, s.noticed, s.journal or b""),
            )
            for (rule, region), s in state.items()
        ),
    )


def record_events(db: Database, dataset: str, events: Iterable[Event], now: datetime) -> None:
    recorded_at = now.isoformat()
    db.conn.executemany(
        f"INSERT INTO events VALUES (NULL, {', '.join('?' * 13)})",
        (
            (
                *(dataset, e.date.isoformat(), e.region, e.rule, e.kind, e.before, e.after),
                *(json.dumps(e.values), e.rule_text, e.reason, " ".join(e.flags), recorded_at),
                e.as_of and e.as_of.isoformat(),
            )
            for e in events
        ),
    )


def last_events(db: Database, dataset: str, region: str, until: date) -> dict[str, Event]:
    """Each rule's latest move in a region, with the figures as they were known then."""
    rows = db.query(
        """SELECT * FROM events WHERE (dataset, region) = (?, ?) AND date <= ? AND kind != 'reminder'
           ORDER BY id""",
        [dataset, region, until.isoformat()],
    )
    return {
        row["rule"]: Event(
            date.fromisoformat(row["date"]),
            region,
            row["rule"],
            row["kind"],
            json.loads(row["figures"]),
            row["level_before"],
            row["level_after"],
            row["rule_text"],
            tuple(row["flags"].split()),
            row["reason"],
            row["as_of"] and date.fromisoformat(row["as_of"]),
        )
        for row in rows
    }


def problems(db: Database) -> list[str]:
    return [text for (text,) in db.execute("SELECT text FROM problems")]


def record_problems(db: Database, found: Sequence[str], *, whole: bool) -> list[str]:
    """Store the problems and return the new ones. A `whole` run also clears those that are over."""
    known = set(problems(db))
    if whole:
        db.execute("DELETE FROM problems")
    db.conn.executemany("INSERT OR IGNORE INTO problems VALUES (?)", [(text,) for text in found])
    return [text for text in found if text not in known]
