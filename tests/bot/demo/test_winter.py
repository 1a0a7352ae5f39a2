"""`epibell demo --winter`."""

import csv
import io
import re
import shlex
import sys
from collections import defaultdict
from datetime import date

import pytest
from PIL import Image

from bot.demo import influenza
from bot.i18n.wording import Wording
from core.indicators.catalogue import LEVELS
from tests.support.readme import readme_alerts

ONE_WEEK = ("--since", "2025-01-16", "--until", "2025-01-16")
CONFIG = "epibell-demo/winter/config.yaml"


def events_of(app, *regions):
    """Each region's notices in a backtest of the demo, as the day they were known, the rule and the event."""
    events = app("--config", CONFIG, "rules", "backtest", "--json").json["events"]
    return [[(e["as_of"], e["rule"], e) for e in events if e["region"] == region] for region in regions]


def test_the_season_tells_its_story_with_the_engines_own_alerts(app):
    demo = app("demo", "--winter")
    assert (demo.code, demo.err) == (0, "")
    assert len(demo.out.splitlines()) < 220
    assert readme_alerts()[0] in demo.out
    lleida, girona = events_of(app, "ES-L", "ES-GI")

    story = [(rule, event["kind"]) for _, rule, event in lleida if rule != "level-change"]
    assert story == [
        ("season-start", "firing"),
        ("season-record", "firing"),
        ("past-peak", "firing"),
        ("season-start", "resolved"),
    ]
    assert [rule for _, rule, _ in lleida[:2]] == ["season-start", "level-change"]
    # Girona passes a peak, rises again and passes another, and sets no record.
    assert [e["kind"] for _, rule, e in girona if rule == "past-peak"] == ["firing", "resolved", "firing"]
    assert "season-record" not in [rule for _, rule, _ in girona]

    parts = re.split(r"── (.*) ──", demo.out)
    shown = dict(zip(parts[1::2], parts[2::2], strict=True))
    expected = [(Wording().date(date.fromisoformat(day)), rule) for day, rule, _ in lleida + girona]
    assert all(rule in shown[day] for day, rule in expected)
    assert {day for day, text in shown.items() if "· rule" in text} == {day for day, _ in expected}

    # Christmas brings no peak, end or lower level, and the reply says why.
    for day, rule, event in lleida + girona:
        if "2024-12-23" <= day <= "2025-01-20":
            assert rule in ("season-record", "level-change")
            assert rule == "season-record" or LEVELS.index(event["to"]) > LEVELS.index(event["from"])
    assert demo.out.count("> /risk") == 1
    assert "holiday" in shown["2 January 2025"].partition("> /risk Lleida")[2].lower()

    assert all("simulated" in message for message in demo.out.split("\n\n")[1:-1])
    charts = sorted((app.folder / "epibell-demo/winter/charts").iterdir())
    assert [chart.name for chart in charts] == sorted(re.findall(r"Chart: .*/(.*)", demo.out))
    # A purple pixel in the top left corner shows that the chart has the "simulated" badge.
    assert all(Image.open(chart).getpixel((48, 50))[:3] == (0x7B, 0x32, 0x94) for chart in charts)


def test_the_newest_week_is_incomplete_and_christmas_has_a_dip():
    table = influenza.Publisher().table_on(date(2025, 2, 6))
    assert table == influenza.Publisher().table_on(date(2025, 2, 6))
    rows = list(csv.DictReader(io.StringIO(table.decode())))
    assert max(row["as_of"] for row in rows) == "2025-02-06"
    weeks = defaultdict(list)
    for row in rows:
        if row["region"] == "ES-L":
            weeks[row["date"]].append(int(row["cases"]))
    assert weeks["2025-01-12"][0] < 0.85 * weeks["2025-01-12"][-1]
    assert weeks["2024-12-29"][-1] < 0.8 * weeks["2024-12-22"][-1] < weeks["2025-01-12"][-1]


@pytest.mark.usefixtures("undrawn")
def test_an_alert_has_a_nowcast_near_the_final_figure(app):
    alert = app("demo", "--winter", "--region", "Lleida", *ONE_WEEK).out
    rows = csv.reader(io.StringIO(influenza.Publisher().table_on(date.max).decode()))
    first, *_, final = (int(row[3]) for row in rows if row[1:3] == ["2025-01-12", "ES-L"])
    numbers = [int(number) for number in re.findall(r"\b\d{3}\b", alert)]
    assert first in numbers
    assert any(abs(number / final - 1) < 0.08 for number in numbers)


def test_the_commands_that_it_suggests_work_in_the_folder_that_it_leaves(app, monkeypatch):
    demo = app("demo", "--winter", "--out", "my demo", *ONE_WEEK)
    (_, folder), *commands = map(shlex.split, demo.out.partition("Try:\n")[2].splitlines())
    monkeypatch.chdir(folder)
    outcomes = {command[1]: app(*command[1:]) for command in commands}
    assert {name: outcome.code for name, outcome in outcomes.items()} == {"ask": 0, "rules": 0, "report": 0}
    assert "12 January 2025" in outcomes["ask"].out
    assert "simulated" in outcomes["ask"].out
    assert "season-record" in outcomes["rules"].out
    assert "simulated" in (app.folder / folder / "bulletin.html").read_text(encoding="utf-8")


@pytest.mark.usefixtures("undrawn")
def test_a_second_run_starts_afresh_and_keeps_the_other_demos_charts_and_the_users_files(app):
    out = app.folder / "epibell-demo"
    app("demo", "--since", "2024-04-18", "--until", "2024-04-18")
    first = app("demo", "--winter", *ONE_WEEK)
    (out / "winter/notes.txt").write_text("Mine")
    files = set(out.rglob("*"))
    assert app("demo", "--winter", "--since", "2025-03-20", "--until", "2025-03-20").code == 0
    assert app("demo", "--winter", *ONE_WEEK) == first
    assert set(out.rglob("*")) == files


@pytest.mark.parametrize("name", ["config.yaml", "epibell.db"])
def test_a_folder_that_is_not_the_demos_is_left_alone(app, name):
    own = app.folder / "winter" / name
    own.parent.mkdir()
    own.write_text("Mine")
    demo = app("demo", "--winter", "--out", ".")
    assert demo.code == 2
    assert "--out" in demo.err
    assert [(file, file.read_text()) for file in own.parent.iterdir()] == [(own, "Mine")]


@pytest.mark.usefixtures("undrawn")
def test_it_follows_the_chosen_region(app):
    demo = app("demo", "--winter", "--region", "Barcelona", "--since", "2025-01-02", "--until", "2025-01-02")
    assert "> /risk Barcelona" in demo.out
    assert "Lleida" not in demo.out


@pytest.mark.usefixtures("undrawn")
def test_a_person_at_a_terminal_can_ask_about_any_place(app, monkeypatch):
    typed = iter(["Huesca", ""])
    monkeypatch.setattr("builtins.input", lambda _: next(typed))
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    reply = app("demo", "--winter", *ONE_WEEK).out.partition("Your turn")[2]
    assert "Huesca" in reply
    assert "simulated" in reply


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        (["--real"], "not both"),
        (["cases.csv"], "not both"),
        (["--region", "Atlantis"], "Atlantis"),
        (["--since", "2030-01-01"], "no day to play"),
        (["--since", "2025-01-03", "--until", "2025-01-08"], "Thursdays"),
    ],
)
def test_bad_options_are_refused_before_anything_is_written(app, arguments, problem):
    demo = app("demo", "--winter", *arguments)
    assert demo.code == 2
    assert problem in demo.err
    assert not (app.folder / "epibell-demo").exists()
