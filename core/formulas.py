"""Every indicator of the catalogue, from mended counts. A group is worked out when it is first needed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from core import baselines, indicators
from core.arrays import Bools, Floats, Ints, in_blocks
from core.assumptions import Assumptions
from core.catalogue import INDICATORS, Bands
from core.counts import Counts
from core.indicators import PER, Rho
from core.layout import PER_100_000, VACCINATED
from core.quality import repair_deaths
from core.quality.mended import Mended

# Far below any real difference, and enough to keep an EPG of exactly 100 from being 100.00000000000001.
_DECIMALS = 10
# A published rate is treated as a count of hundredths, so that the formulas' floor of one case is as small.
_RATE_SCALE = 100
# Nearly every use needs these. The other figures of recent cases take memory only if they are asked for.
_ALWAYS = ("cases_7d", "a14", "rho7", "epg")


@dataclass(frozen=True, eq=False)
class Formulas:
    counts: Counts
    mended: Mended
    # The days on which figures stand.
    usable: Bools
    bands: Bands
    rho: Rho
    raw: bool
    assumptions: Assumptions

    def group_of(self, name: str) -> dict[str, Floats]:
        if name == "population":
            return {name: np.broadcast_to(self.counts.population[:, None], self.usable.shape)}
        if INDICATORS[name].stepped:
            behind, limits = self.bands.behind(name)
            return {name: indicators.band(self._published(behind, self._recent(behind)[behind]), limits)}
        if self._lacks_source_of(name):
            return {name: np.broadcast_to(np.nan, self.usable.shape)}
        group = (
            _GROUPS[name](self)
            if name in _GROUPS
            else self._recent(*(_ALWAYS if name in _ALWAYS else [name]))
        )
        return {other: self._published(other, values) for other, values in group.items()}

    def _lacks_source_of(self, name: str) -> bool:
        """Most datasets have no hospital or vaccination figures, and spend no time or memory on them."""
        held = self.counts.series.keys()
        sources = {
            Formulas._hospitals: held & {"hospital", "icu"},
            Formulas._coverage: held & set(VACCINATED),
            Formulas._protection: self.counts.by_age.keys(),
        }
        return any(_GROUPS.get(name) is group and not found for group, found in sources.items())

    def _published(self, name: str, values: Floats) -> Floats:
        """A table of rates has no counts, and one whose rates are not of people has no incidence."""
        units, indicator = self._units, INDICATORS[name]
        lacking = (units != "") & (indicator.unit == "cases")
        lacking |= ~np.isin(units, ("", PER_100_000)) & (indicator.is_rate and name != "weekly_rate")
        rounded = np.round(values, _DECIMALS)
        rounded[self._unusable] = rounded[lacking] = np.nan
        return rounded

    @cached_property
    def _unusable(self) -> Bools:
        return ~self.usable

    @cached_property
    def _units(self) -> NDArray[np.str_]:
        return np.array([region.unit for region in self.counts.regions], dtype=str)

    @cached_property
    def _scale(self) -> Floats:
        return np.array([_RATE_SCALE if region.unit else 1.0 for region in self.counts.regions])

    @cached_property
    def _people(self) -> Floats:
        return np.where(self._scale == 1, self.counts.population, PER * _RATE_SCALE)

    def _recent(self, *names: str) -> dict[str, Floats]:
        """Each day's figures from its last 14 counts, as they stood on that day."""
        mended = self.mended

        def figures(cases: Floats, rows: Ints | slice) -> list[Floats]:
            scaled = cases * self._scale[rows, None]
            found = indicators.from_cases(scaled, self._people[rows], self.counts.step, self.rho)
            return [found[name] for name in names]

        values = in_blocks(mended.cases.shape, lambda rows: figures(mended.cases[rows], rows))
        if mended.as_then:
            rows, columns, windows = self._as_then
            last = in_blocks(
                windows.shape, lambda some: [v[:, -1] for v in figures(windows[some], rows[some])]
            )
            for array, own in zip(values, last, strict=True):
                array[rows, columns] = own
        return dict(zip(names, values, strict=True))

    @cached_property
    def _as_then(self) -> tuple[Ints, Ints, Floats]:
        rows, columns = np.array(list(self.mended.as_then)).T
        return rows, columns, np.array(list(self.mended.as_then.values()))

    def _deaths(self) -> dict[str, Floats]:
        counts = self.counts
        deaths = counts.measure("deaths") if self.raw else repair_deaths(counts)
        cases = np.where(self._scale[:, None] == 1, self.mended.cases, np.nan)
        return indicators.from_deaths(deaths, cases, counts.population, counts.step)

    def _totals(self) -> dict[str, Floats]:
        counts = self.counts
        cases = np.where(self._scale[:, None] == 1, counts.measure("cumulative_cases"), np.nan)
        return indicators.from_totals(cases, counts.measure("cumulative_deaths"), counts.population)

    def _excess(self) -> dict[str, Floats]:
        # Many countries report no influenza in summer, and their autumn is compared with their spring.
        return {
            "c2": baselines.ears_c2(self._recent("cases")["cases"], 1),
            "excess": baselines.ears_c2(
                self._recent("cases_7d")["cases_7d"], 7 // self.counts.step, reach=52
            ),
        }

    def _earlier_years(self) -> dict[str, Floats]:
        return baselines.against_earlier_years(self._recent("cases_7d")["cases_7d"], self.counts.step)

    # The report's modules read figures, which are made here, so each is imported when it is needed.

    def _undiagnosed(self) -> dict[str, Floats]:
        from core.report.undiagnosed import from_deaths

        return from_deaths(self.counts, self._recent(*_ALWAYS), self.assumptions.lethality, self.raw)

    def _hospitals(self) -> dict[str, Floats]:
        from core.report.hospitals import from_occupancy

        return from_occupancy(self.counts, self._recent("a14")["a14"])

    def _coverage(self) -> dict[str, Floats]:
        from core.report.vaccination import from_doses

        return from_doses(self.counts)

    def _protection(self) -> dict[str, Floats]:
        from core.report.protection import from_ages

        return from_ages(self.counts, self.assumptions)

    def _timing(self) -> dict[str, Floats]:
        from core.report.timing import from_totals

        return from_totals(self._totals()["cumulative_cases"], self.counts.population, self.counts.step)


_GROUPS: Mapping[str, Callable[[Formulas], dict[str, Floats]]] = {
    name: group
    for names, group in (
        ("deaths14 cfr", Formulas._deaths),
        ("cumulative_cases cumulative_incidence cumulative_deaths cfr_total", Formulas._totals),
        ("c2 excess", Formulas._excess),
        ("percentile peak_share", Formulas._earlier_years),
        ("estimated_cases detection_rate a14_est epg_est", Formulas._undiagnosed),
        (
            " ".join(name for name in INDICATORS if name.startswith(("hospital_", "icu_"))),
            Formulas._hospitals,
        ),
        ("first_dose_coverage full_coverage", Formulas._coverage),
        (
            " ".join(name for name in INDICATORS if name.startswith(("protection_", "avoided_"))),
            Formulas._protection,
        ),
        ("days_since_50_cases days_1_to_10 days_10_to_100", Formulas._timing),
    )
    for name in names.split()
}
