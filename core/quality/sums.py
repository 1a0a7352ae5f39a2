"""Carrying a province's repairs into its community's sum, where the fault is too diluted to detect."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from core.arrays import Bools, Floats, divide, lag, last_true, recently, trailing_sum
from core.model.counts import Counts
from core.model.periods import columns_in, period_columns
from core.quality.repaired import MEMORY, Repaired, windows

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

    remembered = defaultdict(set)
    for row, day in repaired.versions:
        remembered[row].add(day)
    for row in sorted(sums, key=height):
        remembered[row].update(*(remembered[part] for part in sums[row]))
        _Sum(repaired, row, sums[row], counts.step).repair(remembered)


class _Sum:
    def __init__(self, repaired: Repaired, row: int, parts: list[int], step: int) -> None:
        self._repaired, self._row, self._parts, self._memory = repaired, row, parts, columns_in(MEMORY, step)
        whole, pieces = (np.nan_to_num(repaired.published[rows]).clip(min=0) for rows in (row, parts))
        self._telling = _TELLING_CHANGE * lag(trailing_sum(whole, period_columns(step)), 1)
        shares = divide(trailing_sum(pieces, self._memory), trailing_sum(whole, self._memory))
        # The share is taken at the part's last report, so that it does not shrink while the part is stale.
        self._shares = lag(np.take_along_axis(shares, last_true(pieces > 0).clip(min=0), axis=1), 1)

    def repair(self, remembered: Mapping[int, set[int]]) -> None:
        """`remembered` has each row's days with a stored version. A whole's days include its parts'."""
        repaired, row, parts = self._repaired, self._row, self._parts
        days = np.array(sorted(remembered[row]), dtype=np.int64)
        carried_then, whole = np.zeros((len(days), MEMORY)), np.full(len(days), row)
        telling = windows(self._telling[None], 0 * days, days)
        for position, part in enumerate(parts):
            if remembered[part] or (repaired.cases[part] != repaired.published[part]).any():
                rows = np.full(len(days), part)
                changes = repaired.known_on(rows, days) - windows(repaired.published, rows, days)
                shares = windows(self._shares, np.full(len(days), position), days)
                carried_then += np.where(_carried(changes, shares, telling), changes, 0)
        own, published = repaired.known_on(whole, days), windows(repaired.published, whole, days)
        repaired.remember(whole, days, _with(own, published, carried_then))

        changes = repaired.cases[parts] - repaired.published[parts]
        carried = _carried(changes, self._shares, self._telling)
        repaired.cases[row] = _with(
            repaired.cases[row], repaired.published[row], np.where(carried, changes, 0).sum(axis=0)
        )
        for faults in (
            repaired.corrections,
            repaired.backlogs,
            repaired.gaps,
            repaired.set_aside,
            repaired.unconfirmed,
        ):
            faults[row] |= (faults[parts] & recently(carried, self._memory)).any(axis=0)
        for missed in (repaired.unreported, repaired.stale):
            missed[row] |= (missed[parts] & (self._shares >= _MAJOR_SHARE)).any(axis=0)


def _carried(changes: Floats, shares: Floats, telling: Floats) -> Bools:
    carried: Bools = (changes != 0) & ((shares >= _MAJOR_SHARE) | (np.abs(changes) >= telling))
    return carried


def _with(own: Floats, published: Floats, changes: Floats) -> Floats:
    """Add the parts' changes, except on days that were already repaired in the sum itself."""
    return np.where(own == published, np.maximum(published + changes, 0), own)
