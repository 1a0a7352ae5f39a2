"""Cities and points on the map, with GeoNames' real data."""

import subprocess
import sys
from math import inf, nan

import numpy as np
import pytest

from core.regions import cities, towns
from core.regions.search import Places
from tests.support.paths import ROOT


def first(text):
    return cities.named(text)[0]


def pairs(table):
    return [tuple(map(str.strip, entry.split("="))) for entry in table.split(";")]


@pytest.mark.parametrize(
    ("text", "regions"),
    [
        ("Munich", ("DE-BY", "DE")),
        ("Badalona", ("ES-B", "ES-CT", "ES")),
        ("Houston", ("Harris, Texas, US", "US-TX", "US")),
        ("Milan", ("IT-MI", "IT-25", "IT")),
        ("Rome", ("IT-RM", "IT-62", "IT")),
        ("Valladolid", ("ES-VA", "ES-CL", "ES")),
        ("Almería", ("ES-AL", "ES-AN", "ES")),
        ("Murcia", ("ES-MU", "ES-MC", "ES")),
        ("Vitoria-Gasteiz", ("ES-VI", "ES-PV", "ES")),
        ("Toluca", ("MX-MEX", "MX")),
        ("Vilnius", ("LT-VL", "LT")),
        ("Taipei", ("CN-TW", "TW")),
        ("Ponce", ("Ponce, Puerto Rico, US", "US-PR", "PR")),
        ("New York City", ("US-NY", "US")),
        # Johns Hopkins has rows for these two counties, but counts their cases elsewhere.
        ("Brooklyn", ("US-NY", "US")),
        ("Ogden", ("US-UT", "US")),
    ],
)
def test_a_city_has_the_regions_that_surely_hold_it(text, regions):
    assert first(text).regions == regions


def test_germanys_large_cities_are_in_their_states():
    states = """
        BE=Berlin; HH=Hamburg; HB=Bremen,Bremerhaven; SL=Saarbrücken; SH=Kiel,Lübeck; MV=Rostock,Schwerin;
        BY=München,Nürnberg,Augsburg,Regensburg,Ingolstadt,Würzburg,Fürth,Erlangen,Neu-Ulm;
        BW=Stuttgart,Mannheim,Karlsruhe,Freiburg,Heidelberg,Ulm,Heilbronn,Pforzheim,Reutlingen;
        HE=Frankfurt,Wiesbaden,Kassel,Darmstadt,Offenbach,Marburg; SN=Leipzig,Dresden,Chemnitz;
        NW=Köln,Düsseldorf,Dortmund,Essen,Duisburg,Bochum,Wuppertal,Bielefeld,Bonn,Münster,Aachen,Krefeld;
        NI=Hannover,Braunschweig,Oldenburg,Osnabrück,Wolfsburg,Göttingen; ST=Magdeburg,Halle;
        RP=Mainz,Ludwigshafen,Koblenz,Trier,Kaiserslautern; BB=Potsdam,Cottbus; TH=Erfurt,Jena"""
    expected = {city: f"DE-{state}" for state, names in pairs(states) for city in names.split(",")}
    assert {city: first(city).regions[0] for city in expected} == expected


def test_americas_large_cities_are_in_their_counties():
    counties = """
        Los Angeles=Los Angeles, California; Chicago=Cook, Illinois; Phoenix=Maricopa, Arizona;
        Philadelphia=Philadelphia, Pennsylvania; San Antonio=Bexar, Texas; San Diego=San Diego, California;
        Dallas=Dallas, Texas; Austin=Travis, Texas; Jacksonville=Duval, Florida; Fort Worth=Tarrant, Texas;
        San Jose=Santa Clara, California; Columbus=Franklin, Ohio; Charlotte=Mecklenburg, North Carolina;
        Indianapolis=Marion, Indiana; San Francisco=San Francisco, California; Seattle=King, Washington;
        Denver=Denver, Colorado; Nashville=Davidson, Tennessee; Boston=Suffolk, Massachusetts;
        Las Vegas=Clark, Nevada; Detroit=Wayne, Michigan; Memphis=Shelby, Tennessee; Atlanta=Fulton, Georgia;
        Miami=Miami-Dade, Florida; New Orleans=Orleans, Louisiana; Anchorage=Anchorage, Alaska;
        Baltimore=Baltimore City, Maryland; St. Louis=St. Louis City, Missouri; Norfolk=Norfolk, Virginia;
        Richmond=Richmond City, Virginia; Kansas City=Kansas City, Missouri; Las Cruces=Dona Ana, New Mexico;
        Duluth=St. Louis, Minnesota; Salt Lake City=Salt Lake, Utah"""
    expected = {city: f"{county}, US" for city, county in pairs(counties)}
    assert {city: first(city).regions[0] for city in expected} == expected


