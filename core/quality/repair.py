"""Running the repairs in order.

Each day's indicators use only what was known on that day, so a later repair does not change them.
"""

import numpy as np

from core.arrays import WEEK, Bools, Floats, blocks, carry, lag, recently, rows_with, was
from core.model.counts import Counts
from core.quality.batches import covered_blanks, even_out_batches, irregular_days
from core.quality.faults import repair_faults
from core.quality.repaired import Repaired
from core.quality.sums import carry_into_sums

# Where at least half of the reports are under this many cases, a day with none is to be expected.
_SMALL_COUNT = 10
# A table leaves out its zeros if it lacks this many days, or while it is still short this share of them.
_MANY_MISSING, _MISSING_SHARE = 3, 0.1


def repair(counts: Counts, fill_days: int = 0, *, bursts: bool = False) -> Repaired:
    """`fill_days` is the longest run of days without a count that is estimated rather than left unknown.

    With `bursts`, cases are known to come and go suddenly, so no leap is set aside or spread over other days.
    """
    given, averaged = counts.variable("cases"), counts.averaged
    batched = counts.step == 1 and not bursts
    zeros = days_off(counts)
    if batched:
        zeros |= covered_blanks(given, fill_days) & ~averaged[:, None]
    published = np.where(zeros, 0.0, given)
    repaired = Repaired.of(published)
    # A share or a concentration cannot be owed from one day to the next, so no such repair applies to it.
    published[averaged] = np.nan
    irregular = irregular_days(published) if batched else np.zeros(published.shape, bool)
    longest = fill_days // counts.step
    fillable = ~omits_zeros(counts) if longest else np.zeros(published.shape, bool)
    repair_faults(repaired, irregular, fillable, longest, counts.step, counts.coverage, bursts=bursts)
    carry_into_sums(repaired, counts)
    if counts.step == 1:
        even_out_batches(repaired, irregular)
    _restore_levels(repaired, counts, longest)
    # Most tables need no repair, and one of many diseases would otherwise hold each of them three times.
    if not zeros.any():
        repaired.published = given
    if ((repaired.cases == given) | (np.isnan(repaired.cases) & np.isnan(given))).all():
        repaired.cases = given
    return repaired


def _restore_levels(repaired: Repaired, counts: Counts, longest: int) -> None:
    """Put back the shares and concentrations, which were kept from the repairs."""
    averaged = counts.averaged
    repaired.published[averaged] = repaired.cases[averaged] = levels = counts.variable("cases")[averaged]
    if counts.step > 1:
        # A missing week takes the week before it. In daily data the 7-day mean passes over missing days.
        repaired.cases[averaged] = filled = carry(levels, longest)
        repaired.gaps[averaged] = ~np.isnan(lag(np.where(np.isnan(levels), filled, np.nan), 1))


def omits_zeros(counts: Counts) -> Bools:
    """The days by which a region looks as if it has rows only on days with cases.

    Its counts are small, none is a zero, and many days have no row. Estimating those would invent cases.
    """
    given = counts.variable("cases")
    found = np.zeros(given.shape, bool)
    for rows in blocks(given.shape, cached=True):
        cases = given[rows]
        reports, small = (~np.isnan(cases)).cumsum(axis=1), (cases < _SMALL_COUNT).cumsum(axis=1)
        missing = (np.isnan(cases) & (reports > 0)).cumsum(axis=1)
        many = missing >= np.minimum(_MANY_MISSING, _MISSING_SHARE * (reports + missing))
        never_zero = ~np.logical_or.accumulate(cases == 0, axis=1)
        found[rows] = never_zero & many & (2 * small >= reports) & ~counts.holds_rates[rows, None]
    return found


def repair_deaths(counts: Counts) -> Floats:
    """Deaths are too few to estimate a day's count, so a correction makes that day unknown."""
    deaths = counts.variable("deaths")
    return np.where(days_off(counts) & np.isnan(deaths), 0, np.where(deaths < 0, np.nan, deaths))


def days_off(counts: Counts) -> Bools:
    """Days with no row whose weekday had no cases a week earlier. The next report covers them."""
    cases = counts.variable("cases")
    off = np.zeros(cases.shape, bool)
    for rows in rows_with(np.isnan(cases) & ~counts.averaged[:, None]) if counts.step == 1 else ():
        known = ~np.isnan(cases[rows])
        started = np.logical_or.accumulate(known, axis=1)
        usual = was(started & (~known | (cases[rows] == 0)), WEEK)
        off[rows] = ~known & usual & recently(known, WEEK)
    return off
