"""What any release has stored still opens, and the bot goes on from it."""

import hashlib
import sqlite3
from collections import defaultdict
from contextlib import closing

import pytest

from bot.config.loader import load_config
from bot.datasets import boundaries
from bot.store.database import open_database
from bot.store.migrations import migrations
from core.regions.search import Places
from tests.support.app import configure_covid
from tests.support.paths import ROOT
from tests.support.shapes import in_a_row
from tests.support.stored_bot import LAST_DAY, publish, stored_bot  # noqa: F401 - a fixture

DUMPS = sorted((ROOT / "tests/bot/formats").glob("*.sql"))


def each(dumps):
    return pytest.mark.parametrize("dump", dumps, ids=lambda path: path.stem)


def restore(dump, path):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(dump.read_text(encoding="utf-8"))


def columns(db):
    return {table.name: [column[1:] for column in table.columns] for table in db.tables}


def test_the_newest_dump_has_every_migration(tmp_path):
    """Any commit may be installed, so a migration is released as soon as it is merged."""
    with open_database(tmp_path / "new.db") as db:
        names = [migration.name for migration in migrations.applied(db)]
    lacking = [name for name in names if f"'{name}'" not in DUMPS[-1].read_text(encoding="utf-8")]
    assert lacking == [], "Make a dump, as docs/development.md says."


@each(DUMPS)
def test_opening_keeps_every_row_and_gives_the_tables_of_a_new_database(tmp_path, dump):
    restore(dump, tmp_path / "old.db")
    with closing(sqlite3.connect(tmp_path / "old.db")) as old:
        # `settled` only lets a run skip its work, so a migration may empty it.
        query = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB '*sqlite_*'"
        tables = [name for (name,) in old.execute(query) if name != "settled"]
        rows = {name: old.execute(f"SELECT count(*) FROM {name}").fetchone()[0] for name in tables}
    with open_database(tmp_path / "old.db") as db, open_database(tmp_path / "new.db") as new:
        assert {name: db.table(name).count for name in tables} == rows
        assert columns(db) == columns(new)
        assert db.execute("PRAGMA foreign_key_check").fetchall() == []


@each(DUMPS[:2])
@pytest.mark.usefixtures("lleida_alert_on", "unpaced")
def test_a_waiting_alert_of_an_early_format_is_sent_and_later_ends(app, telegram, dump):
    """Each dump holds 30 days of Lleida at 10 cases, and a subscriber whose alert is still waiting."""
    restore(dump, app.folder / "epibell.db")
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


@pytest.fixture
def run(app, set_clock, telegram, slack, smtp, receiver):
    """Runs the job at an hour of a day, counted from the dump's last, and gives each chat's headlines."""

    def at(today, hour):
        set_clock(LAST_DAY + today, hour)
        publish(app, today)
        app("run")
        heard = defaultdict(list)
        for server in (telegram, slack, smtp, receiver):
            for message in server.received:
                paragraphs = message.text.partition("\n\n-- \n")[0].split("\n\n")
                heard[message.chat] += [paragraph.splitlines()[0] for paragraph in paragraphs]
            server.received.clear()
        return heard

    return at


@each(DUMPS[2:])
@pytest.mark.usefixtures("stored_bot", "unpaced", "undrawn")
def test_each_chat_hears_once_what_it_was_owed_and_then_only_what_is_new(app, run, monkeypatch, dump):
    """`tests/bot/formats/make.py` says what each chat follows, and what has kept its messages back."""
    monkeypatch.setattr("bot.job.bulletin.render", lambda *_: b"%PDF-")
    restore(dump, app.folder / "epibell.db")
    high, eased = "🔴 Lleida: risk is high", "🟡 Lleida: risk has eased to moderate"
    flu, soria = (
        "🔴 Lleida: influenza is very high, above any earlier season",
        "⚪ Soria is no longer in the data",
    )
    bulletin, digest = (
        ["COVID-19 bulletin", "The whole bulletin is attached as a PDF."],
        "El teu resum: COVID-19",
    )
    assert run(0, 8) == {
        "4": [high],
        "7": ["🛠 The rules file has a mistake", *["🛠 These chats can be reached again"] * 2],
        "C1": [high, soria],
        "gone@example.org": ["🔴 Girona: Risiko hoch"],
        "ops": [
            "🚨 2 new cases of measles in Lleida",
            "⚠️ 60 cases of salmonellosis in Lleida, where up to 11 would be usual",
        ],
    }
    # The quiet hours are over, and so is the wait that the mail server asked for.
    assert run(0, 12) == {"2": ["🔴 Lleida: risc alt", digest], "duty@example.org": [high, *bulletin]}
    # The mute and the silence have ended. Chat 8's message was given up, and chat 6's has probably arrived.
    late_case = "🚨 1 new case of measles in Lleida"
    assert run(7, 12) == {
        "1": [late_case, "🟡 Tarragona: risk has eased to moderate", eased],
        "2": ["🟡 Lleida: el risc ha baixat a moderat", digest],
        "3": ["🚨 3 new cases of measles in Lleida", flu, soria],
        "4": [eased],
        "-1005": [late_case],
        "8": [flu],
        "C1": [eased],
        "duty@example.org": [eased, *bulletin],
        "ops": [late_case],
    }


@each(DUMPS[2:])
@pytest.mark.usefixtures("stored_bot", "undrawn")
def test_chat_answers_from_the_stored_data_and_versions_with_no_source_at_hand(app, set_clock, dump):
    restore(dump, app.folder / "epibell.db")
    set_clock(LAST_DAY, 12)
    # The week to 4 February had 540 cases when it came out, and has 600 since.
    assert "540 " in app.ask("/risk Lleida flu 2024-02-04")
    assert "Alert “more than usual” has been on since" in app.ask("/risk Lleida salmonellosis")
    assert "The lab is reloading" in app.ask("/silence")


def test_a_map_that_an_earlier_release_downloaded_is_not_downloaded_again(app, web):
    url = f"{web.url}/provinces.geojson"
    configure_covid(app, boundaries=[url])
    (kept := app.folder / "epibell.db.boundaries").mkdir()
    (kept / hashlib.sha256(url.encode()).hexdigest()[:16]).write_bytes(in_a_row("Lleida"))
    atlas, problems = boundaries.configured(
        load_config(app.folder / "config.yaml"), "covid", Places(["ES-L"])
    )
    assert (atlas is not None, problems, web.requests) == (True, [], [])
