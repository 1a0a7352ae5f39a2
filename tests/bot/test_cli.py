import csv
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from PIL import Image

from tests.support.tables import day, write_table


@pytest.fixture(autouse=True)
def _data(app):
    app.data({"Lleida": [10] * 30, "Girona": [1] * 29})


class TestIndicators:
    def test_json_from_a_file_needs_no_configuration(self, app):
        (app.folder / "config.yaml").unlink()
        girona, lleida = app("indicators", "cases.csv", "--json").json
        expected = {"dataset": "covid", "region": "ES-L", "name": "Lleida", "date": "2021-03-30", "flags": []}
        expected |= {"population": 100_000, "cases": 10, "cases_7d": 70, "a14": 140, "rho7": 1, "epg": 140}
        expected |= {"risk": "high", "degree": 8, "deaths14": None}
        assert lleida.items() >= expected.items()
        assert (girona["date"], girona["flags"]) == ("2021-03-29", ["few-cases"])
        assert [path.name for path in app.folder.iterdir()] == ["cases.csv"]

    def test_since_gives_every_day_up_to_as_of(self, app):
        rows = app("indicators", "--region", "lerida", "--since", day(12), "--as-of", day(14), "--json").json
        assert [(row["date"], row["a14"]) for row in rows] == [
            (str(day(12)), None),
            (str(day(13)), 140),
            (str(day(14)), 140),
        ]

    def test_configured_data_are_judged_as_of_today(self, app):
        assert app("indicators", "--region", "ES-L", "--json").json[0]["flags"] == ["stale"]

    def test_raw_and_rho_change_the_formulas(self, app):
        app.data({"A": [10] * 20 + [-40]})
        assert [app("indicators", "cases.csv", *raw, "--json").json[0]["a14"] for raw in ([], ["--raw"])] == [
            140,
            90,
        ]
        app.data({"A": [10] * 20 + [40]})
        assert app("indicators", "cases.csv", "--rho", "averaged", "--json").json[0]["rho7"] == pytest.approx(
            8 / 7
        )

    def test_the_table(self, app):
        lines = app("indicators", "cases.csv").out.splitlines()
        assert lines[2].split() == ["ES-L", "Lleida", "2021-03-30", "70", "140", "1.00", "140", "high", "8"]

    def test_csv_keeps_a_name_from_becoming_a_formula(self, app):
        app.data({"=1+1": [10] * 14})
        [row] = csv.DictReader(io.StringIO(app("indicators", "cases.csv", "--csv").out))
        assert (row["name"], row["a14"], row["risk"], row["cfr"], row["source"]) == (
            "'=1+1",
            "140.0",
            "high",
            "",
            "cases.csv",
        )


class TestForecast:
    def test_json_leaves_out_a_region_that_does_not_qualify_and_says_so(self, app):
        outcome = app("forecast", "cases.csv", "--model", "gompertz", "--days", 7, "--json")
        [lleida] = outcome.json
        assert lleida.keys() >= {"region", "date", "model", "days", "weeks", "a", "K", "r2"}
        assert [d["date"] for d in lleida["days"]] == [str(day(n)) for n in range(30, 37)]
        assert all(d["low"] < d["cumulative"] < d["high"] and 8 < d["cases"] < 11 for d in lleida["days"])
        assert "Girona. No prediction" in outcome.err

    def test_best_gives_two_weeks_at_the_hubs_levels_counting_known_days_as_observed(self, app):
        app.data({"Lleida": [100] * 40 + [110, 90]})
        options = "--model", "best", "--weeks-from", day(40), "--days", 3, "--json"
        [result] = app("forecast", "cases.csv", *options).json
        first, second = result["weeks"]
        assert (first["start"], second["end"], len(result["days"])) == (str(day(40)), str(day(53)), 3)
        assert list(first["quantiles"])[:4] == ["0.01", "0.025", "0.05", "0.1"]
        assert len(first["quantiles"]) == 23
        assert 200 < first["quantiles"]["0.01"] < first["cases"] == pytest.approx(700, rel=0.05)
        assert "Median" in app("forecast", "cases.csv", "--model", "best").out
        assert app("forecast", "cases.csv", "--model", "best", "--unweighted").code == 2

    def test_the_table_says_when_k_is_not_identified(self, app):
        app.data({"A": [round(100 * 1.2**n) for n in range(60)]})
        assert "K not identified" in app("forecast", "cases.csv").out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["indicators", "absent.csv"], "absent.csv: no such file."),
        (["indicators", "."], "cannot be read: Is a directory"),
        (
            ["indicators", "cases.csv", "--region", "Leida"],
            "Unknown place 'Leida'. Did you mean Lleida (ES-L)?",
        ),
        (["indicators", "cases.csv", "--as-of", "2019-01-01"], "The data begin on 2021-03-01"),
        (["forecast", "--dataset", "covi"], "Unknown dataset 'covi'. Did you mean 'covid'?"),
        (["--config", "absent.yaml", "run"], "absent.yaml: no such file. Write one with `epibell init`"),
        (["rules", "check", "absent.yaml"], "absent.yaml: no such file."),
        (["serve"], "nothing to listen to"),
        (["demo", "cases.csv", "--real"], "not both"),
        (["demo", "cases.csv", "--since", "2030-01-01"], "no day to play"),
        (["ask", "/risk Lleida", "--out", "cases.csv"], "cannot save the chart"),
        (["init", "cases.csv"], "cases.csv: File exists"),
    ],
)
def test_bad_input_gets_one_line_and_exit_2(app, arguments, cause):
    outcome = app(*arguments)
    [line] = outcome.err.splitlines()
    assert outcome.code == 2
    assert cause in line


