"""Regions that report in batches on no fixed weekday.

A week then holds one batch, or three, by the calendar's chance, and the formulas read that as growth.
On fixed weekdays every week holds the same batches, and nothing needs mending.
"""

import numpy as np

from core.arrays import Bools, Floats, divide, lag, last_true, recently, trailing_sum
from core.quality.mended import MEMORY, WEEK, Mended

_LOOK_BACK = 28
_LEAST_BATCHES = 3
_MOST_REPORTS = 14
# Between smaller reports, zeros are likely to be true.
_BATCH_SIZE = 10
# A report under this share of the usual batch is a stray, and covers no days.
_STRAY = 0.1


def irregular_days(published: Floats) -> Bools:
    """The days on which a region is such a reporter."""
    reports = (published > 0).astype(float)
    report_count = trailing_sum(reports, _LOOK_BACK)
    batch_count = _count((published >= _BATCH_SIZE) & (lag(reports, 1) == 0), _LOOK_BACK)
    moved = trailing_sum(np.abs(reports - lag(reports, WEEK)), MEMORY) > 0
    mostly_batches = batch_count >= np.maximum(_LEAST_BATCHES, report_count / 2)
    return mostly_batches & (report_count <= _MOST_REPORTS) & moved


def even_out_batches(mended: Mended, irregular: Bools) -> None:
    """Figures stand on the days of a batch, with each batch spread over the days that it covers."""
    published = np.nan_to_num(mended.published).clip(min=0)
    irregular = irregular | _thinning(mended)
    usual = divide(trailing_sum(published, _LOOK_BACK), _count(published > 0, _LOOK_BACK))
    batches = published > _STRAY * np.nan_to_num(lag(usual, 1))
    last_batch = last_true(batches)
    mended.waiting |= irregular & ~batches & (np.arange(batches.shape[1]) - last_batch < WEEK)
    mended.backlogs |= irregular & batches
    for row, day in np.argwhere(irregular & batches).tolist():
        waited = min(day - MEMORY - int(last_batch[row, day - MEMORY]), MEMORY)
        recent = batches[row, day - MEMORY + 1 : day + 1]
        mended.as_then[row, day] = _spread(mended.known_on(row, day), recent, waited)


def _thinning(mended: Mended) -> Bools:
    """Zeros that come again where a gap was filled are the start of a sparser rhythm, such as once a week."""
    filled = ((mended.published == 0) & (mended.cases > 0)).astype(float)
    again = (
        (mended.published == 0) & ~mended.silent & ((lag(filled, WEEK) == 1) | (lag(filled, 2 * WEEK) == 1))
    )
    return recently(again, WEEK) & ~np.isnan(mended.published)


def _count(days: Bools, width: int) -> Floats:
    return trailing_sum(days.astype(float), width)


def _spread(counts: Floats, batches: Bools, waited: int) -> Floats:
    """`waited` is how many days before the first of `counts` its first batch covers."""
    even, first = counts.copy(), -waited
    for day in np.flatnonzero(batches).tolist():
        covered = slice(max(first, 0), day + 1)
        even[covered] = counts[covered].sum() / (day + 1 - first)
        first = day + 1
    return even
