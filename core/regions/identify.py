"""The labels in a file's region column become region ids."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache

from core.regions import gazetteer, spain, spelling, usa, words
from core.regions.gazetteer import fold
from core.regions.groups import group_id, place_and_group

Index = dict[str, list[str]]

_BREAK = re.compile(r"[\n\r\v\u2028]")
_HYPHENATED = re.compile(r"(?<=[^\W\d])[-\u2010\xad][ \t]*[\n\r\v\u2028]\s*(\w)")
_INVISIBLE = re.compile(r"[\xad\u200b\u2060\ufeff]")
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


def is_territory(place: str, country: str) -> bool:
    """Whether a place with a country code of its own is also listed under this country."""
    return place in _TERRITORIES.get(country, "").split() or f"{country}-{place}" in gazetteer.outlying(
        country
    )


def identify(labels: Sequence[str], within: str | None = None) -> list[str]:
    """One id per label. A label that names no known place is its own id."""
    names = _mended(labels)
    candidates = [_within(name, within) if within else _anywhere(name) for name in names]
    if within:
        # Beside "Bern", "Kanton Bern" is another place, so a loose spelling never takes an id that is in use.
        taken = {found[0] for found in candidates if len(found) == 1}
        candidates = [
            found or [place for place in _loosely_within(name, within) if place not in taken]
            for name, found in zip(names, candidates, strict=True)
        ]
    return _with_groups(names, _chosen(names, candidates))


def inside(label: str, country: str) -> list[str]:
    """Every id that a label may stand for in this country."""
    name = _printable(label)
    return _within(name, country) or _loosely_within(name, country)


def _chosen(names: Sequence[str], candidates: Sequence[list[str]]) -> list[str]:
    # "Madrid" is taken as the province if most labels are provinces, and otherwise as the community.
    certain = [found[0] for found in candidates if len(found) == 1]
    want_whole = sum(bool(gazetteer.parts(place)) for place in certain if "-" in place) > len(certain) / 2
    ids = []
    spellings: dict[str, str] = {}
    for name, found in zip(names, candidates, strict=True):
        fitting = [place for place in found if bool(gazetteer.parts(place)) == want_whole] or found
        ids.append(fitting[0] if fitting else spellings.setdefault(name.casefold(), name))
    return ids


def _with_groups(names: Sequence[str], ids: Sequence[str]) -> list[str]:
    """Beside Lleida, "Lleida [65+]" is one of its groups. Alone, it is a place with brackets in its name."""
    known = dict(zip(names, ids, strict=True))
    return [
        group_id(known[whole], group) if group and whole in known else place
        for place, (whole, group) in zip(ids, map(place_and_group, ids), strict=True)
    ]


def _mended(labels: Sequence[str]) -> list[str]:
    """A name that is broken over lines is spelt as the column spells it elsewhere, if it does."""
    names = [_printable(label) for label in labels]
    broken = [bool(_BREAK.search(label.strip())) for label in labels]
    if not any(broken):
        return names
    spellings: dict[str, str] = {}
    for name, _ in sorted(zip(names, broken, strict=True), key=lambda pair: pair[1]):
        spellings.setdefault(_unspaced(name), name)
    return [spellings[_unspaced(name)] if cut else name for name, cut in zip(names, broken, strict=True)]


def _unspaced(name: str) -> str:
    return re.sub(r" |(?<!\d)-", "", name.casefold())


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
    # Loose spellings are not tried, because subscriptions are stored under ids such as "Antwerp, Belgium".
    names = _mended(named)
    places = _chosen(names, [_within(name, country) for name in names])
    for label, name, place in zip(named, names, places, strict=True):
        territory = set(_TERRITORIES.get(country, "").split()).intersection(_anywhere(label))
        if territory:
            ids[label] = territory.pop()
        elif fold(label) in _TRAVELLERS:
            ids[label] = unassigned(country)
        elif is_unassigned(place) or (gazetteer.is_iso(place) and (place != country or "" not in labels)):
            ids[label] = place
        else:
            # The country is added, because several countries have a North or a Central.
            ids[label] = f"{name}, {gazetteer.name(country)}"
    return ids


def _county(county: str, state: str, state_id: str) -> str:
    if gazetteer.is_iso(state_id) and (words.means_unknown(county) or county.startswith("Out of ")):
        return unassigned(state_id)
    return _printable(usa.county_id(county, state))


def familiar(label: str) -> str | None:
    """The subdivision that a bare name such as Bayern or Texas stands for."""
    return next(
        (found[0] for country in _FAMILIAR if (found := _by_name(label, _subdivisions(country)))), None
    )


def _printable(label: str) -> str:
    text = unicodedata.normalize("NFC", label)
    if not text.isprintable():
        # The hyphen at the end of a line belongs to the name only if a capital follows.
        text = _INVISIBLE.sub("", _HYPHENATED.sub(lambda cut: "-" * cut[1].isupper() + cut[1], text))
        # Control characters would act on a terminal instead of being shown.
        text = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)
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
    if fold(label) in _WHOLE or _anywhere(label) == [country]:
        return [country]
    return [unassigned(country)] if words.means_unknown(label) else []


def _loosely_within(label: str, country: str) -> list[str]:
    if words.means_whole(label):
        return [country]
    if found := spelling.subdivisions_called(label, country):
        return found
    # In "Genève / Genf" and "Bern (BE)" each part must name the same place.
    halves = [half.strip() for half in re.split(r"[/()]| - ", label) if half.strip()]
    if len(halves) > 1:
        return sorted(set.intersection(*(set(inside(half, country)) for half in halves)))
    return [country] if fold(label) in gazetteer.translated_names(country, spelling.LANGUAGES) else []


def _by_name(label: str, names: Index) -> list[str]:
    if not re.search(r"[,/\[]", label):
        return names.get(fold(label), [])
    head, _, article = label.partition(",")
    for name in (label, f"{article} {head}"):
        if found := names.get(fold(name)):
            return found
    # "Araba/Álava" and "Girona [Gerona]" are one place in two languages; "Lleida/Girona" is neither.
    halves = [set(names.get(fold(half), ())) for half in re.split(r"[/\[]", label)]
    return sorted(set.intersection(*halves))


def index(places: Iterable[str], names: Callable[[str], Iterable[str]]) -> Index:
    bearers = defaultdict(list)
    for place in sorted(places):
        for folded in {fold(name) for name in names(place)} - {""}:
            bearers[folded].append(place)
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
