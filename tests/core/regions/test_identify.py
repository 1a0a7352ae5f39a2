"""Turning the labels in a file into region ids."""

import pytest

from core.regions.identify import identify, identify_nested
from core.regions.search import Places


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


SPELLINGS = [
    ("OostVlaanderen", "BE-VOV"),
    ("Brussels", "BE-BRU"),
    ("Luxembourg", "BE-WLX"),
    ("Luik", "BE-WLG"),
    ("DAK LAK", "VN-33"),
    ("BA RIA-VUNG TAU", "VN-43"),
    ("AP Bolzano", "IT-BZ"),
    ("Lombardy", "IT-25"),
    ("Commonwealth of the Northern Mariana Islands", "US-MP"),
    ("CA", "US-CA"),
    ("Provincia de Salta", "AR-A"),
    ("granada", "NI-GR"),
    ("Kanton Bern", "CH-BE"),
    ("GE", "CH-GE"),
    ("Geneva", "CH-GE"),
    ("Zuerich", "CH-ZH"),
    ("St. Gallen", "CH-SG"),
    ("Valais / Wallis", "CH-VS"),
    ("Lagos State", "NG-LA"),
    ("Co. Cork", "IE-CO"),
    ("Lodzkie", "PL-10"),
    ("Stockholm", "SE-AB"),
    ("Estado de México", "MX-MEX"),
    ("Mexico City", "MX-CMX"),
    ("Provincia de Madrid", "ES-M"),
    ("Girona [Gerona]", "ES-GI"),
    ("Nord-\nrhein-Westfalen", "DE-NW"),
]


@pytest.mark.parametrize(("label", "place"), SPELLINGS)
def test_a_subdivision_is_known_as_offices_spell_it_and_is_found_by_that_spelling(label, place):
    assert identify([label], place[:2]) == [place]
    assert Places([place, place[:2]]).find(label).region == place


@pytest.mark.parametrize("label", ["New York City", "Washington County", "Texas (North)"])
def test_a_smaller_place_is_not_the_state_that_it_is_named_after(label):
    assert identify([label], "US") == [label]


def test_a_loose_spelling_does_not_take_the_id_of_another_label():
    assert identify(["Salzburg", "Land Salzburg"], "AT") == ["AT-5", "Land Salzburg"]


@pytest.mark.parametrize("label", ["Missing", "Onbekend", "Ignorado", "NA", "Non renseigné", "Unknown State"])
def test_words_for_an_unknown_place_are_the_countrys_unassigned_cases(label):
    assert identify([label], "BE") == ["BE-?"]


def test_na_is_a_place_where_it_is_a_code():
    assert identify(["NA"], "IT") == ["IT-NA"]
    assert identify(["NA"], "NA") == ["NA"]


@pytest.mark.parametrize("label", ["National", "Nacional", "Gesamt", "Bundesweit", "Totaal", "Allemagne"])
def test_words_for_the_whole_are_the_country(label):
    assert identify([label], "DE") == ["DE"]


def test_an_unknown_county_counts_in_its_state():
    assert identify_nested([("US", "Texas", "Unknown County")]) == ["US-TX-?"]


def test_a_province_beside_its_country_keeps_its_released_id():
    assert identify_nested([("BE", "Antwerp", "")]) == ["Antwerp, Belgium"]


@pytest.mark.parametrize(
    ("broken", "name"),
    [
        ("Port\nHospital", "Port Hospital"),
        ("Port\t\xa0 Hospital", "Port Hospital"),
        ("Nord-\r\nrhein", "Nordrhein"),
        ("Nord\xadrhein", "Nordrhein"),
        ("Rhein-\nNeckar", "Rhein-Neckar"),
    ],
)
def test_a_break_inside_a_name_makes_no_other_place(broken, name):
    assert identify([broken]) == [name]


def test_a_broken_name_is_spelt_as_elsewhere_in_the_column():
    assert identify(["Pont-\nl'Abbé", "Pont-l'Abbé", "Hos\npital", "Hospital"]) == [
        *["Pont-l'Abbé"] * 2,
        *["Hospital"] * 2,
    ]
