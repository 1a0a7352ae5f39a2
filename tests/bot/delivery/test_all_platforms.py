"""The delivery fault benchmark at a small size: real processes, sending on four platforms at their paces."""

from bot.platforms.telegram.adapter import TIMEOUT_SECONDS
from tests.support.delivery_faults import survive, time_broadcast


def test_kills_and_every_kind_of_fault_lose_nothing(launcher, tmp_path):
    subscribers = {"telegram": 6, "slack": 6, "email": 6, "webhook": 6}
    outcome = survive(launcher, tmp_path, subscribers, kills=2, fault_share=1, hang_seconds=0.2)
    assert (outcome.kills, outcome.missed) == (2, 0)
    for name in ("email", "webhook"):
        assert outcome.platforms[name].repeats > 0
        assert outcome.platforms[name].new_ids == 0


def test_the_others_finish_while_one_platform_hangs(launcher, tmp_path):
    subscribers = dict.fromkeys(("telegram", "slack", "email", "webhook"), 1)
    seconds = time_broadcast(launcher, tmp_path, subscribers, "telegram", "hanging")
    # A platform that waited for Telegram would finish only after the bot had given up on Telegram.
    assert [name for name in seconds if seconds[name] < TIMEOUT_SECONDS] == ["slack", "email", "webhook"]
