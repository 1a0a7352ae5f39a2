"""`--set`: source settings on the command line."""

import pytest

from bot.cli.assignments import checked, parse
from tests.support.tables import day


@pytest.mark.parametrize(
    ("assignments", "settings"),
    [
        (["missing=zero", "decimal=,"], {"missing": "zero", "decimal": ","}),
        (["date_format=%d.%m.%Y #1"], {"date_format": "%d.%m.%Y #1"}),
        (["where.Age, y.=a: 1, b=2"], {"where": {"Age, y.": "a: 1, b=2"}}),
        (["where.Sex=F", "where.Sex=M", "where.Sex=F"], {"where": {"Sex": ["F", "M"]}}),
        (["where_not.Code=[NO, 08]", "where_not.Code="], {"where_not": {"Code": ["NO", "08", ""]}}),
        (["aliases.St. Louis City=St. Louis"], {"aliases": {"St. Louis City": "St. Louis"}}),
        (["columns.cases=[n]"], {"columns": {"cases": "[n]"}}),
        (
            ["columns={date: Week, cases: N}", "columns.region=Country"],
            {"columns": {"date": "Week", "cases": "N", "region": "Country"}},
        ),
    ],
)
def test_values_are_taken_as_typed(assignments, settings):
    assert parse(assignments) == settings


def test_text_becomes_what_each_setting_holds():
    source = checked("a.csv", parse(["window=7", "sum_rows=true", "where.Sex=F"]))
    assert (source.window, source.sum_rows, source.where) == (7, True, {"Sex": ("F",)})


@pytest.mark.parametrize(
    ("assignments", "cause"),
    [
        (["missing"], "--set takes KEY=VALUE"),
        (["colums.region=Country"], "unknown key 'colums'. Did you mean 'columns'?"),
        (["columns.regoin=Country"], "--set columns.regoin: unknown column role 'regoin'. Did you mean"),
        (["window=week"], "--set window: 'window' should be a whole number."),
        (["columns=Country"], "write columns.NAME=VALUE"),
        (["columns={date:"], "Put quotes around the whole setting"),
        (["sheet.name=A"], "'sheet' takes one value"),
        (["sheet=A", "sheet=B"], "--set sheet is given twice"),
        (["location=b.csv"], "name the file as an argument"),
    ],
)
def test_a_mistake_is_named(app, assignments, cause):
    outcome = app("indicators", "cases.csv", *(part for text in assignments for part in ("--set", text)))
    assert outcome.code == 2
    assert cause in outcome.err


COMMANDS = [
    ["indicators"],
    ["forecast"],
    ["report", "--out", "bulletin.html"],
    ["demo", "--since", day(29)],
    ["rules", "backtest", "--json"],
    ["rules", "explain", "Lleida"],
]
SETTINGS = ["--set", "columns={region: Wo, cases: N}", "--set", "where.Sex=F"]


@pytest.fixture
def office_file(app):
    rows = [f"{day(n)},Lleida,{sex},{cases}" for n in range(30) for sex, cases in (("F", 10), ("M", 7))]
    (app.folder / "own.csv").write_text("\n".join(["date,Wo,Sex,N", *rows]))


@pytest.mark.usefixtures("office_file")
@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_that_takes_files_takes_their_settings(app, command):
    assert app(*command, "own.csv", *SETTINGS).code == 0
    alone = app(*command, *SETTINGS)
    assert alone.code == 2
    assert "none is named" in alone.err


@pytest.mark.usefixtures("office_file")
@pytest.mark.parametrize("header", ["region", "Wo"])
@pytest.mark.parametrize("files", [("own.csv", "people.csv"), ("people.csv", "own.csv")])
def test_a_table_of_populations_is_spared_the_settings_for_counts(app, header, files):
    (app.folder / "people.csv").write_text(f"{header},population\nLleida,200000\n")
    outcome = app("indicators", *files, *SETTINGS, "--json")
    assert [(found["cases_7d"], found["a14"]) for found in outcome.json] == [(70, 70)]
