"""Outbreak detection on the RKI's series, beside R's surveillance package, and on Texas's measles."""

import pandas as pd
import pytest

from tests.support.outbreaks import on_labelled_series
from tests.support.tables import write_table


def series_of(real, name):
    return pd.read_csv(real / "peers/farrington.csv").query("series == @name")


def test_the_bounds_are_those_of_r(app, real):
    # R was given four years of shadar, so each of its weeks is judged on a file cut to that length.
    shadar = series_of(real, "shadar")
    tables = [series_of(real, "salmNewport"), series_of(real, "campyDE"), shadar[:263], shadar[52:]]
    compared = set()
    for table in tables:
        write_table(app.folder / "salmonella.csv", {"Here": table.cases.tolist()}, step=7)
        found = app("indicators", "salmonella.csv", "--since", "2000-01-01", "--json").json
        for row, own in list(zip(table.itertuples(), found, strict=True))[211:]:
            if pd.notna(row.mu):
                assert own["expected"] == pytest.approx(row.mu, rel=1e-6)
                assert own["upper_bound"] == row.upper or pd.isna(row.upper)
                compared.add((row.series, row.t))
    assert len(compared) == 292


def test_on_the_labelled_series_the_rule_catches_more_than_r_with_fewer_false_alerts(real):
    found = on_labelled_series(real / "peers")
    assert len(found["rule"].delays) > len(found["Farrington"].delays) == 7
    assert found["rule"].false_alerts < found["Farrington"].false_alerts


def test_no_summer_of_campylobacter_rings_but_that_of_2011(app, real):
    # The series starts in January 2002. The summer of 2011 is that of the outbreak of E. coli O104.
    write_table(app.folder / "campylobacter.csv", {"Here": series_of(real, "campyDE").cases.tolist()}, step=7)
    events = app("rules", "backtest", "campylobacter.csv", "--json").json["events"]
    weeks = [
        (pd.Timestamp(e["date"]) - pd.Timestamp("2021-03-01")).days // 7
        for e in events
        if e["kind"] == "firing"
    ]
    assert {2002 + week // 52 for week in weeks if 22 <= week % 52 <= 39} == {2011}


def test_gaines_county_rings_on_the_day_of_its_first_cases(app, real):
    file = real / "offices/measles_county_all_updates.csv"
    first = pd.read_csv(file).query("location_name == 'Gaines, Texas'").date.min()
    events = app("rules", "backtest", file, "--region", "Gaines, Texas", "--json").json["events"]
    assert (events[0]["rule"], events[0]["kind"], events[0]["date"]) == ("outbreak", "firing", first)
