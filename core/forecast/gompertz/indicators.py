"""The indicators that take a fit for each region and day, worked out only for the days asked for."""

import numpy as np

from core.arrays import Floats, Ints
from core.forecast.gompertz.history import short_term_indicators
from core.forecast.gompertz.long_term import long_term_indicators
from core.indicators.figures import Figures


def fitted_on(figures: Figures, name: str, rows: Ints, columns: Ints) -> dict[str, Floats]:
    """This indicator and the others from the same fit, for each pair of row and column."""
    if name.startswith("gompertz_"):
        return short_term_indicators(figures, rows, columns)
    return long_term_indicators(figures, "deaths" if "deaths" in name else "cases", rows, columns)


def fitted_throughout(figures: Figures, name: str) -> dict[str, Floats]:
    rows, columns = np.nonzero(figures.known)
    arrays = {}
    for other, values in fitted_on(figures, name, rows, columns).items():
        arrays[other] = np.full(figures.known.shape, np.nan)
        arrays[other][rows, columns] = values
    return arrays
