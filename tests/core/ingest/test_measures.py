"""What a table measures, its tests, and figures that cannot be true."""

from datetime import date

import numpy as np
import pytest

from core import InputError, Source, read_source
from core.ingest.revisions import cut_short
from tests.support.reading import by_region
from tests.support.tables import day


def table(header, **regions):
    rows = (f"{day(n)},{name},{cells}" for name, own in regions.items() for n, cells in enumerate(own))
    return "\n".join([f"date,region,{header}", *rows])


@pytest.mark.parametrize(
    ("published", "settings", "kept"),
    [
        (19.6, {"measure": "positivity"}, (19.6, "percent", "positivity")),
        (19.6, {"measure": "positivity", "unit": "per 100"}, (19.6, "percent", "positivity")),
        (196, {"measure": "positivity", "unit": "per 1,000"}, (19.6, "percent", "positivity")),
        (0.098, {"measure": "visits", "unit": "proportion"}, (9.8, "percent", "visits")),
        (19.6, {"unit": "percent"}, (19.6, "percent", "value")),
        (1.2, {"unit": "per 100"}, (1200, "per 100,000", "cases")),
        (12, {"measure": "visits"}, (12, "per 100,000", "visits")),
        (5e6, {"measure": "wastewater", "unit": "copies/L"}, (5e6, "copies/L", "wastewater")),
    ],
)
def test_a_rate_is_kept_in_an_honest_unit(read, published, settings, kept):
    counts = read(table("rate", A=[published]), **settings)
    assert (pytest.approx(counts.series["cases"][0, 0]), counts.regions[0].unit, counts.counted) == kept


def test_a_column_named_value_holds_the_rate_of_a_measure_that_is_never_a_count(read):
    assert read(table("value", A=[19.6]), measure="positivity").regions[0].unit == "percent"


@pytest.mark.parametrize(
    ("header", "settings", "message"),
    [
        ("cases,other", {"measure": "positivity"}, "Name its `rate`"),
        ("cases,tests", {"measure": "positivity"}, "its tests give the positivity"),
        ("rate,other", {"measure": "wastewater"}, "needs its `unit`"),
        ("rate,other", {"columns": {"tests": "other"}}, "`tests` needs a column `cases`"),
    ],
)
def test_settings_that_do_not_fit_the_table_are_refused(read, header, settings, message):
    with pytest.raises(InputError, match=message):
        read(table(header, A=["1,2"]), **settings)


def test_an_impossible_share_is_held_back_reported_once_and_remembered(read, caplog):
    counts = read(table("rate", ES=[5, 100, 7], GR=[3681, 4, 3900]), unit="per 100 admissions")
    np.testing.assert_array_equal(counts.series["cases"], [[5, 100, 7], [np.nan, 4, np.nan]])
    assert [region.impossible for region in counts.regions] == [(), ((day(0), 3681), (day(2), 3900))]
    [warning] = caplog.messages
    assert "Greece has 3,900 per 100 admissions on 2021-03-03, which is impossible" in warning
    assert "with 1 more" in warning


def test_one_bad_country_stops_neither_the_file_nor_its_download(read):
    good, bad = (read(table("rate", ES=[5] * 2, GR=[greece] * 20)) for greece in (200, 200_000))
    assert by_region(bad)["ES"][:2] == [5, 5]
    assert [held for held, _ in bad.regions[1].impossible] == [day(n) for n in range(15, 20)]
    assert cut_short(good, bad, date.max) is None


def test_a_table_that_is_mostly_impossible_has_the_wrong_unit(read):
    with pytest.raises(InputError, match=r"above 100%, so their unit is probably wrong.*`unit: percent`"):
        read(table("rate", A=[0.5, 12, 19.6]), unit="proportion")


def test_an_impossible_figure_that_was_corrected_is_unknown_only_until_then(read, caplog):
    rows = "2021-03-03,2021-03-01,A,5\n2021-03-03,2021-03-02,A,600\n2021-03-04,2021-03-02,A,6\n"
    counts = read(f"as_of,date,region,rate\n{rows}", unit="percent")
    assert (by_region(counts), by_region(counts.version(day(2)))) == ({"A": [5, 6]}, {"A": [5]})
    assert (counts.regions[0].impossible, caplog.messages) == ((), [])


def test_fewer_tests_than_positives_are_held_back_and_the_cases_stay(read, caplog):
    counts = read(table("cases,tests", A=["5,50", "30,20", "7,7"]))
    assert (by_region(counts), counts.regions[0].impossible) == ({"A": [5, 30, 7]}, ((day(1), 20),))
    np.testing.assert_array_equal(counts.series["tests"], [[50, np.nan, 7]])
    assert "A has 30 positives of 20 tests on 2021-03-02" in caplog.text


@pytest.mark.parametrize(
    "tests",
    [["PCR"] * 20, [1] * 20, [-1] * 20, range(100, 2100, 100)],
    ids=["words", "few", "negative", "total"],
)
def test_an_odd_column_of_tests_is_skipped(read, caplog, tests):
    counts = read(table("cases,tests", A=[f"5,{cell}" for cell in tests]))
    assert (by_region(counts), "tests" in counts.series) == ({"A": [5] * 20}, False)
    assert "skipped column 'tests'" in caplog.text


def test_an_odd_column_of_tests_that_was_asked_for_is_an_error(read):
    with pytest.raises(InputError, match="most days have more positives than tests"):
        read(table("cases,labs", A=["5,1"]), columns={"tests": "labs"})


@pytest.mark.parametrize("figures", ["rate", "cumulative_cases", "value"])
def test_tests_never_change_how_the_rest_is_read(read, figures):
    assert read(table(f"{figures},tests", A=["5,?", "6,?"])).series["cases"][0, 1] in (1, 6)


def test_a_percent_sign_is_read_and_a_positivity_that_looks_like_proportions_is_doubted(tmp_path, caplog):
    path = tmp_path / "positivity.csv"
    path.write_text("date,region,rate\n2025-01-05,A,0.38%\n2025-01-12,A,0.5 %\n")
    assert read_source(Source(str(path), measure="positivity")).series["cases"].tolist() == [[0.38, 0.5]]
    assert not caplog.text
    path.write_text("date,region,rate\n2025-01-05,A,0.38\n2025-01-12,A,0.5\n")
    read_source(Source(str(path), measure="positivity"))
    assert "set `unit: proportion`" in caplog.text
