"""The reports' short-term prediction: which regions qualify, which points are fitted, how far ahead."""

from dataclasses import dataclass
from datetime import date, timedelta
from enum import StrEnum

import numpy as np

from core.arrays import Floats
from core.figures import Figures
from core.gompertz import Estimate, fit_gompertz

_WINDOW = 15
_LEAST_POINTS = 4
_COUNTED_ABOVE = 100
_ONE_POINT_ABOVE = 200
_UNWEIGHTED_UP_TO = 9
_HEAVY_POINTS = 3
_HEAVY_WEIGHT = 100
_LONGEST_HORIZON = 5


class NoForecast(StrEnum):
    """Why a region has no prediction."""

    TOO_FEW_CASES = "too-few-cases"
    WEEKLY = "weekly"


@dataclass(frozen=True)
class PredictedDay:
    date: date
    cases: float
    cumulative: float
    # The 99% interval of `cumulative`.
    low: float
    high: float


@dataclass(frozen=True)
class Parameter:
    value: float
    low: float
    high: float


@dataclass(frozen=True)
class Forecast:
    region: str
    # The last day fitted, and the total on it.
    date: date
    cumulative: float
    days: tuple[PredictedDay, ...]
    a: Parameter | None
    # K. None where growth shows no slowing, so that no final size can be told.
    final_size: Parameter | None
    r2: float | None


def forecast_gompertz(
    figures: Figures, *, weighted: bool = True, days: int | None = None
) -> dict[str, Forecast | NoForecast]:
    """A prediction for each region from the day its figures stand at, or the reason why there is none."""
    counts = figures.counts
    if counts.step != 1 or any(region.unit for region in counts.regions):
        return dict.fromkeys(counts.rows, NoForecast.WEEKLY)
    results: dict[str, Forecast | NoForecast] = dict.fromkeys(counts.rows, NoForecast.TOO_FEW_CASES)
    totals = _totals(figures)
    counted = totals > _COUNTED_ABOVE
    points = counted.sum(axis=1)
    qualified = (points >= _LEAST_POINTS) & (totals > _ONE_POINT_ABOVE).any(axis=1)
    rows = np.array(
        [row for row in np.flatnonzero(qualified) if counted[row, figures.latest[row]]], dtype=int
    )
    if not len(rows):
        return results

    t, cumulative, weights = (np.zeros((len(rows), _WINDOW)) for _ in range(3))
    for i, row in enumerate(rows):
        columns = np.flatnonzero(counted[row])[-_WINDOW:]
        padded = np.pad(columns, (0, _WINDOW - len(columns)), mode="edge")
        t[i], cumulative[i], weights[i, : len(columns)] = padded - columns[0], totals[row, padded], 1
        if weighted and len(columns) > _UNWEIGHTED_UP_TO:
            weights[i, len(columns) - _HEAVY_POINTS : len(columns)] = _HEAVY_WEIGHT

    fit = fit_gompertz(t, cumulative, weights)
    ahead = fit.predict(t[:, -1:] + np.arange(1, (days or _LONGEST_HORIZON) + 1))
    slowing, final_size = fit.slowing(), fit.final_size()
    for i, row in enumerate(rows):
        region, last_day, last = (
            counts.regions[row].id,
            counts.day(figures.latest[row]),
            float(cumulative[i, -1]),
        )
        horizon = days or min((points[row] - 1) // 3, _LONGEST_HORIZON)
        results[region] = Forecast(
            region,
            last_day,
            last,
            _predicted_days(ahead, i, last_day, last)[:horizon],
            _parameter(slowing, i),
            _parameter(final_size, i),
            None if np.isnan(fit.r2[i]) else float(fit.r2[i]),
        )
    return results


def _totals(figures: Figures) -> Floats:
    """Running totals up to each region's latest day, counted back from it so that a repair leaves no step."""
    published = figures.values["cumulative_cases"]
    past = np.arange(published.shape[1]) <= figures.latest[:, None]
    repaired = np.where(past, np.nan_to_num(figures.cases - figures.counts.measure("cases")), 0).cumsum(
        axis=1
    )
    return np.where(past, published + repaired - repaired[:, -1:], np.nan)


def _predicted_days(ahead: Estimate, i: int, last_day: date, last: float) -> tuple[PredictedDay, ...]:
    # Cases already counted cannot be uncounted.
    value, low, high = (np.maximum(series[i], last) for series in (ahead.value, ahead.low, ahead.high))
    value = np.maximum.accumulate(value)
    columns = np.column_stack([np.diff(value, prepend=last), value, low, np.maximum(high, value)])
    return tuple(
        PredictedDay(last_day + timedelta(days=n), *day) for n, day in enumerate(columns.tolist(), 1)
    )


def _parameter(estimate: Estimate, i: int) -> Parameter | None:
    bounds = [float(series[i]) for series in (estimate.value, estimate.low, estimate.high)]
    return Parameter(*bounds) if np.isfinite(bounds).all() else None
