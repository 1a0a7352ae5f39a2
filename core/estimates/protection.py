"""How much of each outcome vaccines prevent directly, from coverage and outcomes by age."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from core.arrays import Floats, carry, divide, lag
from core.estimates.vaccination import STANDS_FOR, coverage_by_age
from core.indicators.figures import Figures
from core.model import ages
from core.model.ages import ByAge
from core.model.assumptions import Assumptions
from core.model.counts import Counts

# The series that counts each outcome. Occupancy cannot be used, as it counts a patient again every day.
_EVENTS = {"cases": "cases", "hospital": "hospital_admissions", "icu": "icu_admissions", "deaths": "deaths"}
OUTCOMES = tuple(_EVENTS)
# Each age band's share of an outcome is measured over this many days before the campaign. That spans a wave,
# but leaves out the spring of 2020, when only the gravely ill were tested.
_BEFORE = 182
# The campaign begins when an age band reaches this percentage. Lower figures come from trials or errors.
_BEGUN = 0.1


@dataclass(frozen=True, eq=False)
class Protection:
    outcome: str
    date: date
    source: str
    # On `date`: the percentage prevented, and the events avoided so far.
    protection: float
    avoided: float
    # Each age band's share of the outcome before vaccination. The shares add up to 1.
    shares: dict[str, float]
    # On each of the dataset's days up to `date`: the percentage, the events, and the events without vaccines.
    series: Floats
    observed: Floats
    without_vaccines: Floats
    assumptions: Assumptions


@dataclass(frozen=True, eq=False)
class _Course:
    shares: dict[str, float]
    # From 0 to 1.
    protection: Floats
    observed: Floats

    @property
    def without_vaccines(self) -> Floats:
        return divide(self.observed, np.round(1 - self.protection, 12))

    @property
    def avoided(self) -> Floats:
        total = np.maximum(np.nancumsum(self.without_vaccines - self.observed), 0)
        # With complete protection nothing is observed, so the events avoided cannot be worked out.
        lost = np.logical_or.accumulate(np.round(self.protection, 12) >= 1)
        return np.where(np.isnan(self.protection) | lost, np.nan, total)


def direct_protection(figures: Figures, region: str) -> dict[str, Protection]:
    """The protection against each outcome, on the last day for which it can be computed."""
    counts, found = figures.counts, {}
    if region not in counts.rows or region not in counts.by_age or counts.monthly:
        return {}
    by_age, known = counts.by_age[region], figures.known[counts.rows[region]]
    for outcome, course in _courses(by_age, counts.step, figures.assumptions).items():
        for column in np.flatnonzero(known & ~np.isnan(course.avoided))[-1:]:
            days = slice(column + 1)
            found[outcome] = Protection(
                outcome,
                counts.day(column),
                by_age.source,
                100 * float(course.protection[column]),
                float(course.avoided[column]),
                course.shares,
                100 * course.protection[days],
                course.observed[days],
                course.without_vaccines[days],
                figures.assumptions,
            )
    return found


def from_ages(counts: Counts, assumptions: Assumptions) -> dict[str, Floats]:
    shape = len(counts.regions), counts.width
    values = {
        f"{kind}_{what}": np.full(shape, np.nan) for kind in ("protection", "avoided") for what in OUTCOMES
    }
    for region in counts.by_age.keys() & counts.rows.keys():
        for outcome, course in _courses(counts.by_age[region], counts.step, assumptions).items():
            values[f"protection_{outcome}"][counts.rows[region]] = 100 * course.protection
            values[f"avoided_{outcome}"][counts.rows[region]] = course.avoided
    return values


def _courses(by_age: ByAge, step: int, assumptions: Assumptions) -> dict[str, _Course]:
    first, full = coverage_by_age(by_age)
    begun = np.flatnonzero(np.any([coverage >= _BEGUN for coverage in first.values()], axis=0))
    if not len(begun):
        return {}
    start = int(begun[0])
    effects = {
        band: _effect(first[band], full[band], start, step, assumptions) for band in first if band in full
    }
    courses = {}
    for outcome, variable in _EVENTS.items():
        events = by_age.series.get(variable, {})
        before = {
            band: max(float(np.nansum(values[max(start - _BEFORE // step, 0) : start])), 0)
            for band, values in events.items()
            if band != ages.UNKNOWN
        }
        if not (total := sum(before.values())) or not before.keys() <= effects.keys():
            continue
        shares = {band: before[band] / total for band in sorted(before, key=ages.limits)}
        protection = np.sum([share * effects[band] for band, share in shares.items()], axis=0)
        rows = np.array(list(events.values()))
        observed = np.where(np.isnan(rows).all(axis=0), np.nan, np.nansum(rows, axis=0))
        courses[outcome] = _Course(shares, protection, observed)
    return courses


def _effect(first: Floats, full: Floats, start: int, step: int, assumptions: Assumptions) -> Floats:
    """The share of one age band's events that are prevented. Unknown before the campaign."""
    first, full = (carry(coverage / 100, STANDS_FOR // step) for coverage in (first, full))
    # A one-dose vaccine may be counted only as a full course, so `full` can exceed `first`.
    effect = assumptions.first_dose_efficacy * np.maximum(first - full, 0) + assumptions.full_efficacy * full
    delayed = lag(effect, -(-assumptions.protection_delay // step))
    return np.where(np.arange(len(delayed)) >= start, delayed, np.nan)
