"""A forecast from figures so old that its days have passed, though the region is not stale yet."""

import pytest

from bot.compose import replies
from bot.compose.view import view_of
from bot.config.settings import DatasetSettings
from bot.datasets.dataset import build
from bot.i18n.wording import Wording
from tests.support.tables import counts_of, day

pytestmark = pytest.mark.usefixtures("undrawn")
RISING = [round(100 * 1.05**n) for n in range(40)]


def reply(write, today, **settings):
    """The figures end on day 39, which is 9 April, so the weeks end on 16 and 23 April."""
    own = DatasetSettings.model_validate({"sources": [{"location": "a.csv"}], "stale_after": 30, **settings})
    return write(view_of(build("covid", own, counts_of(RISING), day(today)), "A", (), Wording())).text


def test_nothing_is_said_while_the_first_week_lasts():
    assert "passed" not in reply(replies.chosen_forecast, 46)


def test_the_weeks_that_are_over_are_named_first():
    headline, first, *_ = reply(replies.chosen_forecast, 47).splitlines()
    assert "likely to rise" in headline
    assert first == (
        "The figures end on 9 April, 8 days ago, "
        "so the forecast up to 16 April is for days that have already passed."
    )


@pytest.mark.parametrize("model", ["best", "gompertz"])
@pytest.mark.parametrize("write", [replies.chosen_forecast, replies.country])
def test_a_forecast_that_is_all_in_the_past_says_so_and_promises_nothing(write, model):
    text = reply(write, 60, forecast=model)
    assert "3 weeks ago, so this forecast is for days that have already passed." in text
    assert "likely to" not in text
