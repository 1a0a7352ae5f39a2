"""The cases and deaths that vaccination prevented directly."""

import numpy as np
import pytest

from core import compute_figures
from core.estimates.protection import direct_protection
from core.estimates.vaccination import latest_vaccination
from core.model.assumptions import Assumptions
from tests.support.indicators import CATALAN_HEADER, dataset_of
from tests.support.tables import day, write_rows

pytestmark = pytest.mark.filterwarnings("error")

INE = "Sexo,Comunidades y provincias,Edad,Total"


@pytest.fixture
def campaign(tmp_path):
    """On day 10, 400 of 4,000 young and 500 of 1,000 old people get a first dose, and 200 old a second."""
    rows = []
    for n in range(40):
        rows.append(("CATALUNYA", day(n), "0 a 79", "No", 30, 1, 400 * (n == 10), 0))
        rows.append(("CATALUNYA", day(n), "80 o més", "No", 10, 3, 500 * (n == 10), 200 * (n == 10)))
        rows.append(("CATALUNYA", day(n), "N/A", "No", 10, 0, 0, 0))
    bands = {"Total": 5000, "0-39": 2500, "40-79": 1500, "80-99": 900, "100 y más": 100}
    people = [("Ambos sexos", "CATALUÑA", *band) for band in bands.items()]
    return write_rows(tmp_path / "daily.csv", CATALAN_HEADER, rows), write_rows(
        tmp_path / "ine.csv", INE, people
    )


def test_direct_protection_by_hand(campaign):
    assumed = Assumptions(first_dose_efficacy=0.6, full_efficacy=0.8)
    figures = compute_figures(dataset_of(*campaign), raw=True, assumptions=assumed)
    young, old = 0.6 * 0.1, 0.6 * 0.3 + 0.8 * 0.2
    cases, deaths = 0.75 * young + 0.25 * old, 0.25 * young + 0.75 * old
    found = direct_protection(figures, "ES-CT")
    assert list(found) == ["cases", "deaths"]
    assert (found["cases"].shares, found["cases"].assumptions) == ({"0-79": 0.75, "80+": 0.25}, assumed)
    assert found["deaths"].series[30:32] == pytest.approx([0, 100 * deaths])
    # Protection applies on the 9 days from day 31, and also to the cases of unknown age.
    assert found["cases"].avoided == pytest.approx(9 * (50 / (1 - cases) - 50))
    values = figures.standing("ES-CT").values
    assert values["protection_cases"] == pytest.approx(100 * cases)
    assert values["avoided_deaths"] == pytest.approx(9 * (4 / (1 - deaths) - 4))
    assert (values["first_dose_coverage"], values["full_coverage"], values["protection_icu"]) == (18, 4, None)


def test_later_days_change_no_earlier_protection(campaign):
    counts = dataset_of(*campaign)
    for cut in (5, 10, 33):
        for name in ("protection_cases", "avoided_deaths", "full_coverage"):
            then = compute_figures(counts, day(cut)).values[name]
            np.testing.assert_equal(then, compute_figures(counts).values[name][:, : cut + 1])
    assert latest_vaccination(compute_figures(counts, day(5)), "ES-CT") is None


def test_without_people_by_age_there_are_doses_but_no_protection(campaign):
    figures = compute_figures(dataset_of(campaign[0]))
    assert direct_protection(figures, "ES-CT") == {}
    found = latest_vaccination(figures, "ES-CT")
    assert (found.people_vaccinated, found.first_dose, found.ages) == (900, None, ())
