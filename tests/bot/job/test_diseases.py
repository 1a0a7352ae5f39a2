"""A table of several diseases gives a dataset for each."""

from datetime import UTC, datetime, timedelta

import pytest

from bot import clock
from bot.chat.request import Request
from bot.chat.router import Router
from bot.chat.snapshot import Snapshot
from bot.config.dataset import DatasetSettings
from bot.config.loader import load_config
from bot.config.source import SourceSettings
from bot.datasets.diseases import datasets_of
from bot.datasets.sources import key_of
from bot.service.schedule import DailyJob
from core import Source
from core.ingest.sources import read_diseases
from rules import load_rules
from tests.support.loopback import unframed
from tests.support.tables import day

pytestmark = pytest.mark.usefixtures("undrawn", "unpaced")

MANY = {"name": "many", "when": "cases_7d > 100", "clear": "cases_7d < 50"}
ADMIN, READER = 1, 42


def table(days=30, **diseases):
    """Each disease has the same count in Lleida on every day."""
    rows = (f"{day(n)},Lleida,{d.replace('_', ' ')},{c}\n" for d, c in diseases.items() for n in range(days))
    return "date,region,disease,cases\n" + "".join(rows)


class Office:
    def __init__(self, app, telegram):
        self.app, self._telegram = app, telegram
        (app.folder / "people.csv").write_text("region,population\nLleida,100000\n")
        app.connect(telegram)
        app.configure(admins=[f"telegram:{ADMIN}"])
        app.rules(MANY)
        self.configure()

    def configure(self, location="all.csv", others=None, **settings):
        sources = [{"location": location, **settings}, {"location": "people.csv"}]
        self.app.configure(datasets={"notified": {"sources": sources}, **(others or {})})

    def publish(self, days=30, name="all.csv", **diseases):
        (self.app.folder / name).write_text(table(days, **diseases))

    def subscribe(self, **more):
        self.app.configure(subscriptions=[{"to": f"telegram:{READER}", "regions": ["Lleida"], **more}])

    def weeks(self):
        """Each dataset's cases of the last 7 days, read afresh."""
        names = self.app("status", "--json").json["datasets"]
        return {n: self.app("indicators", "--dataset", n, "--json").json[0]["cases_7d"] for n in names}

    def heard(self, chat):
        return "\n".join(self._telegram.texts(chat))

    def firing(self):
        return sorted(name for (name,) in self.app.sql("SELECT dataset FROM told WHERE rule = 'many'"))


@pytest.fixture
def office(app, telegram):
    made = Office(app, telegram)
    made.publish(Measles=20, Whooping_cough=30, Mumps=1)
    return made


def test_a_file_gives_its_first_disease_and_names_the_others(app, office):
    outcome = app("indicators", "all.csv", "people.csv", "--json")
    assert [(r["dataset"], r["cases_7d"], r["a14"]) for r in outcome.json] == [("measles", 140, 280)]
    assert "also have whooping-cough, mumps" in outcome.err


@pytest.mark.parametrize("files", [["all.csv", "people.csv"], []])
@pytest.mark.parametrize("typed", ["whooping-cough", "Whooping Cough", "whoping cough"])
def test_dataset_picks_a_disease(app, office, files, typed):
    [found] = app("indicators", *files, "--dataset", typed, "--json").json
    assert (found["dataset"], found["cases_7d"], found["a14"]) == ("whooping-cough", 210, 420)


@pytest.mark.parametrize("files", [["all.csv"], []])
def test_another_disease_is_never_taken_for_a_slip(app, office, files):
    office.publish(Hepatitis_A=1, Typhoid=2)
    for typed in ("hepatitis-c", "paratyphoid"):
        outcome = app("indicators", *files, "--dataset", typed)
        assert outcome.code == 2
        assert "Choose from: hepatitis-a, typhoid." in outcome.err


@pytest.mark.parametrize(
    ("named", "alerts"),
    [
        ({}, ["measles", "whooping-cough"]),
        ({"dataset": "notified"}, ["measles", "whooping-cough"]),
        ({"dataset": "Whooping cough"}, ["whooping-cough"]),
    ],
)
def test_a_configured_subscription_covers_the_entry_or_one_disease(app, office, named, alerts):
    office.subscribe(**named)
    assert app.run(29).code == 0
    assert (office.firing(), office.heard(ADMIN)) == (alerts, "")
    assert "Whooping cough" in office.heard(READER)
    assert app.run(29, "--json").json["sent"] == 0


