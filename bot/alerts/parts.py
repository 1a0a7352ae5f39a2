"""A whole and its parts: which part carries its excess, and when the parts' news leaves it nothing to add."""

from collections import Counter
from collections.abc import Collection, Mapping
from typing import NamedTuple

from core.indicators.figures import Figures
from core.indicators.outbreaks.shares import Share, carrier, explained_by
from core.regions.groups import place_and_group
from core.regions.search import Places
from rules.journal import Change


class Carrier(NamedTuple):
    region: str
    share: Share
    is_group: bool


def carriers(figures: Figures, whole: str, column: int) -> list[Carrier]:
    """The group, and then the part, that has most of the whole's excess, where one does."""
    places, rows = figures.counts.places, figures.counts.rows

    def among(regions: list[str]) -> Carrier | None:
        parts = [rows[region] for region in regions]
        if not parts or not (share := carrier(figures.signals, rows[whole], column, parts)):
            return None
        region = figures.counts.regions[share.row].id
        return Carrier(region, share, places.is_group(region))

    inside = places.inside(whole)
    smallest = [region for region in inside if not places.inside(region)]
    # The smallest place says most. If no single one stands out, a larger part still may.
    part = among(smallest) or (among(inside) if inside != smallest else None)
    return [found for found in (among(places.groups_of(whole)), part) if found]


def largest_inside(whole: str, regions: Collection[str], places: Places) -> list[str]:
    """Those of the regions that lie inside the whole, but not inside one another."""
    inside = [region for region in places.inside(whole) if region in regions]
    nested = {part for region in inside for part in places.inside(region)}
    return [region for region in inside if region not in nested]


def is_told_by_parts(whole: str, told: Collection[str], figures: Figures) -> bool:
    """Whether the signals in the regions `told` account for the whole's, so that it adds nothing."""
    places, rows = figures.counts.places, figures.counts.rows
    groups = [group for group in places.groups_of(whole) if group in told]
    # Places and groups hold the same cases, so they are never added together.
    return any(
        explained_by(figures.signals, rows[whole], int(figures.latest[rows[whole]]), [rows[r] for r in parts])
        for parts in (largest_inside(whole, told, places), groups)
        if parts
    )


def cases_elsewhere(
    region: str, changes: Mapping[str, tuple[Change, ...]], places: Places
) -> tuple[Change, ...]:
    """The region's changes, less those that the other regions in `changes` give."""
    if places.is_group(region) and place_and_group(region)[0] in changes:
        return ()
    left = Counter(dict(changes[region]))
    for part in largest_inside(region, changes, places):
        for day, cases in changes[part]:
            # A whole with a series of its own may not have the part's cases yet.
            if left[day] * cases > 0:
                left[day] -= min(left[day], cases, key=abs)
    return tuple((day, cases) for day, cases in sorted(left.items()) if cases)
