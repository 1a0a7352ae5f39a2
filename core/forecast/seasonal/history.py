"""What the seasonal model reads: each region's weeks, and what was known of its seasons in each of them."""

from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from core.arrays import Bools, Floats, Ints

# The model predicts this many weeks ahead.
AHEAD = 4
# In a mean of regions, one with this many cases a week has half the weight of a very large one.
_HALF_SAY = 20


@dataclass(frozen=True, eq=False)
class History:
    """Region × week arrays, in which no value depends on a later week."""

    # Each week's figure as it will be once late reports are in, and the standard deviation of its logarithm.
    weeks: Floats
    doubt: Floats
    # The weeks that leapt so far that they are not believed until the next confirms it.
    leaps: Bools
    # What one case adds to a figure. In a rate it is the smallest figure so far once there has been a zero,
    # and until then 0.
    one_case: Floats
    # The mean peak of the earlier seasons. It is unknown if there was none.
    usual_peak: Floats
    # The share of their peak that those seasons still reached after this time of year.
    to_come: Floats
    # The ordinal of the season's first day, and its month. Regions that share the month are peers.
    season_start: Ints
    season_month: Ints
    # These two go on for AHEAD more weeks: the share of each week's working days on which much is closed,
    # and the share of its days that fall in the holidays at the turn of the year.
    closed: Floats
    year_end: Floats
    # The ordinal of each week's last day.
    days: Ints
    # By region: whether it holds counts, which vary by chance, and not rates.
    counted: Bools
    # By region: whether it has a series of its own. A sum would count its parts twice in a mean of regions.
    own: Bools
    # By region: 1 if its winter is the northern one, -1 if the southern, and 0 if it has none or is unknown.
    hemisphere: Ints

    @property
    def width(self) -> int:
        return len(self.days)

    def of(self, rows: slice) -> "History":
        """These regions alone, for work that does not involve their peers."""
        names = (field.name for field in fields(self) if field.name != "days")
        return replace(self, **{name: getattr(self, name)[rows] for name in names})

    @cached_property
    def say(self) -> Floats:
        """Each region's weight among its peers."""
        size = np.where(self.counted[:, None], (self.weeks + 1) / (self.weeks + _HALF_SAY), 1)
        return np.where(self.own[:, None] & ~np.isnan(self.weeks), size, 0)

    @cached_property
    def peer_groups(self) -> list[tuple[Bools, slice]]:
        """Each set of peers, with a run of weeks in which it stays the same."""
        changes = np.flatnonzero(np.diff(self.season_month, axis=1).any(axis=0)) + 1
        return [
            (self.season_month[:, first] == month, slice(first, end))
            for first, end in pairwise([0, *changes.tolist(), self.width])
            for month in np.unique(self.season_month[:, first])
        ]

    def among_peers(self, values: Floats) -> Floats:
        """For each region and week, the sum of the values of its peers, itself included."""
        total = np.zeros(values.shape)
        for members, columns in self.peer_groups:
            total[members, columns] = values[members, columns].sum(axis=0)
        return total

    def peer_mean(self, values: Floats) -> Floats:
        """The mean of the known values of each region's peers. It is unknown where they have none."""
        weights = np.where(np.isnan(values), 0, self.say)
        with np.errstate(invalid="ignore"):
            return self.among_peers(weights * np.nan_to_num(values)) / self.among_peers(weights)


def later(values: Floats, weeks: int, width: int) -> Floats:
    """For each of the first `width` weeks, the value that many weeks on. Outside the array it is unknown."""
    shifted = np.full((*values.shape[:-1], width), np.nan)
    first, end = max(-weeks, 0), min(width, values.shape[-1] - weeks)
    if first < end:
        shifted[..., first:end] = values[..., first + weeks : end + weeks]
    return shifted


def known(values: Floats, otherwise: Floats | float = 0.0) -> Floats:
    return np.where(np.isnan(values), otherwise, values)


def highest_of_last(weeks: Floats, count: int) -> Floats:
    """It is 0 where none of them is known."""
    highest = known(weeks)
    for back in range(1, min(count, weeks.shape[1])):
        np.fmax(highest[:, back:], weeks[:, :-back], out=highest[:, back:])
    return highest
