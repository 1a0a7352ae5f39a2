"""How many days the epidemic took to reach its first milestones."""

import numpy as np

from core.arrays import Floats
from core.indicators.biocom import cumulative_rate


def from_totals(cases: Floats, population: Floats, step: int) -> dict[str, Floats]:
    incidence = cumulative_rate(cases, population)
    one, ten, hundred = (_days_since(incidence, mark, step) for mark in (1, 10, 100))
    return {
        "days_since_50_cases": _days_since(cases, 50, step),
        "days_1_to_10": one - ten,
        "days_10_to_100": ten - hundred,
    }


def _days_since(totals: Floats, mark: float, step: int) -> Floats:
    """Unknown until the mark is reached, and in a series that begins beyond it."""
    reached = np.logical_or.accumulate(totals >= mark, axis=1)
    seen_below = ((totals < mark) & ~reached).any(axis=1, keepdims=True)
    return np.where(reached & seen_below, (reached.cumsum(axis=1) - 1.0) * step, np.nan)
