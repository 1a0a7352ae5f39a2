"""The days of a series' columns, which are a day, a week or a calendar month apart."""

from datetime import date

import numpy as np
from numpy.typing import ArrayLike

from core.arrays import WEEK, Floats, Ints

# The `step` of monthly data. Each month is dated by its last day, so columns are 28 to 31 days apart.
MONTH = 30
_MEAN_MONTH = 365.25 / 12
_EPOCH = date(1970, 1, 1).toordinal()


def period_columns(step: int) -> int:
    """The columns in the period that a region is judged by: its last 7 days, or in monthly data its month."""
    return columns_in(WEEK, step)


def columns_in(days: int, step: int) -> int:
    """The whole columns in so many days, and at least one."""
    return max(days // step, 1)


def columns_back(days: int, step: int) -> int:
    """A rule's span of days in columns. Weeks are rounded up, and months to the nearest, so 365 is 12."""
    return max(round(days / _MEAN_MONTH), min(days, 1)) if step == MONTH else -(-days // step)


def days_in(columns: Floats, step: int) -> Floats:
    """The length of a run of columns, with each month taken at the mean length."""
    return np.round(columns * _MEAN_MONTH) if step == MONTH else columns * step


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
