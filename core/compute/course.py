"""The indicators of an epidemic's course, which allow for late reports and holidays.

They are the nowcast, the trend and Rt, and for a seasonal disease its level and its wave.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from core.arrays import Bools, Floats, Ints, divide, in_blocks, lag, last_true
from core.compute.groups import Groups
from core.compute.reproduction import Reproduction
from core.indicators import trend
from core.indicators.biocom import PER, RATIO_CAP
from core.indicators.by_region import ByRegion, unkept
from core.indicators.catalogue import REPRODUCTION, SEASONAL, Period, period_of
from core.indicators.seasons.levels import LEAST_CASES, Scales, find_scales
from core.indicators.seasons.waves import Observed, follow_waves
from core.model.periods import period_columns
from core.quality.holiday_dips import Dips, days_since_year_end
from core.quality.nowcast import Revisions


@dataclass(frozen=True, eq=False)
class Course:
    groups: Groups
    # The indicators of the counts as they stand.
    values: Mapping[str, Floats]
    dips: Dips
    revisions: Revisions | None
    # The days on which no trend can be named.
    no_trend: Bools
    seasonal: bool
    holidays: str | None
    # By region, the limits between the levels that officials have set.
    official: Mapping[str, Sequence[float]]

    def group_of(self, name: str) -> dict[str, Floats]:
        if name in SEASONAL and not self.seasonal:
            return {name: np.broadcast_to(np.nan, self.groups.usable.shape)}
        if name == "nowcast":
            return self._nowcast(self.values)
        if name in REPRODUCTION:
            return self.reproduction.throughout(np.arange(len(self.groups.usable)))
        own = {"trend": self._trend, "level": self._level}
        return own.get(name, self._waves)()

    @cached_property
    def reproduction(self) -> Reproduction:
        return Reproduction(self.groups, self.values, lambda: self.without_dips, self.dips, self.revisions)

    @cached_property
    def without_dips(self) -> Mapping[str, Floats] | None:
        """The indicators as they would be had holidays lowered no count. None if they lowered none."""
        expected = self.dips.expected
        if np.isnan(expected).all():
            return None
        whole = cache(lambda: self.groups.raised_to(expected))

        def everywhere(name: str) -> dict[str, Floats]:
            if name in REPRODUCTION:
                return some(name, np.arange(len(expected)))
            return self._nowcast(values) if name == "nowcast" else whole().group_of(name)

        def some(name: str, rows: Ints) -> dict[str, Floats]:
            if name in REPRODUCTION:
                return self.reproduction.undipped(rows)
            if name == "nowcast":
                return {name: values[name][rows]}
            return self.groups.part(rows).raised_to(expected[rows]).group_of(name)

        values: ByRegion = ByRegion(expected.shape, everywhere, some)
        return values

    @cached_property
    def scales(self) -> Scales:
        counts, official = self.groups.counts, {}
        for place, limits in self.official.items():
            row = counts.rows[place]
            population = counts.regions[row].population
            # Officials give limits as rates, which suit places of any size.
            scale = population / PER if population and not counts.by_rate[row] else 1
            official[row] = [round(limit * scale, 6) for limit in limits]
        return find_scales(counts, self._weeks(self.values), official)

    @cached_property
    def graded(self) -> Floats:
        """The last 7 days as they will be once late reports are in, and with no holiday dip."""
        weeks = self._weeks(self.without_dips or self.values)
        factor = self.revisions.week_factor() if self.revisions else 1
        graded, counted = weeks * factor, self._weeks(self.values) * factor
        # A dip keeps the figure of the day before it, which already has its late reports.
        rows, columns = np.nonzero(self.dips.marked[:, 1:] & ~np.isnan(counted[:, 1:]))
        columns += 1
        # Each dip of a run depends on the one before it, so the first of every run is done first.
        follows = (np.diff(rows, prepend=-1) == 0) & (np.diff(columns, prepend=-1) == 1)
        in_run = np.arange(len(rows)) - last_true(~follows)
        for nth in range(in_run.max(initial=-1) + 1):
            cells = row, column = rows[in_run == nth], columns[in_run == nth]
            before = graded[row, column - 1]
            graded[cells] = np.where(np.isnan(before), graded[cells], np.maximum(counted[cells], before))
        return np.where(self.groups.counts.by_rate[:, None], graded, np.round(graded))

    @property
    def _period(self) -> Period:
        return period_of(self.groups.counts.step)

    def _weeks(self, values: Mapping[str, Floats]) -> Floats:
        """The figures that a region's past is compared by. In monthly data they are months."""
        cases, rates = values[self._period.cases], self.groups.counts.by_rate
        return np.where(rates[:, None], values[self._period.rate], cases) if rates.any() else cases

    @cached_property
    def _one_case(self) -> Floats:
        """What one case adds to the figures of `_weeks`."""
        counts = self.groups.counts
        counted = np.where(counts.by_rate[:, None], PER / counts.population_by_day, 1)
        return np.broadcast_to(np.where(counts.holds_rates[:, None], 0, counted), self.groups.usable.shape)

    @property
    def _doubt(self) -> Floats:
        return self.revisions.growth_doubt if self.revisions else np.zeros(1)

    def _chance(self, rows: slice) -> Floats:
        counts, period = self.groups.counts, self._period
        # Chance depends on how many cases there were, whatever their population.
        weeks, rates = self.values[period.cases][rows], counts.holds_rates[rows]
        if rates.any():
            weeks = np.where(rates[:, None], self.values[period.rate][rows], weeks)
        return trend.chance(weeks, ~rates, counts.step)

    def _nowcast(self, values: Mapping[str, Floats]) -> dict[str, Floats]:
        value = values["value"]
        if self.revisions is None:
            return {"nowcast": value}
        expected, rates = value * self.revisions.factor, self.groups.counts.holds_rates[:, None]
        return {"nowcast": np.where(rates, np.round(expected, 10), np.round(expected))}

    def _trend(self) -> dict[str, Floats]:
        counts, revisions = self.groups.counts, self.revisions
        power = trend.power(counts.step)
        late = (revisions.week_factor() / revisions.week_factor(1)) ** power if revisions else 1
        late, doubt = (np.broadcast_to(array, self.no_trend.shape) for array in (late, self._doubt))
        weeks, unreported = self._weeks(self.values), self.groups.repaired.unreported

        def named(rows: slice) -> list[Floats]:
            chance, name = self._chance(rows), self._period.growth

            def of(values: Mapping[str, Floats]) -> Floats:
                growth = unkept(values, name, np.arange(len(weeks))[rows])[name]
                return trend.trend(
                    np.minimum(growth * late[rows], RATIO_CAP), doubt[rows], chance, counts.step
                )

            found = of(self.values)
            found = trend.agreed(found, of(self.without_dips)) if self.without_dips else found
            # A rate of zero may be a rounded one, or a report that never came.
            zero = weeks[rows] * lag(weeks[rows], period_columns(counts.step)) == 0
            hidden = self.no_trend[rows] | (zero & counts.holds_rates[rows, None])
            hidden |= unreported[rows] & (found < trend.STEADY)
            return [np.where(hidden | (self.dips.marked[rows] & (found <= trend.STEADY)), np.nan, found)]

        return {"trend": in_blocks(weeks.shape, named)[0]}

    def _level(self) -> dict[str, Floats]:
        level = self.scales.level(self.graded)
        if self.groups.counts.coverage is not None:
            # Limits that are counts have this floor in them, but those that are rates cannot.
            few = self.graded < np.round(LEAST_CASES * self._one_case, 10)
            few[list(self.scales.official)] = False
            level[few & (level > 0)] = 0
        return {"level": level}

    def _waves(self) -> dict[str, Floats]:
        counts, scales, weeks = self.groups.counts, self.scales, self._weeks(self.values)
        # Without versions every week is judged as if it were the newest, but as a past one it is complete.
        aged = self.revisions is None or self.revisions.ages.any()
        settled = self.graded if aged else self._weeks(self.without_dips or self.values)
        error = np.hypot(self._doubt, self._chance(slice(None)))
        since = days_since_year_end(counts, self.holidays)
        observed = Observed(
            self.graded, settled, error, since, self.dips.marked, self._one_case, counts.days, counts.step
        )
        found = follow_waves(observed, scales)
        found["record_share"] = 100 * divide(weeks, scales.record[:, scales.quarters])
        found["peak_to_come"] = np.where(np.isnan(weeks), np.nan, 100 * scales.to_come)
        return {name: np.round(values, 10) for name, values in found.items()}
