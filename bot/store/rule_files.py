"""The last text of the rules file that could be read, and the mistake in it that the admins know of."""

from sqlite_utils import Database


def load(db: Database, name: str) -> tuple[str | None, str | None]:
    row = db.execute("SELECT last_good, mistake FROM rule_files WHERE name = ?", [name]).fetchone()
    return (row[0], row[1]) if row else (None, None)


def save(db: Database, name: str, last_good: str | None, mistake: str | None) -> None:
    db.execute("DELETE FROM rule_files")
    db.execute("INSERT INTO rule_files VALUES (?, ?, ?)", [name, last_good, mistake])
