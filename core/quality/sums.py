"""Carrying a province's repairs into its community's sum, where the fault is too diluted to detect."""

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
        return 1 + max(map(height, sums[row])) if row in sums else 0

    if not sums:
        return
    # The days that have a stored version. A whole's days come to include its parts'.
    remembered = np.zeros(repaired.cases.shape, bool)
    remembered[[row for row, _ in repaired.versions], [day for _, day in repaired.versions]] = True
    for row in sorted(sums, key=height):
        parts = np.array(sums[row])
        remembered[row] |= remembered[parts].any(axis=0)
        whole = _Sum(repaired, row, remembered, counts.step)
        for some in blocks((len(parts), counts.width)):
            whole.take_in(parts[some])
        whole.repair()


class _Sum:
    def __init__(self, repaired: Repaired, row: int, remembered: Bools, step: int) -> None:
        self._repaired, self._row, self._remembered = repaired, row, remembered
        whole, self._memory = reported(repaired.published[row]), columns_in(MEMORY, step)
        self._telling = _TELLING_CHANGE * lag(trailing_sum(whole, period_columns(step)), 1)
        self._recent = trailing_sum(whole, self._memory)
        # The changes carried over to each day, and to the MEMORY days up to it as they were known on it.
        self._changes, self._changes_then = np.zeros(len(whole)), np.zeros((len(whole), MEMORY))

    def take_in(self, parts: Ints) -> None:
        """Note the repairs of these parts that matter to the whole, and pass on their flags."""
        repaired, row = self._repaired, self._row
        published = repaired.published[parts]
        major, changes = self._major(reported(published)), repaired.cases[parts] - published
        carried = _carried(changes, major, self._telling)
        positions, days = true_cells(carried)
        np.add.at(self._changes, days, changes[positions, days])

        # A part adds nothing to a day's version unless it has its own, or a change of its was carried lately.
        lately = recently(carried, MEMORY)
        positions, days = true_cells(self._remembered[parts] | (lately & self._remembered[row]))
        then = repaired.known_on(parts[positions], days) - windows(published, positions, days)
        columns = days[:, None] - np.arange(MEMORY)[::-1]
        # Before the first day the changes are unknown, and no part is major, so none is carried.
        columns = np.maximum(columns, 0)
        cells = true_cells(_carried(then, major[positions[:, None], columns], self._telling[columns]))
        np.add.at(self._changes_then, (days[cells[0]], cells[1]), then[cells])

        flagged = lately if self._memory == MEMORY else recently(carried, self._memory)
        for faults in (
            repaired.corrections,
            repaired.backlogs,
            repaired.gaps,
            repaired.set_aside,
            repaired.unconfirmed,
        ):
            faults[row] |= (faults[parts] & flagged).any(axis=0)
        for missed in (repaired.unreported, repaired.stale):
            missed[row] |= (missed[parts] & major).any(axis=0)

    def repair(self) -> None:
        repaired, row = self._repaired, self._row
        days = np.flatnonzero(self._remembered[row])
        rows = np.full(len(days), row)
        own, published = repaired.known_on(rows, days), windows(repaired.published, rows, days)
        repaired.remember(rows, days, _with(own, published, self._changes_then[days]))
        repaired.cases[row] = _with(repaired.cases[row], repaired.published[row], self._changes)

    def _major(self, pieces: Floats) -> Bools:
        """The days before which each part had a major share of the whole's recent cases."""
        major = divide(trailing_sum(pieces, self._memory), self._recent) >= _MAJOR_SHARE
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
