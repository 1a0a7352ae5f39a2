"""Weekly data, other measures, and several datasets in one bot."""

import pytest
import yaml

from bot.cli.commands.init import setups
from tests.support.seasons import seasons
from tests.support.tables import day, write_table

pytestmark = pytest.mark.usefixtures("undrawn")

# The wave starts in week 30, and its alert is confirmed in week 31.
SEASON = [20] * 30 + [40, 80, 200, 500, 900, 1000, 800, 900, 500, 200, 80, 40] + [20] * 12


@pytest.fixture(autouse=True)
def _two_datasets(app):
    app.data({"Bayern": [1] * 7 * len(SEASON)})
    write_table(app.folder / "flu.csv", {"Bayern": SEASON}, step=7)
    flu = {"title": "Influenza", "sources": [{"location": "flu.csv", "measure": "admissions"}]}
    app.configure(datasets={**app.settings["datasets"], "flu": flu})


@pytest.mark.parametrize(
    "files", [["rki/IfSG_Influenzafaelle.tsv.gz"], ["cdc/flu_target-hospital-admissions.csv.gz"]]
)
def test_each_winters_wave_is_announced_early_and_summers_are_quiet(real, files):
    found = seasons([str(real / file) for file in files])
    assert [season.year for season in found] == [2022, 2023, 2024, 2025]
    for season in found:
        regions = len(season.leads)
        assert season.in_time >= 0.85 * regions
        assert season.alerts <= 1.1 * regions
        assert season.alerts_in_summer <= 0.05 * regions


def test_a_subscription_is_to_one_dataset_and_names_its_measure(app):
    app.run(7 * 29)
    assert "You will get alerts for Bayern (Influenza)" in app.ask("/subscribe Bavaria flu")
    assert app.headlines([7 * 30]) == {}
    alert = app.run(7 * 31).out
    assert "Bayern: a seasonal wave has begun" in alert
    assert "80 admissions in 7 days (80.0 per 100,000), rising fast" in alert
    assert [word for word in ("cases", "EPG", "risk") if word in alert] == []
    assert app.headlines([7 * 36, 7 * 44]) == {7 * 44: ["⚪ Bayern: the seasonal wave is over"]}
    assert "A14 14 " in app.ask("/risk Bayern")


def test_weekly_data_are_late_by_their_own_rhythm_or_as_configured(app):
    last = 7 * (len(SEASON) - 1)

    def flags(days):
        return app("indicators", "--dataset", "flu", "--as-of", day(last + days), "--json").json[0]["flags"]

    assert (flags(21), flags(22)) == ([], ["stale"])
    app.settings["datasets"]["flu"]["stale_after"] = 30
    app.configure()
    assert (flags(30), flags(31)) == ([], ["stale"])


def test_a_short_table_is_judged_on_its_rise_alone(app):
    write_table(app.folder / "flu.csv", {"Bayern": SEASON[20:33]}, step=7)
    [event] = app("rules", "backtest", "flu.csv", "--dataset", "flu", "--json").json["events"]
    assert (event["rule"], event["date"]) == ("season-start", str(day(7 * 11)))


@pytest.mark.parametrize(
    ("name", "settings", "rule"),
    [
        ("cases", {}, "epg-high"),
        ("grip", {}, "season-start"),
        ("measles", {"seasonal": True}, "season-start"),
        ("flu", {"risk_bands": [1, 2, 3, 4]}, "epg-high"),
    ],
)
def test_which_rules_a_daily_dataset_gets(app, name, settings, rule):
    app.data({"Bayern": [1] * 100 + [round(1.2**n) for n in range(30)]})
    app.configure(datasets={name: {"sources": [{"location": "cases.csv"}], **settings}})
    fired = {event["rule"] for event in app("rules", "backtest", "--json").json["events"]}
    assert fired & {"epg-high", "season-start"} == {rule}


def test_a_rate_is_named_with_its_unit(app, real):
    app.configure(datasets={"ili": {"sources": [{"location": str(real / "erviss/ILIARIRates.csv.gz")}]}})
    app("run", "--as-of", "2025-01-05")
    assert " consultations per 100,000 in 7 days" in app.ask("/risk Spain")
    assert " per 100 consultations in 7 days" in app.ask("/risk Malta")


RKI_COVID = "COVID-19-Faelle_7-Tage-Inzidenz_Deutschland.csv"
COPIES = {
    "ILIARIRates.csv": "erviss/ILIARIRates.csv.gz",
    "SARIRates.csv": "erviss/SARIRates.csv.gz",
    "IfSG_Influenzafaelle.tsv": "rki/IfSG_Influenzafaelle.tsv.gz",
    RKI_COVID: f"rki/{RKI_COVID}.gz",
    "target-hospital-admissions.csv": "cdc/flu_target-hospital-admissions.csv.gz",
    "covid-hospital-admissions.csv": "cdc/covid-hospital-admissions.csv",
    "locations.csv": "cdc/locations.csv",
}


@pytest.mark.parametrize("setup", ["erviss", "rki", "cdc"])
def test_a_ready_set_up_announces_a_winter_from_the_publishers_files(app, real, web, setup):
    assert "Still published" in setups()[setup]
    assert app("init", "new", "--setup", setup).code == 0
    path = app.folder / "new" / "config.yaml"
    config = yaml.safe_load(path.read_text(encoding="utf-8"))
    for source in (source for dataset in config["datasets"].values() for source in dataset["sources"]):
        name = source["location"].rpartition("/")[2]
        web.files[name], source["location"] = (real / COPIES[name]).read_bytes(), f"{web.url}/{name}"
    path.write_text(yaml.safe_dump(config, sort_keys=False))
    outcome = app("--config", path, "run", "--as-of", "2025-01-12")
    assert (outcome.code, "a seasonal wave has begun" in outcome.out) == (0, True)


def test_init_lists_the_set_ups_and_labels_the_archives_as_ended(app):
    out = app("init", "new").out
    assert "covid-archives  Ended" in out
    assert "rki             Still published" in out
    assert "Did you mean 'rki'" in app("init", "other", "--setup", "rk").err
