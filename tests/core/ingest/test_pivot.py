"""Turning rows into a series for each region."""

import numpy as np
import pytest

from core import InputError, compute_figures
from tests.support.reading import HEAD, november


def test_a_first_running_total_is_no_days_count_and_a_short_gap_loses_nothing(read):
    counts = read("date,region,cumulative_cases\n2021-03-01,A,5000\n2021-03-02,A,5010\n2021-03-05,A,5040\n")
    np.testing.assert_array_equal(counts.series["cases"], [[np.nan, 10, 0, 0, 30]])


def test_a_long_gap_in_running_totals_is_unknown(read):
    counts = read("date,region,cumulative_cases\n2021-03-01,A,0\n2021-03-02,A,10\n2021-03-30,A,900\n")
    assert compute_figures(counts, raw=True).standing("A").values["cases_7d"] is None


def test_a_mistyped_year_is_refused_before_it_fills_the_memory(read):
    rows = "".join(f"2021-03-01,Town {n},1\n" for n in range(1000))
    with pytest.raises(InputError, match="Is a date mistyped"):
        read(HEAD + rows + "1901-03-02,A,1")


@pytest.mark.parametrize(("young", "old"), [(1000, 9000), (10000, 10000)])
def test_population_of_rows_that_are_added_up(read, young, old):
    rows = f"{november(0)},A,young,1,{young}\n{november(0)},A,old,2,{old}\n{november(1)},A,young,1,{young}\n"
    assert read("date,region,age,cases,population\n" + rows, sum_rows=True).regions[0].population == 10000


def test_a_running_total_that_lacks_a_group_is_no_fall(read):
    rows = [(0, "a", 100), (0, "b", 200), (1, "a", 101), (2, "a", 102), (2, "b", 204), (3, "a", 103)]
    text = "date,region,age,cumulative_cases\n" + "".join(
        f"{november(n)},A,{age},{c}\n" for n, age, c in rows
    )
    series = read(text, sum_rows=True).series
    np.testing.assert_array_equal(series["cumulative_cases"], [[300, np.nan, 306, np.nan]])
    assert np.nansum(series["cases"]) == 6
