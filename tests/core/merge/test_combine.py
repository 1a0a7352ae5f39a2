"""Combining sources into one dataset, and adding parts up to their whole."""

import numpy as np
import pytest

from core import InputError, Source, combine, read_source
from tests.support.reading import HEAD, november
from tests.support.tables import write_table

CATALONIA = {"Barcelona": [1, 1], "Girona": [2, 2], "Lleida": [3, 3], "Tarragona": [4, None]}


@pytest.fixture
def counts_from(tmp_path):
    return lambda series, **options: read_source(
        Source(str(write_table(tmp_path / "t.csv", series, **options)))
    )


def test_rates_are_not_added_up_to_a_whole(read):
    rows = "".join(f"2021-03-01,{name},5\n" for name in ("Barcelona", "Girona", "Lleida", "Tarragona"))
    assert "ES-CT" in combine([read(HEAD + rows)]).rows
    assert "ES-CT" not in combine([read("date,region,rate\n" + rows)]).rows


def test_capitals_do_not_part_a_place_across_files(read):
    files = [
        "region,population\nNORD,900\n",
        f"{HEAD}{november(0)},Nord,1\n",
        f"{HEAD}{november(1)},nord,2\n",
    ]
    counts = combine([read(text) for text in files])
    assert [(region.id, region.population) for region in counts.regions] == [("Nord", 900)]
    assert counts.series["cases"].tolist() == [[1, 2]]


def test_a_whole_is_unknown_on_a_day_that_a_part_is(counts_from):
    counts = combine([counts_from(CATALONIA)])
    np.testing.assert_array_equal(counts.series["cases"][counts.rows["ES-CT"]], [10, np.nan])
    assert counts.population[counts.rows["ES-CT"]] == 400_000


def test_some_of_the_parts_do_not_make_the_whole(counts_from):
    assert list(combine([counts_from({"Lleida": [1], "Girona": [2]})]).rows) == ["ES-GI", "ES-L"]


def test_where_sources_overlap_the_earlier_wins(counts_from):
    counts = combine(
        [counts_from({"A": [None, 1]}, population=None), counts_from({"A": [7, 7], "B": [8, 8]})]
    )
    np.testing.assert_array_equal(counts.series["cases"], [[np.nan, 1], [8, 8]])
    assert counts.population.tolist() == [100_000, 100_000]


def test_daily_and_weekly_sources_do_not_mix(counts_from):
    with pytest.raises(InputError, match="cannot share a dataset"):
        combine([counts_from({"A": [1, 2]}), counts_from({"B": [1, 2]}, step=7)])
