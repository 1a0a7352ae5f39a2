"""The alerts of a rule that fires on more cases than usual."""

import re

import pytest

from tests.support.outbreak_messages import NONE, OUTBREAK, STEADY, Office
from tests.support.tables import write_rows

pytestmark = pytest.mark.usefixtures("undrawn")

HEADLINE = "41 cases of salmonellosis in Berlin, where up to 9 would be usual"


@pytest.fixture
def office(app):
    return Office(app)


def test_an_alert_says_what_was_seen_and_what_is_usual_and_no_more(office):
    assert office.publish({"Berlin": [*STEADY, 41]}) == [
        f"⚠️ {HEADLINE}",
        "In the week to 3 June, when about 4 were expected",
        "Salmonellosis · data to 3 June 2024 · cases.csv · rule outbreak",
        f"Chart: {HEADLINE}",
    ]


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("es", "41 casos de salmonelosis en Mitte, cuando lo habitual sería hasta 9"),
        ("ca", "41 casos de salmonelosis a Mitte, quan l’habitual seria fins a 9"),
    ],
)
def test_it_is_in_the_chats_language(app, language, expected):
    office = Office(app, "Salmonelosis", language=language)
    assert office.publish({"Mitte": [*STEADY, 41]})[0] == f"⚠️ {expected}"


def test_one_case_of_an_absent_disease_needs_no_history(app):
    sent = Office(app, "Measles").publish({"Berlin": [0, 0, 1]})
    assert sent[:2] == ["⚠️ 1 case of measles in Berlin, where none would be usual", "In the week to 15 March"]


def test_a_generic_title_and_a_short_history(app):
    sent = Office(app, "Cases").publish({"Berlin": [4] * 8 + [90]})
    assert re.fullmatch(r"⚠️ 90 cases in Berlin, where up to \d+ would be usual", sent[0])
    assert sent[2] == "The history is short, so “usual” rests on the recent weeks alone."


def test_daily_data_are_told_by_their_last_7_days(app):
    sent = Office(app, step=1).publish({"Berlin": [10] * 100 + [400]})
    assert sent[0].startswith("⚠️ 460 cases of salmonellosis in Berlin, where up to ")
    assert sent[1] == "In the 7 days to 9 June, when about 70 were expected"


def test_monthly_data_name_the_month(app):
    Office(app)
    rows = [(f"{2019 + n // 12}-{n % 12 + 1:02}", "Berlin", 41 if n == 50 else 4) for n in range(51)]
    write_rows(app.folder / "cases.csv", "month,region,cases", rows)
    sent = app("run", "--as-of", "2023-04-02").out.splitlines()
    assert sent[:2] == [f"⚠️ {HEADLINE}", "In March 2023, when about 4 were expected"]


def test_a_slow_rise_names_its_weeks(office):
    # Alone, 65 is within chance of 50. Eight such weeks are not.
    sent = [line for n in range(1, 9) for line in office.publish({"Berlin": [50] * 170 + [65] * n})]
    found = re.fullmatch(
        r"⚠️ (\d+) cases of .* in Berlin in (\d) weeks, where up to \d+ would be usual", sent[0]
    )
    assert 50 * int(found[2]) < int(found[1]) <= 65 * int(found[2])
    assert sent[1].startswith(f"In the {found[2]} weeks to ")
    assert sent[2] == "The last of those weeks had 65"


def test_a_rule_that_fires_within_the_bound_gives_the_expectation(app):
    office = Office(app, rules=[{"name": "eager", "when": "cases > 1.5 * expected"}])
    sent = office.publish({"Berlin": [*STEADY, 8]})
    assert sent[0] == "⚠️ 8 cases of salmonellosis in Berlin, where about 4 would be usual"


def test_it_names_the_group_that_carries_the_excess(app):
    office = Office(app, follow=["Berlin"])
    office.source["columns"] = {"group": "age"}
    app.configure()
    sent = office.publish({("Berlin", "0-4"): [*STEADY, 41], ("Berlin", "5+"): [*STEADY, 4]}, "region,age")
    assert sent[2] == "Most of the excess is in the group 0-4: 41 cases, where about 4 would be usual"


@pytest.mark.parametrize(("girona", "named"), [(4, True), (41, False)])
def test_a_whole_names_a_part_only_if_that_carries_the_excess(app, girona, named):
    series = {name: [*STEADY, 4] for name in ("Barcelona", "Tarragona")}
    series |= {"Lleida": [*STEADY, 41], "Girona": [*STEADY, girona]}
    sent = Office(app, follow=["Catalonia"]).publish(series)
    assert sent[0].startswith(f"⚠️ {49 + girona} cases of salmonellosis in Catalonia")
    expected = ["Most of the excess is in Lleida: 41 cases, where about 4 would be usual"]
    assert [line for line in sent if "excess" in line] == expected * named


