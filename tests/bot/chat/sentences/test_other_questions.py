"""A reply answers the question that was asked, or says that it does not."""

import pytest


@pytest.mark.parametrize(
    ("text", "verb"),
    [
        ("Munich?", "forecast"),
        ("I live in Munich", "forecast"),
        ("flu in Munich", "forecast"),
        ("is flu in Munich worse than last year?", "risk"),
        ("is it any better in Munich?", "risk"),
    ],
)
def test_only_a_place_answers_which_place(world, text, verb):
    chat = world.new_chat()
    assert world.say("/forecast", chat).text.startswith("Which place?")
    assert world.say(text, chat).verb == verb


@pytest.mark.parametrize(
    ("answer", "dataset"),
    [("Frankfurt", "rsv"), ("RSV in Frankfurt", "rsv"), ("Grippe in Frankfurt", "flu")],
)
def test_the_answer_to_which_place_leads_to_one_disease(world, answer, dataset):
    chat = world.new_chat()
    world.say("how bad is RSV?", chat)
    assert world.say(answer, chat).buttons == [f"/risk DE-HE {dataset}", f"/risk DE-BB {dataset}"]


def test_which_place_offers_the_chats_own_places_first_whatever_their_disease(world):
    chat = world.new_chat()
    world.say("/subscribe Bremen rsv", chat)
    world.say("/subscribe Lleida covid", chat)
    assert set(world.say("/risk", chat).buttons[:2]) == {"/risk DE-HB rsv", "/risk ES-L covid"}
    assert world.say("how bad is flu?", chat).buttons[0] == "/risk DE-HB flu"


@pytest.mark.parametrize(
    "text",
    [
        "is flu in Munich worse than last year?",
        "compare flu in Munich with last year",
        "Ist die Grippe in München schlimmer als letztes Jahr?",
        "¿Hay más gripe en Múnich que el año pasado?",
    ],
)
def test_a_comparison_with_last_year_opens_the_answer_for_today(world, text):
    outcome = world.say(text)
    # The made-up figures repeat every year.
    assert outcome.text.startswith("Bayern (Influenza): about the same as at this time last year.")
    assert (outcome.day, "In the week to 17 February 2024" in outcome.text) == (None, True)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("how is flu in children in Munich?", True),
        ("Grippe bei Kindern in Bayern", True),
        ("how is flu in Texas for 65+", True),
        ("how is flu in Munich?", False),
    ],
)
def test_figures_for_all_ages_do_not_pass_for_those_of_one(world, text, told):
    outcome = world.say(text)
    assert (outcome.verb, outcome.text.startswith("These figures are for all ages")) == ("risk", told)


@pytest.mark.parametrize("text", ["what does baseline mean?", "Was bedeutet Grundniveau?", "/help levels"])
def test_the_meaning_of_a_level_comes_without_the_list_of_commands(world, text):
    reply = world.say(text).text
    assert reply.startswith("What the figures mean\nBaseline: below")
    assert "/subscribe" not in reply


def test_the_meaning_of_a_places_level_is_explained_there(world):
    assert world.say("what does the level mean in Berlin?").verb == "why"


def test_stop_offers_to_mute_and_to_unsubscribe_and_does_neither(world):
    chat = world.new_chat()
    world.say("/subscribe Texas", chat)
    outcome = world.say("/stop", chat)
    assert (outcome.buttons[:2], outcome.changed) == (["/mute", "/unsubscribe all"], False)
