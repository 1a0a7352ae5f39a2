"""The public boundary files."""

from core.ingest.geojson import read_features
from core.regions import gazetteer, spain
from core.regions.search import Places
from core.regions.shapes import Atlas


def test_the_public_files_cover_europe_spain_and_italy(real):
    names = ["ne_50m_admin_0_countries.geojson.gz", "spain_provinces.geojson", "italy_regions.geojson"]
    regions = [*gazetteer.GROUPS[gazetteer.EUROPE], *spain.PROVINCES, *spain.COMMUNITIES]
    atlas = Atlas([read_features((real / "geo" / name).read_bytes()) for name in names], Places(regions))
    assert atlas.drawable(regions) == regions
    assert atlas.drawable(["IT-25", "IT-BZ", "IT-TN"]) == ["IT-25", "IT-32"]
    # Metropolitan France lies between 42 and 52 degrees north.
    assert 42 < atlas.shape("FR").mainland[:, 1].mean() < 52
