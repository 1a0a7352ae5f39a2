"""The formats of national publishers, on small made-up files."""

import numpy as np
import pycountry
import pytest

from core import Source, read_source
from tests.support.indicators import CATALAN_HEADER, dataset_of
from tests.support.reading import by_region
from tests.support.tables import day, write_rows

CAPACITY = "Fecha,Unidad,Cod_Provincia,TOTAL_CAMAS,OCUPADAS_COVID19"
UNITS = ("Hospitalización convencional", "U. Críticas CON respirador", "U. Críticas SIN respirador")


@pytest.mark.parametrize("units", [UNITS[:2], (*UNITS, UNITS[2])], ids=["lacking", "repeated"])
def test_a_day_without_one_row_for_each_unit_is_unknown(tmp_path, caplog, units):
    rows = [("01/03/2021", unit, 25, 50, 10) for unit in UNITS] + [
        ("02/03/2021", u, 25.0, 50, 10) for u in units
    ]
    counts = read_source(Source(write_rows(tmp_path / "capacity.csv", CAPACITY, rows)))
    np.testing.assert_equal(counts.series["icu"], [[20, np.nan]])
    np.testing.assert_equal(counts.series["hospital_beds"], [[150, np.nan]])
    assert "one row for each type of unit on 2021-03-02" in caplog.text


def test_ine_gives_the_latest_year_for_both_sexes(read):
    rows = [
        "Total Nacional;Total;2021;40.000.000",
        "25 Lleida;Hombres;2021;200.000",
        "25 Lleida;Total;2020;400.000",
        "25 Lleida;Total;2021;410.000",
        "25 Lleida;Total;1997;",
    ]
    counts = read("\n".join(["Provincias;Sexo;Periodo;Total", *rows]))
    assert {region.id: region.population for region in counts.regions} == {"ES": 40_000_000, "ES-L": 410_000}


def test_rkis_file_cut_in_its_last_week_gives_no_false_zeros(read):
    states = [state.code for state in pycountry.subdivisions.get(country_code="DE")]
    rows = [
        ("W01", "Deutschland", 16),
        *(("W01", s, 1) for s in states),
        ("W02", "Deutschland", 9),
        ("W02", "DE-BB", 2),
    ]
    header = "Meldewoche,Region,Region_Id,Altersgruppe,Fallzahl,Inzidenz\n"
    counts = read(header + "".join(f"2021-{week},{state},0,00+,{n},NA\n" for week, state, n in rows))
    np.testing.assert_array_equal(by_region(counts)["DE-BY"], [1, np.nan])


@pytest.mark.filterwarnings("error")
def test_unreadable_doses_do_not_cost_catalonia_its_cases(tmp_path, caplog):
    rows = [("CATALUNYA", day(0), "70 a 79", "No", 30, 1, "many", 0)]
    assert dataset_of(write_rows(tmp_path / "daily.csv", CATALAN_HEADER, rows)).series["cases"] == [[30]]
    assert "skipped column 'vacunats_dosi_1'" in caplog.text
