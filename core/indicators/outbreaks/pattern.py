"""What the counts themselves say of a disease whose name does not give its kind."""

from enum import Enum, auto

import numpy as np

from core.arrays import trailing_sum
from core.indicators.outbreaks.year import year_of
from core.model.counts import Counts
from core.model.periods import period_columns

# A year has a wave if this share of its weeks is above so many times the median week, and above a few cases.
_WAVE_SHARE, _WAVE_TIMES, _WAVE_CASES = 1 / 13, 5, 10
# With fewer cases than this in a median week, no trend can be named, and so no wave followed.
_FEW_CASES = 20
# In weekly or monthly data, the largest regions may have up to this many.
_MOST_CASES = 100


class Pattern(Enum):
    # A year or more of few cases, with a wave in at most half of the years.
    SPORADIC = auto()
    # Two years or more, with a wave in most of them.
    YEARLY_WAVES = auto()
    UNCLEAR = auto()


def pattern_of(counts: Counts) -> Pattern:
    """Only whole years from the first day are used, so that an outbreak cannot change the answer midway."""
    spacing, length = period_columns(counts.step), year_of(counts.step).length
    years = counts.width // (spacing * length)
    cases = np.nan_to_num(counts.variable("cases")[:, : years * spacing * length]).clip(min=0)
    if not years or all(region.parts for region in counts.regions):
        return Pattern.UNCLEAR
    weeks = trailing_sum(cases, spacing)[:, spacing - 1 :: spacing]
    medians = np.median(weeks, axis=1)
    high = weeks > np.maximum(_WAVE_TIMES * medians, _WAVE_CASES)[:, None]
    waves = high.reshape(len(weeks), years, length).mean(axis=2) >= _WAVE_SHARE
    # Regions count by their cases, since even influenza is sporadic in a village.
    weights = weeks.sum(axis=1) + 1
    if np.average(waves.mean(axis=1), weights=weights) > 1 / 2:
        return Pattern.YEARLY_WAVES if years > 1 else Pattern.UNCLEAR
    own = medians[[not region.parts for region in counts.regions]]
    # One busy region is enough for the EPG, which daily data would otherwise be judged by.
    few = np.median(own) < _FEW_CASES and own.max() < (_FEW_CASES if counts.step == 1 else _MOST_CASES)
    return Pattern.SPORADIC if few else Pattern.UNCLEAR
