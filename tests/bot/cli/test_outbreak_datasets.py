"""What the commands say of an outbreak dataset. Its outbreak is glaring at any sensitivity."""

import re
from datetime import datetime, timedelta

import pytest
import yaml

from bot import clock
from tests.support.tables import day, write_rows

pytestmark = pytest.mark.usefixtures("undrawn")

CASES = [4, 5, 3, 4] * 50 + [90]
LAST = day(7 * 200)
ANY_CASE = {"name": "any-case", "on_new": "cases"}
EARLIER_RELEASE = [
    {"name": "epg-high", "when": "epg > 100", "seasonal": False},
    {"name": "season-start", "when": "excess > 3", "seasonal": True},
    {"name": "ours", "when": "cases_7d > 50"},
]


def write(app, name, cases):
    write_rows(
        app.folder / name, "date,region,cases", [[day(7 * n), "Lleida", c] for n, c in enumerate(cases)]
    )


@pytest.fixture(autouse=True)
def _salmonellosis(app):
    write(app, "cases.csv", CASES)
    app.configure(datasets={"salmonellosis": {"sources": [{"location": "cases.csv"}]}})


def test_a_backtest_sets_the_cases_against_what_is_usual(app):
    out = app("rules", "backtest").out
    [event] = app("rules", "backtest", "--json").json["events"]
    bound = event["values"]["upper_bound"]
    assert (event["values"]["expected"], 5 < bound < 20) == (pytest.approx(4, abs=0.5), True)
    assert f"{LAST}  Lleida  outbreak  firing  90 cases, up to {bound} usual\n" in out
    assert "outbreak: 1 alert, 0 ends, 0 reminders." in out


def test_a_slow_rise_is_shown_over_its_weeks(app):
    write(app, "cases.csv", CASES[:-1] + [9] * 8)
    app.rules({"name": "o", "when": "by_chance < 2 and cases_7d <= upper_bound and ago(cases_7d, 21) > 8"})
    cases, weeks = re.search(
        r"firing +(\d+) cases in (\d) weeks, up to", app("rules", "backtest").out
    ).groups()
    assert int(cases) == sum((CASES[:-1] + [9] * 4)[-int(weeks) :])


def test_late_and_withdrawn_cases_are_listed_and_drawn_on_the_timeline(app, specs):
    versions = {2: [0, 1, 0], 3: [2, 1, 0, 0], 4: [2, 0, 0, 0, 0]}
    rows = [[day(v + 1), day(n), "Lleida", c] for v, own in versions.items() for n, c in enumerate(own)]
    write_rows(app.folder / "cases.csv", "as_of,date,region,cases", rows)
    app.rules(ANY_CASE)
    events = app("rules", "backtest", "--since", day(4), "--json").json["events"]
    assert [(e["date"], e["kind"], e["from"], e["to"]) for e in events] == [
        (str(day(0)), "new", 0, 2),
        (str(day(1)), "withdrawn", 1, 0),
    ]
    out = app("rules", "backtest", "--since", day(0)).out
    assert "withdrawn  1 case, from 1 to 0" in out
    assert "any-case: 3 cases announced, and 1 withdrawn." in out
    assert specs[-1].lanes[0].moves == ((0, day(1), True), (0, day(0), True), (0, day(1), False))


def test_a_case_is_not_counted_again_in_the_larger_place(app):
    app.data({"Lleida": [0, 2, 0], "Catalonia": [0, 3, 0]})
    app.rules(ANY_CASE)
    assert "any-case: 3 cases announced" in app("rules", "backtest").out


def test_the_table_of_indicators_has_the_usual_cases_and_no_other_scale(app):
    header, calm, high = app("indicators", "--since", LAST - timedelta(7), "--as-of", LAST).out.splitlines()
    assert re.split("  +", header) == [
        "Region",
        "Name",
        "Date",
        "Cases 7d",
        "Expected",
        "Upper bound",
        "Flags",
    ]
    assert (len(calm.split()), high.split()[3], high.split()[-1]) == (6, "90", "above-usual")


@pytest.mark.parametrize("command", [["rules", "check"], ["doctor"]], ids=" ".join)
def test_an_earlier_releases_rules_get_advice_that_works(app, command):
    app.rules(*EARLIER_RELEASE)
    out = app(*command).out
    assert "No rule looks for more cases than usual in the outbreak dataset salmonellosis" in out
    assert "dataset salmonellosis. To stop that, add `kinds: [seasonal]` to season-start.\n" in out
    [outbreak] = [r for r in yaml.safe_load(app("rules", "shipped").out)["rules"] if r["name"] == "outbreak"]
    app.rules(EARLIER_RELEASE[0], EARLIER_RELEASE[1] | {"kinds": ["seasonal"]}, outbreak)
    assert "the outbreak dataset" not in app(*command).out


def test_the_advice_is_general_without_a_configuration_and_absent_without_such_datasets(app):
    app.rules(*EARLIER_RELEASE)
    app.sources("cases.csv")
    assert "outbreak" not in app("rules", "check").out
    (app.folder / "config.yaml").unlink()
    assert (
        "`kinds: [epidemic]` to epg-high; `kinds: [seasonal]` to season-start." in app("rules", "check").out
    )


def test_doctor_names_the_kind_and_asks_for_no_population(app, monkeypatch):
    monkeypatch.setattr(clock, "now", lambda: datetime.fromisoformat(f"{LAST}T09:00Z"))
    out = app("doctor").out
    assert "Of the kind outbreak, judged against the usual number of cases: salmonellosis" in out
    assert ("population" in out, "no region has recent" in out) == (False, False)


def test_a_files_kind_can_be_set(app):
    write(app, "flu.csv", CASES)
    assert "Upper bound" not in app("indicators", "flu.csv").out
    assert "Upper bound" in app("indicators", "flu.csv", "--set", "kind=Outbreak").out
    assert "Did you mean 'outbreak'?" in app("indicators", "flu.csv", "--set", "kind=outbrake").err
    assert "Give a FILE" in app("indicators", "--set", "kind=outbreak").err
    assert "add --set kind=outbreak" in app("rules", "backtest", "flu.csv", "--sweep", "sensitivity").err
    assert app("demo", "flu.csv", "--set", "kind=outbreak").code == 2


def test_add_names_the_kind_and_keeps_one_that_is_set(app):
    (app.folder / "config.yaml").unlink()
    out = app("add", "cases.csv", "--name", "flu", "--yes").out
    assert ("Kind        seasonal" in out, "--set kind=outbreak" in out) == (True, True)
    out = app("add", "cases.csv", "--name", "rsv", "--set", "kind=outbreak", "--yes").out
    assert ("Kind        outbreak" in out, "1 from outbreak" in out) == (True, True)
    datasets = yaml.safe_load((app.folder / "config.yaml").read_text())["datasets"]
    assert (datasets["flu"].get("kind"), datasets["rsv"]["kind"]) == (None, "outbreak")


def test_add_does_not_blame_populations_where_outbreaks_can_be_found(app):
    write(app, "cases.csv", CASES[:-1])
    app.rules({"name": "o", "when": "by_chance < 0.1"}, {"name": "rate", "when": "weekly_rate > 5"})
    out = app("add", "cases.csv", "--name", "shigellosis", "--yes").out
    assert ("rule rate needs weekly_rate" in out, "none can fire" in out) == (True, False)
