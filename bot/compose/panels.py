"""Small plots that stand side by side: their parts, a region's eight, and its Gompertz parameters by day."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from itertools import compress

import numpy as np

from bot.charts import render
from bot.charts.palette import BAR, BLUE, COLOURS, INK, PALE_PURPLE, PURPLE
from bot.charts.specs import Frame, Mark, Plot, PosterChart, Trace
from bot.compose import forecasts, gompertz, pictures
from bot.compose.pictures import as_series
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording, capitalised
from bot.message import Chart
from core.arrays import Floats, Ints
from core.estimates.undiagnosed import estimate_cases
from core.forecast.best.outlook import Outlook
from core.forecast.days import PredictedDay
from core.forecast.gompertz.fit import Estimate
from core.forecast.gompertz.history import fit_history
from core.forecast.gompertz.short_term import Forecast
from core.indicators.catalogue import INDICATORS
from core.model.counts import Counts
from core.model.periods import MONTH, days_of

ORANGE = COLOURS[0]
# How many points are shown in daily (1), weekly (7) and monthly data.
HISTORY = {1: 270, 7: 104, MONTH: 60}
RECENT = {1: 84, 7: 30, MONTH: 24}
_LAST_DAYS = {1: 15, 7: 8}


def positions(counts: Counts) -> Ints:
    """The ordinal day at which each column is drawn. A month stands at its first day, as its name does."""
    if not counts.monthly:
        return counts.days
    return days_of(counts.start.toordinal(), MONTH, np.arange(counts.width) - 1) + 1


def trace(counts: Counts, values: Floats, colour: str, label: str = "", last: int = 0) -> Trace:
    """A line of the `last` values, without leading unknowns. `values` start on the dataset's first day."""
    start = max(len(values) - (last or HISTORY[counts.step]), 0)
    days = positions(counts)[start : len(values)].astype(float)
    shown = np.where(np.isfinite(values[start:]), values[start:], np.nan)
    return _from_first_known(Trace("line", tuple(days.tolist()), as_series(shown), colour, label))


def _from_first_known(line: Trace) -> Trace:
    first = next((n for n, value in enumerate(line.y) if value is not None), 0)
    return replace(line, x=line.x[first:], y=line.y[first:])


def known(*traces: Trace) -> tuple[Trace, ...]:
    return tuple(trace for trace in traces if any(value is not None for value in trace.y))


def bridged(line: Trace, days: int = 7) -> Trace:
    """Join the line across gaps shorter than `days`, which are probably only days without a report."""
    known_days = ~np.isnan(np.array(line.y, dtype=float))
    last_seen = np.maximum.accumulate(np.where(known_days, line.x, -np.inf))
    kept = (known_days | (np.array(line.x) - last_seen >= days)).tolist()
    return replace(line, x=tuple(compress(line.x, kept)), y=tuple(compress(line.y, kept)))


def numbered(marks: Sequence[Mark], plots: Sequence[Plot], say: Wording) -> tuple[list[Plot], list[str]]:
    """Mark interventions by number, since a small panel has no room for labels, and give their key."""
    first = min((t.x[0] for plot in plots if not plot.x_title for t in plot.traces), default=0)
    shown = list(enumerate((mark for mark in marks if mark.day.toordinal() >= first), 1))
    numbers = tuple(Mark(mark.day, str(n)) for n, mark in shown)
    key = [f"{n}: {mark.label} ({say.date(mark.day)})" for n, mark in shown]
    return [plot if plot.x_title else replace(plot, marks=numbers) for plot in plots], key


def eight(view: View) -> tuple[list[Plot], list[str]]:
    """The panels that these data allow, and a line saying what the missing ones would need."""
    outlook = None if view.stale or isinstance(found := forecasts.outlook_of(view), str) else found
    step, predicted = view.step, gompertz.shown(view) or outlook
    plots = [
        (_totals(view, predicted), "counts"),
        (_new_cases(view, predicted), "counts"),
        (_estimated(view), "deaths"),
        (_growth(view), "weeks"),
        (_daily_rate(view), "population"),
        (_fatality(view), "deaths"),
        (pictures.risk_diagram(view, HISTORY[step], view.say("panel.risk")), "population"),
        (pictures.risk_diagram(view, _LAST_DAYS[step], view.say(f"panel.risk-last-{step}")), "population"),
    ]
    needs = {view.say(f"panel.needs-{need}"): None for plot, need in plots if not plot.traces}
    if view.standing.region.unit:
        needs = {view.say("panel.needs-counts"): None}
    lines = [view.say("panel.left-out", needs=view.say.listed(needs))] if needs else []
    note = (
        gompertz.too_low(view, predicted) if isinstance(predicted, Forecast) else gompertz.fallback_note(view)
    )
    lines += [note] if note else []
    return [plot for plot, _ in plots if plot.traces], lines


def parameters(view: View) -> list[Plot]:
    counts, end = view.dataset.figures.counts, len(view.series("cases"))
    if counts.step != 1:
        return []
    history = fit_history(view.dataset.figures, view.region)

    def fitted(title: str, estimate: Estimate, *more: Trace, log: bool = False) -> Plot:
        line, high = (trace(counts, v[:end], PURPLE, last=RECENT[1]) for v in (estimate.value, estimate.high))
        low = as_series(np.maximum(estimate.low[end - len(high.x) : end], 0))
        interval = replace(high, kind="area", low=low, colour=PALE_PURPLE, label=view.say("panel.interval"))
        return Plot(title, known(interval, line, *more) if known(line) else (), log=log)

    total = _line(view, "cumulative_cases", BLUE, view.say("panel.reported"), RECENT[1])
    plots = (
        fitted(view.say("panel.a"), history.a),
        fitted(view.say("panel.k"), history.final_size, total, log=True),
    )
    return [plot for plot in plots if plot.traces]


