"""A population that changes, kept as the first day of each of its figures."""

from collections.abc import Sequence
from datetime import date

import numpy as np

from core.arrays import Floats, Ints

# Oldest first. The first figure also stands for earlier days.
History = tuple[tuple[date, float], ...]


def on_days(history: History, days: Ints) -> Floats:
    """The population on each ordinal day."""
    firsts = [day.toordinal() for day, _ in history]
    positions = (np.searchsorted(firsts, days, side="right") - 1).clip(min=0)
    people: Floats = np.array([figure for _, figure in history], dtype=float)[positions]
    return people


def until(history: History, day: date) -> History:
    return history[:1] + tuple(figure for figure in history[1:] if figure[0] <= day)


def added_up(histories: Sequence[History], unchanging: float) -> History:
    """The history of a whole. `unchanging` is the population of its parts that have no history."""
    days = sorted({day for history in histories for day, _ in history})
    ordinals = np.array([day.toordinal() for day in days], dtype=np.int64)
    totals = sum((on_days(history, ordinals) for history in histories), np.full(len(days), unchanging))
    changes = np.flatnonzero(np.diff(totals, prepend=np.nan) != 0).tolist()
    # People who only move from one part to another leave the whole as it was.
    return tuple((days[n], float(totals[n])) for n in changes) if len(changes) > 1 else ()
