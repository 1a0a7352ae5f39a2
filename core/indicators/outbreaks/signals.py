"""How unusual a region's cases are: in the latest week, or over the last few if they have risen slowly."""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from core.arrays import Bools, Floats, Ints, trailing_sum
from core.indicators.outbreaks import chance
from core.indicators.outbreaks.farrington import ALPHA
from core.indicators.outbreaks.usual import Basis, Usual, usual
from core.indicators.outbreaks.year import Year, year_of
from core.model.counts import Counts
from core.model.periods import period_columns

# Looking at several spans gives chance several tries, so each span's chance is multiplied by these. They were
# set on simulations. Two weeks are favoured, because the cases of one source usually straddle two.
_TRIES = {1: 3.0, 2: 1.1, 3: 6.0, 4: 6.0, 8: 6.0}
# Daily data give it a try on every day of the week, but those tries overlap.
_DAILY_TRIES = 3
# One year differs from the next by about this share for weeks on end, with no outbreak.
_DRIFT = 0.05
# In deviations above the mean: the most that a period of a lull has, and the least of one that stands out.
_LULL, _STOOD_OUT = 1.0, 2.0
# A signal needs a handful of cases lately. With only a few, it must be this many times less likely.
_HANDFUL, _FEW, _FEW_TIMES = 5, 3, 10
# Part of a week can show that there are too many cases, but a chance above this says nothing of the whole.
_TELLING = 0.05
# Arrays of this many baselines fit in the processor's cache.
_AT_ONCE = 512


@dataclass(frozen=True)
class Signal:
    """One region's judgement on one day. Unknown figures are NaN."""

    basis: Basis
    # The cases of the last 7 days or the month, their usual number, and the most that chance explains.
    cases: float
    expected: float
    upper_bound: float
    # In percent.
    by_chance: float
    # It ranks signals, also where `by_chance` is too small to tell them apart. Higher is more unusual.
    score: float
    # The weeks or months in which the cases stand out most, and the same three figures for those.
    span: int
    span_cases: float
    span_expected: float
    span_bound: float

    @property
    def excess(self) -> float:
        return self.span_cases - self.span_expected


@dataclass(frozen=True, eq=False)
class Signals:
    """Each judgement takes a regression, so only the days that are asked for are judged."""

    counts: Counts
    # The repaired counts, and the days that get figures.
    cases: Floats
    usable: Bools
    # Whether the disease should be absent.
    absent: bool

    def on(self, row: int, column: int) -> Signal:
        return self.of(np.array([row]), np.array([column]))[0]

    def of(self, rows: Ints, columns: Ints) -> list[Signal]:
        """A judgement for each pair of row and column. Many at once cost little more than one."""
        found = self.arrays(rows, columns)
        own = zip(*(found[field.name].tolist() for field in fields(Signal)), strict=True)
        return [
            Signal(Basis(int(basis)), cases, expected, bound, by_chance, score, int(span), *rest)
            for basis, cases, expected, bound, by_chance, score, span, *rest in own
        ]

    def arrays(self, rows: Ints, columns: Ints, *, bounds: bool = True) -> dict[str, Floats]:
        """The same as an array for each of Signal's fields. Without `bounds`, those stay unknown."""
        found = {field.name: np.full(len(rows), np.nan) for field in fields(Signal)}
        found["basis"][:], found["span"][:] = Basis.NOTHING, 1
        judged = np.flatnonzero(self._judged[rows, columns]) if self.counts.width else rows[:0]
        for first in range(0, len(judged), _AT_ONCE):
            some = judged[first : first + _AT_ONCE]
            for name, values in self._judge(rows[some], columns[some], bounds).items():
                found[name][some] = values
        return found

    def over(self, rows: Ints, column: int, span: int) -> tuple[Floats, Floats]:
        """Each row's cases in so many periods up to a day, and their usual number. Unknown counts as none."""
        columns = np.full(len(rows), column)
        history = self._history(self._whole_weeks, rows, columns, self._year.ages[0] + 1)
        model = usual(history, self._year, absent=self.absent)
        expected = model.expected if span == 1 else model.means[:, :span].sum(axis=1)
        return np.nansum(self._history(self._weeks, rows, columns, span), axis=1), np.nan_to_num(expected)

    def throughout(self, name: str) -> dict[str, Floats]:
        """An indicator for every region and day, with any others that come with it."""
        if name != "by_chance":
            found = self.arrays(*np.nonzero(self._judged))
            return {other: self._spread(self._judged, found[other]) for other in ("expected", "upper_bound")}
        # Most weeks of most diseases have too few cases for a signal, and need no regression.
        possible = self._judged & (
            self._lately > 0 if self.absent else (self._weeks > 0) & (self._lately >= _FEW)
        )
        found = self.arrays(*np.nonzero(possible), bounds=False)
        ordinary = self._judged & ~possible & ~np.isnan(self._whole_weeks)
        return {name: np.where(ordinary, 100, self._spread(possible, found[name]))}

    def _spread(self, cells: Bools, values: Floats) -> Floats:
        spread = np.full(cells.shape, np.nan)
        spread[cells] = values
        return spread

    @cached_property
    def _year(self) -> Year:
        return year_of(self.counts.step)

    @cached_property
    def _judged(self) -> Bools:
        return self.usable & ~self.counts.holds_rates[:, None]

    @cached_property
    def _whole_weeks(self) -> Floats:
        """Each day's last 7 days, or each month. A negative count is a correction, and holds no cases."""
        return np.maximum(trailing_sum(self.cases, period_columns(self.counts.step)), 0)

    @cached_property
    def _weeks(self) -> Floats:
        """The same where some days are unknown. There were at least that many cases."""
        return _sum_of_known(self.cases, period_columns(self.counts.step))

    @cached_property
    def _lately(self) -> Floats:
        return _sum_of_known(self.cases, self._year.lately * period_columns(self.counts.step))

    def _history(self, weeks: Floats, rows: Ints, columns: Ints, periods: int) -> Floats:
        """So many periods back from each day, newest first, as they would be at that day's population."""
        back = np.arange(periods) * period_columns(self.counts.step)
        cells = (rows * self.counts.width + columns)[:, None] - back
        history = weeks.take(cells, mode="clip")
        history[back > columns[:, None]] = np.nan
        if (coverage := self.counts.coverage) is not None:
            history *= coverage[rows, columns, None] / coverage.take(cells, mode="clip")
        return history

    def _judge(self, rows: Ints, columns: Ints, bounds: bool) -> dict[str, Floats]:
        year = self._year
        history = self._history(self._whole_weeks, rows, columns, year.ages[0] + 1)
        model = usual(history, year, absent=self.absent)
        recent = self._history(self._weeks, rows, columns, max(year.spans))
        cases, means, variances, chances = _over_spans(recent, model, year)
        chances *= _DAILY_TRIES if self.counts.step == 1 else 1

        lately, present = self._lately[rows, columns], model.basis != Basis.ABSENCE
        chances[present & (lately < _HANDFUL)] *= _FEW_TIMES
        chances[np.where(present, (recent[:, 0] == 0) | (lately < _FEW), lately == 0)] = 1
        pick = np.arange(len(rows)), np.nan_to_num(chances, nan=np.inf).argmin(axis=1)
        least = np.minimum(chances[pick], 1)
        least[np.isnan(history[:, 0]) & (least > _TELLING)] = np.nan
        deviations = (cases - means)[pick] / np.sqrt(variances[pick])
        found = {
            "basis": model.basis.astype(float),
            "cases": recent[:, 0],
            "expected": np.round(model.expected, 10),
            "by_chance": np.round(100 * least, 10),
            # The deviations decide only where the chance is too small for a number to hold.
            "score": np.where(least > 0, -np.log10(least.clip(min=1e-320)), 320 + deviations),
        }
        if not bounds:
            return found
        bound = chance.upper_bound(model.expected, model.variance, ALPHA)
        # The latest period is the plainest evidence, so a longer span is named only where that is usual.
        alone = (recent[:, 0] > bound) | (pick[1] == 0) | (least > _TELLING)
        span_bound = bound.copy()
        span_bound[~alone] = chance.upper_bound(means[pick][~alone], variances[pick][~alone], ALPHA)
        return found | {
            "upper_bound": bound,
            "span": np.where(alone, 1.0, np.array(year.spans)[pick[1]]),
            "span_cases": np.where(alone, recent[:, 0], cases[pick]),
            "span_expected": np.where(alone, model.expected, means[pick]),
            "span_bound": span_bound,
        }


