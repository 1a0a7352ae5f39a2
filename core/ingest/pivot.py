"""Records become region × day arrays."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from core.arrays import WEEK, Bools, Floats, Ints, carry, lag, last_true
from core.ingest.records import Records
from core.model.counts import blank
from core.model.periods import columns_of, days_of
from core.model.roles import VACCINATED
from core.regions import gazetteer


class Grid(NamedTuple):
    """The columns of the arrays: `width` periods of `step` days, from the ordinal day `first`."""

    first: int
    width: int
    step: int

    @property
    def days(self) -> Ints:
        return days_of(self.first, self.step, np.arange(self.width))

    def day(self, column: int) -> date:
        return date.fromordinal(int(days_of(self.first, self.step, column)))

    def columns(self, days: ArrayLike) -> Ints:
        return columns_of(self.first, self.step, days)


def to_array(records: Records, regions: int, grid: Grid) -> Floats:
    array = blank(regions, grid.width)
    cells = records.rows, grid.columns(records.days)
    # Where rows are summed, one blank among them makes the sum unknown.
    array[cells] = 0
    np.add.at(array, cells, records.values)
    return array


def absent_as_zero(array: Floats, present: Floats, ids: Sequence[str]) -> Floats:
    """For a publisher that writes no row for a zero. `present` is known where there is a row."""
    filled = np.where(np.isnan(present), 0, array)
    for row, whole in enumerate(ids):
        parts = [ids.index(part) for part in gazetteer.parts(whole) if part in ids]
        if parts and len(parts) == len(gazetteer.parts(whole)) and array.shape[1] > 1:
            before, last = filled[row, -2:] - filled[parts, -2:].sum(axis=0)
            # If the parts no longer add up to the whole, the file was cut in its last week, and those are no
            # zeros.
            if before == 0 and last > 0:
                filled[parts, -1] = array[parts, -1]
    return filled


def is_total(role: str) -> bool:
    return role.startswith("cumulative_") or role in VACCINATED


def accumulate(new: Floats) -> Floats:
    """The running total, on the days that have a count."""
    return np.where(np.isnan(new), np.nan, np.nancumsum(new, axis=1))


def derive(series: dict[str, Floats], daily: str, step: int) -> None:
    """Derive whichever is missing: the running total or the new counts."""
    cumulative = f"cumulative_{daily}"
    if daily in series:
        new = series[daily]
        given = series.get(cumulative, np.full(new.shape, np.nan))
        series[cumulative] = np.where(
            np.isnan(new), np.nan, np.where(np.isnan(given), np.nancumsum(new, axis=1), given)
        )
    elif cumulative in series:
        total = series[cumulative]
        # Over a few days without a row the total stands still, and the next row brings their cases.
        carried = carry(total, (WEEK - 1) // step)
        # The first total covers an unknown number of days, so it gives no daily count unless it is zero.
        series[daily] = np.where((carried == 0) & np.isnan(lag(carried, 1)), 0, carried - lag(carried, 1))


def lacking_rows(rows: Floats) -> Bools:
    """Given each day's number of rows, find the days that have fewer than the days around them."""
    rows = np.nan_to_num(rows)
    before = np.maximum.accumulate(rows, axis=1)
    after = np.maximum.accumulate(rows[:, ::-1], axis=1)[:, ::-1]
    newest = np.arange(rows.shape[1]) == last_true(rows > 0)[:, -1:]
    lacking: Bools = (rows > 0) & ((rows < np.minimum(before, after)) | (newest & (rows < lag(rows, 1))))
    return lacking
