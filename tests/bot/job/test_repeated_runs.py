"""A second run on the same day skips the evaluation unless something has changed."""

import pytest

from bot.job import daily
from tests.support.scenarios import RISING

pytestmark = pytest.mark.usefixtures("quiet_chat", "undrawn")


@pytest.fixture
def evaluations(app, set_clock, monkeypatch):
    """Runs day 22, and returns a list that grows whenever a later run evaluates the rules."""
    set_clock(22, 13)
    app.run(22)
    calls, evaluate = [], daily.evaluate_dataset
    monkeypatch.setattr(daily, "evaluate_dataset", lambda *a, **k: calls.append(1) or evaluate(*a, **k))
    return calls


def test_a_repeated_run_evaluates_nothing_but_is_recorded(app, evaluations):
    assert app.run(22, "--json").json == {"events": [], "sent": 0, "pending": 0, "failed": 0}
    assert evaluations == []
    assert len(app.sql("SELECT * FROM runs")) == 3


@pytest.mark.parametrize(
    "change",
    [
        lambda app: app.data({"Lleida": RISING, "Girona": RISING, "Huesca": RISING}),
        lambda app: app.rules({"name": "epg-high", "when": "epg > 101"}),
        lambda app: app.subscribe(["Girona"], "terminal:local"),
        lambda app: app.ask("/subscribe Girona warning"),
        lambda app: app.ask("/settings digest daily"),
        lambda app: app.ask("/silence all 1 day Lab outage"),
    ],
    ids=["data", "rules", "configuration", "subscription", "digest", "silence"],
)
def test_a_repeated_run_evaluates_again_after_any_change(app, evaluations, change):
    change(app)
    app.run(22)
    assert evaluations


def test_a_repeated_run_sends_what_an_expired_mute_held_back(app, set_clock):
    app.ask("/mute 2 hours")
    app.run(22)
    set_clock(22, 13)
    assert app.run(22).out.count("🔴") == 2
