"""Finding the counts that holidays have lowered, and what they would otherwise have been.

Practices and laboratories close, so fewer people are seen and tested. The published counts stay as they are.
The estimates here only decide whether a fall, or the rise after it, can be believed.
"""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

import numpy as np

from core.arrays import WEEK, Bools, Floats, Ints, blocks, rows_with, trailing_sum
from core.model.counts import Counts
from core.quality.repaired import reported
from core.regions.calendars import NO_HOLIDAYS, calendar_of, public_holidays, year_end

# The share of a week that one closed working day can take away. Hospitals stay open, and lose less.
_CLOSED_DAY = {"cases": 0.1, "consultations": 0.2}
_CLOSED_DAY_ELSEWHERE = 0.04
# In daily data this stands for a single holiday, and 1 for a day at the turn of the year.
_DAY_OFF = 0.5
# A day is a dip if it is under this share of its expected count, and further below it than chance explains.
_DIP, _DEVIATIONS = 0.8, 3
# A week is marked if its dips take this share of it. A single day off in daily data takes about as much.
_MARKED = 0.1
# Holidays that can take less than this share of a week do not mark it.
_SLIGHT = 0.09
_LEAST_COUNT = 10
_YEAR = 365.0
_LEAST_GROWTH, _MOST_GROWTH = 0.7, 1.3
# The closed days of this many calendars are kept, since each version of a feed asks for the same ones.
_REMEMBERED = 1024


@dataclass(frozen=True)
class Dips:
    # On the days that holidays have lowered, the count to expect without them. Elsewhere NaN.
    expected: Floats
    # The days whose last 7 days are too low to show a fall.
    marked: Bools


def find_dips(counts: Counts, cases: Floats, calendar: str | None) -> Dips:
    """`calendar` is the place whose holidays all regions keep. With None, each keeps its own."""
    if calendar == NO_HOLIDAYS or counts.width <= WEEK // counts.step:
        return Dips(np.broadcast_to(np.nan, cases.shape), np.zeros(cases.shape, bool))
    closed, kept = _closed_share(counts, calendar)
    cases = counts.evened(cases)
    # Rates have no count to tell chance by, so any dip in them is taken as one.
    least = np.where(counts.holds_rates, 0.0, _LEAST_COUNT)
    expected, marked = np.full(cases.shape, np.nan), np.zeros(cases.shape, bool)
    if counts.step == 1:
        _in_days(Dips(expected, marked), cases, closed, kept, least)
    else:
        for rows in blocks(cases.shape):
            expected[rows], marked[rows] = _in_weeks(_counted(cases[rows]), closed[kept[rows]], least[rows])
    if np.isnan(expected).all():
        # This takes no memory, which counts in a table of many diseases.
        return Dips(np.broadcast_to(np.nan, cases.shape), marked)
    return Dips(expected if counts.coverage is None else expected * counts.coverage, marked)


def days_since_year_end(counts: Counts, calendar: str | None) -> Floats:
    """It is 0 during those holidays, and a whole year where none are kept."""
    since = np.full((len(counts.regions), counts.width), _YEAR)
    days, years, alike = counts.days, _years(counts), defaultdict[tuple[int, ...], list[int]](list)
    for place, rows in by_calendar(counts, calendar).items():
        alike[_year_ends(place, years)] += rows
    for ends, rows in alike.items():
        closed = np.array([-_YEAR, *ends])
        since[rows] = np.minimum(days - closed[np.searchsorted(closed, days, side="right") - 1], _YEAR)
    return since


@lru_cache(maxsize=_REMEMBERED)
def _year_ends(place: str, years: range) -> tuple[int, ...]:
    return tuple(sorted(day.toordinal() for year in years for day in year_end(place, year)))


def by_calendar(counts: Counts, calendar: str | None) -> dict[str, list[int]]:
    rows = defaultdict(list)
    for row, region in enumerate(counts.regions if calendar != NO_HOLIDAYS else ()):
        rows[calendar_of(calendar or region.id)].append(row)
    return rows


def _years(counts: Counts) -> range:
    # The first week may begin in the year before the one in which it ends.
    return range(max(counts.start.year - 1, 1), counts.end.year + 1)


def _closed_share(counts: Counts, calendar: str | None) -> tuple[Floats, Ints]:
    """By calendar and column, the most of a count that holidays can take away, and each region's calendar."""
    width, years, start, step = counts.width, _years(counts), counts.start.toordinal(), counts.step
    calendars = by_calendar(counts, calendar)
    closed, kept = np.zeros((len(calendars), width)), np.zeros(len(counts.regions), np.int64)
    each = _DAY_OFF if step == 1 else _CLOSED_DAY.get(counts.counted, _CLOSED_DAY_ELSEWHERE)
    for number, (place, rows) in enumerate(calendars.items()):
        shares = _closed_columns(place, years, start, step, each)[:width]
        closed[number, : len(shares)], kept[rows] = shares, number
    return closed, kept


