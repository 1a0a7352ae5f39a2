"""Long-term fits of past days, beside how their waves ended."""

import numpy as np
import pandas as pd

from core.forecast.gompertz.long_term import WaveFits
from core.forecast.gompertz.totals import Totals
from core.forecast.gompertz.waves import find_waves


def outcomes(figures, measure, every_days=7, since=None):
    """A row for each prediction shown. A wave ends at the next trough, and `true` is the total there.

    Where no trough has been recognised yet, `ended` is false and `true` is the latest total. Predictions made
    after the trough, before it could be recognised, are left out.
    """
    counts = figures.counts
    days = np.arange(counts.width)
    chosen = (days % max(every_days // counts.step, 1) == 0) & (
        days >= (counts.column(since) if since else 0)
    )
    rows, columns = np.nonzero(figures.known & chosen)
    fits, totals = WaveFits(figures, measure, rows, columns), Totals(figures, measure)
    starts, found = find_waves(totals.weekly(np.arange(len(counts.regions))), counts.step).start, []
    for i in np.flatnonzero(~np.isnan(fits.size[0])):
        row = rows[i]
        later = starts[row][starts[row] > fits.start[i]]
        end = later[0] - 1 if len(later) else figures.latest[row]
        if end >= columns[i] and not np.isnan(true := totals.published[row, end]):
            value, low, high = fits.size[:, i]
            found.append(
                {
                    "wave": (counts.regions[row].id, measure, fits.start[i]),
                    "measure": measure,
                    "before": fits.before[i],
                    "total": fits.total[i],
                    "value": value,
                    "low": low,
                    "high": high,
                    "to_peak": fits.peak[i],
                    "to_90": fits.ending[i],
                    "predictors": fits.predictors[i],
                    "ended": len(later) > 0,
                    "true": true,
                }
            )
    return pd.DataFrame(found)
