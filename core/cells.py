"""Columns of text become numbers and dates. A column is read one way throughout, or refused."""

import re
from collections.abc import Callable
from datetime import date, datetime
from typing import NoReturn

import numpy as np
import pandas as pd

from core.arrays import Floats, Ints
from core.errors import InputError, quote

MAX_COUNT = 1e12
_BLANKS = {"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "--", ".", ".."}
_EITHER_MARK = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_YEARS = range(1900, 2101)
_TIME = r"(?:[T ,]+\d{1,2}:\d{2}.*)?"
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})" + _TIME)
_COMPACT = re.compile(r"(\d{4})(\d{2})(\d{2})")
_YEAR_LAST = re.compile(r"(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d{2})" + _TIME)
_ISO_WEEK = re.compile(r"(\d{4})-?W(\d{1,2})", re.IGNORECASE)
_WITH_MONTH_NAME = ("%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %b %y")


def refuse(column: "pd.Series[str]", cell: str, problem: str) -> NoReturn:
    line = column.index[column == cell][0]
    raise InputError(f"line {line}: {quote(cell)} in column {quote(str(column.name))} {problem}")


def parse_numbers(column: "pd.Series[str]", decimal: str | None, *, likely_decimal: str | None) -> Floats:
    """`likely_decimal` settles only a column in which every number could be read both ways."""
    codes, distinct = column.factorize()
    cells = {cell: re.sub(r"[\s'’]", "", cell).replace("−", "-") for cell in distinct}
    numbers = {cell: text for cell, text in cells.items() if text.casefold() not in _BLANKS}
    point = decimal or _decimal_mark(list(numbers.values())) or likely_decimal
    if point is None:
        refuse(column, next(iter(numbers)), "could be thousands or a decimal. Set `decimal` to '.' or ','.")
    group = "," if point == "." else "."
    spelling = re.compile(
        rf"[+-]?(\d+|[1-9]\d{{0,2}}(\{group}\d{{2,3}})*\{group}\d{{3}})(\{point}\d*)?([eE][+-]?\d{{1,2}})?"
    )
    values = {}
    for cell, text in numbers.items():
        if not spelling.fullmatch(text):
            refuse(column, cell, "is not a number.")
        values[cell] = float(text.replace(group, "").replace(point, "."))
        if abs(values[cell]) > MAX_COUNT:
            refuse(column, cell, "is too large to be a count of people.")
    return np.take(np.array([values.get(cell, np.nan) for cell in distinct], dtype=np.float64), codes)


def _decimal_mark(numbers: list[str]) -> str | None:
    doubtful = [text for text in numbers if _EITHER_MARK.fullmatch(text)]
    for text in numbers:
        marks = re.findall(r"[.,]", text)
        if marks and not _EITHER_MARK.fullmatch(text):
            return _other(marks[-1]) if marks.count(marks[-1]) > 1 else str(marks[-1])
    if not doubtful:
        return "."
    # Beside whole numbers such as 950, 1.234 is a thousand and more.
    return _other(doubtful[0][-4]) if len(doubtful) < len(numbers) else None


def _other(mark: str) -> str:
    return "," if mark == "." else "."


def parse_dates(column: "pd.Series[str]", date_format: str | None, *, day_first: bool | None = None) -> Ints:
    """Ordinal days. An ISO week stands for its Sunday. `day_first` settles only a column that cannot."""
    codes, distinct = column.factorize()
    read = _reader(column, date_format, day_first)
    days = []
    for cell in distinct:
        try:
            day = read(cell)
        except (ValueError, re.error):
            expected = f"written as {date_format}" if date_format else "such as 2020-06-23"
            refuse(column, cell, f"is not a date {expected}.")
        if day.year not in _YEARS:
            refuse(column, cell, f"is outside the years {_YEARS[0]} to {_YEARS[-1]}.")
        days.append(day.toordinal())
    return np.take(np.array(days, dtype=np.int64), codes)


def _reader(
    column: "pd.Series[str]", date_format: str | None, day_first: bool | None
) -> Callable[[str], date]:
    if date_format:
        return lambda cell: _strptime(cell, date_format)
    matches = [match for cell in column.unique() if (match := _YEAR_LAST.fullmatch(cell))]
    if any(int(match[1]) > 12 for match in matches):
        day_first = True
    elif any(int(match[2]) > 12 for match in matches):
        day_first = False
    elif day_first is None and (doubtful := [match for match in matches if int(match[1]) != int(match[2])]):
        refuse(
            column,
            doubtful[0][0],
            'could be day/month or month/day. Set `date_format`, for example to "%d/%m/%Y".',
        )
    return lambda cell: _any_date(cell, bool(day_first))


def _any_date(cell: str, day_first: bool) -> date:
    if match := _YEAR_FIRST.fullmatch(cell) or _COMPACT.fullmatch(cell):
        return date(int(match[1]), int(match[2]), int(match[3]))
    if match := _YEAR_LAST.fullmatch(cell):
        day, month = (match[1], match[2]) if day_first else (match[2], match[1])
        return _strptime(f"{day} {month} {match[3]}", "%d %m %Y" if len(match[3]) == 4 else "%d %m %y")
    if match := _ISO_WEEK.fullmatch(cell):
        return date.fromisocalendar(int(match[1]), int(match[2]), 7)
    words = re.sub(r"[-/,. ]+", " ", cell)
    for spelling in _WITH_MONTH_NAME:
        try:
            return _strptime(words, spelling)
        except ValueError:
            continue
    raise ValueError(cell)


def _strptime(text: str, spelling: str) -> date:
    return datetime.strptime(text, spelling).date()  # noqa: DTZ007 - a data day has no time zone
