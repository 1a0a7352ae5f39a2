"""Which formula gives each indicator. A group of indicators is computed when one is first needed."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from core.arrays import Bools, Floats, Ints, blocks, divide, in_blocks, is_large
from core.estimates.hospitals import from_occupancy
from core.estimates.protection import from_ages
from core.estimates.undiagnosed import from_deaths
from core.estimates.vaccination import from_doses
from core.indicators import baselines, biocom, shares
from core.indicators.biocom import PER, Rho
from core.indicators.catalogue import INDICATORS, PERIOD_RATES, Bands, period_of
from core.indicators.milestones import from_totals
from core.model.assumptions import Assumptions
from core.model.counts import Counts
from core.model.periods import days_of, period_columns
from core.model.roles import VACCINATED
from core.model.units import PER_100_000, PERCENT, POSITIVITY, is_own
from core.quality.repair import days_off, repair_deaths
from core.quality.repaired import MEMORY, Repaired, windows

# Rounding keeps an EPG of exactly 100 from becoming 100.00000000000001 and crossing a threshold.
_DECIMALS = 10
# The formulas never divide by less than one case. Rates are counted in hundredths to keep that floor small.
_RATE_SCALE = 100
_SMALLEST = 10.0**-_DECIMALS
# These are nearly always needed, so they are computed together. The others wait until they are asked for.
_ALWAYS = ("cases_7d", "a14", "rho7", "epg")


@dataclass(frozen=True, eq=False)
class Groups:
    counts: Counts
    repaired: Repaired
    # The days that get figures. On any other day every indicator is unknown.
    usable: Bools
    bands: Bands
    rho: Rho
    raw: bool
    assumptions: Assumptions

    def group_of(self, name: str) -> dict[str, Floats]:
        if name == "population":
            return {name: np.broadcast_to(self.counts.population_by_day, self.usable.shape)}
        if INDICATORS[name].stepped:
            behind, limits = self.bands.behind(name)
            if not limits:
                return {name: np.broadcast_to(np.nan, self.usable.shape)}
            return {name: biocom.band(self.group_of(behind)[behind], limits)}
        if self._lacks_source_of(name):
            return {name: np.broadcast_to(np.nan, self.usable.shape)}
        if name in self._together:
            return dict(self._always)
        if name not in _GROUPS:
            return {name: self._masked(name, own := self._recent(name)[name], out=own)}
        return {other: self._masked(other, values) for other, values in _GROUPS[name](self).items()}

    def part(self, rows: Ints) -> "Groups":
        """The same for these rows alone. None of its indicators is affected by another region."""
        # A block's indicators are asked for one after another, so its counts are picked out only once.
        if (part := self._latest_part.get(key := rows.tobytes())) is None:
            self._latest_part.clear()
            part = self._latest_part[key] = self._in_rows(rows)
        return part

    def raised_to(self, expected: Floats) -> "Groups":
        """The same, with each count that is lower than `expected` raised to it."""
        repaired = self.repaired
        raised = replace(repaired, cases=_raised(repaired.cases, expected), versions={})
        if repaired.versions:
            rows, days, known = self._versions
            raised.remember(rows, days, _raised(known, windows(expected, rows, days)))
        return replace(self, repaired=raised)

    @cached_property
    def _latest_part(self) -> dict[bytes, "Groups"]:
        return {}

    def _in_rows(self, rows: Ints) -> "Groups":
        repaired, positions = self.repaired, {row: n for n, row in enumerate(rows.tolist())}
        arrays = {f.name: getattr(repaired, f.name)[rows] for f in fields(repaired) if f.name != "versions"}
        versions = {
            (positions[r], day): known for (r, day), known in repaired.versions.items() if r in positions
        }
        return replace(
            self,
            counts=self.counts.in_rows(rows),
            repaired=replace(repaired, versions=versions, **arrays),
            usable=self.usable[rows],
        )

    def _lacks_source_of(self, name: str) -> bool:
        """Most datasets have no deaths, or no hospital or vaccination figures, and skip those groups."""
        held = self.counts.series.keys()
        sources = {
            Groups._hospitals: held & {"hospital", "icu"},
            Groups._deaths: held & {"deaths"},
            Groups._death_totals: held & {"cumulative_deaths"},
            Groups._undiagnosed: held & {"cumulative_deaths"},
            Groups._coverage: held & set(VACCINATED),
            Groups._protection: self.counts.by_age.keys(),
            Groups._positivity: "tests" in held or self.counts.counted == POSITIVITY,
        }
        return any(_GROUPS.get(name) is group and not found for group, found in sources.items())

    def _masked(self, name: str, values: Floats, out: Floats | None = None) -> Floats:
        """Round the values, and blank those that cannot be had, such as counts in a table of rates."""
        units, indicator = self._units, INDICATORS[name]
        lacking = (units != "") & (indicator.unit == "cases")
        lacking |= ~np.isin(units, ("", PER_100_000)) & (indicator.is_rate and name not in PERIOD_RATES)
        rounded = np.empty(values.shape) if out is None else out
        # Rounding takes three passes, which are quicker over a block that stays in the cache.
        for rows in blocks(values.shape, cached=True):
            np.round(values[rows], _DECIMALS, out=rounded[rows])
        rounded[self._unusable] = rounded[lacking] = np.nan
        return rounded

    @cached_property
    def _always(self) -> dict[str, Floats]:
        return {name: self._masked(name, own, out=own) for name, own in self._recent(*self._together).items()}

    @cached_property
    def _together(self) -> tuple[str, ...]:
        """The degree needs the daily rate. It is cheap beside these, and left out only to save memory."""
        return _ALWAYS if is_large(self.usable.shape) else (*_ALWAYS, "daily_rate")

    @cached_property
    def _unusable(self) -> Bools:
        return ~self.usable

    @cached_property
    def _units(self) -> NDArray[np.str_]:
        return np.array([region.unit for region in self.counts.regions], dtype=str)

    @cached_property
    def _scale(self) -> Floats:
        scale = np.array([_RATE_SCALE if region.unit else 1.0 for region in self.counts.regions])
        for row in (row for row, region in enumerate(self.counts.regions) if is_own(region.unit)):
            # A concentration can be a millionth. Its first figure gives its size without looking ahead.
            published = self.repaired.published[row]
            scale[row] /= published[published > 0][:1].min(initial=1).clip(min=_SMALLEST)
        return scale

    @cached_property
    def _people(self) -> Floats:
        return np.where(self._units == "", self.counts.largest_population, PER * self._scale)[:, None]

    def _recent(self, *names: str, evened: bool = False) -> dict[str, Floats]:
        """Each day's figures, from the last 14 counts as they were known on that day.

        Rates and growth allow for a population that changes. With `evened` the counts do too.
        """
        repaired, coverage = self.repaired, self.counts.coverage

        def figures(cases: Floats, rows: Ints | slice, columns: Ints, covered: Floats | None) -> list[Floats]:
            scaled = cases * self._scale[rows, None]
            found = self._formulas(scaled if covered is None else scaled / covered, rows, columns, names)
            if covered is not None and not evened:
                real = self._formulas(scaled, rows, columns, names)
                found |= {name: real[name] for name in real if INDICATORS[name].unit == "cases"}
            return [found[name] for name in names]

        def as_repaired(rows: slice) -> list[Floats]:
            covered = None if coverage is None else coverage[rows]
            return figures(repaired.cases[rows], rows, np.arange(self.counts.width), covered)

        def as_known(some: slice) -> list[Floats]:
            rows, lasts, known = self._versions
            covered = None if coverage is None else windows(coverage, rows[some], lasts[some])
            columns = lasts[some, None] - np.arange(MEMORY)[::-1]
            return [values[:, -1] for values in figures(known[some], rows[some], columns, covered)]

        values = in_blocks(repaired.cases.shape, as_repaired, cached=True)
        if repaired.versions:
            rows, columns, known = self._versions
            for array, own in zip(values, in_blocks(known.shape, as_known), strict=True):
                array[rows, columns] = own
        return dict(zip(names, values, strict=True))

    def _formulas(
        self, cases: Floats, rows: Ints | slice, columns: Ints, names: Sequence[str]
    ) -> dict[str, Floats]:
        """`columns` are those of the dataset that `cases` stand in."""
        counts, averaged = self.counts, self.counts.averaged[rows]
        if counts.monthly:
            ends, before = (days_of(counts.start.toordinal(), counts.step, columns - n) for n in (0, 1))
            # A share or a concentration is no higher for a longer month.
            lengths = np.where(averaged[:, None], 1.0, ends - before)
            return biocom.from_months(cases, self._people[rows], lengths)
        found = biocom.from_cases(cases, self._people[rows], counts.step, self.rho, names)
        if counts.step == 1 and averaged.any():
            mean = shares.week_mean(cases[averaged])
            own = {
                # This stands in for the week's cases where weeks are compared, and is never shown.
                "cases_7d": mean,
                "weekly_rate": mean / self._scale[rows, None][averaged],
                "rho7": biocom.ratio(mean),
            }
            for name in own.keys() & found.keys():
                found[name][averaged] = own[name]
        return found

    def _evened(self, name: str) -> Floats:
        found = self._recent(name, evened=True)[name]
        # Rounding keeps two weeks of the same rate equal, whatever their populations.
        return found if self.counts.coverage is None else np.round(found, _DECIMALS)

    @cached_property
    def _versions(self) -> tuple[Ints, Ints, Floats]:
        versions = self.repaired.versions
        rows, columns = np.fromiter(chain.from_iterable(versions), np.int64).reshape(-1, 2).T
        return rows, columns, np.fromiter(chain.from_iterable(versions.values()), float).reshape(-1, MEMORY)

    def _value(self) -> dict[str, Floats]:
        return {"value": self._recent("cases")["cases"] / self._scale[:, None]}

    def _positivity(self) -> dict[str, Floats]:
        counts = self.counts
        if counts.counted == POSITIVITY:
            return {"positivity": np.where(self._units[:, None] == PERCENT, self._value()["value"], np.nan)}
        # A repair would move the positives without their tests, so both are taken as published.
        off = days_off(counts)
        positives, tests = (np.where(off, 0, counts.variable(name)) for name in ("cases", "tests"))
        found = shares.positivity(positives, tests, counts.step)
        return {"positivity": np.where(counts.holds_rates[:, None], np.nan, found)}

    def _deaths(self) -> dict[str, Floats]:
        counts = self.counts
        deaths = counts.variable("deaths") if self.raw else repair_deaths(counts)
        cases = np.where(self._units[:, None] == "", self.repaired.cases, np.nan)
        return biocom.from_deaths(deaths, cases, counts.population_by_day, counts.step)

    def _total(self) -> dict[str, Floats]:
        rates, total = self.counts.holds_rates, self.counts.variable("cumulative_cases")
        return {"cumulative_cases": np.where(rates[:, None], np.nan, total) if rates.any() else total}

    def _incidence(self) -> dict[str, Floats]:
        total = self._total()["cumulative_cases"]
        return {"cumulative_incidence": biocom.cumulative_rate(total, self.counts.population_by_day)}

    def _death_totals(self) -> dict[str, Floats]:
        deaths, cases = self.counts.variable("cumulative_deaths"), self._total()["cumulative_cases"]
        return {"cumulative_deaths": deaths, "cfr_total": 100 * divide(deaths, cases)}

    def _excess(self) -> dict[str, Floats]:
        # Many countries report no influenza in summer, so the baseline may reach back as far as a year.
        step, year = self.counts.step, 12 if self.counts.monthly else 52
        excess = baselines.ears_c2(self._evened(period_of(step).cases), period_columns(step), reach=year)
        return {"c2": baselines.ears_c2(self._evened("cases"), 1), "excess": excess}

    def _earlier_years(self) -> dict[str, Floats]:
        step = self.counts.step
        return baselines.against_earlier_years(self._evened(period_of(step).cases), step)

    def _undiagnosed(self) -> dict[str, Floats]:
        return from_deaths(self.counts, self._recent(*_ALWAYS), self.assumptions.lethality, self.raw)

    def _hospitals(self) -> dict[str, Floats]:
        a14 = np.full(self.usable.shape, np.nan) if self.counts.monthly else self._recent("a14")["a14"]
        return from_occupancy(self.counts, a14)

    def _coverage(self) -> dict[str, Floats]:
        return from_doses(self.counts)

    def _protection(self) -> dict[str, Floats]:
        return from_ages(self.counts, self.assumptions)

    def _milestones(self) -> dict[str, Floats]:
        return from_totals(self._total()["cumulative_cases"], self.counts.population_by_day, self.counts.step)


def _raised(cases: Floats, expected: Floats) -> Floats:
    return np.where(expected > cases, expected, cases)


def _starting(*prefixes: str) -> list[str]:
    return [name for name in INDICATORS if name.startswith(prefixes)]


# An indicator that is not listed here comes from `biocom.from_cases`.
_GROUPS: Mapping[str, Callable[[Groups], dict[str, Floats]]] = {
    name: group
    for group, names in {
        Groups._value: ["value"],
        Groups._positivity: ["positivity"],
        Groups._deaths: ["deaths14", "cfr"],
        Groups._total: ["cumulative_cases"],
        Groups._incidence: ["cumulative_incidence"],
        Groups._death_totals: ["cumulative_deaths", "cfr_total"],
        Groups._excess: ["c2", "excess"],
        Groups._earlier_years: ["percentile", "peak_share"],
        Groups._undiagnosed: ["estimated_cases", "detection_rate", "a14_est", "epg_est"],
        Groups._hospitals: _starting("hospital_", "icu_"),
        Groups._coverage: ["first_dose_coverage", "full_coverage"],
        Groups._protection: _starting("protection_", "avoided_"),
        Groups._milestones: ["days_since_50_cases", "days_1_to_10", "days_10_to_100"],
    }.items()
    for name in names
}
