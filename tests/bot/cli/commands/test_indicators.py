"""`epibell indicators`."""

import csv
import io
import json

import pytest

from bot.cli.commands.indicators import _print_json
from tests.support.tables import day


@pytest.mark.usefixtures("undrawn", "lleida_subscriber")
def test_na_is_namibia_or_navarre_and_missing_only_among_numbers(app):
    (app.folder / "cases.csv").write_text("date,region,cases,deaths\n2021-03-01,NA,5,NA")
    [namibia] = app("indicators", "cases.csv", "--json").json
    app.configure(datasets={"covid": {"sources": [{"location": "cases.csv", "within": "ES"}]}})
    [navarre] = app("indicators", "--region", "ES-NA", "--as-of", day(0), "--json").json
    assert (namibia["name"], namibia["cumulative_deaths"], navarre["name"]) == (
        "Namibia",
        None,
        "Navarre",
    )


@pytest.mark.usefixtures("lleida_and_girona")
def test_json_from_a_file_needs_no_configuration(app):
    (app.folder / "config.yaml").unlink()
    girona, lleida = app("indicators", "cases.csv", "--json").json
    expected = {"dataset": "covid", "region": "ES-L", "name": "Lleida", "date": "2021-03-30", "flags": []}
    expected |= {"population": 100_000, "cases": 10, "cases_7d": 70, "a14": 140, "rho7": 1, "epg": 140}
    expected |= {"risk": "high", "degree": 8, "deaths14": None}
    assert lleida.items() >= expected.items()
    assert (girona["date"], girona["flags"]) == ("2021-03-29", ["few-cases"])
    assert [path.name for path in app.folder.iterdir()] == ["cases.csv"]


@pytest.mark.usefixtures("lleida_and_girona")
def test_since_gives_every_day_up_to_as_of(app):
    rows = app("indicators", "--region", "lerida", "--since", day(12), "--as-of", day(14), "--json").json
    assert [(row["date"], row["a14"]) for row in rows] == [
        (str(day(12)), None),
        (str(day(13)), 140),
        (str(day(14)), 140),
    ]


@pytest.mark.usefixtures("lleida_and_girona")
def test_configured_data_are_evaluated_as_of_today(app):
    assert app("indicators", "--region", "ES-L", "--json").json[0]["flags"] == ["stale"]


@pytest.mark.usefixtures("lleida_and_girona")
def test_raw_and_rho_change_the_formulas(app):
    app.data({"A": [10] * 20 + [-40]})
    assert [app("indicators", "cases.csv", *raw, "--json").json[0]["a14"] for raw in ([], ["--raw"])] == [
        140,
        90,
    ]
    app.data({"A": [10] * 20 + [40]})
    assert app("indicators", "cases.csv", "--rho", "averaged", "--json").json[0]["rho7"] == pytest.approx(
        8 / 7
    )


@pytest.mark.usefixtures("lleida_and_girona")
def test_the_table_has_a_row_of_rounded_figures_for_a_region(app):
    lines = app("indicators", "cases.csv").out.splitlines()
    assert lines[2].split() == ["ES-L", "Lleida", "2021-03-30", "70", "140", "1.00", "140", "high", "8"]


@pytest.mark.usefixtures("lleida_and_girona")
def test_csv_keeps_a_name_from_becoming_a_formula(app):
    app.data({"=1+1": [10] * 14})
    [row] = csv.DictReader(io.StringIO(app("indicators", "cases.csv", "--csv").out))
    assert (row["name"], row["a14"], row["risk"], row["cfr"], row["source"]) == (
        "'=1+1",
        "140.0",
        "high",
        "",
        "cases.csv",
    )


@pytest.mark.parametrize(
    "records", [[], [{"flags": []}], [{"name": "Cádiz", "flags": ["gap"]}, {"epg": 0.1}]]
)
def test_json_printed_record_by_record_is_that_of_the_whole_list(records, capsys):
    _print_json(iter(records))
    assert capsys.readouterr().out == json.dumps(records, indent=2) + "\n"
