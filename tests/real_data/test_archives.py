"""The archives of ECDC, Datadista and INE, against sums made with pandas alone."""

from datetime import date

import pandas as pd
import pytest

from core import Source, combine, compute_figures, read_source

EUROPE = "AT BE BG HR CY CZ DK EE FI FR DE EL HU IE IT LV LT LU MT NL PL PT RO SK SI ES SE IS LI NO CH UK"


@pytest.fixture(scope="module")
def readings(archives):
    return [read_source(Source(str(path))) for path in archives]


def test_europe_sums_counts_and_populations_first(archives, readings):
    rows = pd.read_csv(archives[0]).query("geoId in @EUROPE.split()")
    fortnight = rows[pd.to_datetime(rows.dateRep, dayfirst=True).between("2020-10-20", "2020-11-02")]
    expected = fortnight.cases.sum() / rows.groupby("geoId").popData2019.first().sum() * 1e5
    europe = compute_figures(combine(readings), date(2020, 11, 2)).standing("EU+EFTA+UK")
    assert europe.values["a14"] == pytest.approx(expected)


def test_provinces_add_up_to_communities_and_with_the_unassigned_to_spain(archives, readings):
    rows = pd.read_csv(archives[1]).query("'2020-10-27' <= Fecha <= '2020-11-02'")
    figures = compute_figures(combine(readings[1:]), date(2020, 11, 2))
    catalonia = figures.standing("ES-CT").values
    assert catalonia["cases_7d"] == rows.query("cod_ine in (8, 17, 25, 43)").Casos.sum()
    assert catalonia["population"] == 5_714_730 + 786_596 + 439_727 + 822_309
    assert rows.query("cod_ine == 0").Casos.sum() > 0
    assert figures.standing("ES").values["cases_7d"] == rows.Casos.sum()
    assert len(figures.counts.regions) == 52 + 17 + 1


def test_every_province_code_stands_for_the_name_beside_it(archives, readings):
    by_name = read_source(Source(str(archives[1]), columns={"region": "provincia"}))
    assert by_name.regions == readings[1].regions


def test_a_countrys_own_series_wins_over_its_provinces_in_any_order(readings):
    counts = combine(readings[::-1])
    assert counts.regions[counts.rows["ES"]].source == "ECDC"


def test_ecdcs_codes_become_iso_ids(readings):
    names = {region.id: region.name for region in readings[0].regions}
    assert (names["NA"], names["GB"], names["GR"], names["XK"]) == (
        "Namibia",
        "United Kingdom",
        "Greece",
        "Kosovo",
    )
    assert "Cases on an international conveyance Japan" in names


@pytest.mark.parametrize("vintage", ["2020-06-12", "2020-09-13", "2020-09-14", "2020-12-06"])
def test_spain_stands_a_day_behind_the_others(real, vintage):
    figures = compute_figures(
        combine([read_source(Source(str(real / f"ecdc/casedistribution_{vintage}.csv.gz")))])
    )
    spain, france = figures.standing("ES"), figures.standing("FR")
    assert (str(france.date), (france.date - spain.date).days) == (vintage, 1)
    assert spain.values["epg"] > 0
    assert "stale" not in spain.flags


def test_datadistas_unfinished_days_are_left_out_only_at_the_files_end(readings):
    counts = combine(readings[1:])
    last, earlier = (compute_figures(counts, day).standing("ES-L") for day in (None, date(2020, 7, 4)))
    assert (last.date, last.flags) == (date(2022, 2, 22), ("incomplete",))
    assert (earlier.date, earlier.flags) == (date(2020, 7, 4), ())
    assert compute_figures(counts, raw=True).standing("ES-L").date == date(2022, 2, 24)
