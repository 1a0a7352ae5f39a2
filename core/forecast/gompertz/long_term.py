"""One Gompertz curve through the whole of the current wave: its final size, its peak and its end."""

import datetime as dt
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from core.arrays import Floats, Ints, blocks, divide
from core.forecast.gompertz import past_errors
from core.forecast.gompertz.fit import fit_gompertz
from core.forecast.gompertz.short_term import Parameter
from core.forecast.gompertz.totals import COUNTED_ABOVE, Measure, Totals
from core.forecast.gompertz.waves import find_waves
from core.indicators.figures import Figures

_LEAST_DAYS = 14
_LEAST_POINTS = 5
_ENDING = 0.9
# A wave whose weekly count is down to this share of its highest is in its tail, whatever a curve would say.
_TAIL = 0.2
# Until this share of the final size has been counted, the fit rests on the curve's shape and is withheld.
_LEAST_SEEN = 0.2
# If the last week had this many times the curve's own cases, the wave is not slowing as the curve says.
_OUTRUN = 1.25
# A peak takes this many days to show in the weekly count.
_PEAK_SHOWS = 7
# A wave without a prediction counts as growing while its weekly count is above this share of its highest.
_RISEN = 0.8
_BATCH_POINTS = 100_000
_NAMES = {
    "cases": ("final_cases", "days_to_peak", "days_to_90"),
    "deaths": ("final_deaths", "days_to_deaths_peak", "days_to_deaths_90"),
}


class NoLongTerm(StrEnum):
    """Why a region has no long-term prediction."""

    # The region has no counts of this measure, or has only rates.
    NO_COUNTS = "no-counts"
    TOO_LITTLE_DATA = "too-little-data"
    GROWING = "growing"
    TAIL = "tail"


@dataclass(frozen=True)
class LongTerm:
    region: str
    measure: Measure
    # The last day fitted, and the total on it.
    date: dt.date
    cumulative: float
    wave_start: dt.date
    # The total of earlier waves.
    before: float
    # The total at the end of this wave, earlier waves included, with a 90% interval from past errors.
    final_size: Parameter
    # The day with most new counts, which may be past, and the day on which the wave has 90% of its own size.
    peak: dt.date
    day_of_90: dt.date
    # Per day, with the fit's own 99% interval, which says only how well the points fix the curve.
    a: Parameter
    r2: float
    # The first day fitted, and the wave's own total on it.
    t0: dt.date
    n0: float

    def curve(self, days: Sequence[dt.date]) -> Floats:
        """The fitted total on each of these days. Unknown before `t0`."""
        t = np.array([(day - self.t0).days for day in days], dtype=float)
        size = self.final_size.value - self.before
        decay = np.exp(-self.a.value * np.where(t >= 0, t, np.nan))
        return self.before + size * np.exp(-math.log(size / self.n0) * decay)


