"""Places side by side: ranked, or as curves."""

from collections.abc import Sequence

import numpy as np

from bot import charts
from bot.charts.specs import Bar, Curve, CurvesChart, Frame, RankingChart
from bot.compose import lists, pictures
from bot.compose.view import View
from bot.message import Chart, Message, Paragraph
from core.catalogue import INDICATORS

# Data points shown, by the days between them.
_HISTORY = {1: 84, 7: 30}


def ranking_title(first: View, measure: str, whole: str | None) -> str:
    label = first.say.label(INDICATORS[measure])
    if whole is None:
        return first.say("list.top", label=label, region=first.name)
    return first.say("list.top-in", label=label, region=first.name, whole=first.say.place(whole))


def ranking(views: Sequence[View], measure: str, title: str) -> Chart:
    first = views[0]
    bars = tuple(Bar(view.name, view.value(measure) or 0, view.shown(measure)) for view in views)
    bands = pictures.risk_bands(first) if measure == "epg" else ()
    spec = RankingChart(frame(views, title), pictures.axis_title(first, measure), bars, bands)
    return Chart(charts.draw(spec), title, f"{first.standing.date}-top")


def shared_measure(views: Sequence[View]) -> str:
    usual = lists.usual_measure(views[0].dataset)
    options = ("a14" if usual == "epg" else usual, "cases_7d")
    return next((m for m in options if all(view.value(m) is not None for view in views)), options[0])


def compare(views: Sequence[View]) -> Message:
    first, counts, measure = views[0], views[0].dataset.figures.counts, shared_measure(views)
    ordered = lists.ranked(views, measure)
    known = [view for view in ordered if not view.stale and view.value(measure) is not None]
    label = first.say.label(INDICATORS[measure])
    title = (
        first.say("list.compared", label=label, region=known[0].name)
        if len(known) > 1
        else first.say("list.comparison")
    )
    paragraph = Paragraph(title, (*(lists.line(view, measure) for view in ordered), lists.credit(views)))

    end = max(len(view.series(measure)) for view in views)
    columns = range(max(end - _HISTORY[counts.step], 0), end)
    curves = tuple(
        Curve(view.name, pictures.as_series(values))
        for view in ordered
        if not np.isnan(values := view.series(measure)[columns.start :]).all()
    )
    if not curves:
        return Message((paragraph,))
    days = tuple(counts.day(column) for column in columns)
    spec = CurvesChart(
        frame(views, title),
        pictures.axis_title(first, measure),
        days,
        counts.step,
        curves,
        pictures.marks(*views),
    )
    return Message((paragraph,), Chart(charts.draw(spec), title, f"{days[-1]}-compare"))


def frame(views: Sequence[View], title: str) -> Frame:
    return Frame(title, lists.credit(views), views[0].dataset.simulated, views[0].say.language)
