"""Which figures go on which chart, and with which words."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from bot.charts import render
from bot.charts.palette import INK
from bot.charts.specs import (
    Band,
    Cases,
    CasesChart,
    ChartSpec,
    Frame,
    Line,
    Mark,
    Plot,
    RiskChart,
    SeasonChart,
    Series,
    Spread,
    Trace,
    TrendChart,
)
from bot.compose import amounts, seasons
from bot.compose.subjects import OTHER_THAN_CASES
from bot.compose.view import View
from bot.i18n.wording import capitalised
from bot.message import Chart
from core.arrays import Floats, trailing_sum
from core.forecast.best.indicators import EPG_THRESHOLD
from core.forecast.best.outlook import Outlook
from core.forecast.best.track_record import PastForecast
from core.indicators.catalogue import INDICATORS, LEVELS, PREDICTED, RISK_LEVELS, SEASONAL
from core.indicators.shares import week_mean
from core.model.periods import MONTH, period_columns
from rules.conditions.expression import Threshold
from rules.rule import Rule

# How many points are shown in daily (1), weekly (7) and monthly data.
_HISTORY = {1: 42, 7: 26, MONTH: 24}
_ALERT_HISTORY = {1: 28, 7: 20, MONTH: 18}
_RISK_PATH = {1: 21, 7: 8}
# These indicators are shown by drawing the figure that they derive from, over its bands.
_BEHIND = {
    "risk": "epg",
    "degree": "daily_rate",
    "epg_chance": "epg",
    "epg_predicted": "epg",
}
_AGAINST_THE_PAST = ("excess", "c2", "percentile", "peak_share", *SEASONAL)
# The points of a season's chart up to the latest, after it, and in a year.
_IN_WEEKS, _IN_MONTHS = (30, 22, 52), (8, 5, 12)
_EARLIER_YEARS = 3
_OWN_AXIS_TITLE = ("epg", "rho7", "daily_rate", "a14")


def alert(view: View, rule: Rule | None, title: str) -> Chart:
    subject = _subject(view, rule) if rule else "epg"
    drawn = view.period.growth if subject == "trend" else _BEHIND.get(subject, subject)
    if view.dataset.figures.seasonal and (rule is None or drawn in _AGAINST_THE_PAST):
        return season(view, title, "alert")
    if (last := _last_value(view, drawn)) is None or drawn == "population":
        return cases(view, title)
    say = view.say
    thresholds = [t for t in rule.when.thresholds if t.indicator.name == drawn] if rule and rule.when else []
    predicted = view.value("epg_predicted") if subject in PREDICTED else None
    thresholds += [Threshold(INDICATORS[drawn], ">", EPG_THRESHOLD)] if subject == "epg_chance" else []
    series = view.series(drawn)
    # The line must end in a figure, so the chart stops at the last one.
    end = int(np.flatnonzero(~np.isnan(series))[-1]) + 1
    spec = TrendChart(
        frame(view, title),
        axis_title(view, drawn),
        as_series(series[:end][-_ALERT_HISTORY[view.step] :]),
        say.figure(INDICATORS[drawn], last, view.limits(drawn)),
        tuple(
            Line(t.value, say("chart.threshold", side=say(f"side.{t.symbol}"), value=say.exact(t.value)))
            for t in thresholds
        ),
        risk_bands(view) if drawn == "epg" else degree_bands(view) if drawn == "daily_rate" else (),
        new_cases(view, _ALERT_HISTORY, end),
        predicted,
    )
    return drawn_for(view, "alert", spec)


def _subject(view: View, rule: Rule) -> str:
    """The first indicator with a figure. Calm cases must not stand under a title about something else."""
    known = [i.name for i in rule.indicators if _last_value(view, i.name) is not None]
    known.sort(key=lambda name: (name not in OTHER_THAN_CASES, view.value(name) is None))
    return next(iter(known), rule.subject.name)


def _last_value(view: View, name: str) -> float | None:
    """Hospitals, deaths and tests may be reported well after the cases."""
    if name not in OTHER_THAN_CASES:
        return view.value(name)
    shown = view.series(name)[-_ALERT_HISTORY[view.step] :]
    return next(reversed(shown[~np.isnan(shown)].tolist()), None)


def cases(
    view: View,
    title: str,
    outlook: Outlook | None = None,
    record: Sequence[PastForecast] = (),
    kind: str = "cases",
) -> Chart:
    days = _days_added_up(view)
    past = tuple(Spread(p.end, p.predicted / days, p.low / days, p.high / days) for p in record)
    afterwards = any(p.as_of is None for p in record)
    spec = CasesChart(frame(view, title), new_cases(view, _HISTORY), fan(view, outlook), past, afterwards)
    return drawn_for(view, kind, spec)


def fan(view: View, outlook: Outlook | None) -> tuple[Spread, ...]:
    """Each week's total is divided among its days, so that it is on the scale of the bars."""
    days, levels = _days_added_up(view), (0.5, 0.025, 0.975, 0.25, 0.75)
    weeks = outlook.fan if outlook else ()
    return tuple(Spread(week.end, *(week.quantiles[level] / days for level in levels)) for week in weeks)


