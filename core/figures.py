"""Every indicator for every region and day, and the day that each region's figures stand at."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property

import numpy as np

from core.arrays import Bools, Floats, Ints, known_or_none, recently
from core.assumptions import USUAL, Assumptions
from core.catalogue import COVID_BANDS, FITTED, INDICATORS, PREDICTED, Bands
from core.counts import Counts, Region
from core.formulas import Formulas
from core.indicators import Rho
from core.lazy import Lazy
from core.quality import repair
from core.quality.lateness import STALE_AFTER, last_heard, unfinished_days
from core.quality.mended import MEMORY, Mended

FLAGS = ("correction", "backlog", "gap", "unreported", "incomplete", "stale", "few-cases")
FEW_CASES = 20
_FITS_AT_ONCE = 2000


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
    # The days that have figures.
    known: Bools
    # Whether the disease is judged against its own past, and not by EPG.
    seasonal: bool
    _day_flags: Mapping[str, Bools]
    _region_flags: Mapping[str, Bools]
    assumptions: Assumptions
    # Whether the counts are taken as published.
    raw: bool
    # Where hindsight has changed `cases`: (row, column) → the last counts as they stood on that day.
    as_then: Mapping[tuple[int, int], list[float]]

    def standing(self, region: str) -> Standing | None:
        row = self.counts.rows[region]
        if self.latest[row] < 0:
            return None
        return self._on(row, int(self.latest[row]), self._latest_fits, row)

    def history(self, region: str, since: date) -> list[Standing]:
        row = self.counts.rows[region]
        started = np.flatnonzero(self.known[row])
        columns = range(started[0], self.latest[row] + 1) if len(started) else range(0)
        asked = [column for column in columns if self.counts.day(column) >= since]
        if not asked:
            return []
        # Neighbouring rows are fitted together, since their histories tend to be asked for next.
        days = np.arange(max(self.counts.column(since), 0), self.counts.width)
        size = max(_FITS_AT_ONCE // len(days), 1)
        rows = np.arange(len(self.latest))[row - row % size :][:size]
        if (key := (int(rows[0]), int(days[0]))) not in self._past_fits:
            self._past_fits[key] = self._fits(np.repeat(rows, len(days)), np.tile(days, len(rows)))
        offset = row % size * len(days) - int(days[0])
        return [self._on(row, column, self._past_fits[key], offset + column) for column in asked]

    @property
    def judgeable(self) -> Bools:
        """The days on whose figures an alert may fire or end."""
        return self.known & ~self._day_flags["unreported"]

    @cached_property
    def last_week(self) -> Floats:
        """The last 7 days' cases, or in a table of rates their rate."""
        if not self.counts.holds_rates.any():
            return self.values["cases_7d"]
        return np.where(self.counts.holds_rates[:, None], self.values["weekly_rate"], self.values["cases_7d"])

    def flags(self, row: int, column: int) -> tuple[str, ...]:
        """What a reader should know of one day's figures."""
        return tuple(flag for flag in FLAGS if flag in self._day_flags and self._day_flags[flag][row, column])

    @cached_property
    def _latest_fits(self) -> Mapping[str, Floats]:
        return self._fits(np.arange(len(self.latest)), np.maximum(self.latest, 0))

    @cached_property
    def _past_fits(self) -> dict[tuple[int, int], Mapping[str, Floats]]:
        """By their first row and column."""
        return {}

    def _fits(self, rows: Ints, columns: Ints) -> Mapping[str, Floats]:
        """The fitted indicators of these days alone. Fitting every day of every region takes long."""

        def group(name: str) -> Mapping[str, Floats]:
            if not (isinstance(self.values, Lazy) and self.values.is_pending(name)):
                return {name: self.values[name][rows, columns]}
            from core.report.fitted import fitted_on

            return fitted_on(self, name, rows, columns)

        return Lazy(FITTED, group)

    def _on(self, row: int, column: int, fits: Mapping[str, Floats], place: int) -> Standing:
        flags = set(self.flags(row, column))
        if column == self.latest[row]:
            flags |= {name for name, regions in self._region_flags.items() if regions[row]}

        def value(name: str) -> dict[str, float | None]:
            return {
                name: known_or_none(fits[name][place] if name in fits else self.values[name][row, column])
            }

        return Standing(
            self.counts.regions[row],
            self.counts.day(column),
            Lazy(INDICATORS, value),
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
    seasonal: bool = False,
    assumptions: Assumptions = USUAL,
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

    formulas = Formulas(counts, mended, usable, bands, rho, raw, assumptions)
    values = Lazy(
        INDICATORS,
        lambda name: _modelled(figures, name) if name in (*PREDICTED, *FITTED) else formulas.group_of(name),
    )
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
    figures = Figures(
        counts,
        today,
        bands,
        values,
        mended.cases,
        mended.set_aside,
        latest,
        heard,
        stale_after,
        usable,
        seasonal,
        day_flags,
        region_flags,
        assumptions,
        raw,
        mended.as_then,
    )
    return figures


def _modelled(figures: Figures, name: str) -> Mapping[str, Floats]:
    # The models read figures, so they are imported only once there are some.
    if name in FITTED:
        from core.report.fitted import fitted_throughout

        return fitted_throughout(figures, name)
    from core.outlook import predicted_indicators

    return predicted_indicators(figures)


def _complete_until(counts: Counts, raw: bool) -> Ints:
    limits, width = [None if raw else region.complete_until for region in counts.regions], counts.width
    return np.array([counts.column(day) if day else width for day in limits], dtype=np.int64)


def _last(mask: Bools) -> Ints:
    if not mask.shape[1]:
        return np.full(len(mask), -1)
    return np.where(mask.any(axis=1), mask.shape[1] - 1 - mask[:, ::-1].argmax(axis=1), -1)
