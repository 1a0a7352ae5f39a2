"""Messages waiting to be sent: one row per recipient and part, marked only after it has gone."""

import json
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Literal

from sqlite_utils import Database

from bot.message import Button, Chart, Message, Paragraph

RowStatus = Literal["pending", "sent", "failed"]


@dataclass(frozen=True)
class Row:
    id: int
    chat: str
    message: Message
    attempts: int


def queue(db: Database, chat: str, message: Message, now: datetime) -> None:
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
            "INSERT INTO outbox (chat, content, chart, queued_at) VALUES (?, ?, ?, ?)",
            [chat, json.dumps(content, ensure_ascii=False), key, now.isoformat()],
        )


def waiting_chats(db: Database, platform: str = "") -> list[str]:
    """Chats with something pending, the longest waiting first."""
    rows = db.execute("SELECT chat FROM outbox WHERE status = 'pending' GROUP BY chat ORDER BY min(id)")
    return [chat for (chat,) in rows if chat.startswith(platform)]


def next_pending(db: Database, chat: str) -> Row | None:
    row = db.execute(
        """SELECT id, content, png, attempts FROM outbox LEFT JOIN charts ON charts.key = outbox.chart
           WHERE status = 'pending' AND chat = ? ORDER BY id LIMIT 1""",
        [chat],
    ).fetchone()
    return Row(row[0], chat, _message(row[1], row[2]), row[3]) if row else None


def count_pending(db: Database) -> int:
    return int(db.execute("SELECT count(*) FROM outbox WHERE status = 'pending'").fetchone()[0])


def mark(db: Database, row: Row, status: RowStatus, error: str | None = None) -> None:
    db.execute(
        "UPDATE outbox SET status = ?, error = ?, attempts = attempts + 1 WHERE id = ?",
        [status, error, row.id],
    )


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
