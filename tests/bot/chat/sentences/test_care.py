"""Someone who tells of an illness is sent to a doctor, and someone who asks about figures is not."""

import pytest

ADVICE = "I only report figures, and give no medical advice. In an emergency"


@pytest.mark.parametrize(
    "text",
    [
        "my baby has a fever and is breathing fast, what should I do?",
        "my son can't breathe",
        "help my son can’t stop coughing",
        "/help my daughter has a rash",
        "/risk my son has a fever",
        "my daughter has scarlet fever",
        "I have the flu",
        "high fever since Monday",
        "should we get the flu shot?",
        "is it safe to send my daughter to kindergarten?",
        "my son has a fever. " + "I do not know what to think. " * 20,
        "Mein Kind hat hohes Fieber und bekommt schlecht Luft",
        "Sollen wir uns gegen Grippe impfen lassen?",
        "mi hija tiene fiebre y tos",
        "el meu fill no pot respirar",
        "tinc febre",
    ],
)
def test_a_worry_without_a_place_gets_the_advice_and_nothing_else(world, text):
    outcome = world.say(text)
    assert outcome.text.startswith(ADVICE)
    assert (outcome.text.count("\n"), outcome.buttons, outcome.changed) == (0, [], False)


@pytest.mark.parametrize(
    "text",
    [
        "my son has had a fever since yesterday, we live in Munich",
        "should I take my baby to hospital in Munich?",
        "my son won't stop coughing in Bavaria",
    ],
)
def test_with_a_place_todays_figures_follow_the_advice_with_no_chart_above_it(world, text):
    outcome = world.say(text)
    assert outcome.text.startswith(ADVICE)
    assert (outcome.verb, outcome.day, outcome.seen[-1]) == ("risk", None, ("flu", "DE-BY"))
    assert outcome.reply.message.chart is None


@pytest.mark.parametrize(
    "text",
    [
        "how is scarlet fever in Texas?",
        "dengue fever in Texas, my son travels there",
        "Rift Valley fever",
        "whooping cough",
        "Q-Fieber in Bayern",
        "fiebre amarilla",
        "febre groga a Lleida",
        "I am in Texas, how many people are sick?",
        "emergency visits for flu in Ohio",
        "is there a flu emergency in Texas?",
        "I am sick of these alerts",
        "I have a question about flu in Texas",
        "my son's school has flu cases, how is Texas?",
        "is Texas safe?",
        "I have flu alerts on, stop them",
        "Ich habe Grippewarnungen für Bayern abonniert",
        "Wie viele sind in Bayern krank?",
    ],
)
def test_questions_about_figures_and_the_names_of_diseases_bring_no_advice(world, text):
    assert "medical advice" not in world.say(text).text


def test_start_and_help_say_that_it_is_no_medical_advice(world):
    for command in ("/start", "/help"):
        assert "\nThis is no medical advice: ask a doctor" in world.say(command).text
