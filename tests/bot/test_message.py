"""Splitting a message into parts that the platforms accept."""

from hypothesis import given
from hypothesis import strategies as st

from bot.message import Button, Chart, Message, Paragraph

CHART = Chart(b"png", "title", "name")
LINES = st.builds(
    lambda piece, times: piece * times, st.sampled_from(["a", "🔴", "&", "word "]), st.integers(1, 1500)
)
PARAGRAPHS = st.builds(Paragraph, LINES, st.lists(LINES, max_size=3).map(tuple))


def units(text):
    return len(text.encode("utf-16-le")) // 2


def test_a_caption_of_1024_characters_is_one_part_and_one_of_1025_is_two():
    def parts(length):
        return Message((Paragraph("a" * 500, ("b" * (length - 501),)),), CHART).split()

    assert (len(parts(1024)), len(parts(1025))) == (1, 2)


@given(st.lists(PARAGRAPHS, min_size=1, max_size=6))
def test_every_part_is_within_the_platforms_limits_and_no_character_is_lost(paragraphs):
    message = Message(tuple(paragraphs), CHART, (Button("label", "/help"),))
    first, *rest = parts = message.split()
    assert first.chart
    assert 0 < units(first.text) <= 1024
    assert all(part.chart is None and 0 < units(part.text.replace("&", "&amp;")) <= 3000 for part in rest)
    assert [bool(part.buttons) for part in parts] == [False] * len(rest) + [True]
    assert "".join("".join(part.text for part in parts).split()) == "".join(message.text.split())
