"""Which of a region's groups or parts carry its excess of cases."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.indicators.outbreaks.signals import Signal, Signals

# One group or part is named if it has more than this share of the excess.
_MOST = 0.5
# It must also have this much more of the excess than of the usual cases, or the rise is just everywhere.
_MORE_THAN_USUAL = 0.15
# And its share of the cases must stand this many deviations above its usual one.
_DEVIATIONS = 2.5


@dataclass(frozen=True)
class Share:
    """A group's or a part's figures, over the span of the whole's signal."""

    row: int
    cases: float
    expected: float


def carrier(signals: Signals, row: int, column: int, parts: Sequence[int]) -> Share | None:
    """The one among the rows `parts` that carries most of the excess, if one does."""
    whole = signals.on(row, column)
    shares = _shares(signals, whole, column, parts)
    if not shares or not whole.excess > 0:
        return None
    most = max(shares, key=lambda share: share.cases - share.expected)
    usual_share = most.expected / whole.span_expected if whole.span_expected else 0
    beyond = most.cases - usual_share * whole.span_cases
    by_chance = np.sqrt(whole.span_cases * max(usual_share * (1 - usual_share), 0))
    needed = max(_MOST, usual_share + _MORE_THAN_USUAL) * whole.excess
    return most if most.cases - most.expected > needed and beyond > _DEVIATIONS * by_chance else None


def explained_by(signals: Signals, row: int, column: int, parts: Sequence[int]) -> bool:
    """Whether the rest of the region, without the rows `parts`, stays within what chance explains."""
    whole = signals.on(row, column)
    left = whole.excess - sum(
        share.cases - share.expected for share in _shares(signals, whole, column, parts)
    )
    return not left > whole.span_bound - whole.span_expected


def _shares(signals: Signals, whole: Signal, column: int, parts: Sequence[int]) -> list[Share]:
    rows = np.array(parts, np.int64)
    cases, expected = signals.over(rows, column, whole.span)
    return [Share(*own) for own in zip(rows.tolist(), cases.tolist(), expected.tolist(), strict=True)]
