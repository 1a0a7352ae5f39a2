"""The indicators that need a fit for each region and day."""

from collections.abc import Callable, Mapping
from functools import partial

import numpy as np

from core.arrays import Floats, Ints
from core.indicators.catalogue import ON_DEMAND
from core.lazy import Lazy

_CELLS_AT_ONCE = 2000


class Fits:
    """Fitting every day of every region takes long, so only the days that are asked for are fitted."""

    def __init__(self, latest: Ints, width: int, fit: Callable[[Ints, Ints, str], Mapping[str, Floats]]):
        """`fit` takes rows, columns and an indicator's name, and gives a value for each row and column."""
        self._rows, self._width, self._fit = np.arange(len(latest)), width, fit
        self._latest = Lazy(ON_DEMAND, partial(fit, self._rows, np.maximum(latest, 0)))
        self._past: dict[tuple[int, int], Mapping[str, Floats]] = {}

    def value(self, name: str, row: int, column: int, since: int | None) -> float:
        """`since` is the first column of the history being read, or None for a region's latest day alone."""
        if since is None:
            return float(self._latest[name][row])
        # Neighbouring rows are fitted together, since their histories tend to be asked for next.
        days = np.arange(since, self._width)
        size = max(_CELLS_AT_ONCE // len(days), 1)
        if (key := (row // size, since)) not in self._past:
            rows = self._rows[row - row % size :][:size]
            cells = np.repeat(rows, len(days)), np.tile(days, len(rows))
            self._past[key] = Lazy(ON_DEMAND, partial(self._fit, *cells))
        return float(self._past[key][name][row % size * len(days) + column - since])
