"""The indicators that look a week ahead, for every region and day."""

from collections.abc import Sequence
from functools import partial, reduce
from itertools import accumulate, islice

import numpy as np

from core.arrays import WEEK, Floats, Ints, divide
from core.forecast.best.flow import lacks_cases, last_reports, reported_daily, smooth_weeks, unsettled
from core.forecast.best.intervals import Total
from core.forecast.best.model import Model, fit_model
from core.indicators.biocom import PER, RATIO_CAP
from core.indicators.by_region import on_cells
from core.indicators.catalogue import PREDICTED
from core.indicators.figures import Figures

EPG_THRESHOLD = 100
# ρ7 compares three days with the three that ended five days earlier.
_RECENT, _EARLIER = (0, 1, 2), (5, 6, 7)
# The EPG moves smoothly, so it is compared with the threshold on these days ahead only.
_DAYS_CHECKED = (1, 4, 7)
_HALVINGS = 18
# A number of cases, or a multiple of the forecast, so large that it will never be reached.
_NEVER = 1e12
# So many days' arrays fit in the processor's cache.
_CELLS_AT_ONCE = 8192


def predicted_indicators(figures: Figures) -> dict[str, Floats]:
    """`epg_predicted` and `epg_chance`, region × day, each day's from what was known on that day."""
    return on_cells(figures.known, PREDICTED, partial(predicted_on, figures))


def predicted_on(figures: Figures, rows: Ints, columns: Ints) -> dict[str, Floats]:
    """The same for each pair of row and column. The model is still that of all regions."""
    epg = figures.values["epg"][rows, columns]
    predicted, chance = np.full((2, len(epg)), np.nan)
    if not np.isnan(epg).all():
        model = fit_model(figures)
        known = np.flatnonzero(~np.isnan(epg) & model.reports.established[rows, columns])
        blocks = rows[known] // model.block_size
        for block in np.unique(blocks).tolist():
            own = known[blocks == block]
            for some in np.split(own, range(_CELLS_AT_ONCE, len(own), _CELLS_AT_ONCE)):
                week = _WeekAhead(figures, model, rows[some], columns[some])
                predicted[some], chance[some] = week.indicators()
    chance[epg > EPG_THRESHOLD] = 100
    return {"epg_predicted": predicted, "epg_chance": chance}


class _WeekAhead:
    """The week after some regions' days. Each future total has a known part and a forecast part."""

    def __init__(self, figures: Figures, model: Model, rows: Ints, columns: Ints) -> None:
        self._step = figures.counts.step
        self._length = WEEK // self._step
        curves, self._spread = model.at(rows, columns)
        self._per_case = np.where(
            model.reports.counted[rows], PER / figures.counts.largest_population[rows], 1
        )

        back = (columns - np.arange(self._length)[:, None]).clip(min=0)
        weeks = figures.last_week[rows, back].clip(min=0)
        if figures.counts.coverage is not None:
            # The model's cases are those of the largest population, so the known weeks must be too.
            evened = figures.values["weekly_rate"][rows, back].clip(min=0) / self._per_case
            weeks = np.where(figures.counts.by_rate[rows], evened, weeks)
        reported, filled = last_reports(model, rows, columns)
        leaving = np.where(np.isnan(reported), filled, reported).cumsum(axis=0)
        past = np.where(np.isnan(weeks), weeks[0], weeks)
        repaired = ~np.isclose(leaving[-1], weeks[0])
        if self._step == 1:
            # The repairs keep a change in reporting out of the EPG, so it is kept out of the forecast too.
            lacking = lacks_cases(figures, rows, columns, reported, filled)
            repaired |= lacking | unsettled(curves)
            curves = reported_daily(curves, repaired)
            past = np.where(repaired, smooth_weeks(curves, weeks[0], lacking), past)
        steps = list(islice(curves.ahead(self._step), self._length))
        checked = _DAYS_CHECKED if self._step == 1 else (1,)
        self._totals = {ahead: Total.of(steps[:ahead], 0, curves.noise) for ahead in checked}
        coming = np.array(list(accumulate(step.cases for step in steps)))
        # After a repair the reports do not add up to the week, so its total leaves in the forecast's
        # proportions.
        pace = np.nan_to_num(divide(coming[:, repaired], coming[-1, repaired]), nan=1)
        leaving[:, repaired] = past[0, repaired] * pace
        # The known and forecast parts of each 7-day total, keyed by how many steps ahead the total ends.
        self._known = dict(enumerate([*past[::-1], *(past[0] - leaving).clip(min=0)], 1 - self._length))
        self._coming = dict(enumerate([*np.zeros(past.shape), *coming], 1 - self._length))

    def indicators(self) -> tuple[Floats, Floats]:
        chances = [
            self._spread.chance_above(total, self._cases_needed(ahead))
            for ahead, total in self._totals.items()
        ]
        # A wave that outruns the forecast on one day does so on the others, so the largest chance is used.
        return self._epg(np.ones(1)), 100 * np.max(chances, axis=0)

    def _parts(self, ahead: int, back: Sequence[int]) -> tuple[Floats, Floats]:
        """The known and forecast parts of the sum of the 7-day totals that end `back` steps earlier."""
        return (
            reduce(np.add, (self._known[ahead - steps] for steps in back)),
            reduce(np.add, (self._coming[ahead - steps] for steps in back)),
        )

    def _epg(self, multiple: Floats) -> Floats:
        """The EPG in a week, if this multiple of the forecast comes."""

        def total(back: Sequence[int]) -> Floats:
            known, coming = self._parts(self._length, back)
            return known + multiple * coming

        if self._step == 1:
            rho = total(_RECENT) / np.maximum(total(_EARLIER), WEEK)
        else:
            rho = (total([0]) / np.maximum(total([1]), 1)) ** (5 / 7)
        return self._per_case * total([0, self._length]) * np.minimum(rho, RATIO_CAP)

    def _cases_needed(self, ahead: int) -> Floats:
        """How many cases must come by that step for its EPG to reach the threshold."""
        if self._step != 1:
            return self._search()
        limit = EPG_THRESHOLD / self._per_case
        (fortnight, more), (recent, rise), (earlier, offset) = (
            self._parts(ahead, back) for back in ((0, WEEK), _RECENT, _EARLIER)
        )
        earlier = np.maximum(earlier, WEEK - offset)
        # (fortnight + k·more)·(recent + k·rise) = limit·(earlier + k·offset) is a quadratic in k, the
        # multiple of the forecast that comes.
        a, b = more * rise, fortnight * rise + more * recent - limit * offset
        c = fortnight * recent - limit * earlier
        root = divide(np.sqrt((b**2 - 4 * a * c).clip(min=0)) - b, 2 * a)
        capped = divide(limit / RATIO_CAP - fortnight, more)
        needed = np.maximum(root, capped) * self._coming[ahead]
        return np.where(np.isnan(needed), _NEVER, needed.clip(min=0))

    def _search(self) -> Floats:
        """Find the cases needed by bisection, since the weekly formula cannot be inverted."""
        multiple, factor = np.ones(len(self._per_case)), _NEVER
        for _ in range(_HALVINGS):
            factor **= 0.5
            multiple *= np.where(self._epg(multiple) > EPG_THRESHOLD, 1 / factor, factor)
        cases: Floats = multiple * self._coming[1]
        return cases
