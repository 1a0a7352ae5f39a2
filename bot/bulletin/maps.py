"""The maps of an epidemic's or a season's bulletin: a set for each group of places."""

from collections.abc import Sequence
from itertools import islice

from bot.bulletin.groups import Group, level
from bot.bulletin.model import Block, Heading, Pictures, Text
from bot.bulletin.season import maps as season_maps
from bot.compose import lists, maps
from bot.compose.view import view_of
from core.regions.shapes import Atlas

_MOST_MAPPED = 8


def section(groups: Sequence[Group], unreported: Sequence[str], atlas: Atlas | None) -> list[Block]:
    found = (_of_group(group, unreported, atlas) for group in groups if atlas)
    return [block for own in islice(filter(None, found), _MOST_MAPPED) for block in own]


def _of_group(group: Group, unreported: Sequence[str], atlas: Atlas) -> list[Block]:
    first, own = group.views[0], {view.region: view for view in group.views}
    alike = [region for region in unreported if level(region) == level(first.region)]
    regions = atlas.drawable([*(view.region for view in group.apart), *alike])
    views = [v for r in regions if (v := own.get(r) or view_of(first.dataset, r, (), first.say))]
    drawn = [
        maps.colour_in(
            atlas, regions, lists.same_unit(views) if indicator == first.period.rate else views, indicator
        )
        for indicator in maps.usual_indicators(first.dataset)
    ]
    if first.seasonal:
        drawn = season_maps.chosen(drawn, first)
    if not any(drawn):
        return []
    note = maps.missing_note(group.apart, regions)
    return [Heading(group.title), Pictures(list(filter(None, drawn))), *[Text(note, note=True)] * bool(note)]
