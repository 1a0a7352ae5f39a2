"""Judging only some days against what is usual, since each region and day takes a regression."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from core.arrays import Floats, Ints
from core.indicators.catalogue import AGAINST_USUAL, INDICATORS
from core.indicators.figures import Figures
from core.lazy import Lazy


def judged_from(figures: Figures, first: Ints) -> Figures:
    """A copy in which what is usual is unknown before each region's `first` column.

    The later days are still compared with all their past, so their values are the same as in `figures`.
    """
    later = np.arange(figures.counts.width) >= first[:, None]
    signals = replace(figures.signals, usable=figures.signals.usable & later)

    def computed(name: str) -> Mapping[str, Floats]:
        return signals.throughout(name) if name in AGAINST_USUAL else {name: figures.values[name]}

    return replace(figures, values=Lazy(INDICATORS, computed), signals=signals)


def series_of(figures: Figures, name: str, row: int) -> Floats:
    """The same as `figures.values[name][row]`, without the regressions of all the other regions."""
    values = figures.values
    if name not in AGAINST_USUAL or not (isinstance(values, Lazy) and values.is_pending(name)):
        return np.asarray(values[name][row])
    columns = np.arange(figures.counts.width)
    return figures.signals.arrays(np.full(len(columns), row), columns, bounds=name != "by_chance")[name]
