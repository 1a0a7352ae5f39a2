"""Vaccination coverage and direct protection, from the publishers' files."""

import csv
import gzip
from collections import Counter
from datetime import date, timedelta

import pytest

from core import compute_figures
from core.estimates.protection import direct_protection
from core.estimates.vaccination import latest_vaccination, vaccination_regions
from tests.support.app import configure_covid
from tests.support.indicators import dataset_of
from tests.support.tables import day, write_rows


def rows_of(path, word, **dialect):
    with gzip.open(path, "rt", encoding="latin-1") as file:
        return list(csv.DictReader([next(file), *(line for line in file if word in line)], **dialect))


def test_vaccines_in_catalonia_come_with_their_assumptions(app, real, specs):
    app.sources(real / "dadescovid/catalunya_diari_2021-09.csv.gz", real / "ine/poblacion_ccaa_edad_sexo.csv")
    configure_covid(app, assumptions={"full_efficacy": 0.8, "first_dose_efficacy": 0.6})
    reply = app.ask("/vaccines Catalonia", "--as-of", day(0) + timedelta(87))
    for text in (
        "have had a first dose",
        "\n80+: ",
        "\nDeaths: ",
        "one dose prevents 60% and the full course 80%",
    ):
        assert text in reply
    without, seen = specs[0].panels[-1].traces
    assert without.y[-1] > 2 * seen.y[-1]


@pytest.mark.filterwarnings("error")
def test_catalonia_in_late_may_2021(real):
    """With `-s`, this prints the comparison in docs/estimates.md."""
    daily, census = (
        real / "dadescovid/catalunya_diari_2021-09.csv.gz",
        real / "ine/poblacion_ccaa_edad_sexo.csv",
    )
    found = direct_protection(compute_figures(dataset_of(daily, census), date(2021, 5, 25)), "ES-CT")

    people = Counter()
    for line in census.read_text(encoding="utf-8-sig").splitlines():
        if line.startswith("Ambos sexos;CATALUÑA") and "Total" not in line:
            _, _, band, count = line.split(";")
            people[min(int(band.replace("-", " ").split()[0]) // 10, 8)] += int(count.replace(".", ""))
    rows = [row for row in rows_of(daily, "", delimiter=";") if row["GRUP_EDAT"] != "N/A"]

    def by_decade(column, first, last):
        totals = Counter()
        for row in rows:
            if first <= row["DATA"] <= last:
                totals[int(row["GRUP_EDAT"][0])] += int(row[column])
        return totals

    one, two = (by_decade(f"VACUNATS_DOSI_{dose}", "", "2021-05-04") for dose in (1, 2))
    columns = {"cases": "CASOS_CONFIRMAT", "hospital": "INGRESSOS_TOTAL", "icu": "INGRESSOS_CRITIC"}
    for outcome, column in (columns | {"deaths": "EXITUS"}).items():
        # Vaccination began on 27 December.
        before = by_decade(column, "2020-06-28", "2020-12-26")
        effects = (before[n] * (0.675 * (one[n] - two[n]) + 0.9 * two[n]) / people[n] for n in range(9))
        assert found[outcome].protection == pytest.approx(100 * sum(effects) / before.total(), abs=0.01)
        print(outcome, f"{found[outcome].protection:.0f}% {found[outcome].avoided:,.0f}")


@pytest.mark.filterwarnings("error")
def test_owids_files(real, tmp_path):
    totals, by_age = real / "owid/vaccinations_2021-05.csv.gz", real / "owid/vaccinations-by-age-group.csv.gz"
    cases = write_rows(
        tmp_path / "c.csv", "date,region,cases,population", [("2021-05-25", "ES", 9, 47_000_000)]
    )
    figures = compute_figures(dataset_of(cases, totals, by_age), date(2021, 5, 25))
    found = latest_vaccination(figures, "ES")
    (row,) = rows_of(totals, "ESP,2021-05-25")
    assert (found.date, found.source) == (date(2021, 5, 25), "Our World in Data")
    assert (found.first_dose, found.full) == pytest.approx(
        (int(row["people_vaccinated"]) / 470_000, int(row["people_fully_vaccinated"]) / 470_000)
    )
    assert {band.band: band.full for band in found.ages} == {
        row["age_group"]: min(float(row["people_fully_vaccinated_per_hundred"]), 100)
        for row in rows_of(by_age, "Spain,2021-05-21")
    }
    assert {"ES", "FR", "IL"} < set(vaccination_regions(figures))
    # Figures by age are stored per region, so that a rare age band does not take an array for every country.
    assert not any("@" in name for name in figures.counts.series)
