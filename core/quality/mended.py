"""Counts with their faults mended, and where the faults were."""

from dataclasses import dataclass, field

import numpy as np

from core.arrays import Bools, Floats

WEEK = 7
# The days of counts behind one day's case figures.
MEMORY = 14


@dataclass
class Mended:
    published: Floats
    cases: Floats
    corrections: Bools
    backlogs: Bools
    gaps: Bools
    # Days whose count was taken for a backlog, and is still left out.
    set_aside: Bools
    # Days that read zero where a report was due, and whose figures are therefore too low.
    unreported: Bools
    # Days between two batches. No figure stands on them.
    waiting: Bools
    # Days in a run of zeros that is by then too long to be a holiday.
    silent: Bools
    # Where a day's figures do not follow from `cases`, as when hindsight has changed those:
    # (row, column) → its last MEMORY counts as they stood then.
    as_then: dict[tuple[int, int], Floats] = field(default_factory=dict)

    @classmethod
    def of(cls, published: Floats) -> "Mended":
        return cls(published, published.copy(), *np.zeros((7, *published.shape), bool))

    def known_on(self, row: int, day: int) -> Floats:
        """The last MEMORY counts, as they stood on that day."""
        return self.as_then[row, day] if (row, day) in self.as_then else window(self.cases[row], day)


def window(series: Floats, day: int) -> Floats:
    """A copy of the MEMORY values up to a day. Those before the start are unknown."""
    known = series[max(day - MEMORY + 1, 0) : day + 1]
    return np.concatenate([np.full(MEMORY - len(known), np.nan), known])
