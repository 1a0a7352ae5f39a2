"""Running totals that are headed as new cases, and totals that start again each year."""

from datetime import date

import numpy as np

from core.arrays import Bools, Floats, Ints, blocks, carry, lag
from core.ingest import pivot
from core.ingest.doubts import Choice, Doubt, DoubtError
from core.ingest.pivot import Grid
from core.ingest.records import RecordReader, Records

_RISING_TOO_LONG = 14
# Published totals are corrected downwards now and then, at most once in this many rises.
_RISES_PER_FALL = 25
# New cases that rose this often by less than their own noise would also have fallen.
_SLIGHT_RISES = 10
# A wave's first weeks never fall either, but they grow faster than this.
_SLOW_GROWTH = 0.08
# The calendar year, and the seasons that agencies start on 1 July and in week 40.
_YEAR_STARTS = ((1, 1), (7, 1), (10, 1))


def never_falls(counts: Floats | None, *, sparse: bool = False) -> bool:
    if counts is None or counts.shape[1] < (2 if sparse else _RISING_TOO_LONG):
        return False
    steps = np.diff(counts)
    return bool((steps > 0).mean() > (0 if sparse else 1 / 2) and not (steps < 0).any())


def check(reader: RecordReader, cases: Floats, days: Ints) -> None:
    """Refuse figures that can hardly be new cases, and warn of those that may not be."""
    # Zeros that stand for missing rows would hide that the figures never fall.
    given = np.where(cases == 0, np.nan, cases) if reader.absent_is_zero else cases
    if _often_fall(given, days):
        return
    level = _previous(given)
    restarts = _restarts(given, days)
    steps = np.where(restarts, np.nan, given - level)
    rises, falls = int((steps > 0).sum()), int((steps < 0).sum())
    if given.shape[1] < _RISING_TOO_LONG or not rises or (falls - 1) * _RISES_PER_FALL > rises:
        return
    ever = "ever fall" if not falls else "fall more than rarely"
    finding = f"no region's figures {ever}{', except at the start of a year' * bool(restarts.any())}."
    choices = (
        Choice("running totals", {"values": "cumulative_cases"}),
        Choice("new cases", {"values": "cases"}),
    )
    question = "Is each figure a running total, or the new cases alone?"
    totals = _are_totals(given, level, steps)
    if totals and falls * _RISES_PER_FALL <= rises:
        raise DoubtError(Doubt(f"{finding} They seem to be running totals.", question, choices))
    # A rare disease's total stands still for long stretches, and then gains a case or two.
    creeps = rises >= 4 and np.nansum(steps) <= 2 * rises and (steps == 0).sum() > 2 * rises
    if totals or never_falls(cases) or ((creeps or restarts.any()) and not falls):
        reader.table.doubts.append(Doubt(f"{finding} They are read as new cases.", question, choices))


def _previous(figures: Floats) -> Floats:
    """For each day, the last figure before it, however old."""
    return lag(carry(figures, figures.shape[1]), 1)


def _often_fall(given: Floats, days: Ints) -> bool:
    """A first look, in little memory: too many falls for totals, even if each new year explains one."""
    new_years = len(_YEAR_STARTS) * (date.fromordinal(days[-1]).year - date.fromordinal(days[0]).year + 1)
    rises = falls = 0
    for rows in blocks(given.shape):
        steps = given[rows] - _previous(given[rows])
        rises += int((steps > 0).sum())
        falls += int(((steps < 0).sum(axis=1) - new_years).clip(min=0).sum())
    return (falls - 1) * _RISES_PER_FALL > rises


