"""Logic with unknowns, on arrays of single bytes.

With false below unknown and that below true, `and` is the lesser of two truths, `or` the greater, and `not`
the negative. So false and unknown is false, and true and unknown is unknown.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from core.arrays import Bools, Floats

Truths = NDArray[np.int8]
FALSE, UNKNOWN, TRUE = -1, 0, 1

JOINS = {"and": np.minimum, "or": np.maximum}
OPPOSITE = {">": "<=", ">=": "<", "<": ">=", "<=": ">", "==": "!=", "!=": "=="}
# Each of these is false where a side is unknown, which `np.not_equal` is not.
_TESTS: dict[str, Callable[[Floats, Floats], Bools]] = {
    ">": np.greater,
    ">=": np.greater_equal,
    "<": np.less,
    "<=": np.less_equal,
    "==": np.equal,
    "!=": lambda left, right: (left < right) | (left > right),
}
# A truth is its own index here, and that of FALSE counts from the end.
_NUMBERS = np.array([np.nan, 1, 0])


def compared(symbol: str, left: Floats, right: Floats) -> Truths:
    return _truths(_TESTS[symbol](left, right), _TESTS[OPPOSITE[symbol]](left, right))


def is_known(values: Floats) -> Truths:
    unknown = np.isnan(values)
    return _truths(~unknown, unknown)


def as_numbers(truths: Truths) -> Floats:
    """1 for true, 0 for false and NaN for unknown."""
    return np.asarray(_NUMBERS[truths])


def _truths(true: Bools, false: Bools) -> Truths:
    return np.asarray(true).view(np.int8) - np.asarray(false).view(np.int8)
