"""Carrying a province's repairs into its community's sum, where the fault is too diluted to detect."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from core.arrays import (
    Bools,
    Floats,
    Ints,
    blocks,
    divide,
    lag,
    last_true,
    recently,
    rows_with,
    trailing_sum,
    true_cells,
    was,
)
from core.model.counts import Counts
from core.model.periods import columns_in, period_columns
from core.quality.repaired import MEMORY, Repaired, reported, windows

# If a part with this share of the cases does not report, the whole counts as not reporting.
_MAJOR_SHARE = 0.2
# A smaller part's repair is carried over if it is at least this share of the whole's previous week.
_TELLING_CHANGE = 0.05


def carry_into_sums(repaired: Repaired, counts: Counts) -> None:
    sums = {
        row: [counts.rows[part] for part in region.parts]
        for row, region in enumerate(counts.regions)
        if region.parts and counts.rows.keys() >= set(region.parts)
    }

    def height(row: int) -> int:
        return 1 + max((height(part) for part in sums[row] if part in sums), default=0)

    if not sums:
        return
    # The days that have a stored version. A whole's days come to include its parts'.
    remembered = np.zeros(repaired.cases.shape, bool)
    remembered[[row for row, _ in repaired.versions], [day for _, day in repaired.versions]] = True
    # A sum can be a part of a higher one. Those of the same height are repaired together.
    for _, level in groupby(sorted(sums, key=height), height):
        rows = np.array(list(level))
        faults = (repaired.cases != repaired.published) | repaired.unreported | repaired.stale | remembered
        faulty = set(np.flatnonzero(faults.any(axis=1)).tolist())
        for some in blocks((len(rows), counts.width * MEMORY)):
            parts = [[part for part in sums[row] if part in faulty] for row in rows[some].tolist()]
            _Sums(repaired, rows[some], remembered, counts.step).repair(parts)


class _Sums:
    """Some wholes, none of which is a part of another."""

    def __init__(self, repaired: Repaired, rows: Ints, remembered: Bools, step: int) -> None:
        self._repaired, self._rows, self._remembered = repaired, rows, remembered
        cases, self._memory = reported(repaired.published[rows]), columns_in(MEMORY, step)
        self._telling = _TELLING_CHANGE * lag(trailing_sum(cases, period_columns(step)), 1)
        self._recent = trailing_sum(cases, self._memory)
        # The changes carried over to each day, and to the MEMORY days up to it as they were known on it.
        self._changes, self._changes_then = np.zeros(cases.shape), np.zeros((*cases.shape, MEMORY))

    def repair(self, parts_of_each: Sequence[Sequence[int]]) -> None:
        repaired, rows = self._repaired, self._rows
        parts = np.array([part for own in parts_of_each for part in own], np.int64)
        wholes = np.repeat(np.arange(len(rows)), [len(own) for own in parts_of_each])
        for some in blocks((len(parts), repaired.cases.shape[1]), cached=True):
            self._take_in(parts[some], wholes[some])

        positions, days = true_cells(self._remembered[rows])
        own = repaired.known_on(rows[positions], days)
        published = windows(repaired.published, rows[positions], days)
        repaired.remember(rows[positions], days, _with(own, published, self._changes_then[positions, days]))
        repaired.cases[rows] = _with(repaired.cases[rows], repaired.published[rows], self._changes)

    def _take_in(self, parts: Ints, wholes: Ints) -> None:
        """Note the changes that matter, and pass on the flags. `wholes` has each part's, by position."""
        repaired = self._repaired
        published, telling = repaired.published[parts], self._telling[wholes]
        major, changes = self._major(reported(published), wholes), repaired.cases[parts] - published
        carried = _carried(changes, major, telling)
        positions, days = true_cells(carried)
        np.add.at(self._changes, (wholes[positions], days), changes[positions, days])

        # A part adds nothing to a day's version unless it has its own, or a recent change was carried.
        positions, days = true_cells(self._remembered[parts] | recently(carried, MEMORY))
        then = repaired.known_on(parts[positions], days) - windows(published, positions, days)
        # No part is major on the first day, so it can stand for those before it, whose changes are unknown.
        earlier = positions[:, None], np.maximum(days[:, None] - np.arange(MEMORY)[::-1], 0)
        cells, offsets = true_cells(_carried(then, major[earlier], telling[earlier]))
        np.add.at(self._changes_then, (wholes[positions[cells]], days[cells], offsets), then[cells, offsets])

        faults = (
            repaired.corrections,
            repaired.backlogs,
            repaired.gaps,
            repaired.set_aside,
            repaired.unconfirmed,
        )
        for matters, passed_on in (
            (recently(carried, self._memory), faults),
            (major, (repaired.unreported, repaired.stale)),
            (self._remembered[parts], (self._remembered,)),
        ):
            positions, days = true_cells(matters)
            sources, targets = parts[positions], self._rows[wholes[positions]]
            for flags in passed_on:
                flagged = flags[sources, days]
                flags[targets[flagged], days[flagged]] = True

    def _major(self, pieces: Floats, wholes: Ints) -> Bools:
        """The days before which each part had a major share of its whole's recent cases."""
        major = divide(trailing_sum(pieces, self._memory), self._recent[wholes]) >= _MAJOR_SHARE
        # The share is taken at the part's last report, so that it does not shrink while the part is stale.
        for rows in rows_with(major):
            major[rows] = major[rows[:, None], np.maximum(last_true(pieces[rows] > 0), 0)]
        return was(major, 1)


def _carried(changes: Floats, major: Bools, telling: Floats) -> Bools:
    carried: Bools = (changes != 0) & (major | (np.abs(changes) >= telling))
    return carried


def _with(own: Floats, published: Floats, changes: Floats) -> Floats:
    """Add the parts' changes, except on days that were already repaired in the sum itself."""
    return np.where(own == published, np.maximum(published + changes, 0), own)
