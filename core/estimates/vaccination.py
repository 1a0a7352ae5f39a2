"""How many people are vaccinated, and what it takes to vaccinate more."""

import math
from dataclasses import dataclass
from datetime import date

import numpy as np

from core.arrays import Floats, carry, known_or_none
from core.errors import InputError
from core.indicators.figures import Figures
from core.model import ages
from core.model.ages import ByAge
from core.model.counts import Counts, publishers
from core.model.roles import COVERAGES, VACCINATED

# Many countries give their totals every week or two, so a total is kept for this many days.
STANDS_FOR = 28


@dataclass(frozen=True)
class AgeCoverage:
    # Such as 70-79 or 80+.
    band: str
    date: date
    first_dose: float | None
    full: float | None


@dataclass(frozen=True)
class Vaccination:
    region: str
    # The date of the totals, or of the figures by age if there are no totals.
    date: date
    source: str
    people_vaccinated: float | None
    people_fully_vaccinated: float | None
    # Coverage, in percent.
    first_dose: float | None
    full: float | None
    # Youngest first.
    ages: tuple[AgeCoverage, ...]


def booths_needed(people: float, days: float, minutes_each: float = 10, hours_open: float = 8) -> float:
    """Booths that give one dose to each of `people` within `days`. Not rounded."""
    given = {"people": people, "days": days, "minutes for each": minutes_each, "hours open": hours_open}
    for name, value in given.items():
        if not (math.isfinite(value) and (value > 0 or (value == 0 and name == "people"))):
            raise InputError(f"The number of {name} must be above 0, not {value:g}.")
    if hours_open > 24:
        raise InputError(f"A booth is open 24 hours a day at most, not {hours_open:g}.")
    booths = people / days * minutes_each / (60 * hours_open)
    if not math.isfinite(booths):
        raise InputError("That campaign is too large to work out.")
    return booths


def vaccination_regions(figures: Figures) -> list[str]:
    """Every region with a vaccination figure, whether or not it has cases."""
    counts = figures.counts
    by_age = (region for region, own in counts.by_age.items() if _latest_by_age(counts, own))
    return sorted({*counts.regions_with(VACCINATED), *by_age})


def coverage_series(figures: Figures, region: str) -> tuple[Floats, Floats]:
    """First-dose and full coverage in percent, on each of the dataset's days."""
    first, full = from_doses(figures.counts.alone(region)).values()
    return first[0], full[0]


def latest_vaccination(figures: Figures, region: str) -> Vaccination | None:
    """The last figures published, however old."""
    counts = figures.counts.alone(region)
    by_age = figures.counts.by_age.get(region, ByAge())
    bands = _latest_by_age(counts, by_age)
    reported = np.flatnonzero(np.any([counts.variable(name)[0] >= 0 for name in VACCINATED], axis=0))
    if not len(reported):
        day = max((band.date for band in bands), default=None)
        return Vaccination(region, day, by_age.source, None, None, None, None, bands) if day else None
    column = reported[-1]
    people, fully = (known_or_none(_people(counts, name)[0, column]) for name in VACCINATED)
    first, full = (known_or_none(values[0, column]) for values in from_doses(counts).values())
    source = publishers([counts.regions[0].publisher_of(*VACCINATED), by_age.source if bands else ""])
    return Vaccination(region, counts.day(column), source, people, fully, first, full, bands)


def from_doses(counts: Counts) -> dict[str, Floats]:
    return {
        coverage: _percent(100 * _people(counts, name) / counts.population_by_day)
        for coverage, name in zip(COVERAGES, VACCINATED, strict=True)
    }


def coverage_by_age(by_age: ByAge) -> tuple[dict[str, Floats], dict[str, Floats]]:
    """Each age band's coverage in percent, for the first dose and for the full course."""

    def of(coverage: str, name: str) -> dict[str, Floats]:
        bands = by_age.series.get(coverage) or {
            band: 100 * people / by_age.population(band)
            for band, people in by_age.series.get(name, {}).items()
            if band != ages.UNKNOWN
        }
        return {band: _percent(values) for band, values in bands.items() if band != ages.UNKNOWN}

    first, full = map(of, COVERAGES, VACCINATED)
    return first, full


def _percent(coverage: Floats) -> Floats:
    """Capped at 100, because visitors or an old census can give more doses than inhabitants."""
    return np.where(coverage >= 0, np.minimum(coverage, 100), np.nan)


def _people(counts: Counts, name: str) -> Floats:
    people = counts.variable(name)
    return carry(np.where(people >= 0, people, np.nan), STANDS_FOR // counts.step)


def _latest_by_age(counts: Counts, by_age: ByAge) -> tuple[AgeCoverage, ...]:
    doses, unknown, found = coverage_by_age(by_age), np.full(counts.width, np.nan), []
    for band in sorted({*doses[0], *doses[1]}, key=ages.limits):
        both = np.array([dose.get(band, unknown) for dose in doses])
        for column in np.flatnonzero(~np.isnan(both).all(axis=0))[-1:]:
            first, full = carry(both, STANDS_FOR // counts.step)[:, column]
            found.append(AgeCoverage(band, counts.day(column), known_or_none(first), known_or_none(full)))
    if not any(band.first_dose or band.full for band in found):
        return ()
    # Old bands are dropped, because a publisher may have replaced them with others that overlap them.
    newest = max(band.date for band in found)
    return tuple(band for band in found if (newest - band.date).days <= STANDS_FOR)
