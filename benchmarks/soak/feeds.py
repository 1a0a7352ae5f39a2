"""Three made-up feeds, as their publishers have them on each day, and what was planted in them."""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

# Days are numbered from the upgrade, which is on a Monday.
_UPGRADE = date(2023, 7, 3)
LONGEST_RUN = 730
PROVINCES = ("Barcelona", "Girona", "Lleida", "Tarragona")
WHOLE = "Catalonia"
FILES = {"covid": "covid.csv", "flu": "flu.csv", "notifiable": "notifiable.csv"}

_POPULATION = 1_000_000
_COVID_DAYS = np.arange(-70, LONGEST_RUN)
# Each week is known by its Sunday. The weekly feeds begin four years before the upgrade.
_SUNDAYS = np.arange(-1 - 7 * 208, LONGEST_RUN, 7)
# The days from a week's end to its first publication.
_FLU_DELAY, _TABLE_DELAY = 4, 3
# The share of a week's influenza cases that its first, second and third version have.
_REPORTED = (0.8, 0.94, 0.99)
_WINTERS = {2020: 1.0, 2021: 0.7, 2022: 1.2, 2023: 0.9, 2024: 1.1, 2025: 1.9}
_USUAL = {"Salmonellosis": 6, "Campylobacteriosis": 14}


def day_of(number: int) -> date:
    return _UPGRADE + timedelta(int(number))


@dataclass(frozen=True)
class Entry:
    """Cases that enter the table of notifiable diseases on `day`, or leave it if they are negative."""

    day: int
    disease: str
    place: str
    week: int
    cases: int


@dataclass(frozen=True)
class Planted:
    """An alert that must be on by `day`, or over, on any sound reading of the data."""

    day: int
    dataset: str
    place: str
    rule: str
    on: bool


class Feeds:
    def __init__(self) -> None:
        self._dice = np.random.default_rng(1)
        self.planted: list[Planted] = []
        self._covid = {place: self._waves(n, place) for n, place in enumerate(PROVINCES)}
        self._flu = {place: self._winters(n, place) for n, place in enumerate(PROVINCES)}
        self._usual = {
            (disease, place): self._dice.poisson(mean, len(_SUNDAYS))
            for disease, mean in _USUAL.items()
            for place in PROVINCES
        }
        self.entries = [*self._outbreaks(), *self._measles()]

    def published(self, name: str, day: int) -> bytes:
        rows = {"covid": self._covid_rows, "flu": self._flu_rows, "notifiable": self._table_rows}[name](day)
        header = f"date,region,{'disease,' * (name == 'notifiable')}cases,population\n"
        return (header + "".join(f"{row},{_POPULATION}\n" for row in rows)).encode()

    def _waves(self, n: int, place: str) -> list[int]:
        period, peak = 120 + 13 * n, (70, 28, 18, 55)[n]
        level = 45 * np.exp(1.6 * np.cos(2 * np.pi * (_COVID_DAYS - peak) / period))
        cases = self._dice.poisson(level * np.where(_COVID_DAYS % 7 >= 5, 0.8, 1.08))
        # A laboratory sends old results in one day.
        cases[np.flatnonzero((_COVID_DAYS > 0) & (15 + 35 * n == _COVID_DAYS % 140))] *= 12
        for day in range(peak, LONGEST_RUN, period):
            self.planted.append(Planted(day, "covid", place, "epg-high", True))
            self.planted.append(Planted(day + period // 2, "covid", place, "epg-high", False))
        return cases.tolist()

    def _winters(self, n: int, place: str) -> list[int]:
        level = np.full(len(_SUNDAYS), 15.0)
        for year, height in _WINTERS.items():
            peak = (date(year, 1, 20) - _UPGRADE).days + 7 * n
            level += 1500 * height * np.exp(-(((_SUNDAYS - peak) / 30) ** 2))
            if peak > 0:
                self.planted.append(Planted(peak, "flu", place, "season-start", True))
                self.planted.append(Planted(peak + 135, "flu", place, "season-start", False))
        # Practices close at the turn of the year.
        closed = [f"{day_of(sunday):%m-%d}" for sunday in _SUNDAYS]
        level *= [0.65 if day >= "12-28" or day <= "01-03" else 1 for day in closed]
        return self._dice.poisson(level).tolist()

    def _outbreaks(self) -> list[Entry]:
        """Every other one is entered two weeks late, into a week that has already been judged."""
        entries = []
        for n, week in enumerate(range(6, LONGEST_RUN, 49)):
            disease, place = list(_USUAL)[n // 2 % 2], PROVINCES[(n + n // 4) % 4]
            day = week + _TABLE_DELAY + 14 * (n % 2)
            entries.append(Entry(day, disease, place, week, 60))
            # One in three goes on to triple.
            entries += [Entry(week + 7 + _TABLE_DELAY, disease, place, week + 7, 260)] * (n % 6 == 2)
            self.planted.append(Planted(day, disease.lower(), place, "outbreak", True))
        return entries

    def _measles(self) -> list[Entry]:
        """They are entered on any day, up to ten weeks late, and one in five is withdrawn again."""
        entries = [Entry(-1000, "Measles", place, -1002 - 7 * n, 1) for n, place in enumerate(PROVINCES)]
        for n, day in enumerate(range(4, LONGEST_RUN, 13)):
            latest = int(_SUNDAYS[day >= _SUNDAYS + _TABLE_DELAY][-1])
            place, cases = PROVINCES[self._dice.integers(4)], int(self._dice.integers(1, 4))
            week = latest - 7 * (0, 1, 10, 0, 4, 2)[n % 6]
            entries.append(Entry(day, "Measles", place, week, cases))
            entries += [Entry(day + 9, "Measles", place, week, -1)] * (n % 5 == 1)
        return entries

    def _covid_rows(self, day: int) -> list[str]:
        days = [day_of(number) for number in _COVID_DAYS if number < day]
        return [f"{d},{place},{own[n]}" for n, d in enumerate(days) for place, own in self._covid.items()]

    def _flu_rows(self, day: int) -> list[str]:
        weeks = _SUNDAYS[day >= _SUNDAYS + _FLU_DELAY]
        shares = [1.0] * (len(weeks) - len(_REPORTED)) + list(_REPORTED[::-1])
        return [
            f"{day_of(week)},{place},{round(own[n] * shares[n])}"
            for n, week in enumerate(weeks)
            for place, own in self._flu.items()
        ]

    def _table_rows(self, day: int) -> list[str]:
        weeks = _SUNDAYS[day >= _SUNDAYS + _TABLE_DELAY].tolist()
        cells = {
            (week, *key): int(own[n]) for n, week in enumerate(weeks) for key, own in self._usual.items()
        }
        for entry in (entry for entry in self.entries if entry.day <= day):
            key = entry.week, entry.disease, entry.place
            cells[key] = cells.get(key, 0) + entry.cases
        return [f"{day_of(w)},{place},{disease},{n}" for (w, disease, place), n in sorted(cells.items()) if n]