def _days_added_up(view: View) -> int:
    return 1 if view.dataset.figures.counts.averaged[view.row] else period_columns(view.step)


def risk_diagram(view: View, count: int, title: str = "") -> Plot:
    """The last `count` days as a path, with A14 across and ρ7 up. /risk and the bulletin both draw this."""
    if view.value("epg") is None:
        return Plot(title)
    a14, rho7 = view.series("a14")[-count:], view.series("rho7")[-count:]
    placed = ~np.isnan(a14 * rho7)
    return Plot(
        title,
        (Trace("path", tuple(a14[placed].tolist()), as_series(rho7[placed]), INK),),
        x_title=view.say("panel.risk-axes"),
        bands=() if view.doubtful else risk_bands(view),
        level=1,
        reach=1.7,
        last_label=view.say.date(view.standing.date, "short"),
    )


def risk(view: View, title: str) -> Chart:
    count = _RISK_PATH[view.step]
    plot = risk_diagram(view, count)
    plot = replace(plot, last_label=f"{plot.last_label}\n{view.named('epg')}")
    first = _days(view, count)[np.isnan(view.series("epg")[-count:]).argmin()]
    return drawn_for(view, "risk", RiskChart(frame(view, title), plot, view.say.date(first, "short")))


def season(view: View, title: str, kind: str) -> Chart:
    if view.last_week is None:
        return cases(view, title)
    view = view.as_compared
    counts, name, spacing = view.dataset.figures.counts, view.week_indicator, period_columns(view.step)
    most_back, ahead, year = _IN_MONTHS if counts.monthly else _IN_WEEKS
    # One value a week or a month, counted back from the latest day.
    weeks = view.series(name)[::-spacing][::-1]
    back = min(len(weeks), most_back)
    padded = np.concatenate([np.full(year * _EARLIER_YEARS + back, np.nan), weeks])
    years = {n: padded[-back - year * n :][: back + ahead] for n in range(1, _EARLIER_YEARS + 1)}
    earlier = tuple(
        (view.say("chart.years-earlier", count=n), as_series(v))
        for n, v in years.items()
        if not np.isnan(v).all()
    )
    offsets = range(1 - back, 1 + ahead * bool(earlier))
    days = tuple(counts.day(view.column + n * spacing) for n in offsets)
    axis = cases_title(view, step=7)
    spec = SeasonChart(
        frame(view, title),
        axis,
        days,
        as_series(weeks[-back:]),
        view.shown(name),
        earlier,
        marks(view),
        level_bands(view),
        _nowcast(view),
        view.say("chart.holiday") if "holiday" in view.standing.flags else "",
        counts.monthly,
    )
    return drawn_for(view, kind, spec)


def _nowcast(view: View) -> Line | None:
    if (expected := seasons.expected_week(view)) is None:
        return None
    return Line(
        expected, view.say("chart.expected", number=amounts.amount(view.say, expected, bare=True, rough=True))
    )


def axis_title(view: View, name: str) -> str:
    say, indicator = view.say, INDICATORS[name]
    if name in _OWN_AXIS_TITLE:
        return say(f"chart.{name}")
    if name == "level":
        return say("chart.level")
    if name in ("value", "nowcast"):
        return cases_title(view, view.step)
    if name == view.period.rate and say.is_level:
        return amounts.title(say)
    own = view.standing.region.unit if name == view.period.rate else ""
    label = capitalised(say.label(indicator))
    if indicator.stepped or indicator.unit in ("cases", "deaths", "people"):
        return label
    return say("chart.indicator", label=label, unit=say.unit(own or indicator.unit))


