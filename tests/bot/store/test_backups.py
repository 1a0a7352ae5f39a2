"""`epibell backup` and `epibell restore`."""

import pytest

from tests.support.loopback import wait_for
from tests.support.serving import LLEIDA_CASES, Clock

pytestmark = pytest.mark.usefixtures("telegram_bot", "unpaced", "undrawn")


def test_a_backup_taken_while_serving_restores_a_lost_database(app, telegram):
    with app.serving(Clock(22)):
        telegram.say("/subscribe Lleida", 5)
        wait_for(lambda: app.sql("SELECT * FROM outbox WHERE status = 'sent'"), "the alert")
        assert app("backup", "copy.db").code == 0
        assert "Stop it first" in app("restore", "copy.db").err
    (app.folder / "epibell.db").write_text("damaged " * 100)
    assert "is now epibell.db.replaced-1" in app("restore", "copy.db").out
    assert app.run(23, "--json").json["sent"] == 0
    app.data({"Lleida": LLEIDA_CASES[:24] + [1] * 36})
    app.run(50)
    assert ["risk has eased" in telegram.texts(chat)[-1] for chat in (5, 42)] == [True, True]


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        (["backup", "epibell.db"], "is the database itself"),
        (["backup", "cases.csv"], "is no earlier backup"),
        (["backup", "nowhere/copy.db"], "nowhere: there is no such folder"),
        (["restore", "cases.csv"], "not a database"),
        (["restore", "absent.db"], "no such file"),
    ],
)
def test_a_mistaken_backup_or_restore_destroys_nothing(app, command, cause):
    app.run(19)
    before = {path: path.read_bytes() for path in app.folder.iterdir() if path.suffix in (".db", ".csv")}
    outcome = app(*command)
    assert (outcome.code, cause in outcome.err) == (2, True)
    assert {path: path.read_bytes() for path in before} == before
