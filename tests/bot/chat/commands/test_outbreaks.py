"""The commands, on diseases that are judged against their usual numbers."""

import re

import pytest

from tests.support.outbreak_messages import EVERY_CASE, NONE, OUTBREAK, STEADY, Office, office_of_diseases

pytestmark = pytest.mark.usefixtures("undrawn")

OTHER_SCALES = re.compile(r"\b(risk is|EPG|A14|level|wave|season|population|too few to judge a trend)\b|ρ7")
COMMANDS = (
    *("/risk Berlin", "/country Berlin", "/forecast Berlin", "/report Berlin", "/why Berlin", "/top", "/map"),
    *(
        "/compare Berlin, Hamburg",
        "/alerts",
        "/help",
        "/start Berlin",
        "/subscribe Berlin",
        "/rules",
        "/backtest",
    ),
)
SHORT = [4] * 12


@pytest.fixture
def office(app):
    return Office(app, follow=(), rules=[OUTBREAK, EVERY_CASE])


@pytest.fixture
def fifty(app):
    """Berlin and Hamburg have 50 diseases. Three signals are on."""
    office = office_of_diseases(app, follow=())
    last = {("Disease 7", "Berlin"): 60, ("Disease 30", "Berlin"): 200, ("Disease 7", "Hamburg"): 100}
    keys = [(f"Disease {n}", region) for n in range(50) for region in ("Berlin", "Hamburg", "Bremen")]
    office.publish({key: [*SHORT, last.get(key, 4)] for key in keys}, "disease,region")
    return office


@pytest.mark.parametrize(("language", "step"), [("en", 1), ("en", 7), ("es", 7), ("ca", 1)])
def test_every_command_answers_without_the_scales_of_other_diseases(app, language, step):
    office = Office(app, step=step, follow=(), rules=[OUTBREAK, EVERY_CASE], language=language)
    office.publish({"Berlin": [*STEADY, 410], "Hamburg": [*STEADY, 4]})
    replies = {command: " ".join(office.ask(command)) for command in COMMANDS}
    assert [c for c, text in replies.items() if OTHER_SCALES.search(text) or "went wrong" in text] == []


@pytest.mark.parametrize(
    ("title", "counts", "headline"),
    [
        ("Mumps", [*STEADY, 3], "🟢 3 cases of mumps in Berlin, where up to 9 would be usual"),
        ("Mumps", [*STEADY, 41], "🟡 41 cases of mumps in Berlin, where up to 9 would be usual"),
        ("Measles", NONE, "🟢 No cases of measles in Berlin, as usual"),
        ("Mumps", [4], "⚪ 4 cases of mumps in Berlin"),
    ],
)
def test_risk_is_green_only_within_a_known_bound(app, title, counts, headline):
    office = Office(app, title, follow=(), rules=[EVERY_CASE])
    office.publish({"Berlin": counts})
    assert office.ask("/risk Berlin")[0] == headline


def test_risk_is_not_green_while_the_alert_is_on_or_the_figures_are_old(office):
    office.publish({"Berlin": [*STEADY, 41, 3], "Hamburg": STEADY[:150]})
    reply = office.ask("/risk Berlin")
    assert reply[0] == "⚠️ 3 cases of salmonellosis in Berlin, where up to 9 would be usual"
    assert "An earlier rise set off the alert, which has not ended yet." in reply
    assert office.ask("/risk Hamburg")[0] == "⚪ Hamburg: no recent reports"


def test_a_week_with_days_missing_is_not_called_usual(app):
    office = Office(app, step=1, follow=())
    office.publish({"Berlin": [4] * 90 + [""] * 5 + [4], "Hamburg": [4] * 96})
    reply = office.ask("/risk Berlin")
    assert reply[0].startswith("⚪")
    assert "usual" not in reply[0]


def test_why_gives_the_figures_in_plain_words(office):
    office.publish({"Berlin": [*STEADY, 41, 3]})
    reply = office.ask("/why Berlin")
    assert reply[1:4] == [
        "3 cases in the week to 10 June, where up to 9 would be usual",
        "⚠️ outbreak: on since 3 June",
        "The alert began with 41 cases in the week to 3 June, where up to 9 would be usual",
    ]
    assert "every-case: watching for new cases" in reply
    assert "by_chance" not in " ".join(reply)


