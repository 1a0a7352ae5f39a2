"""The flow of cases in daily data, apart from the days on which they happen to be reported."""

from dataclasses import replace
from itertools import islice

import numpy as np

from core.arrays import WEEK, Bools, Floats, Ints
from core.forecast.best.curve import Curves
from core.forecast.best.model import Model, fit_model
from core.indicators.figures import Figures

# The reporting days are settled if each weekday's chance of a report is this close to 0 or 1.
_SETTLED = 0.01


def last_reports(model: Model, rows: Ints, columns: Ints) -> tuple[Floats, Floats]:
    """Step × cell: the reports of the last 7 days, oldest first, as they came and as the trend fills them."""
    week = (columns[:, None] - np.arange(WEEK // model.reports.step)[::-1]).clip(min=0)
    return model.reports.cases[rows, week.T], np.ascontiguousarray(model.filled(rows, week).T)


def lacks_cases(figures: Figures, rows: Ints, columns: Ints, reported: Floats, filled: Floats) -> Bools:
    """Whether one of `last_reports` was incomplete, or is overdue."""
    found: Bools = (filled > reported).any(axis=0) | figures.day_flags["unreported"][rows, columns]
    return found


def unsettled(curves: Curves) -> Bools:
    """Whether the weekdays with a report have changed lately."""
    return np.asarray((np.abs(curves.chances - curves.chances.round()) > _SETTLED).any(axis=1))


def reported_daily(curves: Curves, where: Bools) -> Curves:
    return replace(
        curves,
        pending=np.where(where, 0, curves.pending),
        chances=np.where(where[:, None], 1, curves.chances),
    )


def smooth_weeks(curves: Curves, week: Floats, lacking: Bools) -> Floats:
    """The 7-day totals that ended today and on each of the six days before, had no report been faulty."""
    decline = np.exp(-curves.growth * np.arange(WEEK)[:, None])
    trend = np.exp(curves.level) * (decline * curves.weights.T[::-1]).sum(axis=0)
    weeks: Floats = np.where(lacking, np.maximum(week, trend), week) * decline
    return weeks


def week_if_unchanged(figures: Figures, row: int) -> float:
    """What the 7 days after a region's latest would report, if its cases neither rose nor fell.

    This is the last week's total, unless that lacks cases or the days of the reports are changing.
    """
    rows, columns = np.array([row]), figures.latest[[row]]
    week = figures.last_week[rows, columns]
    if figures.counts.step != 1 or figures.seasonal or figures.counts.holds_rates[row]:
        return float(week[0])
    model = fit_model(figures)
    curves, coverage = model.at(rows, columns)[0], model.coverage[rows, columns]
    lacking = lacks_cases(figures, rows, columns, *last_reports(model, rows, columns))
    if not (lacking | unsettled(curves))[0]:
        return float(week[0])
    reported, occurring = (
        sum(step.cases[0] for step in islice(own.ahead(1), WEEK))
        for own in (curves, reported_daily(curves, np.ones(1, bool)))
    )
    return float(smooth_weeks(curves, week / coverage, lacking)[0, 0] * coverage[0] * reported / occurring)
