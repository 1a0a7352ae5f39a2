"""The reports' short-term prediction: which regions qualify, which points are fitted, how far ahead."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from itertools import islice
from math import isnan
from typing import Literal, NamedTuple

import numpy as np

from core.arrays import Floats, Ints, in_blocks
from core.forecast.days import PredictedDay
from core.forecast.gompertz.fit import Estimate, Fit, fit_gompertz
from core.indicators.figures import Figures
from core.model.counts import Counts

_WINDOW = 15
_LEAST_POINTS = 4
_COUNTED_ABOVE = 100
_UNWEIGHTED_UP_TO = 9
_HEAVY_POINTS = 3
_HEAVY_WEIGHT = 100
_LONGEST_HORIZON = 5


class NoForecast(StrEnum):
    """Why a region has no prediction."""

    TOO_FEW_CASES = "too-few-cases"
    WEEKLY = "weekly"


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
    # The parameter K. It is None where growth shows too little slowing to determine it.
    final_size: Parameter | None
    r2: float | None


def forecast_gompertz(
    figures: Figures, *, weighted: bool = True, days: int | None = None
) -> dict[str, Forecast | NoForecast]:
    """Each region's prediction from its latest day with figures, or the reason why there is none."""
    return forecast_totals(figures, _totals(figures), figures.latest, _COUNTED_ABOVE, weighted, days)


def what_it_lacks(counts: Counts) -> Literal["days", "counts"] | None:
    """Why no region of these data can ever be fitted: they are weekly or monthly, or they are rates."""
    return "days" if counts.step != 1 else "counts" if counts.holds_rates.any() else None


def fitted_days(figures: Figures, region: str) -> tuple[Floats, Floats]:
    """The totals up to the region's latest day, and the weighted fit's curve, unknown before its start."""
    rows = np.array([figures.counts.rows[region]])
    latest = figures.latest[rows]
    totals = _totals(figures, rows)[:, : latest[0] + 1]
    curve = np.full(totals.shape, np.nan)
    if found := fit_latest(totals, latest, _COUNTED_ABOVE, weighted=True):
        t = np.arange(found.elapsed[0] + 1)
        curve[:, -len(t) :] = found.fit.curve(t[None])
    return totals[0], curve[0]


def forecast_totals(
    figures: Figures, totals: Floats, latest: Ints, above: float, weighted: bool, days: int | None
) -> dict[str, Forecast | NoForecast]:
    """`latest` gives each region's last column in `totals`."""
    counts = figures.counts
    if what_it_lacks(counts):
        return dict.fromkeys(counts.rows, NoForecast.WEEKLY)
    results: dict[str, Forecast | NoForecast] = dict.fromkeys(counts.rows, NoForecast.TOO_FEW_CASES)
    if not (found := fit_latest(totals, latest, above, weighted=weighted)):
        return results

    fit = found.fit
    ahead = fit.predict(found.elapsed[:, None] + np.arange(1, (days or _LONGEST_HORIZON) + 1))
    lasts = totals[found.rows, latest[found.rows]]
    horizons = (
        np.minimum((found.points - 1) // 3, _LONGEST_HORIZON) if not days else np.full(len(lasts), days)
    )
    # The days of all regions are made in one run, and then dealt out.
    columns, shown = figures.latest[found.rows], np.arange(ahead.value.shape[1]) < horizons[:, None]
    predicted_columns = (columns[:, None] + np.arange(1, shown.shape[1] + 1))[shown].tolist()
    calendar = {column: counts.day(column) for column in {*columns.tolist(), *predicted_columns}}
    numbers = (own[shown].tolist() for own in _predicted(ahead, lasts[:, None]))
    predicted = map(PredictedDay, [calendar[column] for column in predicted_columns], *numbers)
    for row, column, last, horizon, a, final_size, r2 in zip(
        found.rows.tolist(),
        columns.tolist(),
        lasts.tolist(),
        horizons.tolist(),
        _parameters(fit.slowing()),
        _parameters(fit.final_size()),
        fit.r2.tolist(),
        strict=True,
    ):
        region, own = counts.regions[row].id, tuple(islice(predicted, horizon))
        results[region] = Forecast(
            region, calendar[column], last, own, a, final_size, None if isnan(r2) else r2
        )
    return results


class Fitted(NamedTuple):
    """The rows that could be fitted, their fit, their number of usable days, and their last time."""

    rows: Ints
    fit: Fit
    points: Ints
    elapsed: Floats


def fit_latest(totals: Floats, latest: Ints, above: float, *, weighted: bool) -> Fitted | None:
    """Fit each row's last totals that exceed `above`. Totals after `latest` must be unknown."""
    counted = totals > above
    rows = np.flatnonzero((totals > 2 * above).any(axis=1))
    points = counted[rows].sum(axis=1)
    enough = (points >= _LEAST_POINTS) & counted[rows, latest[rows]]
    rows, points = rows[enough], points[enough]
    if not len(rows):
        return None
    used, places = np.minimum(points, _WINDOW)[:, None], np.arange(_WINDOW)
    # A window with too few points is padded by repeating its last point.
    ranks = points.cumsum()[:, None] - used + np.minimum(places, used - 1)
    columns = np.flatnonzero(counted[rows])[ranks] % totals.shape[1]
    heavy = weighted & (used > _UNWEIGHTED_UP_TO) & (places >= used - _HEAVY_POINTS)
    weights = np.where(places < used, np.where(heavy, _HEAVY_WEIGHT, 1.0), 0)
    t = (columns - columns[:, :1]).astype(float)
    return Fitted(rows, fit_gompertz(t, totals[rows[:, None], columns], weights), points, t[:, -1])


def _totals(figures: Figures, rows: Ints | slice = slice(None)) -> Floats:
    """Running totals of the repaired counts, shifted to end at each region's latest published total."""
    published, latest = figures.values["cumulative_cases"][rows], figures.latest[rows, None]
    cases, given = figures.cases[rows], figures.counts.variable("cases")[rows]

    def shifted(some: slice) -> list[Floats]:
        later, repairs = np.arange(published.shape[1]) > latest[some], cases[some] - given[some]
        repairs[later | np.isnan(repairs)] = 0
        repaired = repairs.cumsum(axis=1)
        totals = published[some] + repaired - repaired[:, -1:]
        totals[later] = np.nan
        return [totals]

    return in_blocks(published.shape, shifted, cached=True)[0]


def _predicted(ahead: Estimate, last: Floats) -> list[Floats]:
    """The numbers of a `PredictedDay`, each by region and day."""
    # A predicted total cannot be lower than the total already counted.
    value, low, high = (np.maximum(series, last) for series in (ahead.value, ahead.low, ahead.high))
    value = np.maximum.accumulate(value, axis=1)
    return [np.diff(value, prepend=last), value, low, np.maximum(high, value)]


def _parameters(estimate: Estimate) -> list[Parameter | None]:
    bounds = np.array([estimate.value, estimate.low, estimate.high])
    finite = np.asarray(np.isfinite(bounds).all(axis=0))
    known = map(Parameter, *bounds[:, finite].tolist())
    return [next(known) if is_known else None for is_known in finite.tolist()]
