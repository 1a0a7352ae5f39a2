"""Corrections and unfinished days in the publishers' files, as the commands show them."""

import pytest

from tests.support.app import backtest_events

pytestmark = pytest.mark.usefixtures("undrawn", "lleida_subscriber")


def test_spains_correction_in_the_jhu_file(app, real):
    files = (
        real / "jhu/time_series_covid19_confirmed_global.csv.gz",
        real / "jhu/UID_ISO_FIPS_LookUp_Table.csv",
    )
    period = "--region", "ES", "--since", "2021-03-01"
    days = app("indicators", *files, *period, "--as-of", "2021-03-20", "--json").json
    assert min(figures["a14"] for figures in days) > 100
    assert max(figures["rho7"] for figures in days) < 1.5
    assert ["correction" in figures["flags"] for figures in days[:2]] == [False, True]
    assert [
        e for e in backtest_events(app, *files, *period, "--until", "2021-03-20") if e[1] != "changed"
    ] == []


def test_lleidas_incomplete_days_in_isciiis_file(app, real):
    app.sources(real / "isciii/casos_tecnica_provincia_2021-05.csv.gz", real / "ine/poblacion_provincias.csv")
    app("run", "--as-of", "2021-05-17")
    [lleida] = app("indicators", "--region", "Lleida", "--as-of", "2021-05-17", "--json").json
    assert (lleida["date"] <= "2021-05-14", lleida["flags"]) == (True, ["incomplete"])
    assert "not fully reported yet" in app.ask("/risk Lleida")


def test_spain_stands_a_day_behind_in_ecdcs_file(app, real):
    """test_archives.py checks the same figures in four of ECDC's files."""
    file = real / "ecdc/casedistribution_2020-06-12.csv.gz"
    spain, france = app("indicators", file, "--region", "ES", "--region", "FR", "--json").json
    assert (spain["date"], france["date"]) == ("2020-06-11", "2020-06-12")
    assert (spain["epg"] > 0, "stale" in spain["flags"]) == (True, False)
