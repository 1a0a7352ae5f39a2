"""Places on a map, coloured by one figure."""

from collections.abc import Sequence

from bot.charts.palette import UNKNOWN
from bot.charts.specs import Map
from bot.compose import lists, pictures
from bot.compose.scales import current, scale_for
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from core.indicators.catalogue import INDICATORS
from core.regions.search import parent
from core.regions.shapes import Atlas


def usual_indicators(dataset: Dataset) -> tuple[str, ...]:
    """The figures worth a map."""
    usual = lists.usual_indicator(dataset)
    if dataset.figures.kind == "outbreak":
        return usual, dataset.figures.period.rate
    if usual == "epg":
        return ("cumulative_incidence", "a14", "rho7", "epg")
    return tuple(dict.fromkeys((lists.leading_indicator(dataset), usual, "trend")))


def colour_in(atlas: Atlas, regions: Sequence[str], views: Sequence[View], indicator: str) -> Map | None:
    """Colour the `views`, and leave other `regions` grey. None if there is too little to draw."""
    shapes = {region: shape for region in regions if (shape := atlas.shape(region))}
    shown = [view for view in views if view.region in shapes and current(view, indicator) is not None]
    if not shown or len(shapes) < 2:
        return None
    say, scale = shown[0].say, scale_for(indicator, shown)
    colours = {view.region: scale.colour(view.value(indicator) or 0) for view in shown}
    return Map(
        pictures.axis_title(shown[0], indicator),
        tuple((say.place(region), shape, colours.get(region, UNKNOWN)) for region, shape in shapes.items()),
        atlas.around(list(shapes)),
        scale.colours,
        () if INDICATORS[indicator].stepped else tuple(map(say.brief, scale.limits)),
        scale.levels,
        say("map.unknown") if len(colours) < len(shapes) else "",
    )


def missing_note(views: Sequence[View], drawn: Sequence[str]) -> str:
    """A note naming the places that have a figure but are not on the map."""
    say, shapes = views[0].say, set(drawn)
    names = [view.name for view in views if shapes.isdisjoint((view.region, parent(view.region)))]
    return say("map.missing", regions=lists.some(names, say)) if names else ""
