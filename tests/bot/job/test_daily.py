"""What the daily job stores, and what it leaves unchanged."""

import pytest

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


@pytest.mark.usefixtures("lleida_wave")
def test_ten_days_in_one_process_or_in_ten_with_a_comment_edited(app, launcher):
    app.data({"Lleida": [1] * 20 + [9] * 4 + [1] * 6})
    app.rules({"name": "r", "when": "cases > 5", "confirm_days": 2, "clear_days": 3})
    in_one = {n: app.run(n, "--json") for n in range(19, 29)}
    app.configure(database="second.db")
    for number in in_one:
        with (app.folder / "rules.yaml").open("a") as rules:
            rules.write(f"# Looked at on {day(number)}.\n")
        command = "--config", "config.yaml", "run", "--as-of", day(number), "--json"
        with launcher.running(app.folder, *command) as process:
            assert process.wait() == 0
    apart = (app.folder / "output.log").read_text(encoding="utf-8")
    assert apart == "".join(outcome.err + outcome.out for outcome in in_one.values())
    assert [n for n, outcome in in_one.items() if outcome.err] == [21, 26]


@pytest.mark.usefixtures("lleida_alert_on")
def test_broken_rules_stop_the_run_and_keep_the_state(app):
    app.run(20)
    app.rules({"name": "epg-high", "when": "egp > 100"})
    assert app.run(21).code == 2
    app.configure(rules=None)
    assert app.run(22, "--json").json["sent"] == 0
