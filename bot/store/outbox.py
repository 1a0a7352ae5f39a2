"""Messages waiting to be sent: one row per recipient and part, marked only after it has gone."""

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import date, datetime

from sqlite_utils import Database

from bot.message import Button, Chart, Message, Paragraph
from bot.store import chats
from bot.store.chats import Known, ToldChanges
from bot.store.database import transaction


@dataclass(frozen=True)
class Row:
    id: int
    chat: str
    message: Message
    # Deliveries in which it failed, and those of them in which it may have arrived all the same.
    attempts: int
    doubts: int


def queue(
    db: Database,
    chat: str,
    message: Message,
    now: datetime,
    dataset: str | None = None,
    told_before: ToldChanges | None = None,
) -> None:
    """`told_before` is what the chat knew of these alerts, to go back to if the message never arrives."""
    before = json.dumps(
        [
            [*key, *((k.since.isoformat(), k.level) if k else (None,))]
            for key, k in (told_before or {}).items()
        ]
    )
    for part in message.split():
        content = {
            "paragraphs": [asdict(paragraph) for paragraph in part.paragraphs],
            "buttons": [asdict(button) for button in part.buttons],
            "chart": part.chart and {"title": part.chart.title, "name": part.chart.name},
        }
        key = part.chart and part.chart.key
        if part.chart:
            db.execute("INSERT OR IGNORE INTO charts VALUES (?, ?)", [key, part.chart.png])
        db.execute(
            """INSERT INTO outbox (chat, content, chart, dataset, told_before, queued_at)
               VALUES (?, ?, ?, ?, ?, ?)""",
            [chat, json.dumps(content, ensure_ascii=False), key, dataset, before, now.isoformat()],
        )


def waiting_chats(db: Database, platform: str = "") -> list[str]:
    """Chats with something pending. Those that keep failing come last, and hold up no others."""
    rows = db.execute(
        "SELECT chat FROM outbox WHERE status = 'pending' GROUP BY chat ORDER BY max(attempts), min(id)"
    )
    return [chat for (chat,) in rows if chat.startswith(platform)]


def newest_pending(db: Database, platform: str) -> int | None:
    query = "SELECT max(id) FROM outbox WHERE status = 'pending' AND chat LIKE ? || '%'"
    newest: int | None = db.execute(query, [platform]).fetchone()[0]
    return newest


def next_pending(db: Database, chat: str) -> Row | None:
    row = db.execute(
        """SELECT id, content, png, attempts, doubts FROM outbox LEFT JOIN charts ON charts.key = outbox.chart
           WHERE status = 'pending' AND chat = ? ORDER BY id LIMIT 1""",
        [chat],
    ).fetchone()
    return Row(row[0], chat, _message(row[1], row[2]), row[3], row[4]) if row else None


def take_all(db: Database) -> Iterator[Row]:
    """Every pending row, marked as sent once the caller has shown it. For rehearsals, which cannot fail."""
    for chat in waiting_chats(db):
        while row := next_pending(db, chat):
            yield row
            mark_sent(db, row)


def count_pending(db: Database) -> int:
    return int(db.execute("SELECT count(*) FROM outbox WHERE status = 'pending'").fetchone()[0])


def mark_sent(db: Database, row: Row, note: str | None = None) -> None:
    db.execute("UPDATE outbox SET status = 'sent', error = ? WHERE id = ?", [note, row.id])


def keep(db: Database, row: Row, error: str, *, doubtful: bool) -> None:
    db.execute(
        "UPDATE outbox SET error = ?, attempts = attempts + 1, doubts = doubts + ? WHERE id = ?",
        [error, doubtful, row.id],
    )


def give_up(db: Database, row: Row, error: str, *, tell_again: bool) -> None:
    """With `tell_again` its alerts count as untold, and the next daily job words them afresh."""
    with transaction(db):
        db.execute("UPDATE outbox SET status = 'failed', error = ? WHERE id = ?", [error, row.id])
        dataset, stored = db.execute(
            "SELECT dataset, told_before FROM outbox WHERE id = ?", [row.id]
        ).fetchone()
        before = {
            (rule, region): since and Known(date.fromisoformat(since), *level)
            for rule, region, since, *level in json.loads(stored)
        }
        if tell_again:
            chats.update_told(db, row.chat, dataset, before)


def drop_sent_charts(db: Database) -> None:
    needed = "SELECT chart FROM outbox WHERE status != 'sent' AND chart IS NOT NULL"
    db.execute(f"DELETE FROM charts WHERE key NOT IN ({needed})")


def _message(stored: str, png: bytes | None) -> Message:
    content = json.loads(stored)
    return Message(
        tuple(
            Paragraph(paragraph["heading"], tuple(paragraph["lines"])) for paragraph in content["paragraphs"]
        ),
        Chart(png, **content["chart"]) if png else None,
        tuple(Button(**button) for button in content["buttons"]),
    )
