"""The journal of an `on_new` rule in one region: every change in the count of any day, in the order found.

It only grows. So a chat's place in it says exactly which cases that chat has not heard of.
"""

from collections import Counter
from datetime import date

import numpy as np

from core.arrays import Ints

# A day, and the cases that it has gained, or lost if the number is negative.
Change = tuple[date, int]
_STORED = np.dtype("<i8")


def entries(journal: bytes | None) -> Ints:
    """A row for each change: its ordinal day, and its cases."""
    return np.frombuffer(journal or b"", _STORED).reshape(-1, 2)


def extended(journal: bytes | None, days: Ints, cases: Ints) -> bytes | None:
    """An empty journal is None."""
    return (journal or b"") + np.column_stack([days, cases]).astype(_STORED).tobytes() or None


def changes_from(journal: bytes | None, position: int) -> tuple[Change, ...]:
    """Each day's net change, oldest first. A case that has been entered and withdrawn since is no news."""
    net: Counter[int] = Counter()
    for day, cases in entries(journal)[position:].tolist():
        net[day] += cases
    return tuple((date.fromordinal(day), cases) for day, cases in sorted(net.items()) if cases)


def position_of(journal: bytes | None, day: date) -> int:
    """The place of the first change to that day or a later one, or the journal's end."""
    later = entries(journal)[:, 0] >= day.toordinal()
    return int(later.argmax()) if later.any() else len(later)
