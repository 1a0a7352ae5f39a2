"""No way of subscribing leaves a disease out without saying so."""

from datetime import timedelta

import pytest

from tests.support.asking import TODAY, World
from tests.support.tables import write_rows

NOTIFIED = ("salmonellosis", "measles")


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    """Influenza has a table of its own, which comes first. Old Town has an outbreak of measles."""
    folder, days = tmp_path_factory.mktemp("office"), [TODAY - timedelta(weeks=n) for n in range(20)]
    places = ("Old Town", "Southgate")
    write_rows(folder / "flu.csv", "date,region,cases", [(day, p, 30) for day in days for p in places])
    rows = [
        (day, disease, place, 60 if (day, disease, place) == (TODAY, "measles", "Old Town") else 0)
        for day in days
        for disease in NOTIFIED
        for place in places
    ]
    write_rows(folder / "notified.csv", "date,disease,region,cases", rows)
    datasets = {
        "flu": {"title": "Influenza", "sources": [{"location": "flu.csv"}]},
        "notified": {"sources": [{"location": "notified.csv"}]},
    }
    return World(folder, datasets)


def everything(region):
    return {(dataset, region) for dataset in ("flu", *NOTIFIED)}


def test_start_offers_places_and_then_all_of_a_places_diseases(office):
    assert office.say("/start").buttons[:3] == [
        "/start Old Town",
        "/start Southgate",
        "/settings language ca",
    ]
    offer = office.say("/start Old Town")
    assert "⚠️ Measles: 60 in 7 days" in offer.text
    assert office.say(offer.buttons[0]).added == everything("Old Town")
    assert offer.reply.message.buttons[1].label == "Get alerts for Old Town (Influenza)"


def test_a_place_alone_follows_and_stops_the_notifiable_diseases_of_every_table(office):
    chat = office.new_chat()
    outcome = office.say("/subscribe Old Town", chat)
    assert (outcome.added, "60 cases of measles" in outcome.text) == (everything("Old Town"), True)
    assert office.say("/unsubscribe Old Town", chat).removed == everything("Old Town")


def test_following_one_disease_names_the_others_and_any_alert_among_them(office):
    lines = office.say("/subscribe Old Town flu").text.splitlines()
    assert lines[-3].startswith("In Old Town you get no alerts for: ")
    assert "Salmonellosis" in lines[-3]
    assert lines[-1].startswith("⚠️ Measles: 60 in 7 days")
    assert "an alert is on" not in office.say("/subscribe Southgate flu").text


@pytest.mark.parametrize(
    "text",
    ["/subscribe all", "send me all alerts for all districts", "avísame de brotes en todas partes"],
)
def test_every_disease_in_every_place_is_one_button_away(office, text):
    outcome = office.say(text)
    assert not outcome.changed
    assert office.say(outcome.buttons[0]).added == everything("*")


@pytest.mark.parametrize("text", ["/subscribe", "/subscribe diseases", "/subscribe warning"])
def test_an_option_is_not_taken_for_a_place_and_the_buttons_pick_no_disease(office, text):
    outcome = office.say(text)
    assert outcome.text.startswith("Which place?")
    assert office.say(outcome.buttons[0]).added == everything("Old Town")
