"""Questions about several places: /alerts, /top and /compare."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.chat import find_place
from bot.chat.context import Context
from bot.compose import lists
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from core.indicators.catalogue import find_indicator
from core.regions import gazetteer
from core.regions.search import parent


@dataclass(frozen=True)
class Scope:
    """Places that can stand side by side, and the figure to show them by."""

    dataset: Dataset
    regions: list[str]
    indicator: str
    whole: str | None


def scope(context: Context, verb: str, argument: str) -> Scope:
    """`Spain a14 covid`: any of a place, a figure and a dataset."""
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
        dataset, regions, named_indicator.name if named_indicator else lists.usual_indicator(dataset), whole
    )


def current_views(context: Context, chosen: Scope) -> list[View]:
    """Those with a current figure, in the unit that most of them share."""
    views = [
        v
        for v in context.views(chosen.dataset, chosen.regions)
        if not v.stale and v.value(chosen.indicator) is not None
    ]
    if not views:
        raise context.refusal("list.nothing")
    return lists.same_unit(views) if chosen.indicator == "weekly_rate" else views


def _alike(dataset: Dataset, regions: Sequence[str], *, countries_first: bool) -> list[str]:
    """A whole is not ranked against its own parts."""
    countries = [region for region in regions if region in gazetteer.countries()]
    if len(countries) > 1 and (countries_first or len(countries) == len(regions)):
        return countries
    return [region for region in regions if not dataset.places.inside(region)]
