"""What the daily job stores, and what it leaves unchanged."""

import os
import subprocess
import sys

import pytest

from tests.support.paths import ROOT
from tests.support.tables import day


@pytest.mark.usefixtures("lleida_wave", "undrawn")
def test_going_back_in_time_sends_nothing(app):
    app.run(30)
    assert app.headlines([10, 30, 31]) == {}


@pytest.mark.usefixtures("lleida_wave", "undrawn")
def test_a_dry_run_shows_the_message_and_changes_nothing(app):
    assert "Lleida: risk is high" in app.run(30, "--dry-run").out
    assert not (app.folder / "epibell.db").exists()
    app.run(19)
    before = (app.folder / "epibell.db").read_bytes()
    assert "Lleida: risk is high" in app.run(30, "--dry-run").out
    assert (app.folder / "epibell.db").read_bytes() == before
    assert app.run(30, "--json").json["sent"] == 1


@pytest.mark.usefixtures("lleida_wave", "undrawn")
def test_an_event_is_recorded_with_its_rule_and_figures(app):
    app.run(19)
    app.run(22)
    [(when, text, epg)] = app.sql("SELECT date, rule_text, json_extract(figures, '$.epg') FROM events")
    assert (when, epg) == (str(day(22)), pytest.approx(85 * 135 / 105))
    assert text.startswith("when: epg > 100")


@pytest.mark.usefixtures("lleida_wave", "undrawn")
def test_state_and_messages_commit_together(app):
    app.run(19)
    app.sql("CREATE TRIGGER full BEFORE INSERT ON outbox BEGIN SELECT * FROM missing; END")
    assert app.run(30).code == 2
    app.sql("DROP TRIGGER full")
    assert "Lleida: risk is high" in app.run(30).out


@pytest.mark.usefixtures("undrawn", "lleida_wave")
def test_ten_days_in_one_process_or_in_ten_with_a_comment_edited(app):
    app.data({"Lleida": [1] * 20 + [9] * 4 + [1] * 6})
    app.rules({"name": "r", "when": "cases > 5", "confirm_days": 2, "clear_days": 3})
    in_one = [app.run(n, "--json").err for n in range(19, 29)]
    app.configure(database="second.db")
    # Each day runs in a fresh fork of a process that has imported the code but read no data.
    script = (
        "import os, sys, bot.charts.render, bot.cli.commands.run_serve\n"
        "bot.charts.render.draw = lambda spec: b'chart'\n"
        "for day in sys.argv[1:]:\n"
        "    open('rules.yaml', 'a').write(f'# Looked at on {day}.\\n')\n"
        "    sys.argv = ['epibell', 'run', '--as-of', day, '--json']\n"
        "    os.wait() if os.fork() else bot.cli.main()\n"
    )
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    command = [sys.executable, "-c", script, *(str(day(n)) for n in range(19, 29))]
    apart = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=True)
    assert apart.stderr == "".join(in_one)
    assert [n for n, text in enumerate(in_one, 19) if text] == [21, 26]


@pytest.mark.usefixtures("lleida_alert_on")
def test_broken_rules_stop_the_run_and_keep_the_state(app):
    app.run(20)
    app.rules({"name": "epg-high", "when": "egp > 100"})
    assert app.run(21).code == 2
    app.configure(rules=None)
    assert app.run(22, "--json").json["sent"] == 0
