"""Finding a region by what people type."""

import pytest

from core import InputError
from core.regions.search import Lookup, Places

PLACES = Places(["ES", "GB", "GR", "NG", "NE", "GE", "US-GA", "ES-L", "ES-GI", "ES-M", "ES-MD", "Vila-real"])


@pytest.mark.parametrize(
    ("text", "lookup"),
    [
        ("Niger", Lookup("NE")),
        ("lerida", Lookup("ES-L")),
        ("Gerona", Lookup("ES-GI")),
        ("uk", Lookup("GB")),
        ("Espanya", Lookup("ES")),
        ("vila real", Lookup("Vila-real")),
        ("Madrid", Lookup("ES-M", namesakes=("ES-M", "ES-MD"))),
        ("Georgia", Lookup(namesakes=("GE", "US-GA"))),
        ("Leida", Lookup(suggestions=("ES-L",))),
        ("France", Lookup(absent="FR")),
        ("???", Lookup()),
    ],
)
def test_what_people_type(text, lookup):
    assert PLACES.find(text) == lookup


def test_a_real_place_without_data_is_not_taken_for_a_similar_one():
    assert Places(["NG"]).find("Niger") == Lookup(absent="NE")


def test_one_word_of_a_name_is_a_suggestion():
    assert Places(["KP", "KR", "KE"]).find("Korea") == Lookup(suggestions=("KP", "KR"))


def test_a_pattern_selects_by_id():
    assert PLACES.select("ES-*") == ["ES-L", "ES-GI", "ES-M", "ES-MD"]
    with pytest.raises(InputError, match="No region's id matches"):
        PLACES.select("IT-*")


@pytest.mark.parametrize(
    ("text", "lookup"),
    [
        ("Bavaria", Lookup("DE-BY")),
        ("bayern", Lookup("DE-BY")),
        ("Lombardy", Lookup("IT-25")),
        ("South Tyrol", Lookup("IT-BZ")),
        ("Hubei", Lookup("CN-HB")),
        ("Saxony", Lookup("Sachsen")),
        ("Texas", Lookup("US-TX")),
        ("Texas County", Lookup("Texas, Oklahoma, US")),
        ("Harris, Texas", Lookup("Harris, Texas, US")),
        ("Harris", Lookup(namesakes=("Harris, Georgia, US", "Harris, Texas, US"))),
        ("Lebanon", Lookup(absent="LB")),
    ],
)
def test_states_and_counties_by_the_names_people_use(text, lookup):
    counties = ("Texas, Oklahoma", "Harris, Texas", "Harris, Georgia", "Lebanon, Pennsylvania")
    ids = ["DE-BY", "IT-25", "IT-BZ", "CN-HB", "US-TX", "Sachsen", *(f"{name}, US" for name in counties)]
    assert Places(ids).find(text) == lookup
