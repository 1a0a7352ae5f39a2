"""An invented outbreak over real place names, written as a plain table."""

import csv
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

import numpy as np

SEED = 7
START = date(2024, 3, 4)
DAYS = 127
# The first weeks only fill the indicators' windows.
FIRST_PLAYED = START + timedelta(days=28)

# How much each weekday reports, from Monday on, relative to an average day.
_WEEKDAYS = np.array([1.35, 1.15, 1.05, 1.05, 1.05, 0.75, 0.6])
_LETHALITY = 0.008
_DAYS_TO_DEATH = 18


@dataclass(frozen=True)
class _Place:
    id: str
    population: int
    # Day → daily cases per 100,000. Between these, growth is exponential.
    course: dict[int, float]
    # Pairs of a day and the count that the publisher reports instead of the true one.
    mishaps: tuple[tuple[int, int], ...] = ()


# Populations are round figures. Lleida has a wave, with a correction at its peak, and then a second.
_PLACES = (
    _Place("ES-L", 440_000, {0: 1.6, 34: 1.6, 54: 24, 60: 24, 88: 2.5, 106: 2.5, 126: 20}, ((59, -900),)),
    _Place("ES-B", 5_700_000, {0: 1.5, 50: 1.5, 70: 4, 100: 2.2, 126: 4.2}),
    _Place("ES-GI", 790_000, {0: 0.9, 60: 1.6, 126: 1.1}),
    _Place("ES-T", 820_000, {0: 1.0, 45: 1.0, 68: 6.5, 100: 1.6, 126: 2.4}),
    _Place("ES-HU", 220_000, {0: 1.5, 42: 1.5, 62: 11, 95: 2.5, 126: 6}),
    _Place("ES-M", 6_800_000, {0: 2.4, 126: 2.6}),
    _Place("ES", 47_000_000, {0: 2.2, 50: 2.2, 72: 2.8, 100: 2.3, 118: 3.4, 126: 3.8}),
    _Place("FR", 68_000_000, {0: 9, 30: 11, 126: 1.6}),
    _Place("PT", 10_000_000, {0: 1.6, 126: 1.8}),
    _Place("IT", 59_000_000, {0: 0.8, 90: 1.0, 126: 6}),
)


def write_outbreak(path: Path) -> None:
    # The legacy generator's stream is frozen, so the demo is the same with every numpy.
    random = np.random.RandomState(SEED)
    days = np.arange(DAYS)
    with path.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(["date", "region", "cases", "deaths", "population"])
        for place in _PLACES:
            rate = np.exp(np.interp(days, list(place.course), np.log(list(place.course.values()))))
            expected = rate * place.population / 100_000
            cases = random.poisson(
                expected * _WEEKDAYS[(START.weekday() + days) % 7] * random.gamma(300, 1 / 300, DAYS)
            )
            deaths = random.poisson(_LETHALITY * expected[np.maximum(days - _DAYS_TO_DEATH, 0)])
            for day, reported in place.mishaps:
                cases[day] = reported
            for day in range(DAYS):
                table.writerow(
                    [START + timedelta(days=day), place.id, cases[day], deaths[day], place.population]
                )
