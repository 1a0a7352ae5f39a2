"""Invented winters of influenza over real place names, as a publisher would issue and revise them."""

import csv
import io
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from core.arrays import WEEK, Floats

SEED = 7
# Weeks end on Sundays, and each is first published on the next Thursday.
_FIRST_WEEK, _LAST_WEEK = date(2019, 7, 7), date(2025, 5, 4)
_WEEKS = [_FIRST_WEEK + timedelta(days) for days in range(0, (_LAST_WEEK - _FIRST_WEEK).days + 1, WEEK)]
_DELAY = timedelta(4)
VERSIONS = [week + _DELAY for week in _WEEKS if week >= date(2024, 8, 4)]
# The versions before this day only show the bot how much the newest weeks are revised.
FIRST_PLAYED = date(2024, 10, 17)

# The share of a week's cases that is known in its first version, its second, and so on.
_REPORTED = (0.78, 0.94, 0.99)
# The share of the usual patients who are tested on a day between Christmas Eve and Epiphany.
_OVER_CHRISTMAS = 0.5
# Weekly cases per 100,000 outside any wave.
_SUMMER = 1.5


@dataclass(frozen=True)
class _Wave:
    peak: date
    # Weekly cases per 100,000 at the peak.
    height: float
    # The standard deviations of its bell curve before and after the peak, in days.
    rise: float = 22
    fall: float = 24


@dataclass(frozen=True)
class _Place:
    id: str
    population: int
    last_winter: tuple[_Wave, ...]


# Every place had these winters, each with its own luck in timing and height.
_EARLIER = (
    _Wave(date(2020, 2, 2), 120),
    _Wave(date(2021, 1, 31), 85),
    _Wave(date(2022, 2, 13), 105),
    _Wave(date(2023, 1, 29), 150),
    _Wave(date(2024, 1, 28), 115),
)
# Populations are round figures. Lleida has its worst winter, and Girona a milder one with a second wave.
_PLACES = (
    _Place("ES-L", 440_000, (_Wave(date(2025, 1, 26), 225, 34, 21),)),
    _Place("ES-GI", 790_000, (_Wave(date(2025, 1, 19), 115, 22, 15), _Wave(date(2025, 3, 16), 112, 12, 13))),
    _Place("ES-B", 5_700_000, (_Wave(date(2025, 1, 26), 135),)),
    _Place("ES-HU", 220_000, (_Wave(date(2025, 2, 2), 120),)),
    _Place("ES-Z", 980_000, (_Wave(date(2025, 1, 19), 70),)),
)


class Publisher:
    """Holds every version of every week. A version lists only the figures that are new or changed."""

    def __init__(self) -> None:
        # The legacy generator's stream is frozen, so the demo is the same with every numpy.
        random = np.random.RandomState(SEED)
        self._rows: list[tuple[date, date, str, int, int]] = []
        for place in _PLACES:
            cases = random.poisson(_expected(place, random) * random.gamma(800, 1 / 800, len(_WEEKS)))
            for week, final in zip(_WEEKS, cases, strict=True):
                known = np.cumsum(random.multinomial(final, np.diff([0, *_REPORTED, 1])))
                # Whatever was known before the first version appears in it at once.
                versions = {
                    max(week + _DELAY + timedelta(weeks=n), VERSIONS[0]): int(c) for n, c in enumerate(known)
                }
                last = None
                for day, count in versions.items():
                    if count != last:
                        self._rows.append((day, week, place.id, count, place.population))
                    last = count
        self._rows.sort()

    def table_on(self, day: date) -> bytes:
        """The file as it stands on this day, with the versions up to it."""
        text = io.StringIO()
        table = csv.writer(text)
        table.writerow(["as_of", "date", "region", "cases", "population"])
        table.writerows(row for row in self._rows if row[0] <= day)
        return text.getvalue().encode()


def _expected(place: _Place, random: np.random.RandomState) -> Floats:
    """Each week's cases, before chance and late reports."""
    days = [week - timedelta(back) for week in _WEEKS for back in range(WEEK)]
    ordinals = np.array([day.toordinal() for day in days])
    earlier = [
        _Wave(wave.peak + timedelta(int(random.randint(-7, 8))), wave.height * random.uniform(0.9, 1.1))
        for wave in _EARLIER
    ]
    rate = np.full(len(days), _SUMMER)
    for wave in (*earlier, *place.last_winter):
        after = ordinals - wave.peak.toordinal()
        rate += wave.height * np.exp(-0.5 * (after / np.where(after < 0, wave.rise, wave.fall)) ** 2)
    rate[[not (1, 6) < (day.month, day.day) < (12, 24) for day in days]] *= _OVER_CHRISTMAS
    weekly: Floats = rate.reshape(-1, WEEK).mean(axis=1) * place.population / 100_000
    return weekly
