"""Patients in hospital and in intensive care: occupancy, never admissions."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

import numpy as np

from core.arrays import Bools, Floats, carry, divide, known_or_none, lag
from core.indicators.biocom import rate
from core.indicators.figures import Figures
from core.model.counts import Counts

Ward = Literal["hospital", "icu"]
WARDS: tuple[Ward, ...] = ("hospital", "icu")
# Occupancy is often published late or on working days only, so a figure is kept for this many days.
STANDS_FOR = 7


@dataclass(frozen=True)
class Occupancy:
    date: date
    # The publishers of the patients' figures and of the beds', in that order.
    source: str
    patients: float
    # Per 100,000 people.
    rate: float | None
    per_million: float | None
    beds: float | None
    # The patients as a percentage of the beds and of their highest number so far, and their weekly change.
    bed_share: float | None
    peak_share: float | None
    change: float | None


@dataclass(frozen=True)
class Hospital:
    region: str
    hospital: Occupancy | None
    icu: Occupancy | None
    # The ICU rate as a percentage of the A14 of the same day, or of up to a week earlier.
    icu_over_a14: float | None


def hospital_regions(figures: Figures) -> list[str]:
    """Every region with a figure of occupancy, whether or not it has cases."""
    return figures.counts.regions_with(WARDS)


def occupancy_series(figures: Figures, region: str, ward: Ward) -> Floats:
    """Patients on each of the dataset's days, unknown where none were published."""
    return _patients(figures.counts.alone(region), ward).ravel()


def latest_hospital(figures: Figures, region: str) -> Hospital | None:
    """The last figures published, however old, and even if they are newer than the cases."""
    counts = figures.counts.alone(region)
    hospital, icu = (_latest(counts, ward) for ward in WARDS)
    if not hospital and not icu:
        return None
    gauge = None
    if icu and icu.rate is not None and region in figures.counts.rows and _has_incidence(counts)[0]:
        a14 = carry(figures.values["a14"][figures.counts.rows[region]], STANDS_FOR // counts.step)
        gauge = known_or_none(_over_a14(np.array(icu.rate), a14[counts.column(icu.date)]))
    return Hospital(region, hospital, icu, gauge)


def from_occupancy(counts: Counts, a14: Floats) -> dict[str, Floats]:
    values = {
        f"{ward}_{name}": array for ward in WARDS for name, array in _carried_figures(counts, ward).items()
    }
    values["icu_per_million"] = 10 * values["icu_rate"]
    values["icu_over_a14"] = _over_a14(
        values["icu_rate"], np.where(_has_incidence(counts)[:, None], a14, np.nan)
    )
    return values


def _has_incidence(counts: Counts) -> Bools:
    return ~counts.holds_rates & (counts.counted == "cases")


def _over_a14(icu_rate: Floats, a14: Floats) -> Floats:
    return 100 * divide(icu_rate, np.maximum(a14, 0))


def _patients(counts: Counts, ward: Ward) -> Floats:
    patients = counts.variable(ward)
    return np.where(patients >= 0, patients, np.nan)


def _beds(counts: Counts, ward: Ward) -> Floats:
    """A number of beds stays valid until the publisher gives another."""
    beds = carry(counts.variable(f"{ward}_beds"), counts.width)
    return np.where(beds > 0, beds, np.nan)


def _carried_figures(counts: Counts, ward: Ward) -> dict[str, Floats]:
    """Compute the figures on the days with a report, and carry them over the days without one."""
    patients, reach = _patients(counts, ward), STANDS_FOR // counts.step
    # If there was no report exactly a week earlier, one up to three days older is used.
    earlier = lag(carry(patients, 3 // counts.step), 7 // counts.step)
    if counts.monthly:
        # The change is that of a week, which monthly figures do not tell.
        earlier[:] = np.nan
    figures = {
        "patients": patients,
        "rate": rate(patients, counts.population_by_day),
        "bed_share": 100 * patients / _beds(counts, ward),
        "peak_share": 100 * divide(patients, np.fmax.accumulate(patients, axis=1)),
        "change": 100 * divide(patients - earlier, earlier),
    }
    return {name: carry(values, reach, ~np.isnan(patients)) for name, values in figures.items()}


def _latest(counts: Counts, ward: Ward) -> Occupancy | None:
    reported = np.flatnonzero(~np.isnan(_patients(counts, ward)[0]))
    if not len(reported):
        return None
    column = reported[-1]
    found = {name: values[0, column] for name, values in _carried_figures(counts, ward).items()}
    beds = known_or_none(_beds(counts, ward)[0, column])
    return Occupancy(
        counts.day(column),
        counts.regions[0].publisher_of(ward, *([f"{ward}_beds"] if beds else [])),
        float(found["patients"]),
        known_or_none(found["rate"]),
        known_or_none(10 * found["rate"]),
        beds,
        known_or_none(found["bed_share"]),
        known_or_none(found["peak_share"]),
        known_or_none(found["change"]),
    )
