"""Age bands and other groups: their names, and finding and selecting them."""

import pytest

from core import InputError
from core.regions import translations
from core.regions.calendars import calendar_of
from core.regions.identify import identify
from core.regions.search import Lookup, Places

BANDS = ["<5", "0-4", "1-14", "5+", "5-14", "11-4", "65+"]
PLACES = Places(
    [
        *("ES-CT", "ES-CT [65+]", "ES-GI", "ES-GI [65+]", "ES-B", "ES-L", "ES-L [F]", "ES-L [M]"),
        *(f"ES-L [{band}]" for band in BANDS),
        *("District 1", "District 1 [5+]", "District 15", "Springfield [East]"),
    ]
)


@pytest.mark.parametrize(
    ("text", "group"),
    [
        *((f"Lleida {band}", band) for band in BANDS),
        ("Lleida, 0-4", "0-4"),
        ("lerida 0\u20134", "0-4"),
        ("Lleida 00 a 04 años", "0-4"),
        ("Lleida (65+)", "65+"),
        ("Lleida [65+]", "65+"),
        ("65+ Lleida", "65+"),
        ("Lleida ≥65", "65+"),
        ("Lleida 65 and over", "65+"),
        ("Lleida under 5", "<5"),
        ("Lleida women", "F"),
        ("Lleida homes", "M"),
        ("5-14", "5-14"),
    ],
)
def test_a_group_is_found_as_people_type_it(text, group):
    assert PLACES.find(text) == Lookup(f"ES-L [{group}]")


def test_m_is_women_in_a_file_that_has_h_for_men():
    assert Places(["ES", "ES [H]", "ES [M]"]).find("Spain women").region == "ES [M]"


def test_a_groups_number_is_not_part_of_its_places_name():
    assert PLACES.find("District 1 5+").region == "District 1 [5+]"
    assert PLACES.find("District 15").region == "District 15"


@pytest.mark.parametrize("group", ["85+", "0-4", "children"])
def test_a_group_that_the_place_lacks_is_answered_with_those_that_it_has(group):
    with pytest.raises(InputError, match=r"no figures for Girona \[.*They have Girona \[65\+\]\.$"):
        PLACES.require(f"Girona {group}")


@pytest.mark.parametrize(
    ("selector", "regions"),
    [
        ("*", "ES-CT,ES-GI,ES-B,ES-L,District 1,District 15,Springfield [East]"),
        ("ES-*", "ES-CT,ES-GI,ES-B,ES-L"),
        ("Catalonia/*", "ES-GI,ES-B,ES-L"),
        ("District *", "District 1,District 15"),
        ("ES-* 65+", "ES-CT [65+],ES-GI [65+],ES-L [65+]"),
        ("* [5+]", "ES-L [5+],District 1 [5+]"),
        ("Catalonia/* 65+", "ES-GI [65+],ES-L [65+]"),
        ("Girona [*]", "ES-GI [65+]"),
    ],
)
def test_a_pattern_stands_for_groups_only_if_it_names_them(selector, regions):
    assert PLACES.select(selector) == regions.split(",")


def test_a_group_has_its_places_name_and_holidays():
    assert translations.name("ES-CT [65+]", "es") == "Cataluña [65+]"
    assert calendar_of("DE-BY [0-4]") == "DE-BY"


def test_brackets_make_a_group_only_beside_the_whole():
    labels = ["Lleida", "Lleida [65+]", "Girona", "Girona [Gerona]", "Soria [Norte]"]
    assert identify(labels) == ["ES-L", "ES-L [65+]", "ES-GI", "ES-GI", "Soria [Norte]"]
    assert not PLACES.is_group("Springfield [East]")
    assert translations.name("Springfield [East]", "es") == "Springfield [East]"
