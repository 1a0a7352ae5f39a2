"""Evening out the counts of regions that report in batches on no fixed weekday.

One week may then hold one batch and the next three, which the formulas would read as growth. Batches on fixed
weekdays need no repair, because every week holds the same number.
"""

import numpy as np

from core.arrays import (
    WEEK,
    Bools,
    Floats,
    Ints,
    divide,
    lag,
    last_true,
    recently,
    rows_with,
    trailing_count,
    trailing_sum,
    true_cells,
    was,
)
from core.quality.repaired import MEMORY, Repaired, reported, windows
from core.quality.rhythm import moved_reports

_LOOK_BACK = 28
_LEAST_BATCHES = 3
_MOST_REPORTS = 14
# A smaller report is not a batch, because the zeros around it are probably true.
_BATCH_SIZE = 10
# A report under this share of the usual batch is a stray, and does not make up for earlier days.
_STRAY = 0.1


def irregular_days(published: Floats) -> Bools:
    """The days on which a region counts as reporting in irregular batches."""
    reports = published > 0
    report_count = trailing_count(reports, _LOOK_BACK)
    batch_count = trailing_count((published >= _BATCH_SIZE) & was(~reports, 1), _LOOK_BACK)
    mostly_batches = (batch_count >= _LEAST_BATCHES) & (2 * batch_count >= report_count)
    irregular = mostly_batches & (report_count <= _MOST_REPORTS) & recently(moved_reports(reports), MEMORY)
    irregular[:, : _LOOK_BACK - 1] = False
    return irregular


def covered_blanks(published: Floats, longer_than: int) -> Bools:
    """Runs of two to six days without a count, whose cases came with the report after them."""
    columns, blanks = np.arange(published.shape[1]), np.isnan(published)
    found = np.zeros(published.shape, bool)
    for rows in rows_with(blanks & was(published > 0, 1)):
        counts, blank = reported(published[rows]), blanks[rows]
        before = last_true(~blank)
        after = columns[-1:] - last_true(~blank[:, ::-1])[:, ::-1]
        flow = np.take_along_axis(trailing_sum(counts, MEMORY), before.clip(min=0), axis=1) / MEMORY
        report = np.take_along_axis(np.pad(counts, ((0, 0), (0, 1))), after, axis=1)
        days = after - before - 1
        made_up = (flow >= _BATCH_SIZE) & (report > flow * (1 + days / 2))
        found[rows] = made_up & (days > max(longer_than, 1)) & (days < WEEK)
    return found


def even_out_batches(repaired: Repaired, irregular: Bools) -> None:
    """Give figures only on the days of a batch, with each batch spread over the days that it covers."""
    irregular = irregular | _thinning(repaired)
    # Where reports become more frequent there is no batch to wait for, so no day loses its figures.
    more_often = _thickening(repaired.published) & ~irregular & (repaired.published > 0)
    irregular |= more_often
    for rows in rows_with(irregular):
        _even_out(repaired, rows, irregular[rows], _batches(repaired.published[rows]) | more_often[rows])


def _batches(published: Floats) -> Bools:
    """The reports that are no strays."""
    cases = reported(published)
    usual = divide(trailing_sum(cases, _LOOK_BACK), trailing_count(cases > 0, _LOOK_BACK).astype(float))
    return cases > _STRAY * np.fmax(lag(usual, 1), 0)


def _even_out(repaired: Repaired, regions: Ints, irregular: Bools, batches: Bools) -> None:
    """`irregular` and `batches` have a row for each of `regions`."""
    last_batch = last_true(batches)
    repaired.waiting[regions] |= irregular & ~batches & (np.arange(batches.shape[1]) - last_batch < WEEK)
    repaired.backlogs[regions] |= irregular & batches
    positions, days = true_cells(irregular & batches)
    rows = regions[positions]
    # The first batch also covers the days since the one before it, over which a repair may have spread it.
    before = days - MEMORY
    earlier = windows(repaired.cases, rows, before)
    covered = np.arange(MEMORY)[::-1] < (before - last_batch[positions, before.clip(min=0)])[:, None]
    known = repaired.known_on(rows, days)
    known[:, 0] += np.nansum(earlier, axis=1, where=covered)
    recent = batches[positions[:, None], days[:, None] - np.arange(MEMORY)[::-1]]
    repaired.remember(rows, days, _spread(known, recent, covered.sum(axis=1)))


def _thinning(repaired: Repaired) -> Bools:
    """The days after a filled gap has recurred, which shows that reports have become less frequent."""
    zeros = repaired.published == 0
    filled = zeros & (repaired.cases > 0)
    again = zeros & ~repaired.stale & (was(filled, WEEK) | was(filled, 2 * WEEK))
    return recently(again, WEEK) & ~np.isnan(repaired.published)


def _thickening(published: Floats) -> Bools:
    """The fortnight after a report on a usual day off. Until the last batch leaves it, it has extra days."""
    reports = published > 0
    extra = (published > _STRAY * _BATCH_SIZE) & was(~reports, WEEK) & was(~reports, 2 * WEEK)
    # Among reports that come and go, two zeros a week apart are chance.
    extra &= was(~recently(moved_reports(reports), WEEK), WEEK)
    extra[:, : 3 * WEEK - 1] = False
    # Under a flow like this the zeros were days off, and not days without a case.
    rows, days = true_cells(extra)
    weeks = trailing_sum(reported(windows(published, rows, days - WEEK, 2 * WEEK)), WEEK)
    flow = np.minimum(weeks[:, WEEK - 1], weeks[:, -1]) / WEEK
    extra[rows, days] = (flow >= _BATCH_SIZE) & (published[rows, days] > _STRAY * flow)
    return recently(extra, MEMORY)


def _spread(counts: Floats, batches: Bools, waited: Ints) -> Floats:
    """Each row of `counts` ends with a batch. Its first batch also covers `waited` days before the row."""
    ends = MEMORY - 1 - last_true(batches[:, ::-1])[:, ::-1]
    before = np.full(batches.shape, -1)
    before[:, 1:] = last_true(batches[:, :-1])
    # Each day is numbered by its row and the batch that covers it.
    batch = ends + MEMORY * np.arange(len(counts))[:, None]
    lengths = ends - np.where(before >= 0, before, -1 - waited[:, None])
    spread: Floats = np.bincount(batch.ravel(), counts.ravel())[batch] / lengths
    return spread
