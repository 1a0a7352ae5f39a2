"""A seasonal disease's panels: this season over earlier ones, the weeks ahead, and all the seasons."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from bot.charts.palette import BLUE, INK, PALE_PURPLE, PURPLE, WARM, WHITE
from bot.charts.panels.specs import SeasonPlot, Spots
from bot.charts.specs import Plot, Trace
from bot.compose import amounts, pictures, seasons
from bot.compose.forecasts import HIGH, LOW
from bot.compose.panels import known, positions
from bot.compose.pictures import as_series
from bot.compose.season_outlook import ahead
from bot.compose.view import View
from core.arrays import WEEK, Floats
from core.indicators.biocom import PER
from core.indicators.catalogue import INDICATORS
from core.indicators.seasons.earlier import YEAR
from core.model.periods import period_columns

_EARLIER = (Trace("line", (), (), INK), Trace("dashed", (), (), INK), Trace("line", (), (), "#8d97a5"))
_RECENT_WEEKS, _COUNTED_WEEKS, _MOST_YEARS = 10, 16, 10
_MONTHS = 12


def of_region(view: View) -> list[Plot]:
    plots = season(view), _recent(view), _history(view.as_compared)
    return [plot for plot in plots if plot.traces]


def season(view: View, title: str = "") -> Plot:
    """This season's weeks over the same weeks of earlier ones."""
    view = view.as_compared
    days, values = _weeks(view)
    start = _season_start(view)
    own = days >= start.toordinal()
    now = known(_line(days[own], values[own], _season_name(view, 0)))
    earlier: list[Trace] = []
    for back, style in enumerate(_EARLIER, 1):
        moved = _years_later(view, days, back)
        inside = (moved >= start.toordinal()) & (moved < start.toordinal() + YEAR * WEEK)
        line = _line(moved[inside], values[inside], _season_name(view, back))
        earlier += known(replace(line, kind=style.kind, colour=style.colour))
    title = title or view.say("panel.season" if earlier else "panel.this-season")
    plot = _on_bands(view, title, (*now, *earlier) if now else ())
    if not now or view.last_week is None:
        return plot
    # The next level's band is always in view, to show how far off it is.
    following = next((band.low for band in plot.bands if band.low > view.last_week), 0)
    return replace(
        plot,
        reach=max(plot.reach, following),
        last_label=amounts.amount(view.say, view.last_week, bare=True),
        overlaid=bool(earlier),
    )


def levels_by_week(views: Sequence[View], title: str) -> Plot:
    """How many of the places were on each level, as bars that are stacked from the highest level up."""
    figures, say = views[0].dataset.figures, views[0].say
    columns = np.arange(max(view.column for view in views), -1, -period_columns(figures.counts.step))
    columns = columns[:_COUNTED_WEEKS][::-1]
    levels = figures.values["level"][:, columns][[view.row for view in views]]
    if np.isnan(levels).all():
        return Plot(title)
    days = positions(figures.counts)[columns].astype(float).tolist()
    # An empty week at each end keeps the outer bars whole.
    apart = max(figures.counts.step, WEEK)
    x = (days[0] - apart, *days, days[-1] + apart)
    bars = tuple(
        Trace("bars", x, (None, *(levels >= n).sum(axis=0).tolist(), None), colour, name)
        for n, colour in enumerate(WARM)
        for name in [say.step_name(INDICATORS["level"], n)]
    )
    return SeasonPlot(title, bars, reach=6)


def _recent(view: View) -> Plot:
    weeks, as_rate, view = ahead(view).weeks, view.as_compared is not view, view.as_compared
    days, values = (own[-_RECENT_WEEKS:] for own in _weeks(view))
    say, reported = view.say, known(_line(days, values))
    if not weeks:
        return _on_bands(view, say("panel.recent"), reported if len(days) > 1 else ())
    x = (float(days[-1]), *(float(week.end.toordinal()) for week in weeks))
    # The forecast is of cases, also where the curve shows their rate.
    scale = PER / (view.value("population") or PER) if as_rate else 1
    low, middle, high = ((view.last_week, *(w.quantiles[q] * scale for w in weeks)) for q in (LOW, 0.5, HIGH))
    forecast = (
        Trace("dashed", x, middle, PURPLE, say("chart.forecast")),
        Trace("area", x, high, PALE_PURPLE, say("chart.most"), low),
    )
    plot = _on_bands(view, say("panel.ahead"), (*reported, *forecast))
    # A very wide interval is cut off, or the curve would look flat.
    top = min(scale * max(week.quantiles[HIGH] for week in weeks), 2 * float(np.nanmax(values)))
    return replace(plot, reach=max(plot.reach, top))


def _history(view: View) -> Plot:
    days, values = (own[-_MOST_YEARS * (_MONTHS if view.say.monthly else YEAR) :] for own in _weeks(view))
    before = (days < _season_start(view).toordinal()) & ~np.isnan(values)
    if not before.any():
        return Plot("")
    first = before.argmax()
    # It has no bands, because each season's limits were different.
    return Plot(_with_unit(view, view.say("panel.history")), (_line(days[first:], values[first:]),))


def _on_bands(view: View, title: str, traces: tuple[Trace, ...]) -> SeasonPlot:
    if not traces:
        return SeasonPlot(title)
    say, line, flags = view.say, traces[0], view.dataset.figures.day_flags["holiday"][view.row]
    column = view.dataset.figures.counts.column
    weeks = [(day, value) for day, value in zip(line.x, line.y, strict=True) if value is not None]
    dips = tuple(week for week in weeks if flags[column(date.fromordinal(int(week[0])))])
    expected = None if view.doubtful else seasons.expected_week(view)
    final = () if expected is None else ((line.x[-1], expected),)
    provisional = say("panel.provisional") if view.provisional and not view.stale else ""
    spots = (
        Spots("ring", final, BLUE, say("chart.nowcast")),
        Spots("dot", () if weeks[-1] in dips else (weeks[-1],), BLUE, provisional),
        Spots("triangle", dips, WHITE, say("panel.holiday")),
    )
    return SeasonPlot(
        _with_unit(view, title),
        traces,
        bands=pictures.level_bands(view),
        # An axis of counts has no ticks between whole numbers.
        reach=max(expected or 0, 0 if view.standing.region.unit else 6),
        spots=tuple(own for own in spots if own.points),
    )


def _with_unit(view: View, title: str) -> str:
    return f"{title} · {pictures.cases_title(view, WEEK)}"


def _weeks(view: View) -> tuple[Floats, Floats]:
    """The ordinals of the days and their figures, one a week or a month, counted back from the latest."""
    columns = np.arange(view.column, -1, -period_columns(view.step))[::-1]
    days = positions(view.dataset.figures.counts)[columns]
    return days.astype(float), view.series(view.week_indicator)[columns]


def _years_later(view: View, days: Floats, years: int) -> Floats:
    if not view.say.monthly:
        return days + years * YEAR * WEEK
    firsts = (date.fromordinal(int(day)) for day in days)
    return np.array([first.replace(year=first.year + years).toordinal() for first in firsts], dtype=float)


def _line(days: Floats, values: Floats, label: str = "") -> Trace:
    return Trace("line", tuple(days.tolist()), as_series(values), BLUE, label)


def _season_start(view: View) -> date:
    return view.scale.season_start if view.scale else view.dataset.figures.counts.start


def _season_name(view: View, back: int) -> str:
    """A southern season starts in February, and goes by that year alone."""
    start = _season_start(view)
    year = start.year - back
    return str(year) if start.month <= 2 else f"{year}–{(year + 1) % 100:02}"
