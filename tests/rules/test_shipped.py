"""The shipped rules."""

import pytest

from core import compute_figures
from rules import evaluate, load_rules
from tests.support.tables import counts_of, day


@pytest.mark.parametrize(
    "cases",
    [[0] * 20 + [4], [300, 100, 100, 100, 100, 0, 0] * 5, [1000] * 20 + [14_000] + [1000] * 20],
    ids=["four cases in a village", "weekends", "a backlog"],
)
def test_the_shipped_onset_rule_is_quiet_on(cases):
    events, _ = evaluate(load_rules(), compute_figures(counts_of(cases, population=20_000_000)))
    assert "growth-onset" not in [event.rule for event in events]


def test_the_shipped_onset_rule_fires_on_a_jump_that_lasts_and_holds_past_low_incidence():
    cases = [1000] * 20 + [round(14_000 * 1.1**n) for n in range(20)]
    events, _ = evaluate(load_rules(), compute_figures(counts_of(cases, population=40_000_000)))
    assert [(e.date, e.kind) for e in events if e.rule == "growth-onset"] == [(day(21), "firing")]


def test_the_shipped_rules_keep_the_reports_thresholds():
    epg, onset, degree, *_ = load_rules()
    assert (epg.name, epg.when.text, epg.clear.text, epg.clear_days) == (
        "epg-high",
        "epg > 100",
        "epg <= 70",
        5,
    )
    assert (onset.name, onset.when.text) == ("growth-onset", "rho7 > 1.5 and a14 < 200 and cases_7d >= 20")
    assert (degree.name, degree.on_change.name, degree.confirm_days) == ("degree-change", "degree", 3)
