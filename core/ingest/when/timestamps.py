"""Timestamps in UTC, whose local day may be the next one."""

import re
from datetime import UTC, datetime
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import pandas as pd

from core.errors import InputError, quote
from core.ingest.doubts import TYPED, Choice, Doubt
from core.ingest.table import Table
from core.ingest.when.dates import UNIX_TIME

_ZONED = re.compile(
    r"(\d{4})[-/](\d\d)[-/](\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|GMT|[+-][\d:]{2,5})"
)
_HOUR, _DAY = 60, 24 * 60
# Nobody publishes this late on the dot every day, so these times are midnights in Europe or Africa.
_LATE = 21 * _HOUR
# Midnight in the zones furthest east.
_EARLIEST_MIDNIGHT = 11 * _HOUR


def local_days(column: "pd.Series[str]", zone: str | None, table: Table) -> "pd.Series[str]":
    """The column with each timestamp replaced by its local day, where that can be known."""
    cells = column.unique()
    moments = {cell: moment for cell in cells if (moment := _moment(cell))}
    if not moments:
        return column
    if zone:
        days = {cell: moment.astimezone(_zone(zone)).date() for cell, moment in moments.items()}
    elif _are_midnights(moments, table):
        late = {cell: moment.timestamp() + (_DAY - _LATE) * 60 for cell, moment in moments.items()}
        days = {cell: datetime.fromtimestamp(seconds, UTC).date() for cell, seconds in late.items()}
    else:
        return column
    return column.map({cell: days[cell].isoformat() if cell in days else cell for cell in cells})


def _zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise InputError(f"unknown time zone {quote(name)}. Write it as in Europe/Madrid.") from None


def _moment(cell: str) -> datetime | None:
    if match := UNIX_TIME.fullmatch(cell):
        return datetime.fromtimestamp(int(match[1]), UTC)
    if not (match := _ZONED.fullmatch(cell)) or not "1900" <= match[1] <= "2100":
        return None
    offset = match[5] if match[5][0] in "+-" else "Z"
    try:
        return datetime.fromisoformat(f"{match[1]}-{match[2]}-{match[3]}T{match[4]}{offset}")
    except ValueError:
        return None


def _are_midnights(moments: dict[str, datetime], table: Table) -> bool:
    """Whether they are local midnights written in UTC. The clock change moves those by an hour."""
    if any(moment.utcoffset() for moment in moments.values()):
        return False
    minutes = {(m.hour * _HOUR + m.minute + m.second / 60) or _DAY for m in moments.values()}
    if minutes == {_DAY}:
        return False
    cell = quote(next(cell for cell, moment in moments.items() if moment.hour or moment.minute))
    regular = max(minutes) - min(minutes) <= _HOUR and not any(minute % 15 for minute in minutes)
    if regular and min(minutes) >= _LATE and not any(minute % _HOUR for minute in minutes):
        table.warnings.append(
            f"times such as {cell} are read as local midnights written in UTC, and so as the next day. "
            "If they are not, set `timezone: UTC`."
        )
        return True
    if regular and min(minutes) >= _EARLIEST_MIDNIGHT:
        choices = (
            Choice("the day as it is written", {"timezone": "UTC"}),
            Choice("the local day of a time zone such as Asia/Tokyo", {"timezone": TYPED}),
        )
        finding = f"times such as {cell} are in UTC, and are midnight of the next day further east."
        table.doubts.append(Doubt(finding, "Which day is meant?", choices))
    return False
