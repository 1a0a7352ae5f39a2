"""Zeros that a form's formulas show for the periods that are still to come."""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from core.model.counts import Counts

# After this many cases a period in all regions together, none at all is not credible.
_BUSY = 10


def without_placeholders(counts: Counts, today: date) -> Counts:
    """If the figures end in zeros that reach past the current period, those zeros are no reports."""
    current = counts.column(today - timedelta(1)) + 1
    if (
        current + 1 >= counts.width
        or current < 1
        or not (counts.series["cases"][:, current + 1 :] == 0).any()
    ):
        return counts
    totals = np.nansum(np.abs(counts.series["cases"]), axis=0)
    end = int(np.flatnonzero(totals)[-1]) + 1 if totals.any() else 0
    if end > current + 1:
        return counts
    # A rare disease may truly have had no case for weeks, so its past zeros stand.
    busy = end and totals[max(end - 3, 0) : end].mean() >= _BUSY
    later = np.arange(counts.width) >= (end if busy else max(end, current))
    return replace(
        counts, series={name: np.where(later, np.nan, values) for name, values in counts.series.items()}
    )