def test_a_late_report_gives_its_own_week_and_the_latest(office):
    assert office.publish({"Berlin": [*STEADY, 4, 4]}) == []
    assert office.publish({"Berlin": [*STEADY, 41, 4, 3]})[:3] == [
        f"⚠️ {HEADLINE}",
        "In the week to 3 June, when about 4 were expected",
        "Latest: 3 cases in the week to 17 June, where up to 9 would be usual",
    ]


def test_a_newcomer_hears_the_worse_week_first(office):
    sent = office.publish({"Berlin": [*STEADY, 41, 60]})
    assert sent[0] == "⚠️ 60 cases of salmonellosis in Berlin, where up to 9 would be usual"
    assert sent[2] == "The alert began with 41 cases in the week to 3 June, where up to 9 would be usual"


def test_a_reminder_says_that_it_has_grown(office):
    office.publish({"Berlin": [*STEADY, 41]})
    sent = office.publish({"Berlin": [*STEADY, 41, 130]})
    assert sent[0] == "⚠️ It has grown: 130 cases of salmonellosis in Berlin, where up to 9 would be usual"


def test_a_reminder_by_the_calendar_claims_no_growth(app):
    office = Office(app, rules=[OUTBREAK | {"remind_days": 7}])
    office.publish({"Berlin": [*STEADY, 41]})
    assert office.publish({"Berlin": [*STEADY, 41, 41]})[0] == f"⚠️ {HEADLINE} (reminder)"


def test_the_end_is_a_return_to_usual_numbers(office):
    office.publish({"Berlin": [*STEADY, 41]})
    assert office.publish({"Berlin": [*STEADY, 41, 3, 3, 3]})[:3] == [
        "🟢 Berlin: cases of salmonellosis are back to usual numbers",
        "3 cases in the week to 24 June, where up to 9 would be usual",
        "The alert was on from 3 June to 24 June.",
    ]


def test_an_end_above_the_bound_is_no_all_clear(app):
    office = Office(app, rules=[{"name": "double", "when": "cases > 2 * upper_bound"}])
    office.publish({"Berlin": [*STEADY, 41]})
    sent = office.publish({"Berlin": [*STEADY, 41, 15]})
    assert sent[0] == "🟡 Berlin: the alert on cases of salmonellosis has ended"
    assert "The figures no longer meet its rule. That is no all-clear." in sent


def test_an_end_by_revision_or_by_an_edit_says_so(app):
    rule = {"name": "double", "when": "cases > 2 * upper_bound"}
    office = Office(app, rules=[rule])
    office.publish({"Berlin": [*STEADY, 41], "Hamburg": [*STEADY, 41]})
    sent = office.publish({"Berlin": [*STEADY, 4, 4], "Hamburg": [*STEADY, 41, 41]})
    assert sent[0] == "⚪ Berlin: the alert on cases of salmonellosis has ended"
    assert sent[2] == "The publisher has revised the data that set it off."
    app.rules(rule | {"when": "cases > 20 * upper_bound"})
    sent = office.publish({"Berlin": [*STEADY, 4, 4, 4], "Hamburg": [*STEADY, 41, 41, 41]})
    assert sent[0] == "🟡 Hamburg: the alert on cases of salmonellosis has ended"
    assert sent[2] == "It ended because its rule was changed, not because the figures did."


def test_an_alert_that_came_and_went_gives_its_figures(office):
    office.publish({"Berlin": STEADY})
    sent = office.publish({"Berlin": [*STEADY, 41, 3, 3, 3]})
    assert sent[0] == f"⚪ An alert came and went: {HEADLINE}"
    assert sent[2] == "Latest: 3 cases in the week to 24 June, where up to 9 would be usual"


def test_a_rules_own_headlines_win(app):
    office = Office(app, rules=[OUTBREAK | {"message": "Call {region}", "clear_message": "Stand down"}])
    assert office.publish({"Berlin": [*STEADY, 41]})[:2] == ["⚠️ Call Berlin", HEADLINE]
    assert office.publish({"Berlin": [*STEADY, 41, 3, 3, 3]})[0] == "🟢 Berlin: Stand down"


def test_two_rules_with_the_same_news_share_a_paragraph(app):
    office = Office(
        app, rules=[OUTBREAK, {"name": "far", "when": "cases > 3 * upper_bound", "severity": "critical"}]
    )
    sent = office.publish({"Berlin": [*STEADY, 41]})
    assert (sent[0], len(sent)) == (f"🚨 {HEADLINE}", 4)
    assert sent[2].endswith("rules far, outbreak")


def test_an_older_kind_of_rule_gets_no_talk_of_risk_or_levels(app):
    office = Office(app, "Measles", rules=[{"name": "any", "when": "cases > 0"}])
    sent = office.publish({"Berlin": [*NONE, 2]})
    assert "2 cases in the week to 3 June, where none would be usual" in sent
    assert not re.search("risk|level|wave|trend|population|season", " ".join(sent), re.IGNORECASE)
