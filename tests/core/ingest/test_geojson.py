"""Boundary files that cannot be read."""

import pytest

from core import InputError
from core.ingest import geojson as reader
from core.ingest.geojson import read_features
from tests.support.shapes import feature, geojson, square


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"<html>", "not GeoJSON"),
        (b'{"type": "Topology"}', "TopoJSON"),
        (b"[1]", "no FeatureCollection"),
        (geojson(), "no polygons"),
        (geojson({"geometry": {"type": "Polygon", "coordinates": [["a", "b", "c"]]}}), "not valid"),
        (geojson(feature(square(430_000, 4_600_000))), "WGS 84"),
        (geojson(feature(square(float("nan"), 0))), "WGS 84"),
        (geojson(feature(*[square(0, 0)] * 5)), "limit of 20 points"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(monkeypatch, content, cause):
    monkeypatch.setattr(reader, "MAX_POINTS", 20)
    with pytest.raises(InputError, match=cause):
        read_features(content)
