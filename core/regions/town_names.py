"""Which towns bear a name."""

import re
import string
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import accumulate
from math import inf
from typing import Literal

import numpy as np
from rapidfuzz.fuzz import ratio

from core.regions.gazetteer import EUROPE, GROUPS, fold
from core.regions.towns import Alternate, Alternates, Town, towns

# How a text names a town: by its main name, by the start of it (Frankfurt), or by another name (Cologne).
Match = Literal["name", "short", "alternate"]

# The shorter a name, the likelier it is a word as well, so the larger the city must be. By the number of
# letters, these are the least populations in Europe, where the bot's languages have their own names for
# small cities too, and elsewhere.
_LEAST_FOR_MAIN_NAME = {1: (inf, inf), 2: (inf, inf), 3: (5_000, 100_000)}
_LEAST_FOR_OTHER_NAME = _LEAST_FOR_MAIN_NAME | {
    3: (200_000, 2_000_000),
    4: (150_000, 1_000_000),
    5: (50_000, 200_000),
}
_LEAST_FOR_LONG_OTHER_NAME = (15_000, 100_000)
_LIKE_MAIN_NAME = 60
_LIKE_OTHER_NAME = 75
# The two lists were made at different times, and a town's point or name may have changed in between.
_SAME_POINT_KM = 0.05
_SAME_TOWN_KM = 15

_REPLACED = {"đ": "d", "ð": "d", "ł": "l", "ø": "o", "\u0131": "i", "ə": "a", "ħ": "h", "æ": "ae", "œ": "oe"}
_REPLACED |= {"þ": "th", "’": " ", "\u2018": " ", "–": " ", "\u02bb": " "}
_ABBREVIATED = {
    b"saint ": b"st ",
    b"sankt ": b"st ",
    b"sainte ": b"ste ",
    b"fort ": b"ft ",
    b"mount ": b"mt ",
}
_SPACES = bytes.maketrans(string.punctuation.encode(), b" " * len(string.punctuation))
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue"})
_ADDITION = re.compile(r" \(|[ -](?:am|an der|im|in|ob der|bei|de|del|dels|upon|on|sur|sul)[ -]| d['’]")
_HAS_FORMS = re.compile(rf"[/'äöüÄÖÜ]|{_ADDITION.pattern}")
# What is left of "Ciudad de México" or "Puerto de la Cruz" is no name.
_GENERIC = frozenset(
    """barra barrio campo casas centre cerro ciudad colonia costa cruce estacion fuente isla lomas minas
    monte parque playa plaza pointe ponte praia pueblo puente puerto punta region rincon santa sierra torre
    valle villa ville""".split()  # noqa: SIM905
)


def bearers(text: str) -> dict[int, Match]:
    """The towns that this whole text names, and how."""
    words = _words(text)
    if not words or any(letter.isalpha() and not _words(letter) for letter in text if letter > "\u036f"):
        return {}
    key, table = "".join(words).encode(), towns()
    found: dict[int, Match] = {}
    for number in _main_index().get(key):
        town = table[number]
        for form, match in _forms(town.name):
            if _spells(words, form) and _is_large_enough(town, len(key), match):
                found.setdefault(number, match)
    alternates, index = _alternates()
    for city in (alternates[number] for number in index.get(key)):
        # Most cities are found by their main name, and then no town needs to be looked for on the map.
        if any((city.name, city.country) == (table[n].name, table[n].division.country) for n in found):
            continue
        same = _town(city) if _is_known_as(city, words) else None
        if same is not None and _is_large_enough(table[same], len(key), "alternate"):
            found.setdefault(same, "alternate")
    return found


def may_have_other_names(country: str, population: int) -> bool:
    """The shipped list of other names has only such cities, so write it anew if this changes."""
    return _reaches(_LEAST_FOR_LONG_OTHER_NAME, country, population)


def _is_large_enough(town: Town, letters: int, match: Match) -> bool:
    if match == "name":
        least = _LEAST_FOR_MAIN_NAME.get(letters, (0, 0))
    else:
        least = _LEAST_FOR_OTHER_NAME.get(letters, _LEAST_FOR_LONG_OTHER_NAME)
    return _reaches(least, town.division.country, town.population)


def _reaches(least: tuple[float, float], country: str, population: int) -> bool:
    in_europe, elsewhere = least
    return population >= (in_europe if country in GROUPS[EUROPE] else elsewhere)


