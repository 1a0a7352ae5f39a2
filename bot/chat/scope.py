"""The places that /top and /map show together, and the indicator that they are ranked by."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bot.chat import find_place
from bot.chat.context import Context
from bot.compose import lists
from bot.compose.buttons import short_id
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.i18n.wording import IN_REGION_UNIT
from core.indicators.catalogue import find_indicator
from core.regions import gazetteer, group_names
from core.regions.search import parent


@dataclass(frozen=True)
class Scope:
    dataset: Dataset
    regions: list[str]
    indicator: str
    whole: str | None
    # If one is named, `regions` are that group of each place.
    group: str = ""
    note: str = ""

    def map_command(self, whole: str | None, indicator: str) -> str:
        words = ["/map", whole and short_id(whole), self.group, indicator, self.dataset.name]
        return " ".join(filter(None, words))


def scope(context: Context, verb: str, argument: str, count: int | None = None) -> Scope:
    """Read an argument such as `Spain a14 covid`. The place, indicator and dataset are all optional."""
    text, named = context.split_dataset(argument)
    words = text.split()
    figures = [word for word in words if find_indicator(word)]
    asked = " ".join(word for word in words if word not in figures)
    # `parts` alone asks for the smallest places, and so does a count that the countries cannot fill.
    smallest = context.is_option(asked, "parts")
    asked = "" if smallest else asked
    if not named:
        asked, named = context.split_dataset(asked)
    asked, group, named = _without_group(context, asked, named)
    named_indicator = find_indicator(figures[0]) if figures else None
    if not asked:
        dataset, whole, note = context.dataset(named), None, ""
        regions = _alike(dataset, dataset.places.without_groups, countries_first=True)
        if smallest or len(regions) < (count or 0):
            regions = _alike(dataset, dataset.places.without_groups, countries_first=False)
        if smallest:
            regions = [region for region in regions if region not in gazetteer.countries()] or regions
    else:
        options = " ".join(filter(None, [group, *figures[:1], str(count or "")]))
        place = find_place.place(context, verb, f"{asked} {named or ''}".strip(), options)
        dataset, whole, note = place.dataset, place.region, place.note
        # A place without parts is shown among its neighbours.
        while len(inside := dataset.places.inside(whole)) < 2 and (owner := parent(whole)):
            whole = owner
        if len(inside) < 2:
            raise context.refusal("list.no-parts", region=context.wording.place(place.region))
        regions = _alike(dataset, inside, countries_first=False)
    indicator = named_indicator.name if named_indicator else lists.leading_indicator(dataset)
    if group:
        regions = [own for region in regions for own in dataset.places.groups_of(region, group)]
        rows = [dataset.counts.rows[region] for region in regions]
        # Groups often have no population, and so no rate.
        if not named_indicator and np.isnan(dataset.figures.values[indicator][rows]).all():
            indicator = dataset.figures.period.cases
    return Scope(dataset, regions, indicator, whole, group, note)


def _without_group(context: Context, text: str, named: str | None) -> tuple[str, str, str | None]:
    """The place and the group in `Catalonia 65+` or `65+`, and the first dataset that has such a group."""
    datasets = [dataset for dataset in context.datasets.values() if named in (None, dataset.name)]
    regions = ((d, d.places.find(text, suggest=False).region) for d in datasets)
    if not any(region and not dataset.places.is_group(region) for dataset, region in regions):
        for dataset in datasets:
            for place, group in [("", text), *group_names.splits(text)]:
                if group != "*" and dataset.places.has_group(group):
                    return place, group, dataset.name
    return text, "", named


def current_views(context: Context, chosen: Scope) -> list[View]:
    """The regions that have a current figure, in the unit that most of them share."""
    views = [
        v
        for v in context.views(chosen.dataset, chosen.regions)
        if not v.stale and v.value(chosen.indicator) is not None
    ]
    if not views:
        raise context.refusal("list.nothing")
    return lists.same_unit(views) if chosen.indicator in IN_REGION_UNIT else views


def _alike(dataset: Dataset, regions: Sequence[str], *, countries_first: bool) -> list[str]:
    """Regions of one level, so that a whole is not ranked against its own parts."""
    countries = [region for region in regions if region in gazetteer.countries()]
    if len(countries) > 1 and (countries_first or len(countries) == len(regions)):
        return countries
    return [region for region in regions if not dataset.places.inside(region)]
