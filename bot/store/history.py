"""What the daily job has done: its runs, where each rule stands, and the events on record."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime

from sqlite_utils import Database

from rules.engine import Event, State, Status
from rules.rule import Rule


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


def last_judged(db: Database) -> date:
    (day,) = db.execute("SELECT max(judged) FROM rule_states").fetchone()
    return date.fromisoformat(day) if day else date.min


def load_state(db: Database, dataset: str) -> State:
    rows = db.execute(
        "SELECT rule, region, watches, judged, level, since, streak FROM rule_states WHERE dataset = ?",
        [dataset],
    )
    return {
        (rule, region): Status(watches, date.fromisoformat(judged), level, date.fromisoformat(since), streak)
        for rule, region, watches, judged, level, since, streak in rows
    }


def save_state(db: Database, dataset: str, state: State) -> None:
    db.execute("DELETE FROM rule_states WHERE dataset = ?", [dataset])
    db.conn.executemany(
        "INSERT INTO rule_states VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        [
            (dataset, rule, region, s.watches, s.judged.isoformat(), s.level, s.since.isoformat(), s.streak)
            for (rule, region), s in state.items()
        ],
    )


def record_events(db: Database, dataset: str, events: Iterable[Event], rules: Sequence[Rule]) -> None:
    texts = {rule.name: rule.text for rule in rules}
    db.conn.executemany(
        "INSERT INTO events VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        [
            (
                dataset,
                e.date.isoformat(),
                e.region,
                e.rule,
                e.kind,
                e.before,
                e.after,
                json.dumps(e.values),
                texts[e.rule],
            )
            for e in events
        ],
    )


def record_problems(db: Database, problems: Sequence[str], *, whole: bool) -> list[str]:
    """Return those that are new. After a run of all datasets, any others are over."""
    known = {text for (text,) in db.execute("SELECT text FROM problems")}
    if whole:
        db.execute("DELETE FROM problems")
    db.conn.executemany("INSERT OR IGNORE INTO problems VALUES (?)", [(text,) for text in problems])
    return [text for text in problems if text not in known]
