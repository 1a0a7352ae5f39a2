"""Noufaily's settings: which earlier weeks a week is compared with, and which share a level."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Floats, Ints
from core.model.periods import MONTH

YEARS_BACK = 5


@dataclass(frozen=True)
class Year:
    """Lengths are in periods, which are weeks or months. A period's age is 0 for the one being judged."""

    length: int
    # The periods on either side of the anniversary that share the current level.
    half_window: int
    # The length of each of the other levels.
    level_length: int
    # The latest periods are left out, so that an outbreak is not compared with its own beginning.
    left_out: int
    # The spans over which cases are added up, to find a rise that no single period shows.
    spans: tuple[int, ...]
    # The span in which a signal needs a handful of cases.
    lately: int
    # So many ordinary periods in a row divide one outbreak from the next.
    lull: int

    @cached_property
    def ages(self) -> Ints:
        """The baseline, oldest first."""
        return np.arange(YEARS_BACK * self.length + self.half_window, self.left_out, -1)

    def level(self, ages: Ints) -> Ints:
        past_window = (self.half_window - ages) % self.length - (2 * self.half_window + 1)
        return np.where(past_window < 0, 0, 1 + past_window // self.level_length)

    @cached_property
    def membership(self) -> Floats:
        """Baseline period × level: 1 where the period belongs to the level."""
        levels = self.level(self.ages)
        return np.asarray(levels[:, None] == np.arange(levels.max() + 1), dtype=float)


_WEEKS = Year(length=52, half_window=3, level_length=5, left_out=26, spans=(1, 2, 4, 8), lately=4, lull=2)
_MONTHS = Year(length=12, half_window=1, level_length=3, left_out=6, spans=(1, 2, 3), lately=1, lull=1)


def year_of(step: int) -> Year:
    return _MONTHS if step == MONTH else _WEEKS
