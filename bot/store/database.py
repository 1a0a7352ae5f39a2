"""Opening the database, transactions, and the locks that keep two processes from the same task."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from sqlite_utils import Database

from bot.store.migrations import migrations
from core import InputError

if TYPE_CHECKING:
    from filelock import FileLock

_BUSY_SECONDS = 30


@contextmanager
def connected(path: Path) -> Iterator[Database]:
    """Open the file without migrating it. A connection must be used by one thread only."""
    with _explained(path), closing(sqlite3.connect(path, timeout=_BUSY_SECONDS)) as connection:
        db = Database(connection)
        _check_ours(db, path)
        yield db


@contextmanager
def open_database(path: Path) -> Iterator[Database]:
    """The database, made or brought up to date if need be."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with connected(path) as db:
        if _applied(db) != _known():
            with lock(path, "migrate"):
                db.enable_wal()
                migrations.apply(db)
        db.execute("PRAGMA foreign_keys = ON")
        # Deleted rows are overwritten, so that /forget leaves nothing in the file's free pages.
        db.execute("PRAGMA secure_delete = ON")
        yield db


@contextmanager
def scratch_copy(path: Path | None) -> Iterator[Database]:
    """A copy in memory, for a run that must change nothing."""
    with closing(sqlite3.connect(":memory:")) as connection:
        if path and path.exists():
            with connected(path) as original:
                original.conn.backup(connection)
        db = Database(connection)
        migrations.apply(db)
        db.execute("PRAGMA foreign_keys = ON")
        yield db


@contextmanager
def transaction(db: Database) -> Iterator[None]:
    """Takes the write lock first: a deferred transaction fails if another process writes meanwhile."""
    db.execute("BEGIN IMMEDIATE")
    try:
        yield
        db.commit()
    except BaseException:
        db.conn.rollback()
        raise


def prove_writable(db: Database) -> None:
    """On a full disk a message would go, fail to be marked, and go again at every try."""
    (version,) = db.execute("PRAGMA user_version").fetchone()
    db.execute(f"PRAGMA user_version = {int(version)}")


def lock(path: Path, task: str) -> "FileLock":
    """Held by one process at a time, and freed by the system if that process dies."""
    # A question takes no lock, and need not load this.
    from filelock import FileLock

    return FileLock(f"{path.resolve()}.{task}.lock")


def _check_ours(db: Database, path: Path) -> None:
    applied = _applied(db)
    if not applied and set(db.table_names()) - {migrations.migrations_table}:
        raise InputError(f"{path}: this database is not epibell's. Give `database` another path.")
    if applied - _known():
        raise InputError(f"{path}: a newer epibell wrote this database. Upgrade epibell to open it.")


def _applied(db: Database) -> set[str]:
    # Every reply opens the database, and `migrations.applied` takes four queries to find the same.
    table = migrations.migrations_table
    if not db.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [table]).fetchone():
        return set()
    return {
        name for (name,) in db.execute(f"SELECT name FROM {table} WHERE migration_set = ?", [migrations.name])
    }


@cache
def _known() -> frozenset[str]:
    with Database(memory=True) as empty:
        return frozenset(migration.name for migration in migrations.pending(empty))


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
        raise
    except sqlite3.DatabaseError as error:
        raise InputError(f"{path}: cannot use the database: {error}.") from None


def others_writes(db: Database) -> int:
    """A number that changes whenever another connection commits."""
    return int(db.execute("PRAGMA data_version").fetchone()[0])
