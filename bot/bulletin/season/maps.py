"""A seasonal bulletin's maps: the level, and the trend."""

from collections.abc import Sequence
from dataclasses import replace

from bot.charts.palette import COOL, PALE_PURPLE
from bot.charts.specs import Map
from bot.compose.view import View

# From falling fast to rising fast. Beside the map of levels, warm colours would be taken for levels.
_TRENDS = (COOL[4], COOL[2], "#fbf8ef", PALE_PURPLE, "#ab74bd")


def chosen(usual: Sequence[Map | None], view: View) -> list[Map | None]:
    """Of the usual maps, the leading one and the last, which is of the trend.

    Places count in different ways, so their figures are mapped only where too few have a level.
    """
    first, trend = usual[0], usual[-1]
    if trend:
        colours = dict(zip(trend.colours, _TRENDS, strict=True))
        regions = tuple((name, shape, colours.get(colour, colour)) for name, shape, colour in trend.regions)
        # On this map most grey places do have a recent figure.
        unknown = trend.unknown and view.say("bulletin.no-trend")
        trend = replace(trend, regions=regions, colours=_TRENDS, unknown=unknown)
    return [first, trend]
