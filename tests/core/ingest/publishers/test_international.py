"""The formats of international publishers, on small made-up files."""

import pytest

from core import combine
from tests.support.reading import JHU, by_region


@pytest.mark.parametrize(
    ("name", "options", "variable"),
    [
        ("confirmed_global.csv", {}, "cases"),
        ("deaths_global.csv", {}, "deaths"),
        ("confirmed_global.csv", {"values": "cumulative_deaths"}, "deaths"),
    ],
)
def test_jhus_files_are_told_apart_by_name_or_setting(read, name, options, variable):
    counts = read(JHU, name, **options)
    assert (set(counts.series), counts.covid) == ({variable, f"cumulative_{variable}"}, variable == "cases")
    assert by_region(counts, variable)["ES"][1:] == [5, 2]


def test_some_counties_do_not_make_a_state(read):
    header = "UID,Admin2,Province_State,Country_Region,Combined_Key,3/1/21,3/2/21\n"
    rows = [f'1,{name},Delaware,US,"{name},Delaware,US",0,2\n' for name in ("Kent", "Sussex", "Unassigned")]
    assert "US-DE" not in combine([read(header + "".join(rows), "confirmed.csv")]).rows
    rows.append('1,New Castle,Delaware,US,"New Castle, Delaware, US",0,5\n')
    assert by_region(combine([read(header + "".join(rows), "confirmed.csv")]))["US-DE"] == [0, 11]


def test_jrcs_country_and_regional_files(read):
    tail = "lat,lon,CumulativePositive,CumulativeDeceased,Hospitalized,IntensiveCare,EUcountry,NUTS\n"

    def rows(*places):
        return "".join(f"2021-03-0{n},{p},1,1,{10 * n * n},{n},30,4,TRUE,X\n" for p in places for n in (1, 2))

    countries = read(f"Date,iso3,CountryName,{tail}" + rows("ESP,Spain", "XKX,Kosovo"))
    places = (
        "ESP,Spain,Cataluña",
        "ESP,Spain,NOT SPECIFIED",
        "GBR,UK,North East",
        "LUX,Luxembourg,Luxembourg",
    )
    counts = combine([countries, read(f"Date,iso3,CountryName,Region,{tail}" + rows(*places))])
    assert list(counts.rows) == ["ES", "ES-CT", "LU", "North East, United Kingdom", "XK"]
    last = {name: set(counts.series[name][:, -1]) for name in ("cases", "deaths", "hospital", "icu")}
    assert last == {"cases": {30}, "deaths": {1}, "hospital": {30}, "icu": {4}}
    assert ({region.source for region in counts.regions}, counts.covid) == ({"JRC"}, True)
