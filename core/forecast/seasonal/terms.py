"""The terms of the regression: what each week says of the weeks after it."""

import numpy as np

from core.arrays import Floats, lag
from core.forecast.seasonal.history import History, known, later
from core.forecast.seasonal.scale import Scale, last_weeks
from core.forecast.seasonal.year import usual_year
from core.forecast.sums import fading_sum

# The most that a week's logarithm is believed to grow or fall, in one region and in a mean of peers.
_MOST_GROWTH, _MOST_COMMON_GROWTH = 1.5, 1.0
# With this many peers, their growth counts half as much as with very many.
_HALF_COMPANY = 2.0
# How far weeks scatter around their trend, beyond chance: as first assumed, and at the least and most.
_FIRST_SCATTER, _LEAST_SCATTER, _MOST_SCATTER = 0.05, 0.02, 0.6
# The first assumption weighs as much as this many weeks, and each week this much relative to the next.
_FIRST_WEEKS, _SCATTER_MEMORY = 3, 0.97
# A region whose weeks scatter this much has half of a surprise put down to noise.
_HALF_NOISE = 0.12
# The level, as the logarithm of a share of the usual peak, in the middle of a rise and at the most.
_MIDDLE_LEVEL, _HIGHEST_LEVEL = -1.2, 1.2
# A level further than this from the usual one is more likely a change in reporting than a late season.
_MOST_APART = 1.5
# A time of year is in season if it usually has this share of the peak.
_IN_SEASON = 0.25
_HALF_YEAR = 26
# At the usual peak, the time of year has lost this share of its pull.
_SPENT_AT_PEAK = 0.4


class Terms:
    """Each term is a region × week array. Growth is the change in the logarithm from one week to the next."""

    def __init__(self, history: History, scale: Scale) -> None:
        self._history, self._scale = history, scale
        # It is near 1 during an epidemic, and near 0 where there is next to nothing.
        self.activity = known(history.weeks / (history.weeks + scale.offset))
        self.seasoned = history.usual_peak > 0
        # Each step's working arrays are freed before the next begins.
        self._same_for_all_weeks = self._of_growth()
        self.usual = usual_year(history, scale)
        self._same_for_all_weeks |= self._of_level()

    def _of_growth(self) -> dict[str, Floats]:
        history = self._history
        self.now, seen = _growths(history, self._scale)
        common = [known(history.peer_mean(v.clip(-_MOST_COMMON_GROWTH, _MOST_COMMON_GROWTH))) for v in seen]
        company = _company(history)
        # The variance of a week's logarithm around its trend, without chance and with it.
        self.scatter, self._dispersion = self._scatter(seen[0] - seen[1] - company * (common[0] - common[1]))
        self.noise = self.scatter + self.chance(history.weeks)

        for own, peers in zip(seen, common, strict=True):
            own[:] = known(own, peers)
        growth, earlier = seen[0], seen[1] + seen[2]
        expected = company * common[0] + (1 - company) * earlier / 3
        return {
            "growth": growth,
            "earlier_growth": earlier / 2,
            "peers_growth": company * common[0],
            "peers_earlier_growth": company * (common[1] + common[2]) / 2,
            "noise": self.noise / (self.noise + _HALF_NOISE**2) * (growth - expected),
        }

    def _of_level(self) -> dict[str, Floats]:
        history, scale, weeks = self._history, self._scale, self._history.weeks
        self.level = scale.level(np.exp(self.now) - scale.offset).clip(max=_HIGHEST_LEVEL)
        peers_level = history.peer_mean(np.where(self.seasoned, self.level, np.nan))
        # Holidays change the spread of an epidemic, and not the part of a figure that is there all year.
        lowest = weeks.copy()
        for back in range(1, _HALF_YEAR):
            np.fmin(lowest, lag(weeks, back), out=lowest)
        self._swing = known((weeks - lowest) / (weeks + scale.offset))
        holidays = sum(known(later(history.year_end, -back, history.width)) for back in (0, 1))
        in_season = np.minimum(np.exp(self.usual[0]) / _IN_SEASON, 1)
        return {
            "peers_level": self.seasoned * (peers_level - _MIDDLE_LEVEL),
            "above_usual": self.seasoned * (self.level - self.usual[0]).clip(-_MOST_APART, _MOST_APART),
            # A wave that the year's end has held back takes off when schools open again.
            "held_back": self._swing * holidays * scale.room * in_season,
        }

    def forget_predictors(self) -> None:
        """Free what only `ahead` reads, which is most of the memory."""
        del self._same_for_all_weeks, self.usual, self._swing

    def _poisson(self, weeks: Floats) -> Floats:
        one_case = self._history.one_case
        return known(one_case * (weeks + one_case) / (weeks + self._scale.offset) ** 2)

    def chance(self, weeks: Floats) -> Floats:
        """The variance that chance gives to the logarithm of such a week."""
        return self._dispersion * self._poisson(weeks)

    def _scatter(self, bend: Floats) -> tuple[Floats, Floats]:
        """`bend` is the change in growth. Noise alone would give it 6 times the variance of one week."""
        weight, poisson = np.where(np.isnan(bend), 0, self.activity), self._poisson(self._history.weeks)
        seen, by_chance, weeks = (
            fading_sum(weight * values, _SCATTER_MEMORY)
            for values in (np.minimum(known(bend) ** 2 / 6, _MOST_SCATTER**2), poisson, 1)
        )
        # A rate's smallest step may be its rounding and not one case, and then it varies less than a count.
        share = np.minimum((seen + _FIRST_SCATTER**2) / (by_chance + _FIRST_SCATTER**2), 1)
        dispersion = np.where(self._history.counted[:, None], 1, share)
        scatter = (seen - dispersion * by_chance + _FIRST_WEEKS * _FIRST_SCATTER**2) / (weeks + _FIRST_WEEKS)
        return np.maximum(scatter, _LEAST_SCATTER**2), dispersion

    def ahead(self, weeks: int) -> dict[str, Floats]:
        history = self._history

        def change(values: Floats, first: int) -> Floats:
            start, end = (known(later(values, first + n, history.width)) for n in (0, weeks))
            # These effects are those of feeds that holidays do not lower. Elsewhere the dip stands for them.
            undipped = np.exp(2 * self._scale.holiday_effect.clip(max=0))
            return np.asarray(self._swing * undipped * (end - start))

        pull = 1 - _SPENT_AT_PEAK * np.exp(self.level.clip(max=0))
        return self._same_for_all_weeks | {
            "usual_growth": pull * (self.usual[weeks] - self.usual[0]),
            # Families meet over the holidays, and the mildly ill stay at home, which raises any share.
            "year_end": change(history.year_end, 0),
            # Schools are closed meanwhile, which slows the spread and shows a week later.
            "schools_closed": change(history.year_end.cumsum(axis=1), -1),
        }

    def outcome(self, weeks: int) -> Floats:
        """How much the logarithm had changed that many weeks later."""
        history = self._history
        came, closed = (later(values, weeks, history.width) for values in (history.weeks, history.closed))
        return self._scale.log(came, closed) - self.now


def _growths(history: History, scale: Scale) -> tuple[Floats, list[Floats]]:
    """Each week's logarithm, and its last three growths, newest first."""
    logs = last_weeks(history, scale, 4)
    return logs[0], [(logs[back] - logs[back + 1]).clip(-_MOST_GROWTH, _MOST_GROWTH) for back in range(3)]


def _company(history: History) -> Floats:
    others = history.among_peers(history.say) - history.say
    return others / (others + _HALF_COMPANY)
