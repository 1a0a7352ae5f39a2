"""The daily counts that lead up to a day, as they were known on that day.

A later repair can change the last fortnight's counts. Rt must not look ahead, so such changes are undone.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from core.arrays import Bools, Floats, Ints
from core.quality.repaired import MEMORY, Repaired

# A series whose first days have no more cases than this is taken to begin with its outbreak.
_FIRST_DAYS, _FIRST_CASES = 3, 5


class Histories:
    def __init__(self, repaired: Repaired, length: int) -> None:
        self._repaired, self._length = repaired, length
        cases, cells = repaired.cases, sorted(repaired.versions)
        self._width = cases.shape[1]
        self._keys = np.array([row * self._width + day for row, day in cells], np.int64)
        self._known = np.array([repaired.versions[cell] for cell in cells]).reshape(-1, MEMORY)
        # The column of each region's first count.
        self.first: Ints = (~np.isnan(cases)).argmax(axis=1)
        opening = (self.first[:, None] + np.arange(_FIRST_DAYS)).clip(max=self._width - 1)
        small = np.take_along_axis(repaired.published, opening, axis=1).sum(axis=1) <= _FIRST_CASES
        # Zeros before a series that begins in mid-epidemic would make its first weeks look like an explosion.
        self._before = np.where(small, 0, np.nan)

    def of(self, rows: Ints, columns: Ints) -> Floats:
        """A row of counts for each cell, the newest first. A negative count is unknown."""
        own, positions = np.unique(rows, return_inverse=True)
        cases = _evened(self._repaired.cases[own], self._repaired.waiting[own])
        before = np.arange(1 - self._length, self._width) < self.first[own, None]
        padded = np.pad(np.where(cases < 0, np.nan, cases), ((0, 0), (self._length - 1, 0)))
        history = _windows(
            np.where(before, self._before[own, None], padded), positions, columns, self._length
        )
        if len(self._keys):
            keys = rows * self._width + columns
            places = np.searchsorted(self._keys, keys).clip(max=len(self._keys) - 1)
            kept = self._keys[places] == keys
            history[kept] = self._as_first_known(history[kept], places[kept], rows[kept], columns[kept])
        return history

    def _as_first_known(self, history: Floats, places: Ints, rows: Ints, columns: Ints) -> Floats:
        days = columns[:, None] - np.arange(MEMORY + 1)[::-1]
        waiting = self._repaired.waiting[rows[:, None], days.clip(min=0)]
        known = _evened(self._known[places], waiting[:, 1:])
        # A batch that also covers earlier days keeps the counts in `history`, which are spread over them all.
        own = (days[:, 1:] >= self.first[rows, None]) & ~np.logical_and.accumulate(waiting, axis=1)[:, :-1]
        then = np.where(known < 0, np.nan, known)
        history[:, :MEMORY] = np.where(own[:, ::-1], then[:, ::-1], history[:, :MEMORY])
        return history

    def beside(self, series: Floats, rows: Ints, columns: Ints) -> Floats:
        """The same days of another series. Those before its start repeat its first."""
        own, positions = np.unique(rows, return_inverse=True)
        padded = np.pad(series[own], ((0, 0), (self._length - 1, 0)), "edge")
        return _windows(padded, positions, columns, self._length)


def _evened(cases: Floats, waiting: Bools) -> Floats:
    """Each batch of reports spread evenly over the days that it covers.

    This does not look ahead, because the days before a batch arrives get no Rt.
    """
    if not waiting.any():
        return cases
    begins = np.pad(~waiting, ((0, 0), (1, 0)), constant_values=True)[:, :-1]
    batch, known = begins.cumsum() - 1, ~np.isnan(cases)
    totals, days = (np.bincount(batch, values.ravel()) for values in (np.where(known, cases, 0), known))
    return np.where(known, (totals / days.clip(min=1))[batch].reshape(cases.shape), np.nan)


def _windows(padded: Floats, rows: Ints, columns: Ints, length: int) -> Floats:
    backwards = np.ascontiguousarray(padded[:, ::-1])
    found: Floats = sliding_window_view(backwards, length, axis=1)[rows, padded.shape[1] - length - columns]
    return found
