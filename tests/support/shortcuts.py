"""What a process of the bot does once as it starts, done once for all the tests that play such a process."""

import gc
import os
import pickle
import sqlite3
from contextlib import closing, suppress
from dataclasses import replace
from functools import cache
from hashlib import sha256
from pathlib import Path

import certifi
import pytest
import typer.main
from sqlite_utils import Database

from bot.service import rule_watch
from bot.store.migrations import migrations
from core.ingest.reading import read_content
from rules import loader


def pytest_configure():
    gc.set_threshold(20_000)


def pytest_sessionfinish():
    gc.freeze()


@pytest.fixture(scope="module", autouse=True)
def _old_objects_set_aside():
    """Modules, tests and caches live until the end, so looking among them for garbage only takes time."""
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def _once_for_all(tmp_path_factory):
    parse, shipped = loader.parse_rulebook, loader.SHIPPED.read_text(encoding="utf-8")
    remembered = cache(parse)

    def parse_rulebook(text, name):
        return (remembered if text == shipped else parse)(text, name)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(typer.main, "get_command", cache(typer.main.get_command))
        patch.setattr(loader, "parse_rulebook", parse_rulebook)
        patch.setattr(rule_watch, "parse_rulebook", parse_rulebook)
        # Each client loads every trusted certificate, though no public authority vouches for a stand-in.
        patch.setenv("SSL_CERT_FILE", str(_one_authority(tmp_path_factory.mktemp("authorities"))))
        yield


def _one_authority(folder):
    first, end, _ = Path(certifi.where()).read_bytes().partition(b"-----END CERTIFICATE-----\n")
    (folder / "first.pem").write_bytes(first + end)
    return folder / "first.pem"


@pytest.fixture(scope="session")
def parse_once():
    """The real reader, which parses the same bytes under the same settings only once in each process."""
    parsed = {}

    def parse(source, content, name):
        key = repr(source), sha256(content).digest(), name
        if key not in parsed:
            found = read_content(source, content, name)
            parsed[key] = replace(found, counts={}), pickle.dumps(found.counts)
        # Each caller gets a copy of the counts, so that no test can change another's.
        found, counts = parsed[key]
        return replace(found, counts=pickle.loads(counts))

    return parse


@pytest.fixture(scope="session")
def _migrated():
    with closing(sqlite3.connect(":memory:", check_same_thread=False)) as connection:
        migrations.apply(Database(connection))
        yield connection


@pytest.fixture
def quick_storage(monkeypatch, _migrated):
    """An empty database gets a copy of what the migrations make, and any other goes through them.

    Nothing waits for the disk, which matters only when the power fails.
    """
    apply, connect = migrations.apply, sqlite3.connect

    def copy_or_apply(db, **options):
        if options or db.table_names():
            apply(db, **options)
        else:
            _migrated.backup(db.conn)

    def connect_unsynced(*arguments, **options):
        connection = connect(*arguments, **options)
        # A damaged file is left for the bot to find.
        with suppress(sqlite3.DatabaseError):
            connection.execute("PRAGMA synchronous = OFF")
        return connection

    monkeypatch.setattr(migrations, "apply", copy_or_apply)
    monkeypatch.setattr(sqlite3, "connect", connect_unsynced)
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)
