"""Running the repairs in order.

Each day's indicators use only what was known on that day, so a later repair does not change them.
"""

import numpy as np

from core.arrays import WEEK, Bools, Floats, carry, lag, last_true
from core.model.counts import Counts
from core.quality.batches import even_out_batches, irregular_days
from core.quality.faults import repair_faults
from core.quality.repaired import Repaired
from core.quality.sums import carry_into_sums


def repair(counts: Counts, fill_days: int = 0) -> Repaired:
    """`fill_days` is the longest run of days without a count that is estimated rather than left unknown."""
    repaired = Repaired.of(np.where(days_off(counts), 0, counts.variable("cases")))
    # A share or a concentration cannot be owed from one day to the next, so no such repair applies to it.
    averaged, published = counts.averaged, repaired.published
    levels = published[averaged]
    published[averaged] = np.nan
    irregular = irregular_days(repaired.published) & (counts.step == 1)
    repair_faults(repaired, irregular, counts.step, fill_days // counts.step)
    carry_into_sums(repaired, counts)
    if counts.step == 1:
        even_out_batches(repaired, irregular)
    published[averaged] = repaired.cases[averaged] = levels
    if counts.step > 1:
        # A missing week takes the week before it. In daily data the 7-day mean passes over missing days.
        repaired.cases[averaged] = filled = carry(levels, fill_days // counts.step)
        repaired.gaps[averaged] = ~np.isnan(lag(np.where(np.isnan(levels), filled, np.nan), 1))
    return repaired


def repair_deaths(counts: Counts) -> Floats:
    """Deaths are too few to estimate a day's count, so a correction makes that day unknown."""
    deaths = counts.variable("deaths")
    return np.where(days_off(counts) & np.isnan(deaths), 0, np.where(deaths < 0, np.nan, deaths))


def days_off(counts: Counts) -> Bools:
    """Days with no row whose weekday had no cases a week earlier. The next report covers them."""
    cases = counts.variable("cases")
    missing = np.isnan(cases) & (counts.step == 1) & ~counts.averaged[:, None]
    latest = last_true(~missing)
    started = lag(latest.astype(float), WEEK) >= 0
    usual = started & (np.nan_to_num(lag(cases, WEEK)) == 0)
    off: Bools = missing & usual & (np.arange(cases.shape[1]) - latest < WEEK)
    return off
