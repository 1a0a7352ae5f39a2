"""Today's feeds and their published versions, against figures read from the files with other tools."""

from datetime import date

import numpy as np
import pandas as pd
import pytest

from core import Source, read_source


def figure(counts, region, day):
    return counts.series["cases"][counts.rows[region], counts.column(date.fromisoformat(day))]


@pytest.mark.parametrize(
    ("file", "about", "region", "day", "value"),
    [
        ("cdc/target-ed-visits-prop.csv.gz", ("Influenza", "visits"), "US-TX", "2025-12-27", 9.8),
        ("rki/amelag_aggregierte_kurve.tsv.gz", ("COVID-19", "wastewater"), "DE", "2024-12-18", 121_686.71),
        (
            "rki/GrippeWeb_Daten_des_Wochenberichts.tsv.gz",
            ("Influenza-like illness", "self-reported illnesses"),
            "DE",
            "2025-02-02",
            3333,
        ),
        ("rki/IfSG_RSVfaelle.tsv.gz", ("RSV", "cases"), "DE", "2023-08-06", 4),
    ],
)
def test_a_live_feed_needs_no_settings(real, caplog, file, about, region, day, value):
    counts = read_source(Source(str(real / file)))
    assert ((counts.disease, counts.counted), counts.step, caplog.messages) == (about, 7, [])
    assert figure(counts, region, day) == pytest.approx(value)


def test_rkis_rsv_file_is_rsv_by_its_address_too(real, web):
    web.files["IfSG_RSVfaelle.tsv"] = (real / "rki/IfSG_RSVfaelle.tsv.gz").read_bytes()
    assert read_source(Source(f"{web.url}/IfSG_RSVfaelle.tsv")).disease == "RSV"


def test_the_covid_hub_has_every_version_and_agrees_with_its_old_csv(real):
    counts = read_source(Source(str(real / "cdc/covid_time-series.parquet")))
    later = [counts.version(day) for day in counts.versions.days if day > date(2025, 1, 4)]
    texas = [figure(version, "US-TX", "2025-01-04") for version in later]
    assert (texas[:2], texas[-1]) == ([689, 711], 715)
    # The CSV names states by their letters, so this checks every FIPS code.
    old = read_source(Source(str(real / "cdc/covid-hospital-admissions.csv")))
    np.testing.assert_array_equal(counts.only(list(old.rows)).series["cases"], old.series["cases"])


@pytest.mark.parametrize("name", ["cdc_influenza", "rki_influenza", "erviss_ili", "erviss_sari"])
def test_each_published_version_holds_the_newest_rows_by_then(real, name):
    path = real / f"published/{name}.csv.gz"
    counts, rows = read_source(Source(str(path))), pd.read_csv(path).sort_values("as_of")
    for day in counts.versions.days[::5]:
        then = rows[rows["as_of"] <= str(day)].drop_duplicates(["region", "date"], keep="last")
        expected, cases = then.iloc[:, 3].dropna(), counts.version(day).series["cases"]
        np.testing.assert_allclose(np.sort(cases[~np.isnan(cases)]), np.sort(expected))


def test_the_european_hubs_daily_counts_are_read_with_their_versions(real):
    counts = read_source(Source(str(real / "hub/truth_jhu_asof.csv.gz")))
    assert figure(counts.version(date(2021, 3, 8)), "AT", "2020-11-16") == 4657


def test_thousandfold_sari_is_held_back_and_the_other_countries_stay(real, tmp_path):
    rows = pd.read_csv(real / "published/erviss_sari.csv.gz").drop_duplicates(["region", "date"], keep="last")
    weeks = pd.to_datetime(rows["date"]).dt.strftime("%G-W%V")
    snapshot = {"survtype": "", "countryname": rows["region"], "yearweek": weeks, "indicator": "SARIrate"}
    pd.DataFrame(snapshot | {"age": "total", "value": rows["rate"]}).to_csv(
        tmp_path / "sari.csv", index=False
    )
    counts = read_source(Source(str(tmp_path / "sari.csv")))
    assert [region.id for region in counts.regions if region.impossible] == ["GR", "LV"]
    spoilt = rows["region"].isin(["Greece", "Latvia"]) & (rows["rate"] > 100)
    assert (~np.isnan(counts.series["cases"])).sum() == rows["rate"][~spoilt].count()