def _over_spans(recent: Floats, model: Usual, year: Year) -> tuple[Floats, Floats, Floats, Floats]:
    """For each span: its cases, their usual mean and variance, and the chance of so many."""
    spans = np.array(year.spans)
    dispersion, last = model.dispersion[:, None], spans - 1
    means = model.means.cumsum(axis=1)[:, last]
    variances = dispersion * means * (1 + last * model.persistence[:, None])
    variances += (model.doubt[:, None] + _DRIFT**2 * (spans > 2)) * means**2
    # An earlier spike was news when it came. It counts only up to its bound, or it would ring for weeks.
    most = model.means + 3 * np.sqrt(dispersion * model.means) + 1
    counted = np.minimum(recent, most)
    counted[:, 0] = recent[:, 0]
    chances = chance.at_least(counted.cumsum(axis=1)[:, last], means, variances)
    # A case of a disease that should be absent stays unusual for as long as it may lead to another.
    lingers = (model.basis == Basis.ABSENCE)[:, None] & (spans <= year.lately)
    chances[:, 1:] = np.where(_still_rising(recent, model, year)[:, last] | lingers, chances, np.nan)[:, 1:]
    return recent.cumsum(axis=1)[:, last], means, variances, chances * [_TRIES[span] for span in year.spans]


def _still_rising(recent: Floats, model: Usual, year: Year) -> Bools:
    """For each age, whether the periods since then can be one rise that is still going on.

    It is over once the latest period is back at its mean. Nor does it reach back past a lull to a period that
    stood out, or an outbreak that has ended would ring again.
    """
    ordinary = recent <= model.means + _LULL * np.sqrt(model.dispersion[:, None] * model.means)
    lull = trailing_sum(ordinary.astype(float), year.lull) == year.lull
    stood_out = recent > model.means + _STOOD_OUT * np.sqrt(model.dispersion[:, None] * model.means) + 1
    earlier_outbreak = np.logical_or.accumulate(np.logical_or.accumulate(lull, axis=1) & stood_out, axis=1)
    rising: Bools = (recent[:, :1] > model.means[:, :1]) & ~earlier_outbreak
    return rising


def _sum_of_known(cases: Floats, width: int) -> Floats:
    padded = np.pad(np.nan_to_num(cases), ((0, 0), (width - 1, 0)))
    return np.maximum(trailing_sum(padded, width)[:, width - 1 :], 0)
