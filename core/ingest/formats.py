"""Known formats. Each is a description over the one table reader, not a parser of its own."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from core.errors import InputError, quote, suggest
from core.ingest.publishers.international import INTERNATIONAL
from core.ingest.publishers.national import NATIONAL
from core.ingest.source_spec import Format, find_column
from core.model.roles import NAMED_ROLES

if TYPE_CHECKING:
    from core.ingest.table import Table

# Headers that date a weekly table by each week's first day.
WEEK_STARTS = ("week_start", "week_starting", "week_beginning", "week_commencing")
PLAIN = Format(
    "table",
    {
        **{role: role for role in NAMED_ROLES},
        "date": "|".join(("date", "week_end", "week_ending", *WEEK_STARTS)),
        "week": "week|year_week|yearweek|iso_week",
        "region": "region|location",
    },
)
FORMATS: dict[str, Format] = {known.name: known for known in (*INTERNATIONAL, *NATIONAL, PLAIN)}
_HEADERS = tuple(
    {
        option.rstrip("*")
        for known in FORMATS.values()
        for option in "|".join(known.columns.values()).split("|")
    }
)

# Files that people mistake for a known one: a header that identifies each, and what it holds.
_OTHER_CONTENT = {
    "iepg_confirmat": "overlapping 7-day sums. Use the daily file, catalunya_diari.csv",
}


def named(name: str) -> Format:
    if name not in FORMATS:
        raise InputError(f"unknown format {quote(name)}. {suggest(name, FORMATS)}")
    return _completed(FORMATS[name])


def _completed(known: Format) -> Format:
    return replace(known, columns={**PLAIN.columns, **known.columns}) if known.free_layout else known


def header_score(header: Sequence[str]) -> int:
    # Most rows tried are data and have no known header, so this quick test comes first.
    known = [name for name in header if name.startswith(_HEADERS)]
    return max(file_format.matches(known) for file_format in FORMATS.values()) if known else 0


def recognise(table: "Table") -> Format:
    """The first format whose signature and marks the table carries; failing all others, the plain table."""
    header = [name for name in table.header if name]
    found = next(
        known
        for known in FORMATS.values()
        if all(find_column(pattern, header) for pattern in known.signature)
        and not (known.exact and len(set(header)) > len(set(known.signature)))
        and all(table.holds(name, values).any() for name, values in known.marks.items())
        and all(any(map(re.compile(s).fullmatch, table.column(name))) for name, s in known.shapes.items())
    )
    return _completed(found)


def other_content(header: Sequence[str]) -> str | None:
    """What a table without counts holds instead, if it is a file that people are likely to try."""
    return next((what for pattern, what in _OTHER_CONTENT.items() if find_column(pattern, header)), None)
