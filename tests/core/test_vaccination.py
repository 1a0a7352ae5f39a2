"""Coverage, direct protection and booths."""

import csv
import gzip
from collections import Counter
from datetime import date

import numpy as np
import pytest

from core import InputError, Source, combine, compute_figures, read_source
from core.estimates.protection import direct_protection
from core.estimates.vaccination import booths_needed, latest_vaccination, vaccination_regions
from core.model.ages import ByAge, band_named
from core.model.assumptions import Assumptions
from tests.support.tables import day, write_rows, write_table

CATALONIA = "NOM,DATA,GRUP_EDAT,RESIDENCIA,CASOS_CONFIRMAT,EXITUS,VACUNATS_DOSI_1,VACUNATS_DOSI_2"
INE = "Sexo,Comunidades y provincias,Edad,Total"
pytestmark = pytest.mark.filterwarnings("error")


def dataset(*locations):
    return combine([read_source(Source(str(location))) for location in locations])


def rows_of(path, word, **dialect):
    with gzip.open(path, "rt", encoding="latin-1") as file:
        return list(csv.DictReader([next(file), *(line for line in file if word in line)], **dialect))


@pytest.fixture
def campaign(tmp_path):
    """On day 10, 400 of 4,000 young people get a first dose. Of 1,000 old, 500 do, and 200 a second."""
    rows = []
    for n in range(40):
        rows.append(("CATALUNYA", day(n), "0 a 79", "No", 30, 1, 400 * (n == 10), 0))
        rows.append(("CATALUNYA", day(n), "80 o més", "No", 10, 3, 500 * (n == 10), 200 * (n == 10)))
        rows.append(("CATALUNYA", day(n), "N/A", "No", 10, 0, 0, 0))
    bands = {"Total": 5000, "0-39": 2500, "40-79": 1500, "80-99": 900, "100 y más": 100}
    people = [("Ambos sexos", "CATALUÑA", *band) for band in bands.items()]
    return write_rows(tmp_path / "daily.csv", CATALONIA, rows), write_rows(tmp_path / "ine.csv", INE, people)


def test_direct_protection_by_hand(campaign):
    assumed = Assumptions(first_dose_efficacy=0.6, full_efficacy=0.8)
    figures = compute_figures(dataset(*campaign), raw=True, assumptions=assumed)
    young, old = 0.6 * 0.1, 0.6 * 0.3 + 0.8 * 0.2
    cases, deaths = 0.75 * young + 0.25 * old, 0.25 * young + 0.75 * old
    found = direct_protection(figures, "ES-CT")
    assert list(found) == ["cases", "deaths"]
    assert (found["cases"].shares, found["cases"].assumptions) == ({"0-79": 0.75, "80+": 0.25}, assumed)
    assert found["deaths"].series[30:32] == pytest.approx([0, 100 * deaths])
    # Protection holds on the 9 days from day 31, and reaches cases of unknown age too.
    assert found["cases"].avoided == pytest.approx(9 * (50 / (1 - cases) - 50))
    values = figures.standing("ES-CT").values
    assert values["protection_cases"] == pytest.approx(100 * cases)
    assert values["avoided_deaths"] == pytest.approx(9 * (4 / (1 - deaths) - 4))
    assert (values["first_dose_coverage"], values["full_coverage"], values["protection_icu"]) == (18, 4, None)


def test_later_days_change_no_earlier_protection(campaign):
    counts = dataset(*campaign)
    for cut in (5, 10, 33):
        for name in ("protection_cases", "avoided_deaths", "full_coverage"):
            then = compute_figures(counts, day(cut)).values[name]
            np.testing.assert_equal(then, compute_figures(counts).values[name][:, : cut + 1])
    assert latest_vaccination(compute_figures(counts, day(5)), "ES-CT") is None


def test_without_people_by_age_there_are_doses_but_no_protection(campaign):
    figures = compute_figures(dataset(campaign[0]))
    assert direct_protection(figures, "ES-CT") == {}
    found = latest_vaccination(figures, "ES-CT")
    assert (found.people_vaccinated, found.first_dose, found.ages) == (900, None, ())


def test_bands_as_publishers_write_them():
    labels = ("70 a 79", "80\u00a0o\u00a0més", "100 y más", "18–24", "90+", "N/A")
    assert list(map(band_named, labels)) == ["70-79", "80+", "100+", "18-24", "90+", "?"]


def test_unreadable_doses_do_not_cost_catalonia_its_cases(tmp_path, caplog):
    rows = [("CATALUNYA", day(0), "70 a 79", "No", 30, 1, "many", 0)]
    assert dataset(write_rows(tmp_path / "daily.csv", CATALONIA, rows)).series["cases"] == [[30]]
    assert "skipped column 'vacunats_dosi_1'" in caplog.text


def test_a_band_that_cuts_through_the_census_has_no_population():
    people = ByAge(populations={"0-9": 5, "10-19": 7, "20+": 30})
    np.testing.assert_equal(
        [people.population(b) for b in ("0-19", "10+", "0-14", "5-19")], [12, 37, np.nan, np.nan]
    )


def test_catalonia_in_late_may_2021(real):
    """Prints the comparison of docs/estimates.md."""
    daily, census = (
        real / "dadescovid/catalunya_diari_2021-09.csv.gz",
        real / "ine/poblacion_ccaa_edad_sexo.csv",
    )
    found = direct_protection(compute_figures(dataset(daily, census), date(2021, 5, 25)), "ES-CT")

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


def test_owids_files(real, tmp_path):
    totals, by_age = real / "owid/vaccinations_2021-05.csv.gz", real / "owid/vaccinations-by-age-group.csv.gz"
    cases = write_rows(
        tmp_path / "c.csv", "date,region,cases,population", [("2021-05-25", "ES", 9, 47_000_000)]
    )
    figures = compute_figures(dataset(cases, totals, by_age), date(2021, 5, 25))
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
    # A band that few countries use takes no array for all of them.
    assert not any("@" in name for name in figures.counts.series)


def test_parts_that_report_on_different_days_add_up(tmp_path):
    cases = write_table(tmp_path / "cases.csv", {"Cáceres": [5] * 40, "Badajoz": [5] * 40})
    rows = [(day(1), "Cáceres", 10_000), (day(3), "Badajoz", 30_000)]
    figures = compute_figures(
        dataset(cases, write_rows(tmp_path / "v.csv", "date,region,people_vaccinated", rows))
    )
    coverage = figures.values["first_dose_coverage"][figures.counts.rows["ES-EX"]]
    np.testing.assert_equal(coverage, [np.nan] * 3 + [20] * 29 + [np.nan] * 8)


def test_booths():
    # 500 people a day take 5,000 minutes, and a booth has 480.
    assert booths_needed(30_000, 60) == pytest.approx(5000 / 480)
    assert booths_needed(1200, 10, minutes_each=5, hours_open=10) == 1


@pytest.mark.parametrize(
    ("campaign", "cause"),
    [((-1, 5), "people"), ((9, 0), "days"), ((9, 5, np.nan), "minutes"), ((9, 5, 5, 25), "24")],
)
def test_an_impossible_campaign_is_named(campaign, cause):
    with pytest.raises(InputError, match=cause):
        booths_needed(*campaign)
