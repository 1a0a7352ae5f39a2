"""Which counts holidays have lowered, by each place's own calendar."""

from datetime import date, timedelta

import pytest

from core import compute_figures
from tests.support.weekly import last, weekly


def flags(counts, end, place="DE", step=7, **settings):
    start = end - timedelta((len(counts) - 1) * step)
    figures = compute_figures(weekly(counts, start=start, place=place, step=step), **settings)
    return figures.standing(place).flags, last(figures, "trend")


@pytest.mark.parametrize(
    ("place", "end"),
    [
        ("DE", date(2024, 12, 29)),
        ("DE-BY", date(2025, 4, 20)),
        ("US-TX", date(2024, 12, 1)),
        ("Harris, Texas, US", date(2024, 12, 1)),
        ("CN", date(2025, 2, 2)),
        ("ES-L", date(2025, 1, 12)),
        ("Northfield", date(2025, 1, 5)),
    ],
)
def test_a_dip_in_a_week_with_the_places_holidays_is_no_fall(place, end):
    assert flags([1000, 1000, 1000, 600], end, place) == (("holiday",), None)


@pytest.mark.parametrize(
    ("place", "end"), [("DE", date(2024, 12, 1)), ("DE", date(2025, 2, 2)), ("SA", date(2024, 12, 29))]
)
def test_the_same_dip_elsewhere_is_a_fall(place, end):
    assert flags([1000, 1000, 1000, 600], end, place) == ((), 0)


def test_a_fall_that_began_before_easter_goes_on_through_it():
    assert flags([2000, 1400, 1000, 650], date(2025, 4, 20)) == ((), 1)


def test_a_fall_through_may_day_is_measured_from_easter_week_as_it_would_have_been():
    """As published, the week between the two holidays is a rise."""
    assert flags([1000, 1000, 1000, 600, 800, 500], date(2025, 5, 4), "ES")[0] == ()


def test_a_rise_through_christmas_is_still_a_rise():
    assert flags([500, 700, 1000, 1400], date(2024, 12, 29)) == ((), 3)


def test_the_rebound_after_christmas_is_no_rise():
    assert flags([1000, 1000, 400, 600, 1000], date(2025, 1, 12), "FR") == (("after-holiday",), None)


def test_a_dataset_can_name_its_calendar_or_have_none():
    dip, thanksgiving = [1000, 1000, 1000, 600], date(2024, 12, 1)
    assert flags(dip, thanksgiving, "Northfield", holidays="US") == (("holiday",), None)
    assert flags(dip, thanksgiving, "US", holidays="none") == ((), 0)


def test_daily_counts_are_marked_only_if_they_do_dip():
    assert flags([200] * 30 + [60] * 6, date(2024, 12, 29), step=1) == (("holiday",), None)
    assert flags([200] * 36, date(2024, 12, 29), step=1) == ((), 2)


def test_a_week_that_breaks_off_after_a_rise_is_held_back_as_unfinished():
    assert flags([80, 160, 320, 640, 190], date(2025, 2, 16)) == (("incomplete",), 4)
    assert flags([900, 800, 700, 640, 290], date(2025, 2, 16)) == ((), 0)


def test_days_that_taper_off_are_held_back_as_unfinished():
    assert flags([200] * 30 + [175, 140, 100, 45], date(2024, 2, 19), step=1) == (("incomplete",), 2)
