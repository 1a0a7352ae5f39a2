"""The seasonal rule and the ready-made set-ups, on the publishers' weekly files."""

import numpy as np
import pytest
import yaml
from arro3.core import Array, DataType
from arro3.io import read_parquet

from bot.cli.commands.init import setups
from tests.support.parquet import parquet
from tests.support.seasons import seasons

pytestmark = pytest.mark.usefixtures("undrawn")

RKI_COVID = "COVID-19-Faelle_7-Tage-Inzidenz_Deutschland.csv"
COPIES = {
    "ILIARIRates.csv": "erviss/ILIARIRates.csv.gz",
    "SARIRates.csv": "erviss/SARIRates.csv.gz",
    "IfSG_Influenzafaelle.tsv": "rki/IfSG_Influenzafaelle.tsv.gz",
    RKI_COVID: f"rki/{RKI_COVID}.gz",
    "target-hospital-admissions.csv": "cdc/flu_target-hospital-admissions.csv.gz",
    "IfSG_RSVfaelle.tsv": "rki/IfSG_RSVfaelle.tsv.gz",
    "time-series.parquet": "cdc/covid_time-series.parquet",
    "locations.csv": "cdc/locations.csv",
}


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


def test_a_rate_is_named_with_its_unit(app, real):
    app.configure(datasets={"ili": {"sources": [{"location": str(real / "erviss/ILIARIRates.csv.gz")}]}})
    app("run", "--as-of", "2025-01-05")
    assert " consultations per 100,000 in 7 days" in app.ask("/risk Spain")
    assert " per 100 consultations in 7 days" in app.ask("/risk Malta")


def as_rsv_hub(covid):
    """No copy of the RSV hub's file is at hand, so the COVID-19 hub's stands in, with RSV's targets.

    The versions after January 2025 are left out, since the test's day is before them.
    """
    table = read_parquet(covid).read_all()
    days = table["as_of"].combine_chunks().cast(DataType.string()).to_pylist()
    kept = Array.from_numpy(np.flatnonzero(np.array(days) < "2025-02"))
    names = "location", "as_of", "target_end_date", "observation", "target"
    columns = {name: table[name].combine_chunks().take(kept) for name in names}
    targets = [target.replace("covid", "rsv") for target in columns["target"].to_pylist()]
    return parquet(columns | {"target": targets})


@pytest.mark.parametrize("setup", ["erviss", "rki", "cdc"])
def test_a_ready_set_up_announces_a_winter_from_the_publishers_files(app, real, web, setup):
    assert "Still published" in setups()[setup]
    assert app("init", "new", "--setup", setup).code == 0
    path = app.folder / "new" / "config.yaml"
    config = yaml.safe_load(path.read_text(encoding="utf-8"))
    for dataset in config["datasets"].values():
        dataset.pop("boundaries", None)
        for source in dataset["sources"]:
            name = source["location"].rpartition("/")[2]
            content = (real / COPIES[name]).read_bytes()
            if "rsv-forecast-hub" in source["location"]:
                name, content = f"rsv-{name}", as_rsv_hub(content)
            web.files[name], source["location"] = content, f"{web.url}/{name}"
    path.write_text(yaml.safe_dump(config, sort_keys=False))
    outcome = app("--config", path, "run", "--as-of", "2025-01-12")
    assert (outcome.code, "a seasonal wave has begun" in outcome.out) == (0, True)
    if setup != "erviss":
        assert list(config["datasets"]) == ["flu", "covid", "rsv"]
        for name in config["datasets"]:
            arguments = ("--dataset", name, "--region", "DE" if setup == "rki" else "Texas", "--json")
            [figures] = app("--config", path, "indicators", "--as-of", "2025-01-12", *arguments).json
            assert figures["weekly_rate"] > 0
