"""The labels in a file's region column become region ids."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache

from core.regions import gazetteer, spain, usa
from core.regions.gazetteer import fold

Index = dict[str, list[str]]

_UNASSIGNED = {"noconsta", "desconocido", "desconocida", "unknown", "unassigned", "unbekannt", "notspecified"}
# These cases are counted in a country's total, but in none of its provinces.
_TRAVELLERS = {"diamondprincess", "grandprincess", "repatriatedtravellers"}
_WHOLE = {"total", "totalnacional", "totalespana"}
# Some publishers list these under the country, though they have ISO codes of their own.
_TERRITORIES = {
    "CN": "HK MO TW",
    "DK": "FO GL",
    "FR": "BL GF GP MF MQ NC PF PM RE WF YT",
    "GB": "AI BM FK GG GI IM JE KY MS PN SH TC VG",
    "NL": "AW BQ CW SX",
    "NZ": "CK NU TK",
}
# Countries whose subdivisions are known by name even without `within`, though only Spain's get their ids.
_FAMILIAR = ("DE", "IT", "US", "CA", "AU")


def unassigned(whole: str) -> str:
    """The id for cases of unknown province or county, which are later added to the whole."""
    return f"{whole}-?"


def is_unassigned(place: str) -> bool:
    return place.endswith("-?") and gazetteer.is_iso(place[:-2])


def identify(labels: Sequence[str], within: str | None = None) -> list[str]:
    """One id per label. A label that names no known place is its own id."""
    candidates = [_within(label, within) if within else _anywhere(label) for label in labels]
    # "Madrid" is taken as the province if most labels are provinces, and otherwise as the community.
    certain = [found[0] for found in candidates if len(found) == 1]
    want_whole = sum(bool(gazetteer.parts(place)) for place in certain if "-" in place) > len(certain) / 2
    ids = []
    spellings: dict[str, str] = {}
    for label, found in zip(labels, candidates, strict=True):
        fitting = [place for place in found if bool(gazetteer.parts(place)) == want_whole] or found
        tidy = _printable(label)
        ids.append(fitting[0] if fitting else spellings.setdefault(tidy.casefold(), tidy))
    return ids


def identify_nested(places: Sequence[tuple[str, str, str]]) -> list[str]:
    """One id for each triple of country id, province and county. The last two may be empty."""
    provinces: dict[str, dict[str, None]] = defaultdict(dict)
    for country, province, _ in places:
        provinces[country][province] = None
    ids = {country: _provinces(country, list(names)) for country, names in provinces.items()}
    return [
        _county(county, province, ids[country][province]) if county else ids[country][province]
        for country, province, county in places
    ]


def _provinces(country: str, labels: Sequence[str]) -> dict[str, str]:
    # "Luxembourg" on its own is the country. Beside other cantons, it is the canton.
    if len(labels) == 1 and _anywhere(labels[0]) == [country]:
        return {labels[0]: country}
    named = [label for label in labels if label]
    ids = {"": country}
    for label, place in zip(named, identify(named, country), strict=True):
        territory = set(_TERRITORIES.get(country, "").split()).intersection(_anywhere(label))
        if territory:
            ids[label] = territory.pop()
        elif fold(label) in _TRAVELLERS:
            ids[label] = unassigned(country)
        elif is_unassigned(place) or (gazetteer.is_iso(place) and (place != country or "" not in labels)):
            ids[label] = place
        else:
            # The country is added, because several countries have a North or a Central.
            ids[label] = f"{_printable(label)}, {gazetteer.name(country)}"
    return ids


def _county(county: str, state: str, state_id: str) -> str:
    if gazetteer.is_iso(state_id) and (fold(county) in _UNASSIGNED or county.startswith("Out of ")):
        return unassigned(state_id)
    return _printable(usa.county_id(county, state))


def familiar(label: str) -> str | None:
    """The subdivision that a bare name such as Bayern or Texas stands for."""
    return next(
        (found[0] for country in _FAMILIAR if (found := _by_name(label, _subdivisions(country)))), None
    )


def _printable(label: str) -> str:
    # Control characters would act on a terminal instead of being shown.
    text = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", unicodedata.normalize("NFC", label))
    return " ".join(text.split()) or "?"


def _anywhere(label: str) -> list[str]:
    # "Can" and "Per" are villages; "CAN" and "per" are codes.
    if (label.isupper() or label.islower()) and (code := gazetteer.from_code(label)):
        return [code]
    # Spanish provinces come before translated countries: Granada is also Spanish for Grenada.
    return (
        _by_name(label, _countries_in_english())
        or _by_name(label, _subdivisions("ES"))
        or _by_name(label, _countries())
    )


def _within(label: str, country: str) -> list[str]:
    upper = label.upper()
    for code in (f"{country}-{upper}", upper):
        if code.startswith(f"{country}-") and gazetteer.is_iso(code):
            return [code]
    if country == "ES" and (match := re.fullmatch(r"([0-9]{1,2})(?:\s+(\D.*))?", label)):
        province = spain.INE_CODES.get(int(match[1]))
        # INE also numbers communities from 01, so a name beside the number overrides it.
        if match[2] and province not in (named := _within(match[2], country)):
            return named
        return [province or unassigned(country)] if province or int(match[1]) == 0 else []
    if found := _by_name(label, _subdivisions(country)):
        return found
    if fold(label) in _UNASSIGNED:
        return [unassigned(country)]
    return [country] if fold(label) in _WHOLE or _anywhere(label) == [country] else []


def _by_name(label: str, names: Index) -> list[str]:
    head, _, article = label.partition(",")
    for spelling in (label, f"{article} {head}"):
        if found := names.get(fold(spelling)):
            return found
    # "Araba/Álava" is one place in two languages; "Lleida/Girona" is neither.
    halves = [set(names.get(fold(half), ())) for half in label.split("/")]
    return sorted(set.intersection(*halves))


def index(places: Iterable[str], names: Callable[[str], Iterable[str]]) -> Index:
    bearers = defaultdict(list)
    for place in sorted(places):
        for spelling in {fold(name) for name in names(place)} - {""}:
            bearers[spelling].append(place)
    return dict(bearers)


@cache
def _countries_in_english() -> Index:
    return index(gazetteer.countries(), gazetteer.english_names)


@cache
def _countries() -> Index:
    return index(gazetteer.countries(), gazetteer.all_names)


@cache
def _subdivisions(country: str) -> Index:
    return index(gazetteer.subdivisions(country), gazetteer.all_names)