@lru_cache(maxsize=_REMEMBERED)
def _closed_columns(place: str, years: range, start: int, step: int, each: float) -> Floats:
    """The share of each column from the ordinal day `start` to the last holiday of those years."""
    parts: dict[date, float] = {}
    for year in years:
        working = (day for day in public_holidays(place, year) if day.weekday() < 5 or step == 1)
        parts |= dict.fromkeys(working, each) | dict.fromkeys(year_end(place, year), 1)
    # A week stands at its last day.
    columns = -((start - np.array([day.toordinal() for day in parts], np.int64)) // step)
    inside = columns >= 0
    shares = np.bincount(columns[inside], np.array(list(parts.values()))[inside])
    return np.minimum(shares, 1.0)


def _counted(cases: Floats) -> Floats:
    """A correction says nothing of how many cases its day had."""
    return np.where(cases >= 0, cases, np.nan)


def _in_weeks(published: Floats, closed: Floats, least: Floats) -> tuple[Floats, Bools]:
    """A week is judged by the two before it, so it is judged again whenever one of those is filled in."""
    filled, marked = published.copy(), np.zeros(published.shape, bool)
    holiday = closed > 0
    holiday[:, 0] = False
    pending = holiday
    while pending.any():
        cells = rows, columns = np.nonzero(pending)
        week, share = published[cells], closed[cells]
        before, earlier = filled[rows, columns - 1], filled[rows, np.maximum(columns - 2, 0)]
        open_all_week = np.minimum(week / np.maximum(1 - share, 1e-9), before)
        # A fall that had begun before the holiday, and that is deeper than the holiday explains, is believed.
        was_falling = before < (1 - _MARKED) * earlier
        believed = (share < 1) & ((share < _SLIGHT) | (was_falling & (open_all_week < before)))
        # Over the turn of the year a rise may only seem to pause, so a level week after one is marked too.
        paused = (share == 1) & (before > (1 + _MARKED) * earlier)
        low = week <= before * np.where(paused, 1 + _MARKED, 1 - _MARKED)
        enough = before >= least[rows]
        marked[cells] = dip = low & ~believed & enough & (before > 0)
        expected = np.where(dip, before, open_all_week)
        expected = np.where((expected > week) & enough, expected, week)
        changed = np.zeros(published.shape, bool)
        changed[cells] = (expected != filled[cells]) & ~np.isnan(week)
        filled[cells] = expected
        pending = np.zeros(published.shape, bool)
        pending[:, 1:] = changed[:, :-1]
        pending[:, 2:] |= changed[:, :-2]
        pending &= holiday
    return np.where(filled > published, filled, np.nan), marked


def _in_days(dips: Dips, cases: Floats, closed: Floats, kept: Ints, least: Floats) -> None:
    """Fill in `dips`, which starts with none. `kept` is each region's row in `closed`."""
    # No count is expected without two weeks before it.
    for column in (np.flatnonzero(closed[:, 2 * WEEK :].any(axis=0)) + 2 * WEEK).tolist():
        # Nor is one expected on a weekday that had none a week earlier.
        due = np.fmax(cases[:, column - WEEK], dips.expected[:, column - WEEK]) > 0
        rows, fortnight = np.flatnonzero(due & (closed[kept, column] > 0)), slice(column - 2 * WEEK, column)
        earlier = np.fmax(_counted(cases[rows, fortnight]), dips.expected[rows, fortnight])
        count, known = _counted(cases[rows, column]), np.fmax(earlier, 0)
        growth = known[:, WEEK:].sum(axis=1) / np.maximum(known[:, :WEEK].sum(axis=1), 1e-9)
        growth = growth.clip(_LEAST_GROWTH, _MOST_GROWTH)
        # The same weekday a week ago may have been a backlog, so the one before it sets a limit.
        usual = growth * np.minimum(earlier[:, WEEK], _MOST_GROWTH * growth * earlier[:, 0])
        proven = (count < usual - _DEVIATIONS * np.sqrt(usual) * (least[rows] > 0)) & (usual >= least[rows])
        # At the turn of the year a dip is expected, so even a small place's needs no proof.
        foreseen = (closed[kept[rows], column] == 1) & (usual * WEEK >= least[rows])
        dip = (count < _DIP * usual) & (proven | foreseen)
        dips.expected[rows[dip], column] = usual[dip]
    for rows in rows_with(~np.isnan(dips.expected)):
        published = reported(cases[rows])
        whole = trailing_sum(np.fmax(published, dips.expected[rows]), WEEK)
        dips.marked[rows] = whole * (1 - _MARKED) > trailing_sum(published, WEEK)
