"""A bulletin made from the publishers' files."""

import re

from tests.support.bulletins import page_text


def test_europe_spain_and_italy_on_2_november_2020(app, real, archives):
    italy = [real / "dpc/dpc-covid19-ita-regioni.csv.gz", real / "dpc/popolazione-istat-regione-range.csv"]
    regions = [f"--region={region}" for region in ("Europe", "ES-*", "IT-*")]
    maps = [
        f"--boundaries={real / 'geo' / name}" for name in ("spain_provinces.geojson", "italy_regions.geojson")
    ]
    outcome = app(
        "report", *archives, *italy, *regions, *maps, "--as-of=2020-11-02", "--pages=1", "--out=b.html"
    )
    assert outcome.code == 0, outcome.err
    text = page_text(app.folder / "b.html")
    for title, count in (
        ("Countries", 32),
        ("Spain: regions", 19),
        ("Spain: provinces", 52),
        ("Italy: regions", 21),
    ):
        assert re.search(rf"{title}\. Risk is high or very high in \d+ of {count}\.", text)
    assert text.count("EPG: incidence × growth") == 3
    assert "In ICU per million · Italy: regions" in text
    assert "Gompertz a, as fitted each day" in text
