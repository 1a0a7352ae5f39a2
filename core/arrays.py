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
_BLOCKS_KEPT = 4
# A few arrays of this many cells fit in the processor's cache, where arithmetic is several times faster.
_CACHED_CELLS = 40_000


def blocks(shape: tuple[int, ...], *, cached: bool = False) -> list[slice]:
    """Slices that divide the rows into blocks. There is always at least one, even with no rows.

    `cached` blocks fit in the processor's cache. They suit work that has no loop over the days.
    """
    cells = min(_BLOCK_CELLS, _CACHED_CELLS) if cached else _BLOCK_CELLS
    size = max(cells // max(shape[1], 1), 1)
    return [slice(first, first + size) for first in range(0, max(shape[0], 1), size)]


def is_large(shape: tuple[int, ...]) -> bool:
    """Whether arrays of this shape take so much memory that a block is better worked out again than kept."""
    return shape[0] * shape[1] > _BLOCKS_KEPT * _BLOCK_CELLS


def rows_with(mask: Bools) -> list[Ints]:
    """The rows that have a true day, in blocks that fit in the processor's cache."""
    rows = np.flatnonzero(mask.any(axis=1))
    return [rows[some] for some in blocks((len(rows), mask.shape[1]), cached=True)] if len(rows) else []


def true_cells(mask: Bools) -> tuple[Ints, Ints]:
    """The rows and columns of the true days. `np.nonzero` gives the same, but is slow in two dimensions."""
    return np.divmod(np.flatnonzero(mask), max(mask.shape[1], 1))


def in_blocks(
    shape: tuple[int, ...], work: Callable[[slice], Sequence[Floats]], *, cached: bool = False
) -> list[Floats]:
    """Call `work` on each block of rows, and join the arrays that it returns."""
    joined: list[Floats] = []
    for rows in blocks(shape, cached=cached):
        parts = work(rows)
        joined = joined or [np.empty((shape[0], *part.shape[1:])) for part in parts]
        for whole, part in zip(joined, parts, strict=True):
            whole[rows] = part
    return joined


def lag(values: Floats, steps: int) -> Floats:
    """Each day's value `steps` days earlier."""
    shifted = np.empty(values.shape)
    shifted[..., :steps] = np.nan
    shifted[..., steps:] = values[..., : max(values.shape[-1] - steps, 0)]
    return shifted


def was(mask: Bools, steps: int) -> Bools:
    """Whether the day `steps` days earlier is true. None before the start is."""
    shifted = np.zeros(mask.shape, bool)
    shifted[..., steps:] = mask[..., : max(mask.shape[-1] - steps, 0)]
    return shifted


def trailing_sum(values: Floats, width: int) -> Floats:
    """The sum of the last `width` days; unknown if any of them is."""
    total = values.copy()
    total[..., : width - 1] = np.nan
    # The rows are taken end to end, since numpy is much faster on one long row than on many short ones.
    # Only the unknown sums at the start of a row reach into the row before.
    totals, line = total.reshape(-1), values.ravel()
    for first in range(width - 1, len(line) if width <= values.shape[-1] else 0, _CACHED_CELLS):
        some = totals[first : first + _CACHED_CELLS]
        for steps in range(1, width):
            some += line[first - steps : first - steps + len(some)]
    return total


def trailing_count(mask: Bools, width: int) -> NDArray[np.int16]:
    """How many of the last `width` days are true. None before the start is."""
    days = _after_blanks(mask, width - 1).astype(np.int16)
    line = days.reshape(-1)
    counts, covered = line.copy(), 1
    # Each binary digit of the width doubles the days that are covered, and a 1 adds another day.
    for digit in f"{width:b}"[1:]:
        counts[covered:] = counts[covered:] + counts[:-covered]
        covered *= 2
        if digit == "1":
            counts[covered:] += line[:-covered]
            covered += 1
    return counts.reshape(days.shape)[..., width - 1 :]


def _after_blanks(mask: Bools, blanks: int) -> Bools:
    """A copy with false days before each row, which keep the rows apart when they are taken end to end."""
    days = np.zeros((*mask.shape[:-1], blanks + mask.shape[-1]), bool)
    days[..., blanks:] = mask
    return days


def divide(numerator: Floats, denominator: Floats) -> Floats:
    """A quotient that is unknown, not infinite, where the denominator is zero."""
    with np.errstate(all="ignore"):
        quotient = np.asarray(numerator / denominator)
    np.copyto(quotient, np.nan, where=denominator == 0)
    return quotient


def last_true(mask: Bools) -> Ints:
    """For each day, the column of the latest true day so far, or -1."""
    latest: Ints = np.multiply(mask, np.arange(1, mask.shape[-1] + 1), order="C")
    latest -= 1
    return np.maximum.accumulate(latest, axis=-1, out=latest)


def recently(mask: Bools, width: int) -> Bools:
    """Whether any of the last `width` days is true."""
    width = min(width, mask.shape[-1])
    if width < 1 or not mask.any():
        return np.zeros(mask.shape, bool)
    days = _after_blanks(mask, width - 1)
    line, covered = days.reshape(-1), 1
    while covered < width:
        steps = min(covered, width - covered)
        line[steps:] = line[steps:] | line[:-steps]
        covered += steps
    return days[..., width - 1 :].copy()


def carry(values: Floats, steps: int, reported: Bools | None = None) -> Floats:
    """Carry each reported value forward for up to `steps` days. By default any known value counts."""
    latest = last_true(~np.isnan(values) if reported is None else reported)
    fresh = (latest >= 0) & (np.arange(values.shape[-1]) - latest <= steps)
    return np.where(fresh, np.take_along_axis(values, latest, axis=-1), np.nan)


def median(values: Floats) -> float:
    """The median of a row of known values. On a short row, `np.median` takes ten times as long."""
    ordered = np.sort(values)
    return float(ordered[(len(ordered) - 1) // 2] + ordered[len(ordered) // 2]) / 2


def known_or_none(value: float | Floats) -> float | None:
    return None if np.isnan(value) else float(value)


def student_t(freedom: float | Floats | Ints, level: float | Floats) -> Floats:
    """A quantile of Student's t. SciPy is imported here because it loads slowly and is seldom needed."""
    from scipy.special import stdtrit

    return np.asarray(stdtrit(freedom, level), dtype=np.float64)