def test_why_goes_through_the_clauses_of_an_operators_own_rule(app):
    office = Office(app, follow=(), rules=[{"name": "own", "when": "cases > upper_bound and cases > 50"}])
    office.publish({"Berlin": [*STEADY, 41]})
    assert "Fires when cases > upper_bound and cases > 50:" in office.ask("/why Berlin")


def test_the_year_is_added_up_and_a_backtest_counts_cases(office):
    office.publish({"Berlin": [*STEADY, 41]})
    reply = office.ask("/report Berlin")
    assert {"245 cases in the last 12 months", "208 cases in the 12 months before"} <= set(reply)
    assert "every-case: new cases 721, withdrawn 0" in office.ask("/backtest")
    assert "You will hear of every new case: Salmonellosis." in office.ask("/subscribe Berlin")


def test_alerts_opens_with_the_signals_ranked_and_sums_up_the_rest(fifty):
    reply = [line for line in fifty.ask("/alerts") if not line.startswith("  [")]
    assert reply[0] == "3 outbreak signals are on, the most unusual first"
    assert [line.partition(" in 7 days")[0] for line in reply[1:4]] == [
        "⚠️ Disease 30, Berlin: 200",
        "⚠️ Disease 7, Hamburg: 100",
        "⚠️ Disease 7, Berlin: 60",
    ]
    assert (reply[5], len(reply)) == ("No alert is on for the other diseases", 8)
    assert fifty.ask("/alerts Berlin")[0].startswith("2 outbreak signals are on")
    assert fifty.ask("/alerts Bremen")[0] == "No alert is on"


def test_alerts_gives_no_all_clear_for_a_stale_place_and_lists_other_rules(app):
    office = Office(app, follow=(), rules=[OUTBREAK, {"name": "some", "when": "cases > 4"}])
    office.publish({"Berlin": [*STEADY, 5], "Hamburg": STEADY[:150]})
    reply = office.ask("/alerts")
    assert reply[1] == "⚠️ Berlin: 5 in 7 days, usually up to 9 (some)"
    assert "No recent reports, so no all-clear: Hamburg" in reply


def test_risk_leads_with_the_most_unusual_of_fifty_diseases_and_stays_short(fifty):
    reply = [line for line in fifty.ask("/risk Berlin") if not line.startswith("  [")]
    assert reply[0].startswith("⚠️ 200 cases of disease 30 in Berlin")
    assert reply[-3].startswith("⚠️ Disease 7: 60 in 7 days")
    assert (reply[-2], len(reply)) == ("🟢 Usual numbers of 48 diseases", 9)


def test_places_are_followed_for_all_their_diseases_in_one_step(app, fifty):
    for place in ("Berlin", "Hamburg", "Bremen"):
        reply = fifty.ask(f"/subscribe {place} diseases")
        assert reply[0] == f"You will get alerts for {place} (50 diseases)."
        assert len(reply) < 9
    assert "• Bremen (50 diseases)" in fifty.ask("/subscriptions")
    fifty.ask("/unsubscribe Bremen diseases")
    assert app.sql("SELECT count(*) FROM subscriptions") == [(100,)]


def test_a_disease_is_followed_in_all_places_in_one_step(app):
    office = office_of_diseases(app, follow=())
    series = {("Measles", "Northfield"): [0, 0, 0], ("Cholera", "Northfield"): [0, 0, 0]}
    office.publish(series, "disease,region")
    assert office.ask("/subscribe all")[0].startswith("Name the disease")
    assert office.ask("/subscribe all measles")[0] == "You will get alerts for every place (Measles)."
    series = {(disease, "Newtown"): [0, 0, 0, 2] for disease in ("Measles", "Cholera")} | {
        key: [0, 0, 0, 0] for key in series
    }
    sent = [line for line in office.publish(series, "disease,region") if line.startswith("⚠️")]
    assert sent == ["⚠️ 2 cases of measles in Newtown, where none would be usual"]
    assert office.ask("/alerts")[0] == "1 outbreak signal is on in your places"
    assert (
        office.ask("/unsubscribe all measles")[0] == "You will get no more alerts for every place (Measles)."
    )
    assert app.sql("SELECT * FROM subscriptions") == []


