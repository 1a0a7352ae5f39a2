"""A full disk, and database files that epibell must not write to."""

import os
import resource
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from tests.support.paths import ROOT
from tests.support.tables import day


def foreign(path):
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("CREATE TABLE recipes (name)")


def newer(path):
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("CREATE TABLE _sqlite_migrations (migration_set, name, applied_at)")
        connection.execute("INSERT INTO _sqlite_migrations VALUES ('epibell', 'm999_future', '')")


@pytest.mark.usefixtures("telegram_bot", "unpaced", "undrawn")
def test_a_full_disk_loses_nothing_committed_and_sends_nothing_twice(app, telegram):
    app.run(19)
    app.ask("/subscribe Lleida")

    def full_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (40_000, 40_000))

    command = [sys.executable, "-m", "bot", "run", "--as-of", str(day(22))]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    full = subprocess.run(command, env=environment, preexec_fn=full_disk, capture_output=True, text=True)
    assert (full.returncode, telegram.received) == (2, [])
    assert full.stderr.startswith("Error: epibell.db: cannot use the database")
    with closing(sqlite3.connect(app.folder / "epibell.db")) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchone() == ("ok",)
    assert app.run(22, "--json").json["sent"] == 2


@pytest.mark.usefixtures("lleida_alert_on")
@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda path: path.write_text("a letter, not a database " * 10), "file is not a database"),
        (foreign, "is not epibell's"),
        (newer, "a newer epibell wrote this database"),
    ],
)
def test_a_file_that_is_not_ours_to_write_is_refused_untouched(app, make, cause):
    path = app.folder / "epibell.db"
    make(path)
    before = path.read_bytes()
    outcome = app.run(20)
    assert outcome.code == 2
    assert cause in outcome.err
    assert path.read_bytes() == before
