"""A rules file that an earlier release wrote, and a job that has missed some weeks."""

import json
from dataclasses import asdict
from datetime import date, timedelta
from importlib.metadata import version

import pytest

from core import compute_figures
from rules import evaluate, load_rules
from tests.support.made_up_winters import TODAY, weeks, write_winters
from tests.support.tables import counts_of

pytestmark = pytest.mark.usefixtures("undrawn")
OFFICIAL = {"level_bands": {"default": [100, 300, 800, 1500]}}
OLD_SEASON_START = {
    "name": "season-start",
    "when": "excess > 3 and (percentile > 50 and peak_share > 3 or not known(percentile))",
    "clear": "excess < 3",
    "clear_message": "{region}: the seasonal wave is over",
}


def news(app, latest, weeks_missed):
    write_winters(app, {"Lleida": weeks(latest)}, **OFFICIAL)
    app.subscribe(["Lleida"], "terminal:local")
    app("run", "--as-of", TODAY - timedelta(weeks=weeks_missed))
    return app("run", "--as-of", TODAY).out


@pytest.mark.parametrize(("plateau", "is_over"), [(1000, False), (200, True)])
def test_a_wave_is_not_called_over_while_its_level_is_high(app, plateau, is_over):
    app.rules(OLD_SEASON_START)
    told = news(app, [100, 150, *[plateau] * 12], 12)
    assert ("wave is over" in told, "no all-clear" in told) == (is_over, not is_over)


def test_a_peak_is_told_although_its_wave_has_ended_since(app):
    app.rules({"name": "past-peak", "when": "past_peak == 1", "expire": "days_in_a_row(wave == 0) > 90"})
    assert "Lleida: influenza has passed its peak" in news(app, [300, 900, 2000, 900, 300, 60, 40], 4)


def test_doctor_names_the_rules_to_add_and_to_replace(app):
    write_winters(app, {"Lleida": weeks([12])})
    app.rules(OLD_SEASON_START)
    out = app("doctor").out
    assert "warn  Shipped rules that this file lacks: level-change, past-peak, season-record." in out
    assert "warn  Shipped rules that this file has in an older form: season-start." in out
    app.rules(OLD_SEASON_START | {"when": "excess > 4"})
    assert "older form" not in app("rules", "check").out
    assert app("--version").out == f"epibell {version('epibell')}\n"


def test_a_state_holds_only_what_json_and_dates_can_express():
    _, state = evaluate(load_rules(), compute_figures(counts_of([50] * 30)))
    saved = json.loads(json.dumps([asdict(status) for status in state.values()], default=date.isoformat))
    assert len(saved) == len(state) > 0


def test_why_denies_an_alert_only_once_the_rules_have_been_evaluated(app):
    write_winters(app, {"Lleida": weeks([12])}, **OFFICIAL)
    app("run", "--as-of", TODAY)
    assert "No alert is on" in app.ask("/why Lleida", "--as-of", TODAY)
    assert "No alert is on" not in app.ask("/why Lleida", "--as-of", TODAY - timedelta(weeks=4))
