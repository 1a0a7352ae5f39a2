"""Which kind a dataset is, and that rules which name no kind go on firing."""

from dataclasses import replace

import pytest

from bot.config.dataset import DatasetSettings
from bot.datasets.profile import configured_profile, usual_profile
from tests.support.app import backtest_events
from tests.support.outbreaks import outbreak_figures
from tests.support.tables import counts_of, write_table

WINTER = [*[2] * 35, 20, 60, 150, 400, 600, 400, 150, 60, 20, *[2] * 8]
SPORADIC = [0, 1, 0, 0, 3] * 12


def profile(name, cases=(50,) * 20, step=7, **settings):
    settings = DatasetSettings.model_validate({"sources": [{"location": "x.csv"}], **settings})
    return configured_profile(name, settings, outbreak_figures(cases, step=step).counts)


@pytest.mark.parametrize(
    ("kind", "names"),
    [
        (
            "outbreak",
            "measles Masern cholera salmonella campylobacter haemophilus-influenzae bird_flu hepatitis-a",
        ),
        ("seasonal", "flu rsv Grippe parainfluenza"),
        ("epidemic", "covid sars-cov-2"),
    ],
)
def test_the_name_decides(kind, names):
    assert {profile(name, step=step).kind for name in names.split() for step in (1, 7)} == {kind}


def test_only_some_diseases_should_be_absent():
    assert [profile(name).absent for name in ("polio", "sarampión", "salmonella")] == [True, True, False]


@pytest.mark.parametrize(
    ("name", "cases", "kind"),
    [
        ("weekly", SPORADIC, "outbreak"),
        ("weekly", [*[0] * 60, 3, 9, 25, *[100] * 60], "outbreak"),
        ("weekly", SPORADIC[:40], "seasonal"),
        ("weekly", WINTER * 3, "seasonal"),
        ("weekly", [900] * 110, "seasonal"),
        ("dengue", SPORADIC[:10], "outbreak"),
        ("dengue", WINTER * 3, "seasonal"),
        ("salmonella", WINTER * 3, "outbreak"),
        ("flu", SPORADIC, "seasonal"),
        ("noroeste", WINTER, "seasonal"),
    ],
)
def test_the_data_decide_where_the_name_does_not(name, cases, kind):
    assert profile(name, cases).kind == kind


@pytest.mark.parametrize(
    ("name", "settings", "kind"),
    [
        ("flu", {"kind": "Outbreak"}, "outbreak"),
        ("measles", {"kind": "epidemic"}, "epidemic"),
        ("measles", {"seasonal": True}, "seasonal"),
        ("measles", {"seasonal": False}, "epidemic"),
        ("measles", {"risk_bands": [1, 2, 3, 4]}, "epidemic"),
        ("measles", {"level_bands": [1, 2, 3, 4]}, "seasonal"),
    ],
)
def test_the_settings_win(name, settings, kind):
    assert profile(name, **settings).kind == kind


def test_villages_do_not_outvote_a_city():
    settings = DatasetSettings.model_validate({"sources": [{"location": "x.csv"}]})
    assert configured_profile("comarca", settings, counts_of(*[[1] * 400] * 3)).kind == "outbreak"
    assert configured_profile("comarca", settings, counts_of(*[[1] * 400] * 3, [9] * 400)).kind == "epidemic"


@pytest.mark.parametrize(
    ("label", "kind"),
    [
        *((label, "seasonal") for label in ("Respiratory syncytial virus", "A(H3N2)", "ARE", "Influensa")),
        *((label, "outbreak") for label in ("Middle East respiratory syndrome", "Tularaemia")),
    ],
)
def test_a_label_that_is_not_respiratory_is_taken_for_a_notifiable_disease(label, kind):
    assert usual_profile("table", replace(counts_of(WINTER, step=7), disease=label)).kind == kind


def test_settings_that_contradict_each_other_are_refused():
    with pytest.raises(ValueError, match="`seasonal` contradicts `kind: seasonal`"):
        profile("flu", kind="seasonal", seasonal=False)


def test_a_table_of_rates_is_never_taken_for_outbreaks():
    settings = DatasetSettings.model_validate({"sources": [{"location": "x.csv"}]})
    assert (
        configured_profile("measles", settings, counts_of([1.5] * 9, step=7, unit="per 100,000")).kind
        == "seasonal"
    )


def test_a_file_is_known_by_its_name_or_by_its_data(app):
    for name, quiet in (("measles.csv", 5), ("export.csv", 60)):
        write_table(app.folder / name, {"Lleida": [*[0] * quiet, 85]}, step=7)
        assert backtest_events(app, name) == [("outbreak", "firing")]


@pytest.mark.parametrize(
    ("step", "cases", "rule"),
    [
        (7, [*[0] * 60, 25, 60], {"when": "excess > 3 and percentile > 50", "seasonal": True}),
        (1, [*[10] * 30, 400], {"when": "epg > 300", "seasonal": False}),
        (1, [*[10] * 30, 400], {"when": "cases > 100"}),
    ],
)
def test_a_rule_that_names_no_kind_goes_on_firing(app, step, cases, rule):
    app.configure(datasets={"measles": {"sources": [{"location": "cases.csv"}]}})
    app.data({"Lleida": cases}, step=step)
    app.rules({"name": "old", **rule})
    assert backtest_events(app) == [("old", "firing")]


@pytest.mark.parametrize(("repairs", "cases"), [(True, 10), (False, 400)])
def test_a_dataset_can_turn_repairs_off(app, repairs, cases):
    app.configure(datasets={"covid": {"sources": [{"location": "cases.csv"}], "repairs": repairs}})
    app.data({"Lleida": [*[10] * 30, 400]})
    assert app("indicators", "--json").json[0]["cases"] == cases
