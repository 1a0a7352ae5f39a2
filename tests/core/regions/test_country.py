"""Which country a column of labels lies in. The expected codes are those of ISO 3166."""

import pytest

from core.regions.country import Placement, placement


@pytest.mark.parametrize(
    ("labels", "country", "abroad"),
    [
        ("CA,NY,TX,Total,Unknown", "US", {"CA": "CA"}),
        ("Ohio,Georgia,Texas,New York City,Puerto Rico", "US", {"Georgia": "GE"}),
        ("CH,CHFL,FL,ZH,VD,GE,ZG,UR,TI", "CH", {"GE": "GE"}),
        ("SP,RJ,AL,MG", "BR", {"AL": "AL", "MG": "MG"}),
        ("ON,QC,BC,AB,NL", "CA", {"NL": "NL"}),
        ("NSW,VIC,QLD,SA", "AU", {"SA": "SA"}),
        ("MI,RM,TO,FI,VR,PD,VV", "IT", {"TO": "TO", "FI": "FI"}),
        ("Córdoba,La Rioja,Mendoza,Salta", "AR", {"Córdoba": "ES-CO", "La Rioja": "ES-LO"}),
        ("granada,leon,managua", "NI", {"granada": "ES-GR", "leon": "ES-LE"}),
        ("Antioquia,Bogotá D.C.,Córdoba", "CO", {"Córdoba": "ES-CO"}),
        ("Anvers,Liège,Luxembourg,NA", "BE", {"Luxembourg": "LU", "NA": "NA"}),
        ("Lagos State,Kano State,FCT,Niger", "NG", {"Niger": "NE"}),
        ("Wien,Tirol,Styria,Österreich", "AT", {}),
        ("Kerala,Tamil Nadu,Punjab", "IN", {}),
        ("Guadeloupe,Martinique,Bretagne,Normandie", "FR", {}),
        ("Lleida,Granada,León", "ES", {}),
        ("DE-BY,DE-BE", "DE", {}),
    ],
)
def test_the_whole_column_decides_the_country(labels, country, abroad):
    assert placement(labels.split(",")) == Placement((country,), True, tuple(abroad.items()))


@pytest.mark.parametrize(
    "labels",
    [
        "",
        "DE",
        "Georgia",
        "DE,FR,BE,LU,IT",
        "BE,FR",
        "AT,FR,PT",
        "US,CA,MX",
        "COL,MEX,PER",
        "Belgium,Luxembourg",
        "Aruba,Curaçao,Sint Maarten",
        "A,B,C",
        "01,02,03,04",
        "North,South,East,West",
        "Port Hospital,Military Hospital,Central,Missing",
        "Washington,Jefferson,Franklin,Lincoln,Madison",
    ],
)
def test_countries_and_made_up_names_lie_in_no_country(labels):
    assert placement(labels.split(",")) == Placement()


@pytest.mark.parametrize(
    ("labels", "countries"),
    [
        ("BE,FR,LU,GR", {"CH"}),
        ("AL,AR,CA,CO,DE,GA", {"US"}),
        ("CA,TX", {"US"}),
        ("Córdoba,La Rioja", {"ES", "AR"}),
        ("Limburg", {"BE", "NL"}),
    ],
)
def test_labels_that_can_be_read_in_two_ways_leave_a_doubt(labels, countries):
    found = placement(labels.split(","))
    assert (set(found.countries), found.certain) == (countries, False)


@pytest.mark.parametrize("labels", ["Córdoba,La Rioja", "Lleida,Girona,Soria,France"])
def test_a_column_that_is_read_rightly_label_by_label_needs_no_country(labels):
    found = placement(labels.split(","))
    assert (found.countries[0], found.certain, found.abroad) == ("ES", False, ())
