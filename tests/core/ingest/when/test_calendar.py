"""Weeks, months, periods, timestamps and dates without a year."""

from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from core import InputError
from core.model.periods import MONTH
from tests.support.reading import choices_of, listed, rows


def dated(header, *cells):
    return rows(f"{header};region;cases", *(f"{cell};A;{n + 10}" for n, cell in enumerate(cells)))


# These last days are from the CDC's calendars of MMWR weeks.
@pytest.mark.parametrize(
    ("week", "last"),
    [
        ("2014;53", date(2015, 1, 3)),
        ("2015;1", date(2015, 1, 10)),
        ("2020;53", date(2021, 1, 2)),
        ("2024;52", date(2024, 12, 28)),
        ("2025;1", date(2025, 1, 4)),
        ("2025;53", date(2026, 1, 3)),
    ],
)
def test_mmwr_weeks_end_on_the_cdcs_saturdays(read, week, last):
    assert read(dated("year;week", week), weeks="mmwr").start == last
    assert read(dated("MMWR Year;MMWR Week", week)).start == last


def test_a_week_53_that_iso_lacks_makes_all_weeks_the_cdcs(read, caplog):
    content = dated("year;week", "2025;52", "2025;53", "2026;1")
    counts = read(content)
    assert (counts.start, counts.end, listed(counts)) == (date(2025, 12, 27), date(2026, 1, 10), [10, 11, 12])
    assert "`weeks: mmwr`" in caplog.text
    with pytest.raises(InputError, match="not an ISO week"):
        read(content, weeks="iso")


@pytest.mark.parametrize(
    ("places", "doubted"), [("Ohio Texas Utah", True), ("Bayern Hessen Saarland", False)]
)
def test_week_numbers_are_doubted_in_the_americas(read, caplog, places, doubted):
    counts = read(rows("week,region,cases", *(f"2026-W05,{place},40" for place in places.split())))
    assert (counts.start, "weeks: mmwr" in caplog.text) == (date(2026, 2, 1), doubted)


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("period", ["2024-12-23/2024-12-29", "2024-12-30/2025-01-05"]),
        ("Semana", ["23/12/2024 al 29/12/2024", "30/12/2024 al 05/01/2025"]),
        ("week", ["23–29 Dec 2024", "30 Dec – 5 Jan 2025"]),
        ("From;To", ["2024-12-23;2024-12-29", "2024-12-30;2025-01-05"]),
        ("Inicio de semana", ["2024-12-23", "2024-12-30"]),
        ("WeekBeginning", ["20241223", "20241230"]),
        ("Week of", ["12/23/2024", "12/30/2024"]),
        ("Season;Week", ["2024/25;52", "2024/25;1"]),
        ("Jahr;KW", ["2024;KW 52", "2025;KW 1"]),
        ("Año;Fecha", ["2024;29 dic", "2025;5 ene"]),
    ],
)
def test_ways_to_write_two_weeks(read, header, cells):
    counts = read(dated(header, *cells))
    assert (counts.start, counts.step, listed(counts)) == (date(2024, 12, 29), 7, [10, 11])


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("date", ["2023-12", "2024-01", "2024-02"]),
        ("date", ["2023-12-01", "2024-01-01", "2024-02-01"]),
        ("date", ["31/12/2023", "31/01/2024", "29/02/2024"]),
        ("Month", ["Dec-23", "Jan-24", "Feb-24"]),
        ("Mês", ["dezembro de 2023", "janeiro de 2024", "fevereiro de 2024"]),
        ("time", ["2023M12", "2024M01", "2024M02"]),
        ("Jaar;Maand", ["2023;december", "2024;januari", "2024;februari"]),
        ("year;month", ["2023;12", "2024;1", "2024;2"]),
        ("period", ["2023-12-01/2023-12-31", "2024-01-01/2024-01-31", "2024-02-01/2024-02-29"]),
    ],
)
def test_ways_to_write_three_months(read, header, cells):
    counts = read(dated(header, *cells))
    assert (counts.start, counts.end, counts.step) == (date(2023, 12, 31), date(2024, 2, 29), MONTH)
    assert listed(counts) == [10, 11, 12]


def test_numbers_that_may_be_weeks_or_months_are_asked_about(read):
    content = dated("date", "03/2024", "04/2024")
    assert [read(content, **settings).start for settings in choices_of(read, content)] == [
        date(2024, 1, 21),
        date(2024, 3, 31),
    ]


def test_periods_of_other_lengths_are_refused(read):
    with pytest.raises(InputError, match="a period of 14 days"):
        read(dated("period", "2024-01-01/2024-01-14", "2024-01-15/2024-01-28"))


def test_a_date_in_three_columns(read):
    assert read(dated("Ano;Mes;Dia", "2024;2;28", "2024;2;29", "2024;3;1")).end == date(2024, 3, 1)


@pytest.mark.parametrize(
    "cells", [["30/12", "31/12", "01/01"], ["30 Dec", "31 Dec", "1 Jan"], ["Dec 30", "Dec 31", "Jan 1"]]
)
def test_the_year_of_the_first_row_carries_on_into_the_next(read, cells):
    content = dated("date", *cells)
    assert choices_of(read, content) == [{"year": "…"}]
    counts = read(content, year=2023)
    assert (counts.start, counts.end) == (date(2023, 12, 30), date(2024, 1, 1))


def test_a_title_gives_the_year_unless_it_is_the_day_of_printing(read):
    content = dated("date", "13 Mar", "14 Mar")
    assert read("Cholera in 2021\n" + content).start == date(2021, 3, 13)
    assert choices_of(read, "Printed on 5 January 2022\n" + content) == [{"year": "…"}]


@pytest.mark.parametrize(
    ("zone", "setting"), [("Europe/Berlin", None), ("Europe/London", None), ("Asia/Tokyo", "Asia/Tokyo")]
)
def test_local_midnights_in_utc_keep_their_days_across_the_clock_change(read, zone, setting):
    midnights = [datetime(2024, 3, 25, tzinfo=ZoneInfo(zone)) + timedelta(n) for n in range(10)]
    counts = read(
        dated("date", *(f"{m.astimezone(UTC):%Y-%m-%dT%H:%M:%S}Z" for m in midnights)), timezone=setting
    )
    assert (counts.start, listed(counts)) == (date(2024, 3, 25), list(range(10, 20)))


def test_an_afternoon_in_utc_stays_on_its_day_with_a_warning(read, caplog):
    assert read(dated("date", "2024-03-24T15:00:00Z", "2024-03-25T15:00:00Z")).start == date(2024, 3, 24)
    assert "`timezone" in caplog.text