@pytest.fixture
def three(app):
    """Mumps comes first in the table and is usual. Q fever has an outbreak."""
    office = office_of_diseases(app, follow=())
    last = {"Mumps": 4, "Q fever": 60, "Listeriosis": 4}
    office.publish({(disease, "Berlin"): [*STEADY, n] for disease, n in last.items()}, "disease,region")
    return office


def followed(app):
    return [name for (name,) in app.sql("SELECT dataset FROM subscriptions ORDER BY 1")]


def test_a_place_alone_stands_for_every_disease_of_its_table(app, three):
    assert "⚠️ 60 cases of Q fever in Berlin, where up to 9 would be usual" in three.ask("/subscribe Berlin")
    assert followed(app) == ["listeriosis", "mumps", "q-fever"]
    three.ask("/unsubscribe Berlin mumps")
    assert followed(app) == ["listeriosis", "q-fever"]
    assert three.ask("/unsubscribe Berlin")[0] == "You will get no more alerts for Berlin."
    assert followed(app) == []


@pytest.mark.parametrize("command", ["/subscribe Berlin mumps", "/subscribe Berlin cases > 5"])
def test_a_disease_or_a_condition_keeps_a_subscription_to_one(app, three, command):
    three.ask(command)
    assert followed(app) == ["mumps"]


def test_start_shows_the_signals_of_a_place_and_offers_all_its_diseases_first(three):
    reply = " ".join(three.ask("/start Berlin"))
    assert "⚠️ Q fever: 60 in 7 days" in reply
    assert 0 < reply.index("all these diseases") < reply.index("Get alerts for Berlin (Q fever)")


def test_risk_leads_with_an_alert_that_is_on_and_does_not_call_it_usual(app):
    office = office_of_diseases(app, follow=())
    # Eleven cases are above the bound of 9, but not enough for an alert.
    series = {("Mumps", "Berlin"): [*STEADY, 4, 11], ("Q fever", "Berlin"): [*NONE, 30, 0]}
    office.publish(series, "disease,region")
    reply = office.ask("/risk Berlin")
    assert reply[0] == "⚠️ No cases of Q fever in Berlin"
    assert "An earlier rise set off the alert, which has not ended yet." in reply
    assert any(line.startswith("🟡 Mumps") for line in reply)


def test_rules_check_knows_a_disease_by_its_label(app, three):
    app.rules(EVERY_CASE | {"datasets": ["Q Fever"]})
    assert "is no dataset" not in app("rules", "check").err
    app.rules(EVERY_CASE | {"datasets": ["Cholera"]})
    assert "'Cholera', which is no dataset" in app("rules", "check").err


def test_a_rules_file_that_the_configuration_does_not_name_is_pointed_out(app, three):
    assert "is not in force" not in app("rules", "check").err
    app.configure(rules=None)
    assert "rules.yaml is not in force" in app("rules", "check").err
    assert "rules.yaml is not in force" in app("doctor").out


def test_configured_subscriptions_to_many_diseases_are_listed_by_place(app):
    office = office_of_diseases(app, follow=["Berlin"])
    office.publish({(f"Disease {n}", "Berlin"): SHORT for n in range(6)}, "disease,region")
    assert "alerts for Berlin (6 diseases) here" in office.ask("/subscriptions")[0]


@pytest.mark.parametrize("verb", ["why", "country", "report", "forecast"])
def test_a_question_that_names_no_disease_is_about_the_one_with_an_alert(three, verb):
    heading = three.ask(f"/{verb} Berlin")[0]
    assert heading.startswith("⚠️")
    assert "Mumps" not in " ".join(three.ask(f"/{verb} Berlin"))
    assert three.ask(f"/{verb} Berlin mumps")[0].startswith("🟢")


def test_influenza_at_the_head_of_a_table_hides_no_outbreak(app):
    office = office_of_diseases(app, follow=())
    app.configure(datasets={"notified": {"sources": [office.source]}})
    series = {("Influenza", "Berlin"): [*STEADY, 4], ("Measles", "Berlin"): [*NONE, 3]}
    office.publish(series, "disease,region")
    assert office.ask("/why Berlin")[0] == "⚠️ Berlin (measles): where the alert rules stand"
    assert "Influenza" in " ".join(office.ask("/start Berlin"))
    office.ask("/subscribe Berlin")
    assert followed(app) == ["influenza", "measles"]
    assert "Influenza · No alert is on in your places" in office.ask("/alerts")
