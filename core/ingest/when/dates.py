"""A column of text becomes days. It is read one way throughout, or refused."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import date, datetime, timedelta
from functools import cache
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd
from babel.dates import get_day_names, get_month_names

from core.arrays import WEEK, Ints
from core.errors import quote
from core.ingest import vocabulary
from core.ingest.cells import ask, factorize, refuse, unreadable
from core.ingest.doubts import Choice
from core.ingest.when.weeks import ISO, last_day
from core.model.periods import MONTH, month_ends

_LANGUAGES = ("en", "es", "ca", "de", "it", "fr", "pt", "nl")
_YEARS = range(1900, 2101)
_LONGEST = 64
_TIME = re.compile(r"(?<=\d)(?:T|[ ,_]+(?:(?:at|um|a las|à|-) )?)\d{1,2}:\d{2}.*|(?<=\d{8})T\d{4,6}Z?", re.I)
_YEAR_FIRST = re.compile(r"(\d{4})[-/._ 年] ?(\d{1,2})[-/._ 月] ?(\d{1,2})[.日Z]?")
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d{1,2})[-/._] ?(\d{1,2})[-/._] ?(\d{4}|\d{2})\.?")
_WEEK_WORD = r"(?:w|wk|week|ew|epi ?week|kw|woche|s|se|sem|semana|setmana|settimana|semaine)\.? ?"
_WEEKS = (
    re.compile(rf"(?P<year>\d{{4}})[-/_, ]*{_WEEK_WORD}(?P<week>\d\d?)", re.IGNORECASE),
    re.compile(rf"{_WEEK_WORD}(?P<week>\d\d?)[-/_, ]+(?P<year>\d{{4}})", re.IGNORECASE),
)
# These spellings could be months as well as weeks.
_BARE_WEEKS = (
    re.compile(r"(?P<year>(?:19|20)\d\d)(?:[-/_]|(?=\d\d))(?P<week>\d\d?)"),
    re.compile(r"(?P<week>\d\d?)[-/](?P<year>(?:19|20)\d\d)"),
)
_NUMBERED_MONTH = re.compile(r"(\d{4})[- ]?M(\d\d?)", re.IGNORECASE)
_WEEK_DAY = re.compile(r"(\d{4})-?W(\d\d)-?([1-7])", re.IGNORECASE)
# Spreadsheets count days from here. Five digits from 30000 reach from 1982 to 2064.
_SERIAL_ZERO = date(1899, 12, 30)
_SERIAL = re.compile(r"([3-5]\d{4})(?:[.,]\d+)?|([3-5])\.(\d{4})\d{13}e\+04")
UNIX_TIME = re.compile(r"(1\d{9})(?:\d{3})?")
_FILLERS = {"de", "del", "d", "of", "the", "st", "nd", "rd", "th", "er", "le", "el", "il", "den", "o"}


class Dates(NamedTuple):
    # Ordinal days. A week or a month stands for its last day.
    days: Ints
    # The period that each date names: 1, WEEK or MONTH.
    step: int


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
    return _with_month_name(text) is not None or _named_month(text, short_year=False) is not None


def parse_dates(
    column: "pd.Series[str]",
    date_format: str | None,
    *,
    day_first: bool | None = None,
    weeks: bool = False,
    calendar: str = ISO,
) -> Dates:
    """`day_first` and `weeks` are used only if the column's own values leave it open."""
    codes, cells = factorize(column)
    if date_format and (calendar == ISO or "%V" not in date_format):
        read, step = _by_format(date_format)
    else:
        texts = {cell: _bare(cell) for cell in cells}
        step = _period(column, texts, weeks or bool(date_format))
        first = step == 1 and _day_first(column, texts, day_first)

        def read(cell: str) -> date:
            if step == MONTH:
                return _month(texts[cell])
            return _week(texts[cell], calendar) if step == WEEK else _day(texts[cell], first)

    days, wrong = {}, []
    for cell in cells:
        try:
            days[cell] = read(cell)
        except (ValueError, OverflowError, re.error):
            wrong.append(cell)
    if wrong:
        usual = {1: "a date such as 2020-06-23", MONTH: "a month such as 2020-06"}.get(
            step, f"an {calendar.upper()} week such as 2020-W44"
        )
        unreadable(column, wrong, f"is not {f'a date written as {date_format}' if date_format else usual}.")
    if wrong := [cell for cell, day in days.items() if day.year not in _YEARS]:
        unreadable(column, wrong, f"is outside the years {_YEARS[0]} to {_YEARS[-1]}.")
    ordinals = {cell: day.toordinal() for cell, day in days.items()}
    if step == 1:
        _check_swapped(column, ordinals)
    distinct = np.array(list(ordinals.values()), dtype=np.int64)
    return Dates(np.take(month_ends(distinct) if step == MONTH else distinct, codes), step)


