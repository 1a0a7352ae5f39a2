"""Who follows what, and what goes wrong on which day."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from benchmarks.soak.feeds import LONGEST_RUN, WHOLE

RELEASE = "d0d1eda"
# The release runs from this day until the upgrade on day 0.
FIRST_DAY = -12
ADMIN = "telegram:7"
QUIET, MUTING, BULLETIN_READER = "telegram:2", "telegram:3", "webhook:w3"


@dataclass(frozen=True)
class Reader:
    chat: str
    places: tuple[str, ...]
    severity: str = "info"
    only_covid: bool = False

    @property
    def platform(self) -> str:
        return self.chat.partition(":")[0]

    @property
    def in_chat(self) -> bool:
        """Such a reader subscribes by command under the release. The others are configured at the upgrade."""
        return self.platform in ("telegram", "slack")


READERS = (
    Reader("telegram:1", ("Lleida", "Girona")),
    Reader(QUIET, ("Tarragona", "Barcelona"), "warning"),
    Reader(MUTING, (WHOLE,)),
    Reader("telegram:4", ("Lleida", "Barcelona")),
    Reader("slack:C1", ("Lleida", "Tarragona")),
    Reader("slack:C2", ("Girona", "Barcelona")),
    Reader("email:reader1@example.org", ("Lleida", "Barcelona")),
    Reader("email:reader2@example.org", ("Girona", "Tarragona"), "warning"),
    Reader("webhook:w1", ("Lleida", "Tarragona")),
    Reader("webhook:w2", ("Girona", "Barcelona")),
    Reader(BULLETIN_READER, (WHOLE,), only_covid=True),
)

# A platform or a webhook is `down`, a chat `refuses` the bot or is `muted`, a place's COVID-19 alerts are
# `silenced`, and a source gives an `error`, is `cut` short or is `late` for the morning's job.
Kind = Literal["down", "refuses", "muted", "silenced", "error", "cut", "late"]


@dataclass(frozen=True)
class Trouble:
    kind: Kind
    of: str
    first: int
    days: int

    def covers(self, day: int) -> bool:
        return self.first <= day < self.first + self.days


def _repeated(kind: Kind, of: str, first: int, days: int, every: int) -> list[Trouble]:
    return [Trouble(kind, of, day, days) for day in range(first, LONGEST_RUN, every)]


TROUBLES = (
    # These two leave a message waiting and a silence in force at the upgrade.
    Trouble("down", "slack", -9, 9),
    Trouble("silenced", "Girona", -5, 14),
    *_repeated("down", "telegram", 17, 2, 84),
    *_repeated("down", "slack", 22, 3, 79),
    *_repeated("down", "email", 8, 3, 73),
    *_repeated("down", "webhook:w1", 3, 3, 71),
    *_repeated("refuses", "telegram:4", 7, 6, 97),
    *_repeated("refuses", "slack:C2", 12, 5, 101),
    *_repeated("refuses", "email:reader2@example.org", 14, 6, 103),
    *_repeated("refuses", "webhook:w2", 20, 6, 107),
    *_repeated("muted", MUTING, 4, 10, 126),
    *_repeated("silenced", "Lleida", 110, 9, 168),
    *_repeated("error", "covid", 26, 2, 90),
    # The long outages make the places stale.
    *_repeated("error", "covid", 150, 12, 330),
    *_repeated("error", "flu", 235, 30, 250),
    *_repeated("cut", "notifiable", 19, 5, 120),
    *_repeated("late", "covid", 5, 1, 30),
)


@cache
def troubled(day: int, *kinds: Kind) -> frozenset[str]:
    """All that has a trouble of these kinds on that day."""
    return frozenset(trouble.of for trouble in TROUBLES if trouble.kind in kinds and trouble.covers(day))


def last_good(source: str, day: int) -> int:
    """The latest day up to this one on which the source could be read."""
    return last_good(source, day - 1) if source in troubled(day, "error", "cut") else day


def restarts(days: int) -> dict[int, str]:
    """They come in the first tenth and near the end, so that one process lives through all between."""
    return {days // 30: "stop", days // 15: "stop", days // 10: "kill", days - max(days // 50, 1): "stop"}
