import numpy as np
import pytest

from core import InputError, Source, combine, read_source
from core.regions.identify import identify
from core.regions.search import Lookup, Places
from tests.support.tables import write_table

PLACES = Places(["ES", "GB", "GR", "NG", "NE", "GE", "US-GA", "ES-L", "ES-GI", "ES-M", "ES-MD", "Vila-real"])
CATALONIA = {"Barcelona": [1, 1], "Girona": [2, 2], "Lleida": [3, 3], "Tarragona": [4, None]}


@pytest.mark.parametrize(
    ("label", "place"),
    [
        ("UK", "GB"),
        ("EL", "GR"),
        ("ESP", "ES"),
        ("España", "ES"),
        ("Czech_Republic", "CZ"),
        ("Lérida", "ES-L"),
        ("es-ct", "ES-CT"),
        ("Coruña, A", "ES-C"),
        ("Araba/Álava", "ES-VI"),
        ("Granada", "ES-GR"),
        ("Can", "Can"),
        ("Lleida/Girona", "Lleida/Girona"),
        ("08", "08"),
    ],
)
def test_a_files_label_becomes_an_id_or_stays_as_it_is(label, place):
    assert identify([label]) == [place]


def test_within_a_country_names_and_short_codes_are_its_subdivisions():
    assert identify(["L", "8", "25 Lleida", "09 Cataluña", "Atlantis"], "ES") == [
        "ES-L",
        "ES-B",
        "ES-L",
        "ES-CT",
        "Atlantis",
    ]
    assert identify(["Georgia"], "US") == ["US-GA"]


def test_madrid_is_of_the_same_kind_as_its_neighbours_in_the_file():
    assert identify(["Lleida", "Soria", "Madrid"])[-1] == "ES-M"
    assert identify(["Cataluña", "Galicia", "Madrid"])[-1] == "ES-MD"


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


@pytest.fixture
def table(tmp_path):
    return lambda series, **options: read_source(
        Source(str(write_table(tmp_path / "t.csv", series, **options)))
    )


def test_a_whole_is_unknown_on_a_day_that_a_part_is(table):
    counts = combine([table(CATALONIA)])
    np.testing.assert_array_equal(counts.series["cases"][counts.rows["ES-CT"]], [10, np.nan])
    assert counts.population[counts.rows["ES-CT"]] == 400_000


def test_some_of_the_parts_do_not_make_the_whole(table):
    assert list(combine([table({"Lleida": [1], "Girona": [2]})]).rows) == ["ES-GI", "ES-L"]


def test_where_sources_overlap_the_earlier_wins(table):
    counts = combine([table({"A": [None, 1]}, population=None), table({"A": [7, 7], "B": [8, 8]})])
    np.testing.assert_array_equal(counts.series["cases"], [[np.nan, 1], [8, 8]])
    assert counts.population.tolist() == [100_000, 100_000]


def test_daily_and_weekly_sources_do_not_mix(table):
    with pytest.raises(InputError, match="cannot share a dataset"):
        combine([table({"A": [1, 2]}), table({"B": [1, 2]}, step=7)])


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
