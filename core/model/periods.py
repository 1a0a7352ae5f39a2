"""The days of a series' columns, which are a day, a week or a calendar month apart."""

from datetime import date

import numpy as np
from numpy.typing import ArrayLike

from core.arrays import Ints

# The `step` of monthly data. Each month is dated by its last day, so columns are 28 to 31 days apart.
MONTH = 30
_EPOCH = date(1970, 1, 1).toordinal()


def days_of(start: int, step: int, columns: ArrayLike) -> Ints:
    """The ordinal day of each column, in a series whose first column is the ordinal day `start`."""
    if step != MONTH:
        return start + np.asarray(columns, np.int64) * step
    following = _months(start) + np.asarray(columns, np.int64) + 1
    return following.astype("datetime64[M]").astype("datetime64[D]").astype(np.int64) + _EPOCH - 1


def columns_of(start: int, step: int, days: ArrayLike) -> Ints:
    """The column of the last period that has ended by each ordinal day. It may lie outside the series."""
    if step != MONTH:
        return (np.asarray(days, np.int64) - start) // step
    return _months(np.asarray(days, np.int64) + 1) - 1 - _months(start)


def month_ends(days: ArrayLike) -> Ints:
    """The last day of each ordinal day's month."""
    return days_of(_EPOCH, MONTH, _months(days))


def _months(days: ArrayLike) -> Ints:
    return (
        (np.asarray(days, np.int64) - _EPOCH).astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)
    )
