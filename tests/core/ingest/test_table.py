"""Tables as people save them, and the messages for those that are doubtful or cannot be read."""

import gzip
import io
import zipfile
from contextlib import suppress
from datetime import date

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from core import InputError, combine, compute_figures
from core.ingest import files, table_files, table_rows, workbook
from tests.support.reading import (
    HEAD,
    JHU,
    assert_is_clean,
    book,
    book_with_hidden_sheet,
    by_region,
    november,
)

CLEAN_TABLE = "date,region,cases,population\n2021-03-13,León,950,451706\n2021-03-14,León,1200,451706\n"
LONG = HEAD + "2021-03-13,Lleida,950\n2021-03-14,Lleida,1200\n2021-03-13,Girona,7\n2021-03-14,Girona,8\n"
DATES_ACROSS = "Província,2021-03-13,2021-03-14\nLleida,950,1200\nGirona,7,8\n"
CLEAN = {"ES-L": [950, 1200], "ES-GI": [7, 8]}
FAR_ODS_CELL = """<table:table><table:table-row table:number-rows-repeated="1000000">
    <table:table-cell table:number-columns-repeated="16000" office:value="1"/>
    </table:table-row></table:table>"""


def zipped(**members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return content.getvalue()


def with_sheet_xml(old, new):
    archive = zipfile.ZipFile(io.BytesIO(book(data=[line.split(",") for line in LONG.split()])))
    members = {name: archive.read(name).decode() for name in archive.namelist()}
    assert old in members["xl/worksheets/sheet1.xml"]
    members["xl/worksheets/sheet1.xml"] = members["xl/worksheets/sheet1.xml"].replace(old, new)
    return zipped(**members)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN_TABLE,
        gzip.compress(CLEAN_TABLE.encode(), mtime=0),
        CLEAN_TABLE.encode("utf-8-sig"),
        CLEAN_TABLE.encode("utf-16"),
        CLEAN_TABLE.encode("cp1252"),
        CLEAN_TABLE.replace("\n", "\r\n"),
        CLEAN_TABLE.replace("\n", "\r"),
        CLEAN_TABLE.replace(",", "\t"),
        CLEAN_TABLE.replace(",", ";").replace("1200", "1.200").replace("451706", "451.706"),
        CLEAN_TABLE.replace("1200", '"1,200"').replace("451706", '"451,706"'),
        CLEAN_TABLE.replace("1200", "1200.0").replace("451706", "451 706"),
        "Weekly report, by date\n\n"
        + CLEAN_TABLE.replace("date,region", " Date , REGION ").replace("\n", ",\n\n"),
        CLEAN_TABLE.replace("2021-03-13", "13/03/2021").replace("2021-03-14", "14/3/21"),
        CLEAN_TABLE.replace("2021-03-13", "3/13/2021").replace("2021-03-14", "3/14/2021"),
        CLEAN_TABLE.replace("2021-03-13", "13 Mar 2021").replace("2021-03-14", "2021-03-14T17:00:00Z"),
    ],
    ids=range(15),
)
def test_each_way_of_saving_gives_the_clean_result(read, content):
    assert_is_clean(read(content))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "it is empty"),
        (HEAD, "a header but no rows"),
        ("date,region,recovered\n2021-03-01,A,1", "no column 'cases'"),
        ("day,region,cases\nMonday,A,1", "no column 'date'"),
        ("dateRep,geoId,deaths\n01/03/2021,ES,1", "no column 'cases'"),
        ("date,region,cases,cases\n2021-03-01,A,1,2", "two columns are named 'cases'"),
        (HEAD + "2021-03-01,A,1\n2021-03-02,A,many", "line 3: 'many' in column 'cases' is not a number"),
        (HEAD + "2021-03-01,A,inf", "'inf' in column 'cases' is not a number"),
        (HEAD + "2021-03-01,A,1e30", "too large"),
        (HEAD + "2021-03-01,A,", "holds no numbers"),
        (HEAD + "2021-03-01,A,1.234", 'set `decimal: ","`'),
        (HEAD + "2021-02-30,A,1", "line 2: '2021-02-30' in column 'date' is not a date"),
        (HEAD + "0221-02-03,A,1", "outside the years"),
        (HEAD + "03/04/2021,A,1", 'For 3 April 2021, set `date_format: "%d/%m/%Y"`'),
        (HEAD + "2021-03-01,,1", "line 2: '' in column 'region' names no region"),
        (HEAD + "2021-03-01,Spain,1\n2021-03-01,ESP,2", "lines 2 and 3 are for the same region and date"),
        (HEAD + "2021-03-01,A,1\n2021-03-02,A", "line 3 does not have the header's 3 cells"),
        (HEAD + "2021-03-01,A,1,200", "line 2 does not have the header's 3 cells"),
        ('date,cases,region\n2021-03-01,1,"A\n2021-03-02,2,A\n', "line 2: a quotation mark is never closed"),
        ((HEAD + "2021-03-01,Москва,1").encode("cp1251"), "line 2 is not utf-8 text"),
        (CLEAN_TABLE.encode() + b"2021-03-15,Le\xf3n,1,1", "line 4 is not utf-8 text"),
        (CLEAN_TABLE + "2021-03-15,León,9,4517060", "line 4: '4517060' in column 'population' is far from"),
        (
            HEAD + "".join(f"2021-03-{d:02},A,1\n" for d in (1, 8, 15, 22, 30)),
            "line 6: '2021-03-30' in column",
        ),
        ("region,population\nA,-5", "is negative"),
        ("<!DOCTYPE html><html>Not found</html>", "a web page"),
        (gzip.compress(CLEAN_TABLE.encode(), mtime=0)[:-9], "damaged or cut short"),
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


