"""Writing tables and workbooks, and reading them as a source."""

import io
from datetime import date, timedelta

import openpyxl
import pytest

from core import Source, read_source
from core.ingest.doubts import DoubtError

HEAD = "date,region,cases\n"
JHU = "Province/State,Country/Region,Lat,Long,3/1/21,3/2/21,3/3/21\n,Spain,40.4,-3.7,10,15,17\n"


@pytest.fixture
def read(tmp_path):
    def read(content, name="table.csv", **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_source(Source(str(tmp_path / name), **options))

    return read


def assert_is_clean(counts):
    """Checks for the two days of León that several tests write in different ways."""
    [region] = counts.regions
    assert (region.id, region.population, counts.start) == ("ES-LE", 451_706, date(2021, 3, 13))
    assert counts.series["cases"].tolist() == [[950, 1200]]


def by_region(counts, variable="cases"):
    return {
        region.id: row for region, row in zip(counts.regions, counts.series[variable].tolist(), strict=True)
    }


def book(**sheets):
    content, made = io.BytesIO(), openpyxl.Workbook(write_only=True)
    for name, rows in sheets.items():
        sheet = made.create_sheet(name)
        for row in rows:
            sheet.append(row)
    made.save(content)
    return content.getvalue()


def november(number):
    """The day that is `number` days after Sunday 1 November 2026."""
    return date(2026, 11, 1) + timedelta(days=number)


def book_with_hidden_sheet(rows, hidden=()):
    content, made = io.BytesIO(), openpyxl.Workbook()
    first, second = made.active, made.create_sheet()
    for sheet, its_rows in ((first, hidden), (second, rows)):
        for row in its_rows:
            sheet.append(row)
    made.active, first.sheet_state = 1, "hidden"
    made.save(content)
    return content.getvalue()


def rows(header, *lines):
    return "\n".join([header, *lines]) + "\n"


def series(cases, header="date,region,cases", step=1, first=date(2024, 1, 7), region="Northfield"):
    """A table of one region. A count of None leaves that row out."""
    days = (first + timedelta(n * step) for n in range(len(cases)))
    return rows(header, *(f"{day},{region},{c}" for day, c in zip(days, cases, strict=True) if c is not None))


def listed(counts, row=0, variable="cases"):
    """One region's figures, with None for those that are unknown."""
    return [None if value != value else value for value in counts.series[variable][row].tolist()]


def choices_of(read, content, **settings):
    """The settings that a refusal offers."""
    with pytest.raises(DoubtError) as refusal:
        read(content, **settings)
    return [dict(choice.settings) for choice in refusal.value.doubt.choices]
