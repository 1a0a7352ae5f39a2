"""Where the figures in a reply come from."""

import pytest

from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("seven_places")


def test_answers_come_from_the_last_run_and_not_from_the_source(app):
    (app.folder / "cases.csv").unlink()
    assert "EPG 140" in app.ask("/risk Lleida")


def test_before_any_run_ask_reads_the_sources(app):
    app.configure(database="other.db")
    assert "Alert “high risk” has been on" in app.ask("/risk Lleida", "--as-of", day(20))
