"""Shapes, weeks, rates and workbooks of people's own making, and the limits."""

import io
import zipfile
from datetime import date

import numpy as np
import openpyxl
import pycountry
import pytest

from core import InputError, Source, combine, read_source
from core.ingest import files, table, workbook

HEAD = "date,region,cases\n"
LONG = HEAD + "2021-03-13,Lleida,950\n2021-03-14,Lleida,1200\n2021-03-13,Girona,7\n2021-03-14,Girona,8\n"
DATES_ACROSS = "Província,2021-03-13,2021-03-14\nLleida,950,1200\nGirona,7,8\n"
CLEAN = {"ES-L": [950, 1200], "ES-GI": [7, 8]}
JHU = "Province/State,Country/Region,Lat,Long,3/1/21,3/2/21,3/3/21\n,Spain,40.4,-3.7,10,15,17\n"


@pytest.fixture
def read(tmp_path):
    def read(content, name="table.csv", **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_source(Source(str(tmp_path / name), **options))

    return read


def by_region(counts, measure="cases"):
    return {
        region.id: row for region, row in zip(counts.regions, counts.series[measure].tolist(), strict=True)
    }


def zipped(**members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return content.getvalue()


def book(**sheets):
    content, made = io.BytesIO(), openpyxl.Workbook(write_only=True)
    for name, rows in sheets.items():
        sheet = made.create_sheet(name)
        for row in rows:
            sheet.append(row)
    made.save(content)
    return content.getvalue()


def with_sheet_xml(old, new):
    archive = zipfile.ZipFile(io.BytesIO(book(data=[line.split(",") for line in LONG.split()])))
    members = {name: archive.read(name).decode() for name in archive.namelist()}
    assert old in members["xl/worksheets/sheet1.xml"]
    members["xl/worksheets/sheet1.xml"] = members["xl/worksheets/sheet1.xml"].replace(old, new)
    return zipped(**members)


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
    "text",
    [
        "13 de marzo de 2021",
        "dissabte, 13 de març del 2021",
        "Sa., 13. März 2021",
        "13. Mrz 21",
        "13-mar-21",
        "samedi 13 mars 2021",
        "March 13th, 2021 5:00 PM",
        "13MAR2021",
        "Sat 13/03/2021",
        "13. 3. 2021",
        "2021/3/13 17:00",
        "20210313",
        "2021-W10-6",
        "44268.71",
        "1615636800",
    ],
)
def test_spellings_of_one_day(read, text):
    assert read(f"date;region;cases\n{text};A;1").start == date(2021, 3, 13)


@pytest.mark.parametrize(
    ("header", "weeks", "options"),
    [
        ("date", ("2020-53", "2021-01"), {}),
        ("date", ("KW 53/2020", "KW 1/2021"), {}),
        ("week", ("202053", "202101"), {}),
        ("year,week", ("2020,53", "2021,1"), {}),
        ("any,setmana", ("2020,S53", "2021,S01"), {"columns": {"year": "any", "week": "setmana"}}),
        ("date", ("53 of 2020", "1 of 2021"), {"date_format": "%V of %G"}),
        ("date", ("2020-12-28", "2021-01-04"), {"week_start": True}),
        ("Week start", ("2020-12-28", "2021-01-04"), {}),
    ],
)
def test_ways_of_naming_weeks(read, header, weeks, options):
    counts = read(f"{header},region,cases\n{weeks[0]},A,1\n{weeks[1]},A,2\n", **options)
    assert (counts.step, counts.start, counts.end) == (7, date(2021, 1, 3), date(2021, 1, 10))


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


def test_rates_are_not_added_up_to_a_whole(read):
    rows = "".join(f"2021-03-01,{name},5\n" for name in ("Barcelona", "Girona", "Lleida", "Tarragona"))
    assert "ES-CT" in combine([read(HEAD + rows)]).rows
    assert "ES-CT" not in combine([read("date,region,rate\n" + rows)]).rows


def test_values_says_what_a_wide_tables_cells_are(read):
    counts = read(
        "date,North,South\n2021-03-01,0,0\n2021-03-02,4,1\n2021-03-03,9,1", values="cumulative_cases"
    )
    assert by_region(counts) == {"North": [0, 4, 5], "South": [0, 1, 0]}


def test_a_wide_table_that_never_falls_is_queried(read, caplog):
    read("date,Lleida\n" + "".join(f"2021-03-{n:02},{n}\n" for n in range(1, 20)))
    assert "`values: cumulative_cases`" in caplog.text


def test_a_total_that_is_added_to_its_parts_is_queried(read, caplog):
    read("date,region,age,cases\n2021-03-01,A,0-14,1\n2021-03-01,A,Total,1", sum_rows=True)
    assert "'Total' in column 'age' are added to the others" in caplog.text


@pytest.mark.parametrize(
    ("name", "options", "measure"),
    [
        ("confirmed_global.csv", {}, "cases"),
        ("deaths_global.csv", {}, "deaths"),
        ("confirmed_global.csv", {"values": "cumulative_deaths"}, "deaths"),
    ],
)
def test_jhus_files_are_told_apart_by_name_or_setting(read, name, options, measure):
    counts = read(JHU, name, **options)
    assert (set(counts.series), counts.covid) == ({measure, f"cumulative_{measure}"}, measure == "cases")
    assert by_region(counts, measure)["ES"][1:] == [5, 2]


def test_some_counties_do_not_make_a_state(read):
    header = "UID,Admin2,Province_State,Country_Region,Combined_Key,3/1/21,3/2/21\n"
    rows = [f'1,{name},Delaware,US,"{name},Delaware,US",0,2\n' for name in ("Kent", "Sussex", "Unassigned")]
    assert "US-DE" not in combine([read(header + "".join(rows), "confirmed.csv")]).rows
    rows.append('1,New Castle,Delaware,US,"New Castle, Delaware, US",0,5\n')
    assert by_region(combine([read(header + "".join(rows), "confirmed.csv")]))["US-DE"] == [0, 11]


def test_jrcs_country_and_regional_files(read):
    tail = "lat,lon,CumulativePositive,CumulativeDeceased,Hospitalized,IntensiveCare,EUcountry,NUTS\n"

    def rows(*places):
        return "".join(f"2021-03-0{n},{p},1,1,{10 * n * n},{n},30,4,TRUE,X\n" for p in places for n in (1, 2))

    countries = read(f"Date,iso3,CountryName,{tail}" + rows("ESP,Spain", "XKX,Kosovo"))
    places = (
        "ESP,Spain,Cataluña",
        "ESP,Spain,NOT SPECIFIED",
        "GBR,UK,North East",
        "LUX,Luxembourg,Luxembourg",
    )
    counts = combine([countries, read(f"Date,iso3,CountryName,Region,{tail}" + rows(*places))])
    assert list(counts.rows) == ["ES", "ES-CT", "LU", "North East, United Kingdom", "XK"]
    last = {name: set(counts.series[name][:, -1]) for name in ("cases", "deaths", "hospital", "icu")}
    assert last == {"cases": {30}, "deaths": {1}, "hospital": {30}, "icu": {4}}
    assert ({region.source for region in counts.regions}, counts.covid) == ({"JRC"}, True)


def test_rkis_file_cut_in_its_last_week_gives_no_false_zeros(read):
    states = [state.code for state in pycountry.subdivisions.get(country_code="DE")]
    rows = [
        ("W01", "Deutschland", 16),
        *(("W01", s, 1) for s in states),
        ("W02", "Deutschland", 9),
        ("W02", "DE-BB", 2),
    ]
    header = "Meldewoche,Region,Region_Id,Altersgruppe,Fallzahl,Inzidenz\n"
    counts = read(header + "".join(f"2021-{week},{state},0,00+,{n},NA\n" for week, state, n in rows))
    np.testing.assert_array_equal(by_region(counts)["DE-BY"], [1, np.nan])


@pytest.mark.parametrize(
    "content",
    [
        "date,location,location_name,value,weekly_rate\n2021-03-01,ES,Spain,1,0.1",
        "date,location,iso_code,total_cases,new_cases,cases\n2021-03-01,Spain,ESP,1,1,1",
    ],
)
def test_a_header_like_a_publishers_is_not_credited_to_them(read, content):
    counts = read(content)
    assert (counts.regions[0].source, counts.counted, counts.disease) == ("table.csv", "cases", "")


def test_columns_that_describe_a_whole_table_are_not_overruled_by_its_format(read):
    content = "Meldewoche,Region,Region_Id,Altersgruppe,Fallzahl,Inzidenz\n2021-W01,Bayern,09,60+,5,1\n"
    assert by_region(read(content, columns={"date": "Meldewoche", "cases": "Fallzahl"})) == {"Bayern": [5]}


def test_a_workbooks_true_dates_and_numbers_ignore_the_settings_for_its_text(read):
    rows = [["date", "region", "rate"], [date(2021, 3, 1), "A", 1.5], ["02/03/2021", "A", "2,5"]]
    assert by_region(read(book(data=rows), date_format="%d/%m/%Y", decimal=",")) == {"A": [1.5, 2.5]}


def test_a_second_sheet_of_data_is_mentioned_and_can_be_chosen(read, caplog):
    content = book(**{f"Y{y}": [["date", "region", "cases"], [date(y, 3, 1), "A", 1]] for y in (2020, 2021)})
    assert read(content).start.year == 2020
    assert "read sheet 'Y2020', and not 'Y2021'" in caplog.text
    assert read(content, sheet="y2021").start.year == 2021


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (JHU, {}, "Set `values` to cumulative_cases or cumulative_deaths"),
        (JHU, {"name": "recovered_global.csv"}, "Set `values`"),
        ("date,North,South\n2021-03-01,1,2", {}, "set `values`"),
        ("date region cases\n2021-03-01 A 1", {}, "Its columns are 'date_region_cases'"),
        (LONG, {"values": "cumulative_cases"}, "is for a wide table"),
        ("region,2021-02-28,2021-02-29\nA,1,2", {}, "line 1: '2021-02-29' is not a date"),
        ("region,2021-03-01,2021-03-01\nA,1,2", {}, "columns '2021-03-01' and '2021-03-01' are for the same"),
        ("region,2021-03-01,2021-03-02\nA,1,x", {}, "line 2: 'x' is not a number"),
        (HEAD + "2021-03,A,1\n2021-04,A,1", {}, "a week or a month"),
        (HEAD + "".join(f"2021-0{m}-01,A,1\n" for m in range(1, 6)), {}, "months apart"),
        (HEAD + "21-03-13,A,1\n21-03-14,A,1", {}, "may start with the year"),
        (HEAD + "2021-W53,A,1", {}, "not an ISO week"),
        ("week,region,cases\n5,A,1", {}, "a week without a year"),
        (LONG, {"week_start": True}, "on another weekday"),
        (LONG, {"unit": "per million"}, "`unit` is for rates"),
        (LONG + "2021-03-15,Lleida,12 5", {}, "'12 5' in column 'cases' is not a number"),
        (LONG + "yesterday,La Rioja,many", {}, "line 6: 'yesterday'"),
        (LONG + "2021-03-1", {}, "line 6 does not have the header's 3 cells"),
        ("date;region;rate\n2021-03-01;A;1.234\n2021-03-02;A;5", {}, "Set `decimal`"),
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


FAR_ODS_CELL = """<table:table><table:table-row table:number-rows-repeated="1000000">
    <table:table-cell table:number-columns-repeated="16000" office:value="1"/>
    </table:table-row></table:table>"""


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
        (LONG.replace("cases", "cases" + ",x" * table.MAX_COLUMNS), "limit of 20,000 columns"),
        (LONG + "\n" * 1001, "limit of 1,000 lines"),
        (LONG + "," * 100_001, "limit of 100,000 cells"),
    ],
    ids=range(8),
)
def test_input_past_a_limit_is_refused(read, monkeypatch, content, cause):
    monkeypatch.setattr(files, "MAX_BYTES", 1_000_000)
    monkeypatch.setattr(table, "MAX_LINES", 1000)
    monkeypatch.setattr(table, "MAX_CELLS", 100_000)
    with pytest.raises(InputError, match=cause):
        read(content)
