"""What goes on the chart of cases against their usual number."""

from dataclasses import replace

import numpy as np

from bot.charts.specs import OutbreakChart
from bot.compose import judgements, pictures
from bot.compose.usual import Seen
from bot.message import Chart
from core.model.periods import MONTH, period_columns

# How many points are shown in daily (1), weekly (7) and monthly data. A year of weeks shows the season.
_HISTORY = {1: 70, 7: 52, MONTH: 24}
LONG_HISTORY = {1: 365, 7: 156, MONTH: 60}
# So many periods are shown before the one that the title is about.
_BEFORE = 4


def chart(seen: Seen, title: str, kind: str, history: dict[int, int] = _HISTORY) -> Chart:
    view, signal = seen.view, seen.signal
    figures, say, spacing = view.dataset.figures, view.say, period_columns(view.step)
    if seen.cases is None:
        return pictures.cases(view, title, kind=kind)
    began = seen.column - (signal.span - 1) * spacing
    first = max(min(view.column + 1 - history[view.step], began - _BEFORE * spacing), 0)
    columns = np.arange(first, view.column + 1)
    found = figures.signals.arrays(np.full(len(columns), view.row), columns)
    # The first days of a series have no 7-day total, and a part of one would look like a rise.
    cases = np.where(columns + 1 < min(spacing, view.column + 1), np.nan, found["cases"])
    cases = np.where(np.isnan(cases), view.series(view.period.cases)[first:], cases)
    flagged = seen.alarming or judgements.is_above(signal)
    unusual = (cases > found["upper_bound"]) | (flagged & (columns >= began) & (columns <= seen.column))
    unit = "month" if say.monthly else "days" if view.step == 1 else "week"
    label = say.number(seen.cases)
    if signal.span > 1:
        over = say("outbreak.over-months" if say.monthly else "outbreak.over-weeks", count=signal.span)
        label = f"{label} {over}"
    spec = OutbreakChart(
        replace(pictures.frame(view, title), long_title=True),
        say(f"chart.cases-{unit}"),
        tuple(figures.counts.day(column) for column in columns.tolist()),
        view.step,
        pictures.as_series(cases),
        pictures.as_series(found["expected"]),
        pictures.as_series(found["upper_bound"]),
        tuple((unusual & (cases > 0)).tolist()),
        (max(began - first, 0), seen.column - first),
        label,
        pictures.marks(view),
    )
    return pictures.drawn_for(view, kind, spec)
