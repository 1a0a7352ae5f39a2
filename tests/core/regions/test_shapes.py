"""Matching the shapes of a boundary file to regions."""

import gzip

from core.ingest.geojson import read_features
from core.regions.search import Places
from core.regions.shapes import Atlas
from tests.support.shapes import feature, geojson, square


def corners(regions, *features):
    """Maps each region that has a shape to the longitudes at which its polygons begin."""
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
