"""Long messages and markup in names must arrive intact on both platforms."""

import re

import pytest

from tests.support.deliveries import tally

pytestmark = pytest.mark.usefixtures("alert_on_both_platforms", "unpaced")


def test_200_regions_for_one_chat_are_all_accounted_for(app, telegram, slack):
    app.data({f"Town {n}": [10] * 21 for n in range(200)})
    app.subscribe(["*"], "telegram:42", "slack:C1")
    assert app.run(20).code == 0
    for platform in (telegram, slack):
        named = re.findall(r"Town (\d+): risk is high", "\n".join(platform.texts()))
        assert sorted(map(int, named)) == list(range(200))
        assert [bool(message.png) for message in platform.received][:2] == [True, False]


def test_users_text_stays_text(app, telegram, slack):
    region, rule, message = (
        "<b>L'Hospitalet $x^$",
        "a & b <c> *",
        "@here <!channel> *now* _{region}_ &amp;",
    )
    app.data({region: [10] * 21})
    app.rules({"name": rule, "when": "epg > 100", "message": message})
    app.subscribe([region], "telegram:42", "slack:C1")
    assert app.run(20).code == 0
    for platform in (telegram, slack):
        [alert] = platform.received
        assert f"@here <!channel> *now* _{region}_ &amp;" in alert.text
        assert f"rule {rule}" in alert.text
        assert alert.png


def test_a_name_too_long_for_a_button_goes_by_a_short_id(app, telegram):
    app.data({"é" * 90: [10] * 21})
    app.subscribe(["*"], "telegram:42", "slack:C1")
    assert tally(app.run(20, "--json")) == (0, 2, 0, 0)
    assert "é: risk is high" in app.ask(telegram.received[0].buttons["Risk diagram"])
