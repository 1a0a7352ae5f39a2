"""One region's counts while they are repaired, and what its earlier days say that a day should bring.

The days are checked one by one as plain floats, since numpy is slow on a dozen numbers at a time.
"""

from collections.abc import Sequence
from math import isnan, nan
from typing import cast

import numpy as np

from core.arrays import WEEK, Bools, Floats
from core.model.periods import columns_in, period_columns
from core.quality.repaired import MEMORY, Repaired
from core.quality.rhythm import Rhythm

# With fewer cases than this in a fortnight there is no steady flow for a backlog to stand out from.
BACKLOG_LEAST_FLOW = 70
# A count under this share of the usual one does not end a run of zeros, and can explain a later leap.
TRICKLE = 0.1


class Series:
    """One region's counts, repaired in order from the first day to the last."""

    def __init__(
        self,
        result: Repaired,
        row: int,
        irregular: Bools,
        in_rhythm: Bools,
        step: int,
        coverage: Floats | None,
        bursts: bool,
    ) -> None:
        self.result, self.row, self.irregular, self.step = result, row, irregular, step
        # These views of the arrays give plain floats, and a change to `cases` is a change to the result.
        self.published = cast("memoryview[float]", result.published[row].data)
        self.cases = cast("memoryview[float]", result.cases[row].data)
        self.week, self.memory, self.coverage = period_columns(step), columns_in(MEMORY, step), coverage
        self.stale_until, self.bursts, self.in_rhythm = 0, bursts, in_rhythm
        # By day, the cases that were estimated for a missed report, and that a catch-up may yet bring.
        self.advanced: dict[int, float] = {}

    def put(self, first: int, counts: Sequence[float]) -> None:
        """Replace the counts of the days from `first` on."""
        self.result.cases[self.row, first : first + len(counts)] = counts

    def rhythm(self, day: int) -> Rhythm | None:
        if not (self.in_rhythm[day] and sum(self.fortnight(day)) >= BACKLOG_LEAST_FLOW):
            return None
        # A population that changes moves the counts off their rhythm with no fault in them.
        return Rhythm.before(self.cases, day) if self.population_growth(day, 2 * WEEK) == 1 else None

    def usual(self, day: int) -> float:
        """The same weekday a week earlier, scaled by the recent trend."""
        week, cases = self.week, self.cases
        if day < week or isnan(cases[day - week]):
            return mean_of(self.fortnight(day))
        usual = cases[day - week]
        if self.coverage is not None:
            usual *= self.population_growth(day, week)
        if day < 2 * week or not usual:
            return usual
        days = slice(day - 2 * week, day)
        rates: Sequence[float] = cases[days]
        if self.coverage is not None:
            rates = np.divide(rates, self.coverage[days]).tolist()
        this_week, last_week = sum(rates[week:]), sum(rates[:week])
        trend = this_week / last_week if last_week > 0 else 1.0
        return usual if isnan(trend) else usual * min(max(trend, 0.5), 2)

    def for_correction(self, day: int) -> float:
        """What replaces a negative count. Among bursts an estimate would invent cases."""
        return 0.0 if self.bursts else self.usual(day)

    def population_growth(self, day: int, back: int) -> float:
        coverage = self.coverage
        return 1.0 if coverage is None else float(coverage[day] / coverage[max(day - back, 0)])

    def fortnight(self, day: int) -> list[float]:
        """The known counts of the two weeks before the day."""
        first = day - 2 * self.week
        counts = list(self.cases[first if first > 0 else 0 : day])
        return [count for count in counts if not isnan(count)] if isnan(sum(counts)) else counts

    def report_near(self, day: int, direction: int, reach: int = 0) -> int | None:
        """The nearest day, by default within a week, before or after, that has a count other than zero."""
        published, width = self.published, len(self.published)
        for other in range(day + direction, day + direction * ((reach or self.week) + 1), direction):
            if not 0 <= other < width:
                break
            if (count := published[other]) and not isnan(count):
                return other
        return None

    def remember(self, first: int, end: int) -> None:
        """Store the counts as they were known on these days, before a repair changes them."""
        start = max(first - MEMORY + 1, 0)
        # A negative count within a run of zeros is checked after the run, but was replaced on its day.
        known = list(self.cases[start:end])
        if not min(known, default=0) >= 0:
            known = [self.for_correction(n) if count < 0 else count for n, count in enumerate(known, start)]
        known = [nan] * (MEMORY - 1 - first + start) + known
        for offset in range(end - first):
            self.result.versions.setdefault((self.row, first + offset), known[offset : offset + MEMORY])


def mean_of(counts: Sequence[float]) -> float:
    return sum(counts) / len(counts) if counts else nan
