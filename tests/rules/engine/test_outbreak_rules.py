"""`kinds`, `sensitivity`, `remind_rise` and `on_new`, and the late reports of an outbreak."""

from datetime import timedelta

import numpy as np
import pytest

from core import InputError
from rules import evaluate, load_rules
from rules.loader import parse_rulebook
from tests.support.outbreaks import SUNDAY, outbreak_figures

QUIET = [4, 2, 6, 3, 5] * 30


def rules_of(*entries):
    return parse_rulebook("rules:\n" + "".join(f"  - {{{entry}}}\n" for entry in entries), "rules.yaml").rules


EVERY_CASE = rules_of("name: any, on_new: cases")


def runs(rules, *versions, **settings):
    """Each version's events, as a column, a kind and for a case its number."""
    state, found = {}, []
    for cases in versions:
        figures = cases if hasattr(cases, "counts") else outbreak_figures(cases, **settings)
        events, state = evaluate(rules, figures, state)
        found.append(
            [
                (figures.counts.column(e.date), e.kind, *([e.values["cases"]] if e.rule == "any" else []))
                for e in events
            ]
        )
    return found


@pytest.mark.parametrize(
    ("kind", "names"),
    [
        ("epidemic", {"epg-high", "growth-onset", "degree-change", "epg-early-warning", "icu-high"}),
        ("outbreak", {"outbreak"}),
    ],
)
def test_the_shipped_rules_keep_to_their_kind(kind, names):
    assert {rule.name for rule in load_rules() if rule.suits(outbreak_figures([1], kind=kind))} == names


def test_an_event_records_what_was_usual():
    [event], _ = evaluate(load_rules(), outbreak_figures([*[4] * 280, 41]))
    # Nine is the 99th percentile of Poisson's distribution with a mean of 4.
    assert [event.values[name] for name in ("cases_7d", "expected", "upper_bound")] == [41, 4, 9]


def test_the_sensitivity_can_differ_by_region():
    rules = rules_of("name: x, when: by_chance < sensitivity, sensitivity: {default: 0.01, R1: 5}")
    events, _ = evaluate(rules, outbreak_figures(*[[*[4] * 280, 11]] * 2))
    assert [event.region for event in events] == ["R1"]


@pytest.mark.parametrize(
    ("entry", "problem"),
    [
        ("when: by_chance < sensitivity, sensitivity: 0", "above 0 and up to 10"),
        ("when: by_chance < sensitivity, sensitivity: {default: 1, ES: 50}", "not 50"),
        ("when: by_chance < sensitivity, sensitivity: high", "should be a number"),
        ("when: cases > 1, sensitivity: 1", "does not use its `sensitivity`"),
        ("when: cases > 1, kinds: [outbreaks]", "'epidemic', 'seasonal' or 'outbreak'"),
        ("when: cases > 1, remind_rise: 1", "greater than 1"),
        ("on_new: deaths", "'cases'"),
        ("on_new: cases, min_cases: 2", "takes no `min_cases`"),
        ("on_new: cases, when: cases > 1", "takes no `when`"),
    ],
)
def test_a_mistake_is_refused_with_its_line_and_cause(entry, problem):
    with pytest.raises(InputError, match=r"^rules\.yaml:2: ") as error:
        rules_of(f"name: x, {entry}")
    assert problem in str(error.value)
    assert "\n" not in str(error.value)


def test_a_rule_for_every_case_cannot_be_hidden():
    with pytest.raises(InputError, match="cannot be hidden"):
        rules_of("name: any, on_new: cases", "name: x, when: cases > 9, hides: any")


def test_a_week_that_fills_up_after_it_was_evaluated_still_rings_once():
    found = runs(load_rules(), [*QUIET, 2], [*QUIET, 41], [*QUIET, 42], [*QUIET, 42, 30])
    assert found == [[], [(150, "firing")], [], []]


