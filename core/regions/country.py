"""Which country a whole column of labels lies in."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from math import log10

from core.regions import gazetteer, identify, spelling, words

# Evidence is the number of zeros in the odds against labels fitting a country by chance.
_NAME_EVIDENCE = 2.0
_LEAST_EVIDENCE = 2.0
_CERTAIN_EVIDENCE = 3.0
# Almost any two country codes are also two subdivisions of some country, and no three Spanish names are.
_TELLING_NUMBER = 3
# Country codes raise a doubt only if fewer than this share of such lists would fit the subdivisions too.
_COINCIDENCE = 0.002
_MAX_CANDIDATES = 8


@dataclass(frozen=True)
class Placement:
    # The countries whose subdivisions the labels may be, the likeliest first. Empty if they fit none.
    countries: tuple[str, ...] = ()
    # Whether the labels leave no real doubt that they are subdivisions of the first of them.
    certain: bool = False
    # The labels that, read one by one, would become a place outside the first country: label → that id.
    # France in a list of Spanish provinces is not among them, because it is read rightly.
    abroad: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class _Fit:
    country: str
    # The labels that are its subdivisions, and those that are read as countries other than itself.
    labels: frozenset[str]
    other_countries: frozenset[str]
    evidence: float


def placement(labels: Sequence[str]) -> Placement:
    distinct = list(dict.fromkeys(label for label in labels if label.strip()))
    alone = dict(zip(distinct, identify.identify(distinct), strict=True))
    telling = {label: place for label, place in alone.items() if _tells(label)}
    fits = [fit for country in _candidates(telling) if (fit := _fit(country, telling))]
    if not fits:
        return Placement()
    # Names that are Spanish as well as another country's stay Spanish, as they are when read one by one.
    read_in = Counter(place[:2] for place in telling.values() if gazetteer.parent(place))
    fits.sort(key=lambda f: (-len(f.labels), read_in[f.country] < len(f.labels), -f.evidence, f.country))
    best = fits[0]
    rivals = [fit.country for fit in fits[1:] if not _outweighs(best.labels, fit.labels)]
    foreign = {label: place for label, place in alone.items() if _is_outside(place, best.country)}
    abroad = tuple(
        (label, place)
        for label, place in foreign.items()
        if label in best.labels or (label not in telling and identify.inside(label, best.country))
    )
    certain = (
        not rivals
        and best.evidence >= _CERTAIN_EVIDENCE
        and _outweighs(best.labels, best.other_countries)
        # Naming the country would correct nothing, and would take their ids from places truly abroad.
        and bool(abroad or not foreign)
    )
    return Placement((best.country, *rivals), certain, abroad)


def _tells(label: str) -> bool:
    """Totals, unknown places and plain numbers could be from any country."""
    return any(map(str.isalpha, label)) and not words.means_unknown(label) and not words.means_whole(label)


def _candidates(alone: dict[str, str]) -> list[str]:
    """The countries that are worth a close look. Every country's names are loaded only if need be."""
    owners = {place[:2] if gazetteer.parent(place) else "" for place in alone.values() if place != "ES"}
    if owners == {"ES"} and len(alone) >= _TELLING_NUMBER:
        return ["ES"]
    countries = [label for label, place in alone.items() if place in gazetteer.countries()]
    if 2 * sum(not _is_code(label) for label in countries) > len(alone):
        return []
    votes: Counter[str] = Counter()
    for label, place in alone.items():
        found = {place[:2]} if gazetteer.parent(place) else set()
        if _is_code(label):
            found |= _countries_by_code().get(label.strip().upper(), set())
        if not _is_code(label) or label not in countries:
            found |= spelling.countries_with(label)
        votes.update(sorted(found))
    if len(countries) == len(alone):
        # Only a country that accounts for every label can rival a list of countries.
        return [country for country, count in votes.items() if count + (country in alone) >= len(alone)]
    # Half of the labels must fit, but some may do so only as translations, which have no vote.
    return [country for country, count in votes.most_common(_MAX_CANDIDATES) if 5 * count >= len(alone)]


def _fit(country: str, alone: dict[str, str]) -> _Fit | None:
    found = {label: identify.inside(label, country) for label in alone}
    # The country itself is the total. Puerto Rico is the same place whether it is read as PR or as US-PR.
    own = {label for label, place in alone.items() if identify.is_territory(place, country)}
    own = {label for label in own if not _is_code(label) or not found[label]}
    own |= {label for label, places in found.items() if places == [country]}
    labels = frozenset(label for label in alone if found[label] and label not in own)
    countries = frozenset(label for label in alone.keys() - own if alone[label] in gazetteer.countries())
    if 2 * len(labels) <= len(alone) - len(own) or len(countries) > len(labels):
        return None
    if labels <= countries and _could_be_chance(len(labels), country):
        return None
    evidence = sum(_evidence(label, country) for label in labels)
    return _Fit(country, labels, countries, evidence) if evidence >= _LEAST_EVIDENCE else None


def _could_be_chance(count: int, country: str) -> bool:
    """Whether this many country codes may well be the country's subdivisions by coincidence."""
    share = len(_codes(country) & gazetteer.countries()) / len(gazetteer.countries())
    return count < _TELLING_NUMBER or share**count > _COINCIDENCE


def _evidence(label: str, country: str) -> float:
    code = label.strip().upper()
    if code not in _codes(country):
        return 0.0 if words.is_commonplace(label) else _NAME_EVIDENCE
    # A, B and C are what anyone would call three made-up regions.
    if len(code) == 1:
        return 0.0
    taken = sum(len(other) == len(code) for other in _codes(country))
    return min(_NAME_EVIDENCE, log10(26 ** len(code) / taken))


def _outweighs(ours: frozenset[str], theirs: frozenset[str]) -> bool:
    """Only the labels that fit one reading and not the other can decide between the two."""
    return len(ours - theirs) > 2 * len(theirs - ours)


def _is_outside(place: str, country: str) -> bool:
    return gazetteer.is_iso(place) and place[:2] != country and not identify.is_territory(place, country)


def _is_code(label: str) -> bool:
    return len(label.strip()) <= 3


@cache
def _codes(country: str) -> frozenset[str]:
    return frozenset(place[3:] for place in gazetteer.subdivisions(country))


@cache
def _countries_by_code() -> dict[str, set[str]]:
    found = defaultdict(set)
    for place in gazetteer.subdivisions():
        found[place[3:]].add(place[:2])
    return dict(found)
