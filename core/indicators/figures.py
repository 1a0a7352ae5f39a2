"""Every indicator for every region and day, as plain data. `compute_figures` fills it in."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property, partial
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from core.arrays import Bools, Floats, Ints, blocks, is_large, known_or_none
from core.indicators.by_region import prepare, ready, unkept
from core.indicators.catalogue import INDICATORS, ON_DEMAND, Bands, Period, period_of
from core.indicators.fits import Fits
from core.indicators.outbreaks.signals import Signals
from core.indicators.seasons.levels import Scale, Scales
from core.indicators.trend import TREND_LIMITS
from core.lazy import Lazy
from core.model.assumptions import Assumptions
from core.model.counts import Counts, Region
from core.model.kinds import DatasetKind
from core.quality.nowcast import Revisions

FLAGS: tuple[str, ...] = ("correction", "backlog", "gap", "unreported", "incomplete", "stale", "few-cases")
FLAGS += ("holiday", "after-holiday", "impossible", "provisional")


@dataclass(frozen=True)
class Standing:
    """One region's figures on one day. An unknown value is None."""

    region: Region
    date: date
    values: Mapping[str, float | None]
    flags: tuple[str, ...]


@dataclass(frozen=True, eq=False, kw_only=True)
class Figures:
    counts: Counts
    # The counts with their later days and all their versions, of which `counts` are those known `today`.
    uncut: Counts
    today: date
    bands: Bands
    # Indicator → region × day. All but the population are unknown on a day without a complete report.
    values: Mapping[str, Floats]
    fits: Fits
    # The counts behind the figures, as best known today.
    cases: Floats
    # The days whose published count is left out as a backlog.
    set_aside: Bools
    # Each region's latest column with figures, or -1 if it has no complete report yet.
    latest: Ints
    # For each day, the column of the region's latest report that can be believed, or -1.
    heard: NDArray[np.int32]
    # A region is stale after more than this many days without such a report.
    stale_after: int
    # The days that have figures.
    known: Bools
    kind: DatasetKind
    # Whether it has levels and waves, and gets the rules marked `seasonal`. Outbreak datasets may too.
    seasonal: bool
    # Whether the sources have rows only for cases, so that a row that goes is a case withdrawn.
    lists_cases: bool
    # How each day's cases stand against what is usual.
    signals: Signals
    day_flags: Mapping[str, Bools]
    region_flags: Mapping[str, Bools]
    assumptions: Assumptions
    # Whether the counts are taken as published.
    raw: bool
    # The counts that some days' figures use in place of `cases`. See `Repaired.versions`.
    versions: Mapping[tuple[int, int], list[float]]
    # The place whose holidays all regions keep, or "none". With None, each keeps its own.
    holidays: str | None
    # The indicators as they would be had holidays lowered no count, or None if they lowered none.
    without_dips: Mapping[str, Floats] | None
    # What late reports will do to the newest figures, or None if the feed is not known to be revised.
    revisions: Revisions | None
    # A seasonal disease's levels need its earlier seasons, which are worked through when first asked for.
    scales: Callable[[], Scales]
    # Gives the figures of other counts, on another day, with the same settings.
    recompute: Callable[[Counts, date], "Figures"]

    def standing(self, region: str) -> Standing | None:
        row = self.counts.rows[region]
        return self._on(row, int(self.latest[row])) if self.latest[row] >= 0 else None

    def history(self, region: str, since: date) -> list[Standing]:
        row, first = self.counts.rows[region], max(self.counts.column(since), 0)
        return [self._on(row, column, first) for column in self._columns_since(row, since)]

    def standings(self, regions: Sequence[str], since: date | None = None) -> Iterator[Standing]:
        """Each region's `standing`, or with `since` its `history`. A region with no figures is left out.

        A large dataset's indicators are worked out for a block of regions at a time, and only the standings
        keep them. A caller that lets each go once it is read thus needs little memory.
        """
        rows = [row for region in regions if self.latest[row := self.counts.rows[region]] >= 0]
        first = max(self.counts.column(since), 0) if since else None
        large = is_large(self.known.shape)
        for some in blocks((len(rows), self.counts.width)):
            block = Lazy(INDICATORS, partial(unkept, self.values, rows=np.array(rows[some], np.int64)))
            for position, row in enumerate(rows[some]):
                for column in self._columns_since(row, since) if since else [int(self.latest[row])]:
                    yield self._on(row, column, first, (block, position) if large else None)

    def _columns_since(self, row: int, since: date) -> list[int]:
        started = np.flatnonzero(self.known[row])
        columns = np.arange(started[0], self.latest[row] + 1) if len(started) else started
        return list(columns[self.counts.days[columns] >= since.toordinal()].tolist())

    def series(self, name: str, row: int) -> Floats:
        """The same as `values[name][row]`, without the fits of all the other regions."""
        prepare(self.values, name, [row])
        own = ready(self.values, name, row)
        return np.asarray(self.values[name][row]) if own is None else own

    @cached_property
    def evaluable(self) -> Bools:
        """The days on whose figures an alert may fire or end."""
        return self.known & ~self.day_flags["unreported"]

    @property
    def period(self) -> Period:
        return period_of(self.counts.step)

    @cached_property
    def last_week(self) -> Floats:
        """The cases of the last 7 days or the month, or in a table of rates their rate or mean share."""
        cases, rates = self.values[self.period.cases], self.counts.holds_rates
        return np.where(rates[:, None], self.values[self.period.rate], cases) if rates.any() else cases

    def scale(self, row: int, column: int) -> Scale | None:
        """What the region's week is compared with, if the disease is seasonal."""
        return self.scales().on(row, column) if self.seasonal else None

    def grades(self, stepped: str) -> bool:
        """Whether the dataset has this stepped indicator."""
        if stepped in ("level", "trend"):
            return self.seasonal or stepped == "trend"
        return bool(self.bands.behind(stepped)[1])

    def behind(self, stepped: str, row: int, column: int) -> tuple[str, tuple[float, ...]]:
        """The indicator that a stepped one grades, and the limits between its steps there and then."""
        if stepped == "level":
            counts, scale = self.counts, self.scale(row, column)
            week = self.period.rate if counts.by_rate[row] else self.period.cases
            # The nowcast of a count cannot be set against limits that are rates.
            revised = self.revisions and counts.step > 1 and counts.by_rate[row] == counts.holds_rates[row]
            return "nowcast" if revised else week, scale.limits if scale else ()
        return (self.period.growth, TREND_LIMITS) if stepped == "trend" else self.bands.behind(stepped)

    def flags(self, row: int, column: int) -> tuple[str, ...]:
        """The caveats on one day's figures."""
        return tuple(flag for flag in FLAGS if flag in self.day_flags and self.day_flags[flag][row, column])

    def flags_on(self, rows: Ints, columns: Ints) -> list[tuple[str, ...]]:
        """The same for each pair of row and column."""
        names = [flag for flag in FLAGS if flag in self.day_flags]
        raised = zip(*(self.day_flags[flag][rows, columns].tolist() for flag in names), strict=True)
        return [tuple(compress(names, own)) for own in raised]

    def _on(
        self,
        row: int,
        column: int,
        since: int | None = None,
        block: tuple[Mapping[str, Floats], int] | None = None,
    ) -> Standing:
        """`block` has the indicators of some rows, and this row's position among them."""
        flags = set(self.flags(row, column))
        if column == self.latest[row]:
            flags |= {name for name, regions in self.region_flags.items() if regions[row]}

        def value(name: str) -> dict[str, float | None]:
            if (own := ready(self.values, name, row)) is not None:
                return {name: known_or_none(own[column])}
            if name in ON_DEMAND:
                return {name: known_or_none(self.fits.value(name, row, column, since))}
            values, position = block or (self.values, row)
            return {name: known_or_none(values[name][position, column])}

        ordered = tuple(flag for flag in FLAGS if flag in flags)
        return Standing(self.counts.regions[row], self.counts.day(column), Lazy(INDICATORS, value), ordered)

    # Programs written against an earlier release may use these names.
    judgeable, as_then = property(lambda self: self.evaluable), property(lambda self: self.versions)
