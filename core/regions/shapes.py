"""The shapes of regions, and which boundary in a file belongs to which region."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from core.arrays import Floats
from core.regions import gazetteer
from core.regions.groups import place_and_group
from core.regions.search import Places, parent

# Rings of longitude and latitude: the outer one, then its holes.
Polygon = tuple[Floats, ...]


@dataclass(frozen=True, eq=False)
class Shape:
    polygons: tuple[Polygon, ...] = field(repr=False)
    # Whether it was joined from neighbouring shapes, whose shared borders must not be drawn.
    joined: bool = False

    @cached_property
    def mainland(self) -> Floats:
        """The outer ring of its largest part: France without Guiana, Norway without Svalbard."""
        return max((polygon[0] for polygon in self.polygons), key=area)


@dataclass(frozen=True, eq=False)
class Feature:
    code: str | None
    names: tuple[str, ...]
    shape: Shape


def area(ring: Floats) -> float:
    """In square degrees at the equator."""
    x, y = np.unwrap(ring[:, 0], period=360), ring[:, 1]
    return float(abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2 * np.cos(np.radians(y.mean())))


class Atlas:
    """The shapes of one dataset's regions. Where two files have a region, the earlier wins."""

    def __init__(self, files: Sequence[Sequence[Feature]], places: Places) -> None:
        self._files = [_identified(features, places) for features in files]
        self._shapes: dict[str, Shape | None] = {}

    def shape(self, region: str) -> Shape | None:
        """The region's own shape, or for a subdivision without one, its parts' shapes joined.

        A group has the shape of its place.
        """
        if region not in self._shapes:
            own = next((file[region] for file in self._files if region in file), None)
            place, group = place_and_group(region)
            if own is None and group:
                own = self.shape(place)
            elif own is None and parent(region):
                parts = [self.shape(part) for part in gazetteer.parts(region)]
                own = _joined([part for part in parts if part]) if parts and all(parts) else None
            self._shapes[region] = own
        return self._shapes[region]

    def drawable(self, regions: Sequence[str]) -> list[str]:
        """The regions that have a shape. Provinces without one are replaced by their parent region."""
        found = [region for region in regions if self.shape(region)]
        covered = {parent(region) for region in found}
        wholes = (parent(region) for region in regions if not self.shape(region))
        instead = [w for w in wholes if w and parent(w) and w not in covered and self.shape(w)]
        return list(dict.fromkeys([*found, *instead]))

    def around(self, regions: Sequence[str]) -> tuple[Shape, ...]:
        """The other shapes in the same file. Other files may not fit, as some move islands closer."""
        regions = [*regions, *(place for place, group in map(place_and_group, regions) if group)]
        file = max(self._files, key=lambda shapes: sum(region in shapes for region in regions))
        if not any(region in file for region in regions):
            return ()
        return tuple(shape for place, shape in file.items() if place not in regions)


def _identified(features: Sequence[Feature], places: Places) -> dict[str, Shape]:
    """Shapes by region id. Features with the same id are joined, and unknown ones get a dummy id."""
    candidates = [_candidates(feature, places) for feature in features]
    # "Valencia" is taken as the province if most features are provinces, and otherwise as the community.
    certain = [found[0] for found in candidates if len(found) == 1]
    want_whole = sum(bool(gazetteer.parts(place)) for place in certain) > len(certain) / 2
    shapes = defaultdict(list)
    for position, (feature, found) in enumerate(zip(features, candidates, strict=True)):
        fitting = found if len(found) == 1 else [p for p in found if bool(gazetteer.parts(p)) == want_whole]
        shapes[fitting[0] if len(fitting) == 1 else f"\0{position}"].append(feature.shape)
    return {place: _joined(own) for place, own in shapes.items()}


def _candidates(feature: Feature, places: Places) -> Sequence[str]:
    code = feature.code
    if code and places.find(code, suggest=False).region == code:
        return [code]
    for name in (*feature.names, *(gazetteer.english_names(code) if code else ())):
        lookup = places.find(name, suggest=False)
        found = lookup.namesakes or [r for r in [lookup.region or lookup.absent] if r]
        # With a code, names match only non-ISO ids: a table's "Bayern" is DE-BY, but GE is not the state
        # Georgia.
        if found := [region for region in found if not (code and gazetteer.is_iso(region))]:
            return found
    return [code] if code else []


def _joined(shapes: Sequence[Shape]) -> Shape:
    if len(shapes) == 1:
        return shapes[0]
    return Shape(tuple(polygon for shape in shapes for polygon in shape.polygons), joined=True)
