"""Which regions and days the evaluator covers."""

import numpy as np

from core import compute_figures
from rules import evaluate
from tests.support.tables import counts_of, day
from tests.support.timelines import rule_with

NAN = np.nan


def test_a_rule_covers_only_its_regions():
    events, state = evaluate(
        [rule_with(when="cases > 5", regions=["B", "Nowhere"])], compute_figures(counts_of([9], [9]))
    )
    assert ([event.region for event in events], list(state)) == (["B"], [("r", "B")])


def test_a_region_missing_from_one_run_keeps_its_state():
    rules = [rule_with(when="cases > 5")]
    _, state = evaluate(rules, compute_figures(counts_of([1], [9])))
    _, state = evaluate(rules, compute_figures(counts_of([1, 1])), state)
    assert evaluate(rules, compute_figures(counts_of([1, 1, 1], [9, 9, 9])), state)[0] == []


def test_a_day_that_arrives_late_is_still_evaluated():
    rules = [rule_with(when="cases > 5")]
    _, state = evaluate(rules, compute_figures(counts_of([1, 1], [1, NAN])))
    events, _ = evaluate(rules, compute_figures(counts_of([1, 1], [1, 9])), state)
    assert [(event.region, event.date) for event in events] == [("B", day(1))]
