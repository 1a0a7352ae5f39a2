"""Edits to the rules file while `serve` runs."""

import pytest

from tests.support.loopback import wait_for
from tests.support.serving import Clock, next_job

pytestmark = pytest.mark.usefixtures("bot_on_both_platforms", "unpaced")


def test_an_edit_is_picked_up_and_a_broken_one_keeps_the_last_good_rules(app, telegram):
    app.configure(admins=["telegram:7"])
    clock = Clock(19, hour=9)
    with app.serving(clock):
        telegram.say("/subscribe Lleida")
        app.rules({"name": "epg-high", "when": "epg > 105"})
        wait_for(lambda: "above 105" in telegram.say("/why Lleida")[0].text, "the edit")
        app.rules({"name": "epg-high", "when": "egp > 105"})
        wait_for(lambda: app.sql("SELECT * FROM outbox WHERE status = 'sent'"), "the admin's message")
        [report] = telegram.texts(7)
        assert (
            "rules.yaml:3: unknown indicator 'egp'. Did you mean 'epg'?\nThe last good rules stay" in report
        )
    with app.serving(clock):
        next_job(app, clock, 3)
        assert "above 105" in telegram.texts(42)[-1]
        assert len(telegram.texts(7)) == 1
        app.rules({"name": "epg-high", "when": "epg > 105 and epg < 5"})
        wait_for(lambda: len(telegram.texts(7)) == 2, "the admin's second message")
        assert "are in force\nrules.yaml:3: rule 'epg-high' can never fire" in telegram.texts(7)[1].replace(
            f"{app.folder}/", ""
        )


def test_rules_that_were_never_good_stop_the_start(app):
    (app.folder / "rules.yaml").write_text("rules: [")
    outcome = app("serve")
    assert (outcome.code, outcome.err.startswith("Error: rules.yaml:1: ")) == (2, True)
