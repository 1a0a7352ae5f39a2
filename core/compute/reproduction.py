"""`rt` and its interval: which method a region gets, and the allowance for late reports and holidays."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from core.arrays import WEEK, Bools, Floats, Ints, blocks, lag
from core.compute.groups import Groups
from core.indicators.by_region import in_rows
from core.indicators.catalogue import REPRODUCTION
from core.indicators.reproduction import cori, growth
from core.indicators.reproduction.availability import is_meaningless
from core.indicators.reproduction.histories import Histories
from core.indicators.trend import FALL_DOUBT
from core.model.periods import period_columns
from core.model.serial_intervals import SerialInterval
from core.quality.holiday_dips import Dips
from core.quality.nowcast import Revisions

# So many days' histories fit in the processor's cache.
_CELLS_AT_ONCE = 4000


@dataclass(frozen=True, eq=False)
class Reproduction:
    """Its methods work out four figures: `rt`, the ends of its interval, and `rt` with no holiday dip."""

    groups: Groups
    # The indicators of the counts as they stand, and as they would be with no holiday dip.
    values: Mapping[str, Floats]
    without_dips: Callable[[], Mapping[str, Floats] | None]
    dips: Dips
    revisions: Revisions | None
    # By row, the last of the four figures, kept from when the others were worked out.
    _undipped: dict[int, Floats] = field(default_factory=dict)

    def throughout(self, rows: Ints) -> dict[str, Floats]:
        shape = len(rows), self.groups.counts.width
        if self._interval is None:
            return dict.fromkeys(REPRODUCTION, np.broadcast_to(np.nan, shape))
        found = np.full((4, *shape), np.nan)
        for some in blocks(shape):
            positions, columns = np.nonzero(self.groups.usable[rows[some]])
            found[:, some.start + positions, columns] = self._figures(rows[some][positions], columns)
        self._undipped.update(zip(rows.tolist(), found[3], strict=True))
        return dict(zip(REPRODUCTION, found, strict=False))

    def undipped(self, rows: Ints) -> dict[str, Floats]:
        """As `throughout`, had holidays lowered no count. The interval already allows for that."""
        found = {name: in_rows(self.values, name, rows.tolist()) for name in REPRODUCTION}
        if self._interval is not None:
            found["rt"] = np.array([self._undipped[row] for row in rows.tolist()])
        return found

    def on_days(self, rows: Ints, columns: Ints) -> dict[str, Floats]:
        return dict(zip(REPRODUCTION, self._figures(rows, columns), strict=False))

    @property
    def _interval(self) -> SerialInterval | None:
        counts = self.groups.counts
        return None if is_meaningless(counts) or not counts.width else self.groups.assumptions.serial_interval

    def _figures(self, rows: Ints, columns: Ints) -> Floats:
        found, counts = np.full((4, len(rows)), np.nan), self.groups.counts
        if (interval := self._interval) is None:
            return found
        # A leap that may yet prove real is left out of the counts, which would then reassure.
        usable = self.groups.usable[rows, columns] & ~self.groups.repaired.unconfirmed[rows, columns]
        by_growth = counts.holds_rates[rows] | (counts.step > 1)
        enough = self.values["cases_7d"][rows, columns] >= cori.LEAST_CASES
        daily = np.flatnonzero(usable & ~by_growth & enough)
        for first in range(0, len(daily), _CELLS_AT_ONCE):
            some = daily[first : first + _CELLS_AT_ONCE]
            found[:, some] = self._from_days(rows[some], columns[some], interval)
        if (cells := usable & by_growth).any():
            own, positions = np.unique(rows[cells], return_inverse=True)
            found[:, cells] = self._from_weeks(own, interval)[:, positions, columns[cells]]
        # Feeds that are revised this much are often wrong by far more, so they show no fall, as in the trend.
        found[:, (found[0] < 1) & (self._doubt[rows, columns] > FALL_DOUBT)] = np.nan
        return np.round(found, 10)

    @cached_property
    def _doubt(self) -> Floats:
        """How far revisions may move the logarithm of a week's growth."""
        return (
            self.revisions.growth_doubt if self.revisions else np.broadcast_to(0.0, self.groups.usable.shape)
        )

    @cached_property
    def _histories(self) -> Histories:
        assert self._interval is not None
        return Histories(self.groups.repaired, len(cori.infectiousness(self._interval)))

    @cached_property
    def _dipped(self) -> Bools:
        return np.asarray(~np.isnan(self.dips.expected).all(axis=1))

    def _from_days(self, rows: Ints, columns: Ints, interval: SerialInterval) -> Floats:
        histories = self._histories
        counted = histories.of(rows, columns)
        cases, filled = counted[:, :WEEK].sum(axis=1), counted
        if self._dipped[rows].any():
            expected = histories.beside(self.dips.expected, rows, columns)
            filled = np.where(expected > counted, expected, counted)
        if (scale := self._scale(rows, columns, counted.shape[1])) is not None:
            counted, filled = counted * scale, filled * scale
        rt = cori.mean(counted, interval)
        undipped = rt if filled is counted else cori.mean(filled, interval)
        # EpiEstim's first window is days 2 to 8, and it must end after the mean serial interval.
        day = columns - histories.first[rows] + 1
        rt[(day <= WEEK) | (day <= interval.mean)] = np.nan
        doubt = self._doubt[rows, columns] * min(interval.mean / WEEK, 1)
        low, high = cori.interval_ends(cases, cori.dispersion(filled), doubt)
        found = [rt, low * np.minimum(rt, undipped), high * np.maximum(rt, undipped), undipped]
        return np.where(np.isnan(rt), np.nan, found)

    def _scale(self, rows: Ints, columns: Ints, length: int) -> Floats | None:
        """What brings each count of a history to the newest day's population, with its late reports in."""
        scale, coverage = None, self.groups.counts.coverage
        if self.revisions:
            factors = self.revisions.factors
            ages = self.revisions.ages[rows, columns][:, None] + np.arange(length)
            scale = factors[rows[:, None], ages.clip(max=factors.shape[1] - 1)]
        if coverage is not None:
            covered = self._histories.beside(coverage, rows, columns)
            scale = covered[:, :1] / covered * (1 if scale is None else scale)
        return scale

    @cached_property
    def _late(self) -> Floats:
        """What late reports will add to the logarithm of each week's growth."""
        if self.revisions is None:
            return np.broadcast_to(0.0, self.groups.usable.shape)
        return np.log(self.revisions.week_factor() / self.revisions.week_factor(1))

    def _from_weeks(self, rows: Ints, interval: SerialInterval) -> Floats:
        week, marked = period_columns(self.groups.counts.step), self.dips.marked[rows]
        cases = self.values["cases_7d"][rows]
        cases = np.where(cases >= cori.LEAST_CASES, cases, np.nan)
        poisson = np.where(self.groups.counts.holds_rates[rows, None], 0, 1 / cases + 1 / lag(cases, week))
        counted = self._growth(self.values, rows) + 0 * poisson
        without_dips = self.without_dips()
        undipped = self._growth(without_dips, rows) if without_dips else counted
        # A holiday's dip and rebound are allowed for below, and are no noise of ordinary weeks.
        ordinary = np.where(marked | (lag(marked.astype(float), week) == 1), np.nan, counted)
        error = cori.Z_95 * np.sqrt(growth.variance(ordinary, poisson, week) + self._doubt[rows] ** 2)
        counted, undipped = counted + self._late[rows], undipped + self._late[rows]
        milder = np.where(np.abs(undipped) < np.abs(counted), undipped, counted)
        found = [milder, np.fmin(counted, undipped) - error, np.fmax(counted, undipped) + error, milder]
        hidden = np.isnan(milder) | marked | (self.groups.repaired.unreported[rows] & (milder < 0))
        return growth.reproduction(np.where(hidden, np.nan, found), interval)

    def _growth(self, values: Mapping[str, Floats], rows: Ints) -> Floats:
        counts = self.groups.counts
        weeks = in_rows(values, "cases_7d", rows.tolist())
        if (rates := counts.by_rate[rows]).any():
            weeks = np.where(rates[:, None], in_rows(values, "weekly_rate", rows.tolist()), weeks)
        # A rate of zero may be a rounded one, or a report that never came.
        logarithms = np.log(np.where(weeks > 0, weeks, np.nan))
        found: Floats = logarithms - lag(logarithms, period_columns(counts.step))
        return found
