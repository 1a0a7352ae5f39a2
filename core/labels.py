"""The labels in a file's region column become region ids."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache

from core import gazetteer, spain
from core.gazetteer import fold

Index = dict[str, list[str]]

_UNASSIGNED = {"noconsta", "desconocido", "desconocida", "unknown", "unassigned"}
_WHOLE = {"total", "totalnacional"}


def unassigned(country: str) -> str:
    """The id under which a country's cases of unknown province wait to be added to its total."""
    return f"{country}-?"


def identify(labels: Sequence[str], within: str | None = None) -> list[str]:
    """One id per label. A label that names no known place is its own id."""
    candidates = [_within(label, within) if within else _anywhere(label) for label in labels]
    # "Madrid" is a province among provinces and a community among communities.
    certain = [found[0] for found in candidates if len(found) == 1]
    want_whole = sum(bool(gazetteer.parts(place)) for place in certain if "-" in place) > len(certain) / 2
    ids = []
    spellings: dict[str, str] = {}
    for label, found in zip(labels, candidates, strict=True):
        fitting = [place for place in found if bool(gazetteer.parts(place)) == want_whole] or found
        # Control characters would act on a terminal instead of being shown.
        tidy = " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", label).split()) or "?"
        ids.append(fitting[0] if fitting else spellings.setdefault(tidy.casefold(), tidy))
    return ids


def _anywhere(label: str) -> list[str]:
    # "Can" and "Per" are villages; "CAN" and "per" are codes.
    if (label.isupper() or label.islower()) and (code := gazetteer.from_code(label)):
        return [code]
    # Granada is a Spanish province before it is Spanish for Grenada.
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
        # INE numbers communities from 01 too, so a name beside the number has the last word.
        if match[2] and province not in (named := _within(match[2], country)):
            return named
        return [province or unassigned(country)] if province or int(match[1]) == 0 else []
    if found := _by_name(label, _subdivisions(country)):
        return found
    if fold(label) in _UNASSIGNED:
        return [unassigned(country)]
    return [country] if fold(label) in _WHOLE or _anywhere(label) == [country] else []


def _by_name(label: str, index: Index) -> list[str]:
    head, _, article = label.partition(",")
    for spelling in (label, f"{article} {head}"):
        if found := index.get(fold(spelling)):
            return found
    # "Araba/Álava" is one place in two languages; "Lleida/Girona" is neither.
    halves = [set(index.get(fold(half), ())) for half in label.split("/")]
    return sorted(set.intersection(*halves))


def _index(places: Iterable[str], names: Callable[[str], Iterable[str]]) -> Index:
    index = defaultdict(list)
    for place in sorted(places):
        for spelling in {fold(name) for name in names(place)}:
            index[spelling].append(place)
    return dict(index)


@cache
def _countries_in_english() -> Index:
    return _index(gazetteer.countries(), gazetteer.english_names)


@cache
def _countries() -> Index:
    return _index(gazetteer.countries(), gazetteer.all_names)


@cache
def _subdivisions(country: str) -> Index:
    return _index(gazetteer.subdivisions(country), gazetteer.all_names)
