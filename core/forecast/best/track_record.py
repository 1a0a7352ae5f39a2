"""How a region's last few forecasts did."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from core.arrays import WEEK
from core.forecast.best.model import Projection, fit_model
from core.indicators.figures import Figures
from core.model.units import ceiling

_LEVELS = (0.5, 0.025, 0.975)


@dataclass(frozen=True)
class PastForecast:
    """The cases of the 7 days after `made_on`, as forecast from the data up to that day and as they came."""

    made_on: date
    end: date
    predicted: float
    # The 95% interval.
    low: float
    high: float
    observed: float

    @property
    def held(self) -> bool:
        return self.low <= self.observed <= self.high


def track_record(figures: Figures, region: str, *, weeks: int = 4) -> tuple[PastForecast, ...]:
    """The last forecasts, oldest first. A week with no forecast or no known total is left out."""
    counts = figures.counts
    if counts.monthly:
        return ()
    row, week = counts.rows[region], WEEK // counts.step
    columns = figures.latest[row] - week * np.arange(weeks, 0, -1)
    columns = columns[columns >= 0]
    if not len(columns):
        return ()
    model = fit_model(figures)
    forecasts = Projection(model, np.full(len(columns), row), columns, week).quantiles(0, week, _LEVELS)
    # Each forecast was of a rate, so it is set against the population that its week turned out to have.
    covered = model.coverage[row, columns[:, None] + np.arange(week + 1)]
    forecasts *= covered[:, 1:].mean(axis=1, keepdims=True) / covered[:, :1]
    days = week if counts.averaged[row] else 1
    forecasts = np.minimum(forecasts / days, ceiling(counts.regions[row].unit))
    record = []
    for column, (predicted, low, high) in zip(columns.tolist(), forecasts.tolist(), strict=True):
        observed = float(figures.cases[row, column + 1 : column + 1 + week].sum()) / days
        if model.reports.established[row, column] and not np.isnan(
            observed + model.reports.cases[row, column]
        ):
            made_on, end = counts.day(column), counts.day(column + week)
            record.append(PastForecast(made_on, end, predicted, low, high, observed))
    return tuple(record)
