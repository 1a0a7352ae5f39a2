"""A daily run judges only recent days, and finds what an evaluation of the whole history finds."""

from datetime import timedelta
from functools import cache

import numpy as np
import pytest

from core import compute_figures
from core.indicators.catalogue import AGAINST_USUAL
from rules import evaluate, load_rules
from rules.engine.evaluator import evaluate_recent
from rules.engine.horizon import first_needed, first_predicted
from tests.support.tables import counts_of, day
from tests.support.timelines import rule_with

WEEKS = 330
SHIPPED = [rule for rule in load_rules() if rule.name == "outbreak"]
RULES = [
    SHIPPED,
    [rule_with(when="ago(by_chance, 400) < 5 and cases_7d > expected")],
    [rule_with(when="by_chance < 1", clear="days_in_a_row(by_chance > 1) > 420")],
    [rule_with(when="days_in_a_row(by_chance > 1) > 50 * cases_7d")],
]


def weekly_cases():
    cases = np.random.default_rng(3).poisson([[0.3], [4], [20], [20]], (4, WEEKS)).astype(float)
    cases[:, [150, 151, 230, 262, 326, 327]] += 60
    # The last region stops reporting during an outbreak.
    cases[3, 232:] = np.nan
    return cases


def figures_on(week, cases=None):
    counts = counts_of(*(weekly_cases() if cases is None else cases), step=7)
    return compute_figures(counts, day(7 * week), kind="outbreak")


@cache
def whole_on(week):
    """For evaluating the whole history. A daily run needs fresh figures, on which no day is judged yet."""
    return figures_on(week)


def alerts_on(state):
    return {key: status for key, status in state.items() if status.firing}


@pytest.mark.parametrize("rules", RULES)
@pytest.mark.parametrize(("stored", "today"), [(326, 327), (322, 323), (140, 329), (329, 231)])
def test_a_run_with_stored_state_loses_nothing_after_a_gap_or_for_an_earlier_day(rules, stored, today):
    state = evaluate(rules, whole_on(stored))[1]
    recent = evaluate_recent(rules, figures_on(today), state, day(7 * stored))
    assert recent == evaluate(rules, whole_on(today), state)


def test_a_late_report_is_still_found():
    cases = weekly_cases()
    state = evaluate(SHIPPED, figures_on(310, cases))[1]
    cases[1, 308] += 60
    events, _ = evaluate_recent(SHIPPED, figures_on(311, cases), state)
    assert (day(7 * 308), "B", "firing") in [(event.date, event.region, event.kind) for event in events]


def test_a_first_run_finds_the_alerts_that_are_on_even_where_reports_stopped_long_ago():
    found = alerts_on(evaluate_recent(SHIPPED, figures_on(327))[1])
    assert found == alerts_on(evaluate(SHIPPED, whole_on(327))[1])
    assert {("outbreak", region) for region in "ABCD"} <= found.keys()


def test_a_new_rule_finds_all_since_the_last_run():
    last_run = day(7 * 145)
    recent, whole = (
        evaluate_recent(SHIPPED, figures_on(329), {}, last_run),
        evaluate(SHIPPED, whole_on(329)),
    )
    assert [e for e in recent[0] if e.date > last_run] == [e for e in whole[0] if e.date > last_run] != []


def test_only_recent_days_are_judged():
    figures = figures_on(300)
    assert (figures.latest - first_needed(SHIPPED, figures, {}, None)).max() < 70
    state = evaluate_recent(SHIPPED, figures)[1]
    assert (figures.latest - first_needed(SHIPPED, figures, state, None)).max() < 20
    assert figures.values.is_pending("by_chance")


def test_old_cases_enter_the_journal_with_no_events():
    rules, figures = [rule_with(on_new="cases")], figures_on(329)
    (recent, state), (whole, whole_state) = evaluate_recent(rules, figures), evaluate(rules, figures)
    assert state == whole_state
    since = figures.today - timedelta(365)
    assert [e for e in recent if e.kind == "new"] == [e for e in whole if e.kind == "new" and e.date >= since]