def _line(view: View, name: str, colour: str, label: str = "", last: int = 0) -> Trace:
    return bridged(trace(view.dataset.figures.counts, view.series(name), colour, label, last))


def _ordinals(days: Sequence[date]) -> tuple[float, ...]:
    return tuple(float(day.toordinal()) for day in days)


def _ahead(start: Forecast | Outlook, days: Sequence[PredictedDay], colour: str, label: str = "") -> Trace:
    x = _ordinals([start.date, *(day.date for day in days)])
    return Trace("dashed", x, (start.cumulative, *(day.cumulative for day in days)), colour, label)


def _totals(view: View, outlook: Forecast | Outlook | None) -> Plot:
    say, last = view.say, RECENT[view.step]
    traces = list(known(_line(view, "cumulative_cases", BLUE, say("panel.cases"), last)))
    if traces and outlook:
        label = say("gompertz.curve" if isinstance(outlook, Forecast) else "chart.forecast")
        ahead = _ahead(outlook, outlook.days, PURPLE, label)
        low, high = (
            (outlook.cumulative, *(getattr(d, end) for d in outlook.days)) for end in ("low", "high")
        )
        traces = [Trace("area", ahead.x, high, PALE_PURPLE, low=low), *traces, ahead]
    deaths = list(known(_line(view, "cumulative_deaths", ORANGE, say("panel.deaths"), last)))
    if deaths and outlook and isinstance(predicted := view.dataset.predicted_deaths[view.region], Forecast):
        deaths.append(_ahead(predicted, predicted.days, ORANGE))
    title = say("panel.totals")
    return Plot(title, (*traces, *(replace(line, right=True) for line in deaths)) if traces else ())


def _new_cases(view: View, outlook: Forecast | Outlook | None) -> Plot:
    cases = pictures.new_cases(view, RECENT)
    # The Gompertz fit has intervals only for totals.
    fan, fitted = ((), outlook.days) if isinstance(outlook, Forecast) else (pictures.fan(view, outlook), ())
    days, ahead = _ordinals(cases.days), _ordinals([point.day for point in fan])
    traces = known(
        _from_first_known(Trace("bars", days, cases.counts, BAR)),
        _from_first_known(Trace("line", days, cases.mean, BLUE, view.say("chart.mean"))),
        Trace("area", ahead, tuple(p.high for p in fan), PALE_PURPLE, low=tuple(p.low for p in fan)),
        Trace("dashed", ahead, tuple(p.median for p in fan), PURPLE, view.say("chart.forecast")),
        Trace(
            "dashed",
            _ordinals([day.date for day in fitted]),
            tuple(day.cases for day in fitted),
            PURPLE,
            view.say("gompertz.curve"),
        ),
    )
    return Plot(cases.title, traces, reach=4 if cases.whole else 0)


def _estimated(view: View) -> Plot:
    figures, say = view.dataset.figures, view.say
    values = estimate_cases(figures)[view.row, : len(view.series("cases"))]
    estimated = known(bridged(trace(figures.counts, values, ORANGE, say("panel.estimated"))))
    reported = known(_line(view, "cumulative_cases", BLUE, say("panel.reported")))
    return Plot(say("panel.undiagnosed"), (*estimated, *reported) if estimated else ())


def _growth(view: View) -> Plot:
    line = _line(view, "rho7", INK, last=RECENT[view.step])
    return Plot(view.say("chart.rho-axis"), known(line), level=1, reach=1.5)


def _daily_rate(view: View) -> Plot:
    if view.value("daily_rate") is None:
        return Plot(
            pictures.axis_title(view, "weekly_rate"), known(_line(view, "weekly_rate", INK)), log=True
        )
    bands = () if view.stale else pictures.degree_bands(view)
    title = view.say("panel.degree" if bands else "panel.daily-rate")
    label = view.say("chart.degree", degree=view.shown("degree")) if bands else ""
    line = known(_line(view, "daily_rate", INK))
    return Plot(title, line, log=True, bands=bands, reach=bands[-1].low if bands else 0, last_label=label)


def _fatality(view: View) -> Plot:
    last = RECENT[view.step]
    lines = (
        _line(view, name, colour, capitalised(view.say.label(INDICATORS[name])), last)
        for name, colour in (("cfr", ORANGE), ("cfr_total", BLUE))
    )
    return Plot(view.say("panel.cfr"), known(*lines))


def poster(
    dataset: Dataset, say: Wording, region: str, frame: Frame, plots: list[Plot], name: str, *notes: str
) -> Chart:
    """Panels with the place's interventions marked. The place need not have any cases."""
    past = (m for m in dataset.interventions if m.covers(region) and m.day <= dataset.figures.today)
    marked, key = numbered([Mark(intervention.day, intervention.label) for intervention in past], plots, say)
    spec = PosterChart(frame, tuple(marked), notes=(*key, *notes))
    return Chart(render.draw(spec), frame.title, pictures.file_name(dataset.figures.today, region, name))
