"""The short-term Gompertz fit as it was on each past day, and the same fit for deaths."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats, Ints
from core.forecast.gompertz.fit import Estimate
from core.forecast.gompertz.short_term import Forecast, NoForecast, fit_latest, forecast_totals
from core.forecast.gompertz.totals import COUNTED_ABOVE, Totals
from core.indicators.figures import Figures

# A past day's 15 points are looked for in this many days, which is enough for one report a week.
_REACH = 105
_BATCH = 5000


@dataclass(frozen=True)
class FitHistory:
    """An entry for each of the dataset's days, with the 99% interval. Unknown where there was no fit."""

    a: Estimate
    final_size: Estimate


def forecast_deaths(
    figures: Figures, *, weighted: bool = True, days: int | None = None
) -> dict[str, Forecast | NoForecast]:
    """As `forecast_gompertz`, but from 10 deaths on. Each predicted day's `cases` are deaths."""
    rows = np.arange(len(figures.latest))
    totals = np.full((len(rows), _REACH), np.nan)
    if figures.counts.width:
        totals = Totals(figures, "deaths").known_on(rows, figures.latest, _REACH)
    return forecast_totals(
        figures, totals, np.full(len(rows), _REACH - 1), COUNTED_ABOVE["deaths"], weighted, days
    )


def fit_history(figures: Figures, region: str) -> FitHistory:
    columns = np.arange(figures.counts.width)
    a, size = _parameters(figures, np.full(len(columns), figures.counts.rows[region]), columns)
    return FitHistory(Estimate(*a), Estimate(*size))


def short_term_indicators(figures: Figures, rows: Ints, columns: Ints) -> dict[str, Floats]:
    a, size = _parameters(figures, rows, columns)
    return {"gompertz_a": a[0], "gompertz_k": size[0]}


def _parameters(figures: Figures, rows: Ints, columns: Ints) -> tuple[Floats, Floats]:
    """The parameters a and K. Each has three rows (value, low, high) and a column for each cell."""
    a, size = np.full((2, 3, len(rows)), np.nan)
    totals = Totals(figures, "cases")
    cells = np.flatnonzero(
        (totals.published[rows, columns] > COUNTED_ABOVE["cases"]) & (figures.counts.step == 1)
    )
    for start in range(0, len(cells), _BATCH):
        batch = cells[start : start + _BATCH]
        known = totals.known_on(rows[batch], columns[batch], _REACH)
        if found := fit_latest(known, np.full(len(batch), _REACH - 1), COUNTED_ABOVE["cases"], weighted=True):
            for values, estimate in ((a, found.fit.slowing()), (size, found.fit.final_size())):
                values[:, batch[found.rows]] = estimate.value, estimate.low, estimate.high
    return a, size
