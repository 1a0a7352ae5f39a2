"""The limits between a seasonal disease's levels, for each region and day."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from core.arrays import WEEK, Floats, Ints, blocks
from core.indicators.seasons import mem
from core.indicators.seasons.earlier import STARTS, YEAR, Earlier, Weeks
from core.model.counts import Counts

# Fewer earlier seasons than this give only a rough level. MEM's authors ask for five.
FEW_SEASONS = 3
# With few seasons MEM's top limit can lie anywhere, so it is kept between these shares of the record.
_VERY_HIGH = (1.0, 1.5)
# Each limit is at most this share of the next, so that every level has room.
_APART = 0.85
_LOW_BELOW_MEDIUM = 0.7
# A week with fewer cases than this is at baseline, however few the earlier seasons had.
LEAST_CASES = 5


@dataclass(frozen=True)
class Scale:
    """What a region's week or month is compared with: counts, or rates if `Counts.by_rate`."""

    # The most that is still baseline, low, medium and high. It is empty if the history is too short.
    limits: tuple[float, ...]
    # The number of earlier seasons that could be used.
    seasons: int
    # Whether officials set the limits, and not those seasons.
    official: bool
    record: float | None
    season_start: date


@dataclass(frozen=True)
class Scales:
    """Every region's scale. A scale holds for a quarter of a year, and uses only the weeks before it."""

    # For each day, its quarter. The other arrays are region × quarter.
    quarters: Ints
    limits: Floats
    seasons: Ints
    record: Floats
    usual_peak: Floats
    # The ordinal of the season's first day.
    starts: Ints
    # Region × day: the share of the peak that earlier seasons still reached after this time of year.
    to_come: Floats
    official: frozenset[int]

    def on(self, row: int, column: int) -> Scale:
        cell = row, self.quarters[column]
        limits, record = self.limits[cell], self.record[cell]
        return Scale(
            () if np.isnan(limits).any() else tuple(limits.tolist()),
            int(self.seasons[cell]),
            row in self.official,
            None if np.isnan(record) else float(record),
            date.fromordinal(self.starts[cell]),
        )

    def level(self, weeks: Floats) -> Floats:
        level = sum(weeks > self.limits[:, self.quarters, n] for n in range(self.limits.shape[-1]))
        return np.where(np.isnan(weeks + self.limits[:, self.quarters, 0]), np.nan, level)


def find_scales(counts: Counts, totals: Floats, official: Mapping[int, Sequence[float]]) -> Scales:
    """`totals` are each day's last 7 days. `official` has the limits set for some rows, in the same unit."""
    weeks, size = Weeks(totals, counts.start, counts.step), len(counts.regions)
    firsts = [
        date(year, month, 1)
        for year in range(max(counts.start.year - 1, 2), counts.end.year + 1)
        for month in sorted(STARTS)
    ]
    days = counts.days
    quarters = (np.searchsorted([day.toordinal() for day in firsts], days, side="right") - 1).clip(min=0)
    # The quarters before the data and after them have no scale.
    used = slice(quarters[0], quarters[-1] + 1) if len(days) else slice(0)
    starts = np.zeros((size, len(firsts)), np.int64)
    starts[:, used] = _season_starts(weeks, firsts[used])
    # A scale is worked out once for each season of each region. Number 0 stands for none.
    new = (np.diff(starts, axis=1, prepend=0) != 0) & (starts > 0)
    numbers, rows = new.cumsum().reshape(new.shape) * (starts > 0), np.nonzero(new)[0]
    limits, ahead = np.full((len(rows) + 1, 4), np.nan), np.full((len(rows) + 1, YEAR + 1), np.nan)
    record, usual_peak = np.full((2, len(rows) + 1), np.nan)
    seasons, new_starts = np.zeros(len(rows) + 1, np.int64), starts[new]
    for some in blocks((len(rows), len(firsts) * YEAR)) if len(rows) else ():
        earlier = weeks.before(new_starts[some], rows[some])
        limits[1:][some] = _limits(earlier, np.where(counts.by_rate[rows[some]], 0, LEAST_CASES))
        record[1:][some] = np.where(earlier.count > 0, earlier.record, np.nan)
        usual_peak[1:][some], seasons[1:][some] = earlier.usual_peak, earlier.count
        ahead[1:][some] = earlier.to_come
    to_come = ahead[numbers[:, quarters], ((days - starts[:, quarters]) // WEEK).clip(0, YEAR)]
    limits, seasons = limits[numbers], seasons[numbers]
    record, usual_peak = record[numbers], usual_peak[numbers]
    for row, own_limits in official.items():
        limits[row] = own_limits
    return Scales(quarters, limits, seasons, record, usual_peak, starts, to_come, frozenset(official))


def _season_starts(weeks: Weeks, days: Sequence[date]) -> Ints:
    """Region × day: the ordinal of the first day of the season that the day is in."""
    by_month = np.zeros((len(days), 13), np.int64)
    for position, day in enumerate(days):
        for month in STARTS:
            by_month[position, month] = date(day.year - (month > day.month), month, 1).toordinal()
    return by_month[np.arange(len(days)), weeks.starts(days)]


def _limits(earlier: Earlier, least: Ints) -> Floats:
    if not earlier.count.any():
        return np.full((len(least), 4), np.nan)
    found, record = mem.thresholds(earlier.windows, corrected=True), earlier.record
    very_high = np.clip(np.fmax(found.very_high, 0), *(share * record for share in _VERY_HIGH))
    # A week above every earlier one is at least high.
    high = np.fmin(np.fmin(found.high, record), _APART * very_high)
    medium = np.fmin(found.medium, _APART * high)
    # Nothing in the method keeps the epidemic threshold below the medium one.
    low = np.fmin(
        np.where(np.isnan(found.epidemic), found.post_epidemic, found.epidemic), _LOW_BELOW_MEDIUM * medium
    )
    limits = np.stack([low, medium, high, very_high], axis=1)
    # They are rounded to three digits, each away from the record: the top one up, and the others down.
    grain = 10.0 ** (np.floor(np.log10(np.where(limits > 0, limits, 1))) - 2)
    grain = np.maximum(grain, least[:, None] > 0)
    limits[:, :-1] = np.round(np.floor(np.round(limits / grain, 6)) * grain, 10)[:, :-1]
    limits[:, -1] = np.round(np.ceil(np.round(limits / grain, 6)) * grain, 10)[:, -1]
    floors = (least[:, None] - 1.0 + np.arange(4)) * (least[:, None] > 0)
    return np.where(earlier.count[:, None] > 0, np.maximum(limits, floors), np.nan)
