"""Zeros for periods that are still to come."""

from datetime import UTC, datetime, time

import pytest

from core.quality.placeholders import without_placeholders
from tests.support.reading import listed
from tests.support.tables import counts_of, day


@pytest.mark.parametrize(
    ("cases", "today", "known"),
    [
        ([30, 60, 0, 0, 0, 0], 21, 2),
        ([1, 2, 0, 0, 0, 0], 21, 3),
        ([30, 60, 0, 0, 0, 0], 35, 6),
        ([30, 0, 0, 0, 0, 9], 14, 6),
    ],
    ids=["during a wave", "a rare disease", "no date to come", "a look back"],
)
def test_only_zeros_that_run_into_the_future_are_no_reports(cases, today, known):
    counts = without_placeholders(counts_of(cases, step=7), day(today))
    assert listed(counts) == cases[:known] + [None] * (6 - known)


def test_a_form_with_zeros_to_the_years_end_still_alerts(app, monkeypatch, undrawn):
    monkeypatch.setattr("bot.clock.now", lambda: datetime.combine(day(7 * 15), time(9), UTC))
    app.configure(datasets={"flu": {"sources": [{"location": "cases.csv"}]}})
    app.data({"A": [4, 6, 5, 7, 5, 6, 4, 7, 6, 5, 9, 20, 48, 110, 240, 0, 0, 0]}, step=7)
    app.subscribe(["A"], "terminal:local")
    assert "240 cases in 7 days" in app("run").out
