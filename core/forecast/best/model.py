"""The model of every region and day, and its forecasts from chosen days."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from operator import attrgetter
from weakref import WeakKeyDictionary

import numpy as np

from core.arrays import Floats, Ints, blocks, is_large
from core.forecast.best.curve import CommonGrowth, Curves, borrowed, common_growth, fit_alone
from core.forecast.best.intervals import Errors, Spread, Total, calibrate, common_error
from core.forecast.best.reports import Reports, read_reports
from core.indicators.figures import Figures

# The filter steps through the days, which for fewer regions than this takes hardly less time. So a block of
# long series is made of up to this many ordinary ones.
_ROWS_WANTED, _MOST_JOINED = 600, 3


class Model:
    """It is fitted by blocks of regions, which share only each day's common growth and common error.

    A large dataset keeps only its latest block, so a caller should read the regions in their order.
    """

    def __init__(self, reports: Reports, coverage: Floats | None) -> None:
        self.reports, ordinary = reports, blocks(reports.cases.shape)[0].stop
        # The regions in each block.
        self.block_size = ordinary * min(-(-_ROWS_WANTED // ordinary), _MOST_JOINED)
        # The model works on each region's largest population. This is each day's share of that.
        self.coverage = np.broadcast_to(1.0, reports.cases.shape) if coverage is None else coverage
        self._kept: dict[int, _Block] = {}

    def at(self, rows: Ints, columns: Ints) -> tuple[Curves, Spread]:
        """For each pair of row and column, the curve ahead and how far it may be off."""

        def read(block: _Block, own: Ints, some: Ints) -> list[Floats]:
            arrays = *vars(block.curves).values(), *vars(block.spread).values()
            return [array[own, columns[some]] for array in arrays]

        # This goes through all the blocks, which would push out the one that is being read.
        _ = self.common_error
        *curves, calibration, grain, counted = self._gathered(rows, read)
        return Curves(*curves), Spread(calibration, grain, counted)

    def filled(self, rows: Ints, columns: Ints) -> Floats:
        """The reports, with the trend standing in for unknown ones. `columns` has a line for each row."""
        return self._gathered(
            rows, lambda block, own, some: [block.alone.cases[own[:, None], columns[some]]]
        )[0]

    def filled_until(self, rows: Ints, end: int) -> Floats:
        """The same for all the columns before `end`."""
        return self._gathered(rows, lambda block, own, _: [block.alone.cases[own, :end]])[0]

    @cached_property
    def common_growth(self) -> CommonGrowth:
        return common_growth(map(attrgetter("alone"), self._each_block()))

    @cached_property
    def common_error(self) -> Floats:
        # This goes through all the blocks too, and would otherwise do so in the middle of the first.
        _ = self.common_growth
        return common_error(map(attrgetter("errors"), self._each_block()), self.reports)

    def _each_block(self) -> Iterator["_Block"]:
        """Read it through `map`. A loop's variable would hold on to one block while the next is fitted."""
        return map(self._block, range(-(-len(self.reports.cases) // self.block_size)))

    def _block(self, number: int) -> "_Block":
        if (block := self._kept.get(number)) is None:
            if is_large(self.reports.cases.shape):
                self._kept.clear()
            rows = slice(number * self.block_size, (number + 1) * self.block_size)
            block = self._kept[number] = _Block(self, self.reports.of(rows))
        return block

    def _gathered(self, rows: Ints, read: Callable[["_Block", Ints, Ints], Sequence[Floats]]) -> list[Floats]:
        """`read` takes a block, the rows wanted as the block numbers them, and their positions in `rows`."""
        numbers, own = np.divmod(rows, self.block_size)
        joined: list[Floats] = []
        for number in np.unique(numbers).tolist() or [0]:
            some = np.flatnonzero(numbers == number)
            parts = read(self._block(number), own[some], some)
            if len(some) == len(rows):
                return list(parts)
            joined = joined or [np.empty((len(rows), *part.shape[1:])) for part in parts]
            for whole, part in zip(joined, parts, strict=True):
                whole[some] = part
        return joined


class _Block:
    def __init__(self, model: Model, reports: Reports) -> None:
        self._model, self.alone = model, fit_alone(reports)

    @cached_property
    def curves(self) -> Curves:
        return borrowed(self.alone, self._model.common_growth)

    @cached_property
    def errors(self) -> Errors:
        return Errors.of(self.curves, self.alone.reports)

    @cached_property
    def spread(self) -> Spread:
        return calibrate(self.errors, self._model.common_error)


# Indicators, forecasts and track records of the same figures share one model, which is freed with them.
_FITTED: WeakKeyDictionary[Figures, Model] = WeakKeyDictionary()


def fit_model(figures: Figures) -> Model:
    if (model := _FITTED.get(figures)) is None:
        model = _FITTED[figures] = Model(read_reports(figures), figures.counts.coverage)
    return model


class Projection:
    """The forecasts of some rows, each from its own day, over the next `length` steps.

    The population is taken to stay as it was on that day.
    """

    def __init__(self, model: Model, rows: Ints, columns: Ints, length: int) -> None:
        curves, self._spread = model.at(rows, columns)
        self._noise = curves.noise
        self._steps = list(islice(curves.ahead(model.reports.step), length))
        # The week that the seasonal model starts from. It is unknown in the rows that follow the trend alone.
        self.starts_from = np.full(len(rows), np.nan)
        self._coverage = model.coverage[rows, columns][:, None]
        self.cases = np.column_stack([step.cases for step in self._steps]) * self._coverage

    def quantiles(self, first: int, end: int, levels: Sequence[float]) -> Floats:
        """Row × level quantiles of the cases from step `first` up to `end`. Past steps add nothing."""
        if end <= 0:
            return np.zeros((len(self.cases), len(levels)))
        total = Total.of(self._steps[:end], max(first, 0), self._noise)
        return self._spread.quantiles(total, levels) * self._coverage

    def holiday_factor(self, first: int, end: int) -> Floats:
        """What holidays have multiplied those steps' cases by. The trend knows nothing of them."""
        return np.ones(len(self.cases))
