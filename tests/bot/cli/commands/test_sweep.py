"""`epibell rules backtest --sweep`. The rules look at plain counts, so that alerts can be counted by eye."""

import io
from datetime import timedelta

import pytest
from PIL import Image

from core.compute import pipeline
from tests.support.tables import day, write_rows, write_table

HIGH = {"name": "high", "when": "cases > alarm"}
YEAR = 365.25


def weeks(length=104, **peaks):
    """Ten cases a week, except in the weeks given as w5=30."""
    return [peaks.get(f"w{number}", 10) for number in range(length)]


LLEIDA, GIRONA = weeks(w10=30, w11=30, w40=50, w70=70), weeks(w10=50)


@pytest.fixture(autouse=True)
def _two_years(app):
    app.data({"Lleida": LLEIDA, "Girona": GIRONA}, step=7)
    app.rules(HIGH, thresholds={"alarm": 40})


def swept(app, request, *options):
    outcome = app("rules", "backtest", "--sweep", request, "--raw", "--json", *options)
    assert outcome.code == 0, outcome.err
    return outcome.json["sweep"]


def alerts(result):
    return {row["value"]: row["alerts"] for row in result["values"]}


def test_each_value_gets_its_load_and_the_one_in_force_is_added(app):
    app.rules({**HIGH, "remind_days": 7}, {"name": "other", "when": "cases > 0"}, thresholds={"alarm": 40})
    result, years = swept(app, "ALARM=60, 20,100,20"), 104 * 7 / YEAR
    assert alerts(result) == {20: 4, 40: 3, 60: 1, 100: 0}
    assert [row["in_force"] for row in result["values"]] == [False, True, False, False]
    assert result["values"][0] == {
        "value": 20,
        "in_force": False,
        "alerts": 4,
        "per_year": pytest.approx(4 / years),
        "per_place_year": pytest.approx(2 / years),
        "busiest_month": {"month": "2021-05", "alerts": 2},
        "share_firing": pytest.approx(5 / 208),
        "ends": 4,
        "reminders": 1,
        "by_dataset": {"covid": 4},
        "past_clear": [],
    }
    assert not list(app.folder.glob("*.png"))


def test_years_are_the_time_that_could_be_judged(app):
    app.data({"Lleida": LLEIDA, "Girona": [None] * 52 + weeks(52)}, step=7)
    app.rules({"name": "up", "when": "change(cases, 28) > alarm"}, thresholds={"alarm": 30})
    judged = swept(app, "alarm=30")["datasets"]["covid"]
    # Each place needs four weeks behind it.
    assert (judged["since"], judged["years"]) == (str(day(28)), pytest.approx(100 * 7 / YEAR))
    assert judged["place_years"] == pytest.approx((100 + 48) * 7 / YEAR)


def test_region_and_since_narrow_it_and_an_alert_already_on_is_no_new_one(app):
    [row, _] = swept(app, "alarm=20", "--region", "Lleida", "--since", day(77))["values"]
    assert (row["alerts"], row["ends"]) == (2, 3)
    assert (row["per_year"], row["share_firing"]) == pytest.approx((2 / (93 * 7 / YEAR), 3 / 93))


def test_a_places_own_value_is_kept_unless_only_such_places_are_asked_for(app):
    app.rules({**HIGH, "message": "{alarm}"}, thresholds={"alarm": {"default": 40, "Lleida": 60}})
    kept, own = swept(app, "alarm=20,100"), swept(app, "alarm=20,100", "--region", "Lleida")
    assert (alerts(kept), kept["overrides"], kept["overridden"]) == ({20: 2, 40: 2, 100: 1}, "kept", ["ES-L"])
    assert (alerts(own), own["overrides"], own["in_force"]) == ({20: 3, 60: 1, 100: 0}, "swept", [60])


def test_a_place_with_its_own_value_of_another_threshold_is_swept_too(app):
    app.rules(
        {**HIGH, "clear": "cases < calm"}, thresholds={"alarm": 40, "calm": {"default": 15, "Lleida": 25}}
    )
    result = swept(app, "alarm=12,20,60")
    assert alerts(result) == {12: 4, 20: 4, 40: 3, 60: 1}
    assert [row["past_clear"] for row in result["values"]] == [["high"], ["high"], [], []]
    assert [row["past_clear"] for row in swept(app, "calm=40,41")["values"]] == [[], [], ["high"]]


def test_an_alert_that_another_rule_hides_is_no_load(app):
    app.rules(HIGH, {"name": "worse", "when": "cases > 60", "hides": ["high"]}, thresholds={"alarm": 40})
    assert alerts(swept(app, "alarm=20")) == {20: 3, 40: 2}


def test_datasets_are_added_up_each_over_its_own_years(app):
    write_table(app.folder / "short.csv", {"Soria": weeks(52, w5=50)}, step=7)
    files = {"covid": "cases.csv", "mumps": "short.csv", "flu": "short.csv"}
    app.configure(datasets={name: {"sources": [{"location": file}]} for name, file in files.items()})
    app.rules({**HIGH, "datasets": ["covid", "mumps"]}, thresholds={"alarm": 40})
    result = swept(app, "alarm=40")
    assert result["values"][0]["by_dataset"] == {"covid": 3, "mumps": 1}
    assert result["values"][0]["per_year"] == pytest.approx((3 / 104 + 1 / 52) * YEAR / 7)
    assert "Left out, since these rules judge nothing there: flu." in result["notes"]
    assert alerts(swept(app, "alarm=40", "--dataset", "mumps")) == {40: 1}
    assert alerts(swept(app, "alarm=40", "--region", "Soria")) == {40: 1}


