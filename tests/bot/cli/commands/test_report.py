"""`epibell report`."""

import sys

import pytest

from tests.support.bulletins import PLACES


def test_a_terminal_gets_a_progress_bar(app, monkeypatch):
    app.data({"Lleida": [5] * 30})
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    outcome = app("report", "cases.csv", "--out", "b.html")
    assert ("100%" in outcome.err, outcome.out) == (True, "b.html\n")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--out", "b.docx"], "ends in .pdf or .html"),
        (["--out", "b.html", "--language", "fr"], "Unknown language"),
        (["--out", "b.html", "--boundaries", "absent.geojson"], "absent.geojson: no such file"),
        (["--out", "b.html", "--region", "Leida"], "Did you mean Lleida"),
        (["--out", "b.html/b.html", "--pages", "0"], "cannot be written"),
    ],
)
def test_a_mistake_is_named_and_leaves_the_last_bulletin_as_it_was(app, arguments, cause):
    app.data(PLACES)
    (app.folder / "b.html").write_text("yesterday's")
    outcome = app("report", "cases.csv", *arguments)
    assert (outcome.code, cause in outcome.err) == (2, True)
    assert sorted(path.name for path in app.folder.iterdir()) == ["b.html", "cases.csv", "config.yaml"]
    assert (app.folder / "b.html").read_text() == "yesterday's"
