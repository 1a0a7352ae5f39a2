"""A source's earlier versions, kept as the figures that each later version replaced.

Going back to a version means undoing the changes made since. The oldest changes can therefore be dropped
without touching today's counts.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from core.arrays import Bools, Floats, Ints
from core.model.periods import columns_of, days_of


class Changes(NamedTuple):
    """The changes to one variable, oldest first. Days are ordinals, and a cell changes once in a version."""

    as_of: Ints
    rows: Ints
    days: Ints
    # The figure before the change. It is NaN where the version brought the first one.
    before: Floats

    @classmethod
    def joined(cls, parts: Iterable["Changes"]) -> "Changes":
        columns = zip(NO_CHANGES, *parts, strict=True)
        whole = cls(*(np.concatenate(column) for column in columns))
        return whole.only(np.argsort(whole.as_of, kind="stable"))

    @classmethod
    def between(cls, old: Floats, new: Floats, as_of: date, start: date, step: int) -> "Changes":
        """What a version changed. The two arrays have the same rows and days."""
        rows, columns = np.nonzero((old != new) & ~(np.isnan(old) & np.isnan(new)))
        days = days_of(start.toordinal(), step, columns)
        return cls(np.full(len(rows), as_of.toordinal()), rows, days, old[rows, columns])

    def only(self, kept: Bools | Ints | slice) -> "Changes":
        return Changes(self.as_of[kept], self.rows[kept], self.days[kept], self.before[kept])

    def until(self, day: date) -> "Changes":
        return self.only(slice(np.searchsorted(self.as_of, day.toordinal(), side="right")))

    def renumbered(self, rows: Ints) -> "Changes":
        """`rows` gives each region's new row, or -1 to leave it out."""
        moved = self._replace(rows=rows[self.rows])
        return moved.only(moved.rows >= 0)

    def undo(self, values: Floats, start: date, step: int, back_to: date) -> None:
        """Put `values` back, in place, as they stood in the newest version up to that day."""
        next(self.undoing(values, start, step, [back_to]))

    def undoing(self, values: Floats, start: date, step: int, days: Sequence[date]) -> Iterator[date]:
        """Undo back to each of these days in turn, newest first, and yield the day once that is done."""
        later = self.only(slice(np.searchsorted(self.as_of, days[-1].toordinal(), side="right"), None))
        columns = columns_of(start.toordinal(), step, later.days)
        inside = (columns >= 0) & (columns < values.shape[1])
        as_of, before = later.as_of[inside], later.before[inside]
        cells = later.rows[inside] * values.shape[1] + columns[inside]
        firsts = np.flatnonzero(np.diff(as_of, prepend=0))
        versions = list(zip(as_of[firsts].tolist(), pairwise([*firsts.tolist(), len(as_of)]), strict=True))
        for day in days:
            while versions and versions[-1][0] > day.toordinal():
                first, end = versions.pop()[1]
                values.put(cells[first:end], before[first:end])
            yield day


NO_CHANGES = Changes(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0))


@dataclass(frozen=True, eq=False)
class Versions:
    # The day of each version, oldest first. The first has no changes, since nothing before it is known.
    days: tuple[date, ...]
    # By variable. Running totals of cases and deaths are among them only where the file gives them, and then
    # beside the new counts. Otherwise they follow from the new counts.
    changes: Mapping[str, Changes]
    # Whether the file itself dates its versions. Otherwise they are the downloads that the daily job saw.
    stated: bool = True

    @property
    def revised(self) -> bool:
        """Whether any version changed a figure that had been published."""
        return any(not np.isnan(own.before).all() for own in self.changes.values())

    @property
    def tell_of_revisions(self) -> bool:
        """False for downloads that only added days. They show no more than when each figure came out."""
        return self.stated or self.revised

    def until(self, day: date) -> "Versions":
        changes = {name: own.until(day) for name, own in self.changes.items()}
        return Versions(tuple(as_of for as_of in self.days if as_of <= day), changes, self.stated)

    def renumbered(self, rows: Ints) -> "Versions":
        changes = {name: own.renumbered(rows) for name, own in self.changes.items()}
        return Versions(self.days, changes, self.stated)


@dataclass(frozen=True)
class LateReports:
    """How a publisher is known to revise its newest figure. It is used until its own versions show it."""

    # The share of the final figure that the newest day or week usually lacks.
    share: float
    # The standard deviation of the revision to a week's growth, as a share.
    doubt: float


# Late reports move a share or a rate either way, since they add to both sides of its fraction.
UNBIASED = LateReports(share=0, doubt=0.05)
