"""A personal condition inside a sentence."""

import pytest

from bot.chat.sentences.conditions import split_condition
from core.indicators.catalogue import INDICATORS


@pytest.mark.parametrize(
    ("text", "sentence", "condition"),
    [
        ("alert me when rt > 1.2 in Girona", "alert me when in Girona", "rt > 1.2"),
        ("avisa si Rt>1,2 a Girona", "avisa si a Girona", "Rt>1,2"),
        ("if ρ7 ≥ 1 and epg > 100, in Girona", "if in Girona", "ρ7 ≥ 1 and epg > 100"),
        ("in Girona when epg > 100.", "in Girona when ", "epg > 100"),
        ("in Girona when epg > 100 info please", "in Girona when please", "epg > 100 info"),
        ("tell me of Lleida <5", "tell me of Lleida <5", ""),
    ],
)
def test_the_condition_ends_where_the_sentence_goes_on(text, sentence, condition):
    assert split_condition(text) == (sentence, condition)


@pytest.mark.parametrize("typed", ["rt > 1 and egp > 100", "rt > 1 and rising", "epg > 1 000", "epg > 100 %"])
def test_a_mistyped_condition_is_never_cut_down_to_one_that_was_not_meant(typed):
    assert split_condition(f"when {typed} in Girona") == ("when ", f"{typed} in Girona")


def test_every_name_in_the_catalogue_can_start_one():
    for name in (name for one in INDICATORS.values() if not one.levels for name in (one.name, *one.aliases)):
        assert split_condition(f"when {name} > 1 in Girona")[1] == f"{name} > 1"


@pytest.mark.parametrize(
    "text",
    [
        "alert me when rt > 1.2 in Girona",
        "avísame si rt > 1,2 en Girona",
        "/subscribe rt > 1.2 in Girona",
        "subscribe me when rt > 1.2 in Girona",
    ],
)
def test_the_place_may_follow_the_condition(world, text):
    outcome = world.say(text)
    assert outcome.added == {("covid", "ES-GI")}
    assert "only when rt > 1.2" in outcome.text


@pytest.mark.parametrize("typed", ["Girona egp > 100", "Girona egp > 100 and rt > 1", "rt > 1 and in Girona"])
def test_a_command_with_a_mistyped_condition_is_refused(world, typed):
    outcome = world.say(f"/subscribe {typed}")
    assert not outcome.changed
    assert "I cannot read that condition" in outcome.text
