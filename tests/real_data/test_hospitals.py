"""Spain's file of hospital capacity."""

import csv
import gzip
from datetime import date

from core.estimates.hospitals import hospital_regions, latest_hospital
from tests.support.indicators import figures_of
from tests.support.tables import write_rows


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