class WaveFits:
    """The fits for some regions and days. Times are counted in days from the day of each fit."""

    def __init__(self, figures: Figures, measure: Measure, rows: Ints, columns: Ints) -> None:
        self._totals, self._rows, self._columns = Totals(figures, measure), rows, columns
        self._step, self._people = figures.counts.step, figures.counts.population[rows]
        self.before, self.first, self.n0, self.r2, self.peak, self.ending = np.full((6, len(rows)), np.nan)
        self.size, self.a = np.full((2, 3, len(rows)), np.nan)
        self.predictors = np.full((len(rows), past_errors.COEFFICIENTS.shape[1]), np.nan)
        self.total = self._totals.published[rows, columns]

        self.start, self._week, self._height = self._waves()
        self.withheld = np.array([NoLongTerm.TOO_LITTLE_DATA] * len(rows), dtype=object)
        self.withheld[np.isnan(self.total)] = NoLongTerm.NO_COUNTS
        # A wave has too few months to fit a curve to.
        enough = (self.total > 2 * COUNTED_ABOVE[measure]) & (not figures.counts.monthly)
        tail = enough & (self._week < _TAIL * self._height)
        self.withheld[tail] = NoLongTerm.TAIL
        # The points include the trough's day, because its total is that of the earlier waves.
        lengths = columns - self.start + 2
        for cells in _batches(np.flatnonzero(enough & ~tail), lengths):
            self._fit(cells, lengths[cells])

    def _waves(self) -> tuple[Ints, Floats, Floats]:
        """For each fit: its wave's first column, the count of its last 7 days, and the wave's highest."""
        regions, places = np.unique(self._rows, return_inverse=True)
        start, (week, height) = np.empty(len(places), np.int64), np.empty((2, len(places)))
        for some in blocks((len(regions), self._totals.published.shape[1])):
            weekly = self._totals.weekly(regions[some])
            waves, own = find_waves(weekly, self._step), (places >= some.start) & (places < some.stop)
            cells = places[own] - some.start, self._columns[own]
            start[own], week[own], height[own] = waves.start[cells], weekly[cells], waves.height[cells]
        return start, week, height

    def _fit(self, cells: Ints, lengths: Ints) -> None:
        width, least = int(lengths.max()), COUNTED_ABOVE[self._totals.measure]
        totals = self._totals.known_on(self._rows[cells], self._columns[cells], width)
        before = np.where(self.start[cells] > 0, totals[np.arange(len(cells)), width - lengths], 0)
        wave = totals - before[:, None]
        counted = (wave > least) & (np.arange(width) > (width - lengths)[:, None])
        first = counted.argmax(axis=1)
        fitted = (counted.sum(axis=1) >= _LEAST_POINTS) & ((width - first) * self._step >= _LEAST_DAYS)
        fitted &= wave[:, -1] > 2 * least
        if not fitted.any():
            return
        cells, before, wave, counted, first = (x[fitted] for x in (cells, before, wave, counted, first))
        n0 = wave[np.arange(len(cells)), first]
        t = np.maximum(np.arange(width) - first[:, None], 0) * float(self._step)
        y = np.where(counted, wave, n0[:, None])
        fit = fit_gompertz(t, y, counted.astype(float))
        fit = fit.widened(_persistence(np.where(counted, y - fit.curve(t), 0), counted.sum(axis=1)))

        size, a, seen, now = fit.final_size(), fit.slowing(), wave[:, -1], t[:, -1]
        expected = np.diff(fit.curve(np.column_stack([now - 7, now])))[:, 0]
        outrun = self._week[cells] > _OUTRUN * expected
        credible = (size.low > 0) & (seen >= _LEAST_SEEN * size.value) & (size.value > n0)
        credible &= ~(before + size.value > self._people[cells])
        log_size = np.log(np.where(credible, size.value / n0, np.nan))
        peak, ending = (np.log(log_size / share) / a.value - now for share in (1, -math.log(_ENDING)))
        # If the curve has passed its peak while the counts are at their highest, it mistook a pause for the
        # peak.
        outrun |= (peak < -_PEAK_SHOWS) & (self._week[cells] >= self._height[cells])
        tail = (seen >= _ENDING * size.value) | (ending < 0)
        shown = credible & ~tail & ~outrun
        self.withheld[cells[tail | outrun]] = NoLongTerm.TAIL
        self.withheld[cells[self._week[cells] > _RISEN * self._height[cells]]] = NoLongTerm.GROWING
        self.withheld[cells[shown]] = None
        self.before[cells], self.first[cells], self.n0[cells], self.r2[cells] = before, -now, n0, fit.r2
        self.peak[cells], self.ending[cells] = np.where(shown, np.round([peak, ending]), np.nan)
        self.a[:, cells] = a.value, a.low, a.high
        # A day without a report leaves the week unknown, and the curve's own week stands in.
        week = np.where(np.isnan(self._week[cells]), expected, self._week[cells])
        self._set_sizes(cells[shown], (before + size.value)[shown], week[shown], now[shown])

    def _set_sizes(self, cells: Ints, size: Floats, week: Floats, days: Floats) -> None:
        total = self.total[cells]
        self.predictors[cells] = past_errors.predictors(size - total, week, self._height[cells], days)
        low, high = total + past_errors.bounds(size - total, self.predictors[cells])
        self.size[:, cells] = (
            size,
            np.minimum(low, size),
            np.fmin(np.maximum(high, size), self._people[cells]),
        )


def _persistence(residuals: Floats, points: Ints) -> Floats:
    """How many points are worth one independent point, given that errors persist in a running total."""
    squares = (residuals**2).sum(axis=1)
    correlation = np.nan_to_num(divide((residuals[:, 1:] * residuals[:, :-1]).sum(axis=1), squares)).clip(
        0, 1
    )
    return np.fmin(divide(1 + correlation, 1 - correlation), points)


def _batches(cells: Ints, lengths: Ints) -> Iterator[Ints]:
    """Group waves of similar length, so that little padding is needed."""
    cells = cells[np.argsort(-lengths[cells], kind="stable")]
    while len(cells):
        count = max(_BATCH_POINTS // int(lengths[cells[0]]), 1)
        yield cells[:count]
        cells = cells[count:]


def long_term(figures: Figures, measure: Measure = "cases") -> dict[str, LongTerm | NoLongTerm]:
    """Each region's prediction from its latest day with figures, or the reason why there is none."""
    counts = figures.counts
    results: dict[str, LongTerm | NoLongTerm] = dict.fromkeys(counts.rows, NoLongTerm.NO_COUNTS)
    rows = np.flatnonzero(figures.latest >= 0)
    fits = WaveFits(figures, measure, rows, figures.latest[rows])
    for i, row in enumerate(rows):
        region, day = counts.regions[row].id, counts.day(figures.latest[row])
        results[region] = fits.withheld[i] or LongTerm(
            region,
            measure,
            day,
            float(fits.total[i]),
            counts.day(fits.start[i]) if fits.start[i] else _first_count(figures, measure, int(row)),
            float(fits.before[i]),
            Parameter(*fits.size[:, i].tolist()),
            day + dt.timedelta(days=fits.peak[i]),
            day + dt.timedelta(days=fits.ending[i]),
            Parameter(*fits.a[:, i].tolist()),
            float(fits.r2[i]),
            day + dt.timedelta(days=fits.first[i]),
            float(fits.n0[i]),
        )
    return results


def long_term_indicators(figures: Figures, measure: Measure, rows: Ints, columns: Ints) -> dict[str, Floats]:
    fits = WaveFits(figures, measure, rows, columns)
    return dict(zip(_NAMES[measure], (fits.size[0], fits.peak, fits.ending), strict=True))


def _first_count(figures: Figures, measure: Measure, row: int) -> dt.date:
    return figures.counts.day(int((figures.counts.variable(f"cumulative_{measure}")[row] > 0).argmax()))
