"""Occupancy and beds, from their files to their figures."""

import csv
import gzip
from datetime import date

import numpy as np
import pytest

from core import InputError, Source, combine, compute_figures, read_source
from core.estimates.hospitals import hospital_regions, latest_hospital
from tests.support.tables import counts_of, day, write_rows, write_table

CAPACITY = "Fecha,Unidad,Cod_Provincia,TOTAL_CAMAS,OCUPADAS_COVID19"
UNITS = ("Hospitalización convencional", "U. Críticas CON respirador", "U. Críticas SIN respirador")


def figures_of(*locations, as_of=None):
    return compute_figures(combine([read_source(Source(str(location))) for location in locations]), as_of)


def test_each_formula():
    icu, beds = [60] + [40] * 18 + [50], [200] + [np.nan] * 19
    counts = counts_of([100] * 20, population=500_000, icu=icu, icu_beds=beds, hospital=[300] * 19 + [270])
    values = compute_figures(counts).standing("A").values
    expected = {"icu_patients": 50, "icu_rate": 10, "icu_per_million": 100, "icu_bed_share": 25}
    expected |= {"icu_peak_share": 500 / 6, "icu_change": 25, "icu_over_a14": 100 * 10 / 280}
    expected |= {"hospital_rate": 54, "hospital_change": -10, "hospital_peak_share": 90}
    assert {name: values[name] for name in expected} == pytest.approx(expected)
    assert values["hospital_bed_share"] is None


def test_occupancy_stands_for_a_week_and_keeps_its_own_date():
    counts = counts_of([100] * 30, icu=[10] * 14 + [20] * 6 + [np.nan] * 10)
    figures = compute_figures(counts)
    np.testing.assert_equal(figures.values["icu_change"][0, 19:], [100] * 8 + [np.nan] * 3)
    found = latest_hospital(figures, "A")
    assert (found.icu.date, found.icu.patients, found.icu.change, found.hospital) == (day(19), 20, 100, None)
    assert found.icu_over_a14 == pytest.approx(100 * 20 / 1400)


def test_weekly_cases_take_each_weeks_last_occupancy(tmp_path):
    cases = write_table(tmp_path / "cases.csv", {"A": [70] * 4}, step=7)
    wards = write_rows(tmp_path / "wards.csv", "date,region,icu", [(day(n), "A", n) for n in range(1, 20)])
    figures = figures_of(cases, wards)
    np.testing.assert_equal(figures.values["icu_patients"][0], [np.nan, 7, 14, 19])
    assert figures.values["icu_change"][0, 2] == 100


def test_spains_capacity_file_adds_up_to_communities_without_cases(real, tmp_path):
    file = real / "sanidad/Datos_Capacidad_Asistencial_Historico_10052021.csv.gz"
    with gzip.open(file, "rt", encoding="latin-1") as text:
        rows = [r for r in csv.reader(text, delimiter=";") if r[0] == "02/11/2020" and r[2] == "9"]
    critical = [row for row in rows if row[1].startswith("U.")]
    cases = write_rows(tmp_path / "cases.csv", "date,region,cases", [("2020-11-01", "ES", 5)])
    figures = figures_of(cases, file, real / "ine/poblacion_provincias.csv", as_of=date(2020, 11, 2))

    found = latest_hospital(figures, "ES-CT")
    for ward, own in ((found.hospital, rows), (found.icu, critical)):
        assert (ward.patients, ward.beds) == (sum(int(r[7]) for r in own), sum(int(r[6]) for r in own))
        assert (ward.date, ward.source) == (date(2020, 11, 2), "Ministerio de Sanidad")
    assert list(figures.counts.rows) == ["ES"]
    assert {"ES", "ES-CT", "ES-L"} < set(hospital_regions(figures))
    assert latest_hospital(figures, "ES").icu.source == "Ministerio de Sanidad"


@pytest.mark.parametrize("units", [UNITS[:2], (*UNITS, UNITS[2])], ids=["lacking", "repeated"])
def test_a_day_without_one_row_for_each_unit_is_unknown(tmp_path, caplog, units):
    rows = [("01/03/2021", unit, 25, 50, 10) for unit in UNITS] + [
        ("02/03/2021", u, 25.0, 50, 10) for u in units
    ]
    counts = read_source(Source(write_rows(tmp_path / "capacity.csv", CAPACITY, rows)))
    np.testing.assert_equal(counts.series["icu"], [[20, np.nan]])
    np.testing.assert_equal(counts.series["hospital_beds"], [[150, np.nan]])
    assert "one row for each type of unit on 2021-03-02" in caplog.text


def test_patients_and_beds_are_each_credited(tmp_path):
    cases = write_table(tmp_path / "cases.csv", {"A": [5, 6]})
    wards = write_rows(tmp_path / "wards.csv", "date,region,icu", [(day(1), "A", 8)])
    beds = write_rows(tmp_path / "beds.csv", "date,region,icu_beds", [(day(0), "A", 32)])
    sources = [Source(str(file), publisher=name) for file, name in ((cases, "X"), (wards, "Y"), (beds, "Z"))]
    found = latest_hospital(compute_figures(combine([read_source(source) for source in sources])), "A")
    assert (found.icu.bed_share, found.icu.source) == (25, "Y, Z")


def test_a_column_of_beds_changes_nothing_else(tmp_path, caplog):
    def read(header, *rows, **settings):
        return read_source(Source(write_rows(tmp_path / "own.csv", header, rows), **settings))

    assert read("date,region,value,icu_beds", (day(0), "A", 5, 30)).series["cases"] == [[5]]
    assert read("region,population,icu_beds", ("A", 900, 30)).regions[0].population == 900
    ahead = [(day(0), "A", 5, 30), (day(1), "A", 6, 30), (day(2), "A", None, 30)]
    assert read("date,region,cases,icu_beds", *ahead, incomplete_days=1).regions[0].complete_until == day(0)
    assert read("date,region,cases,icu_beds", (day(0), "A", 5, "full")).series["cases"] == [[5]]
    assert "skipped column 'icu_beds'" in caplog.text
    with pytest.raises(InputError, match="full"):
        read("date,region,cases,llits", (day(0), "A", 5, "full"), columns={"icu_beds": "llits"})
