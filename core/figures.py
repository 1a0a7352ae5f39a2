"""Every indicator for every region and day, and the day that each region's figures stand at."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

import numpy as np

from core import indicators
from core.arrays import Bools, Floats, Ints, last_true, recently
from core.catalogue import COVID_BANDS, INDICATORS, Bands
from core.counts import Counts, Region
from core.indicators import Rho
from core.quality import repair, repair_deaths
from core.quality.lateness import STALE_AFTER, last_heard, unfinished_days
from core.quality.mended import MEMORY, Mended

FLAGS = ("correction", "backlog", "gap", "unreported", "incomplete", "stale", "few-cases")
FEW_CASES = 20
# Far below any real difference, and enough to keep an EPG of exactly 100 from being 100.00000000000001.
_DECIMALS = 10


@dataclass(frozen=True)
class Standing:
    """One region's figures on one day. An unknown value is None."""

    region: Region
    date: date
    values: Mapping[str, float | None]
    flags: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Figures:
    counts: Counts
    today: date
    bands: Bands
    # Indicator → region × day. All but the population are unknown on a day without a complete report.
    values: Mapping[str, Floats]
    # The counts behind the figures, as best known today.
    cases: Floats
    # The days whose published count is left out as a backlog.
    set_aside: Bools
    # The column that each region's figures stand at, or -1 before its first complete report.
    latest: Ints
    # For each day, the column of the region's latest report that can be believed, or -1.
    heard: Ints
    # Days without such a report after which a region counts as silent.
    stale_after: int
    _day_flags: Mapping[str, Bools]
    _region_flags: Mapping[str, Bools]

    def standing(self, region: str) -> Standing | None:
        row = self.counts.rows[region]
        return self._on(row, int(self.latest[row])) if self.latest[row] >= 0 else None

    def history(self, region: str, since: date) -> list[Standing]:
        row = self.counts.rows[region]
        started = np.flatnonzero(~np.isnan(self.values["cumulative_cases"][row]))
        columns = range(started[0], self.latest[row] + 1) if len(started) else range(0)
        return [self._on(row, column) for column in columns if self.counts.day(column) >= since]

    @property
    def judgeable(self) -> Bools:
        """The days on whose figures an alert may fire or end."""
        return ~np.isnan(self.values["cumulative_cases"]) & ~self._day_flags["unreported"]

    def flags(self, row: int, column: int) -> tuple[str, ...]:
        """What a reader should know of one day's figures."""
        return tuple(flag for flag in FLAGS if flag in self._day_flags and self._day_flags[flag][row, column])

    def _on(self, row: int, column: int) -> Standing:
        flags = set(self.flags(row, column))
        if column == self.latest[row]:
            flags |= {name for name, regions in self._region_flags.items() if regions[row]}
        values = {name: float(self.values[name][row, column]) for name in INDICATORS}
        return Standing(
            self.counts.regions[row],
            self.counts.day(column),
            {name: None if np.isnan(value) else value for name, value in values.items()},
            tuple(flag for flag in FLAGS if flag in flags),
        )


def compute_figures(
    counts: Counts,
    as_of: date | None = None,
    *,
    bands: Bands = COVID_BANDS,
    rho: Rho = "smoothed",
    raw: bool = False,
    fill_days: int = 0,
    stale_after: int | None = None,
) -> Figures:
    """`as_of` hides everything after that day and stands in for today; by default it is the data's last."""
    today = as_of or counts.end
    counts = counts.until(today)
    mended = Mended.of(counts.measure("cases")) if raw else repair(counts, fill_days)
    columns = np.arange(counts.width)
    reported = ~np.isnan(counts.measure("cumulative_cases"))
    complete = reported & (columns <= _complete_until(counts, raw)[:, None])
    silent = complete & mended.silent
    unfinished = 0 if raw else unfinished_days(mended.published, _last(complete), counts.step)
    usable = complete & ~silent & ~mended.waiting & (columns <= (_last(complete) - unfinished)[:, None])

    values = {
        name: np.where(usable, np.round(array, _DECIMALS), np.nan)
        for name, array in _formulas(counts, mended, rho, raw).items()
    }
    values["population"] = np.broadcast_to(counts.population[:, None], usable.shape)
    values["risk"] = indicators.band(values["epg"], bands.risk)
    values["degree"] = indicators.band(values["daily_rate"], bands.degree)

    counted = reported & (mended.published != 0) & ~mended.unreported & ~mended.silent
    heard = last_heard(counted, reported, silent, complete & ~silent)
    stale_after = stale_after or STALE_AFTER[counts.step]
    silent_now = _last(silent) > _last(complete & ~silent)
    latest = np.where(silent_now, _last(usable & counted), _last(usable))
    age = (today - counts.start).days - _last(reported) * counts.step
    day_flags = {
        "correction": recently(mended.corrections, MEMORY // counts.step),
        "backlog": mended.backlogs,
        "gap": mended.gaps,
        "unreported": mended.unreported,
        "few-cases": values["cases_7d"] < FEW_CASES,
    }
    region_flags = {
        "incomplete": (_last(reported & ~complete) >= 0) | ((_last(reported) > latest) & ~silent_now),
        "stale": silent_now | (age > stale_after),
    }
    return Figures(
        counts,
        today,
        bands,
        values,
        mended.cases,
        mended.set_aside,
        latest,
        heard,
        stale_after,
        day_flags,
        region_flags,
    )


def _formulas(counts: Counts, mended: Mended, rho: Rho, raw: bool) -> dict[str, Floats]:
    population, deaths = counts.population, counts.measure("deaths") if raw else repair_deaths(counts)
    values = indicators.from_cases(mended.cases, population, counts.step, rho)
    if mended.as_then:
        rows, columns = np.array(list(mended.as_then)).T
        as_then = indicators.from_cases(
            np.array(list(mended.as_then.values())), population[rows], counts.step, rho
        )
        for name, array in as_then.items():
            values[name][rows, columns] = array[:, -1]
    totals = counts.measure("cumulative_cases"), counts.measure("cumulative_deaths")
    return (
        values
        | indicators.from_deaths(deaths, mended.cases, population, counts.step)
        | indicators.from_totals(*totals, population)
    )


def _complete_until(counts: Counts, raw: bool) -> Ints:
    limits = [None if raw else region.complete_until for region in counts.regions]
    return np.array([counts.column(day) if day else counts.width for day in limits], dtype=np.int64)


def _last(mask: Bools) -> Ints:
    return last_true(mask)[:, -1] if mask.shape[1] else np.full(len(mask), -1)
