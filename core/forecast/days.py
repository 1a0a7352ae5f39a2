"""What both models predict for one day."""

from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True)
class PredictedDay:
    date: date
    cases: float
    cumulative: float
    # The 99% interval of `cumulative`.
    low: float
    high: float