def test_a_subscription_to_no_dataset_is_a_problem(app, office):
    office.subscribe(dataset="flu")
    for outcome in (app.run(29), app("doctor")):
        assert outcome.code == 1
        assert "Unknown dataset 'flu'" in outcome.out + outcome.err


@pytest.mark.parametrize(
    ("names", "alerts"), [(["measles"], ["measles"]), (["notified"], ["measles", "whooping-cough"])]
)
def test_a_rule_names_a_disease_or_the_entry(app, office, names, alerts):
    office.subscribe()
    app.rules(MANY | {"datasets": names})
    assert "no dataset" not in "".join(app("rules", "check").__dict__[part] for part in ("out", "err"))
    assert "no dataset" not in app("doctor").out + app.run(29).err
    assert office.firing() == alerts
    assert "many: on since" in app.ask("/why Lleida measles")
    assert app("rules", "backtest", "--json").json["events"]


@pytest.mark.parametrize("has_run", [False, True])
def test_chat_knows_each_disease(app, office, has_run):
    if has_run:
        app.run(29)
        (app.folder / "all.csv").unlink()
    assert "Whooping cough" in app.ask("/risk Lleida whooping cough", "--as-of", day(29))
    app.ask("/subscribe Lleida mumps", "--as-of", day(29))
    assert app.sql("SELECT dataset, region FROM subscriptions") == [("mumps", "ES-L")]


def test_one_disease_is_run_by_itself(app, office):
    assert {e["dataset"] for e in app.run(29, "--dataset", "measles", "--json").json["events"]} == {"measles"}
    assert {e["dataset"] for e in app.run(29, "--json").json["events"]} == {"whooping-cough"}
    assert app.run(29, "--dataset", "flu").code == 2


def test_doctor_and_report_know_them_before_any_run(app, office):
    assert "notified: datasets: measles, whooping-cough, mumps" in app("doctor").out
    assert app("report", "--dataset", "mumps", "--as-of", day(29), "--out", "b.html").code == 0
    assert "Mumps" in (app.folder / "b.html").read_text()


def test_each_disease_has_its_own_file_name(app, office):
    office.publish(Measles=20, Mumps=1)
    app.settings["datasets"]["notified"]["report"] = {"out": "out/{date}.html"}
    app.configure()
    app.run(29)
    written = sorted(path.name for path in (app.folder / "out").iterdir())
    assert written == ["2021-03-30-measles.html", "2021-03-30-mumps.html", "2021-03-30.html"]


def test_the_only_disease_keeps_the_entrys_name_when_a_second_comes(app, office):
    office.publish(Measles=20)
    app.run(29)
    app.ask("/subscribe Lleida")
    app.run(29)
    office.publish(31, Cholera=30, Measles=20)
    assert "Measles" not in app.run(30).out
    assert office.weeks() == {"notified": 140, "cholera": 210}
    assert office.firing() == ["notified"]
    assert "Measles" in app.ask("/risk Lleida measles")
    app.run(31)
    assert office.heard(ADMIN).count("Cholera is new in the data, and is now the dataset cholera") == 1


@pytest.mark.parametrize(
    ("diseases", "followed"),
    [({"Mumps": 1, "Measles": 20}, ["notified"]), ({"Mumps": 5, "Measles": 15}, ["measles", "mumps"])],
)
def test_subscribers_are_kept_when_a_table_gains_a_disease_column(app, office, diseases, followed):
    (app.folder / "all.csv").write_text(table(X=20).replace("disease,", "").replace("X,", ""))
    app.run(29)
    app.ask("/subscribe Lleida")
    office.publish(31, **diseases)
    assert app.run(30).code == 0
    assert [name for (name,) in app.sql("SELECT dataset FROM subscriptions ORDER BY 1")] == followed


def test_a_relabelled_disease_keeps_its_dataset(app, office):
    app.run(29)
    office.publish(31, Measles=20, Pertussis=30, Mumps=1)
    app.run(30)
    assert office.weeks() == {"measles": 140, "whooping-cough": 210, "mumps": 7}
    assert "Pertussis is the new name of Whooping cough" in office.heard(ADMIN)


def test_a_disease_that_vanishes_goes_stale(app, office):
    office.subscribe(dataset="measles")
    app.run(29)
    for days in (40, 60):
        office.publish(days, Whooping_cough=30, Mumps=1)
        assert app.run(days - 1).code == 0
    assert office.heard(ADMIN).count("Measles is no longer in the data") == 1
    assert office.firing() == ["measles"]
    assert "no all-clear" in office.heard(READER)


