"""The regions that hold a city or a point on the map. The data are read at the first call."""

import re
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from typing import Literal

from core import errors
from core.regions import divisions, gazetteer, named_regions, town_names, translations
from core.regions.gazetteer import fold
from core.regions.search import Places
from core.regions.towns import towns

# A city ranks as if it were this many times smaller, if the text is not its main name.
_DISCOUNT = {"name": 1, "short": 3, "alternate": 2}
# Another name counts for much less beside a city of this size whose main name it is: Tortosa is also a name
# of Tartus. Europe's cities keep their rank over namesakes abroad: Lérida is Lleida before it is in Colombia.
_WELL_KNOWN = 15_000
_OBSCURE_DISCOUNT = 100
_LONGEST_TEXT = 120
LARGE = 100_000
_SHORTEST_TYPO, _LIKE_A_TYPO = 6, 88
# Villages share their names with districts that are named after a river or a range of hills.
_LEAST_FOR_DISTRICT = 10_000
_OUTWEIGHS = 3
_NEAR_KM = 30.0
# A border may run anywhere between two towns. So a point may belong with any town that is no farther from it
# than this many times the nearest town's distance, plus the margin.
_RIVAL_FACTOR = 3.0
_RIVAL_MARGIN_KM = 3.0
# In lower case, these states' codes are more likely to be words: "Portland or Seattle".
_WORDS = {"al", "co", "de", "hi", "id", "in", "la", "ma", "me", "mi", "ne", "oh", "ok", "or", "pa", "va"}


@dataclass(frozen=True)
class City:
    name: str
    country: str
    population: int
    # The ids of the places that surely hold it, the smallest first.
    regions: tuple[str, ...]
    # How it was found: by its main name, by the start of that (Frankfurt), by another name (Cologne for
    # Köln), or as a town near a point.
    match: Literal["name", "short", "alternate", "nearby"] = field(default="name", compare=False)

    def describe(self, language: str = "en") -> str:
        """A label that tells namesakes apart, such as "Portland, Oregon, United States"."""
        state = [region for region in self.regions if gazetteer.parent(region) == self.country]
        names = [translations.name(place, language) for place in (*state, self.country)]
        return ", ".join(dict.fromkeys([self.name, *names]))


@dataclass(frozen=True)
class Nearby:
    """Where a point lies. It does not keep the point."""

    # The nearest town. Its `regions` are cut back to those that surely hold the point: near a country's
    # border there are none.
    city: City
    # The nearest town of each region that may hold the point, the nearest first, with all its regions.
    # Far from any border there is only one.
    candidates: tuple[City, ...]

    def choices(self, places: Places) -> list[str | None]:
        """The regions of a dataset that may hold the point, the likeliest first.

        A single one is sure. None stands for a candidate that the dataset does not cover.
        """
        return list(dict.fromkeys(holding(city, places) for city in self.candidates))


def named(text: str) -> list[City]:
    """The cities that the whole text names, perhaps with a region or country after the name.

    The largest comes first, but a city counts for less if the text is not its main name.
    """
    if len(text) > _LONGEST_TEXT:
        return []
    found = _called(text) or _qualified(text)
    return sorted(found, key=lambda city: (-_weight(city, found), city.regions))


def spelt_like(text: str) -> list[City]:
    """The large cities whose main name differs from the text by about a letter, the closest first."""
    large = _large_by_name() if _SHORTEST_TYPO <= len(text) <= _LONGEST_TEXT else {}
    return [_city(large[name]) for name in errors.spelt_like(fold(text), large, _LIKE_A_TYPO)]


@cache
def _large_by_name() -> dict[str, int]:
    table = towns()
    return {
        fold(table[town].name): town
        for town in sorted(table.at_least(LARGE), key=lambda n: table[n].population)
    }


def at(latitude: float, longitude: float) -> Nearby | None:
    """The nearest town and the regions that may hold the point, or None if no town is within 30 km."""
    if not (-90 <= latitude <= 90 and -180 <= longitude <= 180):
        return None
    near = towns().around(latitude, longitude, _NEAR_KM)
    if not near:
        return None
    reach = near[0][0] * _RIVAL_FACTOR + _RIVAL_MARGIN_KM
    within = near if reach <= _NEAR_KM else towns().around(latitude, longitude, reach)
    candidates: dict[tuple[str, ...], City] = {}
    for city in (replace(_city(town), match="nearby") for km, town in within if km <= reach):
        candidates.setdefault(city.regions, city)
    nearest = next(iter(candidates.values()))
    sure = tuple(region for region in nearest.regions if all(region in other for other in candidates))
    return Nearby(replace(nearest, regions=sure), tuple(candidates.values()))


def holding(city: City, places: Places) -> str | None:
    """The smallest region of a dataset that surely holds the city, whether it has an ISO id or a name."""
    ids = set(places.without_groups)
    if district := _german_district(city, places):
        return district
    for region in city.regions:
        if region in ids:
            return region
        if gazetteer.parent(region) and (own := named_regions.subdivisions(places, city.country).get(region)):
            return own
    return None


def _german_district(city: City, places: Places) -> str | None:
    # The list of towns does not give the districts, so only a town's own name can place it. That says
    # nothing of a point near the town.
    if city.country != "DE" or city.match == "nearby":
        return None
    found = [label for label, town in _district_towns(places) if town == city]
    return found[0] if len(found) == 1 else None


@lru_cache(maxsize=16)
def _district_towns(places: Places) -> list[tuple[str, City]]:
    """The town that each district is named after, unless it has a namesake of nearly its size."""
    pairs = []
    for name, label in named_regions.german_districts(places).items():
        german = [city for city in _called(name) if city.country == "DE"]
        german.sort(key=lambda city: -city.population)
        if german and german[0].population >= _LEAST_FOR_DISTRICT:
            rivals = [city for city in german[1:] if city.population * _OUTWEIGHS > german[0].population]
            pairs += [] if rivals else [(label, german[0])]
    return pairs


def _weight(city: City, namesakes: list[City]) -> float:
    europe = gazetteer.GROUPS[gazetteer.EUROPE]
    obscure = city.match == "alternate" and any(
        other.match != "alternate"
        and other.population >= _WELL_KNOWN
        and (other.country in europe or city.country not in europe)
        for other in namesakes
    )
    return city.population / (_OBSCURE_DISCOUNT if obscure else _DISCOUNT[city.match])


def _city(number: int) -> City:
    name, population, division = towns()[number]
    return City(name, division.country, population, divisions.regions(division, name))


def _called(name: str) -> list[City]:
    return [replace(_city(town), match=match) for town, match in town_names.bearers(name).items()]


def _qualified(text: str) -> list[City]:
    for gap in reversed(list(re.finditer(r"[\s,(]+", text))):
        name, where = text[: gap.start()], text[gap.end() :].strip(" .)")
        parts = [part.strip() for part in where.split(",")]
        if found := [city for city in _called(name) if all(_lies_in(city, part, gap[0]) for part in parts)]:
            return found
    return []


def _lies_in(city: City, where: str, gap: str) -> bool:
    if any(fold(where) in _names(region) for region in city.regions):
        return True
    if where.isupper() or "," in gap or (city.country == "US" and where.lower() not in _WORDS):
        code = fold(where).upper()
        meant = {gazetteer.from_code(code), f"{city.country}-{code}"}
        return len(code) > 1 and code.isalpha() and not meant.isdisjoint(city.regions)
    return False


@cache
def _names(region: str) -> frozenset[str]:
    translated = [translations.name(region, language) for language in translations.LANGUAGES]
    return frozenset(map(fold, [*gazetteer.all_names(region), *translated]))
