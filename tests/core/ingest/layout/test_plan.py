"""Working out what each column of a table holds."""

import pytest

from core import InputError, Source, read_source
from tests.support.reading import assert_is_clean, by_region, november
from tests.support.tables import day, write_rows


def test_a_column_of_beds_changes_nothing_else(tmp_path, caplog):
    def read(header, *rows, **settings):
        return read_source(Source(write_rows(tmp_path / "own.csv", header, rows), **settings))

    assert read("date,region,value,icu_beds", (day(0), "A", 5, 30)).series["cases"] == [[5]]
    assert read("region,population,icu_beds", ("A", 900, 30)).regions[0].population == 900
    ahead = [(day(0), "A", 5, 30), (day(1), "A", 6, 30), (day(2), "A", None, 30)]
    assert read("date,region,cases,icu_beds", *ahead, incomplete_days=1).regions[0].complete_until == day(0)
    assert read("date,region,cases,icu_beds", (day(0), "A", 5, "full")).series["cases"] == [[5]]
    assert "skipped column 'icu_beds'" in caplog.text
    with pytest.raises(InputError, match="full"):
        read("date,region,cases,llits", (day(0), "A", 5, "full"), columns={"icu_beds": "llits"})


def test_ones_own_columns_with_a_filter(read):
    table = """data;provincia;edat;casos;hab
        13/03/2021;LE;total;950;451706
        13/03/2021;LE;0-14;7;50000
        14/03/2021;24;Total;1200;"""
    columns = {"date": "Data", "region": "provincia", "cases": "casos", "population": "hab"}
    assert_is_clean(read(table, within="ES", columns=columns, where={"edat": ["total"]}))


def test_values_says_what_a_wide_tables_cells_are(read):
    counts = read(
        "date,North,South\n2021-03-01,0,0\n2021-03-02,4,1\n2021-03-03,9,1", values="cumulative_cases"
    )
    assert by_region(counts) == {"North": [0, 4, 5], "South": [0, 1, 0]}


def test_a_wide_table_that_never_falls_is_queried(read, caplog):
    read("date,Lleida\n" + "".join(f"2021-03-{n:02},{n}\n" for n in range(1, 20)))
    assert "`values: cumulative_cases`" in caplog.text


def test_a_week_number_beside_the_date_is_no_region(read):
    counts = read(f"date,KW,Lleida,Girona\n{november(0)},44,1,2\n{november(7)},45,1,2\n")
    assert {region.id for region in counts.regions} == {"ES-L", "ES-GI"}
    assert {region.id for region in read(f"date,KW,QA\n{november(0)},44,1\n").regions} == {"KW", "QA"}


@pytest.mark.parametrize("rest", ["year\nA,100,2021/22\nA,90,2020/21\n", "week\nA,100,3\n"])
def test_populations_may_say_when_they_are_from(read, rest):
    assert read("region,population," + rest).regions[0].population == 100
