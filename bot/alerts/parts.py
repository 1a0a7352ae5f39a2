"""News of a part is not told again as news of its whole."""

from collections import Counter
from collections.abc import Collection, Mapping

from core.indicators.figures import Figures
from core.indicators.outbreaks.shares import explained_by
from core.regions.groups import place_and_group
from core.regions.search import Places
from rules.journal import Change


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