@settings(max_examples=300, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(
        st.tuples(
            st.integers(0, len(CLEAN_TABLE)),
            st.integers(0, 5),
            st.text('0123456789,;."-/eW \n\0é', max_size=4),
        ),
        max_size=3,
    )
)
def test_a_damaged_table_is_read_or_refused_but_never_crashes(read, edits):
    text = CLEAN_TABLE
    for position, removed, inserted in edits:
        text = text[:position] + inserted + text[position + removed :]
    with suppress(InputError):
        figures = compute_figures(combine([read(text)]))
        assert len(figures.latest) == len(figures.counts.regions) > 0


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("sep=;\n" + LONG.replace(",", ";"), None),
        (zipped(**{"cases.csv": LONG, "README.txt": "", "__MACOSX/._cases.csv": ""}), None),
        (DATES_ACROSS, None),
        (",44268,44269\nLleida,950,1200\nGirona,7,8\n", None),
        ("date,Lleida,Girona\n2021-03-13,950,7\n2021-03-14,1200,8\n", None),
        (",Lleida,Girona\n2021-03-13,950,7\n2021-03-14,1200,8\n", None),
        (with_sheet_xml("<sheetData>", '<dimension ref="A1:XFD1048576"/><sheetData>'), None),
        (
            with_sheet_xml("</sheetData>", '<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>'),
            None,
        ),
        ("Cases by day\n\nHealth office, 2021\n" + LONG, "lines 1, 3: above the header"),
        (LONG + "\nSource: Health office, 2021\n* provisional,,\n", "lines 7, 8: notes"),
        (LONG + "Total,,2165\n", "line 6: totals"),
        (LONG + ",TOTAL,2165\n", "line 6: totals"),
        (LONG.replace("2021-03-13,G", HEAD + "2021-03-13,G"), "line 4: the header again"),
        (LONG.replace(HEAD, HEAD + ",,(people)\n") + "Updated:,2021-03-15,\n", "lines 2, 7: notes"),
        ("date,Lleida,Remark,Girona\n2021-03-13,950,checked,7\n2021-03-14,1200,,8\n", "column 'Remark'"),
        (DATES_ACROSS + "Total,957,1208\n", "line 4: totals"),
        ("region,13.3.2021,14.3.2021,Total\nLleida,950,1200,2150\nGirona,7,8,15\n", "column 'Total'"),
        ("date,Lleida,Girona,Total\n2021-03-13,950,7,957\n2021-03-14,1200,8,1208\n", "column 'Total'"),
    ],
    ids=range(18),
)
def test_each_shape_gives_the_clean_result_and_says_what_it_left_out(read, caplog, content, warning):
    counts = read(content)
    assert (by_region(counts), counts.start) == (CLEAN, date(2021, 3, 13))
    assert f"table.csv: skipped {warning}" in caplog.text if warning else not caplog.text


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (JHU, {}, "For deaths, set `values: cumulative_deaths`"),
        (JHU, {"name": "recovered_global.csv"}, "set `values: cumulative_cases`"),
        ("date,North,South\n2021-03-01,1,2", {}, "for each place, set `values: cases`"),
        ("date region cases\n2021-03-01 A 1", {}, "Its columns are 'date region cases'"),
        (LONG, {"values": "deaths"}, "Name each with `columns`"),
        ("region,2021-02-28,2021-02-29\nA,1,2", {}, "line 1: '2021-02-29' is not a date"),
        ("region,2021-03-01,2021-03-01\nA,1,2", {}, "columns '2021-03-01' and '2021-03-01' are for the same"),
        ("region,2021-03-01,2021-03-02\nA,1,y", {}, "line 2: 'y' is not a number"),
        (HEAD + "2021-03,A,1\n2021-04,A,1", {}, "a week or a month"),
        (HEAD + "".join(f"2021-{m:02}-01,A,1\n" for m in (1, 4, 7, 10)), {}, "quarters or years"),
        (HEAD + "21-03-13,A,1\n21-03-14,A,1", {}, "may start with the year"),
        (HEAD + "2021-W53,A,1", {}, "not an ISO week"),
        ("week,region,cases\n5,A,1", {}, "a week without a year"),
        (LONG, {"week_start": True}, "on another weekday"),
        (LONG, {"unit": "per million"}, "`unit` is for rates"),
        (LONG + "2021-03-15,Lleida,12 5", {}, "'12 5' in column 'cases' is not a number"),
        (LONG + "yesterday,La Rioja,many", {}, "line 6: 'yesterday'"),
        (LONG + "2021-03-1", {}, "line 6 does not have the header's 3 cells"),
        ("date;region;rate\n2021-03-01;A;1.234\n2021-03-02;A;5", {}, 'set `decimal: "."`'),
        ("date,region,rate\n2021-03-01,A,-1", {}, "is negative"),
        ("date,region,rate\n2021-03-01,A,1\n2021-03-01,A,2", {"sum_rows": True}, "rates cannot be added"),
        ((HEAD + "2021-03-01,Białystok,1").encode("cp1250"), {}, "set `encoding`"),
        (zipped(**{"a.csv": LONG, "b.csv": LONG}), {}, "holds 'a.csv', 'b.csv', not one table"),
        (book(data=[["date"]]), {"sheet": "date"}, "no sheet 'date'"),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_a_doubt_is_named_with_what_settles_it(read, content, options, cause):
    with pytest.raises(InputError) as error:
        read(content, **options)
    assert cause in str(error.value)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (
            with_sheet_xml("</sheetData>", '<row><c r="XFD1048576"><v>1</v></c></row></sheetData>'),
            "stray cell",
        ),
        (with_sheet_xml("</sheetData>", '<row r="9999999"><c><v>1</v></c></row></sheetData>'), "stray cell"),
        (zipped(**{"content.xml": FAR_ODS_CELL}), f"limit of {workbook.MAX_CELLS:,} cells"),
        (zipped(**{"cases.csv": "0" * 1_000_001}), "limit of 1 MB"),
        (with_sheet_xml("</sheetData>", " " * 1_000_001 + "</sheetData>"), "limit of 1 MB"),
        (LONG.replace("cases", "cases" + ",x" * table_rows.MAX_COLUMNS), "limit of 20,000 columns"),
        (LONG + "\n" * 1001, "limit of 1,000 lines"),
        (LONG + "," * 100_001, "limit of 100,000 cells"),
    ],
    ids=range(8),
)
def test_input_past_a_limit_is_refused(read, monkeypatch, content, cause):
    monkeypatch.setattr(files, "MAX_BYTES", 1_000_000)
    monkeypatch.setattr(table_files, "MAX_LINES", 1000)
    monkeypatch.setattr(table_files, "MAX_CELLS", 100_000)
    with pytest.raises(InputError, match=cause):
        read(content)


