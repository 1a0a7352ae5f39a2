"""Telling a revised copy of a source from one that is old or cut short."""

from dataclasses import replace
from datetime import date

import numpy as np

from core.arrays import Bools, Floats
from core.errors import some_of
from core.model.counts import Counts
from core.model.periods import MONTH, days_of

# A list that has lost no more cases than this has had them withdrawn. One that has lost more is another list.
MOST_WITHDRAWN = 3


def with_days_of(stored: Counts, fresh: Counts) -> Counts:
    """A file that leaves out its zeros, with the last days that it has lost put back as zeros."""
    lost = fresh.column(stored.end) + 1 - fresh.width
    series = {
        name: np.pad(values, ((0, 0), (0, lost)), "edge" if name.startswith("cumulative_") else "constant")
        for name, values in fresh.series.items()
    }
    return replace(fresh, series=series)


def with_regions_of(stored: Counts, fresh: Counts) -> Counts:
    """A file that leaves out its zeros, with the regions that it has lost put back with no cases."""
    complete = fresh.regions[0].complete_until
    lost = [replace(r, complete_until=complete) for r in stored.regions if r.id not in fresh.rows]
    series = {name: np.pad(values, ((0, len(lost)), (0, 0))) for name, values in fresh.series.items()}
    return replace(fresh, regions=(*fresh.regions, *lost), series=series) if lost else fresh


def older(stored: Counts, fresh: Counts, today: date) -> str | None:
    """Why the fresh copy is older, if it is. Stored days in the future were mistakes, and are ignored."""
    if stored.dated and fresh.dated:
        had, has = (_last_figures(counts, today) for counts in (stored, fresh))
        if has < had:
            return f"it ends on {has}, before the stored data ({had})"
    return None


def cut_short(stored: Counts, fresh: Counts, today: date) -> str | None:
    """Why the fresh copy seems cut short, if it does: it lacks regions, or a region's first or last days."""
    if gone := [region.name for region in stored.regions if region.id not in fresh.rows]:
        return f"it lacks {some_of(gone)}, which the stored data have"
    if stored.validators.ends_line and not (fresh.validators.ends_line or fresh.validators.sized):
        return "it breaks off within a line"
    if not stored.dated or not fresh.dated:
        return None
    had, has = (_last_figures(counts, date.max) for counts in (stored, fresh))
    if had > today:
        return None
    (had_from, had_to), (has_from, has_to) = _extent(stored), _extent(fresh)
    advance = max((has - had).days, 0)
    # Publishers do withdraw a region's newest figure. That is accepted if the file is newer and arrived
    # whole.
    withdrawn = stored.step + (stored.step == MONTH) if advance and fresh.validators.sized else 0
    shortened = [
        region.name
        for old, region in enumerate(stored.regions)
        # A region that switched indicator is not compared. A rolling window may lose as many days as it
        # gains.
        if fresh.regions[new := fresh.rows[region.id]].source == region.source
        # Figures that are held back as impossible were in the file, so it was not cut.
        and not (region.unit and fresh.regions[new].impossible)
        and (has_from[new] > had_from[old] + advance or has_to[new] < had_to[old] - withdrawn)
    ]
    return f"it lacks days of {some_of(shortened)} that the stored data have" if shortened else None


def _last_figures(counts: Counts, until: date) -> date:
    """The last day with any figure. It is not the last row if there are empty rows for future days."""
    known = np.any([~np.isnan(values) for values in counts.series.values()], axis=(0, 1))
    columns = np.flatnonzero(known[: max(counts.column(until) + 1, 0)])
    return counts.day(columns[-1]) if len(columns) else counts.start


def _extent(counts: Counts) -> tuple[Floats, Floats]:
    """Each region's first and last day with any figure."""
    known: Bools = np.any([~np.isnan(values) for values in counts.series.values()], axis=0)
    days = days_of(counts.start.toordinal(), counts.step, np.arange(counts.width))
    return np.where(known, days, np.inf).min(axis=1), np.where(known, days, -np.inf).max(axis=1)