@pytest.mark.parametrize(
    ("name", "spellings"),
    pairs(
        """Munich=München,Muenchen,Múnich,Munic,MUNICH,munchen; Köln=Cologne,Colonia,Colònia,Koeln;
        Frankfurt am Main=Frankfurt,Fráncfort,Frankfurt/Main; New York City=Nueva York,Nova York,NYC,nyc;
        St. Louis=St Louis,Saint Louis; L'Hospitalet de Llobregat=L'Hospitalet,l’hospitalet,Hospitalet;
        Lleida=Lérida; Aachen=Aquisgrán; The Hague=Den Haag,La Haya,la Haia; Rome=Rom,Roma; Vienna=Wien;
        Milan=Mailand,Milà,Milano; Tübingen=Tuebingen; Łódź=Lodz; Beijing=Pekín,Peking; Fort Worth=Ft Worth;
        Donostia / San Sebastián=Donostia,San Sebastián"""
    ),
)
def test_a_city_is_found_in_four_languages_and_its_own(name, spellings):
    assert {text: first(text).name for text in spellings.split(",")} == dict.fromkeys(
        spellings.split(","), name
    )


@pytest.mark.parametrize(
    "text",
    [
        *("MUC", "FRA", "CGN", "Big Apple", "The Windy City", "mu ni hei", "Muni", "Munich is", "Ciudad"),
        *("der", "name", "dort", "turn", "of", "to", "can", "in a", "how bad", "Москва Paris"),
        *("", " ", "?", "12", "Paris\nRome", "Munich " * 5_000),
    ],
    ids=lambda text: text[:20],
)
def test_codes_nicknames_and_short_words_name_no_city(text):
    assert cities.named(text) == []


@pytest.mark.parametrize(
    ("text", "region"),
    pairs(
        """Portland, Oregon=US-OR; Portland OR=US-OR; Portland, me=US-ME; Paris Texas=US-TX; paris tx=US-TX;
        Paris, France=FR; Córdoba, España=ES; Cordoba (Argentina)=AR; London UK=GB; London Ontario=CA-ON;
        Washington, D.C.=US-DC; Frankfurt Brandenburg=DE-BB"""
    ),
)
def test_a_region_after_the_name_picks_among_namesakes(text, region):
    assert [region in city.regions for city in cities.named(text)] == [True]


@pytest.mark.parametrize("text", ["Portland or", "Paris in", "Munich, Texas", "Lleida, Girona"])
def test_a_word_or_another_place_after_the_name_is_no_region_of_it(text):
    assert cities.named(text) == []


def test_namesakes_come_largest_first_and_their_labels_find_them_again():
    found = cities.named("Portland")
    assert [city.describe() for city in found[:2]] == [
        "Portland, Oregon, United States",
        "Portland, Maine, United States",
    ]
    assert [cities.named(city.describe()) for city in found[:4]] == [[city] for city in found[:4]]
    assert first("Munich").describe("es") == "Munich, Baviera, Alemania"


@pytest.mark.parametrize(
    ("text", "country"), pairs("Tortosa=ES; Alzira=ES; Plasencia=ES; Cancún=MX; Vienne=FR; Marburg=DE")
)
def test_a_citys_own_name_outranks_a_larger_citys_obscure_one(text, country):
    best, *others = cities.named(text)
    assert best.country == country
    assert any(other.match == "alternate" and other.population > best.population for other in others)


def test_a_match_says_what_kind_it_is():
    assert [first(text).match for text in ("Köln", "Frankfurt", "Cologne")] == ["name", "short", "alternate"]


def test_a_point_far_from_any_border_has_one_region():
    nearby = cities.at(48.14, 11.58)
    assert (nearby.city.name, nearby.city.regions) == ("Munich", ("DE-BY", "DE"))
    assert nearby.choices(Places(["DE", "DE-BY", "DE-BW"])) == ["DE-BY"]
    assert "48.14" not in repr(nearby)


def test_a_point_near_a_border_keeps_only_what_is_sure():
    on_the_danube_in_ulm = cities.at(48.396, 9.995)
    assert on_the_danube_in_ulm.city.regions == ("DE",)
    assert set(on_the_danube_in_ulm.choices(Places(["DE", "DE-BY", "DE-BW"]))) == {"DE-BY", "DE-BW"}
    assert on_the_danube_in_ulm.choices(Places(["DE", "FR"])) == ["DE"]


