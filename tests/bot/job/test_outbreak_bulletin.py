"""The daily job makes one bulletin of all the outbreak diseases."""

import io
import os

import pytest
from pypdf import PdfReader

from bot.store import preferences
from bot.store.database import open_database, transaction
from tests.support.bulletins import page_text
from tests.support.notified import LAST, OFFICE, configure_notified, weeks, write_notified
from tests.support.tables import write_table

pytestmark = pytest.mark.usefixtures("unpaced", "undrawn")


@pytest.fixture
def office(app):
    write_notified(app, OFFICE)
    configure_notified(app, report={"out": "out/b.html"})
    return app.folder / "out"


def test_every_file_name_has_the_same_bulletin_and_takes_no_more_space(app, office):
    assert app.run(LAST).code == 0
    files = sorted(office.iterdir())
    assert [file.name for file in files] == ["b-listeriosis.html", "b-salmonellosis.html", "b.html"]
    assert all(file.samefile(files[0]) for file in files)
    text = page_text(files[0])
    assert text.index("Salmonellosis · Girona") < text.index("Listeriosis · Lleida")
    assert "No rule in force" not in text


def test_a_disk_without_links_gets_copies(app, office, monkeypatch):
    def refuse(*_):
        raise OSError

    monkeypatch.setattr(os, "link", refuse)
    assert app.run(LAST).code == 0
    assert (office / "b.html").read_bytes() == (office / "b-listeriosis.html").read_bytes()


def test_a_run_for_one_disease_still_covers_the_others(app, office):
    app.run(LAST - 14)
    app.run(LAST, "--dataset", "listeriosis")
    assert "Salmonellosis · Girona 141" in page_text(office / "b.html")


def test_an_edited_rule_rewrites_it_on_the_same_day(app, office):
    app.run(LAST)
    app.rules({"name": "odd", "when": "by_chance < 0.1 and cases > 100"})
    app.run(LAST)
    assert "1 signal is unusual now" in page_text(office / "b.html")


def test_it_does_not_replace_the_bulletin_of_another_kind(app, office):
    write_notified(app, {("Influenza", "Lleida"): weeks(50)})
    app.run(LAST)
    write_notified(app, {("Influenza", "Lleida"): weeks(50), **OFFICE})
    app.run(LAST)
    assert "Moving Epidemic Method" in page_text(office / "b.html")
    assert "Outbreak bulletin" in page_text(office / "b-outbreaks.html")


def test_a_chat_gets_one_document_for_all_entries_with_what_is_missing(app, office, telegram):
    write_table(app.folder / "m.csv", {"Lleida": weeks(0, 2)}, step=7)
    more = {name: {"sources": [{"location": f"{name[0]}.csv"}]} for name in ("measles", "polio")}
    app.configure(datasets=app.settings["datasets"] | more)
    app.connect(telegram)
    with open_database(app.folder / "epibell.db") as db, transaction(db):
        preferences.change(db, "telegram:1", report="daily")
    app.run(LAST)
    app.run(LAST)
    [(_, name, content)] = telegram.documents
    assert name == "2024-05-27-outbreaks-bulletin.pdf"
    assert "measles · Lleida" in PdfReader(io.BytesIO(content)).pages[0].extract_text()
    [text] = telegram.texts(1)
    assert "3 signals are unusual now" in text
    assert "Salmonellosis · Girona: 141 cases" in text
    assert "could not be read: polio" in text


def test_regions_that_no_disease_has_are_a_problem(app, office):
    configure_notified(app, report={"regions": ["Atlantis"]})
    with open_database(app.folder / "epibell.db") as db, transaction(db):
        preferences.change(db, "terminal:local", report="daily")
    assert "Bulletin of outbreaks: Unknown place" in app.run(LAST).err
