"""Whether a chat can be reached, where it has moved to, and forgetting it.

A chat is `platform:id`, and a Telegram forum topic is `telegram:id:topic`.
"""

from sqlite_utils import Database

from bot.store.database import transaction

# This matches the chat and its topics. It is a range because ";" sorts just after ":".
_WITH_TOPICS = "(chat = :chat OR (chat > :chat || ':' AND chat < :chat || ';'))"
_TABLES = ("subscriptions", "told", "outbox")


def unreachable(db: Database) -> dict[str, str]:
    """The chats that get no alerts for now, each with the platform's reason."""
    return dict(db.execute("SELECT chat, unreachable FROM chats WHERE unreachable IS NOT NULL").fetchall())


def pause(db: Database, chat: str, reason: str) -> int:
    """Stop sending to a chat, and return how many waiting messages were marked as failed.

    Its subscriptions are kept, and when it returns it is told what has changed.
    """
    with transaction(db):
        db.table("chats").upsert({"chat": chat, "unreachable": reason}, pk="chat")
        return db.execute(
            "UPDATE outbox SET status = 'failed', error = ? WHERE chat = ? AND status = 'pending'",
            [reason, chat],
        ).rowcount


def resume(db: Database, chat: str) -> None:
    # This is read before it is written, so that an ordinary question never waits for the write lock.
    paused = f"unreachable IS NOT NULL AND {_WITH_TOPICS}"
    if db.execute(f"SELECT 1 FROM chats WHERE {paused}", {"chat": chat}).fetchone():
        db.execute(f"UPDATE chats SET unreachable = NULL WHERE {paused}", {"chat": chat})


def resume_aliases(db: Database) -> None:
    """Resume chats configured by name or as a Slack user, whose commands arrive under another id."""
    db.execute(
        """UPDATE chats SET unreachable = NULL
           WHERE unreachable IS NOT NULL AND (chat GLOB 'telegram:@*' OR chat GLOB 'slack:[^CGD]*')"""
    )


def moves(db: Database) -> dict[str, str]:
    return dict(db.execute("SELECT chat, moved_to FROM chats WHERE moved_to IS NOT NULL").fetchall())


def move(db: Database, old: str, new: str) -> None:
    """Move a group to its id as a supergroup. It can be repeated, and settings under the new id are kept."""
    if old == new:
        return
    with transaction(db):
        for table in _TABLES:
            db.execute(f"UPDATE OR IGNORE {table} SET chat = ? WHERE chat = ?", [new, old])
            db.execute(f"DELETE FROM {table} WHERE chat = ?", [old])
        db.execute(
            "UPDATE OR IGNORE chats SET chat = ?, unreachable = NULL WHERE chat = ? AND moved_to IS NULL",
            [new, old],
        )
        # The configuration may go on naming the old id.
        db.execute("INSERT OR REPLACE INTO chats (chat, moved_to) VALUES (?, ?)", [old, new])


def forget(db: Database, chat: str) -> None:
    """Erase a chat completely, including the copies of its rows in SQLite's write-ahead log."""
    with transaction(db):
        for table in (*_TABLES, "chats"):
            db.execute(f"DELETE FROM {table} WHERE {_WITH_TOPICS}", {"chat": chat})
        # Personal rules that nobody uses any more go too. Their names are "★ " and the condition.
        db.execute(
            """DELETE FROM rule_states WHERE rule GLOB '★ *'
               AND substr(rule, 3) NOT IN (SELECT condition FROM subscriptions WHERE condition IS NOT NULL)"""
        )
        db.execute("DELETE FROM chats WHERE moved_to = ?", [chat])
        db.execute("UPDATE holds SET author = '' WHERE author = ?", [chat])
    db.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchall()
