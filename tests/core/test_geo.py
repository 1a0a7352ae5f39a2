"""Which shape is whose."""

import gzip

import pytest

from core import InputError
from core.ingest import geojson as reader
from core.ingest.geojson import read_features
from core.regions import gazetteer, spain
from core.regions.search import Places
from core.regions.shapes import Atlas
from tests.support.shapes import feature, geojson, square


def corners(regions, *features):
    """Region → the longitudes at which its polygons begin."""
    atlas = Atlas([read_features(gzip.compress(geojson(*features)))], Places(regions))
    shapes = {region: atlas.shape(region) for region in regions}
    return {region: sorted(p[0][0, 0] for p in shape.polygons) for region, shape in shapes.items() if shape}


def test_countries_are_found_past_placeholders_and_shared_codes():
    assert corners(
        ["FR", "AU", "TW", "NA", "SO"],
        feature(square(1, 0), ISO_A2="-99", ISO_A2_EH="FR"),
        feature(square(2, 0), ISO_A2="AU"),
        feature(square(3, 0), ISO_A2="-99", ISO_A2_EH="AU", NAME="Ashmore"),
        feature(square(4, 0), ISO_A2="CN-TW", ISO_A2_EH="TW"),
        feature(square(5, 0), iso_a2="NA"),
        feature(square(6, 0), ISO_A2="-99", NAME="Somaliland"),
    ) == {"FR": [1], "AU": [2, 3], "TW": [4], "NA": [5]}


def test_names_match_only_where_codes_do_not_say_otherwise():
    assert corners(
        ["US-GA", "Bayern", "ES-L", "Hill <Farm>", "DE"],
        feature(square(1, 0), ISO_A2="GE", NAME="Georgia"),
        feature(square(2, 0), iso_3166_2="DE-BY", iso_a2="DE"),
        feature(square(3, 0), NAME_1="Lérida"),
        feature(square(4, 0), name="hill <farm>"),
        feature(square(5, 0), name="Nowhere", region="Lleida"),
    ) == {"Bayern": [2], "ES-L": [3], "Hill <Farm>": [4]}


def test_a_community_is_joined_only_from_all_its_provinces():
    codes = ["ES-B", "ES-GI", "ES-L", "ES-T", "ES-HU"]
    features = [feature(square(n, 0), ISO=code) for n, code in enumerate(codes)]
    assert corners(["ES-CT", "ES-AR"], *features) == {"ES-CT": [0, 1, 2, 3]}


def test_a_shared_name_is_of_the_kind_that_its_file_holds():
    features = [feature(square(n, 0), name=name) for n, name in enumerate(["Lleida", "Soria", "Valencia"])]
    assert corners(["ES-V", "ES-VC"], *features) == {"ES-V": [2]}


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


def test_the_public_files_cover_europe_spain_and_italy(real):
    names = ["ne_50m_admin_0_countries.geojson.gz", "spain_provinces.geojson", "italy_regions.geojson"]
    regions = [*gazetteer.GROUPS[gazetteer.EUROPE], *spain.PROVINCES, *spain.COMMUNITIES]
    atlas = Atlas([read_features((real / "geo" / name).read_bytes()) for name in names], Places(regions))
    assert atlas.drawable(regions) == regions
    assert atlas.drawable(["IT-25", "IT-BZ", "IT-TN"]) == ["IT-25", "IT-32"]
    # Metropolitan France lies between 42 and 52 degrees north.
    assert 42 < atlas.shape("FR").mainland[:, 1].mean() < 52
