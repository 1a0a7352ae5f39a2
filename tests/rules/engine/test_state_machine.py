"""The state machine, as timelines. The rules here test `cases`, so each number is one day's value."""

import numpy as np
import pytest

from core import compute_figures
from rules import evaluate
from tests.support.tables import START, counts_of, day
from tests.support.timelines import rule_with

NAN = np.nan


def timeline(cases, **fields):
    events, _ = evaluate([rule_with(**fields)], compute_figures(counts_of(cases), raw=True))
    return [((event.date - START).days, event.kind) for event in events]


def changes(degrees, confirm_days, **fields):
    weekly_cases = {5: 18, 6: 30, 7: 50, 8: 80}
    figures = compute_figures(counts_of([weekly_cases[degree] for degree in degrees], step=7))
    events, _ = evaluate([rule_with(on_change="degree", confirm_days=confirm_days, **fields)], figures)
    return [((event.date - START).days // 7, event.before, event.after) for event in events]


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


def test_a_first_level_is_no_change_and_a_brief_one_is_not_confirmed():
    assert changes([5, 6, 6, 5, 6, 6, 6], 3) == [(6, 5, 6)]


def test_a_level_that_keeps_climbing_is_confirmed_without_waiting_for_it_to_settle():
    assert changes([5, 6, 7, 8], 3) == [(3, 5, 8)]


@pytest.mark.parametrize(("direction", "moves"), [("up", [(5, 7), (5, 6)]), ("down", [(7, 5)])])
def test_a_rule_with_a_direction_tracks_opposite_moves_without_reporting_them(direction, moves):
    assert [move[1:] for move in changes([5, 7, 5, 6], 1, direction=direction)] == moves


def test_too_few_cases_hold_back_an_alert_but_not_its_end():
    figures = compute_figures(counts_of([9, 12, 8, 2], step=7), raw=True)
    events, _ = evaluate([rule_with(when="cases > 5", min_cases=10)], figures)
    assert [(event.date, event.kind) for event in events] == [(day(7), "firing"), (day(21), "resolved")]


def test_reminders_keep_their_rhythm_and_wait_for_a_known_day():
    assert timeline([9, 9, 9, 9, 9, 9, NAN, 9, 9, 9, 1, 1], when="cases > 5", remind_days=3) == [
        (0, "firing"),
        (3, "reminder"),
        (7, "reminder"),
        (9, "reminder"),
        (10, "resolved"),
    ]


@pytest.mark.parametrize(
    ("cases", "lesser_events"),
    [
        ([1, 90, 90, 1], []),
        ([1, 90, 9, 1], [(2, "firing"), (3, "resolved")]),
        ([9, 90, 90, 9, 1], [(0, "firing"), (4, "resolved")]),
    ],
    ids=["wholly under it", "outlasting it", "announced before it"],
)
def test_a_lesser_alert_is_quiet_under_a_greater(cases, lesser_events):
    rules = [
        rule_with(when="cases > 5", remind_days=2),
        rule_with(name="greater", when="cases > 50", hides="r"),
    ]
    events, _ = evaluate(rules, compute_figures(counts_of(cases), raw=True))
    assert [((e.date - START).days, e.kind) for e in events if e.rule == "r"] == lesser_events


@pytest.mark.parametrize(
    ("revised", "when", "reason"),
    [
        ([9] * 8 + [1], "cases > 5", "recovered"),
        ([9] * 7 + [5, 1], "cases > 5", "recovered"),
        ([9] * 3 + [1] * 6, "cases > 5", "data-revised"),
        ([9] * 9, "cases > 10", "rule-changed"),
        ([9] * 8 + [1], "cases > 6", "recovered"),
    ],
)
def test_an_alert_ends_for_a_reason(revised, when, reason):
    _, state = evaluate([rule_with(when="cases > 5")], compute_figures(counts_of([9] * 8)))
    [event], _ = evaluate([rule_with(when=when)], compute_figures(counts_of(revised)), state)
    assert (event.kind, event.date, event.reason) == ("resolved", day(8), reason)


def test_an_edit_is_the_reason_only_if_it_is_what_ends_the_alert():
    def reasons(cases, **edit):
        _, state = evaluate(
            [rule_with(when="cases > 5", clear="cases < 2")], compute_figures(counts_of(cases[:3]))
        )
        edited, found = [rule_with(**{"when": "cases > 5", "clear": "cases < 2", "clear_days": 2} | edit)], []
        for days in range(4, len(cases) + 1):
            events, state = evaluate(edited, compute_figures(counts_of(cases[:days])), state)
            found += [event.reason for event in events]
        return found

    assert reasons([9, 9, 9, 9, 1, 1], when="cases > 50") == ["recovered"]
    assert reasons([9, 3, 3, 3, 3], clear="cases < 4") == ["rule-changed"]
    assert reasons([9, 3, 3, 3, 5, 3, 3], clear="cases < 4") == ["recovered"]


def test_lowering_min_cases_backdates_nothing():
    _, state = evaluate(
        [rule_with(when="cases > 1", min_cases=99)], compute_figures(counts_of([2] * 3, step=7))
    )
    events, _ = evaluate([rule_with(when="cases > 1")], compute_figures(counts_of([2] * 4, step=7)), state)
    assert [event.date for event in events] == [day(21)]
