"""Which regions a bulletin is about, and which of them stand side by side."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from bot.compose import lists
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from core.regions import gazetteer
from core.regions.search import parent

# Fewer parts than this share a table with the level above.
_LEAST_LEVEL = 4


@dataclass(frozen=True)
class Group:
    title: str
    # The highest first, and the silent last.
    views: Sequence[View]
    # What they are the parts of, if the bulletin has it.
    whole: View | None

    @property
    def apart(self) -> list[View]:
        """Without a whole whose parts are here too, so that nobody is counted twice."""
        wholes = {parent(view.region) for view in self.views}
        return [view for view in self.views if view.region not in wholes]

    @property
    def with_whole(self) -> list[View]:
        return [*filter(None, [self.whole]), *self.views]


def selected(dataset: Dataset, selectors: Sequence[str]) -> list[str]:
    """A group of countries brings its members."""
    chosen = []
    for selector in selectors:
        group = dataset.places.find(selector, suggest=False).absent
        members = dataset.places.inside(group) if group and group in gazetteer.GROUPS else []
        for region in members or dataset.places.select(selector):
            chosen += [region, *(dataset.places.inside(region) if region in gazetteer.GROUPS else ())]
    return list(dict.fromkeys(chosen or dataset.figures.counts.rows))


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
            # Ceuta belongs to no community, and is a province among provinces.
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
        groups.append(Group(title, lists.ranked(own, lists.usual_indicator(own[0].dataset)), whole))
    return groups


def level(region: str) -> tuple[str, int]:
    """Its country, and how far below that it lies."""
    if region in gazetteer.GROUPS:
        return "", -1
    depth = 0
    while owner := parent(region):
        region, depth = owner, depth + 1
    if region not in gazetteer.countries():
        return "", 3
    return region if depth else "", min(depth, 2)
