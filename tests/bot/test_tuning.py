"""The `rules` commands and /why. With 100,000 people, a flat N cases a day is an EPG of 14 N."""

import io
import json
from datetime import UTC, datetime

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from PIL import Image

from bot.cli.output import event_record
from bot.config.loader import load_config
from bot.job.daily import run_job
from bot.store.database import open_database
from rules import load_rules
from tests.support.tables import day

EPG_HIGH = {"name": "epg-high", "when": "epg > 100"}
# EPG is above 100 from day 22 to day 42.
WAVE = [5] * 20 + [10] * 20 + [4] * 21


@pytest.fixture(autouse=True)
def _lleida(app):
    app.data({"Lleida": WAVE, "Girona": [1] * 61})
    app.rules(EPG_HIGH)


def write(app, name, **content):
    (app.folder / name).write_text(yaml.safe_dump(content, sort_keys=False))


class TestBacktest:
    def test_events_and_summary(self, app):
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

    def test_a_period_starts_with_its_alerts_as_they_stood(self, app):
        options = "--since", day(30), "--until", day(49), "--region", "Lleida", "--json"
        result = app("rules", "backtest", *options).json
        assert [event["kind"] for event in result["events"]] == ["resolved"]
        assert result["summary"]["rules"]["epg-high"]["share_firing"] == pytest.approx(13 / 20)

    def test_a_notice_is_reversed_if_the_next_comes_in_under_a_week(self, app):
        app.data({"Lleida": [9] * 6 + [1] * 7 + [9] * 3})
        app.rules({"name": "r", "when": "cases > 5"})
        score = app("rules", "backtest", "--json").json["summary"]["rules"]["r"]
        assert (score["notices"], score["reversed"]) == (3, 1)

    def test_files_need_no_configuration_and_the_text_comes_with_a_picture(self, app):
        (app.folder / "config.yaml").unlink()
        out = app("rules", "backtest", "cases.csv").out
        assert "today's revision of the data" in out
        assert "2021-03-23  Lleida  epg-high" in out
        picture = Image.open(io.BytesIO((app.folder / "backtest.png").read_bytes())).convert("RGB")
        assert (0xD5, 0x5E, 0x00) in [colour for _, colour in picture.getcolors(1 << 16)]

    def test_against_shows_what_an_edit_changes(self, app, undrawn):
        write(app, "new.yaml", rules=[{**EPG_HIGH, "confirm_days": 3}, {"name": "n", "when": "a14 > 139"}])
        arguments = "rules", "backtest", "--rules", "new.yaml", "--against", "rules.yaml"
        against = app(*arguments, "--json").json["against"]
        assert [event["rule"] for event in against["added"]] == ["n", "n"]
        assert [(event["was"], event["date"]) for event in against["moved"]] == [(str(day(22)), str(day(24)))]
        assert (against["removed"], against["unchanged"]) == ([], 1)
        assert "firing, 2 days later" in app(*arguments).out

    def test_a_rule_that_the_data_cannot_serve_is_pointed_out(self, app):
        app.rules({"name": "r", "when": "deaths14 > high"}, thresholds={"high": {"default": 1, "Leida": 2}})
        warnings = app("rules", "backtest", "--json").err
        assert "rule r needs deaths14" in warnings
        assert "Unknown place 'Leida'. Did you mean Lleida" in warnings


RULES = [
    {**EPG_HIGH, "clear": "epg <= 70", "clear_days": 3, "remind_days": 5, "hides": ["growth", "degree"]},
    {"name": "growth", "when": "days_in_a_row(rho7 > fast) >= 2 or change(a14, 3) > 30", "min_cases": 10},
    {"name": "degree", "on_change": "degree", "confirm_days": 2},
    {"name": "risk", "on_change": "risk", "direction": "up"},
]
SPELLS = st.lists(
    st.tuples(st.sampled_from([0, 2, 6, 12, 30, 400, -50, None]), st.integers(1, 14)), min_size=3, max_size=6
).map(lambda spells: [5] * 8 + [count for count, days in spells for _ in range(days)] + [5] * 6)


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
        # Flags tell what is known by the run, and may settle later.
        return sorted(json.dumps({**record, "flags": None}) for record in records)

    assert essence(events) == essence(app("rules", "backtest", "--json").json["events"])


