"""/map."""

import logging

from bot import boundaries, charts
from bot.charts.specs import PosterChart
from bot.chat import overviews
from bot.chat.context import Context
from bot.chat.overviews import Scope
from bot.chat.request import Reply
from bot.compose import comparisons, lists, maps
from bot.compose.commands import next_steps, short_id
from bot.compose.view import View
from bot.message import Button, Chart, Message, Paragraph
from bot.wording import capitalised
from core import gazetteer
from core.catalogue import INDICATORS

log = logging.getLogger(__name__)

_LISTED = 5
_RANKED = 15


def map_(context: Context, argument: str) -> Reply:
    chosen = overviews.scope(context, "map", argument)
    views = lists.ranked(overviews.current_views(context, chosen), chosen.measure)
    heading = comparisons.ranking_title(views[0], chosen.measure, chosen.whole)
    lines = [f"{n}. {lists.line(view, chosen.measure)}" for n, view in enumerate(views[:_LISTED], 1)]
    if left_out := len(chosen.regions) - len(views):
        lines.append(context.say("list.left-out", count=left_out))
    chart, note = _picture(context, chosen, views, heading)
    paragraph = Paragraph(heading, (*lines, *filter(None, [note]), lists.credit(views)))
    return Reply(Message((paragraph,), chart, _buttons(context, chosen, views[0])))


def _picture(context: Context, chosen: Scope, views: list[View], heading: str) -> tuple[Chart, str]:
    """The map, or failing that the ranked chart, and what a reader should know of it."""
    dataset, measure = chosen.dataset, chosen.measure
    atlas, problems = boundaries.configured(context.config, dataset.name, dataset.places)
    for problem in problems:
        log.warning("%s", problem)
    regions = atlas.drawable(chosen.regions) if atlas else []
    wholes = context.views(dataset, [region for region in regions if region not in chosen.regions])
    drawn = atlas and maps.colour_in(atlas, regions, [*views, *wholes], measure)
    if not drawn:
        note = context.say("map.unreadable" if problems else "map.no-boundaries")
        return comparisons.ranking(views[:_RANKED], measure, heading), note
    note = maps.missing_note(views, regions)
    spec = PosterChart(comparisons.frame(views, heading), (drawn,))
    return Chart(charts.draw(spec), heading, f"{views[0].standing.date}-map-{measure}"), note


def _buttons(context: Context, chosen: Scope, highest: View) -> tuple[Button, ...]:
    def command(whole: str | None, measure: str) -> str:
        return " ".join(filter(None, ["/map", whole and short_id(whole), measure, chosen.dataset.name]))

    buttons = [
        Button(capitalised(highest.say.label(INDICATORS[measure])), command(chosen.whole, measure))
        for measure in maps.usual_measures(chosen.dataset)
        if measure != chosen.measure and highest.value(measure) is not None
    ]
    if chosen.whole is None and gazetteer.EUROPE in chosen.dataset.figures.counts.rows:
        buttons.append(Button(gazetteer.EUROPE, command(gazetteer.EUROPE, chosen.measure)))
    [report] = next_steps(highest, "report")
    return (*buttons, Button(context.say("button.report-of", region=highest.name), report.command))
