"""A column of text becomes days. It is read one way throughout, or refused."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import date, datetime, timedelta
from functools import cache
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd
from babel.dates import get_day_names, get_month_names

from core.arrays import Ints
from core.errors import quote
from core.ingest.cells import factorize, refuse

_LANGUAGES = ("en", "es", "ca", "de", "it", "fr")
_YEARS = range(1900, 2101)
_LONGEST = 64
_TIME = re.compile(r"(?<=\d)(?:T|[ ,_]+(?:(?:at|um|a las|à|-) )?)\d{1,2}:\d{2}.*|(?<=\d{8})T\d{4,6}Z?", re.I)
_YEAR_FIRST = re.compile(r"(\d{4})[-/._ 年] ?(\d{1,2})[-/._ 月] ?(\d{1,2})[.日Z]?")
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d{1,2})[-/._] ?(\d{1,2})[-/._] ?(\d{4}|\d{2})\.?")
_WEEK_WORD = r"(?:w|wk|week|kw|woche|s|se|sem|semana|setmana|settimana|semaine)\.? ?"
_WEEKS = (
    re.compile(rf"(?P<year>\d{{4}})[-/_, ]*{_WEEK_WORD}(?P<week>\d\d?)", re.IGNORECASE),
    re.compile(rf"{_WEEK_WORD}(?P<week>\d\d?)[-/_, ]+(?P<year>\d{{4}})", re.IGNORECASE),
)
# These spellings could be months as well as weeks.
_BARE_WEEKS = (
    re.compile(r"(?P<year>(?:19|20)\d\d)(?:[-/_]|(?=\d\d))(?P<week>\d\d?)"),
    re.compile(r"(?P<week>\d\d?)[-/](?P<year>(?:19|20)\d\d)"),
)
_WEEK_DAY = re.compile(r"(\d{4})-?W(\d\d)-?([1-7])", re.IGNORECASE)
_WEEK_HEADER = re.compile(r"week|woche|semana|setmana|settimana|semaine|(^|_)(kw|wk)($|_)")
# Spreadsheets count days from here. Five digits from 30000 reach from 1982 to 2064.
_SERIAL_ZERO = date(1899, 12, 30)
_SERIAL = re.compile(r"([3-5]\d{4})(?:[.,]\d+)?|([3-5])\.(\d{4})\d{13}e\+04")
_UNIX_TIME = re.compile(r"(1\d{9})(?:\d{3})?")
_FILLERS = {"de", "del", "d", "of", "the", "st", "nd", "rd", "th", "er", "le", "el", "il", "den", "o"}


class Dates(NamedTuple):
    # Ordinal days. A numbered week stands for its last day.
    days: Ints
    weekly: bool


def looks_like_date(cell: str) -> bool:
    """Only the shape counts, so 30 February passes. A bare number must look like 20210314."""
    if not 6 <= len(cell) <= _LONGEST or not any(map(str.isdigit, cell)):
        return False
    text = _bare(cell)
    if match := _COMPACT.fullmatch(text):
        return 1 <= int(match[2]) <= 12 and 1 <= int(match[3]) <= 31
    shapes = (_YEAR_FIRST, _YEAR_LAST, _WEEK_DAY, *_WEEKS, *_BARE_WEEKS)
    if not text.isdigit() and any(shape.fullmatch(text) for shape in shapes):
        return True
    return _with_month_name(text) is not None


def parse_dates(
    column: "pd.Series[str]", date_format: str | None, *, day_first: bool | None = None, weeks: bool = False
) -> Dates:
    """`day_first` and `weeks` are used only if the column's own values leave it open."""
    codes, cells = factorize(column)
    if date_format:
        read, weeks = _as_told(date_format)
    else:
        texts = {cell: _bare(cell) for cell in cells}
        weeks = _are_weeks(column, texts, weeks)
        first = not weeks and _day_first(column, texts, day_first)

        def read(cell: str) -> date:
            return _week(texts[cell]) if weeks else _day(texts[cell], first)

    days = []
    for cell in cells:
        try:
            day = read(cell)
        except (ValueError, OverflowError, re.error):
            usual = "an ISO week such as 2020-W44" if weeks else "a date such as 2020-06-23"
            refuse(column, cell, f"is not {f'a date written as {date_format}' if date_format else usual}.")
        if day.year not in _YEARS:
            refuse(column, cell, f"is outside the years {_YEARS[0]} to {_YEARS[-1]}.")
        days.append(day.toordinal())
    if not weeks:
        _check_swapped(column, dict(zip(cells, days, strict=True)))
    return Dates(np.take(np.array(days, dtype=np.int64), codes), weeks)


