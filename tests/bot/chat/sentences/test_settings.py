"""The setting that a sentence asks for."""

import pytest

from bot.chat.sentences.settings import setting_in
from bot.chat.words.sentence import Sentence


@pytest.mark.parametrize(
    ("hours", "meant"),
    [
        ("10 pm and 7 am", "22-7"),
        ("10 and 7", "22-7"),
        ("12 am and 7 am", "0-7"),
        ("9 pm and 12 am", "21-0"),
        ("10 and 12 am", "22-0"),
        ("11 and 1 pm", "11-13"),
        ("12 pm and 2 pm", "12-14"),
        ("12:30 am and 6 am", "0:30-6"),
    ],
)
def test_quiet_hours_are_read_on_a_twelve_hour_clock(hours, meant):
    assert setting_in(Sentence(f"no alerts between {hours}"), ends=True, timed=False) == f"quiet {meant}"
