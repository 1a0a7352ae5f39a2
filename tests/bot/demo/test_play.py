"""`epibell demo`."""

import pytest
from PIL import Image

pytestmark = pytest.mark.usefixtures("lleida_and_girona")


def test_the_demo_says_simulated_on_every_message_and_chart(app):
    demo = app("demo", "--out", "shown")
    messages = demo.out.strip().split("\n\n")[1:]
    assert all("simulated" in message and "Chart: shown/" in message for message in messages)
    for news in (
        "rule epg-high",
        "rule growth-onset",
        "rule degree-change",
        "took back some cases",
        "has eased",
    ):
        assert news in demo.out
    assert messages[-2].startswith("> /country ES")
    assert messages[-1].startswith("> /risk Lleida")
    charts = list((app.folder / "shown").iterdir())
    assert len(charts) == len(messages)
    # A purple pixel in the top left corner shows that the chart has the "simulated" badge.
    assert all(Image.open(chart).getpixel((48, 50))[:3] == (0x7B, 0x32, 0x94) for chart in charts)


def test_the_demo_plays_files_without_spain_in_them(app, undrawn):
    app.data({"Upper Town": [1] * 14 + [4] * 7 + [20] * 7})
    demo = app("demo", "cases.csv")
    assert "Upper Town: risk is high" in demo.out
    assert "> /risk Upper Town" in demo.out
    assert "simulated" not in demo.out