def marks(*views: View) -> tuple[Mark, ...]:
    """The interventions so far in these places. One that covers only some of them names those."""
    found = []
    for intervention in views[0].dataset.interventions:
        names = [view.name for view in views if intervention.covers(view.region)]
        if names and intervention.day <= views[0].dataset.figures.today:
            label = (
                intervention.label
                if len(names) == len(views)
                else f"{intervention.label} ({', '.join(names)})"
            )
            found.append(Mark(intervention.day, label))
    return tuple(found)


def cases_title(view: View, step: int) -> str:
    if view.say.is_level:
        return amounts.title(view.say)
    text = view.say("chart.daily-cases" if step == 1 else "chart.weekly-cases")
    unit = view.standing.region.unit
    return view.say("chart.with-unit", text=text, unit=view.say.unit(unit)) if unit else text


def drawn_for(view: View, kind: str, spec: ChartSpec) -> Chart:
    return Chart(render.draw(spec), spec.frame.title, file_name(view.standing.date, view.region, kind))


def file_name(day: date, region: str, kind: str) -> str:
    place = re.sub(r"[^\w+-]+", "_", region)[:40]
    return f"{day}-{place}-{kind}"


def frame(view: View, title: str) -> Frame:
    return Frame(
        title, view.credit, view.dataset.simulated, view.say.language, view.dataset.figures.counts.counted
    )


def _days(view: View, count: int) -> tuple[date, ...]:
    figures = view.dataset.figures
    return tuple(figures.counts.day(column) for column in range(figures.latest[view.row] + 1)[-count:])


def as_series(values: Floats) -> Series:
    return tuple(None if math.isnan(value) else value for value in values.tolist())


def new_cases(view: View, history: dict[int, int], end: int | None = None) -> Cases:
    """Up to the column before `end`, or else to the latest."""
    figures = view.dataset.figures
    step, end = figures.counts.step, end or view.column + 1
    count = history[step]
    used, published = figures.cases[view.row, :end], figures.counts.variable("cases")[view.row, :end]
    adjusted = np.nan_to_num(used) != np.nan_to_num(published)
    averaged = figures.counts.averaged[view.row]
    means = (week_mean(used[None])[0] if averaged else trailing_sum(used, 7) / 7)[-count:]
    mean = as_series(means) if step == 1 and not np.isnan(means).all() else ()
    # If the title tells of a jump, the published count is drawn so that the jump can be seen.
    shown = np.where(figures.set_aside[view.row, :end] & view.unconfirmed_jump, published, used)
    label = view.say("chart.unconfirmed" if view.unconfirmed_jump else "chart.adjusted")
    return Cases(
        cases_title(view, step),
        tuple(figures.counts.day(column) for column in range(end)[-count:]),
        step,
        as_series(shown[-count:]),
        tuple(adjusted[-count:].tolist()),
        label,
        mean,
        marks(view),
        whole=not view.standing.region.unit,
    )


def risk_bands(view: View) -> tuple[Band, ...]:
    limits = view.dataset.figures.bands.risk
    if not limits:
        return ()
    bounds = zip(RISK_LEVELS, (0, *limits), (*limits, math.inf), strict=True)
    return tuple(Band(low, high, view.say(f"level.{level}")) for level, low, high in bounds)


def level_bands(view: View) -> tuple[Band, ...]:
    """In the unit of `view.as_compared`. Old figures get none, or they could pass for today's level."""
    if view.doubtful or not view.scale or not (limits := view.scale.limits):
        return ()
    bounds = zip(range(len(LEVELS)), (0, *limits), (*limits, math.inf), strict=True)
    return tuple(Band(low, high, view.say.step_name(INDICATORS["level"], n)) for n, low, high in bounds)


def degree_bands(view: View) -> tuple[Band, ...]:
    limits = view.dataset.figures.bands.degree
    bounds = zip(limits, (*limits[1:], math.inf), strict=False)
    return tuple(
        Band(low, high, view.say("chart.degree", degree=n)) for n, (low, high) in enumerate(bounds, 1)
    )
