"""Which figures go on which chart, and with which words."""

import math
import re
from collections.abc import Sequence
from datetime import date, timedelta

import numpy as np

from bot import charts
from bot.charts.specs import (
    Band,
    Cases,
    CasesChart,
    Frame,
    Line,
    Mark,
    RiskChart,
    SeasonChart,
    Series,
    Spread,
    TrendChart,
)
from bot.compose.view import View
from bot.message import Chart
from bot.wording import capitalised
from core.arrays import Floats, trailing_sum
from core.catalogue import INDICATORS, PREDICTED, RISK_LEVELS
from core.outlook import Outlook, PastForecast
from core.outlook.predicted import EPG_THRESHOLD
from rules.expression import Threshold
from rules.rule import Rule

# Data points shown, by the days between them.
_HISTORY = {1: 42, 7: 26}
_ALERT_HISTORY = {1: 28, 7: 20}
_RISK_PATH = {1: 21, 7: 8}
# A stepped indicator is drawn as the figure behind it, over its bands.
_BEHIND = {"risk": "epg", "degree": "daily_rate", "epg_chance": "epg", "epg_predicted": "epg"}
_AGAINST_THE_PAST = ("excess", "c2", "percentile", "peak_share")
_WEEKS_BACK, _WEEKS_AHEAD, _EARLIER_YEARS = 30, 22, 3
_OWN_AXIS_TITLE = ("epg", "rho7", "daily_rate", "a14")


def alert(view: View, rule: Rule | None, title: str) -> Chart:
    known = (i.name for i in rule.indicators if view.value(i.name) is not None) if rule else iter(())
    subject = next(known, rule.subject.name if rule else "epg")
    drawn = _BEHIND.get(subject, subject)
    if view.seasonal and (rule is None or drawn in _AGAINST_THE_PAST):
        return season(view, title, "alert")
    if view.value(drawn) is None or drawn == "population":
        return cases(view, title)
    say = view.say
    thresholds = [t for t in rule.when.thresholds if t.indicator.name == drawn] if rule and rule.when else []
    predicted = view.value("epg_predicted") if subject in PREDICTED else None
    thresholds += [Threshold(INDICATORS[drawn], ">", EPG_THRESHOLD)] if subject == "epg_chance" else []
    count = _ALERT_HISTORY[view.dataset.figures.counts.step]
    spec = TrendChart(
        frame(view, title),
        axis_title(view, drawn),
        as_series(view.series(drawn)[-count:]),
        view.shown(drawn),
        tuple(
            Line(t.value, say("chart.threshold", side=say(f"side.{t.symbol}"), value=say.exact(t.value)))
            for t in thresholds
        ),
        risk_bands(view) if drawn == "epg" else degree_bands(view) if drawn == "daily_rate" else (),
        _cases(view, _ALERT_HISTORY),
        predicted,
    )
    return drawn_for(view, "alert", spec)


def cases(
    view: View,
    title: str,
    outlook: Outlook | None = None,
    record: Sequence[PastForecast] = (),
    kind: str = "cases",
) -> Chart:
    # A week's total is drawn as its mean day, on the scale of the bars.
    days = 7 // view.dataset.figures.counts.step
    fan = tuple(
        Spread(week.end, *(week.quantiles[level] / days for level in (0.5, 0.025, 0.975, 0.25, 0.75)))
        for week in (outlook.fan if outlook else ())
    )
    past = tuple(Spread(p.end, p.predicted / days, p.low / days, p.high / days) for p in record)
    return drawn_for(view, kind, CasesChart(frame(view, title), _cases(view, _HISTORY), fan, past))


def risk(view: View, title: str) -> Chart:
    count = _RISK_PATH[view.dataset.figures.counts.step]
    a14, rho7 = view.series("a14")[-count:], view.series("rho7")[-count:]
    path = zip(_days(view, count), a14.tolist(), rho7.tolist(), strict=True)
    known = tuple((day, x, y) for day, x, y in path if not math.isnan(x * y))
    return drawn_for(view, "risk", RiskChart(frame(view, title), known, view.named("epg"), risk_bands(view)))


