"""Cities and points against the public boundary files. `pytest -s` prints the shares."""

import csv
import gzip
import json
from collections import Counter
from functools import cache

import numpy as np
import pytest
from matplotlib.path import Path

from core.ingest.geojson import read_features
from core.regions import cities, divisions, gazetteer, identify, spain
from core.regions.search import Places
from core.regions.shapes import Atlas
from core.regions.towns import towns, towns_file

# The Spanish file moves the Canaries.
PROVINCES = [province for province in spain.PROVINCES if gazetteer.parent(province) != "ES-CN"]
MAPS = {
    "Spain": ("spain_provinces.geojson", PROVINCES),
    "Italy": ("italy_regions.geojson", gazetteer.parts("IT")),
    "Europe": ("ne_50m_admin_0_countries.geojson.gz", gazetteer.GROUPS[gazetteer.EUROPE]),
    "world": ("ne_50m_admin_0_countries.geojson.gz", sorted(gazetteer.countries() - {"AQ"})),
}
POINTS = 1_000


class Truth:
    def __init__(self, real, name):
        file, self.regions = MAPS[name]
        # Beyond the regions that are measured, a point may still be given to any other.
        self.places = Places([*self.regions, *gazetteer.countries()])
        atlas = Atlas([read_features((real / "geo" / file).read_bytes())], Places(self.regions))
        self.polygons = [
            (region, polygon)
            for region in self.regions
            if (shape := atlas.shape(region))
            for polygon in shape.polygons
        ]

    def locate(self, points):
        """The region of each latitude and longitude, or "" outside them all."""
        found = np.full(len(points), "", dtype=object)
        xy = points[:, ::-1]
        x, y = xy.T.copy()
        for region, (outer, *holes) in self.polygons:
            (west, south), (east, north) = outer.min(0), outer.max(0)
            boxed = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))
            inside = Path(outer).contains_points(xy[boxed])
            for hole in holes:
                inside &= ~Path(hole).contains_points(xy[boxed])
            found[boxed[inside]] = region
        return found

    def random_points(self, count):
        corners = np.concatenate([polygon[0] for _, polygon in self.polygons])
        (west, south), (east, north) = corners.min(0), corners.max(0)
        rng = np.random.default_rng(0)
        found = []
        while len(found) < count:
            sines = rng.uniform(*np.sin(np.radians([south, north])), 4 * count)
            points = np.column_stack([np.degrees(np.arcsin(sines)), rng.uniform(west, east, len(sines))])
            found += self.on_land(points)
        return found[:count]

    def verdicts(self, points):
        return [
            verdict(nearby.choices(self.places) if (nearby := cities.at(*point)) else [], region)
            for point, region in points
        ]

    def on_land(self, points):
        return [(point, region) for point, region in zip(points, self.locate(points), strict=True) if region]


def verdict(offered, region):
    if not offered:
        return "unknown"
    # The map of countries draws French Guiana as France, and Svalbard as Norway.
    offered = [region if _is_territory(place, region) else place for place in offered]
    if region in offered:
        return "right" if len(offered) == 1 else "choice"
    if set(offered) & set(divisions.lineage(region)):
        return "larger"
    return "wrong" if len(offered) == 1 else "wrong choice"


def _is_territory(place, country):
    return place and (identify.is_territory(place, country) or (place, country) == ("SJ", "NO"))


def shares(title, verdicts):
    counts = Counter(verdicts)
    print(f"\n{title}: {counts.total()}", {kind: f"{n / counts.total():.2%}" for kind, n in counts.items()})
    return Counter({kind: n / counts.total() for kind, n in counts.items()})


@pytest.fixture(scope="module")
def truths(real):
    return cache(lambda name: Truth(real, name))


@pytest.fixture(scope="module")
def large():
    """The towns of 15,000 people or more, by their numbers."""
    return {number: towns()[number] for number in towns().at_least(15_000)}


@pytest.fixture(scope="module")
def people():
    """Each town's population, and its country."""
    rows = json.loads(gzip.decompress(towns_file().read_bytes()))
    return tuple(np.array([row[key] for row in rows]) for key in ("population", "country_code"))


@pytest.mark.parametrize("name", ["Spain", "Italy", "world"])
def test_cities_lie_in_their_regions(truths, large, name):
    truth = truths(name)
    verdicts = []
    for town, region in zip(large.values(), truth.locate(towns().points[list(large)]), strict=True):
        if region:
            city = cities.City(
                town.name, town.division.country, 0, divisions.regions(town.division, town.name)
            )
            verdicts.append(verdict([cities.holding(city, truth.places)], region))
    # The boundaries are simplified, so some towns on a border seem to lie beyond it.
    assert shares(f"Cities, {name}", verdicts)["right"] > 0.99


@pytest.mark.parametrize(
    ("name", "least"), [("Spain", 0.55), ("Italy", 0.7), ("Europe", 0.75), ("world", 0.25)]
)
def test_points_on_land_are_seldom_given_a_wrong_region(truths, name, least):
    truth = truths(name)
    found = shares(f"Points on land, {name}", truth.verdicts(truth.random_points(POINTS)))
    assert found["right"] > least
    assert found["wrong"] + found["wrong choice"] <= 0.005


@pytest.mark.parametrize(("name", "country"), [("Spain", "ES"), ("Italy", "IT")])
def test_points_where_people_live_seldom_need_a_choice(truths, people, name, country):
    sizes, countries = people
    own = sizes * (countries == country)
    rng = np.random.default_rng(0)
    homes = towns().points[rng.choice(len(own), POINTS, p=own / own.sum())]
    truth = truths(name)
    # About 2 km around the centre of a town.
    points = truth.on_land(homes + rng.normal(0, 0.02, homes.shape))
    found = shares(f"Points near towns, {name}", truth.verdicts(points))
    assert found["right"] > 0.85
    assert found["wrong"] + found["wrong choice"] <= 0.005


def test_most_large_cities_have_a_subdivision(large):
    held = [divisions.regions(t.division, t.name) for t in large.values() if t.population > 100_000]
    found = shares("Cities over 100,000", ["subdivision" if len(own) > 1 else "country" for own in held])
    assert found["subdivision"] > 0.9


def test_american_cities_lead_to_counties_for_which_johns_hopkins_has_cases(real, large):
    with gzip.open(real / "jhu/time_series_covid19_confirmed_US.csv.gz", "rt") as file:
        rows = list(csv.DictReader(file))
    ids = identify.identify_nested([("US", row["Province_State"], row["Admin2"]) for row in rows])
    cases = {county: int(list(row.values())[-1]) for county, row in zip(ids, rows, strict=True)}
    smallest = [
        divisions.regions(town.division, town.name)[0]
        for town in large.values()
        if town.division.country in ("US", "PR")
    ]
    counties = [region for region in smallest if not gazetteer.is_iso(region)]
    assert [county for county in counties if not cases.get(county)] == []
    assert (
        shares("US cities", ["county" if r in cases and "," in r else "state" for r in smallest])["county"]
        > 0.9
    )
