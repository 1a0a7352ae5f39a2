"""How a region's cases stand against what is usual, worked out once and for several regions at a time."""

import math
from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np

from core.indicators.figures import Figures
from core.indicators.outbreaks.signals import Signal, Signals

# Lists ask for one region after another, and this many regressions cost little more than one.
_NEIGHBOURS = 32

_known: WeakKeyDictionary[Signals, dict[tuple[int, int], Signal]] = WeakKeyDictionary()


def on(figures: Figures, cells: Sequence[tuple[int, int]]) -> list[Signal]:
    """The signal for each pair of row and column."""
    known = _known.setdefault(figures.signals, {})
    if missing := [cell for cell in dict.fromkeys(cells) if cell not in known]:
        rows, columns = np.array(missing, np.int64).T
        known.update(zip(missing, figures.signals.of(rows, columns), strict=True))
    return [known[cell] for cell in cells]


def latest(figures: Figures, row: int) -> Signal:
    """The signal on the latest day of a region that has figures."""
    first = row - row % _NEIGHBOURS
    columns = figures.latest[first : first + _NEIGHBOURS].clip(min=0).tolist()
    return on(figures, list(enumerate(columns, first)))[row - first]


def is_above(signal: Signal) -> bool:
    return signal.span_cases > signal.span_bound


def is_within(signal: Signal) -> bool:
    """A week with days missing can be above its bound, but is never known to be within it."""
    return signal.span_cases <= signal.span_bound and not math.isnan(signal.by_chance)


def score(signal: Signal) -> float:
    return 0 if math.isnan(signal.score) else signal.score
