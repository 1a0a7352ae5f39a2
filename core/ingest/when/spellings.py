"""Dates that are spread over several columns, lack their year, or name a period by both its ends."""

import re
from collections.abc import Mapping
from itertools import pairwise

import numpy as np
import pandas as pd

from core.errors import InputError
from core.ingest.cells import ask, mapped, refuse
from core.ingest.doubts import TYPED, Choice
from core.ingest.table import Table
from core.ingest.when.dates import looks_like_date, month_number

_WEEK_NUMBER = re.compile(r"[^\W\d]*[. ]*(\d\d?)(?:\.0)?")
_SEASON = re.compile(r"((?:19|20)\d\d) ?[-/–_] ?(?:19|20)?(\d\d)")
_DAY_AND_MONTH = re.compile(
    r"\d\d?[-/.]\d\d?\.?|\d\d?(?:st|nd|rd|th)?[-. ]*(?:de )?(?P<after>[^\W\d]+)\.?"
    r"|(?P<before>[^\W\d]+)\.?[- ]\d\d?"
)
_BETWEEN = re.compile(r"\s+(?:-|to|a|al|au|bis|tot|t/m|até)\s+|\s*(?:[/–—~]|--?|\.\.)\s*", re.IGNORECASE)
# A season that runs all year begins in one of these weeks.
_SEASON_STARTS = range(26, 46)


def is_yearless(cell: str) -> bool:
    match = _DAY_AND_MONTH.fullmatch(cell)
    name = match and (match["after"] or match["before"])
    return bool(match and (month_number(name) if name else not cell.endswith(".0")))


def is_week_number(cell: str) -> bool:
    return bool(
        (match := _WEEK_NUMBER.fullmatch(cell)) and 1 <= int(match[1]) <= 53 and not is_yearless(cell)
    )


def ends_of(cell: str) -> tuple[str, str] | None:
    """The first and last day of a period. The first may leave out what it shares with the last."""
    text = cell.strip("[]() ")
    if not 10 <= len(text) <= 64 or looks_like_date(text):
        return None
    splits = [(text[: m.start()], text[m.end() :]) for m in _BETWEEN.finditer(text)]
    ends = [(first, last) for first, last in splits if looks_like_date(last)]
    whole = next(((first, last) for first, last in ends if looks_like_date(first)), None)
    return whole or next(((a, b) for a, b in ends if is_yearless(a) or re.fullmatch(r"\d\d?\.?", a)), None)


def completed(table: Table, columns: Mapping[str, str], year: int | None) -> "pd.Series[str]":
    """The column of dates, with the year and month that other columns or the settings give."""
    column = table.column(columns["date" if "date" in columns else "week"])
    if "month" in columns:
        months = mapped(table.column(columns["month"]), _month_number)
        if all(not cell or cell.isdecimal() for cell in months.unique()):
            years = _years(table, columns, year, column, months)
            if "day" not in columns:
                return (years + "M" + months).rename(str(column.name))
            return (years + "-" + months + "-" + mapped(column, _whole)).rename(str(column.name))
    cells = column.unique()
    if sum(map(is_yearless, cells)) > len(cells) / 2 and not _are_short_months(column, columns, year):
        return _with_year(table, columns, year, column)
    numbers = {cell: match[1] for cell in cells if (match := _WEEK_NUMBER.fullmatch(cell))}
    if "week" not in columns or len(numbers) <= len(cells) / 2:
        return column
    weeks = mapped(column, lambda cell: numbers.get(cell, cell))
    return (_years(table, columns, year, column, weeks) + "-W" + weeks).rename(str(column.name))


def _whole(cell: str) -> str:
    return cell.removesuffix(".0")


def _month_number(cell: str) -> str:
    return str(month_number(cell) or _whole(cell))


def _are_short_months(column: "pd.Series[str]", columns: Mapping[str, str], year: int | None) -> bool:
    """Jan-24, Feb-24 and Mar-24 are months. Jan-24 and Jan-25 alone are days."""
    parts = [cell.split("-") for cell in column.unique()]
    if "year" in columns or year or not all(len(p) == 2 and month_number(p[0]) for p in parts):
        return False
    months = [month for month, _ in parts]
    return len(months) > 1 and all(one != other for one, other in pairwise(months))


