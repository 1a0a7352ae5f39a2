"""Faults of similar systems, each as a subscriber would meet it. A flat N cases a day is an EPG of 14 N."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("undrawn")

EPG_HIGH = {"name": "epg-high", "when": "epg > 100"}
# EPG is above 100 from day 22 to day 42.
WAVE = [5] * 20 + [10] * 20 + [4] * 30


@pytest.fixture(autouse=True)
def _lleida(app):
    app.data({"Lleida": WAVE})
    app.subscribe(["Lleida"], "terminal:local")


def events(app, *arguments):
    found = app("rules", "backtest", *arguments, "--json").json["events"]
    return [(event["rule"], event["kind"]) for event in found]


class TestData:
    def test_spains_correction_in_the_jhu_file(self, app, real):
        files = (
            real / "jhu/time_series_covid19_confirmed_global.csv.gz",
            real / "jhu/UID_ISO_FIPS_LookUp_Table.csv",
        )
        period = "--region", "ES", "--since", "2021-03-01"
        days = app("indicators", *files, *period, "--as-of", "2021-03-20", "--json").json
        assert min(figures["a14"] for figures in days) > 100
        assert max(figures["rho7"] for figures in days) < 1.5
        assert ["correction" in figures["flags"] for figures in days[:2]] == [False, True]
        assert [e for e in events(app, *files, *period, "--until", "2021-03-20") if e[1] != "changed"] == []

    def test_a_backlog_is_named_and_rings_nothing_but_a_jump_that_lasts_does(self, app):
        app.data({"Lleida": [1000] * 30 + [14_000] + [1000] * 20}, population=40_000_000)
        assert app.headlines([29, 30, 31, 37, 50]) == {}
        assert "look like a backlog" in app.ask("/risk Lleida", "--as-of", day(33))
        app.data({"Lleida": [1000] * 51 + [14_000] * 2}, population=40_000_000)
        assert "possible onset of growth" in app.run(52).out

    def test_weekends_are_neither_growth_nor_silence(self, app):
        app.data({"Lleida": [300, 100, 100, 100, 100, 0, 0] * 8}, population=5_000_000)
        assert events(app) == []
        [sunday] = app("indicators", "cases.csv", "--json").json
        assert (sunday["rho7"], sunday["flags"]) == (1, [])

    def test_a_zero_on_a_working_day_ends_no_alert(self, app):
        app.rules(EPG_HIGH)
        # Taken as it reads, day 30 has an EPG of 104 × 20/21 = 99.
        app.data({"Lleida": [112] * 30 + [0, 224, 112]}, population=1_400_000)
        assert list(app.headlines(range(29, 33))) == [29]
        assert "probably too low" in app.ask("/risk Lleida", "--as-of", day(30))

    def test_a_running_total_that_drops_to_zero_for_a_day(self, app):
        totals = [47_100 + 100 * n for n in range(31)] + [0] + [50_300 + 100 * n for n in range(20)]
        rows = "".join(f"{day(n)},Lleida,{total},5000000\n" for n, total in enumerate(totals))
        (app.folder / "cases.csv").write_text("date,region,cumulative_cases,population\n" + rows)
        assert app.headlines([30, 31, 32, 33, 51]) == {}
        assert app("indicators", "cases.csv", "--as-of", day(32), "--json").json[0]["cases_7d"] == 700

    def test_lleidas_incomplete_days_in_isciiis_file(self, app, real):
        app.sources(
            real / "isciii/casos_tecnica_provincia_2021-05.csv.gz", real / "ine/poblacion_provincias.csv"
        )
        app("run", "--as-of", "2021-05-17")
        [lleida] = app("indicators", "--region", "Lleida", "--as-of", "2021-05-17", "--json").json
        assert (lleida["date"] <= "2021-05-14", lleida["flags"]) == (True, ["incomplete"])
        assert "not fully reported yet" in app.ask("/risk Lleida")

    @pytest.mark.parametrize(
        ("vintage", "last"), [("06-12", "06-11"), ("09-14", "09-13"), ("12-06", "12-05")]
    )
    def test_spain_stands_a_day_behind_in_ecdcs_files(self, app, real, vintage, last):
        file = real / f"ecdc/casedistribution_2020-{vintage}.csv.gz"
        spain, france = app("indicators", file, "--region", "ES", "--region", "FR", "--json").json
        assert (spain["date"], france["date"]) == (f"2020-{last}", f"2020-{vintage}")
        assert (spain["epg"] > 0, "stale" in spain["flags"]) == (True, False)

    def test_a_day_revised_past_the_threshold_is_not_backdated_nor_repeated(self, app):
        app.rules(EPG_HIGH)
        app.data({"Lleida": [95] * 30}, population=1_400_000)
        app.run(29)
        app.data({"Lleida": [105] * 32}, population=1_400_000)
        assert list(app.headlines([29, 30])) == [30]
        app.data({"Lleida": [110] * 32}, population=1_400_000)
        assert app.headlines([30, 31]) == {}
        assert app.sql("SELECT date, json_extract(figures, '$.epg') FROM events") == [(str(day(30)), 105)]

    def test_na_is_namibia_or_navarre_and_missing_only_among_numbers(self, app):
        (app.folder / "cases.csv").write_text("date,region,cases,deaths\n2021-03-01,NA,5,NA")
        [namibia] = app("indicators", "cases.csv", "--json").json
        app.configure(datasets={"covid": {"sources": [{"location": "cases.csv", "within": "ES"}]}})
        [navarre] = app("indicators", "--region", "ES-NA", "--as-of", day(0), "--json").json
        assert (namibia["name"], namibia["cumulative_deaths"], navarre["name"]) == (
            "Namibia",
            None,
            "Navarre",
        )

    def test_four_cases_in_a_village(self, app):
        app.data({"Lleida": [0] * 20 + [4] + [0] * 20}, population=900)
        assert events(app) == []
        app.run(20)
        assert "4 cases in 7 days, too few to judge a trend" in app.ask("/risk Lleida")


class TestRules:
    @pytest.fixture(autouse=True)
    def _bare(self, app):
        app.rules(EPG_HIGH)

    def test_a_long_gap_brings_one_firing_one_stale_notice_and_no_resolution(self, app):
        app.data({"Lleida": [150] * 20 + [None] * 30 + [150] * 20, "Girona": [1] * 70}, population=1_400_000)
        out = {n: app.run(n).out for n in (18, 19, 26, 27, 28, 49, 50, 69)}
        assert [n for n, text in out.items() if "Lleida" in text] == [18, 27, 50]
        assert "no recent reports\nThe last report is from 20 March 2021.\nAlert epg-high stays on" in out[27]
        assert "reports have resumed" in out[50]
        assert "Alert epg-high has been on since" in out[50]
        assert [kind for (kind,) in app.sql("SELECT kind FROM events")] == ["firing", "stale", "resumed"]

    def test_a_whole_source_that_stops_is_one_short_message(self, app):
        app.data({f"Place {n}": [10 * (n == 0)] * 20 for n in range(50)})
        app.subscribe(["*"], "terminal:local")
        app.run(19)
        out = app.run(30).out
        assert out.startswith("⚪ No recent reports from 50 places\n")
        assert "Alerts stay on for Place 0." in out
        app.data({f"Place {n}": [10 * (n == 0)] * 32 for n in range(50)})
        assert "Reports have resumed for 49 places" in app.run(31).out

    def test_a_place_that_leaves_the_file_is_reported_silent(self, app):
        app.run(30)
        app.data({"Girona": [1] * 70})
        assert app.headlines([37, 38, 39]) == {38: ["⚪ Lleida: no recent reports"]}

    def test_the_closing_notice_says_todays_value(self, app):
        app.data({"Lleida": [120] * 20 + [60] * 20}, population=1_400_000)
        assert "EPG 120" in app.run(19).out
        closing = app.run(39).out
        assert "EPG 60, no longer above 100" in closing
        assert "120" not in closing

    def test_an_alert_ended_by_a_revision_says_so(self, app):
        app.run(35)
        app.data({"Lleida": [5] * 70})
        outcome = app.run(36, "--json")
        assert "EPG 70. The publisher has revised the data" in outcome.err
        assert outcome.json["events"][0]["reason"] == "data-revised"

    def test_fire_mute_recover_unmute_brings_one_closing_notice(self, app):
        app.run(30)
        app.ask("/mute")
        assert app.headlines([50]) == {}
        app.ask("/unmute")
        assert app.headlines([51, 52]) == {51: ["🟡 Lleida: risk has eased to moderate"]}

    def test_an_alert_wholly_inside_a_mute_brings_nothing(self, app):
        app.run(19)
        app.ask("/mute 2 weeks")
        assert app.headlines([30, 50]) == {}
        app.ask("/unmute")
        assert app.headlines([51]) == {}

    def test_a_move_inside_a_mute_is_told_afterwards_as_one(self, app):
        app.rules({"name": "r", "on_change": "risk"})
        app.data({"Lleida": [2] * 30 + [30] * 40})
        app.run(29)
        app.ask("/mute")
        assert app.headlines([31, 50]) == {}
        app.ask("/unmute")
        assert "Risk went from low to very high" in app.run(51).out
        assert app.headlines([52]) == {}

    def test_a_move_just_before_a_silence_is_told_after_it(self, app):
        app.rules({"name": "r", "on_change": "risk"})
        app.data({"Lleida": [2] * 30 + [40] * 14 + [0] * 4 + [200] + [40] * 10})
        assert app.headlines([29, 47, 48, 49]) == {48: ["📈 Lleida: risk is up to very high"]}

    def test_a_rule_removed_during_a_silence_is_closed(self, app):
        app.data({"Lleida": [10] * 20})
        app.headlines([19, 30])
        app.rules({"name": "other", "when": "a14 > 9999"})
        assert app.headlines([31, 32]) == {31: ["⚪ Lleida: alert epg-high is no longer watched"]}

    @pytest.mark.parametrize("length", ["0", "91 days", "soon", "-3d"])
    def test_a_mute_needs_a_length_within_the_limit(self, app, length):
        assert "Up to 90 days" in app.ask(f"/mute {length}")
        assert "not muted" in app.ask("/unmute")

    def test_ten_days_in_one_process_or_in_ten_with_a_comment_edited(self, app):
        app.data({"Lleida": [1] * 20 + [9] * 4 + [1] * 6})
        app.rules({"name": "r", "when": "cases > 5", "confirm_days": 2, "clear_days": 3})
        in_one = [app.run(n, "--json").err for n in range(19, 29)]
        app.configure(database="second.db")
        # Each day is run by a new copy of a process that has loaded the code and seen no data.
        script = (
            "import os, sys, bot.charts.render, bot.cli.commands.run_serve\n"
            "bot.charts.render.draw = lambda spec: b'chart'\n"
            "for day in sys.argv[1:]:\n"
            "    open('rules.yaml', 'a').write(f'# Looked at on {day}.\\n')\n"
            "    sys.argv = ['epibell', 'run', '--as-of', day, '--json']\n"
            "    os.wait() if os.fork() else bot.cli.main()\n"
        )
        environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2])}
        command = [sys.executable, "-c", script, *(str(day(n)) for n in range(19, 29))]
        apart = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=True)
        assert apart.stderr == "".join(in_one)
        assert [n for n, text in enumerate(in_one, 19) if text] == [21, 26]

    def test_a_reminder_comes_once_however_many_were_skipped(self, app):
        app.rules({**EPG_HIGH, "remind_days": 5})
        reminder = ["🔴 Lleida: risk is high (reminder)"]
        assert app.headlines([22, 26, 27, 28, 39]) == {
            22: ["🔴 Lleida: risk is high"],
            27: reminder,
            39: reminder,
        }

    def test_a_hidden_alert_is_told_when_the_greater_ends(self, app):
        lesser = {"name": "watch", "when": "epg > 60", "severity": "info", "message": "{region}: keep watch"}
        app.rules({**EPG_HIGH, "hides": "watch"}, lesser)
        assert "watch" not in app.run(30).out
        assert "Also: keep watch" in app.run(43).out

    def test_a_message_uses_the_regions_own_threshold(self, app):
        rule = {"name": "r", "when": "epg > alarm", "clear_message": "{region} is under {alarm} again"}
        app.rules(rule, thresholds={"alarm": {"default": 500, "Lleida": 120}})
        assert "EPG 140, above 120 since" in app.run(39).out
        assert "Lleida is under 120 again\nEPG 56, no longer above 120" in app.run(60).out