def test_where_no_row_means_no_cases_it_has_none(app, office):
    office.configure(missing="zero")
    office.subscribe(dataset="measles")
    app.run(29)
    office.publish(40, Whooping_cough=30, Mumps=1)
    app.run(39)
    assert office.weeks() == {"measles": 0, "whooping-cough": 210, "mumps": 7}
    assert app("status", "--json").json["datasets"]["measles"]["latest"] == str(day(39))


def test_an_entry_under_a_diseases_name_wins_until_it_is_taken_out(app, office):
    office.subscribe(dataset="notified")
    app.data({"Lleida": [50] * 30})
    office.configure(others={"measles": {"sources": [{"location": "cases.csv"}]}})
    for number in (29, 30):
        app.run(number)
        assert office.weeks() == {"whooping-cough": 210, "mumps": 7, "measles": 350}
        assert office.firing() == ["measles", "whooping-cough"]
    office.configure()
    app.run(30)
    assert "140" in app.ask("/risk Lleida measles")


def test_two_entries_with_one_disease_keep_apart(app, office):
    office.publish(name="lab.csv", Measles=3, Cholera=4)
    office.configure(others={"lab": {"sources": [{"location": "lab.csv"}]}})
    app.run(29)
    assert office.weeks().items() >= {"measles": 140, "lab-measles": 21, "cholera": 28}.items()
    assert "Measles is the dataset lab-measles" in office.heard(ADMIN)


def test_a_mistyped_location_loses_no_disease(app, office):
    app.run(29)
    office.configure("al.csv")
    assert [app.run(number).code for number in (30, 31)] == [1, 1]
    assert "210" in app.ask("/risk Lleida whooping-cough")
    office.configure()
    assert app.run(31).code == 0
    assert office.heard(ADMIN).count("🛠") == 1


@pytest.mark.parametrize("broken", [None, unframed(table(Measles=20).encode())])
def test_a_download_serves_all_diseases_and_fails_for_all(app, office, web, broken):
    office.configure(f"{web.url}/all.csv", missing="zero")
    web.files["all.csv"] = table(Measles=20, Mumps=1).encode()
    assert app.run(29).code == 0
    assert len(web.requests) == 1
    web.files["all.csv"] = broken
    assert [app.run(number).code for number in (30, 31)] == [1, 1]
    assert "7 cases" in app.ask("/risk Lleida mumps")
    assert (len(web.requests), office.heard(ADMIN).count("all.csv")) == (3, 1)


def test_a_running_bot_takes_up_a_disease_that_comes_late_in_the_day(app, office):
    now = [datetime(2021, 3, 30, 8, tzinfo=UTC)]
    config = load_config(app.folder / "config.yaml")
    job = DailyJob(config, lambda: load_rules(config.rules_path), lambda: now[0], None)
    job.run_if_due()
    now[0] += timedelta(days=1)
    job.run_if_due()
    now[0] += timedelta(hours=1)
    assert job.run_if_due() is None
    office.publish(Measles=20, Whooping_cough=30, Mumps=1, Cholera=40)
    now[0] += timedelta(hours=1)
    assert [one.dataset.name for one in job.run_if_due().evaluations if one.events] == ["cholera"]


def test_chat_takes_up_a_new_disease_with_no_restart(app, office):
    config = load_config(app.folder / "config.yaml")
    router = Router(config, load_rules(config.rules_path), Snapshot(config, clock.now), clock.now)
    app.run(29)
    router.answer(Request("telegram:7", "/subscribe Lleida mumps"))
    office.publish(31, Measles=20, Whooping_cough=30, Mumps=1, Cholera=40)
    app.run(30)
    router.answer(Request("telegram:7", "/subscribe Lleida cholera"))
    assert app.sql("SELECT dataset FROM subscriptions ORDER BY 1") == [("cholera",), ("mumps",)]


def test_the_datasets_of_an_entry_that_is_not_configured_yet(office):
    settings = DatasetSettings.model_validate({"sources": [{"location": "all.csv"}]})
    found = datasets_of("notified", settings, [read_diseases(Source("all.csv"))], day(29))
    assert {name: own.title for name, own in found.items()} == {
        "measles": "Measles",
        "whooping-cough": "Whooping cough",
        "mumps": "Mumps",
    }


def test_sources_that_pick_other_rows_have_other_keys():
    chosen = [{}, {"disease": "a"}, {"disease": "b"}, {"where_not": {"x": "a"}}, {"where": {"x": "a"}}]
    assert len({key_of(SourceSettings(location="cases.csv", **settings)) for settings in chosen}) == 5
    # The key that released databases have for this source.
    assert (
        key_of(SourceSettings(location="cases.csv", aliases={"a": "b"}, missing="zero")) == "7d45218445a6e721"
    )
