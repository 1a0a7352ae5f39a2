"""Joining several sources for one region into one series."""

import itertools

import numpy as np
import pytest

from core import InputError, Source, combine, read_source
from tests.support.tables import day

NAN = np.nan


@pytest.fixture
def period(tmp_path):
    def period(name, first, values, column="cases", region="A", step=1, **options):
        rows = "".join(f"{day(first + n * step)},{region},{value}\n" for n, value in enumerate(values))
        (tmp_path / name).write_text(f"date,region,{column}\n{rows}")
        return read_source(Source(str(tmp_path / name), **options))

    return period


def assert_series(counts, cases, totals=None):
    np.testing.assert_array_equal(counts.series["cases"], [cases])
    if totals:
        np.testing.assert_array_equal(counts.series["cumulative_cases"], [totals])


def test_consecutive_periods_join_in_any_order(period):
    periods = [period("a", 0, [1, 2]), period("b", 2, [3, 4]), period("c", 4, [5, 6])]
    for order in itertools.permutations(periods):
        counts = combine(order)
        assert_series(counts, [1, 2, 3, 4, 5, 6], [1, 3, 6, 10, 15, 21])
        assert counts.regions[0].source == "c, b, a"


def test_the_earlier_source_wins_on_the_days_that_both_have(period):
    old, new = period("old", 0, [1, 1, 1]), period("new", 2, [7, 7, 7])
    assert_series(combine([old, new]), [1, 1, 1, 7, 7], [1, 2, 3, 10, 17])
    assert_series(combine([new, old]), [1, 1, 7, 7, 7], [1, 2, 9, 16, 23])


def test_days_between_two_periods_stay_unknown(period):
    assert_series(combine([period("a", 0, [1, 2]), period("b", 3, [4])]), [1, 2, NAN, 4], [1, 3, NAN, 7])


@pytest.mark.parametrize(
    ("second", "cases", "totals"),
    [
        ([130, 170], [NAN, 10, 20, 40], [100, 110, 130, 170]),
        ([5, 9], [NAN, 10, NAN, 4], [100, 110, 115, 119]),
    ],
    ids=["carried on", "begun again"],
)
def test_running_totals_at_the_seam(period, second, cases, totals):
    files = period("a", 0, [100, 110], "cumulative_cases"), period("b", 2, second, "cumulative_cases")
    assert_series(combine(files), cases, totals)


@pytest.mark.parametrize(
    ("third", "cases", "totals"),
    [([2, 3], [NAN, 1], [162, 163]), ([65, 66], [5, 1], [165, 166]), ([165, 166], [5, 1], [165, 166])],
    ids=["begun again", "from the second file's total", "from the total of both"],
)
def test_running_totals_at_a_second_seam(period, third, cases, totals):
    files = [period("a", 0, [50, 50]), period("b", 2, [30, 30]), period("c", 4, third, "cumulative_cases")]
    assert_series(combine(files), [50, 50, 30, 30, *cases], [50, 100, 130, 160, *totals])


def test_a_new_years_first_week_joins_the_weeks_before(period):
    counts = combine([period("a", 0, [1, 2], step=7), period("b", 14, [3])])
    assert (counts.step, counts.series["cases"].tolist()) == (7, [[1, 2, 3]])


def test_complete_days_replace_unfinished_ones_and_the_last_period_says_what_is_complete(period):
    old = period("old", 0, [5, 5, 5, 1], incomplete_days=1)
    counts = combine([old, period("new", 3, [6, 6, 2], incomplete_days=1)])
    assert_series(counts, [5, 5, 5, 6, 6, 2])
    assert counts.regions[0].complete_until == day(4)
    counts = combine([old, period("new", 4, [6, 6])])
    assert_series(counts, [5, 5, 5, NAN, 6, 6], [5, 10, 15, NAN, 22, 28])
    assert counts.regions[0].complete_until is None


def test_a_later_version_extends_a_series_but_another_series_does_not(period, caplog):
    first = period("first", 0, [100, 100, 100])
    assert_series(combine([first, period("revised", 0, [100, 101, 104, 90])]), [100, 100, 100, 90])
    assert not caplog.text
    assert_series(combine([first, period("other", 0, [50, 200, 50, 90])]), [100, 100, 100, NAN])
    assert "(other) has newer days for A, but is not the same series as an earlier one (first)" in caplog.text


def test_a_rate_never_continues_a_count(period):
    counts = combine([period("a", 0, [1, 2]), period("b", 2, [0.5, 0.5], "rate")])
    assert_series(counts, [1, 2, NAN, NAN])
    assert counts.regions[0].unit == ""


def test_each_variable_comes_from_the_first_source_that_has_it(period):
    files = period("d", 0, [1, 0], "deaths"), period("h", 0, [9, 8], "hospital"), period("c", 0, [5, 6])
    for order in itertools.permutations(files):
        counts = combine(order)
        found = {name: counts.series[name][0].tolist() for name in ("cases", "deaths", "hospital")}
        assert (found, counts.regions[0].source) == (
            {"cases": [5, 6], "deaths": [1, 0], "hospital": [9, 8]},
            "c",
        )


def test_a_wholes_own_deaths_win_over_its_parts(period):
    own = period("own", 0, [9], "deaths", region="ES-MD")
    counts = combine([period("c", 0, [5], region="ES-M"), period("d", 0, [1], "deaths", region="ES-M"), own])
    assert [counts.series[name][counts.rows["ES-MD"], 0] for name in ("cases", "deaths")] == [5, 9]


def test_cases_and_admissions_do_not_share_a_dataset(period):
    with pytest.raises(InputError, match=r"count different things \(cases in a, admissions in b\)"):
        combine([period("a", 0, [1]), period("b", 1, [1], measure="admissions")])
