"""/silence, with which an admin holds alerts back for a time."""

import pytest

pytestmark = pytest.mark.usefixtures("undrawn")


@pytest.mark.usefixtures("unpaced")
def test_a_silence_has_an_end_an_author_and_a_reason_and_loses_nothing(chat):
    chat.say("/subscribe Lleida")
    assert "and why" in chat.say("/silence Lleida 5 days", 7).text
    listed = chat.say("/silence Lleida epg-high 5 days The lab is reloading", 7).text
    assert "Lleida, epg-high, until 25 March, 09:00 UTC, by " in listed
    assert listed.endswith("7: The lab is reloading")
    assert chat.wait(days=4) == []
    assert "Silenced by an admin until 25 March" in chat.say("/why Lleida").text
    assert "above 100 since 23 March" in chat.wait(days=1)[0].text


@pytest.mark.usefixtures("quiet_chat")
def test_a_silenced_alert_that_was_waiting_is_told_when_the_silence_ends(app, set_clock):
    app.run(22)
    app.ask("/silence all 1 day Lab outage")
    set_clock(22, 13)
    assert "risk is high" not in app.run(22).out
    set_clock(24, 13)
    assert app.run(24).out.count("🔴") == 2
