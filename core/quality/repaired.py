"""The repaired counts, and where the faults were."""

from dataclasses import dataclass, field

import numpy as np

from core.arrays import Bools, Floats, Ints

# A day's case figures depend on the counts of this many days.
MEMORY = 14


@dataclass
class Repaired:
    published: Floats
    cases: Floats
    corrections: Bools
    backlogs: Bools
    gaps: Bools
    # Days whose count was taken for a backlog, and is still left out.
    set_aside: Bools
    # Days whose latest report is a leap that may yet prove to be a backlog or an outbreak.
    unconfirmed: Bools
    # Days that read zero where a report was due, and whose figures are therefore too low.
    unreported: Bools
    # Days between two batches, which get no figures.
    waiting: Bools
    # Days in a run of zeros that is too long for a holiday. They make the region stale without further wait.
    stale: Bools
    # By row and column, the MEMORY counts that a day's figures use in place of `cases`: those known before a
    # later repair, or those with the batches evened out.
    versions: dict[tuple[int, int], list[float]] = field(default_factory=dict)

    @classmethod
    def of(cls, published: Floats) -> "Repaired":
        return cls(published, published.copy(), *np.zeros((8, *published.shape), bool))

    def known_on(self, rows: Ints, days: Ints) -> Floats:
        """For each row and day, the last MEMORY counts as they were known on that day."""
        known = windows(self.cases, rows, days)
        stored = list(map(self.versions.get, zip(rows.tolist(), days.tolist(), strict=True)))
        if positions := [position for position, counts in enumerate(stored) if counts]:
            known[positions] = [stored[position] for position in positions]
        return known

    def remember(self, rows: Ints, days: Ints, known: Floats) -> None:
        self.versions.update(zip(zip(rows.tolist(), days.tolist(), strict=True), known.tolist(), strict=True))


def windows(series: Floats, rows: Ints, days: Ints, length: int = MEMORY) -> Floats:
    """For each row and day: the `length` values up to it. Those before the start are unknown."""
    columns = days[..., None] - np.arange(length)[::-1]
    if series.flags.c_contiguous:
        # One index into the rows taken end to end is twice as fast as two.
        found: Floats = series.take(rows[..., None] * series.shape[1] + np.maximum(columns, 0))
    else:
        found = series[rows[..., None], np.maximum(columns, 0)]
    found = found.astype(float, copy=False)
    found[columns < 0] = np.nan
    return found


def reported(published: Floats) -> Floats:
    """The cases that each day brought: none if it has no count, or a correction."""
    return np.fmax(published, 0)
