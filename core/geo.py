"""Boundaries from GeoJSON, and which region each of them outlines."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from core import gazetteer
from core.arrays import Floats
from core.errors import InputError
from core.fetch import unpack
from core.places import Places, parent

# Parsed, JSON takes some ten times its size in memory.
MAX_BYTES = 50_000_000
MAX_POINTS = 1_000_000

# Properties, the surest first. Natural Earth has -99 for France and Norway under `iso_a2`.
_SUBDIVISION_CODES = ("iso_3166_2", "iso3166-2", "iso_1", "shapeiso")
_ANY_CODES = ("iso", "iso_code", "code", "region", "id")
_COUNTRY_CODES = ("iso_a2", "iso_a2_eh", "iso3166-1-alpha-2", "iso2", "iso_a3", "iso3", "adm0_a3")
_NAMES = ("name_2", "name_1", "name", "name_en", "shapename", "nom", "nombre", "gen")

# Rings of longitude and latitude: the outer one, then its holes.
Polygon = tuple[Floats, ...]


@dataclass(frozen=True, eq=False)
class Shape:
    polygons: tuple[Polygon, ...] = field(repr=False)
    # Whether it is made of neighbours, whose shared borders are not its own.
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


def read_features(content: bytes) -> tuple[Feature, ...]:
    """The features that have an area. The file may be gzipped."""
    text, _ = unpack(content, "")
    if len(text) > MAX_BYTES:
        raise InputError(f"it holds more than the limit of {MAX_BYTES // 1_000_000} MB. Use a simpler map.")
    try:
        document = json.loads(text)
    except (ValueError, RecursionError):
        raise InputError("this is not GeoJSON, or it is cut short.") from None
    kind = document.get("type") if isinstance(document, dict) else None
    if kind == "Topology":
        raise InputError("this is TopoJSON. Convert it to GeoJSON.")
    if kind not in ("FeatureCollection", "Feature"):
        raise InputError("this is JSON, but no FeatureCollection of GeoJSON.")
    try:
        entries = [document] if kind == "Feature" else document["features"]
        features = tuple(feature for entry in entries if (feature := _feature(entry)))
    except (KeyError, TypeError, ValueError, AttributeError, IndexError, OverflowError, RecursionError):
        raise InputError("a feature in it is not valid GeoJSON.") from None
    if not features:
        raise InputError("it has no polygons.")
    if sum(len(ring) for f in features for polygon in f.shape.polygons for ring in polygon) > MAX_POINTS:
        raise InputError(f"it has more than the limit of {MAX_POINTS:,} points. Use a simpler map.")
    return features


def _feature(entry: dict[str, Any]) -> Feature | None:
    polygons = tuple(_polygons(entry["geometry"] or {}))
    if not polygons:
        return None
    properties = {"id": entry.get("id")} | {k.lower(): v for k, v in (entry.get("properties") or {}).items()}
    texts = {key: str(value) for key, value in properties.items() if isinstance(value, str | int)}
    # Beside a name, `region` is the larger place around the feature. So is `name_1` beside `name_2`.
    texts.pop("name_1" if "name_2" in texts else "", None)
    names = [texts[key] for key in _NAMES if key in texts] or [
        texts[k] for k in ("region", "id") if k in texts
    ]
    return Feature(_code(texts), tuple(names), Shape(polygons))


def _code(texts: Mapping[str, str]) -> str | None:
    def codes(keys: Sequence[str]) -> list[str]:
        return [code for key in keys if (code := gazetteer.from_code(texts.get(key, "")))]

    # A province's file names its country too, and a country's may give Taiwan as CN-TW.
    if any(key in texts for key in (*_SUBDIVISION_CODES, "name_1", "name_2")):
        found = [code for code in codes((*_SUBDIVISION_CODES, *_ANY_CODES)) if "-" in code]
    else:
        found = [code for code in codes(_ANY_CODES) if "-" in code]
        found += [code for code in codes((*_COUNTRY_CODES, "iso", "iso_code")) if "-" not in code]
        # Under a vaguer heading CA may as well be California, so only three letters count.
        found += codes([key for key in _ANY_CODES if len(texts.get(key, "")) == 3 and texts[key].isupper()])
    return next(iter(found), None)


def _polygons(geometry: dict[str, Any]) -> Iterator[Polygon]:
    kind = geometry.get("type")
    if kind == "GeometryCollection":
        for inner in geometry["geometries"]:
            yield from _polygons(inner)
    elif kind in ("Polygon", "MultiPolygon"):
        for rings in [geometry["coordinates"]] if kind == "Polygon" else geometry["coordinates"]:
            if rings and len(rings[0]) >= 3:
                yield tuple(_ring(ring) for ring in rings if len(ring) >= 3)


def _ring(positions: list[list[float]]) -> Floats:
    ring = np.array([position[:2] for position in positions], dtype=float)
    if not (np.abs(ring) <= (360, 90.001)).all():
        raise InputError("its coordinates are not degrees of longitude and latitude. Save it as WGS 84.")
    return ring if (ring[0] == ring[-1]).all() else np.vstack([ring, ring[:1]])


class Atlas:
    """The shapes of one dataset's regions. Where two files have a region, the earlier wins."""

    def __init__(self, files: Sequence[Sequence[Feature]], places: Places) -> None:
        self._files = [_identified(features, places) for features in files]
        self._shapes: dict[str, Shape | None] = {}

    def shape(self, region: str) -> Shape | None:
        """Its own, or for a part of a country, that of all its own parts together."""
        if region not in self._shapes:
            own = next((file[region] for file in self._files if region in file), None)
            if own is None and parent(region):
                parts = [self.shape(part) for part in gazetteer.parts(region)]
                own = _joined([part for part in parts if part]) if parts and all(parts) else None
            self._shapes[region] = own
        return self._shapes[region]

    def drawable(self, regions: Sequence[str]) -> list[str]:
        """Those with a shape. Provinces that have none give way to their region, as in Trentino."""
        found = [region for region in regions if self.shape(region)]
        covered = {parent(region) for region in found}
        wholes = (parent(region) for region in regions if not self.shape(region))
        instead = [w for w in wholes if w and parent(w) and w not in covered and self.shape(w)]
        return list(dict.fromkeys([*found, *instead]))

    def around(self, regions: Sequence[str]) -> tuple[Shape, ...]:
        """The other shapes in their file. Another file's need not fit: some move islands closer."""
        file = max(self._files, key=lambda shapes: sum(region in shapes for region in regions))
        if not any(region in file for region in regions):
            return ()
        return tuple(shape for place, shape in file.items() if place not in regions)


def _identified(features: Sequence[Feature], places: Places) -> dict[str, Shape]:
    """By region id. Features that share a code are one shape, and unknown ones go by their position."""
    candidates = [_candidates(feature, places) for feature in features]
    # "Valencia" is a province among provinces and a community among communities.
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
        # The country Georgia is not the state, but a table may know DE-BY only as Bayern.
        if found := [region for region in found if not (code and gazetteer.is_iso(region))]:
            return found
    return [code] if code else []


def _joined(shapes: Sequence[Shape]) -> Shape:
    if len(shapes) == 1:
        return shapes[0]
    return Shape(tuple(polygon for shape in shapes for polygon in shape.polygons), joined=True)
