"""The `as_of` column: when each row was published, and which earlier row it replaces."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np
import pandas as pd

from core.arrays import Bools, Ints
from core.errors import InputError, quote, some_of
from core.ingest.cells import factorize, refuse
from core.ingest.table import Table
from core.ingest.when.dates import parse_dates

# A version every day for over 25 years.
MAX_VERSIONS = 10_000
DAY = 86_400
_CLOCK = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d))?(?:[.,]\d+)?\s*(?:([ap])\.? ?m)?", re.IGNORECASE)
_COMPACT_CLOCK = re.compile(r"\d{8}T(\d\d)(\d\d)(\d\d)?()", re.IGNORECASE)


class Published(NamedTuple):
    """Each array has an entry for each row of the table."""

    # The ordinal day, times DAY, plus the second of that day.
    moments: Ints
    # Where rows are added up, the group that the row is for, such as an age band.
    groups: Ints
    # The rows that no later row replaces.
    newest: Bools


def moments_of(column: "pd.Series[str]", date_format: str | None, day_first: bool | None) -> Ints:
    codes, cells = factorize(column)
    if "" in cells:
        refuse(column, "", "is blank. Every row needs the day on which it was published.")
    days = None
    if date_format:
        # The setting describes the column of dates, and this one may be written another way.
        with suppress(InputError):
            days = parse_dates(column, date_format).days
    if days is None:
        days = parse_dates(column, None, day_first=day_first).days
    if len(pd.unique(days)) > MAX_VERSIONS:
        raise InputError(f"it has more than the limit of {MAX_VERSIONS:,} versions.")
    return days * DAY + np.array([_second(cell) for cell in cells], dtype=np.int64)[codes]


def _second(cell: str) -> int:
    """The time of day, which puts two versions of one day in order."""
    if re.fullmatch(r"1\d{9}(\d{3})?", cell):
        return int(cell[:10]) % DAY
    if not (clock := _COMPACT_CLOCK.match(cell) or _CLOCK.search(cell)):
        return 0
    hour = int(clock[1]) % 12 + 12 * (clock[4].lower() == "p") if clock[4] else int(clock[1])
    return min(3600 * hour + 60 * int(clock[2]) + int(clock[3] or 0), DAY - 1)


def published(moments: Ints, cells: Ints, groups: Ints) -> Published:
    """`cells` is equal for rows with the same region and date."""
    return Published(moments, groups, moments == _latest(moments, cells, groups))


def _latest(moments: Ints, cells: Ints, groups: Ints) -> Ints:
    return pd.Series(moments).groupby([cells, groups], sort=False).transform("max").to_numpy()


def groups_of(table: Table, positions: Sequence[int], moments: Ints, cells: Ints) -> Ints:
    """Each row's group, by the fewest of these columns that still tell a version's rows apart.

    A remark or a percentage changes from one version to the next. If it counted as part of the group, a
    revised row would be added to the row that it replaces.
    """

    def hashed(position: int) -> Ints:
        codes = factorize(table.block([position]))[0]
        return _hash(codes + (position << 32))

    columns = {position: hashed(position) for position in positions}
    versioned = _hash(_hash(moments) + cells)
    groups = every = sum(columns.values(), np.zeros(len(cells), np.int64))
    distinct, left_out = len(pd.unique(versioned + groups)), []
    # A real group has few values, so the columns with the most are left out first.
    for position in sorted(columns, key=lambda position: -len(pd.unique(columns[position]))):
        fewer = groups - columns[position]
        if len(pd.unique(versioned + fewer)) == distinct:
            if len(pd.unique(_hash(cells) + fewer)) < len(pd.unique(_hash(cells) + groups)):
                left_out.append(quote(table.header[position]))
            groups = fewer
    if left_out and (_latest(moments, cells, groups) != _latest(moments, cells, every)).any():
        table.warnings.append(
            f"no two rows of a version differ only in {some_of(left_out)}, so that is not taken for a group: "
            "a later row replaces an earlier one whatever it holds there."
        )
    return groups


def _hash(numbers: Ints) -> Ints:
    """Sums of these identify a combination of columns, and a column is left out by subtracting it."""
    return np.asarray(pd.util.hash_array(numbers)).view(np.int64)