def numbered_weeks(column: "pd.Series[str]") -> list[tuple[int, int]]:
    """The year and number of each distinct cell that may be a week."""
    matches = (_first_match((*_WEEKS, *_BARE_WEEKS), _bare(cell)) for cell in column.unique())
    return [(int(match["year"]), int(match["week"])) for match in matches if match]


def month_number(name: str) -> int | None:
    return _months().get(vocabulary.plain(name).rstrip("."))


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


def _by_format(date_format: str) -> tuple[Callable[[str], date], int]:
    # strptime ignores a week's number unless it is given a weekday too.
    weekday = next((day for code, day in (("%V", 7), ("%W", 7), ("%U", 6)) if code in date_format), None)
    if weekday and not re.search("%[uwaAd]", date_format):
        spelling = date_format.replace("%Y", "%G") if "%V" in date_format else date_format
        return lambda cell: _strptime(f"{cell} {weekday}", f"{spelling} %u"), WEEK

    def read(cell: str) -> date:
        with suppress(ValueError):
            return _strptime(cell, date_format)
        # A workbook's date cells arrive as ISO dates, whatever format its text cells use.
        if "%Y-%d" in date_format or not _YEAR_FIRST.fullmatch(cell):
            return _strptime(_bare(cell), date_format)
        return date.fromisoformat(cell)

    return read, 1 if re.search("%-?[dejuwaAxcFD]", date_format) else MONTH


def _bare(cell: str) -> str:
    """Remove the time of day, a leading weekday, or the X that R puts before a numeric header."""
    text = _TIME.sub("", " ".join(cell[: _LONGEST + 1].split()).replace("–", "-")).removeprefix("'")
    match = re.fullmatch(r"([^\W\d]+)[., ]*(\d+[-/._]\d+[-/._]\d+)", text)
    return match[2] if match and (match[1] == "X" or vocabulary.plain(match[1]) in _weekdays()) else text


def _period(column: "pd.Series[str]", texts: dict[str, str], weeks: bool) -> int:
    """Whether the cells name days, weeks or months."""
    if sum(_named_month(text) is not None for text in texts.values()) > len(texts) / 2:
        return MONTH
    marked = [text for text in texts.values() if _first_match(_WEEKS, text)]
    bare = {cell: match for cell, text in texts.items() if (match := _first_match(_BARE_WEEKS, text))}
    if len(marked) + len(bare) <= len(texts) / 2:
        return 1
    numbers = {(int(match["year"]), int(match["week"])) for match in bare.values()}
    header = str(column.name)
    if marked or weeks or vocabulary.says(vocabulary.WEEK, header):
        return WEEK
    # After a twelfth week comes a thirteenth, and not the next year's first.
    wraps = any(number == 12 and (year + 1, 1) in numbers for year, number in numbers)
    beyond = sum(number > 12 for _, number in numbers)
    if (wraps and beyond <= 1) or (not beyond and vocabulary.says(vocabulary.MONTH, header)):
        return MONTH
    if not beyond:
        cell, match = next(iter(bare.items()))
        first, second = sorted(("year", "week"), key=match.start)
        spelling = f"{{{first}}}{match.string[match.end(first) : match.start(second)]}{{{second}}}"
        ask(
            column,
            cell,
            "could be a week or a month.",
            "Which is it?",
            Choice("weeks", {"date_format": spelling.format(year="%G", week="%V")}),
            Choice("months", {"date_format": spelling.format(year="%Y", week="%m")}),
        )
    return WEEK


