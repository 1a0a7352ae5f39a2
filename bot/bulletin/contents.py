"""What the bulletin of an epidemic or of a season says, section by section."""

from collections.abc import Sequence

from bot.bulletin import maps, occupancy, vaccination
from bot.bulletin.epidemic import highlights, predictions
from bot.bulletin.epidemic import pages as epidemic_pages
from bot.bulletin.epidemic import tables as epidemic_tables
from bot.bulletin.groups import Group, grouped, views_of
from bot.bulletin.model import Block, Bulletin, Progress, Section, Text
from bot.bulletin.season import highlights as season_highlights
from bot.bulletin.season import pages as season_pages
from bot.bulletin.season import tables as season_tables
from bot.compose import lists
from bot.compose.view import View, view_of
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from core import InputError
from core.estimates.hospitals import hospital_regions
from core.estimates.vaccination import vaccination_regions
from core.regions.shapes import Atlas


def compose(
    dataset: Dataset,
    regions: Sequence[str],
    atlas: Atlas | None,
    say: Wording,
    most_pages: int,
    progress: Progress = lambda *_: None,
) -> Bulletin:
    figures = dataset.figures
    say = say.about(figures.counts.counted, monthly=figures.counts.monthly)
    views = [view for region in regions if (view := view_of(dataset, region, (), say))]
    if not views:
        raise InputError(f"None of these regions has a complete report up to {figures.today}.")
    groups = grouped(views, say)
    places = [(group.title, [view.region for view in group.with_whole]) for group in groups]
    unreported = sorted(set(regions) - {view.region for view in views})
    others = list(unreported)
    if set(regions) >= set(dataset.places.without_groups):
        others = sorted(
            {*hospital_regions(figures), *vaccination_regions(figures)} - {v.region for v in views}
        )
    places.append((say("bulletin.other-places"), others))
    hospitals, on_hospitals = occupancy.section(dataset, places, say)
    vaccines, on_vaccination = vaccination.section(dataset, places, say)
    more = [*on_hospitals, *on_vaccination]
    if unreported:
        more.append(say("highlight.unreported", regions=lists.some([say.place(r) for r in unreported], say)))

    mapped, no_maps = maps.section(groups, unreported, atlas), [Text(say("bulletin.needs-boundaries"))]
    contents: dict[str, Sequence[Block]]
    if figures.seasonal:
        first, lines = season_highlights.section(groups, more)
        contents = {
            "highlights": first,
            # Someone who gave boundaries is told why no map came of them.
            "maps": mapped or (no_maps if atlas and len(views) > 1 else []),
            "tables": season_tables.latest(groups),
            "outlook": season_tables.outlook(groups),
            "hospitals": hospitals,
            "vaccination": vaccines,
        }
    else:
        first, lines = highlights.section(groups, more, lists.credit(views))
        contents = {
            "highlights": first,
            "maps": mapped or no_maps,
            "tables": epidemic_tables.indicators(groups),
            "hospitals": hospitals or [Text(say("bulletin.needs-hospitals"))],
            "vaccination": vaccines or [Text(say("bulletin.needs-vaccination"))],
            "long-term": predictions.blocks(groups),
            "times": epidemic_tables.times(groups, say),
        }
    of_kind = season_pages if figures.seasonal else epidemic_pages
    paged, pages = _paged(groups, most_pages), []
    for view in paged:
        pages.append(of_kind.page(view))
        progress("Regions", len(pages), len(paged))
    cut = [Text(say("bulletin.more-pages", count=len(paged), total=say.number(len(views))))]
    day = say.date(figures.today)
    return Bulletin(
        say,
        say("bulletin.title", dataset=dataset.title),
        f"{day} · {say('figure.simulated')}" if dataset.simulated else day,
        lines,
        [Section(key, say(f"bulletin.{key}"), blocks) for key, blocks in contents.items() if blocks],
        Section("regions", say("bulletin.pages"), cut if len(paged) < len(views) else []),
        pages,
        Section("methods", say("bulletin.methods"), of_kind.methods(views)),
        "seasonal" if figures.seasonal else "epidemic",
    )


def _paged(groups: Sequence[Group], most: int) -> list[View]:
    """The regions that get a page. If there are too many, wholes and each group's highest are kept."""
    place: dict[str, float] = {}
    for group in groups:
        for n, view in enumerate(group.with_whole):
            place[view.region] = min(n, place.get(view.region, n))
    kept = set(sorted(place, key=place.__getitem__)[:most])
    return [view for view in views_of(groups) if view.region in kept]
