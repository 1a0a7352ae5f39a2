"""Shares and concentrations, which are averaged over days and never added up."""

import numpy as np

from core.arrays import WEEK, Floats, divide, trailing_sum
from core.model.periods import period_columns


def week_mean(values: Floats) -> Floats:
    """The mean of the last 7 days that have a figure, since wastewater is seldom sampled every day."""
    padded = np.pad(values, ((0, 0), (WEEK - 1, 0)), constant_values=np.nan)
    total, days = (trailing_sum(part, WEEK) for part in (np.nan_to_num(padded), 1.0 * ~np.isnan(padded)))
    return divide(total, days)[:, WEEK - 1 :]


def positivity(positives: Floats, tests: Floats, step: int) -> Floats:
    """The positives of the last 7 days, or of the month, over their tests, in percent."""
    width = period_columns(step)
    percent = 100 * divide(trailing_sum(positives, width), trailing_sum(tests, width))
    # A correction, or tests from another source than the cases, can give a share that is impossible.
    return np.where((percent >= 0) & (percent <= 100), percent, np.nan)
