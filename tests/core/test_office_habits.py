"""What offices and their spreadsheets do to a table, which must not pass unnoticed."""

import io
from datetime import date, timedelta

import numpy as np
import openpyxl
import pytest

from core import InputError, Source, combine, read_source
from core.ingest import revisions

HEAD = "date,region,cases\n"


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (tmp_path / "table").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_source(Source(str(tmp_path / "table"), **options))

    return read


def day(number):
    return date(2026, 11, 1) + timedelta(days=number)


def book(rows, hidden=()):
    content, made = io.BytesIO(), openpyxl.Workbook()
    first, second = made.active, made.create_sheet()
    for sheet, its_rows in ((first, hidden), (second, rows)):
        for row in its_rows:
            sheet.append(row)
    made.active, first.sheet_state = 1, "hidden"
    made.save(content)
    return content.getvalue()


def weeks(pairs):
    return "year,week,region,cases\n" + "".join(f"{y},{w},{r},5\n" for y, w in pairs for r in "AB")


@pytest.mark.parametrize("options", [{}, {"date_format": "%d/%m/%Y"}])
def test_dates_swapped_by_a_spreadsheet_are_refused(read, options):
    def table(true_date):
        rows = [[true_date(d) if d <= 12 else f"{d}/11/2026", "A", d] for d in range(1, 21)]
        return book([["date", "region", "cases"], *rows])

    with pytest.raises(InputError, match=r"line 2: .*day and month swapped"):
        read(table(lambda d: date(2026, d, 11)), **options)
    assert read(table(lambda d: date(2026, 11, d)), **options).series["cases"].tolist() == [[*range(1, 21)]]


@pytest.mark.parametrize("numbers", [(51, 52, 1), (51, 52, 1, 2), (2, 1, 52, 51)])
def test_a_season_under_one_year_is_refused(read, numbers):
    with pytest.raises(InputError, match=r"'2025-W1'.*Is its year right"):
        read(weeks((2025, number) for number in numbers))


def test_a_year_run_through_twice_is_no_season(read):
    counts = read(weeks([(2025, number) for number in range(1, 53)] * 2), sum_rows=True)
    assert counts.series["cases"].tolist() == [[10] * 52] * 2


def test_a_hidden_sheet_gives_way(read):
    head = ["date", "region", "cases"]
    assert read(book([head, [day(9), "A", 20]], [head, [day(0), "A", 1]])).series["cases"].tolist() == [[20]]


def test_empty_rows_for_days_to_come(read):
    def table(filled):
        return HEAD + "".join(f"{day(n)},A,{7 if n < filled else ''}\n" for n in range(60))

    assert read(table(10), incomplete_days=2).regions[0].complete_until == date(2026, 11, 8)
    assert "ends on 2026-11-05" in revisions.older(read(table(10)), read(table(5)), day(11))
    assert revisions.older(read(table(10)), read(table(11)), day(11)) is None
    assert revisions.cut_short(read(table(10)), read(table(11)), day(11)) is None


@pytest.mark.parametrize(("young", "old"), [(1000, 9000), (10000, 10000)])
def test_population_of_rows_that_are_added_up(read, young, old):
    rows = f"{day(0)},A,young,1,{young}\n{day(0)},A,old,2,{old}\n{day(1)},A,young,1,{young}\n"
    assert read("date,region,age,cases,population\n" + rows, sum_rows=True).regions[0].population == 10000


def test_a_running_total_that_lacks_a_group_is_no_fall(read):
    rows = [(0, "a", 100), (0, "b", 200), (1, "a", 101), (2, "a", 102), (2, "b", 204), (3, "a", 103)]
    text = "date,region,age,cumulative_cases\n" + "".join(f"{day(n)},A,{age},{c}\n" for n, age, c in rows)
    series = read(text, sum_rows=True).series
    np.testing.assert_array_equal(series["cumulative_cases"], [[300, np.nan, 306, np.nan]])
    assert np.nansum(series["cases"]) == 6


def test_a_week_number_beside_the_date_is_no_region(read):
    counts = read(f"date,KW,Lleida,Girona\n{day(0)},44,1,2\n{day(7)},45,1,2\n")
    assert {region.id for region in counts.regions} == {"ES-L", "ES-GI"}
    assert {region.id for region in read(f"date,KW,QA\n{day(0)},44,1\n").regions} == {"KW", "QA"}


def test_capitals_do_not_part_a_place_across_files(read):
    files = ["region,population\nNORD,900\n", f"{HEAD}{day(0)},Nord,1\n", f"{HEAD}{day(1)},nord,2\n"]
    counts = combine([read(text) for text in files])
    assert [(region.id, region.population) for region in counts.regions] == [("Nord", 900)]
    assert counts.series["cases"].tolist() == [[1, 2]]


@pytest.mark.parametrize(
    ("content", "options", "warning"),
    [
        ("region,2026-11-O1,2026-11-02,2026-11-03\nA,1,2,3\n", {}, "skipped column '2026-11-O1'"),
        ("region,2026-W44,2026-W45\nA,10.5,20\n", {}, "line 2: '10.5' is read as 10.5"),
        (HEAD + "".join(f"{day(n)},A,1\n" for n in (0, 1, 3650, 3)), {}, "line 4: '2036-10-29' is 3647 days"),
        (HEAD + "".join(f"{day(7 * n + (n > 4))},A,1\n" for n in range(9)), {}, "line 7: '2026-12-07' is on"),
        (HEAD + "".join(f"{day(7 * n)},A,1\n{day(7 * n + 1)},B,1\n" for n in range(9)), {}, "read as daily"),
        (
            f"date,region,age,cases\n{day(0)},A,0-14,1\n{day(0)},A,All ages,3\n",
            {"sum_rows": True},
            "count them twice",
        ),
        (
            book([["date", "region", "rate"], [day(0), "A", 0.012]]),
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
    long = f"region,date,cases,population,deaths\n{name},{day(0)},3,90,1\n{name},{day(1)},4,,\n"
    for text in (long, f"region,{day(0)},{day(1)}\n{name},3,4\n"):
        assert read(text).series["cases"].tolist() == [[3, 4]]


@pytest.mark.parametrize("rest", ["year\nA,100,2021/22\nA,90,2020/21\n", "week\nA,100,3\n"])
def test_populations_may_say_when_they_are_from(read, rest):
    assert read("region,population," + rest).regions[0].population == 100
