"""The indicators that need a fit for each region and day."""

from collections.abc import Callable, Mapping
from functools import lru_cache, partial

import numpy as np

from core.arrays import Floats, Ints
from core.indicators.catalogue import ON_DEMAND
from core.lazy import Lazy

_CELLS_AT_ONCE = 2000
# The histories of this many such batches are kept.
_BATCHES_KEPT = 100

Fit = Callable[[Ints, Ints, str], Mapping[str, Floats]]


class Fits:
    """Fitting every day of every region takes long, so only the days that are asked for are fitted."""

    def __init__(self, latest: Ints, width: int, fit: Fit):
        """`fit` takes rows, columns and an indicator's name, and gives a value for each row and column."""
        self._rows, self._width, self.on_days = np.arange(len(latest)), width, fit
        self._latest = Lazy(ON_DEMAND, partial(fit, self._rows, np.maximum(latest, 0)))
        self._past = lru_cache(_BATCHES_KEPT)(partial(_histories, fit, self._rows, width))

    def value(self, name: str, row: int, column: int, since: int | None) -> float:
        """`since` is the first column of the history being read, or None for a region's latest day alone."""
        if since is None:
            return float(self._latest[name][row])
        # Neighbouring rows are fitted together, since their histories tend to be asked for next.
        days = self._width - since
        size = max(_CELLS_AT_ONCE // days, 1)
        return float(self._past(row - row % size, size, since)[name][row % size * days + column - since])


def _histories(
    fit: Fit, all_rows: Ints, width: int, first: int, size: int, since: int
) -> Mapping[str, Floats]:
    """The days from `since` on of `size` rows, one row after another."""
    rows, days = all_rows[first : first + size], np.arange(since, width)
    return Lazy(ON_DEMAND, partial(fit, np.repeat(rows, len(days)), np.tile(days, len(rows))))
