"""Tables as people save them, and the messages for those that cannot be read."""

import gzip
from contextlib import suppress
from datetime import date

import numpy as np
import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from core import InputError, Source, combine, compute_figures, read_source
from core.ingest import files

CLEAN = "date,region,cases,population\n2021-03-13,León,950,451706\n2021-03-14,León,1200,451706\n"
HEAD = "date,region,cases\n"


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "table.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_source(Source(str(path), **options))

    return read


def assert_is_clean(counts):
    [region] = counts.regions
    assert (region.id, region.population, counts.start) == ("ES-LE", 451_706, date(2021, 3, 13))
    assert counts.series["cases"].tolist() == [[950, 1200]]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        gzip.compress(CLEAN.encode(), mtime=0),
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ";").replace("1200", "1.200").replace("451706", "451.706"),
        CLEAN.replace("1200", '"1,200"').replace("451706", '"451,706"'),
        CLEAN.replace("1200", "1200.0").replace("451706", "451 706"),
        "Weekly report, by date\n\n" + CLEAN.replace("date,region", " Date , REGION ").replace("\n", ",\n\n"),
        CLEAN.replace("2021-03-13", "13/03/2021").replace("2021-03-14", "14/3/21"),
        CLEAN.replace("2021-03-13", "3/13/2021").replace("2021-03-14", "3/14/2021"),
        CLEAN.replace("2021-03-13", "13 Mar 2021").replace("2021-03-14", "2021-03-14T17:00:00Z"),
    ],
    ids=range(15),
)
def test_each_way_of_saving_gives_the_clean_result(read, content):
    assert_is_clean(read(content))


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes come first"])
    sheet = book.create_sheet()
    for row in (
        ["date", "region", "cases", "population"],
        [date(2021, 3, 13), "León", 950, 451706],
        [date(2021, 3, 14), "León", 1200, None],
    ):
        sheet.append(row)
    book.save(tmp_path / "book.xlsx")
    assert_is_clean(read_source(Source(str(tmp_path / "book.xlsx"))))


def test_ones_own_columns_with_a_filter(read):
    table = """data;provincia;edat;casos;hab
        13/03/2021;LE;total;950;451706
        13/03/2021;LE;0-14;7;50000
        14/03/2021;24;Total;1200;"""
    columns = {"date": "Data", "region": "provincia", "cases": "casos", "population": "hab"}
    assert_is_clean(read(table, within="ES", columns=columns, where={"edat": ["total"]}))


def test_na_is_namibia_or_navarre_and_missing_only_among_numbers(read):
    table = HEAD + "2021-03-01,NA,NA\n2021-03-02,NA,3\n"
    assert [read(table, within=country).regions[0].id for country in (None, "ES")] == ["NA", "ES-NA"]
    np.testing.assert_array_equal(read(table).series["cases"], [[np.nan, 3]])


def test_a_first_running_total_is_no_days_count_and_a_short_gap_loses_nothing(read):
    counts = read("date,region,cumulative_cases\n2021-03-01,A,5000\n2021-03-02,A,5010\n2021-03-05,A,5040\n")
    np.testing.assert_array_equal(counts.series["cases"], [[np.nan, 10, 0, 0, 30]])


def test_a_long_gap_in_running_totals_is_unknown(read):
    counts = read("date,region,cumulative_cases\n2021-03-01,A,0\n2021-03-02,A,10\n2021-03-30,A,900\n")
    assert compute_figures(counts, raw=True).standing("A").values["cases_7d"] is None


def test_weeks_are_recognised_and_stand_at_their_sunday(read):
    counts = read(HEAD + "2020-W53,A,1\n2021-W01,A,2\n")
    assert (counts.step, counts.start, counts.end) == (7, date(2021, 1, 3), date(2021, 1, 10))


