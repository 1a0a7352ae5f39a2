"""Nothing stored is lost."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def _firing(app):
    app.data({"Lleida": [10] * 30})
    app.subscribe(["Lleida"], "terminal:local")


@pytest.mark.parametrize("damage", ["", "<html>502</html>", "date,region\n2021-03-01,Lleida"])
def test_a_source_that_goes_bad_leaves_the_last_good_data_in_use(app, damage):
    app.run(20)
    (app.folder / "cases.csv").write_text(damage)
    outcome = app.run(25, "--json")
    assert (outcome.code, outcome.json["sent"]) == (1, 0)
    assert "Error: cases.csv: " in outcome.err
    assert "data to 26 March" in app.ask("/risk Lleida")


def test_a_download_older_than_what_is_stored_is_not_taken(app, web):
    table = (app.folder / "cases.csv").read_bytes()
    web.files["secret-path.csv"] = table
    app.sources(f"{web.url}/secret-path.csv")
    app.run(20)
    web.files["secret-path.csv"] = b"\n".join(table.splitlines()[:16])
    assert "it ends on 2021-03-15, before the stored data" in app.run(25).err
    assert "data to 26 March 2021 · 127.0.0.1\n" in app.ask("/risk Lleida")


def test_a_mistyped_location_does_not_discard_the_data(app):
    app.run(20)
    app.sources("caess.csv")
    assert app.run(21).code == 1
    assert "EPG 140" in app.ask("/risk Lleida")


def test_a_source_taken_out_of_the_configuration_is_dropped(app):
    (app.folder / "more.csv").write_text("date,region,cases\n2021-03-01,Girona,1")
    app.sources("cases.csv", "more.csv")
    app.run(20)
    app.sources("cases.csv")
    app.run(21)
    assert app.sql("SELECT region FROM regions") == [("ES-L",)]


def test_with_nothing_readable_and_nothing_stored_the_run_is_refused(app):
    app.sources("absent.csv")
    outcome = app.run(20)
    assert (outcome.code, outcome.err) == (2, "Error: absent.csv: no such file.\n")


def test_broken_rules_stop_the_run_and_keep_the_state(app):
    app.run(20)
    app.rules({"name": "epg-high", "when": "egp > 100"})
    assert app.run(21).code == 2
    app.configure(rules=None)
    assert app.run(22, "--json").json["sent"] == 0


@pytest.mark.parametrize(
    "dump", sorted((Path(__file__).parent / "formats").glob("*.sql")), ids=lambda path: path.stem
)
def test_a_database_of_a_released_format_opens_whole(app, telegram, dump):
    """Each dump holds 30 days of Lleida at 10 cases, and a subscriber whose alert is still waiting."""
    with closing(sqlite3.connect(app.folder / "epibell.db")) as connection:
        connection.executescript(dump.read_text(encoding="utf-8"))
    app.configure(subscriptions=[])
    app.connect(telegram)
    assert "A14 140 · ρ7 1.00 · EPG 140" in app.ask("/risk Lleida")
    assert app.run(29, "--json").json == {"events": [], "sent": 1, "pending": 0, "failed": 0}
    assert telegram.received[0].png
    app.data({"Lleida": [10] * 30 + [2] * 30})
    app.run(59)
    assert [text.splitlines()[0] for text in telegram.texts(42)] == [
        "🔴 Lleida: risk is high",
        "🟢 Lleida: risk has eased to low",
    ]


def foreign(path):
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("CREATE TABLE recipes (name)")


def newer(path):
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("CREATE TABLE _sqlite_migrations (migration_set, name, applied_at)")
        connection.execute("INSERT INTO _sqlite_migrations VALUES ('epibell', 'm999_future', '')")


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