def _check_swapped(column: "pd.Series[str]", days: dict[str, int]) -> None:
    """A spreadsheet set to month/day takes 05/11/2026 for 11 May, and leaves 13/11/2026 as text."""
    true = {cell: date.fromordinal(day) for cell, day in days.items() if _YEAR_FIRST.fullmatch(_bare(cell))}
    left = {cell: day for cell, day in days.items() if _YEAR_LAST.fullmatch(_bare(cell))}
    if not true or not left or any(day.day > 12 for day in true.values()):
        return
    if any(date.fromordinal(day).day <= 12 for day in left.values()):
        return
    swapped = [date(day.year, day.day, day.month).toordinal() for day in true.values()]

    def unevenness(ordinals: list[int]) -> int:
        return int(np.square(np.diff(np.unique([*ordinals, *left.values()]))).sum())

    if 2 * unevenness(swapped) < unevenness([days[cell] for cell in true]):
        refuse(
            column,
            next(cell for cell, day in true.items() if day.day != day.month),
            f"seems to have day and month swapped, beside {quote(next(iter(left)))}. A spreadsheet does "
            "that to dates from another country: enter them again.",
        )


def _as_told(date_format: str) -> tuple[Callable[[str], date], bool]:
    # strptime ignores a week's number unless it is given a weekday too.
    last_day = next((day for code, day in (("%V", 7), ("%W", 7), ("%U", 6)) if code in date_format), None)
    if last_day and not re.search("%[uwaAd]", date_format):
        spelling = date_format.replace("%Y", "%G") if "%V" in date_format else date_format
        return lambda cell: _strptime(f"{cell} {last_day}", f"{spelling} %u"), True

    def read(cell: str) -> date:
        with suppress(ValueError):
            return _strptime(cell, date_format)
        # A workbook's date cells arrive as ISO dates, whatever format its text cells use.
        if "%Y-%d" in date_format or not _YEAR_FIRST.fullmatch(cell):
            return _strptime(_bare(cell), date_format)
        return date.fromisoformat(cell)

    return read, False


def _bare(cell: str) -> str:
    """Remove the time of day, a leading weekday, or the X that R puts before a numeric header."""
    text = _TIME.sub("", " ".join(cell[: _LONGEST + 1].split()).replace("–", "-")).removeprefix("'")
    match = re.fullmatch(r"([^\W\d]+)[., ]*(\d+[-/._]\d+[-/._]\d+)", text)
    return match[2] if match and (match[1] == "X" or _plain(match[1]) in _weekdays()) else text


def _are_weeks(column: "pd.Series[str]", texts: dict[str, str], expected: bool) -> bool:
    marked = [text for text in texts.values() if _first_match(_WEEKS, text)]
    bare = {cell: match for cell, text in texts.items() if (match := _first_match(_BARE_WEEKS, text))}
    if len(marked) + len(bare) <= len(texts) / 2:
        return False
    named = expected or _WEEK_HEADER.search(str(column.name))
    if not (marked or named or any(int(match["week"]) > 12 for match in bare.values())):
        refuse(
            column,
            next(iter(bare)),
            'could be a week or a month. For weeks set `date_format`, for example to "%G-%V". '
            "Monthly data cannot be used.",
        )
    return True


