"""The looser spellings of a subdivision's name: with a word for its kind, in plain letters, or translated."""

import gettext
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, lru_cache

import pycountry

from core.regions import gazetteer
from core.regions.aliases import OTHER_NAMES

LANGUAGES = ("en", "es", "ca", "de", "it", "fr", "pt", "nl")

# Unicode does not take these apart into a letter and an accent.
_PLAIN = str.maketrans(
    {
        "đ": "d",
        "ð": "d",
        "ł": "l",
        "ø": "o",
        "\u0131": "i",
        "ə": "a",
        "ǝ": "a",
        "ħ": "h",
        "æ": "ae",
        "œ": "oe",
    }
    | {"þ": "th", "&": " and ", "\u02bb": ""}
    | dict.fromkeys(map(chr, range(0x300, 0x370)), "")
)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_SAINTS = {"saint", "sankt", "sint"}
_WORD = re.compile(r"[^\W_]+")
# Each word for a kind of subdivision, by the word that ISO uses for that kind.
_KIND_WORDS = {
    "province": "province provincia provincie provinz provinsi prov tinh",
    "state": "state estado etat staat bundesland freistaat land",
    "region": "region regione regiao regio gewest oblast kraj",
    "community": "community comunidad comunitat",
    "canton": "canton kanton cantone canto cantao",
    "department": "department departamento departement departament dept depto dpto",
    "governorate": "governorate",
    "prefecture": "prefecture",
    "voivodship": "voivodeship voivodship wojewodztwo",
    "county": "county co condado lan fylke megye judetul zupanija apskritis maakond",
    "district": "district distrito distretto bezirk",
    "municipality": "municipality municipio novads",
    "parish": "parish",
    "city": "city ciudad cidade citta stadt ville tp",
}
_KINDS = {word: kind for kind, words in _KIND_WORDS.items() for word in words.split()}
# Washington County and New York City are not the states that they are named after.
_SMALL_KINDS = {"county", "district", "municipality", "parish", "city"}
_LINKS = {"of", "the", "de", "del", "della", "di", "do", "da", "du", "d", "van"}
_QUALIFIERS = {"autonomous", "autonoma", "autonome", "metropolitan", "metropolitana", "commonwealth"}


@lru_cache(maxsize=20_000)
def bare(name: str) -> tuple[str, str]:
    """The name as it is compared, without the words around it, and the kind of place that they state."""
    text = name.casefold()
    if not text.isascii() or "&" in text:
        text = unicodedata.normalize("NFKD", text).translate(_PLAIN)
    words = ["st" if word in _SAINTS else word for word in _WORD.findall(text)]
    kind = ""
    for end in (0, -1):
        trimmed = False
        while len(words) > 1:
            word = words[end]
            if not (word in _KINDS or word in _QUALIFIERS or word == "the" or (trimmed and word in _LINKS)):
                break
            kind, trimmed = kind or _KINDS.get(word, ""), True
            del words[end]
    return "".join(words), kind


def subdivisions_called(label: str, country: str) -> list[str]:
    """The subdivisions that a label may name. If it states a kind, those of that kind are preferred."""
    name, kind = bare(label)
    if known := _by_other_name(country).get(gazetteer.fold(label)):
        return known
    found = _by_bare_name(country).get(name) or _by_translation(country).get(name, [])
    of_kind = [place for place in found if kind in gazetteer.kind(place).casefold()]
    return of_kind or ([] if kind in _SMALL_KINDS else found)


def countries_with(label: str) -> set[str]:
    """The countries in which a label may name a subdivision. Translations are too many to be searched."""
    return _countries_by_name().get(bare(label)[0], set())


def _spellings(place: str) -> set[str]:
    names = {*gazetteer.subdivision_names(place), *OTHER_NAMES.get(place, ())}
    # ISO adds remarks in brackets, and puts Swedish counties in the genitive: "Stockholms län".
    names |= {name.partition(" (")[0].removesuffix("s län") for name in names}
    return names | {name.translate(_UMLAUTS) for name in names if not name.isascii()}


def _indexed(names: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    found = defaultdict(set)
    for name, place in names:
        found[name].add(place)
    return {name: sorted(places) for name, places in found.items() if name}


@cache
def _by_other_name(country: str) -> dict[str, list[str]]:
    places = gazetteer.subdivisions(country)
    return _indexed((gazetteer.fold(name), place) for place in places for name in OTHER_NAMES.get(place, ()))


@cache
def _by_bare_name(country: str) -> dict[str, list[str]]:
    places = gazetteer.subdivisions(country)
    return _indexed((bare(name)[0], place) for place in places for name in _spellings(place))


@cache
def _by_translation(country: str) -> dict[str, list[str]]:
    return _indexed(
        (bare(catalogue(language).gettext(gazetteer.iso_name(place)))[0], place)
        for place in gazetteer.subdivisions(country)
        for language in LANGUAGES
    )


@cache
def _countries_by_name() -> dict[str, set[str]]:
    found = defaultdict(set)
    for place in gazetteer.subdivisions():
        for name in _spellings(place):
            found[bare(name)[0]].add(place[:2])
    return dict(found)


@cache
def catalogue(language: str) -> gettext.NullTranslations:
    """The translations of ISO's names of subdivisions."""
    return gettext.translation("iso3166-2", pycountry.LOCALES_DIR, [language], fallback=True)
