"""Chats: what they follow, which alerts they were told of, and whether they can be reached.

A chat is `platform:id`, and a Telegram forum topic is `telegram:id:topic`.
"""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date, datetime

from sqlite_utils import Database

from bot.store.database import transaction


@dataclass(frozen=True)
class Known:
    """What a chat last heard of one rule in one region."""

    # The day that the alert fired.
    since: date
    # Instead, for a watched level: where it stood before a move that the chat has yet to hear of.
    level: int | None = None


# One chat's, in one dataset, by rule and region.
Told = dict[tuple[str, str], Known]
# None marks an alert as closed, or a move as told.
ToldChanges = dict[tuple[str, str], Known | None]

# The chat itself and its topics.
_WITH_TOPICS = "(chat = :chat OR substr(chat, 1, length(:chat) + 1) = :chat || ':')"


def subscribe(db: Database, chat: str, dataset: str, region: str) -> None:
    db.execute("INSERT OR IGNORE INTO subscriptions VALUES (?, ?, ?)", [chat, dataset, region])


def unsubscribe(db: Database, chat: str, dataset: str, region: str) -> None:
    for table in ("subscriptions", "told"):
        db.execute(f"DELETE FROM {table} WHERE (chat, dataset, region) = (?, ?, ?)", [chat, dataset, region])


def subscriptions(db: Database, chat: str) -> list[tuple[str, str]]:
    """A chat's own (dataset, region) pairs."""
    return db.execute(
        "SELECT dataset, region FROM subscriptions WHERE chat = ? ORDER BY 1, 2", [chat]
    ).fetchall()


def subscribers(db: Database, dataset: str) -> dict[str, set[str]]:
    regions = defaultdict(set)
    for chat, region in db.execute("SELECT chat, region FROM subscriptions WHERE dataset = ?", [dataset]):
        regions[chat].add(region)
    return dict(regions)


def load_told(db: Database, dataset: str) -> dict[str, Told]:
    told: dict[str, Told] = defaultdict(dict)
    rows = db.execute("SELECT chat, rule, region, since, level FROM told WHERE dataset = ?", [dataset])
    for chat, rule, region, since, level in rows:
        told[chat][rule, region] = Known(date.fromisoformat(since), level)
    return dict(told)


def update_told(db: Database, chat: str, dataset: str, changes: ToldChanges) -> None:
    for (rule, region), known in changes.items():
        key = [chat, dataset, rule, region]
        if known:
            values = [*key, known.since.isoformat(), known.level]
            db.execute("INSERT OR REPLACE INTO told VALUES (?, ?, ?, ?, ?, ?)", values)
        else:
            db.execute("DELETE FROM told WHERE (chat, dataset, rule, region) = (?, ?, ?, ?)", key)


def unreachable(db: Database) -> dict[str, str]:
    """The chats that get no alerts for now, each with the platform's reason."""
    return dict(db.execute("SELECT chat, unreachable FROM chats WHERE unreachable IS NOT NULL").fetchall())


def pause(db: Database, chat: str, reason: str) -> int:
    """Stop sending to a chat, and return how many waiting messages that fails.

    Its subscriptions are kept, and on its return it is told afresh what is firing.
    """
    with transaction(db):
        db.table("chats").upsert({"chat": chat, "unreachable": reason}, pk="chat")
        db.execute("DELETE FROM told WHERE chat = ?", [chat])
        return db.execute(
            "UPDATE outbox SET status = 'failed', error = ? WHERE chat = ? AND status = 'pending'",
            [reason, chat],
        ).rowcount


def resume(db: Database, chat: str) -> None:
    # Looked up first, so that an ordinary question never waits for the write lock.
    if db.execute(
        f"SELECT 1 FROM chats WHERE unreachable IS NOT NULL AND {_WITH_TOPICS}", {"chat": chat}
    ).fetchone():
        db.execute(f"UPDATE chats SET unreachable = NULL WHERE {_WITH_TOPICS}", {"chat": chat})


def resume_aliases(db: Database) -> None:
    """A chat configured by name, or a Slack user, writes under another id, so no command would resume it."""
    db.execute(
        "UPDATE chats SET unreachable = NULL WHERE chat GLOB 'telegram:@*' OR chat GLOB 'slack:[^CGD]*'"
    )


def mute(db: Database, chat: str, until: datetime | None) -> None:
    db.table("chats").upsert({"chat": chat, "muted_until": until and until.isoformat()}, pk="chat")


def muted(db: Database, now: datetime) -> dict[str, datetime]:
    """The chats that want no alerts for now, each with the end of its mute."""
    rows = db.execute("SELECT chat, muted_until FROM chats WHERE muted_until IS NOT NULL")
    return {chat: until for chat, text in rows if (until := datetime.fromisoformat(text)) > now}


def moves(db: Database) -> dict[str, str]:
    return dict(db.execute("SELECT chat, moved_to FROM chats WHERE moved_to IS NOT NULL").fetchall())


def move(db: Database, old: str, new: str) -> None:
    """A group became a supergroup. Safe to repeat, and when the new id already has subscriptions."""
    if old == new:
        return
    with transaction(db):
        for table in ("subscriptions", "told", "outbox"):
            db.execute(f"UPDATE OR REPLACE {table} SET chat = ? WHERE chat = ?", [new, old])
        db.execute(
            """INSERT INTO chats (chat, muted_until) SELECT ?, muted_until FROM chats
               WHERE chat = ? AND moved_to IS NULL
               ON CONFLICT DO UPDATE SET muted_until = coalesce(muted_until, excluded.muted_until)""",
            [new, old],
        )
        # The configuration may go on naming the old id.
        db.table("chats").upsert({"chat": old, "moved_to": new, "unreachable": None}, pk="chat")
