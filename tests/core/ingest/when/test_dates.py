"""Reading days and weeks."""

from datetime import date

import pytest

from core import InputError
from tests.support.reading import HEAD, book_with_hidden_sheet


def weeks(pairs):
    return "year,week,region,cases\n" + "".join(f"{y},{w},{r},5\n" for y, w in pairs for r in "AB")


def test_weeks_are_recognised_and_stand_at_their_sunday(read):
    counts = read(HEAD + "2020-W53,A,1\n2021-W01,A,2\n")
    assert (counts.step, counts.start, counts.end) == (7, date(2021, 1, 3), date(2021, 1, 10))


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


@pytest.mark.parametrize("options", [{}, {"date_format": "%d/%m/%Y"}])
def test_dates_swapped_by_a_spreadsheet_are_refused(read, options):
    def table(true_date):
        rows = [[true_date(d) if d <= 12 else f"{d}/11/2026", "A", d] for d in range(1, 21)]
        return book_with_hidden_sheet([["date", "region", "cases"], *rows])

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