class TestCases:
    CASE = {"name": "a wave", "figures": {"epg": ["90", "120 x 2", "missing", "60"]}}  # noqa: RUF012

    def run(self, app, *expect, **fields):
        write(app, "cases.yaml", tests=[{**self.CASE, **fields, "expect": list(expect)}])
        return app("rules", "test", "cases.yaml")

    def test_the_shipped_rules_pass_their_cases_and_edited_ones_fail(self, app):
        assert app("init", "new").code == 0
        assert app("rules", "test", "new/rules.test.yaml").code == 0
        rules = app.folder / "new" / "rules.yaml"
        rules.write_text(rules.read_text(encoding="utf-8").replace("clear_days: 5", "clear_days: 4"), "utf-8")
        assert app("rules", "test", "new/rules.test.yaml").code == 1

    def test_every_event_must_be_expected(self, app):
        firing, resolved = {"day": 2, "event": "firing"}, {"day": 5, "event": "resolved"}
        assert self.run(app, firing, resolved).code == 0
        outcome = self.run(app, firing)
        assert outcome.code == 1
        assert "cases.yaml:2: the events differ." in outcome.out
        assert "Came, but was not expected: day 5, epg-high resolved" in outcome.out
        assert "✗ EPG 60, 40 away from being above 100" in outcome.out
        assert "Expected, but did not come: day 2" in self.run(app, firing, firing, resolved).out

    @pytest.mark.parametrize(
        ("fields", "cause"),
        [
            ({"only": "epg-hihg"}, "there is no rule 'epg-hihg'. Did you mean 'epg-high'?"),
            ({"figures": {"a14": [1, 2]}}, "no day of 'a wave' puts epg-high to the test"),
            ({"figures": {"egp": [1]}}, "unknown indicator 'egp'"),
            ({"figures": {"epg": ["many"]}}, "'many' is no number"),
            ({"figures": {"epg": "1,5"}}, "write decimals with a point"),
            ({"figures": {"epg": ["1 x 999999"]}}, "1,000 days at most"),
            ({"cases": [1, 2]}, "differ in length: epg 5, cases 2"),
        ],
    )
    def test_a_case_that_could_not_fail_or_cannot_be_read_is_refused(self, app, fields, cause):
        outcome = self.run(app, **fields)
        assert (outcome.code, outcome.err.startswith("Error: cases.yaml:")) == (2, True)
        assert cause in outcome.err


class TestWhy:
    def test_each_clause_has_its_value_and_distance(self, app):
        rule = {"name": "r", "when": "epg > alarm and not change(a14, 7) >= 0", "confirm_days": 2}
        app.rules(rule, thresholds={"alarm": {"default": 1, "Lleida": 150}})
        app.run(39)
        for text in (app.ask("/why Lleida"), app("rules", "explain", "Lleida", "--as-of", day(39)).out):
            assert "r: off\nFires when epg > alarm and not change(a14, 7) >= 0, after 2 days" in text
            assert "✗ EPG 140, 10 away from being above 150 (alarm)" in text
            assert "✗ Change in A14 over 7 days: 5.0, 5.0 away from being below 0" in text

    def test_an_alert_that_is_on_shows_how_near_its_end_is(self, app):
        app.rules({**EPG_HIGH, "clear": "epg <= 90", "clear_days": 5})
        app.run(19)
        app.run(44)
        text = app.ask("/why Lleida")
        assert "epg-high: on since 23 March\nIt fired on 23 March, at EPG 109." in text
        assert "after 5 days in a row (2 so far):\n✓ EPG 72, at or below 90 by 18" in text

    def test_a_watched_level_shows_both_its_edges(self, app):
        app.rules({"name": "degree", "on_change": "degree"})
        text = app("rules", "explain", "Lleida", "cases.csv", "--rules", "rules.yaml", "--as-of", day(39)).out
        assert "Biocom-Cov degree 8 since" in text
        assert "10.0, 4.0 away from being above 14\nReports a fall:\n✗ Daily rate 10.0, 2.0 away" in text

    def test_an_unknown_figure_and_a_hidden_rule_are_named(self, app):
        app.rules({**EPG_HIGH, "hides": "r"}, {"name": "r", "when": "cfr > 1"})
        app.run(39)
        assert "It keeps quiet while epg-high is on.\nFires when cfr > 1:\n? CFR unknown" in app.ask(
            "/why Lleida"
        )
