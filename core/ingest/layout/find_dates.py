"""Finding the columns that date the rows."""

from contextlib import suppress

import numpy as np

from core.errors import InputError
from core.ingest import vocabulary
from core.ingest.layout.content import Column, combinations
from core.ingest.layout.finder import Finder
from core.ingest.vocabulary import DATE, DAY, END, MONTH, PERSONAL, PUBLISHED, START, WEEK, YEAR
from core.ingest.when import spellings
from core.ingest.when.dates import numbered_weeks, parse_dates

_BIRTH = vocabulary.any_word("*birth* dob born nacimiento naixement geburt* nasc* naissance geboorte*")


def find_dates(finder: Finder) -> None:
    weeks = finder.playing("week")
    numbers = bool(weeks) and weeks[0].mostly(spellings.is_week_number)
    if not finder.has("date", "week", "month") or (
        numbers and not _year(finder) and "week" not in finder.source.columns
    ):
        if column := _full_dates(finder):
            finder.take("date", column)
        elif not weeks:
            _parts_of_dates(finder)
    dated = finder.playing("date", "week")
    if finder.has("month") or any(
        c.mostly(spellings.is_yearless) or c.mostly(spellings.is_week_number) for c in dated
    ):
        _year(finder)


def _year(finder: Finder) -> bool:
    years = [c for c in finder.free if c.holds_years and not c.says(PERSONAL, vocabulary.CASES)]
    # A table may have both a season and a year, or both a calendar year and the week's own.
    named = sorted((c for c in years if c.says(YEAR)), key=lambda c: (len(c.sample[0]) > 6, not c.says(WEEK)))
    if not finder.has("year") and (named or len(years) == 1):
        finder.take("year", (named or years)[0])
    return finder.has("year")


def _full_dates(finder: Finder) -> Column | None:
    dated = [
        c
        for c in finder.free
        if c.holds_dates
        and not c.says(_BIRTH)
        and not (c.holds_years and c.says(YEAR) and not c.says(WEEK, MONTH))
    ]
    # The day on which a file was made is the same in every row.
    dated = [c for c in dated if len(c.labels) > 1] or dated
    dated = [c for c in dated if not c.says(PUBLISHED)] or dated
    if len(dated) < 2:
        return next(iter(dated), None)
    if _say_the_same(dated):
        finest = max(len(column.labels) for column in dated)
        return min((c for c in dated if len(c.labels) == finest), key=_preference)
    if (
        not finder.source.line_list
        and len(bare := [c for c in dated if not vocabulary.without(c.title, DATE)]) == 1
    ):
        return bare[0]
    # Fewer blanks come first, since a row without its date is not counted.
    dated.sort(key=lambda column: int((finder.table.block([column.position]) == "").sum()))
    raise finder.doubt(
        "it has several columns of dates.", "Which date counts?", *finder.choices("date", dated)
    )


def _say_the_same(columns: list[Column]) -> bool:
    """Whether they are one date written several ways, as a week's number, first day and last day are."""
    finest = max(len(column.labels) for column in columns)
    if combinations(columns) > finest:
        return False
    days = []
    for column in (c for c in columns if len(c.labels) == finest and not c.says(START, END)):
        with suppress(InputError):
            cells = column.table.block([column.position])
            days.append(parse_dates(cells.drop_duplicates(), None).days)
    return all(np.abs(other - days[0]).max() < 31 for other in days)


def _preference(column: Column) -> tuple[bool, bool, bool]:
    """A last day needs no assumption, whereas a week's number may be ISO's or the CDC's."""
    numbered = bool(numbered_weeks(column.table.block([column.position])))
    return not column.says(END), numbered, not column.says(START)


def _parts_of_dates(finder: Finder) -> None:
    free = finder.free
    week = next((c for c in free if c.says(WEEK) and c.mostly(spellings.is_week_number)), None)
    month = next((c for c in free if c.holds_months), None)
    day = next((c for c in free if c.says(DAY) and not c.says(WEEK) and c.numbers_up_to(31)), None)
    if month and (day or not week):
        finder.take("month", month)
        if day:
            finder.take("day", day)
    elif week:
        finder.take("week", week)
    elif short := next((c for c in free if c.says(MONTH) and c.mostly(spellings.is_yearless)), None):
        finder.take("date", short)
