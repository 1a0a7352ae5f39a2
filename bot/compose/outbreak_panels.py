"""An outbreak disease's panels: its counts against what is usual, its latest days, and its earlier years."""

from collections.abc import Sequence

import numpy as np

from bot.charts.palette import BAR, BLUE, COLOURS, INK
from bot.charts.specs import Plot, Trace
from bot.compose.panels import known, positions
from bot.compose.pictures import as_series
from bot.compose.view import View
from core.arrays import Floats, Ints
from core.model.periods import period_columns

_WEEKS, _MONTHS, _DAYS = 26, 24, 42
# The five years of the baseline, and the present one.
_YEARS = 6
# An axis of counts that reaches this far has no ticks between whole numbers.
_LEAST_REACH = 6


def of_regions(views: Sequence[View]) -> dict[str, list[Plot]]:
    """The views are of one dataset. Their periods are judged together, which is far quicker."""
    columns = [_periods(view, _MONTHS if view.say.monthly else _WEEKS) for view in views]
    sizes = [len(own) for own in columns]
    rows = np.repeat([view.row for view in views], sizes)
    judged = views[0].dataset.figures.signals.arrays(rows, np.concatenate(columns))
    figures = np.array([judged[name] for name in ("cases", "expected", "upper_bound")])
    split = np.split(figures, np.cumsum(sizes)[:-1], axis=1)
    return {
        view.region: [p for p in (_against_usual(view, own, *found), _days(view), _years(view)) if p.traces]
        for view, own, found in zip(views, columns, split, strict=True)
    }


def _against_usual(view: View, columns: Ints, cases: Floats, expected: Floats, bound: Floats) -> Plot:
    say, x = view.say, _positions(view, columns)
    traces = known(
        _bars(view, columns, cases, BAR, say("outbreak-bulletin.cases")),
        _bars(
            view, columns, np.where(cases > bound, cases, np.nan), COLOURS[0], say("outbreak-bulletin.above")
        ),
        Trace("line", x, as_series(expected), BLUE, say("outbreak-bulletin.usual")),
        Trace("dashed", x, as_series(bound), INK, say("outbreak-bulletin.bound")),
    )
    title = say("outbreak-bulletin.by-month" if say.monthly else "outbreak-bulletin.by-week")
    return Plot(title, traces, reach=_LEAST_REACH)


def _days(view: View) -> Plot:
    if view.step > 1:
        return Plot("")
    columns = np.arange(view.column + 1)[-_DAYS:]
    cases = as_series(view.dataset.figures.cases[view.row, columns])
    bars = Trace("bars", _positions(view, columns), cases, BAR)
    return Plot(view.say("outbreak-bulletin.by-day"), known(bars), reach=_LEAST_REACH)


def _years(view: View) -> Plot:
    year = 12 if view.say.monthly else 52
    columns = _periods(view, _YEARS * year)
    if len(columns) <= max(year, _MONTHS):
        return Plot("")
    line = Trace(
        "line", _positions(view, columns), as_series(view.series(view.week_indicator)[columns]), BLUE
    )
    return Plot(view.say("panel.history"), known(line), reach=_LEAST_REACH)


def _periods(view: View, count: int) -> Ints:
    """The last column of each of so many weeks or months, counted back from the latest."""
    return np.arange(view.column, -1, -period_columns(view.step))[:count][::-1]


def _positions(view: View, columns: Ints) -> tuple[float, ...]:
    return tuple(positions(view.dataset.figures.counts)[columns].astype(float).tolist())


def _bars(view: View, columns: Ints, values: Floats, colour: str, label: str) -> Trace:
    x = _positions(view, columns)
    apart = x[1] - x[0] if len(x) > 1 else view.step
    # An empty period at each end keeps the outer bars whole.
    return Trace("bars", (x[0] - apart, *x, x[-1] + apart), (None, *as_series(values), None), colour, label)
