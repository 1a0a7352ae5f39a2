"""The places that /top and /map show together, and the indicator that they are ranked by."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.chat import find_place
from bot.chat.context import Context
from bot.compose import lists
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.i18n.wording import IN_REGION_UNIT
from core.indicators.catalogue import find_indicator
from core.regions import gazetteer
from core.regions.search import parent


@dataclass(frozen=True)
class Scope:
    dataset: Dataset
    regions: list[str]
    indicator: str
    whole: str | None


def scope(context: Context, verb: str, argument: str) -> Scope:
    """Read an argument such as `Spain a14 covid`. The place, indicator and dataset are all optional."""
    text, named = context.split_dataset(argument)
    words = text.split()
    figures = [word for word in words if find_indicator(word)]
    asked = " ".join(word for word in words if word not in figures)
    named_indicator = find_indicator(figures[0]) if figures else None
    if not asked:
        dataset, whole = context.dataset(named), None
        regions = _alike(dataset, list(dataset.figures.counts.rows), countries_first=True)
    else:
        place = find_place.place(context, verb, f"{asked} {named or ''}".strip(), " ".join(figures[:1]))
        dataset, whole = place.dataset, place.region
        # A place without parts is shown among its neighbours.
        while len(inside := dataset.places.inside(whole)) < 2 and (owner := parent(whole)):
            whole = owner
        if len(inside) < 2:
            raise context.refusal("list.no-parts", region=context.wording.place(place.region))
        regions = _alike(dataset, inside, countries_first=False)
    return Scope(
        dataset, regions, named_indicator.name if named_indicator else lists.leading_indicator(dataset), whole
    )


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
