"""The state machine, as timelines. Rules here test `cases`, so each number is one day's value."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core import compute_figures
from rules import evaluate, load_rules
from rules.rule import Rule
from tests.support.tables import START, counts_of, day

NAN = np.nan


def rule(**fields):
    return Rule.model_validate({"name": "r", **fields})


def timeline(cases, **fields):
    events, _ = evaluate([rule(**fields)], compute_figures(counts_of(cases), raw=True))
    return [((event.date - START).days, event.kind) for event in events]


def test_by_default_an_alert_ends_when_its_condition_does():
    assert timeline([1, 9, 9, 1, 9], when="cases > 5") == [(1, "firing"), (3, "resolved"), (4, "firing")]


def test_confirm_days_must_be_in_a_row():
    assert timeline([9, 9, 1, 9, 9, 9], when="cases > 5", confirm_days=3) == [(5, "firing")]


def test_between_the_two_thresholds_an_alert_holds_and_its_clear_days_start_again():
    events = timeline([9, 4, 1, 4, 1, 1], when="cases > 5", clear="cases < 3", clear_days=2)
    assert events == [(0, "firing"), (5, "resolved")]


def test_an_unknown_day_neither_ends_an_alert_nor_breaks_a_streak():
    assert timeline([9, NAN, 9, NAN, NAN, 9], when="cases > 5", confirm_days=2) == [(2, "firing")]


def test_an_alert_does_not_clear_while_its_condition_holds():
    assert timeline([9, 9, 9, 1], when="cases > 5", clear="cases < 100") == [(0, "firing"), (3, "resolved")]


def changes(degrees, confirm_days):
    weekly_cases = {5: 18, 6: 30, 7: 50, 8: 80}
    figures = compute_figures(counts_of([weekly_cases[degree] for degree in degrees], step=7))
    events, _ = evaluate([rule(on_change="degree", confirm_days=confirm_days)], figures)
    return [((event.date - START).days // 7, event.before, event.after) for event in events]


def test_a_first_level_is_no_change_and_a_brief_one_is_not_confirmed():
    assert changes([5, 6, 6, 5, 6, 6, 6], 3) == [(6, 5, 6)]


def test_a_level_that_keeps_climbing_is_confirmed_without_waiting_for_it_to_settle():
    assert changes([5, 6, 7, 8], 3) == [(3, 5, 8)]


def test_a_rule_covers_only_its_regions():
    events, state = evaluate(
        [rule(when="cases > 5", regions=["B", "Nowhere"])], compute_figures(counts_of([9], [9]))
    )
    assert ([event.region for event in events], list(state)) == (["B"], [("r", "B")])


def test_a_region_missing_from_one_run_keeps_its_state():
    rules = [rule(when="cases > 5")]
    _, state = evaluate(rules, compute_figures(counts_of([1], [9])))
    _, state = evaluate(rules, compute_figures(counts_of([1, 1])), state)
    assert evaluate(rules, compute_figures(counts_of([1, 1, 1], [9, 9, 9])), state)[0] == []


def test_a_day_that_arrives_late_is_still_judged():
    rules = [rule(when="cases > 5")]
    _, state = evaluate(rules, compute_figures(counts_of([1, 1], [1, NAN])))
    events, _ = evaluate(rules, compute_figures(counts_of([1, 1], [1, 9])), state)
    assert [(event.region, event.date) for event in events] == [("B", day(1))]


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


@settings(max_examples=40)
@given(
    st.lists(
        st.tuples(st.sampled_from([0, 2, 6, 12, 30, 400, -50, NAN]), st.integers(1, 16)),
        min_size=3,
        max_size=7,
    ),
    st.sets(st.integers(0, 90), max_size=20),
)
def test_runs_on_any_days_reach_the_events_of_one_run_over_all(spells, run_days):
    counts = counts_of([5] * 14 + [count for count, days in spells for _ in range(days)] + [5] * 6)
    rules, state, stepwise = load_rules(), {}, []
    for number in [*sorted(run_days), 200]:
        events, state = evaluate(rules, compute_figures(counts, day(number)), state)
        stepwise += events
    assert (stepwise, state) == evaluate(rules, compute_figures(counts, day(200)))
