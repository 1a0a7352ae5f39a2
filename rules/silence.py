"""A region that stops reporting holds every alert where it is, so the silence is news of its own."""

from collections.abc import Iterator
from datetime import date, timedelta

import numpy as np

from core.figures import Figures
from rules.machine import ALWAYS_RECORDED
from rules.state import SILENCE, Event, State, Status

# The day that a silence began or ended, whether it began, and the day of the last report by then.
_Turn = tuple[date, bool, date]


def judge_silence(figures: Figures, regions: set[str], state: State) -> tuple[list[Event], State]:
    """A region has a status only once it has been silent."""
    events: list[Event] = []
    updated: State = {}
    last_judged = _last_judged_if_gone(figures, state)
    for region in sorted(regions):
        status = state.get((SILENCE, region))
        if region in figures.counts.rows:
            turns = list(_turns(figures, figures.counts.rows[region], status))
        else:
            start = last_judged[region] + timedelta(figures.stale_after + 1)
            begins = start <= figures.today and not (status and status.firing)
            turns = [(start, True, last_judged[region])] if begins else []
        for day, silent, heard in turns:
            events.append(_event(figures, region, day, silent=silent))
            status = Status("", day, int(silent), day, heard=heard)
        if status:
            updated[SILENCE, region] = status
    return events, updated


def _last_judged_if_gone(figures: Figures, state: State) -> dict[str, date]:
    days: dict[str, date] = {}
    for (rule, region), status in state.items():
        if rule != SILENCE and region not in figures.counts.rows:
            days[region] = max(status.judged, days.get(region, date.min))
    return days


def _turns(figures: Figures, row: int, status: Status | None) -> Iterator[_Turn]:
    counts, limit = figures.counts, figures.stale_after
    if not counts.width:
        return
    # Calendar days, since a silence goes on after the data end. Past the limit nothing more can change.
    last = min((figures.today - counts.start).days, (counts.width - 1) * counts.step + limit + 1)
    days = np.arange(max((status.since - counts.start).days + 1, 0) if status else 0, last + 1)
    heard = figures.heard[row, np.minimum(days // counts.step, counts.width - 1)]
    silent = days - heard * counts.step > limit
    days, silent, heard = days[heard >= 0], silent[heard >= 0], heard[heard >= 0]
    for turn in np.flatnonzero(np.diff(silent, prepend=bool(status and status.firing))):
        yield counts.start + timedelta(int(days[turn])), bool(silent[turn]), counts.day(heard[turn])


def _event(figures: Figures, region: str, day: date, *, silent: bool) -> Event:
    counts, values = figures.counts, dict.fromkeys(ALWAYS_RECORDED, np.nan)
    if not silent and counts.column(day) < counts.width:
        values = {name: figures.values[name][counts.rows[region], counts.column(day)] for name in values}
    return Event(
        day,
        region,
        SILENCE,
        "stale" if silent else "resumed",
        {name: None if np.isnan(value) else float(value) for name, value in values.items()},
        int(not silent),
        int(silent),
        f"no report for more than {figures.stale_after} days",
    )
