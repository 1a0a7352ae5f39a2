"""A person's places in the app's Home tab."""

import re

import pytest

from tests.support.loopback import wait_for
from tests.support.serving import Clock, next_job


def text_of(home):
    return "\n".join(section.text for section in home)


@pytest.mark.usefixtures("unpaced")
def test_places_are_added_shown_as_they_are_now_and_dropped(app, slack, serving):
    assert "You follow no place yet" in text_of(slack.open_home())
    slack.press_in_home("Pick a place")
    slack.press_in_home("Lleida")
    assert slack.received == []
    assert "Lleida: EPG 70" in text_of(slack.press_in_home("Get alerts for Lleida"))
    assert "You will get alerts for Lleida" in slack.texts("D1")[0]

    slack.command("subscribe Barcelona", "C1")
    slack.direct_message("subscribe Girona", "E1")
    wait_for(lambda: "Girona" in text_of(slack.homes["U1"][-1]), "the refresh")
    next_job(app, serving, 3)
    home = text_of(slack.open_home())
    assert re.findall(r"(\S+) (\w+): EPG", home) == [("🔴", "Lleida"), ("🟢", "Girona")]
    assert "Alerts are on in 1 of your places" in home

    assert "in the Messages tab" in slack.press_in_home("Risk diagram")[0].text
    assert (slack.received[-1].chat, bool(slack.received[-1].png)) == ("D1", True)
    assert "Lleida: EPG" not in text_of(slack.press_in_home("Stop: Lleida"))
    assert app.sql("SELECT region FROM subscriptions WHERE chat = 'slack:D1'") == [("ES-GI",)]
    assert "You follow no place yet" in text_of(slack.open_home("U2"))


@pytest.mark.usefixtures("connected")
def test_a_hundred_places_are_all_shown_within_slacks_limits(app, slack):
    towns = {f"Town {n:02} <&> {'x' * 80}": [1] * 21 for n in range(99)}
    app.data({**towns, "Zone": [1] * 10})
    with app.serving(Clock(20, hour=9)):
        for region in [*list(towns)[1:], "Zone", "Vanished"]:
            app.sql(f"INSERT INTO subscriptions VALUES ('slack:D1', 'covid', '{region}', 0, 'info', NULL)")
        pages = [slack.open_home()]
        while "Next page" in pages[-1][-1].buttons:
            pages.append(slack.press_in_home("Next page"))
        with_an_answer = text_of(slack.press_in_home("Settings"))
    shown = "\n".join(map(text_of, pages))
    assert re.findall(r"Town (\d+) <&> x+: ", shown) == [f"{n:02}" for n in range(1, 99)]
    assert re.findall(r"⚪ (\w+): no recent reports", shown) == ["Vanished", "Zone"]
    assert ("Quiet hours" in with_an_answer, "Page 5 of 5" in with_an_answer) == (True, True)


@pytest.mark.usefixtures("serving")
def test_a_subscription_is_taken_back_if_its_alerts_could_not_arrive(app, slack):
    slack.outside.add("D1")
    slack.open_home()
    slack.press_in_home("Pick a place")
    slack.press_in_home("Lleida")
    assert "I did not subscribe" in slack.press_in_home("Get alerts for Lleida")[0].text
    assert app.sql("SELECT * FROM subscriptions") == []
