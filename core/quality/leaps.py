"""Reports that are too high: backlogs, which are set aside, and catch-ups, which are moved back."""

from bisect import insort

from core.arrays import WEEK
from core.quality.repaired import MEMORY
from core.quality.rhythm import Rhythm, stands_above
from core.quality.series import BACKLOG_LEAST_FLOW, TRICKLE, Series, mean_of

# A backlog is this many times the last fortnight's highest day, in a place with a steady flow of cases.
_BACKLOG_TIMES = 5
BACKLOG_LEAST_EXCESS = 100
# Where the weeks are alike, it need only be this many times the count that the rhythm suggests.
_BACKLOG_IN_RHYTHM = 1.8
# One cluster can put a report this many cases above the rhythm, so less is taken for no catch-up.
LEAST_CATCH_UP = 50


class Leaps:
    """The leaps in one region's counts."""

    def __init__(self, series: Series) -> None:
        self._series = series
        # Leaps that a later report proves real: that report's day, the leap's, and the counts up to it.
        self.real: list[tuple[int, int, list[float]]] = []

    def check(self, day: int) -> None:
        series = self._series
        self._backlog(day)
        unchanged = series.in_rhythm[day] and series.cases[day] == series.published[day]
        if unchanged and (rhythm := series.rhythm(day)):
            self._above_rhythm(day, rhythm)

    def _backlog(self, day: int) -> None:
        """A lone leap is set aside. If the next report is high too, it was real and is put back."""
        series = self._series
        count = series.published[day]
        # The day before is enough to rule out most reports.
        if day < WEEK or count <= _BACKLOG_TIMES * series.cases[day - 1]:
            return
        fortnight = series.fortnight(day)
        if len(fortnight) < WEEK or sum(fortnight) < BACKLOG_LEAST_FLOW:
            return
        highest, growth = max(fortnight), max(series.population_growth(day, 2 * WEEK), 1)
        if not (count > _BACKLOG_TIMES * highest * growth and count >= highest + BACKLOG_LEAST_EXCESS):
            return
        before, mean = series.report_near(day, -1), mean_of(fortnight)
        days_covered = WEEK + 1 if before is None else day - before
        owed = series.usual(day) + self._shortfall(day)
        if count > 2 * max(days_covered * mean, owed, self._last_week(day)) * growth:
            self.set_aside(day, [owed], [count], mean)

    def _last_week(self, day: int) -> float:
        """This weekday's last report as published, since a weekly batch may have been spread over its days.

        One backlog is passed over, so that it does not hide a second. A third in a row is a weekly batch.
        """
        series = self._series
        earlier = day - WEEK
        if series.result.set_aside[series.row, earlier] and earlier >= WEEK:
            earlier -= WEEK
        return series.published[earlier] if series.published[earlier] > 0 else 0.0

    def _shortfall(self, day: int) -> float:
        """The cases missing from the nearly empty days just before, compared with a week earlier."""
        series = self._series
        shortfall = 0.0
        for earlier in range(day - 1, max(day - WEEK, WEEK - 1), -1):
            count, usual = series.cases[earlier], series.cases[earlier - WEEK]
            if not count <= TRICKLE * usual:
                break
            shortfall += usual - count
        return shortfall

    def _above_rhythm(self, day: int, rhythm: Rhythm) -> None:
        """A high report makes up for the low ones just before it. If there are none, it may be a backlog."""
        series = self._series
        if (excess := rhythm.excess(day)) < LEAST_CATCH_UP:
            return
        owed = self._owed(day, rhythm)
        if total := sum(owed.values()):
            series.remember(min(owed), day)
            for earlier, cases in owed.items():
                repaid = cases * min(excess / total, 1)
                cancelled = min(repaid, series.advanced.get(earlier, 0.0))
                series.advanced[earlier] = series.advanced.get(earlier, 0.0) - cancelled
                series.cases[earlier] += repaid - cancelled
                series.cases[day] -= repaid
            series.result.backlogs[series.row, day : day + MEMORY] = True
        elif self.is_small_backlog(day, day, rhythm):
            self.set_small_aside(day, [rhythm.usual(day)], [series.cases[day]], rhythm)

    def _owed(self, day: int, rhythm: Rhythm) -> dict[int, float]:
        """The cases that each of the days before still lacks. After two ordinary reports none are to come."""
        series = self._series
        owed, ordinary = {}, 0
        for earlier in range(day - 1, day - WEEK, -1):
            if cases := rhythm.shortfall(earlier) + series.advanced.get(earlier, 0.0):
                owed[earlier] = cases
            elif (ordinary := ordinary + (series.cases[earlier] == series.published[earlier] > 0)) > 1:
                break
        return owed

    def is_small_backlog(self, first: int, day: int, rhythm: Rhythm) -> bool:
        """Whether the report for the days from `first` is a lone leap. After a high report it is growth."""
        series = self._series
        count, most = series.cases[day], max(rhythm.most(first, day), self._last_week(day))
        if not count > max(_BACKLOG_IN_RHYTHM * most, most + BACKLOG_LEAST_EXCESS):
            return False
        before = series.report_near(first, -1)
        # A report that was itself a leap is unconfirmed on its own day.
        if before is None or series.result.unconfirmed[series.row, before]:
            return False
        rising = rhythm.is_high(series.published[before], before, before)
        return not rising and self.tops_last_week(first, day)

    def tops_last_week(self, first: int, day: int) -> bool:
        """Whether the report for the days from `first` brings more cases a day than any of the week before.

        If not, it is only the expected count that is low, after a holiday or in a wave.
        """
        series = self._series
        covered, highest = 1, 0.0
        for earlier in range(first - 2 * WEEK, first):
            count = series.cases[earlier]
            if earlier >= first - WEEK and count > 0:
                highest = max(highest, count / covered)
            covered = 1 if count > 0 else covered + 1
        return stands_above(series.cases[day] / (day + 1 - first), highest)

    def set_aside(self, day: int, kept: list[float], whole: list[float], mean: float) -> None:
        """Use the counts `kept` up to this day, or `whole` if the next report shows the leap was real."""
        series = self._series
        series.put(day + 1 - len(kept), kept)
        after = series.report_near(day, +1)
        lasts = after is not None and series.published[after] > 2 * max(series.usual(after), mean)
        self._mark_leap(day, after if lasts else None, whole)

    def set_small_aside(self, day: int, kept: list[float], whole: list[float], rhythm: Rhythm) -> None:
        """The leap is real if the next report is high too, or else two in a row within a week."""
        series = self._series
        series.put(day + 1 - len(kept), kept)
        last, was_high = day, True
        for later in range(day + 1, min(day + WEEK + 1, len(series.cases))):
            if series.published[later] > 0:
                high = rhythm.is_high(series.published[later], last + 1, later)
                if high and was_high:
                    self._mark_leap(day, later, whole)
                    return
                last, was_high = later, high
        self._mark_leap(day, None, whole)

    def _mark_leap(self, day: int, proved: int | None, whole: list[float]) -> None:
        """`proved` is the day of the report that shows the leap to be real, if one does."""
        series = self._series
        after = series.report_near(day, +1)
        series.result.set_aside[series.row, day] = proved is None
        series.result.unconfirmed[series.row, day : after or day + WEEK + 1] = True
        series.result.backlogs[series.row, day : proved or day + MEMORY] = True
        if proved is not None:
            insort(self.real, (proved, day, whole))

    def put_back_by(self, day: int) -> None:
        """Put back the leaps proved real by this day. Earlier days must be checked without that knowledge."""
        while self.real and self.real[0][0] <= day:
            proved, leap, whole = self.real.pop(0)
            self._series.remember(leap, proved)
            self._series.put(leap + 1 - len(whole), whole)