def season(view: View, title: str, kind: str) -> Chart:
    figures, unit = view.dataset.figures, view.standing.region.unit
    name = "weekly_rate" if unit else "cases_7d"
    if view.value(name) is None:
        return cases(view, title)
    # One value a week, counted back from the latest day.
    weeks = view.series(name)[:: -7 // figures.counts.step][::-1]
    back = min(len(weeks), _WEEKS_BACK)
    padded = np.concatenate([np.full(52 * _EARLIER_YEARS + back, np.nan), weeks])
    years = {n: padded[-back - 52 * n :][: back + _WEEKS_AHEAD] for n in range(1, _EARLIER_YEARS + 1)}
    earlier = tuple(
        (view.say("chart.years-earlier", count=n), as_series(v))
        for n, v in years.items()
        if not np.isnan(v).all()
    )
    offsets = range(1 - back, 1 + _WEEKS_AHEAD * bool(earlier))
    days = tuple(view.standing.date + timedelta(weeks=n) for n in offsets)
    axis = cases_title(view, step=7)
    spec = SeasonChart(
        frame(view, title), axis, days, as_series(weeks[-back:]), view.shown(name), earlier, marks(view)
    )
    return drawn_for(view, kind, spec)


def axis_title(view: View, name: str) -> str:
    say, indicator = view.say, INDICATORS[name]
    if name in _OWN_AXIS_TITLE:
        return say(f"chart.{name}")
    own = view.standing.region.unit if name == "weekly_rate" else ""
    label = capitalised(say.label(indicator))
    if indicator.stepped or indicator.unit in ("cases", "deaths", "people"):
        return label
    return say("chart.indicator", label=label, unit=say.unit(own or indicator.unit))


def marks(*views: View) -> tuple[Mark, ...]:
    """The control measures so far in these places. One that covers only some of them says which."""
    found = []
    for measure in views[0].dataset.measures:
        names = [view.name for view in views if measure.covers(view.region)]
        if names and measure.day <= views[0].dataset.figures.today:
            label = measure.label if len(names) == len(views) else f"{measure.label} ({', '.join(names)})"
            found.append(Mark(measure.day, label))
    return tuple(found)


def cases_title(view: View, step: int) -> str:
    text = view.say("chart.daily-cases" if step == 1 else "chart.weekly-cases")
    unit = view.standing.region.unit
    return view.say("chart.with-unit", text=text, unit=view.say.unit(unit)) if unit else text


def drawn_for(view: View, kind: str, spec: charts.Spec) -> Chart:
    place = re.sub(r"[^\w+-]+", "_", view.region)[:40]
    return Chart(charts.draw(spec), spec.frame.title, f"{view.standing.date}-{place}-{kind}")


def frame(view: View, title: str) -> Frame:
    return Frame(
        title, view.credit, view.dataset.simulated, view.say.language, view.dataset.figures.counts.counted
    )


def _days(view: View, count: int) -> tuple[date, ...]:
    figures = view.dataset.figures
    return tuple(figures.counts.day(column) for column in range(figures.latest[view.row] + 1)[-count:])


def as_series(values: Floats) -> Series:
    return tuple(None if math.isnan(value) else value for value in values.tolist())


def _cases(view: View, history: dict[int, int]) -> Cases:
    figures = view.dataset.figures
    step, end = figures.counts.step, figures.latest[view.row] + 1
    count = history[step]
    used, published = figures.cases[view.row, :end], figures.counts.measure("cases")[view.row, :end]
    adjusted = np.nan_to_num(used) != np.nan_to_num(published)
    means = trailing_sum(used, 7)[-count:] / 7
    mean = as_series(means) if step == 1 and not np.isnan(means).all() else ()
    # A title that tells of a jump needs the jump under it.
    shown = np.where(figures.set_aside[view.row, :end] & view.unconfirmed_jump, published, used)
    label = view.say("chart.unconfirmed" if view.unconfirmed_jump else "chart.adjusted")
    return Cases(
        cases_title(view, step),
        _days(view, count),
        step,
        as_series(shown[-count:]),
        tuple(adjusted[-count:].tolist()),
        label,
        mean,
        marks(view),
    )


def risk_bands(view: View) -> tuple[Band, ...]:
    limits = view.dataset.figures.bands.risk
    if not limits:
        return ()
    bounds = zip(RISK_LEVELS, (0, *limits), (*limits, math.inf), strict=True)
    return tuple(Band(low, high, view.say(f"level.{level}")) for level, low, high in bounds)


def degree_bands(view: View) -> tuple[Band, ...]:
    limits = view.dataset.figures.bands.degree
    bounds = zip(limits, (*limits[1:], math.inf), strict=False)
    return tuple(
        Band(low, high, view.say("chart.degree", degree=n)) for n, (low, high) in enumerate(bounds, 1)
    )
