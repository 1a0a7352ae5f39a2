"""The true number of cases, estimated from the deaths that followed them."""

import datetime as dt
from dataclasses import dataclass

import numpy as np

from core.arrays import WEEK, Floats, carry, divide, lag, recently, trailing_sum
from core.indicators.figures import Figures
from core.model.counts import Counts

# Deaths come 18.5 days after their cases, and a centred 5-day mean needs two days more.
DELAY = 21
_TO_DEATH = 18.5
_SMOOTHING = 5
_LEAST_CASES = 50
# With fewer deaths in a fortnight, one more or less would move the estimate by a quarter or more.
_LEAST_DEATHS = 5


@dataclass(frozen=True)
class Undiagnosed:
    # The region's latest day with figures, and the last day whose cases can be estimated.
    date: dt.date
    estimated_until: dt.date
    # Totals on `estimated_until`.
    estimated_cases: float
    reported_cases: float
    # In percent.
    detection_rate: float | None
    a14_est: float | None
    epg_est: float | None
    lethality: float


def estimate_cases(figures: Figures) -> Floats:
    """The estimated total of cases, dated by when they occurred. The last DELAY days have none."""
    known = figures.values["estimated_cases"]
    return lag(known[:, ::-1], DELAY // figures.counts.step)[:, ::-1]


def undiagnosed(figures: Figures, region: str) -> Undiagnosed | None:
    standing = figures.standing(region) if region in figures.counts.rows else None
    if standing is None or (estimated := standing.values["estimated_cases"]) is None:
        return None
    counts, until = figures.counts, standing.date - dt.timedelta(days=DELAY)
    reported = _totals(counts, "cumulative_cases")[counts.rows[region], counts.column(until)]
    return Undiagnosed(
        standing.date,
        until,
        estimated,
        float(reported),
        standing.values["detection_rate"],
        standing.values["a14_est"],
        standing.values["epg_est"],
        figures.assumptions.lethality,
    )


def from_deaths(counts: Counts, recent: dict[str, Floats], lethality: float, raw: bool) -> dict[str, Floats]:
    """`recent` has each day's case figures as they were known on that day."""
    week, delay = WEEK // counts.step, DELAY // counts.step
    deaths = _deaths_due(_totals(counts, "cumulative_deaths"), counts.step)
    # Lethality is deaths per infection, so it cannot be applied to admissions or rates.
    cases = ~counts.holds_rates[:, None] & (counts.counted == "cases")
    begun = lag(_totals(counts, "cumulative_cases"), delay) >= _LEAST_CASES
    deaths = np.where(cases & begun & (deaths >= 0), deaths, np.nan)

    fortnight = np.round(deaths - lag(deaths, 2 * week), 6)
    reported = lag(recent["cases_7d"] + lag(recent["cases_7d"], week), delay)
    sound = (fortnight >= _LEAST_DEATHS) & (reported > 0)
    if not raw:
        sound &= ~recently(counts.variable("deaths") < 0, 2 * week + (_SMOOTHING if counts.step == 1 else 1))
    # If more cases were reported than estimated, the assumed lethality is too high. The rate is capped at 1.
    detection = np.where(sound, np.minimum(divide(reported, fortnight / lethality), 1), np.nan)
    return {
        "estimated_cases": np.round(deaths / lethality, 4),
        "detection_rate": 100 * detection,
        "a14_est": recent["a14"] / detection,
        "epg_est": recent["epg"] / detection,
    }


def _totals(counts: Counts, name: str) -> Floats:
    """A running total is carried over the days without a report."""
    return carry(counts.variable(name), (WEEK - 1) // counts.step)


def _deaths_due(totals: Floats, step: int) -> Floats:
    """On each day, the total deaths among the cases of up to DELAY days earlier."""
    if step == WEEK:
        return totals - (totals - lag(totals, 1)) * (DELAY - _TO_DEATH) / WEEK
    smoothed = trailing_sum(totals, _SMOOTHING) / _SMOOTHING
    return (smoothed + lag(smoothed, 1)) / 2
