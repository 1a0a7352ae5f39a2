"""`epibell rules backtest`. With 100,000 people, a flat N cases a day is an EPG of 14 N."""

import io
import json
from datetime import UTC, datetime

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from PIL import Image

from bot.cli.output import event_record
from bot.config.loader import load_config
from bot.job.daily import run_job
from bot.store.database import open_database
from rules import load_rules
from tests.support.app import write_yaml
from tests.support.scenarios import EPG_HIGH
from tests.support.tables import day, write_table

pytestmark = pytest.mark.usefixtures("wave_and_calm")

RULES = [
    {**EPG_HIGH, "clear": "epg <= 70", "clear_days": 3, "remind_days": 5, "hides": ["growth", "degree"]},
    {"name": "growth", "when": "days_in_a_row(rho7 > fast) >= 2 or change(a14, 3) > 30", "min_cases": 10},
    {"name": "degree", "on_change": "degree", "confirm_days": 2},
    {"name": "risk", "on_change": "risk", "direction": "up"},
]
SPELLS = st.lists(
    st.tuples(st.sampled_from([0, 2, 6, 12, 30, 400, -50, None]), st.integers(1, 14)), min_size=3, max_size=6
).map(lambda spells: [5] * 8 + [count for count, days in spells for _ in range(days)] + [5] * 6)


def test_events_and_summary(app):
    result = app("rules", "backtest", "--json").json
    assert [(e["date"], e["region"], e["rule"], e["kind"]) for e in result["events"]] == [
        (str(day(22)), "ES-L", "epg-high", "firing"),
        (str(day(43)), "ES-L", "epg-high", "resolved"),
    ]
    assert result["events"][0]["values"]["epg"] == pytest.approx(85 * 135 / 105)
    summary = result["summary"]
    assert "today's revision" in summary["note"]
    assert summary["per_region_month"] == pytest.approx(2 / (122 / 30.4375))
    assert summary["rules"]["epg-high"]["share_firing"] == pytest.approx(21 / 122)
    assert summary["regions"]["ES-L"]["months"] == {"2021-03": 1, "2021-04": 1}
    assert {path.name for path in app.folder.iterdir()} == {"cases.csv", "config.yaml", "rules.yaml"}


def test_a_period_starts_with_its_alerts_as_they_stood(app):
    options = "--since", day(30), "--until", day(49), "--region", "Lleida", "--json"
    result = app("rules", "backtest", *options).json
    assert [event["kind"] for event in result["events"]] == ["resolved"]
    assert result["summary"]["rules"]["epg-high"]["share_firing"] == pytest.approx(13 / 20)


def test_a_notice_is_reversed_if_the_next_comes_in_under_a_week(app):
    app.data({"Lleida": [9] * 6 + [1] * 7 + [9] * 3})
    app.rules({"name": "r", "when": "cases > 5"})
    score = app("rules", "backtest", "--json").json["summary"]["rules"]["r"]
    assert (score["notices"], score["reversed"]) == (3, 1)


def test_files_need_no_configuration_and_the_text_comes_with_a_picture(app):
    (app.folder / "config.yaml").unlink()
    out = app("rules", "backtest", "cases.csv").out
    assert "today's revision of the data" in out
    assert "2021-03-23  Lleida  epg-high" in out
    picture = Image.open(io.BytesIO((app.folder / "backtest.png").read_bytes())).convert("RGB")
    assert (0xD5, 0x5E, 0x00) in [colour for _, colour in picture.getcolors(1 << 16)]


def test_against_shows_what_an_edit_changes(app, undrawn):
    write_yaml(app, "new.yaml", rules=[{**EPG_HIGH, "confirm_days": 3}, {"name": "n", "when": "a14 > 139"}])
    arguments = "rules", "backtest", "--rules", "new.yaml", "--against", "rules.yaml"
    against = app(*arguments, "--json").json["against"]
    assert [event["rule"] for event in against["added"]] == ["n", "n"]
    assert [(event["was"], event["date"]) for event in against["moved"]] == [(str(day(22)), str(day(24)))]
    assert (against["removed"], against["unchanged"]) == ([], 1)
    assert "firing, 2 days later" in app(*arguments).out


def test_a_rule_that_the_data_cannot_serve_is_pointed_out(app):
    app.rules({"name": "r", "when": "deaths14 > high"}, thresholds={"high": {"default": 1, "Leida": 2}})
    warnings = app("rules", "backtest", "--json").err
    assert "rule r needs deaths14" in warnings
    assert "Unknown place 'Leida'. Did you mean Lleida" in warnings


@settings(max_examples=15, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(SPELLS, SPELLS, st.sets(st.integers(1, 80), max_size=12))
def test_daily_runs_with_restarts_and_skipped_days_reach_the_backtests_events(app, lleida, girona, days):
    for path in app.folder.glob("epibell.db*"):
        path.unlink()
    app.rules(*RULES, thresholds={"fast": {"default": 1.2, "Girona": 1.5}})
    events, last = [], max(len(lleida), len(girona)) - 1
    for number in sorted({0, last} | {n for n in days if n < last}):
        # Each run sees only the days so far, and remembers nothing but the database.
        app.data({"Lleida": lleida[: number + 1], "Girona": girona[: number + 1]})
        config = load_config(app.folder / "config.yaml")
        with open_database(config.database_path) as db:
            result = run_job(db, config, load_rules(config.rules_path), datetime.now(UTC), day(number))
        events += [event_record(e, "covid", v.rules) for v in result.evaluations for e in v.events]

    def essence(records):
        # Flags are left out: a run sets them from the data so far, and later data may change them.
        return sorted(json.dumps({**record, "flags": None}) for record in records)

    assert essence(events) == essence(app("rules", "backtest", "--json").json["events"])


@pytest.fixture
def two_datasets(app):
    """The first stays at an EPG of 28. The second steps from 28 to 140, and only it has Girona."""
    write_table(app.folder / "calm.csv", {"Lleida": [2] * 50})
    write_table(app.folder / "busy.csv", {"Girona": [2] * 25 + [10] * 25})
    app.configure(datasets={name: {"sources": [{"location": f"{name}.csv"}]} for name in ("calm", "busy")})
    app.rules({"name": "high", "when": "epg > 100"})
    (app.folder / "draft.yaml").write_text("rules: [{name: high, when: epg > 5000}]")
    return lambda *options: app("rules", "backtest", "--rules", "draft.yaml", *options)


def test_against_finds_a_difference_in_any_dataset(two_datasets, undrawn):
    out = two_datasets("--against", "rules.yaml").out
    assert out.startswith("Dataset busy\n")
    assert "Only with rules.yaml: 1." in out
    assert out.endswith("Both files give the same notices in calm.\n")
    narrowed = two_datasets("--against", "rules.yaml", "--region", "Girona").out
    assert ("Only with rules.yaml: 1." in narrowed, "calm" in narrowed) == (True, False)
    assert two_datasets("--against", "rules.yaml", "--region", "Soria").code == 2


def test_a_command_on_the_first_dataset_names_those_that_it_leaves_out(app, two_datasets):
    note = "This leaves out the configuration's busy"
    outcome = two_datasets("--against", "rules.yaml", "--json")
    assert (outcome.json["against"]["removed"], note in outcome.err) == ([], True)
    assert note in app("report", "--as-of", day(20), "--pages", "0", "--out", "b.html").err
    assert "leaves out" not in app("indicators", "--dataset", "calm").err
