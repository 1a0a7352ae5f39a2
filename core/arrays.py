"""Region × day arrays, in which NaN means unknown."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]
Ints = NDArray[np.int64]
WEEK = 7


# A calculation needs many times the memory of its result, so it is done this many cells at a time.
_BLOCK_CELLS = 400_000


def blocks(shape: tuple[int, ...]) -> list[slice]:
    """Slices that divide the rows into blocks. There is always at least one, even with no rows."""
    size = max(_BLOCK_CELLS // max(shape[1], 1), 1)
    return [slice(first, first + size) for first in range(0, max(shape[0], 1), size)]


def in_blocks(shape: tuple[int, ...], work: Callable[[slice], Sequence[Floats]]) -> list[Floats]:
    """Call `work` on each block of rows, and join the arrays that it returns."""
    joined: list[Floats] = []
    for rows in blocks(shape):
        parts = work(rows)
        joined = joined or [np.empty((shape[0], *part.shape[1:])) for part in parts]
        for whole, part in zip(joined, parts, strict=True):
            whole[rows] = part
    return joined


def lag(values: Floats, steps: int) -> Floats:
    """Each day's value `steps` days earlier."""
    shifted = np.full(values.shape, np.nan)
    if steps < values.shape[-1]:
        shifted[..., steps:] = values[..., : values.shape[-1] - steps]
    return shifted


def trailing_sum(values: Floats, width: int) -> Floats:
    """The sum of the last `width` days; unknown if any of them is."""
    total = values.copy()
    total[..., : width - 1] = np.nan
    for steps in range(1, min(width, values.shape[-1])):
        total[..., steps:] += values[..., :-steps]
    return total


def divide(numerator: Floats, denominator: Floats) -> Floats:
    """A quotient that is unknown, not infinite, where the denominator is zero."""
    with np.errstate(all="ignore"):
        return np.where(denominator == 0, np.nan, numerator / denominator)


def last_true(mask: Bools) -> Ints:
    """For each day, the column of the latest true day so far, or -1."""
    return np.maximum.accumulate(np.where(mask, np.arange(mask.shape[-1]), -1), axis=-1)


def recently(mask: Bools, width: int) -> Bools:
    """Whether any of the last `width` days is true."""
    latest = last_true(mask)
    return (latest >= 0) & (np.arange(mask.shape[-1]) - latest < width)


def carry(values: Floats, steps: int, reported: Bools | None = None) -> Floats:
    """Carry each reported value forward for up to `steps` days. By default any known value counts."""
    latest = last_true(~np.isnan(values) if reported is None else reported)
    fresh = (latest >= 0) & (np.arange(values.shape[-1]) - latest <= steps)
    return np.where(fresh, np.take_along_axis(values, latest, axis=-1), np.nan)


def known_or_none(value: float | Floats) -> float | None:
    return None if np.isnan(value) else float(value)


def student_t(freedom: float | Floats | Ints, level: float | Floats) -> Floats:
    """A quantile of Student's t. SciPy is imported here because it loads slowly and is seldom needed."""
    from scipy.special import stdtrit

    return np.asarray(stdtrit(freedom, level), dtype=np.float64)
