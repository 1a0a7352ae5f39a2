"""For each day, when its wave began, judged only from what was known on that day."""

from typing import NamedTuple

import numpy as np

from core.arrays import Bools, Floats, Ints

# A wave has turned when its weekly count has moved by this factor, and by more than chance would move it.
_TURN = 1.5
_DEVIATIONS = 4
# The change must last over a week, since a holiday or a backlog stays in the weekly count for 7 days.
_HELD_DAYS = 8


class Waves(NamedTuple):
    # The wave's first column: the one after its trough, or 0 in the first wave.
    start: Ints
    # Its highest weekly count so far.
    height: Floats


def find_waves(weekly: Floats, step: int) -> Waves:
    """`weekly` is each day's count of the last 7 days."""
    regions, width = weekly.shape
    waves = Waves(np.zeros(weekly.shape, np.int64), np.zeros(weekly.shape))
    start, trough_at, held = np.zeros((3, regions), np.int64)
    height, trough, rebound = np.zeros((3, regions))
    falling = np.zeros(regions, bool)
    for column in range(width):
        count = np.maximum(weekly[:, column], 0)
        lowest = np.where(falling | (held > 0), count <= trough, count >= 0)
        trough, trough_at = np.where(lowest, count, trough), np.where(lowest, column, trough_at)
        rebound = np.where(lowest, count, np.fmax(rebound, count))
        height = np.where(falling, height, np.fmax(height, count))

        beyond = np.where(falling, _far_above(count, trough), _far_above(height, count))
        held = np.where(np.isnan(count), held, np.where(beyond, held + step, 0))
        turned = held >= _HELD_DAYS
        begun = turned & falling
        start, height = np.where(begun, trough_at + 1, start), np.where(begun, rebound, height)
        falling, held = falling ^ turned, np.where(turned, 0, held)
        waves.start[:, column], waves.height[:, column] = start, height
    return waves


def _far_above(high: Floats, low: Floats) -> Bools:
    return (high >= _TURN * low) & (high - low > _DEVIATIONS * np.sqrt(high + low))
