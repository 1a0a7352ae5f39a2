"""The `best` forecast of each region, starting from its latest day with figures."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from enum import StrEnum

import numpy as np

from core.arrays import WEEK, Floats, Ints, known_or_none
from core.errors import InputError, quote
from core.forecast.best.model import Model, fit_model
from core.forecast.best.seasons import projection
from core.forecast.days import PredictedDay
from core.indicators.figures import Figures
from core.model.counts import Counts
from core.model.units import ceiling

# The European COVID-19 Forecast Hub's 23 levels.
LEVELS = (0.01, 0.025, *(n / 20 for n in range(1, 20)), 0.975, 0.99)
FAN_LEVELS = (0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975)
DEFAULT_DAYS = 14
MOST_DAYS = 28
_BOUNDS = (0.005, 0.995)
DEFAULT_WEEKS = 2
MOST_WEEKS = MOST_DAYS // WEEK
# A region whose last day is further than this behind the dataset's gets no forecast.
_MOST_DAYS_BEHIND = 28


class NoOutlook(StrEnum):
    """Why a region has no forecast."""

    NO_REPORTS = "no-reports"
    TOO_SHORT = "too-short"
    STALE = "stale"
    MONTHLY = "monthly"


@dataclass(frozen=True)
class PredictedWeek:
    """The cases of the 7 days from `start` to `end` inclusive. `cases` is the median.

    Of a share or a concentration it is the mean of those days.
    """

    start: date
    end: date
    cases: float
    quantiles: Mapping[float, float]
    # What the seasonal model has multiplied the week by for its holidays.
    holiday_factor: float = 1.0


@dataclass(frozen=True)
class Outlook:
    region: str
    # The last day used, and the total on it.
    date: date
    cumulative: float
    days: tuple[PredictedDay, ...]
    weeks: tuple[PredictedWeek, ...]
    # For each of `days`, the forecast of the 7 days that end on it, with quantiles at FAN_LEVELS.
    fan: tuple[PredictedWeek, ...]
    # The last 7 days as the seasonal model takes them, with late reports and without holidays. It is None
    # where the forecast follows the recent trend alone.
    starts_from: float | None = None

    @property
    def seasonal(self) -> bool:
        return self.starts_from is not None


def forecast_best(
    figures: Figures,
    *,
    days: int | None = None,
    weeks_from: date | None = None,
    weeks: int = DEFAULT_WEEKS,
    regions: Collection[str] | None = None,
) -> dict[str, Outlook | NoOutlook]:
    """A forecast for each id in `regions`, by default for all, or the reason why there is none.

    In weekly data `days` is rounded up to whole weeks. Left out, it covers the `weeks`, and 14 days at least.
    """
    counts = figures.counts
    wanted = counts.rows if regions is None else _checked(counts, regions)
    if not 1 <= weeks <= MOST_WEEKS:
        raise InputError(f"A forecast covers 1 to {MOST_WEEKS} weeks, not {weeks}.")
    days = max(DEFAULT_DAYS, weeks * WEEK) if days is None else days
    if not 1 <= days <= MOST_DAYS:
        raise InputError(f"A forecast covers 1 to {MOST_DAYS} days, not {days}.")
    if counts.monthly:
        return dict.fromkeys(wanted, NoOutlook.MONTHLY)
    results: dict[str, Outlook | NoOutlook] = dict.fromkeys(wanted, NoOutlook.NO_REPORTS)
    if not (figures.latest >= 0).any():
        return results
    first_week = None if weeks_from is None else _first_column(counts, weeks_from)

    model = fit_model(figures)
    rows = []
    for row in sorted(counts.rows[region] for region in wanted):
        if (latest := int(figures.latest[row])) < 0:
            continue
        if (counts.width - 1 - latest) * counts.step > _MOST_DAYS_BEHIND:
            results[counts.regions[row].id] = NoOutlook.STALE
        elif not model.reports.established[row, latest]:
            results[counts.regions[row].id] = NoOutlook.TOO_SHORT
        else:
            rows.append(row)
    # Regions are forecast together where they share their block of the model and their latest day.
    groups = defaultdict(list)
    for row in rows:
        groups[row // model.block_size, int(figures.latest[row])].append(row)
    for (_, latest), together in groups.items():
        first = 0 if first_week is None else first_week - latest - 1
        origin = _Origin(figures, model, np.array(together), latest, -(-days // counts.step), first, weeks)
        for outlook in origin.outlooks():
            results[outlook.region] = outlook
    return results


def _checked(counts: Counts, regions: Collection[str]) -> Collection[str]:
    if unknown := [region for region in regions if region not in counts.rows]:
        raise InputError(f"No region has the id {quote(unknown[0])}.")
    return regions


def _first_column(counts: Counts, weeks_from: date) -> int:
    """The first column of the week that starts on that day. A weekly column is dated by its last day."""
    earliest = counts.start - timedelta(counts.step - 1)
    latest = counts.end + timedelta(MOST_DAYS - DEFAULT_WEEKS * WEEK + 1)
    if not earliest <= weeks_from <= latest:
        raise InputError(
            f"The weeks cannot start on {weeks_from}. The data end on {counts.end} and a forecast covers "
            f"{MOST_DAYS} days, so choose a day from {earliest} to {latest}."
        )
    column, misfit = divmod((weeks_from - earliest).days, counts.step)
    if misfit:
        raise InputError(
            f"The weeks cannot start on {weeks_from}, a {weeks_from:%A}. These data are weekly, and their "
            f"weeks start on a {earliest:%A}, such as {weeks_from - timedelta(misfit)}."
        )
    return column


class _Origin:
    """Regions that share their latest column. Step 0 is the column after it."""

    def __init__(
        self,
        figures: Figures,
        model: Model,
        rows: Ints,
        column: int,
        length: int,
        first_week: int,
        weeks: int,
    ) -> None:
        self._counts, self._rows, self._column = figures.counts, rows, column
        self._length, self._week = length, WEEK // figures.counts.step
        self._starts = [first_week + n * self._week for n in range(weeks)]
        reach = max(length, self._starts[-1] + self._week)
        self._projection = projection(figures, model, rows, column, reach)
        self._cumulative = figures.values["cumulative_cases"][rows, column]
        self._ceilings = np.array([[ceiling(figures.counts.regions[row].unit)] for row in rows])
        known = figures.cases[rows, : column + 1]
        filled = model.filled_until(rows, column + 1) * model.coverage[rows, : column + 1]
        self._known = np.where(np.isnan(known), filled, known).clip(min=0)

    def outlooks(self) -> list[Outlook]:
        weeks = zip(*(self._weeks(first, LEVELS) for first in self._starts), strict=True)
        fans = zip(*(self._weeks(n + 1 - self._week, FAN_LEVELS) for n in range(self._length)), strict=True)
        ids = [self._counts.regions[row].id for row in self._rows]
        days = np.where(self._counts.averaged[self._rows], self._week, 1)
        starts = map(known_or_none, self._projection.starts_from / days)
        regions = zip(ids, self._cumulative.tolist(), self._days(), weeks, fans, starts, strict=True)
        return [Outlook(region, self._day(-1), *rest) for region, *rest in regions]

    def _day(self, step: int) -> date:
        return self._counts.day(self._column + 1 + step)

    def _days(self) -> list[tuple[PredictedDay, ...]]:
        cases = np.minimum(self._projection.cases[:, : self._length], self._ceilings)
        bounds = np.stack(
            [self._projection.quantiles(0, n + 1, _BOUNDS) for n in range(self._length)], axis=1
        )
        # The bounds of a running total must not fall from one day to the next.
        totals = np.dstack([cases.cumsum(axis=1), np.maximum.accumulate(bounds, axis=1)])
        table = np.dstack([cases, self._cumulative[:, None, None] + totals])
        dates = [self._day(n) for n in range(self._length)]
        return [
            tuple(PredictedDay(day, *values) for day, values in zip(dates, region, strict=True))
            for region in table.tolist()
        ]

    def _weeks(self, first: int, levels: tuple[float, ...]) -> list[PredictedWeek]:
        """Each region's week that starts at this step, with its known days as they were observed."""
        end = first + self._week
        since, until = (max(self._column + 1 + step, 0) for step in (first, end))
        observed: Floats = self._known[:, since:until].sum(axis=1, keepdims=True)
        totals = observed + self._projection.quantiles(first, end, levels)
        totals[self._counts.averaged[self._rows]] /= self._week
        last_day, median = self._day(end - 1), levels.index(0.5)
        first_day = last_day - timedelta(WEEK - 1)
        holidays = self._projection.holiday_factor(first, end).tolist()
        return [
            PredictedWeek(first_day, last_day, values[median], dict(zip(levels, values, strict=True)), factor)
            for values, factor in zip(np.minimum(totals, self._ceilings).tolist(), holidays, strict=True)
        ]
