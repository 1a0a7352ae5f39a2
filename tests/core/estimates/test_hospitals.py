"""Occupancy and beds, from their files to their figures."""

import numpy as np
import pytest

from core import Source, combine, compute_figures, read_source
from core.estimates.hospitals import latest_hospital
from tests.support.indicators import figures_of
from tests.support.tables import counts_of, day, write_rows, write_table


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


def test_patients_and_beds_are_each_credited(tmp_path):
    cases = write_table(tmp_path / "cases.csv", {"A": [5, 6]})
    wards = write_rows(tmp_path / "wards.csv", "date,region,icu", [(day(1), "A", 8)])
    beds = write_rows(tmp_path / "beds.csv", "date,region,icu_beds", [(day(0), "A", 32)])
    sources = [Source(str(file), publisher=name) for file, name in ((cases, "X"), (wards, "Y"), (beds, "Z"))]
    found = latest_hospital(compute_figures(combine([read_source(source) for source in sources])), "A")
    assert (found.icu.bed_share, found.icu.source) == (25, "Y, Z")
