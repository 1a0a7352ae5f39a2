"""Places that have an ISO id: their names, aliases and parts."""

import json
import re
import unicodedata
from collections import defaultdict
from functools import cache
from pathlib import Path

import pycountry
from babel import Locale

from core.regions import spain
from core.regions.aliases import ALIASES, OWN_NAMES
from core.regions.groups import group_id, place_and_group

EUROPE = "EU+EFTA+UK"
_EU = "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK"
GROUPS: dict[str, tuple[str, ...]] = {EUROPE: (*_EU.split(), "CH", "IS", "LI", "NO", "GB")}

# Subdivisions that report separately. Their country's sum is complete without them.
_OUTLYING = {
    "CN": ("CN-HK", "CN-MO", "CN-TW"),
    "NL": ("NL-AW", "NL-BQ1", "NL-BQ2", "NL-BQ3", "NL-CW", "NL-SX"),
    "US": ("US-AS", "US-GU", "US-MP", "US-PR", "US-UM", "US-VI"),
}
# ISO ends each Chinese name with its kind: province, city or autonomous region.
_CHINESE_KIND = re.compile(r" (Sheng|Shi|(\w+zu |Uygur )?Zizhiqu)$")
_ALIAS_LANGUAGES = ("en", "es", "ca", "de")
_OTHER_CODES = {"UK": "GB", "EL": "GR", "XK": "XK", "XKX": "XK"}
# The first name is shown in place of the Unicode locale data's, which is clumsy for these places.
_NAMES: dict[str, tuple[str, ...]] = {
    EUROPE: (EUROPE, "Europe", "Europa"),
    "CD": ("DR Congo", "Democratic Republic of the Congo", "DRC"),
    "CG": ("Republic of the Congo",),
    "CI": ("Côte d’Ivoire", "Ivory Coast"),
    "GB": ("United Kingdom", "Great Britain", "Britain"),
    "HK": ("Hong Kong",),
    "MM": ("Myanmar", "Burma"),
    "MO": ("Macao", "Macau"),
    "NL": ("Netherlands", "The Netherlands", "Holland", "Holanda"),
    "PS": ("Palestine", "West Bank and Gaza"),
    "TR": ("Türkiye", "Turkey"),
    "VA": ("Vatican City", "Holy See", "Vatican"),
    **spain.COMMUNITIES,
    **spain.PROVINCES,
}
# ISO's names for these are catalogue entries, such as "wallonne, Région".
_SHOWN = {"BE-BRU": "Brussels", "BE-VLG": "Flanders", "BE-WAL": "Wallonia"}


def fold(text: str) -> str:
    """A name as it is compared: without case, accents, spaces or punctuation."""
    decomposed = unicodedata.normalize("NFKD", text.casefold().replace("&", "and"))
    return "".join(filter(str.isalnum, decomposed))


def is_iso(place: str) -> bool:
    return place in GROUPS or place in countries() or place in _subdivisions()


@cache
def countries() -> frozenset[str]:
    return frozenset({country.alpha_2 for country in pycountry.countries} | {"XK"})


def subdivisions(country: str | None = None) -> list[str]:
    """Those of one country, or of all."""
    return [code for code in _subdivisions() if country is None or code.startswith(f"{country}-")]


def from_code(code: str) -> str | None:
    """The id for an alpha-2, alpha-3, ISO 3166-2 or EU code."""
    upper = code.strip().upper()
    if is_iso(upper):
        return upper
    if len(upper) == 3 and (country := pycountry.countries.get(alpha_3=upper)):
        return str(country.alpha_2)
    return _OTHER_CODES.get(upper)


def name(place: str) -> str:
    """The name shown for an id. A place without an ISO id is its own name."""
    whole, group = place_and_group(place)
    if group:
        return group_id(name(whole), group)
    return _SHOWN.get(place) or english_names(place)[0]


@cache
def english_names(place: str) -> tuple[str, ...]:
    if place in _subdivisions():
        return tuple(dict.fromkeys(subdivision_names(place)))
    names = list(_NAMES.get(place, ()))
    if place in countries():
        names.append(Locale("en").territories[place])
        country = pycountry.countries.get(alpha_2=place)
        names += [getattr(country, field, "") for field in ("name", "common_name", "official_name")]
    return tuple(dict.fromkeys(filter(None, names))) or (place,)


def subdivision_names(place: str) -> list[str]:
    names = list(_NAMES.get(place, ()))
    if place.startswith("CN-"):
        names.append(_CHINESE_KIND.sub("", iso_name(place)))
    # ISO writes a second language as "Girona [Gerona]".
    names += [part.strip() for part in iso_name(place).replace("]", "").split("[")]
    return [*names, *ALIASES.get(place, ())]


@cache
def all_names(place: str) -> tuple[str, ...]:
    """Every spelling that means this place, with a country's names in other languages and its own."""
    names = list(english_names(place))
    if place in countries():
        names += [Locale(language).territories[place] for language in _ALIAS_LANGUAGES]
        names += [OWN_NAMES[place]] if place in OWN_NAMES else []
    return tuple(dict.fromkeys(names))


@cache
def translated_names(country: str, languages: tuple[str, ...]) -> frozenset[str]:
    return frozenset(fold(Locale(language).territories.get(country, country)) for language in languages)


def iso_name(subdivision: str) -> str:
    return _subdivisions()[subdivision][0]


def kind(subdivision: str) -> str:
    """What ISO calls it, such as "Province" or "Metropolitan city"."""
    return _subdivisions()[subdivision][2]


def parent(place: str) -> str | None:
    return _subdivisions()[place][1] if place in _subdivisions() else None


def parts(place: str) -> tuple[str, ...]:
    """The places that together make up this one."""
    return GROUPS.get(place) or _children().get(place, ())


def outlying(place: str) -> tuple[str, ...]:
    """Territories that are added to this place if the data have them, but are not required."""
    return _OUTLYING.get(place, ())


@cache
def _subdivisions() -> dict[str, tuple[str, str, str]]:
    # pycountry's file is read directly, since its objects and indices take ten times as long to build.
    found = {}
    for entry in json.loads(Path(pycountry.subdivisions.filename).read_bytes())["3166-2"]:
        # The file names a parent with or without its country.
        country, above = entry["code"][:2], entry.get("parent", "").rpartition("-")[2]
        found[entry["code"]] = entry["name"], f"{country}-{above}" if above else country, entry["type"]
    return found


@cache
def _children() -> dict[str, tuple[str, ...]]:
    children = defaultdict(list)
    for code, (_, owner, _) in sorted(_subdivisions().items()):
        if code not in outlying(owner):
            children[owner].append(code)
    return {owner: tuple(codes) for owner, codes in children.items()}