@pytest.mark.parametrize("given", [["cases.csv", "--rules", "rules.yaml"], []], ids=["file", "configured"])
def test_the_sensitivity_is_swept_over_every_disease_of_a_table(app, given):
    diseases = {"Salmonellosis": weeks(260, w200=200, w240=200), "Shigellosis": weeks(260, w220=200)}
    rows = [[day(7 * n), "Lleida", name, c] for name, own in diseases.items() for n, c in enumerate(own)]
    write_rows(app.folder / "cases.csv", "date,region,disease,cases", rows)
    app.configure(datasets={"notifiable": {"sources": [{"location": "cases.csv"}]}})
    clear = "days_in_a_row(by_chance > 5) >= 21"
    app.rules({"name": "o", "sensitivity": 1, "when": "by_chance < sensitivity", "clear": clear})
    result = swept(app, "sensitivity", *given)
    assert list(alerts(result)) == [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10]
    assert result["values"][5]["by_dataset"] == {"salmonellosis": 2, "shigellosis": 1}
    assert [row["value"] for row in result["values"] if row["past_clear"]] == [10]
    assert list(swept(app, "sensitivity=1", *given, "--dataset", "shigellosis")["datasets"]) == [
        "shigellosis"
    ]


def test_groups_count_only_when_asked_for(app):
    bands = {"0-64": weeks(w5=50), "65+": weeks(w20=50, w30=50)}
    rows = [[day(7 * n), "Lleida", band, c] for band, own in bands.items() for n, c in enumerate(own)]
    write_rows(app.folder / "cases.csv", "date,region,group,cases", rows)
    source = {"location": "cases.csv", "columns": {"group": "group"}}
    app.configure(datasets={"covid": {"sources": [source]}})
    places, groups = swept(app, "alarm=55"), swept(app, "alarm=55", "--region", "* [*]")
    assert (alerts(places), places["places"]) == ({40: 3, 55: 3}, 1)
    assert (alerts(groups), groups["places"]) == ({40: 3, 55: 0}, 2)


def test_versions_are_replayed_as_published_and_each_is_computed_once(app, monkeypatch):
    # Week 12 is first published as 50, and is 10 in every later version.
    rows = [
        [day(7 * last) + timedelta(3), day(7 * n), "Lleida", 50 if n == last == 12 else 10]
        for last in range(10, 16)
        for n in range(last + 1)
    ]
    write_rows(app.folder / "cases.csv", "as_of,date,region,cases", rows)
    computed, groups = [], pipeline.Groups
    monkeypatch.setattr(pipeline, "Groups", lambda *given: computed.append(1) or groups(*given))
    result = swept(app, "alarm=20,30,60")
    assert (alerts(result), result["datasets"]["covid"]["as_published"]) == (
        {20: 1, 30: 1, 40: 1, 60: 0},
        True,
    )
    # The newest figures, and then those of the six versions.
    assert len(computed) == 7


def test_the_table_and_the_picture_mark_the_value_in_force(app):
    out = app("rules", "backtest", "--sweep", "alarm=20", "--raw", "--out", "charts").out
    assert "40 3 1.5 0.75 1 in 2022-07 1.4% 3 0 ← in force" in " ".join(out.split())
    picture = Image.open(io.BytesIO((app.folder / "charts" / "sweep.png").read_bytes())).convert("RGB")
    area = {colour: pixels for pixels, colour in picture.getcolors(1 << 16)}
    assert area[0x13, 0x4E, 0x8A] / area[0xA9, 0xC3, 0xDC] == pytest.approx(3 / 4, abs=0.03)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["alram"], "Did you mean 'alarm'?"),
        (["epg"], "'epg' is an indicator, not a named threshold. You can sweep: alarm. To name a threshold"),
        (["high"], "'high' is a rule, not a named threshold. Did you mean 'alarm'?"),
        (["spare"], "no condition in rules.yaml uses it"),
        (["sensitivity"], "Copy the rule `outbreak`"),
        (["sensitivity=0,5"], "it cannot be 0. Put commas between the values, a point in decimals"),
        (["alarm="], "takes NAME or NAME=VALUES"),
        (["alarm=1,many"], "'many' is not a number"),
        (["alarm=nan"], "'nan' is not a number"),
        (["alarm=1,000"], "'000' looks like part of a number"),
        (["alarm=" + ",".join(map(str, range(21)))], "up to 20 values, not 21"),
        (["alarm", "--against", "rules.yaml"], "Use one at a time"),
        (["alarm", "--sweep", "spare"], "one threshold at a time"),
        (["alarm", "--region", "Leida"], "Did you mean Lleida"),
        (["alarm", "--since", "2024-01-01"], "is after the last day"),
        (["alarm", "--until", "2020-01-01"], "The data begin on 2021-03-01"),
    ],
)
def test_a_mistake_is_explained(app, options, cause):
    app.rules(HIGH, thresholds={"alarm": 40, "spare": 1})
    outcome = app("rules", "backtest", "--sweep", *options)
    assert (outcome.code, cause in outcome.err) == (2, True), outcome.err


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"kinds": ["outbreak"]}, "applies to covid (kind: epidemic). To have a dataset judged by it, give"),
        ({"datasets": ["flu"]}, "See the rule's `datasets`"),
        ({"regions": ["Soria"]}, "See the rule's `regions`"),
        ({"when": "deaths14 > alarm"}, "no day has the figures that high needs"),
    ],
)
def test_a_threshold_that_judges_nothing_here_is_an_error(app, keys, cause):
    app.rules(HIGH | keys, thresholds={"alarm": 40})
    outcome = app("rules", "backtest", "--sweep", "alarm")
    assert (outcome.code, cause in outcome.err) == (2, True), outcome.err
