"""Which regions a bulletin covers, and which of them share a table."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from bot.compose import lists
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from core.regions import gazetteer, search

# If a country has fewer regions or provinces than this, the two levels share one table.
_LEAST_LEVEL = 4
_MOST_HIGHLIGHTED = 6


@dataclass(frozen=True)
class Group:
    title: str
    # The highest come first, and stale ones last.
    views: Sequence[View]
    # The place that they are parts of, if the bulletin covers it.
    whole: View | None

    @property
    def apart(self) -> list[View]:
        """The views without any whole whose parts are also here, so that nobody is counted twice."""
        wholes = {search.parent(view.region) for view in self.views}
        return [view for view in self.views if view.region not in wholes]

    @property
    def with_whole(self) -> list[View]:
        return [*filter(None, [self.whole]), *self.views]

    @property
    def singled_out(self) -> list[View]:
        """Those that get a highlight of their own: the whole, and a place that is alone in its group."""
        own = self.with_whole if len(self.views) == 1 else filter(None, [self.whole])
        return [view for view in own if not view.stale]


def views_of(groups: Sequence[Group]) -> list[View]:
    """Each region once, though it may head one group and be listed in another."""
    return list({view.region: view for group in groups for view in group.with_whole}.values())


def highlighted(groups: Sequence[Group]) -> list[Group]:
    """The largest groups, in their own order."""
    largest = sorted(groups, key=lambda group: -len(group.views))[:_MOST_HIGHLIGHTED]
    return [group for group in groups if group in largest]


def selected(dataset: Dataset, selectors: Sequence[str]) -> list[str]:
    """The regions that the selectors name. A group of countries brings its members with it."""
    chosen = []
    for selector in selectors:
        group = dataset.places.find(selector, suggest=False).absent
        members = dataset.places.inside(group) if group and group in gazetteer.GROUPS else []
        for region in members or dataset.places.select(selector):
            chosen += [region, *(dataset.places.inside(region) if region in gazetteer.GROUPS else ())]
    return list(dict.fromkeys(chosen or dataset.places.without_groups))


def grouped(views: Sequence[View], say: Wording) -> list[Group]:
    """Countries, then each country's regions and provinces, then places that belong to none."""
    by_id, levels = {view.region: view for view in views}, defaultdict(list)
    for view in views:
        levels[level(view.region)].append(view)
    for country, depth in [key for key in levels if key[1] == 2]:
        upper, lower = levels[country, 1], levels[country, depth]
        if min(len(upper), len(lower)) < _LEAST_LEVEL:
            upper += levels.pop((country, depth))
        else:
            # Ceuta belongs to no community, so it is listed among the provinces too.
            lower += [view for view in upper if not view.dataset.places.inside(view.region)]
    countries = levels.get(("", 0), [])
    europe = by_id.get(gazetteer.EUROPE)
    # A country's own row heads the table of its parts.
    if len(countries) == 1 and not europe and (countries[0].region, 1) in levels:
        del levels["", 0]
    elif europe and not countries:
        levels["", 0], europe = [europe], None
    levels.pop(("", -1), None)

    groups = []
    for (country, depth), own in sorted(levels.items(), key=lambda item: (item[0][1] == 3, item[0])):
        key = ("countries", "regions", "counties" if country == "US" else "provinces", "places")[depth]
        title = say(f"bulletin.{key}-of", region=say.place(country)) if country else say(f"bulletin.{key}")
        whole = europe if depth == 0 else by_id.get(country)
        groups.append(Group(title, lists.ranked(own, lists.leading_indicator(own[0].dataset)), whole))
    return groups


def level(region: str) -> tuple[str, int]:
    """The region's country, and how many levels below it the region lies, up to 2.

    Without a country, a group of countries is at -1, a country at 0, and a place that is not known at 3.
    """
    if region in gazetteer.GROUPS:
        return "", -1
    *inside, outermost = region, *search.wholes(region)
    if outermost not in gazetteer.countries():
        return "", 3
    return outermost if inside else "", min(len(inside), 2)
