"""When a region is reported as stale."""

import numpy as np

from core import compute_figures
from rules import evaluate
from tests.support.tables import counts_of, day
from tests.support.timelines import rule_with

NAN = np.nan


def test_a_weekly_series_is_stale_after_three_weeks():
    events, _ = evaluate(
        [rule_with(when="cases > 5")], compute_figures(counts_of([1, NAN, NAN, 1, NAN], step=7), day(60))
    )
    assert [(event.date, event.kind) for event in events] == [(day(43), "stale")]


def test_a_region_that_leaves_the_data_is_reported_stale_once():
    rules = [rule_with(when="cases > 5")]
    _, state = evaluate(rules, compute_figures(counts_of([1], [9])))
    found = []
    for days in (8, 9, 10):
        events, state = evaluate(rules, compute_figures(counts_of([1] * days)), state)
        found.append([(event.region, event.kind) for event in events])
    assert found == [[], [("B", "stale")], []]
