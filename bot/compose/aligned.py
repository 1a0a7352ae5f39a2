"""Curves shifted so that their waves begin together."""

from collections.abc import Sequence

import numpy as np

from bot.charts import render
from bot.charts.palette import COLOURS
from bot.charts.specs import Plot, PosterChart, Trace
from bot.compose import comparisons, lists, pictures
from bot.compose.view import View
from bot.message import Chart, Message, Paragraph
from core.forecast.gompertz.waves import find_waves
from core.model.periods import columns_in

# The curves are aligned at this share of the lowest wave's peak, or higher if a wave began above that.
_SHARE = 0.2
_DAYS_BEFORE = 14


def aligned(views: Sequence[View]) -> Message | None:
    """The message, or None if fewer than two of the places have a wave."""
    first, indicator = views[0], comparisons.shared_indicator(views)
    say, counts = first.say, first.dataset.figures.counts
    level, onsets = _onsets(views, indicator)
    if len(onsets) < 2:
        return None
    ordered = sorted((view for view in views if view.region in onsets), key=lambda v: onsets[v.region])
    title, lead = say("compare.aligned"), onsets[ordered[0].region]
    lines, traces = [], []
    # Time is counted in days, or in monthly data in months.
    unit = 1 if counts.monthly else counts.step
    for view, colour in zip(ordered, COLOURS, strict=False):
        onset = onsets[view.region]
        key = "compare.later" if onset > lead else "compare.first"
        day = say.period(counts.day(onset), first.dataset.figures.today)
        lines.append(say(key, region=view.name, date=day, count=(onset - lead) * unit))
        start = max(onset - columns_in(_DAYS_BEFORE, counts.step), 0)
        values = view.series(indicator)[start:]
        known = ~np.isnan(values)
        x = (np.flatnonzero(known) + float(start - onset)) * unit
        label = f"{view.name} ({say.date(counts.day(onset), 'short')})"
        traces.append(Trace("line", tuple(x.tolist()), pictures.as_series(values[known]), colour, label))
    lines += [say("compare.no-wave", region=view.name) for view in views if view.region not in onsets]
    lines += [lists.line(view, indicator) for view in views if view.stale]
    axis = say("compare.axis", level=say.exact(level))
    plot = Plot(pictures.axis_title(first, indicator), tuple(traces), x_title=axis, level=level)
    chart = render.draw(PosterChart(comparisons.frame(views, title), (plot,)))
    paragraph = Paragraph(title, (*lines, say("compare.onset", level=say.exact(level)), lists.credit(views)))
    return Message((paragraph,), Chart(chart, title, f"{first.standing.date}-aligned"))


def _onsets(views: Sequence[View], indicator: str) -> tuple[float, dict[str, int]]:
    """A level that all the latest waves pass, and the column in which each last rose past it."""
    rises = {}
    for view in views:
        figures, values = view.dataset.figures, view.series(indicator)
        weekly = figures.last_week[view.row : view.row + 1, : len(values)]
        start = int(find_waves(weekly, figures.counts.step).start[0, -1])
        if not np.isnan(values[start:]).all():
            rise = values[start : start + int(np.nanargmax(values[start:])) + 1]
            if rise[-1] > 1.5 * np.nanmin(rise) and rise[-1] > 0:
                rises[view.region] = start, rise
    lowest = min((float(rise[-1]) for _, rise in rises.values()), default=0)
    troughs = [float(np.nanmin(rise)) for _, rise in rises.values()]
    # The level is a tenth above each trough, so that rounding cannot bring it below one.
    level = float(f"{max([_SHARE * lowest, *(1.1 * t for t in troughs if 1.2 * t < lowest)]):.2g}")
    under = {region: start + np.flatnonzero(rise <= level) for region, (start, rise) in rises.items()}
    return level, {region: int(columns[-1]) + 1 for region, columns in under.items() if len(columns)}