@pytest.mark.parametrize(
    ("content", "options", "warning"),
    [
        ("region,2026-11-O1,2026-11-02,2026-11-03\nA,1,2,3\n", {}, "skipped column '2026-11-O1'"),
        ("region,2026-W44,2026-W45\nA,10.5,20\n", {}, "line 2: '10.5' is read as 10.5"),
        (
            HEAD + "".join(f"{november(n)},A,1\n" for n in (0, 1, 3650, 3)),
            {},
            "line 4: '2036-10-29' is 3647 days",
        ),
        (
            HEAD + "".join(f"{november(7 * n + (n > 4))},A,1\n" for n in range(9)),
            {},
            "line 7: '2026-12-07' is on",
        ),
        (
            HEAD + "".join(f"{november(7 * n)},A,1\n{november(7 * n + 1)},B,1\n" for n in range(9)),
            {},
            "read as daily",
        ),
        (
            f"date,region,age,cases\n{november(0)},A,0-14,1\n{november(0)},A,All ages,3\n",
            {"sum_rows": True},
            "the total of the others",
        ),
        (
            book_with_hidden_sheet([["date", "region", "rate"], [november(0), "A", 0.012]]),
            {"unit": "per 100 consultations"},
            "holds 0.012",
        ),
    ],
    ids=["mistyped date", "fraction", "year", "weekday", "weekday by region", "all ages", "percent"],
)
def test_doubtful_tables_get_a_warning(read, caplog, content, options, warning):
    read(content, **options)
    assert warning in caplog.text


@pytest.mark.parametrize("name", ["Zone: North", "a) North", "North:"])
def test_a_region_named_like_a_footnote_keeps_its_rows(read, name):
    long = f"region,date,cases,population,deaths\n{name},{november(0)},3,90,1\n{name},{november(1)},4,,\n"
    for text in (long, f"region,{november(0)},{november(1)}\n{name},3,4\n"):
        assert read(text).series["cases"].tolist() == [[3, 4]]
