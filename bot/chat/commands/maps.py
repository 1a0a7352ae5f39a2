"""/map."""

import logging

from bot.charts import render
from bot.charts.specs import PosterChart
from bot.chat import scope
from bot.chat.command import Who, command
from bot.chat.context import Context
from bot.chat.request import Reply
from bot.chat.scope import Scope
from bot.compose import comparisons, lists, maps
from bot.compose.buttons import next_steps
from bot.compose.view import View
from bot.datasets import boundaries
from bot.i18n.wording import capitalised
from bot.message import Button, Chart, Message, Paragraph
from core.indicators.catalogue import INDICATORS
from core.regions import gazetteer

log = logging.getLogger(__name__)

_LISTED = 5
_RANKED = 15


@command(Who.ANYONE, dated=True, picture=True)
def map_(context: Context, argument: str) -> Reply:
    chosen = scope.scope(context, "map", argument)
    views = lists.ranked(scope.current_views(context, chosen), chosen.indicator)
    heading = comparisons.ranking_title(views, chosen.indicator, chosen.whole)
    lines = [f"{n}. {lists.line(view, chosen.indicator)}" for n, view in enumerate(views[:_LISTED], 1)]
    if left_out := len(chosen.regions) - len(views):
        lines.append(context.say("list.left-out", count=left_out))
    chart, note = _picture(context, chosen, views, heading)
    paragraph = Paragraph(heading, (*lines, *filter(None, [note, chosen.note]), lists.credit(views)))
    return Reply(Message((paragraph,), chart, _buttons(context, chosen, views[0])))


def _picture(context: Context, chosen: Scope, views: list[View], heading: str) -> tuple[Chart, str]:
    """The map, or a ranked chart if there can be none, with a note for the reader."""
    dataset, indicator = chosen.dataset, chosen.indicator
    atlas, problems = boundaries.configured(context.config, dataset.name, dataset.places)
    for problem in problems:
        log.warning("%s", problem)
    regions = atlas.drawable(chosen.regions) if atlas else []
    wholes = context.views(dataset, [region for region in regions if region not in chosen.regions])
    drawn = atlas and maps.colour_in(atlas, regions, [*views, *wholes], indicator)
    if not drawn:
        note = context.say("map.unreadable" if problems else "map.no-boundaries")
        return comparisons.ranking(views[:_RANKED], indicator, heading), note
    note = maps.missing_note(views, regions)
    spec = PosterChart(comparisons.frame(views, heading), (drawn,))
    return Chart(render.draw(spec), heading, f"{views[0].standing.date}-map-{indicator}"), note


def _buttons(context: Context, chosen: Scope, highest: View) -> tuple[Button, ...]:
    map_of = chosen.map_command
    buttons = [
        Button(capitalised(highest.say.label(INDICATORS[indicator])), map_of(chosen.whole, indicator))
        for indicator in maps.usual_indicators(chosen.dataset)
        if indicator != chosen.indicator and highest.value(indicator) is not None
    ]
    if chosen.whole is None and gazetteer.EUROPE in chosen.dataset.counts.rows:
        buttons.append(Button(gazetteer.EUROPE, map_of(gazetteer.EUROPE, chosen.indicator)))
    [report] = next_steps(highest, "report")
    return (*buttons, Button(context.say("button.report-of", region=highest.name), report.command))
