"""Reading spreadsheet workbooks."""

from datetime import date

import openpyxl

from core import Source, read_source
from tests.support.reading import assert_is_clean, book, book_with_hidden_sheet, by_region, november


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


def test_a_workbooks_true_dates_and_numbers_ignore_the_settings_for_its_text(read):
    rows = [["date", "region", "rate"], [date(2021, 3, 1), "A", 1.5], ["02/03/2021", "A", "2,5"]]
    assert by_region(read(book(data=rows), date_format="%d/%m/%Y", decimal=",")) == {"A": [1.5, 2.5]}


def test_a_second_sheet_of_data_is_mentioned_and_can_be_chosen(read, caplog):
    content = book(**{f"Y{y}": [["date", "region", "cases"], [date(y, 3, 1), "A", 1]] for y in (2020, 2021)})
    assert read(content).start.year == 2020
    assert "read sheet 'Y2020', and not 'Y2021'" in caplog.text
    assert read(content, sheet="y2021").start.year == 2021


def test_a_hidden_sheet_gives_way(read):
    head = ["date", "region", "cases"]
    assert read(book_with_hidden_sheet([head, [november(9), "A", 20]], [head, [november(0), "A", 1]])).series[
        "cases"
    ].tolist() == [[20]]
