"""Places side by side: ranked, or as curves."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from bot.charts import render
from bot.charts.palette import COLOURS
from bot.charts.specs import Band, Bar, CurvesChart, Frame, Plot, RankingChart
from bot.compose import amounts, lists, panels, pictures
from bot.compose.view import View
from bot.i18n.wording import capitalised
from bot.message import Chart, Message, Paragraph
from core.indicators.catalogue import INDICATORS, LEVELS


def ranking_title(ranked: Sequence[View], indicator: str, whole: str | None) -> str:
    """`ranked` has all the places, and not only those that are listed."""
    first = ranked[0]
    label = first.say.label(INDICATORS[indicator])
    if indicator == "level" and not first.value("level"):
        warned = sum(bool(view.warnings) for view in ranked)
        return first.say("list.baseline-but-alerts" if warned else "list.all-baseline", count=warned)
    if first.of_outbreaks and indicator in first.period and not first.last_week:
        return first.say("list.no-cases")
    if whole is None:
        return first.say("list.top", label=label, region=first.name)
    return first.say("list.top-in", label=label, region=first.name, whole=first.say.place(whole))


def ranking(views: Sequence[View], indicator: str, title: str) -> Chart:
    first = views[0]
    bars = tuple(Bar(view.name, lists.rank_of(view, indicator) or 0, view.shown(indicator)) for view in views)
    bands = pictures.risk_bands(first) if indicator == "epg" else ()
    axis = pictures.axis_title(first, indicator)
    if indicator == "level":
        labels, unit = _beside_levels(views)
        axis = f"{capitalised(first.say.label(INDICATORS[indicator]))} · {unit}" if unit else axis
        # A bar that is clipped to its level's very start must still get that level's colour.
        bars = tuple(
            Bar(bar.name, max(bar.value, (v.value("level") or 0) + 0.05), label)
            for bar, v, label in zip(bars, views, labels, strict=True)
        )
        bands = tuple(Band(n, n + 1, name) for n, name in enumerate(LEVELS))
    spec = RankingChart(frame(views, title), axis, bars, bands)
    return Chart(render.draw(spec), title, f"{first.standing.date}-top")


def _beside_levels(views: Sequence[View]) -> tuple[list[str], str]:
    """Each bar's level with its week's figure, and their unit. Most of the year, all levels are alike."""
    first, levels = views[0], [view.shown("level") for view in views]
    alike = len({view.standing.region.unit for view in views}) == 1
    for figure in first.period.rate, first.period.cases:
        if alike and all(view.value(figure) is not None for view in views):
            rated = figure == first.period.rate
            unit = amounts.unit_name(first.say) if rated else first.say.label(INDICATORS[figure])
            return [
                f"{level} · {view.shown(figure)}" for level, view in zip(levels, views, strict=True)
            ], unit
    return levels, ""


def shared_indicator(views: Sequence[View]) -> str:
    usual = lists.usual_indicator(views[0].dataset)
    options = ("a14" if usual == "epg" else usual, views[0].period.cases)
    return next((m for m in options if all(view.value(m) is not None for view in views)), options[0])


def compare(views: Sequence[View]) -> Message:
    first, indicator = views[0], shared_indicator(views)
    ordered = lists.ranked(views, indicator)
    known = [view for view in ordered if not view.stale and view.value(indicator) is not None]
    label = first.say.label(INDICATORS[indicator])
    title = (
        first.say("list.compared", label=label, region=known[0].name)
        if len(known) > 1 and not (first.of_outbreaks and not known[0].last_week)
        else first.say("list.comparison")
    )
    paragraph = Paragraph(title, (*(lists.line(view, indicator) for view in ordered), lists.credit(views)))

    plot, days = curves(ordered, indicator, pictures.axis_title(first, indicator))
    if not plot.traces:
        return Message((paragraph,))
    spec = CurvesChart(frame(views, title), replace(plot, marks=pictures.marks(*views)), days, first.step)
    last = max(view.standing.date for view in views)
    return Message((paragraph,), Chart(render.draw(spec), title, f"{last}-compare"))


def curves(views: Sequence[View], indicator: str, title: str) -> tuple[Plot, tuple[date, ...]]:
    """A curve for each place, and the days that they span. /compare and the bulletin both draw this."""
    counts, end = views[0].dataset.figures.counts, max(len(view.series(indicator)) for view in views)
    start = max(end - panels.RECENT[counts.step], 0)
    drawn = [(view.name, v) for view in views if not np.isnan((v := view.series(indicator))[start:]).all()]
    traces = tuple(
        panels.bridged(
            panels.trace(counts, values, colour, name, len(values) - start),
            0 if counts.monthly else 7 * counts.step,
        )
        for (name, values), colour in zip(drawn, COLOURS, strict=False)
    )
    return Plot(title, traces), tuple(map(date.fromordinal, panels.positions(counts)[start:end].tolist()))


def frame(views: Sequence[View], title: str) -> Frame:
    return Frame(title, lists.credit(views), views[0].dataset.simulated, views[0].say.language)
