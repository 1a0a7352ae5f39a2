"""The scale on which weeks are compared: a logarithm that stays calm near zero, with holidays taken out."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats, lag
from core.forecast.seasonal.history import History, highest_of_last, known, later
from core.forecast.sums import fading_sum

# This share of the usual peak is added before taking logarithms, so that a quiet summer shows little growth.
_OF_PEAK = 0.02
# What is added stays below the highest of this many last weeks, in case the earlier seasons had another unit.
_RECENT, _LEAST_OF_PEAK = 8, 0.02
# A share of the usual peak has this added, since levels far below it are all much the same.
LEVEL_FLOOR = 0.04
_HALF_YEAR = 26
CASES_ADDED = 2
_TINY = 1e-9
# Before a feed's own holidays have been seen, a closed week is taken to change its logarithm by this much.
_HOLIDAY_EFFECT = -0.1
# How far a feed's effect may lie from that, a region's from its feed's, and a week from its neighbours' mean.
_FEED_SPREAD, _REGION_SPREAD, _WEEK_SPREAD = 0.15, 0.15, 0.15
# Regions share their holidays, so however many there are they count as this many at most.
_MOST_WITNESSES = 5
_HOLIDAY_MEMORY = 0.998
# A week whose holidays usually take this much off its logarithm is believed only halfway.
_HALF_TRUSTED_DIP = 0.09


@dataclass(frozen=True, eq=False)
class Scale:
    """Region × week arrays. Each is as it was known in its week, and applies to the weeks around it."""

    # The usual peak. It is raised in a season far above it, and is the highest week so far in a first season.
    peak: Floats
    # What is added to a figure before its logarithm is taken.
    offset: Floats
    # The usual peak as it is, or in a first season the highest week so far.
    usual_peak: Floats
    # What is added to both sides of a share of that peak.
    floor: Floats
    # The share of the usual peak that the last half year has not reached. It is 0 in a first season.
    room: Floats
    # The change in the logarithm of a week in which every working day is a holiday.
    holiday_effect: Floats

    def of(self, rows: slice) -> "Scale":
        return Scale(*(array[rows] for array in vars(self).values()))

    def holiday_factor(self, closed: Floats) -> Floats:
        return np.exp(self.holiday_effect * known(closed))

    def log(self, weeks: Floats, closed: Floats) -> Floats:
        """The logarithm that these weeks would have had without their holidays."""
        return np.log(weeks / self.holiday_factor(closed) + self.offset)

    def level(self, weeks: Floats) -> Floats:
        """The logarithm of these weeks' share of the usual peak."""
        return np.log((weeks + self.floor) / (self.usual_peak + self.floor))


def find_scale(history: History) -> Scale:
    weeks = history.weeks
    highest = known(np.fmax.accumulate(weeks, axis=1))
    usual_peak = np.where(history.usual_peak > 0, history.usual_peak, np.maximum(highest, _TINY))
    lately = highest_of_last(weeks, _HALF_YEAR)
    room = (history.usual_peak > 0) * (1 - lately / usual_peak).clip(min=0)
    peak, few = np.maximum(usual_peak, lately / 2), CASES_ADDED * history.one_case
    usual = _OF_PEAK * peak
    recent = highest_of_last(weeks, _RECENT) + _LEAST_OF_PEAK * usual
    offset = usual * recent / (usual + recent) + few
    return Scale(peak, offset, usual_peak, LEVEL_FLOOR * peak + few, room, _holiday_effect(history, offset))


def _holiday_effect(history: History, offset: Floats) -> Floats:
    """Set each week against the mean of its two neighbours, and see how that goes with its holidays."""
    weeks, closed = history.weeks, history.closed[:, : history.width]
    after, week, before = (np.log(lag(weeks, back) + offset) for back in range(3))
    dip = (week - (after + before) / 2).clip(-1.5, 1.5)
    holidays = known(lag(closed, 1) - (closed + lag(closed, 2)) / 2)
    size = lag(weeks, 1)
    variance = _WEEK_SPREAD**2 + history.one_case / (size + history.one_case + _TINY)
    weight = np.where(np.isnan(dip), 0, size / (size + offset) / variance)
    seen, evidence = (fading_sum(weight * holidays * known(v), _HOLIDAY_MEMORY) for v in (dip, holidays))
    own = history.own[:, None]
    share = _MOST_WITNESSES / np.maximum((own & (evidence > 0)).sum(axis=0), _MOST_WITNESSES)
    feed = (share * seen.sum(axis=0, where=own) + _HOLIDAY_EFFECT / _FEED_SPREAD**2) / (
        share * evidence.sum(axis=0, where=own) + 1 / _FEED_SPREAD**2
    )
    effect: Floats = (seen + feed / _REGION_SPREAD**2) / (evidence + 1 / _REGION_SPREAD**2)
    return effect


def last_weeks(history: History, scale: Scale, count: int) -> list[Floats]:
    """For each week, its logarithm without holidays and those of the weeks before it, newest first.

    A holiday can take much more than it usually does. So in a feed that dips, and in a season that is still
    short of its usual peak, a holiday week is raised towards the course of the weeks before it.
    """
    closed = [later(history.closed, -back, history.width) for back in range(count + 3)]
    logs = [scale.log(lag(history.weeks, back), own) for back, own in enumerate(closed)]
    for back in range(count)[::-1]:
        dip = known(closed[back]) * scale.holiday_effect.clip(max=0)
        course = logs[back + 1] + known(logs[back + 1] - logs[back + 3]).clip(-1, 1) / 2
        distrust = scale.room * dip**2 / (dip**2 + _HALF_TRUSTED_DIP**2)
        logs[back] += distrust * known(course - logs[back]).clip(min=0)
    return logs[:count]
