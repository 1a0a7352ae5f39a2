"""Every released database format still opens."""

import sqlite3
from contextlib import closing

import pytest

from tests.support.paths import ROOT

pytestmark = pytest.mark.usefixtures("lleida_alert_on")


@pytest.mark.parametrize(
    "dump", sorted((ROOT / "tests/bot/formats").glob("*.sql")), ids=lambda path: path.stem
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
