"""Turning the labels in a file into region ids."""

import pytest

from core.regions.identify import identify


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
