"""`remind_rise`: an alert that is on gives notice again when its cases have multiplied."""

import numpy as np

from core.arrays import Bools, Floats, Ints, known_or_none

# Fewer cases than this count as this many, or each of an outbreak's first few would ring.
_LEAST = 3


class Rises:
    """Holds, for each region, the week's cases that a rise is measured from."""

    def __init__(self, times: float | None, cases: Floats, settled: int, *, absent: bool) -> None:
        """A fall counts once it has lasted for `settled` columns, since late reports may undo a newer one."""
        # With a disease that should be absent, even the step from one case to three is news.
        self._least = 1 if absent else _LEAST
        self._times, self._cases, self._settled = times, cases, settled
        self.noticed = np.full(len(cases), np.nan)

    def risen(self, column: int, announced: Bools) -> Ints:
        """The rows among those announced that are due a reminder on this day."""
        if not self._times:
            return np.empty(0, np.int64)
        due = announced & (self._cases[:, column] >= self._times * np.maximum(self.noticed, self._least))
        return np.flatnonzero(due)

    def follow_falls(self, column: int, announced: Bools) -> None:
        """A second wave is measured from the lull before it, and not from the first wave's peak."""
        if self._times:
            lately = np.fmax.reduce(self._cases[:, max(column - self._settled, 0) : column + 1], axis=1)
            self.noticed = np.where(announced, np.fmin(self.noticed, lately), self.noticed)

    def told(self, rows: Ints, column: int, *, afresh: bool) -> None:
        """A reminder by the calendar lowers nothing, or the earlier peak would then look like a rise."""
        self.noticed[rows] = np.fmax(self._cases[rows, column], 0 if afresh else self.noticed[rows])

    def of(self, row: int) -> float | None:
        return known_or_none(self.noticed[row]) if self._times else None
