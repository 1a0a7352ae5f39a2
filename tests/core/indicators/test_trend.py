"""A trend is named only where late reports, holidays and chance cannot explain it."""

from dataclasses import replace

import pytest

from core import compute_figures
from core.indicators.catalogue import INDICATORS
from core.model.versions import LateReports
from tests.support.weekly import last, weekly


def trend(counts, late=None, **settings):
    counts = weekly(counts, **settings)
    counts = replace(counts, regions=(replace(counts.regions[0], late=late),))
    return INDICATORS["trend"].plain(last(compute_figures(counts), "trend"))


@pytest.mark.parametrize(
    ("week", "expected"),
    [(550, "falling fast"), (800, "falling"), (1000, "steady"), (1300, "rising"), (2000, "rising fast")],
)
def test_large_counts_that_are_not_revised_get_the_word_for_their_growth(week, expected):
    assert trend([1000, 1000, 1000, week]) == expected


def test_a_change_that_chance_explains_is_not_named_until_it_lasts():
    assert trend([40, 40, 40, 32]) is None
    assert trend([50, 50, 40, 32]) == "falling"


def test_a_feed_that_is_known_to_be_late_is_careful_from_its_first_download():
    late = LateReports(share=0.15, doubt=0.1)
    assert [trend([1000, 1000, 1000, week], late) for week in (830, 650)] == [None, "falling"]


def test_no_fall_is_named_in_a_feed_whose_revisions_are_huge_but_a_rise_is():
    late = LateReports(share=0.2, doubt=0.25)
    assert [trend([1000, 1000, 1000, week], late) for week in (400, 1700)] == [None, "rising fast"]


def test_a_rate_that_jumps_about_needs_a_larger_change_and_zeros_have_no_trend():
    assert trend([10.0] * 30 + [8], unit="per 100,000") == "falling"
    assert trend([10.0, 8] * 15 + [10, 8], unit="per 100,000") is None
    assert trend([0.1, 0.1, 0], unit="per 100,000") is None
