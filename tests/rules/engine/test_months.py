"""What a rule's days and weeks mean in monthly data."""

from datetime import date

import pytest

from core import compute_figures
from rules import evaluate, load_rules
from rules.rule import Rule
from tests.support.periods import months_of, years


def events(cases, today=None, **rule):
    figures = compute_figures(months_of(cases), today, seasonal=True)
    rules = [Rule.model_validate({"name": "own", **rule})] if rule else load_rules()
    return evaluate(rules, figures)[0]


@pytest.mark.parametrize(("days", "month"), [(1, 2), (7, 2), (31, 2), (60, 3), (90, 4)])
def test_days_to_confirm_are_rounded_to_months(days, month):
    [event] = events([10, 200, 200, 200, 200], when="value > 100", confirm_days=days)
    assert event.date.month == month


def test_365_days_ago_is_the_same_month_of_the_year_before():
    [event] = events(list(range(101, 114)), when="change(value, 365) == 12")
    assert event.date == date(2016, 1, 31)


def test_twelve_months_in_a_row_are_365_days():
    [event] = events([50] * 13, when="days_in_a_row(value > 1) >= 365")
    assert event.date == date(2015, 12, 31)


def test_min_cases_are_those_of_the_month():
    [event] = events([5, 9, 10], when="value > 1", min_cases=10)
    assert (event.date.month, event.values["value"], event.values["cases_7d"]) == (3, 10, None)


def test_a_region_is_stale_on_the_93rd_day_after_its_last_month():
    found = events([50, *[float("nan")] * 4, 50], date(2015, 7, 15), when="value > 100")
    assert [(e.kind, e.date) for e in found] == [("stale", date(2015, 5, 4)), ("resumed", date(2015, 6, 30))]


def test_the_shipped_rules_tell_of_a_bad_year_from_start_to_end_and_nothing_off_season():
    found = [e for e in events([*years(1, 0.8, 1.2, 1, 2), 20, 18, 22]) if e.date >= date(2019, 3, 1)]
    months = {(e.rule, e.kind): e.date.month for e in found}
    assert months["season-start", "firing"] in (5, 6, 7)
    assert months["season-record", "firing"] == 7
    assert months["past-peak", "firing"] == 9
    assert months["season-start", "resolved"] in (11, 12, 1)
    assert len(found) <= 8
