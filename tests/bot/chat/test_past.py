"""Questions about a day in the past."""

import pytest

from bot.chat.past import replayed
from bot.config.settings import DatasetSettings
from bot.datasets.dataset import build, planned
from core import Source, combine, read_source
from rules import evaluate, load_rules
from tests.support.scenarios import EPG_HIGH
from tests.support.tables import day, write_rows, write_table

pytestmark = pytest.mark.usefixtures("undrawn")


@pytest.fixture
def wave(app):
    """Lleida has 20 cases a day in 100,000 people until day 29, and then 1."""
    app.data({"Lleida": [20] * 30 + [1] * 30, "Girona": [5] * 60})
    app.rules(EPG_HIGH)
    app.run(59)


@pytest.mark.usefixtures("wave")
@pytest.mark.parametrize("when", ["2021-03-26", "on 26 March", "26/3/21"])
def test_the_reply_leads_with_the_day_and_has_its_figures_and_alerts(app, when):
    reply = app.ask(f"/risk Lleida {when}")
    assert reply.startswith(
        "📅 As it stood on 26 March 2021, not today\n\n🔴 Lleida: risk is very high\nA14 280"
    )
    assert "Alert “high risk” has been on since" in reply
    assert "[Today] /risk Lleida\n" in reply
    assert "[Why?] /why ES-L covid 2021-03-26\n" in reply
    assert "A14 14 " in app.ask("/risk Lleida")


@pytest.mark.usefixtures("wave")
def test_lists_and_choices_keep_the_day(app):
    assert "1. 🔴 Lleida" in app.ask("/top 2021-03-26")
    assert "Girona" in app.ask("/top 1")
    assert "Alerts are on in 1 place" in app.ask("/alerts Lleida 2021-03-26")
    assert "/risk ES-L covid 2021-03-26" in app.ask("/risk Leida 2021-03-26")


@pytest.mark.usefixtures("wave")
@pytest.mark.parametrize(
    ("when", "said"),
    [
        ("2020-06-20", "My figures begin on 1 March 2021"),
        ("2999-01-01", "still to come"),
        ("2021-02-30", "no such day"),
    ],
)
def test_a_day_without_figures_is_refused(app, when, said):
    assert said in app.ask(f"/risk Lleida {when}")


def test_a_later_revision_is_hidden(app):
    rows = [(day(n), day(n), "Lleida", 10, 100_000) for n in range(40)]
    rows += [(day(39), day(n), "Lleida", 30, 100_000) for n in range(30)]
    write_rows(app.folder / "cases.csv", "as_of,date,region,cases,population", rows)
    app.run(39)
    assert "A14 140 " in app.ask(f"/risk Lleida {day(25)}")


def test_a_place_that_is_named_like_a_day_is_a_place(app):
    app.data({"9 de Julio": [1] * 30, "District 5": [2] * 30})
    app.run(29)
    assert "📅" not in app.ask("/risk 9 de Julio")
    assert "9 de Julio: risk" in app.ask("/risk 9 de Julio")


def test_a_rule_replayed_for_one_region_stands_as_it_does_when_all_are_evaluated(tmp_path):
    """Girona is past its own threshold, and in Lleida one rule hides the other."""
    (tmp_path / "rules.yaml").write_text(
        """
        thresholds: {limit: {default: 100, Girona: 30}}
        rules:
          - {name: high, when: epg > limit, hides: [some]}
          - {name: some, when: a14 > 10, regions: [Lleida, Huesca]}
        """
    )
    daily = {"Lleida": 20, "Girona": 5, "Huesca": 2, "Teruel": 5, "Soria": 1}
    table = write_table(tmp_path / "cases.csv", {place: [cases] * 30 for place, cases in daily.items()})
    settings = DatasetSettings.model_validate({"sources": [{"location": "cases.csv"}]})
    rules, counts = load_rules(tmp_path / "rules.yaml"), combine([read_source(Source(str(table)))])
    everywhere = evaluate(rules, build("covid", settings, counts, day(29)).figures)[1]
    assert everywhere["some", "ES-L"].hidden
    assert everywhere["high", "ES-GI"].firing
    for region in counts.rows:
        state = replayed(planned("covid", settings, counts, day(29)), rules).state
        for key in (("some", region), ("high", region)):
            assert state.get(key) == everywhere.get(key)


def test_a_county_with_its_state_takes_a_day(app):
    app.data({"Harris, Texas, US": [20] * 30, "Harris, Georgia, US": [1] * 30, "Texas": [50] * 30})
    for when in ("2021-03-26", "26 March"):
        assert "not today\n\n🔴 Harris, Texas, US: risk" in app.ask(
            f"/risk Harris, Texas {when}", "--as-of", day(29)
        )