def _day_first(column: "pd.Series[str]", texts: dict[str, str], expected: bool | None) -> bool:
    matches = {cell: match for cell, text in texts.items() if (match := _YEAR_LAST.fullmatch(text))}
    fields = np.array([match.groups() for match in matches.values()], dtype=int).reshape(-1, 3)
    if expected is None and len(fields) > 1 and _may_start_with_year(fields):
        cell = next(iter(matches))
        _ask_order(column, cell, matches[cell], "may start with the year.", ("ymd", "dmy"))
    day_first, month_first = (fields[:, 0] > 12).sum(), (fields[:, 1] > 12).sum()
    if day_first or month_first:
        return bool(day_first >= month_first)
    if expected is None and (doubtful := [cell for cell, m in matches.items() if int(m[1]) != int(m[2])]):
        cell = doubtful[0]
        _ask_order(column, cell, matches[cell], "could be day/month or month/day.", ("dmy", "mdy"))
    return bool(expected)


def _ask_order(
    column: "pd.Series[str]", cell: str, match: re.Match[str], problem: str, orders: Sequence[str]
) -> None:
    """Each choice is worded as the date that it would make of this cell, with the cell's own separators."""
    codes = {"d": "%d", "m": "%m", "y": "%Y" if len(match[3]) == 4 else "%y"}
    marks, choices = re.split(r"\d+", match.string), []
    for order in orders:
        spelling = "".join(
            mark + codes.get(field, "") for mark, field in zip(marks, f"{order} ", strict=True)
        )
        with suppress(ValueError):
            day = _strptime(match.string, spelling)
            choices.append(Choice(f"{day.day} {day:%B %Y}", {"date_format": spelling}))
    ask(column, cell, problem, "Which day is it?", *choices)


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


def _week(text: str, calendar: str = ISO) -> date:
    if not (match := _first_match((*_WEEKS, *_BARE_WEEKS), text)):
        raise ValueError(text)
    return last_day(int(match["year"]), int(match["week"]), calendar)


def _month(text: str) -> date:
    if match := _first_match(_BARE_WEEKS, text):
        return date(int(match["year"]), int(match["week"]), 1)
    if not (fields := _named_month(text)):
        raise ValueError(text)
    return date(*fields, 1)


def _named_month(text: str, *, short_year: bool = True) -> tuple[int, int] | None:
    """The year and month of 2020M06, June 2020 or, as a spreadsheet shows it, Jun-20."""
    if match := _NUMBERED_MONTH.fullmatch(text):
        return int(match[1]), int(match[2])
    match = re.fullmatch(r"([^\W\d]+)\.?(?:[-/, ]+(?:del? )?(\d{4})|-(\d\d))|(\d{4})[-/ ]([^\W\d]+)\.?", text)
    if not match or (match[3] and not short_year) or not (month := month_number(match[1] or match[5])):
        return None
    return _year(match[2] or match[3] or match[4]), month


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
    if match := UNIX_TIME.fullmatch(text):
        return date(1970, 1, 1) + timedelta(seconds=int(match[1]))
    if fields := _with_month_name(text):
        return date(*fields)
    return _week(text)


def _year(digits: str) -> int:
    return int(digits) if len(digits) == 4 else _strptime(digits, "%y").year


def _with_month_name(text: str) -> tuple[int, int, int] | None:
    plain = vocabulary.plain(text)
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


_WIDTHS: tuple[Literal["wide", "abbreviated"], ...] = ("wide", "abbreviated")


@cache
def _months() -> dict[str, int]:
    # The Unicode locale data lack these spellings, which spreadsheets write.
    months = {"mrz": 3, "maerz": 3, "janner": 1, "setiembre": 9, "fev": 2}
    for language in _LANGUAGES:
        for width in _WIDTHS:
            for number, name in get_month_names(width, "stand-alone", language).items():
                months[vocabulary.plain(name).rstrip(".")] = number
    return months


@cache
def _weekdays() -> frozenset[str]:
    names = (get_day_names(width, "format", language) for language in _LANGUAGES for width in _WIDTHS)
    return frozenset(vocabulary.plain(name).rstrip(".") for week in names for name in week.values())


def _strptime(text: str, spelling: str) -> date:
    return datetime.strptime(text, spelling).date()  # noqa: DTZ007 - a data day has no time zone
