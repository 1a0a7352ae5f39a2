"""What is read from a library by a short cut is what that library's own interface gives."""

import holidays
import pycountry
from babel import Locale

from core.regions import gazetteer
from core.regions.calendars import calendar_of


def test_subdivisions_are_those_of_pycountry():
    ours = {
        c: (gazetteer.iso_name(c), gazetteer.parent(c), gazetteer.kind(c)) for c in gazetteer.subdivisions()
    }
    assert ours == {s.code: (s.name, s.parent_code or s.country_code, s.type) for s in pycountry.subdivisions}


def test_each_country_of_europe_is_known_by_its_own_name():
    for country in gazetteer.GROUPS[gazetteer.EUROPE]:
        assert Locale.parse(f"und_{country}").territories[country] in gazetteer.all_names(country)


def test_a_place_has_a_calendar_of_its_own_if_the_holidays_package_lists_it():
    listed = holidays.list_supported_countries(include_aliases=False)
    known = {*listed, *(f"{country}-{part}" for country, parts in listed.items() for part in parts)}
    places = {*gazetteer.countries(), *gazetteer.subdivisions()}
    assert {place for place in places if calendar_of(place) == place} == places & known
