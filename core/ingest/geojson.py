"""Reading the boundaries of regions from a GeoJSON file."""

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from core.arrays import Floats
from core.errors import InputError
from core.ingest.archives import unpack
from core.regions import gazetteer
from core.regions.shapes import Feature, Polygon, Shape

# Parsed, JSON takes some ten times its size in memory.
MAX_BYTES = 50_000_000
MAX_POINTS = 1_000_000
# The properties to try, most reliable first. Natural Earth's `iso_a2` is -99 for France and Norway.
_SUBDIVISION_CODES = ("iso_3166_2", "iso3166-2", "iso_1", "shapeiso")
_ANY_CODES = ("iso", "iso_code", "code", "region", "id")
_COUNTRY_CODES = ("iso_a2", "iso_a2_eh", "iso3166-1-alpha-2", "iso2", "iso_a3", "iso3", "adm0_a3")
_NAMES = ("name_2", "name_1", "name", "name_en", "shapename", "nom", "nombre", "gen")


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
    # Beside a name, `region` is the larger place around the feature, and so is `name_1` beside `name_2`.
    texts.pop("name_1" if "name_2" in texts else "", None)
    names = [texts[key] for key in _NAMES if key in texts] or [
        texts[k] for k in ("region", "id") if k in texts
    ]
    return Feature(_code(texts), tuple(names), Shape(polygons))


def _code(texts: Mapping[str, str]) -> str | None:
    def codes(keys: Sequence[str]) -> list[str]:
        return [code for key in keys if (code := gazetteer.from_code(texts.get(key, "")))]

    # A file of provinces names their country too, and a file of countries may give Taiwan as CN-TW.
    if any(key in texts for key in (*_SUBDIVISION_CODES, "name_1", "name_2")):
        found = [code for code in codes((*_SUBDIVISION_CODES, *_ANY_CODES)) if "-" in code]
    else:
        found = [code for code in codes(_ANY_CODES) if "-" in code]
        found += [code for code in codes((*_COUNTRY_CODES, "iso", "iso_code")) if "-" not in code]
        # Under a vague heading, CA could be Canada or California, so only three-letter codes are trusted.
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