def _are_totals(given: Floats, level: Floats, steps: Floats) -> bool:
    """A smooth curve that only rises can be either. Counted cases are noisy, so they fall now and then."""
    votes = []
    for row in np.flatnonzero((steps > 0).any(axis=1))[:200]:
        known = ~np.isnan(steps[row])
        rises, before, first = steps[row, known], level[row, known], given[row][~np.isnan(given[row])][0]
        # Rounding a smooth curve bends it by a unit at most, and spaces its steps evenly.
        noisy = _zigzags(rises, 2) >= 4 or _zigzags(np.diff(np.flatnonzero(rises)), 3) >= 3
        slight = ((rises > 0) & (rises < np.maximum(np.sqrt(2 * np.abs(before)), 0.02 * before))).sum()
        third = len(rises) // 3
        growth = [
            np.sum(rises[p]) / max(np.sum(before[p]), 1) for p in (slice(third, -third), slice(-third, None))
        ]
        # A total begins with its first period's cases, and its growth slows as it adds up.
        from_nothing = first <= max(3 * np.mean(rises[:5]), 2) and growth[1] <= min(
            0.8 * growth[0], _SLOW_GROWTH
        )
        levelled = ((rises > 0) & (rises < 0.015 * before)).sum() >= _SLIGHT_RISES
        even = first >= 5 and bool((rises == first).all())
        if len(rises) >= _RISING_TOO_LONG - 1:
            votes.append(
                (noisy and (slight >= _SLIGHT_RISES or from_nothing)) or (from_nothing and levelled) or even
            )
    # Small regions say little either way, so a third of the regions is enough.
    return bool(votes) and sum(votes) >= len(votes) / 3


def _zigzags(values: Floats | Ints, least: int) -> int:
    """How often a change of at least this size is followed by one the other way."""
    changes = np.diff(values)
    return int((np.diff(np.sign(changes[np.abs(changes) >= least])) != 0).sum())


def _restarts(totals: Floats, days: Ints) -> Bools:
    """The cells in which a region's total has started again from nothing."""
    carried = carry(totals, totals.shape[1])
    before, restarts = lag(carried, 1), np.zeros(totals.shape, bool)
    years = range(date.fromordinal(days[0]).year, date.fromordinal(days[-1]).year + 1)
    for start in (date(year, *day).toordinal() for year in years for day in _YEAR_STARTS):
        # Week 1 can end before or after New Year, and a region may report late.
        near = np.flatnonzero(
            (days >= start - 3) & (days <= max(start + 14, days[np.searchsorted(days[:-1], start)]))
        )
        if not len(near) or not near[0]:
            continue
        dropped = totals[:, near] < before[:, near] / 2
        had, later = before[:, near[0]], carried[:, min(near[-1] + 1, len(days) - 1)]
        falling = dropped.any(axis=1)
        # One region's correction is no new year, and neither is a dip that is soon made good.
        if np.nansum(had[falling]) > np.nansum(had) / 2 and np.nansum(later[falling]) < 0.9 * np.nansum(
            had[falling]
        ):
            fell = totals[:, near] < before[:, near]
            rows = np.flatnonzero(fell.any(axis=1))
            restarts[rows, near[fell.argmax(axis=1)[rows]]] = True
    return restarts


def continued(reader: RecordReader, records: Records, grid: Grid) -> Records:
    """Totals that start again each year, carried on so that the new year's first cases are no correction."""
    newest = reader.newest(records)
    totals = pivot.to_array(newest, len(reader.regions.ids), grid)
    restarts, before = _restarts(totals, grid.days), _previous(totals)
    steps = np.where(restarts, np.nan, totals - before)
    # Among totals that often fall, one more fall shows nothing.
    if not restarts.any() or (steps < 0).sum() * 10 > (steps > 0).sum():
        return records
    day = grid.day(int(restarts.any(axis=0).argmax()))
    reader.table.warnings.append(f"its running totals start again on {day}, and are read as each year's own.")
    earlier = np.cumsum(np.where(restarts, before, 0), axis=1)
    rows = pivot.to_array(newest._replace(values=np.ones(len(newest.rows))), len(totals), grid)
    cells = records.rows, grid.columns(records.days)
    # Rows that are added up share the earlier years' total between them.
    return records._replace(values=records.values + earlier[cells] / np.fmax(rows[cells], 1))
