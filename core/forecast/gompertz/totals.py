"""Running totals as they were known on a past day, for the fits of that day."""

from typing import Literal

import numpy as np

from core.arrays import Floats, Ints, trailing_sum
from core.indicators.figures import Figures
from core.model.periods import period_columns
from core.quality.repaired import MEMORY

Measure = Literal["cases", "deaths"]
# A fit begins with the first total above this.
COUNTED_ABOVE = {"cases": 100, "deaths": 10}


class Totals:
    """Totals of the repaired counts, shifted so that they end at the total published on the day."""

    def __init__(self, figures: Figures, measure: Measure) -> None:
        counts = figures.counts
        self.figures, self.measure = figures, measure
        self.published = figures.values[f"cumulative_{measure}"]
        if counts.holds_rates.any():
            self.published = np.where(counts.holds_rates[:, None], np.nan, self.published)
        self._new = counts.variable(measure)

    def weekly(self, rows: Ints) -> Floats:
        """For these rows, each day's count of the last 7 days."""
        if self.measure == "cases":
            return self.figures.values["cases_7d"][rows]
        week = trailing_sum(np.nan_to_num(self._repaired(rows)), period_columns(self.figures.counts.step))
        return np.where(np.isnan(self.published[rows]), np.nan, week)

    def _repaired(self, cells: Ints | tuple[Ints, Ints]) -> Floats:
        if self.measure == "cases":
            return self.figures.cases[cells]
        # A negative count of deaths corrects earlier days. The day's own deaths are unknown and taken as 0.
        return self._new[cells] if self.figures.raw else np.maximum(self._new[cells], 0)

    def known_on(self, rows: Ints, columns: Ints, length: int) -> Floats:
        """For each row and column, the `length` totals that end there. Unknown on days without figures."""
        days = columns[:, None] + np.arange(1 - max(length, MEMORY), 1)
        cells = rows[:, None], np.maximum(days, 0)
        repaired = self._repaired(cells)
        if self.measure == "cases":
            for i, cell in enumerate(zip(rows.tolist(), columns.tolist(), strict=True)):
                if cell in self.figures.versions:
                    repaired[i, -MEMORY:] = self.figures.versions[cell]
        repairs = np.nan_to_num(repaired - self._new[cells]).cumsum(axis=1)
        totals = np.where(days >= 0, self.published[cells] + repairs - repairs[:, -1:], np.nan)
        return totals[:, -length:]
