"""Telling the operators what needs them."""

from collections.abc import Sequence
from datetime import datetime

from sqlite_utils import Database

from bot.config import Config
from bot.message import Message, Paragraph
from bot.store import chats, outbox


def tell_admins(db: Database, config: Config, heading: str, lines: Sequence[str], now: datetime) -> None:
    report = Message((Paragraph(f"🛠 {heading}", tuple(lines)),))
    for admin in sorted(set(config.admins) - chats.unreachable(db).keys()):
        outbox.queue(db, admin, report, now)
