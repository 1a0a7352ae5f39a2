"""A second run on the same day skips the evaluation unless something has changed."""

import pytest

from bot.job import daily
from tests.support.scenarios import RISING

pytestmark = pytest.mark.usefixtures("quiet_chat", "undrawn")


@pytest.fixture
def judged(app, set_clock, monkeypatch):
    set_clock(22, 13)
    app.run(22)
    calls, evaluate = [], daily.evaluate_dataset
    monkeypatch.setattr(daily, "evaluate_dataset", lambda *given: calls.append(1) or evaluate(*given))
    return calls


def test_works_nothing_out_and_is_on_record(app, judged):
    assert app.run(22, "--json").json == {"events": [], "sent": 0, "pending": 0, "failed": 0}
    assert judged == []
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
def test_is_a_whole_run_after_any_change(app, judged, change):
    change(app)
    app.run(22)
    assert judged


def test_tells_what_a_mute_held_back_once_that_has_run_out(app, set_clock):
    app.ask("/mute 2 hours")
    app.run(22)
    set_clock(22, 13)
    assert app.run(22).out.count("🔴") == 2