def test_so_does_one_reported_weeks_late():
    found = runs(load_rules(), [*QUIET, 2, 3], [*QUIET, 41, 3, 2], [*QUIET, 41, 3, 2, 4])
    assert found == [[], [(150, "firing")], [(153, "resolved")]]


def test_a_revision_of_a_week_long_past_does_not():
    assert runs(load_rules(), [*QUIET, 2, *QUIET[:8]], [*QUIET, 41, *QUIET[:9]]) == [[], []]


def test_a_growing_outbreak_is_told_again_each_time_it_triples():
    cases = [*QUIET, 20, 40, 60, 100, 170, 180, 150]
    assert runs(load_rules(), cases) == [[(150, "firing"), (152, "reminder"), (155, "reminder")]]
    weekly = runs(load_rules(), *(cases[:n] for n in range(150, 158)))
    assert [[event for events in weekly for event in events]] == runs(load_rules(), cases)


def test_late_reports_that_triple_it_are_told_too_and_a_part_filled_week_is_no_lull():
    found = runs(load_rules(), [*QUIET, 20], [*QUIET, 70], [*QUIET, 70, 16], [*QUIET, 70, 75])
    assert found == [[(150, "firing")], [(150, "reminder")], [], []]


def test_reminders_by_the_calendar_make_no_fall_look_like_a_rise():
    rules = rules_of("name: x, when: by_chance < 1, remind_days: 14, remind_rise: 3")
    cases = [*QUIET, 200, 100, 30, 25, 25, 25]
    found = runs(rules, *(cases[:n] for n in range(151, 157)))
    assert found == [[(150, "firing")], [], [(152, "reminder")], [], [(154, "reminder")], []]


def test_a_second_wave_is_measured_from_the_lull_before_it():
    assert runs(load_rules(), [200, *[8] * 6, 30], absent=True) == [[(0, "firing"), (7, "reminder")]]


def test_each_case_is_reported_once_whatever_its_date():
    found = runs(EVERY_CASE, [0, 0, 1], [0, 0, 1, 1], [0, 0, 1, 1], [2, 0, 1, 1, 0], step=1)
    assert found == [[(2, "new", 1)], [(3, "new", 1)], [], [(0, "new", 2)]]


def test_a_withdrawal_is_reported_even_if_a_new_case_keeps_the_total():
    assert runs(EVERY_CASE, [2, 0], [1, 0, 1], step=1)[1] == [(0, "withdrawn", 1), (2, "new", 1)]
    assert runs(EVERY_CASE, [2], [2, -1], step=1)[1] == [(1, "withdrawn", 1)]


def test_a_list_that_has_lost_its_last_row_has_withdrawn_it():
    shorter = outbreak_figures([1], step=1, as_of=SUNDAY + timedelta(3))
    assert runs(EVERY_CASE, [1, 0, 1], shorter, step=1)[1] == [(2, "withdrawn", 1)]


def test_no_case_is_withdrawn_by_a_blank_a_rolling_file_or_a_look_back():
    rolling = outbreak_figures([2, 0], step=1, start=SUNDAY + timedelta(1))
    assert runs(EVERY_CASE, [1, 2], [np.nan, 2], rolling, [1], [1, 2, 0], step=1)[1:] == [[]] * 4


def test_days_that_become_weeks_bring_no_case_again():
    weeks = outbreak_figures([3, 1], start=SUNDAY + timedelta(6))
    assert runs(EVERY_CASE, [1, 0, 0, 0, 0, 0, 2, 1], weeks, step=1)[1] == []


def test_a_leap_is_reported_in_full_in_any_kind_of_dataset():
    assert runs(EVERY_CASE, [10] * 30, [*[10] * 30, 400], step=1, kind="epidemic")[1] == [(30, "new", 400)]


def test_a_disease_that_should_be_absent_reminds_from_its_first_case_on():
    assert runs(load_rules(), [1, 4, 9, 14], absent=True) == [
        [(0, "firing"), (1, "reminder"), (3, "reminder")]
    ]
