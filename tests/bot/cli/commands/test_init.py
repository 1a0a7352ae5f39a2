"""`epibell init`."""

import pytest
import yaml

from tests.support.tables import day, write_table


@pytest.mark.usefixtures("lleida_and_girona")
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


@pytest.mark.usefixtures("undrawn")
def test_init_lists_the_set_ups_and_labels_the_archives_as_ended(app):
    out = app("init", "new").out
    assert "covid-archives  Ended" in out
    assert "rki             Still published" in out
    assert "Did you mean 'rki'" in app("init", "other", "--setup", "rk").err