def test_a_point_that_may_be_abroad_is_not_sure_even_if_the_data_have_one_side_only():
    on_the_rhine_at_kehl = cities.at(48.573, 7.802)
    assert on_the_rhine_at_kehl.city.regions == ()
    assert on_the_rhine_at_kehl.choices(Places(["DE-BW"])) == ["DE-BW", None]


@pytest.mark.parametrize(
    "point", [(40, -30), (90, 0), (24, 11), (91, 0), (48.14, 371.58), (nan, 0), (0, inf)]
)
def test_the_sea_the_desert_and_impossible_points_have_no_town(point):
    assert cities.at(*point) is None


def test_distances_reach_across_the_date_line():
    assert towns.kilometres(np.array([[0, 179.9]]), 0, -179.9) == pytest.approx(22.2, abs=0.1)


@pytest.mark.parametrize(
    ("text", "ids", "region"),
    [
        ("Badalona", ["ES", "ES-CT", "ES-B"], "ES-B"),
        ("Badalona", ["ES", "ES-CT", "ES-GI"], "ES-CT"),
        ("Badalona", ["Barcelonès", "Maresme", "Segrià", "ES-CT"], "ES-CT"),
        ("Badalona", ["FR", "ES-GI", "ES-B [65+]"], None),
        ("Houston", ["Houston, Texas, US", "Harris, Georgia, US", "Harris, Texas, US"], "Harris, Texas, US"),
        ("Houston", ["Houston, Texas, US", "Harris, Georgia, US", "US-TX"], "US-TX"),
        ("Munich", ["Bayern", "Hessen", "DE"], "Bayern"),
        ("Mechelen", ["Antwerp, Belgium", "Limburg, Belgium", "BE"], "Antwerp, Belgium"),
        ("Maastricht", ["Antwerp, Belgium", "Limburg, Belgium"], None),
        ("Graz", ["Styria", "Tyrol", "Carinthia"], "Styria"),
        # These are counties, though one has a state's name.
        ("Seattle", ["Washington", "Multnomah", "Clackamas"], None),
        ("Munich", ["LK München", "SK München", "DE-BY"], "SK München"),
        ("Munich", ["LK München", "SK Augsburg", "DE-BY"], "DE-BY"),
        ("Munich", ["München", "Dachau", "DE-BY"], "DE-BY"),
        ("Freiburg", ["SK Freiburg i.Breisgau", "DE"], "SK Freiburg i.Breisgau"),
        ("Frankfurt (Oder)", ["SK Frankfurt am Main", "DE"], "DE"),
    ],
)
def test_the_smallest_region_of_a_dataset_that_surely_holds_a_city(text, ids, region):
    assert cities.holding(first(text), Places(ids)) == region


def test_a_full_list_of_districts_places_the_towns_that_they_are_named_after():
    rest = [f"LK Nummer {number}" for number in range(396)]
    places = Places(["LK Dachau", "LK München", "SK München", "LK Rostock", "SK Rostock", "DE-BY", *rest])
    found = [cities.holding(first(text), places) for text in ("Dachau", "Munich", "Rostock", "Germering")]
    assert found == ["LK Dachau", "SK München", "SK Rostock", "DE-BY"]
    # A point may be near a town and outside its district.
    assert cities.at(48.14, 11.58).choices(places) == ["DE-BY"]


def test_scanning_the_file_of_towns_misses_nothing_that_parsing_it_finds():
    table = towns.towns()
    names = [name for batch in table.names() for name in batch]
    assert len(names) == len(table.points) == len(table) > 100_000
    assert [table[n].name for n in (0, 77_777, len(table) - 1)] == [names[0], names[77_777], names[-1]]


def test_each_shipped_city_is_listed_under_its_own_number_with_all_its_names():
    alternates = towns.Alternates()
    listed = [own.split("\n") for batch in alternates.names() for own in batch]
    assert len(listed) > 10_000
    assert listed == [[city.name, *city.others] for city in map(alternates.__getitem__, range(len(listed)))]
    (cologne,) = (alternates[number] for number, names in enumerate(listed) if names[0] == "Köln")
    assert (cologne.country, round(cologne.latitude), round(cologne.longitude)) == ("DE", 51, 7)


def test_importing_reads_no_data_and_a_search_does_not_import_their_package():
    script = """if True:
        import sys
        from core.regions import cities, towns
        assert towns.towns.cache_info().currsize == 0
        assert cities.named("Cologne")
        assert not {"reverse_geocode", "scipy"} & set(sys.modules)"""
    subprocess.run([sys.executable, "-c", script], check=True, cwd=ROOT)
