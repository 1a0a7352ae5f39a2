"""Offices' own files, through `epibell add`. The expected figures were worked out with pandas."""

import io

import pytest

CHECKS = [
    ("cdc/ILINet.csv.gz", "Texas", "2024-12-28", "value", 7.1414),
    ("offices/FluNetInteractiveReport.csv", "GB", "2019-12-22", "value", 1396),
    ("offices/regional_cases.csv", "Lombardy", "2025-01-26", "weekly_rate", 1826.4),
    ("offices/COVID19BE_CASES_AGESEX.csv.gz", "Antwerpen", "2020-10-15", "cases_7d", 5930),
    ("offices/COVID19Cases_geoRegion.csv.gz", "CH-GE", "2020-10-25", "a14", 1329.03),
    ("offices/survstat_measles_Data.csv", "Berlin", "2015-03-01", "value", 87),
    ("offices/measles_county_all_updates.csv", "Adams, Colorado", "2025-08-28", "cases_7d", 1),
    ("offices/nicaragua_weekly_data.csv.gz", "managua", "2019-08-11", "value", 2454),
    ("offices/vietnam_monthly.csv.gz", "AN GIANG", "2010-08-31", "value", 827),
]


@pytest.mark.parametrize(("name", "region", "day", "indicator", "expected"), CHECKS)
def test_a_file_is_added_with_no_question(app, undrawn, real, name, region, day, indicator, expected):
    (app.folder / "config.yaml").unlink()
    assert app("add", real / name, "--yes").code == 0
    [record] = app("indicators", "--region", region, "--as-of", day, "--json").json
    assert (record["date"], record[indicator]) == (day, pytest.approx(expected, rel=1e-4))


def test_a_line_list_with_four_dates_takes_two_answers(app, undrawn, real, monkeypatch):
    (app.folder / "config.yaml").unlink()
    assert app("add", real / "offices/linelist_cleaned.xlsx", "--yes").code == 2
    monkeypatch.setattr("sys.stdin", io.StringIO("date_hospitalisation\nEbola\n"))
    assert app("add", real / "offices/linelist_cleaned.xlsx").code == 0
    [record] = app("indicators", "--region", "Port Hospital", "--as-of", "2014-09-15", "--json").json
    assert record["cases_7d"] == 82