def test_ine_gives_the_latest_year_for_both_sexes(read):
    rows = [
        "Total Nacional;Total;2021;40.000.000",
        "25 Lleida;Hombres;2021;200.000",
        "25 Lleida;Total;2020;400.000",
        "25 Lleida;Total;2021;410.000",
        "25 Lleida;Total;1997;",
    ]
    counts = read("\n".join(["Provincias;Sexo;Periodo;Total", *rows]))
    assert {region.id: region.population for region in counts.regions} == {"ES": 40_000_000, "ES-L": 410_000}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "it is empty"),
        (HEAD, "a header but no rows"),
        ("date,region,casos\n2021-03-01,A,1", "no column 'cases'"),
        ("day,region,cases\n2021-03-01,A,1", "no column 'date'"),
        ("dateRep,geoId,deaths\n01/03/2021,ES,1", "no column 'cases'"),
        ("date,region,cases,cases\n2021-03-01,A,1,2", "two columns are named 'cases'"),
        (HEAD + "2021-03-01,A,1\n2021-03-02,A,many", "line 3: 'many' in column 'cases' is not a number"),
        (HEAD + "2021-03-01,A,inf", "'inf' in column 'cases' is not a number"),
        (HEAD + "2021-03-01,A,1e30", "too large"),
        (HEAD + "2021-03-01,A,", "holds no numbers"),
        (HEAD + "2021-03-01,A,1.234", "Set `decimal`"),
        (HEAD + "2021-02-30,A,1", "line 2: '2021-02-30' in column 'date' is not a date"),
        (HEAD + "0221-02-03,A,1", "outside the years"),
        (HEAD + "03/04/2021,A,1", "Set `date_format`"),
        (HEAD + "2021-03-01,,1", "line 2: '' in column 'region' names no region"),
        (HEAD + "2021-03-01,Spain,1\n2021-03-01,ESP,2", "lines 2 and 3 are for the same region and date"),
        (HEAD + "2021-03-01,A,1\n2021-03-02,A", "line 3 does not have the header's 3 cells"),
        (HEAD + "2021-03-01,A,1,200", "line 2 does not have the header's 3 cells"),
        ('date,cases,region\n2021-03-01,1,"A\n2021-03-02,2,A\n', "line 2: a quotation mark is never closed"),
        ((HEAD + "2021-03-01,Москва,1").encode("cp1251"), "line 2 is not utf-8 text"),
        (CLEAN.encode() + b"2021-03-15,Le\xf3n,1,1", "line 4 is not utf-8 text"),
        (CLEAN + "2021-03-15,León,9,4517060", "line 4: '4517060' in column 'population' is far from"),
        (
            HEAD + "".join(f"2021-03-{d:02},A,1\n" for d in (1, 8, 15, 22, 30)),
            "line 6: '2021-03-30' in column",
        ),
        ("region,population\nA,-5", "is negative"),
        ("<!DOCTYPE html><html>Not found</html>", "a web page"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-9], "damaged or cut short"),
        (b"PK\x03\x04 and no more", "not a workbook"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
)
def test_what_cannot_be_read_is_refused_with_its_file_and_cause(read, content, cause):
    with pytest.raises(InputError, match=r"table\.csv: ") as error:
        read(content)
    assert cause in str(error.value)


def test_the_settings_that_messages_name_do_settle_the_doubt(read):
    counts = read(
        HEAD + "03/04/2021,A,1.234\n03/04/2021,A,1.000", date_format="%d/%m/%Y", decimal=",", sum_rows=True
    )
    assert (counts.start, counts.series["cases"].tolist()) == (date(2021, 4, 3), [[2234]])


def test_another_code_page_is_read_when_it_is_named(read):
    assert read((HEAD + "2021-03-01,Москва,1").encode("cp1251"), encoding="cp1251").regions[0].id == "Москва"


def test_the_size_limit_also_holds_after_decompression(read, monkeypatch):
    monkeypatch.setattr(files, "MAX_BYTES", 1_000_000)
    with pytest.raises(InputError, match="limit of 1 MB"):
        read(gzip.compress(b"0" * 1_000_001))


def test_a_mistyped_year_is_refused_before_it_fills_the_memory(read):
    rows = "".join(f"2021-03-01,Town {n},1\n" for n in range(1000))
    with pytest.raises(InputError, match="Is a date mistyped"):
        read(HEAD + rows + "1901-03-02,A,1")


@settings(max_examples=300, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(
        st.tuples(
            st.integers(0, len(CLEAN)), st.integers(0, 5), st.text('0123456789,;."-/eW \n\0é', max_size=4)
        ),
        max_size=3,
    )
)
def test_a_damaged_table_is_read_or_refused_but_never_crashes(read, edits):
    text = CLEAN
    for position, removed, inserted in edits:
        text = text[:position] + inserted + text[position + removed :]
    with suppress(InputError):
        figures = compute_figures(combine([read(text)]))
        assert len(figures.latest) == len(figures.counts.regions) > 0