def test_a_late_case_of_long_ago_is_still_an_event():
    rules, cases = [rule_with(on_new="cases")], weekly_cases()
    state = evaluate_recent(rules, figures_on(328, cases))[1]
    cases[0, 10] += 1
    assert evaluate_recent(rules, figures_on(328, cases), state)[0][0].date == day(70)


def test_a_run_for_a_day_before_the_data_finds_nothing():
    assert evaluate_recent(SHIPPED, figures_on(-5)) == ([], {})


@pytest.mark.parametrize("name", AGAINST_USUAL)
def test_one_region_alone_gets_the_same_series(name):
    alone = [figures_on(329).series(name, row) for row in range(4)]
    np.testing.assert_allclose(alone, whole_on(329).values[name], rtol=1e-6, atol=1e-9)


@cache
def epidemic_on(today):
    waves = [(4 + 3 * n) * np.exp(np.sin(np.arange(70) / (5 + n))) for n in range(6)]
    cases = np.random.default_rng(2).poisson(waves).astype(float)
    # This region is far behind at the first run, and catches up.
    cases[5, 30 : 70 if today < 69 else 0] = np.nan
    return compute_figures(counts_of(*cases), day(today))


@pytest.mark.parametrize(
    "when",
    [
        "epg_chance > 50",
        "ago(change(epg_predicted, 9), 12) > 0",
        "not known(ago(cases, 20)) or percent_change(cases_7d, 14) > 30",
        "days_in_a_row(rho7 > 1) > 9",
    ],
)
def test_a_run_from_a_stored_state_finds_what_one_run_over_all_days_does(when):
    rules = [rule_with(when=when, confirm_days=2)]
    earlier, state = evaluate(rules, epidemic_on(50))
    later, _ = evaluate_recent(rules, epidemic_on(69), state, day(50))

    def moves(events):
        return sorted((e.date, e.region, e.kind) for e in events if e.rule == "r")

    assert moves(earlier + later) == moves(evaluate(rules, epidemic_on(69))[0])
    assert moves(later)


def test_predictions_start_just_before_the_day_that_each_region_was_last_evaluated():
    rules = [rule_with(when="ago(epg_chance, 7) > 50", regions=list("ABF"))]
    state = evaluate(rules, epidemic_on(50))[1]
    judged = [(state["r", region].judged - day(0)).days for region in "AF"]
    del state["r", "B"]
    first = first_predicted(rules, epidemic_on(69), state).tolist()
    assert first == [judged[0] - 7 - 3, 0, 70, 70, 70, judged[1] - 7 - 3]


def test_a_rule_with_no_state_gives_its_open_alerts_and_what_followed_the_last_run():
    rules, cases = [rule_with(when="cases > 5")], [[9, 1, 9, 9, 9, 9, 9], [9, 1, 9, 9, 1, 9, 1]]
    figures = compute_figures(counts_of(*cases), raw=True)

    def moves(last_run):
        events, _ = evaluate_recent(rules, figures, last_run=last_run)
        return [(e.region, (e.date - day(0)).days, e.kind) for e in events]

    assert moves(None) == [("A", 2, "firing")]
    assert moves(day(4)) == [("A", 2, "firing"), ("B", 5, "firing"), ("B", 6, "resolved")]


def test_a_level_that_has_stood_for_weeks_is_taken_back_once_they_are_revised():
    def seasonal(cases):
        counts = counts_of(cases, step=7)
        return compute_figures(counts, seasonal=True, raw=True, level_bands={"A": [20, 40, 80, 160]})

    rules = [rule_with(on_change="level")]
    state = evaluate(rules, seasonal([10] * 6 + [500] * 9))[1]
    [event], _ = evaluate_recent(rules, seasonal([10] * 15), state)
    assert (event.before, event.after, event.reason) == (4, 0, "data-revised")