def test_bad_usage_is_exit_2(app):
    outcome = app("run", "--as-of", "23/06/2020")
    assert (outcome.code, outcome.out) == (2, "")
    assert "is not a date such as 2020-06-23" in outcome.err


def test_an_unknown_place_in_a_subscription_is_named_and_holds_up_no_alert(app):
    app.subscribe(["Leida", "ES-L"], "terminal:local")
    outcome = app.run(29, "--json")
    assert (outcome.code, outcome.json["sent"]) == (1, 1)
    assert "Subscription of terminal:local: Unknown place 'Leida'. Did you mean Lleida" in outcome.err


def test_a_rule_for_a_place_that_is_not_in_the_data_is_pointed_out(app):
    app.rules({"name": "r", "when": "epg > 100", "regions": ["Leida"]})
    assert "Rule r: Unknown place 'Leida'" in app.run(29).err
    assert "'Leida' is no ISO place" in app("rules", "check").err


def test_init_writes_files_that_work_and_never_overwrites_them(app):
    assert app("init", "new").code == 0
    config = app.folder / "new/config.yaml"
    settings = yaml.safe_load(config.read_text())
    settings["datasets"]["covid"]["sources"] = [{"location": "own.csv"}]
    config.write_text(yaml.safe_dump(settings))
    write_table(app.folder / "new/own.csv", {"Lleida": [10] * 20, "Spain": [1] * 20})
    assert "new/rules.yaml: no mistakes found" in app("--config", config, "rules", "check").out
    outcome = app("--config", config, "run", "--as-of", day(19))
    assert outcome.code == 0
    assert "Lleida: risk is high" in outcome.out
    assert (app.folder / "new/epibell.db").exists()
    assert app("init", "new").code == 2
    assert "own.csv" in config.read_text()


def test_the_demo_says_simulated_on_every_message_and_chart(app):
    demo = app("demo", "--out", "shown")
    messages = demo.out.strip().split("\n\n")[1:]
    assert all("simulated" in message and "Chart: shown/" in message for message in messages)
    for news in (
        "rule epg-high",
        "rule growth-onset",
        "rule degree-change",
        "took back some cases",
        "has eased",
    ):
        assert news in demo.out
    assert messages[-2].startswith("> /country ES")
    assert messages[-1].startswith("> /risk Lleida")
    charts = list((app.folder / "shown").iterdir())
    assert len(charts) == len(messages)
    # The badge is the only purple in a chart's top left corner.
    assert all(Image.open(chart).getpixel((48, 50))[:3] == (0x7B, 0x32, 0x94) for chart in charts)


def test_the_demo_plays_files_without_spain_in_them(app):
    app.data({"Upper Town": [1] * 14 + [4] * 7 + [20] * 7})
    demo = app("demo", "cases.csv")
    assert "Upper Town: risk is high" in demo.out
    assert "> /risk Upper Town" in demo.out
    assert "simulated" not in demo.out


def test_help_loads_none_of_the_heavy_libraries():
    code = (
        "import sys, bot.cli; print(sorted({'pandas', 'numpy', 'matplotlib', 'telegram'} & set(sys.modules)))"
    )
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2])}
    assert subprocess.check_output([sys.executable, "-c", code], env=environment, text=True) == "[]\n"
