"""Events for regions that stop or resume reporting. While a region is stale, its alerts cannot end."""

from collections.abc import Iterator
from datetime import date, timedelta

import numpy as np

from core.arrays import Bools
from core.indicators.figures import Figures
from core.model.periods import columns_of
from rules.engine.moves import ALWAYS_RECORDED
from rules.state import STALE, Event, State, Status

# The day of the change, whether the region became stale, and the day of its last report by then.
_Change = tuple[date, bool, date]


def evaluate_staleness(figures: Figures, regions: set[str], state: State) -> tuple[list[Event], State]:
    """The events and the new state. A region gets a status only once it has been stale."""
    events: list[Event] = []
    updated: State = {}
    last_evaluated = _last_evaluated_if_gone(figures, state)
    ever_stale = _ever_stale(figures)
    for region in sorted(regions):
        status = state.get((STALE, region))
        if (row := figures.counts.rows.get(region)) is not None:
            changes = list(_changes(figures, row, status)) if status or ever_stale[row] else []
        else:
            start = last_evaluated[region] + timedelta(figures.stale_after + 1)
            begins = start <= figures.today and not (status and status.firing)
            changes = [(start, True, last_evaluated[region])] if begins else []
        for day, stale, heard in changes:
            events.append(_event(figures, region, day, stale=stale))
            status = Status("", day, int(stale), day, heard=heard)
        if status:
            updated[STALE, region] = status
    return events, updated


def _ever_stale(figures: Figures) -> Bools:
    """The regions that have been stale on any day. The others need not be gone through day by day."""
    days = figures.counts.days
    # A column's report is oldest on the day before the next column, or for the last column today.
    oldest = np.append(days[1:] - 1, figures.today.toordinal())[: len(days)]
    # The first column whose report is still recent enough on that day.
    recent = np.searchsorted(days, oldest - figures.stale_after)
    found: Bools = ((figures.heard >= 0) & (figures.heard < recent)).any(axis=1)
    return found


def _last_evaluated_if_gone(figures: Figures, state: State) -> dict[str, date]:
    days: dict[str, date] = {}
    for (rule, region), status in state.items():
        if rule != STALE and region not in figures.counts.rows:
            days[region] = max(status.judged, days.get(region, date.min))
    return days


def _changes(figures: Figures, row: int, status: Status | None) -> Iterator[_Change]:
    counts, limit = figures.counts, figures.stale_after
    if not counts.width:
        return
    # Calendar days are used, since a region can become stale after the data end. Later days change nothing.
    first, last = counts.start.toordinal(), min(figures.today.toordinal(), counts.end.toordinal() + limit + 1)
    days = np.arange(max(status.since.toordinal() + 1, first) if status else first, last + 1)
    heard = figures.heard[row, np.minimum(columns_of(first, counts.step, days), counts.width - 1)]
    stale = days - counts.days[heard] > limit
    days, stale, heard = days[heard >= 0], stale[heard >= 0], heard[heard >= 0]
    if status and status.firing and len(days) and not stale[0] and _filled_in(figures, row, status):
        # Reports that came late leave no gap in the data. The region was stale until they came.
        if not stale[-1]:
            yield figures.today, False, counts.day(heard[-1])
        return
    for change in np.flatnonzero(np.diff(stale, prepend=bool(status and status.firing))):
        yield date.fromordinal(days[change]), bool(stale[change]), counts.day(heard[change])


def _filled_in(figures: Figures, row: int, status: Status) -> bool:
    """Whether the days for which a stale region had no report have got one since."""
    column = min(figures.counts.column(status.since), figures.counts.width - 1)
    return bool(
        status.heard and column >= 0 and figures.heard[row, column] > figures.counts.column(status.heard)
    )


def _event(figures: Figures, region: str, day: date, *, stale: bool) -> Event:
    counts, values = figures.counts, dict.fromkeys(ALWAYS_RECORDED, np.nan)
    if not stale and counts.column(day) < counts.width:
        values = {name: figures.values[name][counts.rows[region], counts.column(day)] for name in values}
    return Event(
        day,
        region,
        STALE,
        "stale" if stale else "resumed",
        {name: None if np.isnan(value) else float(value) for name, value in values.items()},
        int(not stale),
        int(stale),
        f"no report for more than {figures.stale_after} days",
        as_of=counts.published,
    )