def _with_year(
    table: Table, columns: Mapping[str, str], year: int | None, column: "pd.Series[str]"
) -> "pd.Series[str]":
    cells = [cell for cell in column.unique() if is_yearless(cell)]
    fields = {cell: re.findall(r"\d+|[^\W\d]+", cell) for cell in cells}
    # In 14/03 and 15/03, the number that never passes 12, or else takes fewer values, is the month.
    numeric = [[int(part) for part in parts] for parts in fields.values() if all(map(str.isdecimal, parts))]
    side = min((1, 0), key=lambda i: (any(n[i] > 12 for n in numeric), len({n[i] for n in numeric})))
    months = {
        cell: next(filter(None, map(month_number, parts)), parts[side]) for cell, parts in fields.items()
    }
    years = _years(table, columns, year, column, mapped(column, lambda cell: str(months.get(cell, ""))))

    def opened(cell: str) -> str:
        mark = re.fullmatch(r"\d+(\D)\d+\.?", cell)
        return cell.rstrip(".") + (mark[1] if mark else " ")

    return (mapped(column, opened) + years).rename(str(column.name))


def _years(
    table: Table,
    columns: Mapping[str, str],
    year: int | None,
    column: "pd.Series[str]",
    periods: "pd.Series[str]",
) -> "pd.Series[str]":
    """Each row's year. `periods` holds the number of its week or month."""
    numbers = pd.to_numeric(periods, errors="coerce")
    if "year" in columns:
        years = mapped(table.column(columns["year"]), _whole)
        return _of_seasons(years, numbers) if all(map(_SEASON.fullmatch, years.unique())) else years
    # A year in the title is that of the first row only if the rows stay within one year, or it is a season.
    order = np.asarray(numbers.dropna().unique(), dtype=float)
    falls = np.diff(order) < 0
    stated = set(re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", " ".join(table.captions)))
    season = _SEASON.search(" ".join(table.captions))
    if year is None and season and int(season[2]) == (int(season[1]) + 1) % 100 and falls.sum() == 1:
        year = int(season[1])
    elif year is None and len(stated) == 1 and not falls.any() and not _dated(table.captions):
        year = int(stated.pop())
    if year is None:
        problem = "is a week without a year." if "week" in columns else "has no year."
        choice = Choice("the year of the earliest row", {"year": TYPED})
        ask(column, column.iloc[0], problem, "In which year does the table begin?", choice)
    if falls.sum() > 1 and not (falls.all() or (~falls).sum() == 1):
        refuse(column, column.iloc[0], "has no year, and the rows are not in order. Add a column of years.")
    order = order[::-1] if falls.sum() > max(1, (~falls).sum()) else order
    table.settle(year=year)
    next_year = order[np.cumsum(np.diff(order, prepend=0) < 0) > 0]
    return (numbers.isin(next_year) + year).astype(str).astype(object)


def _dated(captions: tuple[str, ...]) -> bool:
    """The year of "Updated on 3 January 2025" need not be that of the figures."""
    pieces = (" ".join(text.split()[i : i + n]) for text in captions for n in (1, 3) for i in range(30))
    return any(
        looks_like_date(piece) and len(re.findall(r"\d+", piece)) > 1 and not _SEASON.fullmatch(piece)
        for piece in pieces
    )


def _of_seasons(seasons: "pd.Series[str]", numbers: "pd.Series[float]") -> "pd.Series[str]":
    """In the season 2024/25, week 40 is of 2024 and week 5 of 2025."""
    in_weeks = numbers.max() > 12 or numbers.nunique() < 2
    summer = range(22, 39) if in_weeks else range(6, 9)
    if not numbers.isin(summer).any():
        start = summer.stop
    else:
        firsts = numbers.groupby(seasons.to_numpy()).first()
        start = int(firsts.mode().iloc[0])
        if start not in (_SEASON_STARTS if in_weeks else range(4, 12)):
            raise InputError(
                "it does not show when each season begins. Add a column with each row's own year."
            )
    return (seasons.str[:4].astype(int) + (numbers < start)).astype(str).astype(object)
