"""Reading the regions, counts and rates in a table's rows."""

import numpy as np
import pytest

from tests.support.reading import HEAD


def test_na_is_namibia_or_navarre_and_missing_only_among_numbers(read):
    table = HEAD + "2021-03-01,NA,NA\n2021-03-02,NA,3\n"
    assert [read(table, within=country).regions[0].id for country in (None, "ES")] == ["NA", "ES-NA"]
    np.testing.assert_array_equal(read(table).series["cases"], [[np.nan, 3]])


@pytest.mark.parametrize(
    ("unit", "kept", "factor", "counted"),
    [
        (None, "per 100,000", 1, "cases"),
        ("per 1000", "per 100,000", 100, "cases"),
        ("per million", "per 100,000", 0.1, "cases"),
        ("per 100 consultations", "per 100 consultations", 1, "consultations"),
    ],
)
def test_a_rate_is_kept_with_its_unit(read, unit, kept, factor, counted):
    counts = read("date,region,rate\n2021-03-01,A,1.234\n2021-03-03,A,5\n", unit=unit)
    np.testing.assert_allclose(counts.series["cases"], [[1.234 * factor, np.nan, 5 * factor]])
    assert np.isnan(counts.series["cumulative_cases"]).tolist() == [[False, True, False]]
    assert (counts.regions[0].unit, counts.counted) == (kept, counted)


def test_a_total_that_is_added_to_its_parts_is_queried(read, caplog):
    read("date,region,age,cases\n2021-03-01,A,0-14,1\n2021-03-01,A,Total,1", sum_rows=True)
    assert "'Total' in column 'age' are added to the others" in caplog.text
