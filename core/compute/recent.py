"""Working out only some days or regions of the indicators that take a regression or a forecast for each."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from core.arrays import Floats, Ints, blocks
from core.indicators.by_region import ByRegion, in_rows, on_cells
from core.indicators.catalogue import AGAINST_USUAL, PREDICTED
from core.indicators.figures import Figures
from core.indicators.outbreaks.signals import Signals
from core.lazy import Lazy


def only_recent(figures: Figures, judged_from: Ints, predicted_from: Ints) -> Figures:
    """A copy in which what is usual, and what is predicted, are unknown before these columns of each region.

    The later days still draw on all their past, so their values are the same as in `figures`.
    """
    columns = np.arange(figures.counts.width)
    signals = replace(figures.signals, usable=figures.signals.usable & (columns >= judged_from[:, None]))

    def computed(name: str) -> Mapping[str, Floats]:
        if name in PREDICTED:
            return computed_in(name, np.arange(len(predicted_from)))
        return signals.throughout(name) if name in AGAINST_USUAL else {name: figures.values[name]}

    def computed_in(name: str, rows: Ints) -> Mapping[str, Floats]:
        if name in AGAINST_USUAL:
            return judged_in(signals, name, rows)
        if name in PREDICTED:
            cells = figures.known[rows] & (columns >= predicted_from[rows, None])
            return on_cells(cells, PREDICTED, lambda own, days: predicted(rows[own], days))
        return {name: in_rows(figures.values, name, rows.tolist())}

    def predicted(rows: Ints, days: Ints) -> Mapping[str, Floats]:
        return Lazy(PREDICTED, partial(figures.fits.on_days, rows, days))

    return replace(figures, values=ByRegion(figures.known.shape, computed, computed_in), signals=signals)


def judged_in(signals: Signals, name: str, rows: Ints) -> Mapping[str, Floats]:
    """These rows of `signals.throughout(name)`, without the regressions of the other regions."""
    return _in_rows(signals, rows).throughout(name)


def judged_on(signals: Signals, rows: Ints, columns: Ints) -> dict[str, Floats]:
    """What was usual, for each pair of row and column. It prepares one block of regions at a time."""
    found = {name: np.empty(len(rows)) for name in AGAINST_USUAL}
    regions, positions = np.unique(rows, return_inverse=True)
    for some in blocks((len(regions), signals.counts.width)):
        cells = (positions >= some.start) & (positions < some.stop)
        own = _in_rows(signals, regions[some]).arrays(positions[cells] - some.start, columns[cells])
        for name, values in found.items():
            values[cells] = own[name]
    return found


def _in_rows(signals: Signals, rows: Ints) -> Signals:
    if np.array_equal(rows, np.arange(len(signals.usable))):
        return signals
    counts = signals.counts.in_rows(rows)
    return replace(signals, counts=counts, cases=signals.cases[rows], usable=signals.usable[rows])
