"""The limit on how many commands a chat may send in a minute."""

import pytest

from bot.chat import rate_limit
from tests.support.conversation import PROVINCES

pytestmark = pytest.mark.usefixtures("unpaced", "undrawn")


def test_a_chat_past_its_rate_limit_is_refused_once_and_others_are_not(app, telegram, monkeypatch):
    monkeypatch.setattr(rate_limit, "PER_MINUTE", 3)
    app.data(PROVINCES)
    app.connect(telegram)
    with app.serving():
        answers = [telegram.say("/subscriptions") for _ in range(5)]
        assert [len(answer) for answer in answers] == [1, 1, 1, 1, 0]
        assert "Please wait a moment" in answers[3][0].text
        assert "no subscriptions" in telegram.say("/subscriptions", 43)[0].text