def _day_first(column: "pd.Series[str]", texts: dict[str, str], expected: bool | None) -> bool:
    matches = {cell: match for cell, text in texts.items() if (match := _YEAR_LAST.fullmatch(text))}
    fields = np.array([match.groups() for match in matches.values()], dtype=int).reshape(-1, 3)
    if expected is None and len(fields) > 1 and _may_start_with_year(fields):
        refuse(column, next(iter(matches)), 'may start with the year. Set `date_format`, as in "%y-%m-%d".')
    if (fields[:, 0] > 12).any():
        return True
    if (fields[:, 1] > 12).any():
        return False
    if expected is None and (doubtful := [cell for cell, m in matches.items() if int(m[1]) != int(m[2])]):
        refuse(
            column,
            doubtful[0],
            'could be day/month or month/day. Set `date_format`, for example to "%d/%m/%Y".',
        )
    return bool(expected)


def shows_day_first(column: "pd.Series[str]") -> bool | None:
    """Whether a column's dates prove that the day comes first or second, as 13/01/2025 does."""
    matches = [match for cell in column.unique() if (match := _YEAR_LAST.fullmatch(_bare(cell)))]
    return next((int(m[1]) > 12 for m in matches if max(int(m[1]), int(m[2])) > 12), None)


def _may_start_with_year(fields: Ints) -> bool:
    """In 21-03-13 and 21-03-14 the last number changes like a day, so the first may be the year."""
    first, middle, last = fields.T
    return bool(first.min() > 12 >= middle.max() and last.max() <= 31 and np.ptp(last) > np.ptp(first))


def _first_match(shapes: Sequence[re.Pattern[str]], text: str) -> re.Match[str] | None:
    return next((match for shape in shapes if (match := shape.fullmatch(text))), None)


def _week(text: str) -> date:
    if not (match := _first_match((*_WEEKS, *_BARE_WEEKS), text)):
        raise ValueError(text)
    return date.fromisocalendar(int(match["year"]), int(match["week"]), 7)


def _day(text: str, day_first: bool) -> date:
    if match := _YEAR_FIRST.fullmatch(text) or _COMPACT.fullmatch(text):
        return date(int(match[1]), int(match[2]), int(match[3]))
    if match := _YEAR_LAST.fullmatch(text):
        day, month = (match[1], match[2]) if day_first else (match[2], match[1])
        return date(_year(match[3]), int(month), int(day))
    if match := _WEEK_DAY.fullmatch(text):
        return date.fromisocalendar(int(match[1]), int(match[2]), int(match[3]))
    if match := _SERIAL.fullmatch(text):
        return _SERIAL_ZERO + timedelta(days=int(match[1] or match[2] + match[3]))
    if match := _UNIX_TIME.fullmatch(text):
        return date(1970, 1, 1) + timedelta(seconds=int(match[1]))
    if fields := _with_month_name(text):
        return date(*fields)
    return _week(text)


def _year(digits: str) -> int:
    return int(digits) if len(digits) == 4 else _strptime(digits, "%y").year


def _with_month_name(text: str) -> tuple[int, int, int] | None:
    plain = _plain(text)
    numbers, words = re.findall(r"[0-9]+", plain), re.findall(r"[^\W\d_]+", plain)
    if len(numbers) != 2 or not words:
        return None
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    if len(day) > 2 or len(year) not in (2, 4):
        return None
    # "mar" is March, but before another month it is Tuesday.
    month = next((word for word in reversed(words) if word in _months()), None)
    if month is None or not set(words) - {month} <= _FILLERS | _weekdays():
        return None
    return _year(year), _months()[month], int(day)


def _plain(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))


_WIDTHS: tuple[Literal["wide", "abbreviated"], ...] = ("wide", "abbreviated")


@cache
def _months() -> dict[str, int]:
    # The Unicode locale data lack these spellings, which spreadsheets write.
    months = {"mrz": 3, "maerz": 3, "janner": 1, "setiembre": 9, "fev": 2}
    for language in _LANGUAGES:
        for width in _WIDTHS:
            for number, name in get_month_names(width, "stand-alone", language).items():
                months[_plain(name).rstrip(".")] = number
    return months


@cache
def _weekdays() -> frozenset[str]:
    names = (get_day_names(width, "format", language) for language in _LANGUAGES for width in _WIDTHS)
    return frozenset(_plain(name).rstrip(".") for week in names for name in week.values())


def _strptime(text: str, spelling: str) -> date:
    return datetime.strptime(text, spelling).date()  # noqa: DTZ007 - a data day has no time zone
