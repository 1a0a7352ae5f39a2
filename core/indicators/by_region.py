"""Indicators that take so much time or memory that they are worked out only for the regions asked for."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from core.arrays import Bools, Floats, Ints, blocks, is_large
from core.indicators.catalogue import INDICATORS, ON_DEMAND
from core.lazy import Lazy

# These set each day against the days or years before it.
AGAINST_EARLIER = ("c2", "excess", "percentile", "peak_share")
COSTLY = (*ON_DEMAND, *AGAINST_EARLIER)
_EVERY_DAY = slice(None)


class ByRegion(Lazy[Floats]):
    """Indicator → region × day, from which some rows can be had without paying for the others."""

    def __init__(
        self,
        shape: tuple[int, ...],
        everywhere: Callable[[str], Mapping[str, Floats]],
        in_rows: Callable[[str, Ints], Mapping[str, Floats]],
    ) -> None:
        """Both functions give the indicator, and any others that come with it."""
        super().__init__(INDICATORS, everywhere)
        self._size, self._large, self._in_rows = shape[0], is_large(shape), in_rows
        self._rows: dict[str, dict[int, Floats]] = defaultdict(dict)

    def prepare(self, name: str, rows: Sequence[int]) -> None:
        """Work out these rows together, which is much quicker than one by one."""
        if not (name in COSTLY and self.is_pending(name)):
            return
        missing = sorted({row for row in rows if row not in self._rows[name]})
        if 2 * len(missing) > self._size:
            self[name]
        elif missing:
            for other, found in self._in_rows(name, np.array(missing, np.int64)).items():
                self._rows[other].update(zip(missing, found, strict=True))

    def unkept(self, name: str, rows: Ints) -> Mapping[str, Floats]:
        """These rows of the indicator, and of any that come with it. A large dataset does not keep them."""
        if self._large and self.is_pending(name):
            return self._in_rows(name, rows)
        return {name: self[name][rows]}

    def ready(self, name: str, row: int) -> Floats | None:
        """The row, if it has been worked out without the others."""
        return self._rows[name].get(row) if self.is_pending(name) else None


def prepare(values: Mapping[str, Floats], name: str, rows: Sequence[int]) -> None:
    if isinstance(values, ByRegion):
        values.prepare(name, rows)


def ready(values: Mapping[str, Floats], name: str, row: int) -> Floats | None:
    return values.ready(name, row) if isinstance(values, ByRegion) else None


def in_rows(values: Mapping[str, Floats], name: str, rows: Sequence[int], days: slice = _EVERY_DAY) -> Floats:
    """The same as `values[name][rows, days]`, for one row or more."""
    prepare(values, name, rows)
    if ready(values, name, rows[0]) is None:
        return unkept(values, name, np.array(rows, np.int64))[name][:, days]
    return np.array([ready(values, name, row) for row in rows])[:, days]


def in_cells(values: Mapping[str, Floats], name: str, rows: Ints, columns: Ints, width: int) -> Floats:
    """The same as `values[name][rows, columns]`. The arrays are `width` columns wide."""
    found = np.empty(len(rows))
    regions, positions = np.unique(rows, return_inverse=True)
    for some in blocks((len(regions), width)) if len(rows) else ():
        cells = (positions >= some.start) & (positions < some.stop)
        found[cells] = in_rows(values, name, regions[some].tolist())[
            positions[cells] - some.start, columns[cells]
        ]
    return found


def unkept(values: Mapping[str, Floats], name: str, rows: Ints) -> Mapping[str, Floats]:
    return values.unkept(name, rows) if isinstance(values, ByRegion) else {name: values[name][rows]}


def on_cells(
    cells: Bools, names: Sequence[str], on_days: Callable[[Ints, Ints], Mapping[str, Floats]]
) -> dict[str, Floats]:
    """Arrays of what `on_days` gives for the rows and columns of `cells`. Elsewhere they are unknown."""
    # They are filled block by block, and so take no memory while the first block's model is fitted.
    arrays = {name: np.empty(cells.shape) for name in names}
    for some in blocks(cells.shape):
        rows, columns = np.nonzero(cells[some])
        found = on_days(rows + some.start, columns)
        for name, array in arrays.items():
            array[some] = np.nan
            array[some][rows, columns] = found[name]
    return arrays
