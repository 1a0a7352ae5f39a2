"""`epibell doctor`."""

import pytest

pytestmark = pytest.mark.usefixtures("telegram_bot", "unpaced", "undrawn")


def test_all_is_well_and_nothing_is_stored_or_sent(app, telegram):
    outcome = app("doctor")
    assert outcome.code == 0
    assert "ok    Telegram answers" in outcome.out
    assert "warn  covid: no region has recent reports" in outcome.out
    assert (telegram.received, (app.folder / "epibell.db").exists()) == ([], False)


def test_every_fault_is_named_in_one_go(app, telegram):
    app.sources("cases.csv", "absent.csv")
    app.rules({"name": "r", "when": "egp > 1"})
    app.subscribe(["Leida"], "slack:C1")
    app.configure(telegram={"token": "987:wrong-secret", "api_url": telegram.url})
    (app.folder / "epibell.db").write_text("a letter, not a database " * 10)
    outcome = app("doctor")
    failures = "\n".join(line for line in outcome.out.splitlines() if line.startswith("FAIL"))
    causes = ("'egp'", "not a database", "absent.csv", "'Leida'", "token was rejected", "has no `slack`")
    assert (outcome.code, [cause for cause in causes if cause not in failures]) == (1, [])
    assert "wrong-secret" not in outcome.out
