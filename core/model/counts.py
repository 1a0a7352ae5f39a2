"""Counts as published: regions down, days across."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import cached_property

import numpy as np

from core.arrays import Bools, Floats, Ints
from core.errors import InputError
from core.model import populations
from core.model.ages import ByAge
from core.model.periods import MONTH, columns_of, days_of
from core.model.roles import EXTRAS
from core.model.units import is_averaged
from core.model.versions import LateReports, Versions
from core.regions import gazetteer
from core.regions.search import Places

COVID = "COVID-19"
MAX_CELLS = 30_000_000


@dataclass(frozen=True)
class Region:
    id: str
    population: float | None = None
    # Who published its cases.
    source: str = ""
    # The publisher is still filling in the days after this one.
    complete_until: date | None = None
    # The regions whose counts were added up to make this one's. Empty where it has a series of its own.
    parts: tuple[str, ...] = ()
    # Empty where its `cases` are counts. Otherwise they are a published rate, in this unit.
    unit: str = ""
    # The publisher of each variable other than cases. It is set when sources are combined.
    credits: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)
    # How its publisher is known to revise the newest figure, if it is.
    late: LateReports | None = field(default=None, compare=False, repr=False)
    # The latest figures that were held back as impossible, oldest first. They are rates in `unit`, or in a
    # table of counts the numbers of tests that were below their positives.
    impossible: tuple[tuple[date, float], ...] = field(default=(), compare=False, repr=False)
    # Where the population changed: the first day of each figure, oldest first. The first also stands for
    # earlier days, and the last is `population`. It is empty where there has been only one.
    populations: tuple[tuple[date, float], ...] = field(default=(), compare=False, repr=False)

    def publisher_of(self, *variables: str) -> str:
        return publishers(self.credits.get(name, "") for name in variables) or self.source

    def until(self, day: date) -> "Region":
        """With the population that it had on that day, and none of its later ones."""
        if not self.populations or self.populations[-1][0] <= day:
            return self
        history = populations.until(self.populations, day)
        return replace(self, population=history[-1][1], populations=history if len(history) > 1 else ())

    @property
    def name(self) -> str:
        return gazetteer.name(self.id)


@dataclass(frozen=True)
class Validators:
    """What identifies the copy of a source that was read, so that an unchanged one is not read again."""

    etag: str = ""
    last_modified: str = ""
    # Whether the server stated its length, so that it cannot have been cut on the way.
    sized: bool = False
    # Whether it ended with a line break. With no stated length, only that reveals a cut in the last line.
    ends_line: bool = False
    # A hash of the settings and the reader's version. If it changes, the file must be read again.
    reader: str = ""
    # A hash of the file's bytes.
    digest: str = ""
    # The kind and the text of the problem that keeps a newer copy from being used.
    problem: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Counts:
    """Every series has a row per region and a column per `step` days from `start`, or per calendar month.

    `cumulative_cases` is known exactly on the days for which the region has a report. A table of
    populations has regions and no days: its only series are those by age, such as `population@80-84`.
    """

    regions: tuple[Region, ...]
    series: Mapping[str, Floats]
    start: date = date.min
    step: int = 1
    # Whether the publisher's format says that these are COVID-19 cases.
    covid: bool = False
    # What the `cases` series measures: one of MEASURES, or the operator's own words.
    counted: str = "cases"
    # The disease that the publisher's format names, or empty if it names none.
    disease: str = ""
    validators: Validators = Validators()
    # The next two are set when sources are combined. Figures by age are rare, so they are kept by region.
    by_age: Mapping[str, ByAge] = field(default_factory=dict)
    # The regions that have occupancy or vaccinations but no cases, on the same days.
    without_cases: "Counts | None" = None
    # The series are those of the newest version.
    versions: Versions | None = None

    @property
    def dated(self) -> bool:
        """False for a table of populations."""
        return any(not name.startswith("population@") for name in self.series)

    @property
    def width(self) -> int:
        return next((values.shape[1] for values in self.series.values()), 0)

    @property
    def end(self) -> date:
        return self.day(self.width - 1)

    @property
    def last_reported(self) -> date:
        """The last day with a report. It is before `end` if there are empty rows for future days."""
        columns = np.flatnonzero(~np.isnan(self.variable("cumulative_cases")).all(axis=0))
        return self.day(columns[-1]) if len(columns) else self.end

    @property
    def published(self) -> date | None:
        """The day of the newest version, if the file dates its versions."""
        return self.versions.days[-1] if self.versions and self.versions.stated else None

    @property
    def last_day(self) -> date:
        return max(self.end, self.published or date.min)

    @cached_property
    def rows(self) -> dict[str, int]:
        return {region.id: row for row, region in enumerate(self.regions)}

    @cached_property
    def places(self) -> Places:
        return Places(self.rows)

    @cached_property
    def population(self) -> Floats:
        return np.array([region.population or np.nan for region in self.regions], dtype=float)

    @cached_property
    def population_by_day(self) -> Floats:
        """Region × day. If no population changes it has a single column, which stands for every day."""
        changing = [row for row, region in enumerate(self.regions) if region.populations]
        if not changing:
            return self.population[:, None]
        people = np.repeat(self.population[:, None], self.width, axis=1)
        for row in changing:
            people[row] = populations.on_days(self.regions[row].populations, self.days)
        return people

    @cached_property
    def largest_population(self) -> Floats:
        return np.asarray(np.fmax.reduce(self.population_by_day, axis=1, initial=np.nan))

    @cached_property
    def coverage(self) -> Floats | None:
        """Each day's population as a share of the region's largest, or None if no count is affected.

        It is 1 where the cases are a published rate, which already allows for the population.
        """
        if not (changing := self.by_rate & ~self.holds_rates).any():
            return None
        return np.where(changing[:, None], self.population_by_day / self.largest_population[:, None], 1)

    def evened(self, cases: Floats) -> Floats:
        """The cases as they would be at the same rates, had each region always had its largest population."""
        return cases if self.coverage is None else cases / self.coverage

    @cached_property
    def by_rate(self) -> Bools:
        """The regions whose past is compared by rates, since they have no counts or no one population."""
        return np.array([bool(region.unit or region.populations) for region in self.regions], dtype=bool)

    @cached_property
    def holds_rates(self) -> Bools:
        return np.array([bool(region.unit) for region in self.regions], dtype=bool)

    @cached_property
    def averaged(self) -> Bools:
        """The regions that hold a share or a concentration, whose days are never added up."""
        return np.array([is_averaged(region.unit) for region in self.regions], dtype=bool)

    def variable(self, name: str) -> Floats:
        if name in self.series:
            return self.series[name]
        return np.broadcast_to(np.nan, (len(self.regions), self.width))

    @property
    def monthly(self) -> bool:
        return self.step == MONTH

    @cached_property
    def days(self) -> Ints:
        """The ordinal day of each column."""
        return days_of(self.start.toordinal(), self.step, np.arange(self.width))

    def day(self, column: int) -> date:
        if self.monthly:
            return date.fromordinal(int(days_of(self.start.toordinal(), MONTH, column)))
        return self.start + timedelta(days=int(column) * self.step)

    def column(self, day: date) -> int:
        """The column of the last data day up to `day`; it may lie outside the series."""
        if self.monthly:
            return int(columns_of(self.start.toordinal(), MONTH, day.toordinal()))
        return (day - self.start).days // self.step

    def until(self, day: date) -> "Counts":
        width = max(self.column(day) + 1, 0)
        return replace(
            self,
            regions=tuple(region.until(day) for region in self.regions),
            series={name: values[:, :width] for name, values in self.series.items()},
            by_age={region: own.first(width) for region, own in self.by_age.items()},
            without_cases=self.without_cases and self.without_cases.until(day),
        )

    def known_on(self, day: date) -> "Counts":
        """Without the later days, or the later versions of a file that dates them."""
        if self.versions and not self.versions.stated and day < self.versions.days[-1]:
            # A look back uses the file as it is now, and what later downloads changed says nothing of that.
            return replace(self.until(day), versions=None)
        return self.version(day).until(day)

    def version(self, day: date) -> "Counts":
        """The counts as they were published on a day. Before the first version there are none.

        The regions, their populations on each day and the first day stay those of the newest version.
        """
        if self.versions is None or day >= self.versions.days[-1]:
            return self
        if day < self.versions.days[0]:
            return replace(self.until(self.start - timedelta(1)), versions=None)
        series = dict(self.series)
        for name, changes in self.versions.changes.items():
            series[name] = then = self.series[name].copy()
            changes.undo(then, self.start, self.step, day)
            if (total := f"cumulative_{name}") in series and total not in self.versions.changes:
                series[total] = _total_then(self.series[total], self.series[name], then)
        earlier = replace(self, series=series, versions=self.versions.until(day))
        main = [name for name in self.versions.changes if name not in EXTRAS] or list(self.versions.changes)
        shorter = self.column(self._last_figure(main)) - self.column(earlier._last_figure(main))
        end = earlier._last_figure(list(self.versions.changes))
        regions = tuple(
            replace(
                region,
                complete_until=region.complete_until and self._earlier(region.complete_until, shorter),
                impossible=tuple(held for held in region.impossible if held[0] <= min(day, end)),
            )
            if region.complete_until or region.impossible
            else region
            for region in self.regions
        )
        return replace(earlier, regions=regions).until(end)

    def _earlier(self, day: date, columns: int) -> date:
        return self.day(self.column(day) - columns) if self.monthly else day - timedelta(columns * self.step)

    def _last_figure(self, variables: Sequence[str]) -> date:
        """The last day with cases, or with a figure of these variables."""
        known = [~np.isnan(self.variable(name)).all(axis=0) for name in ("cumulative_cases", *variables)]
        columns = np.flatnonzero(np.any(known, axis=0))
        return self.day(columns[-1]) if len(columns) else self.end

    def only(self, ids: Sequence[str]) -> "Counts":
        return self.in_rows(np.array([self.rows[region] for region in ids], np.int64))

    def in_rows(self, rows: Ints) -> "Counts":
        renumbered = np.full(len(self.regions), -1)
        renumbered[rows] = np.arange(len(rows))
        return replace(
            self,
            regions=tuple(self.regions[row] for row in rows.tolist()),
            series={name: values[rows] for name, values in self.series.items()},
            versions=self.versions and self.versions.renumbered(renumbered),
        )

    def alone(self, region: str) -> "Counts":
        """One region, whether or not it has cases."""
        elsewhere = None if region in self.rows else self.without_cases
        return (elsewhere or self).only([region])

    def regions_with(self, variables: Sequence[str]) -> list[str]:
        """The ids of the regions that have any of these variables, whether or not they have cases."""
        having = np.any([(self.variable(name) >= 0).any(axis=1) for name in variables], axis=0)
        others = self.without_cases.regions_with(variables) if self.without_cases else []
        return sorted([*(self.regions[row].id for row in np.flatnonzero(having)), *others])

    # Programs written against an earlier release may use these names.
    measure, edition = variable, property(lambda self: self.validators)


def _total_then(total: Floats, now: Floats, then: Floats) -> Floats:
    """A running total as it stood when the new counts were `then`, and not `now`."""
    changed = np.cumsum(np.nan_to_num(then) - np.nan_to_num(now), axis=1)
    # A figure that has since been withdrawn has no total today.
    filled = np.where(np.isnan(total) & np.isnan(now) & ~np.isnan(then), np.nancumsum(now, axis=1), total)
    return np.where(np.isnan(then) & ~np.isnan(now), np.nan, filled + changed)


def publishers(sources: Iterable[str]) -> str:
    """Join lists of publishers into one that names each of them once."""
    return ", ".join(dict.fromkeys(name for source in sources for name in source.split(", ") if name))


def blank(regions: int, days: int) -> Floats:
    check_size(regions, days)
    return np.full((regions, days), np.nan)


def check_size(regions: int, days: int) -> None:
    if regions * days > MAX_CELLS:
        raise InputError(
            f"{regions:,} regions over {days:,} days exceed the limit of {MAX_CELLS:,} region-days. "
            "Is a date mistyped?"
        )