class _Index:
    """The numbers of the owners of names. Sorted hashes take a tenth of the memory of a dictionary."""

    def __init__(self, batches: Iterable[list[str]]) -> None:
        """Each item of a batch holds one owner's names, one on each line."""
        hashes, counts = [], []
        for batch in filter(None, batches):
            keys = _plain("\n".join(batch)).replace(b" ", b"").split(b"\n")
            hashes.append(np.fromiter(map(hash, keys), np.int64, len(keys)))
            counts += [own.count("\n") + 1 for own in batch]
        unsorted = np.concatenate(hashes)
        order = np.argsort(unsorted)
        self._hashes = unsorted[order]
        self._owners = np.repeat(np.arange(len(counts), dtype=np.int32), counts)[order]

    def get(self, key: bytes) -> list[int]:
        start, end = self._hashes.searchsorted(hash(key)), self._hashes.searchsorted(hash(key), "right")
        return sorted(set(self._owners[start:end].tolist()))


@cache
def _main_index() -> _Index:
    return _Index(
        [
            name if (name.isalpha() and name.isascii()) or not _HAS_FORMS.search(name) else _lines(name)
            for name in names
        ]
        for names in towns().names()
    )


@cache
def _alternates() -> tuple[Alternates, _Index]:
    alternates = Alternates()
    return alternates, _Index(alternates.names())


def _plain(text: str) -> bytes:
    """Lower-case ASCII with spaces for punctuation. It is quick on thousands of lines at once."""
    text = unicodedata.normalize("NFKD", text.casefold())
    for letter, plain in _REPLACED.items():
        text = text.replace(letter, plain)
    spaced = text.encode("ascii", "ignore").translate(_SPACES)
    for word, short in _ABBREVIATED.items():
        spaced = spaced.replace(word, short)
    return spaced


def _words(text: str) -> list[str]:
    return _plain(text).decode().split()


def _spells(words: list[str], name: str) -> bool:
    """Words may be run together, as in "Xian", but not split: "in a" is not the town of Ina."""
    own = _words(name)
    breaks = set(accumulate(map(len, own)))
    return "".join(words) == "".join(own) and breaks.issuperset(accumulate(map(len, words)))


def _lines(name: str) -> str:
    return "\n".join(form for form, _ in _forms(name))


def _forms(name: str) -> Iterator[tuple[str, Match]]:
    yield name, "name"
    if "/" in name:
        yield from ((half, "name") for half in name.split("/") if len(half.strip()) > 2)
    if not name.isascii() and (spelt_out := name.translate(_UMLAUTS)) != name:
        yield spelt_out, "name"
    start = _ADDITION.split(name)[0]
    for short in dict.fromkeys([start, start.removeprefix("L'")]):
        if short != name and fold(short) not in _GENERIC:
            yield short, "short"


def _town(city: Alternate) -> int | None:
    """The number of the same town in the list of towns."""
    table = towns()
    near = [(km, n, table[n]) for km, n in table.around(city.latitude, city.longitude, _SAME_TOWN_KM)]
    near = [(km, number, town) for km, number, town in near if town.division.country == city.country]
    same = [number for _, number, town in near if fold(town.name) == fold(city.name)] or [
        number for km, number, town in near if km <= _SAME_POINT_KM or town.name in city.others
    ]
    return same[0] if same else None


def _is_known_as(city: Alternate, words: list[str]) -> bool:
    """Whether one of a city's other names is a name for it in some language, and no code or nickname.

    GeoNames' list does not say. But a real name resembles the main one (Múnich), or has near twins in other
    languages (Cologne, Cologna, Colonia), whereas "Big Apple" stands alone.
    """
    if _spells(words, city.name):
        return True
    others = city.others
    spellings = [name for name in others if _spells(words, name)]
    key, main = "".join(words), _words(city.name)
    if all(name.isupper() for name in spellings):
        return bool(spellings) and key == "".join(word[0] for word in main)
    if key in _GENERIC - {"colonia"} or (len(key) == 3 and key[:2] != main[0][:2]):
        return False
    if ratio(key, "".join(main)) >= _LIKE_MAIN_NAME or words == main[: len(words)] or len(key) == 3:
        return True
    if f" {' '.join(main)} " in f" {' '.join(words)} ":
        return True
    keys = {"".join(word for word in _words(name) if word != "the") for name in others if not name.isupper()}
    return any(ratio(key, other) >= _LIKE_OTHER_NAME for other in keys - {key, key.removeprefix("the")})
