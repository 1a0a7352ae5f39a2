"""Finding the region that a person means. Whole names only: Niger is never Nigeria."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property

from core.errors import InputError, quote, spelt_like
from core.regions import gazetteer, identify, translations, usa
from core.regions.gazetteer import fold

_MAX_SUGGESTIONS = 3
_MAX_NAMESAKES = 10
_LEAST_SIMILARITY = 72


@dataclass(frozen=True)
class Lookup:
    """What a text may mean. Only `region` is safe to act on."""

    region: str | None = None
    # Regions that bear the name. With `region` set too, they are one territory under several ids.
    namesakes: tuple[str, ...] = ()
    # A real place for which there are no data.
    absent: str | None = None
    suggestions: tuple[str, ...] = ()


class Places:
    """The regions of one dataset, searchable by id, code, name or alias."""

    def __init__(self, ids: Iterable[str]) -> None:
        self._ids = dict.fromkeys(ids)

    @cached_property
    def _index(self) -> dict[str, list[str]]:
        return identify.index(self._ids, gazetteer.all_names)

    @cached_property
    def _translated(self) -> dict[str, list[str]]:
        """The names shown in other languages. They are tried only if no usual name matches."""
        return identify.index(
            self._ids, lambda r: [translations.name(r, code) for code in translations.LANGUAGES]
        )

    @cached_property
    def _informal(self) -> dict[str, list[str]]:
        """Names that are tried last, so that Texas is the state and not the county in Oklahoma."""
        return identify.index(
            (region for region in self._ids if not gazetteer.is_iso(region)), _informal_names
        )

    def find(self, text: str, *, suggest: bool = True) -> Lookup:
        text = " ".join(text.split())
        if text in self._ids:
            return Lookup(text)
        found = self._index.get(fold(text), [])
        meant = None
        if not found:
            meant = gazetteer.from_code(text) or identify.identify([text])[0]
            found = [meant] if meant in self._ids else self._local(text)
        if not found and not (meant and gazetteer.is_iso(meant)):
            found = self._translated.get(fold(text)) or self._informal.get(fold(text), [])[:_MAX_NAMESAKES]
        if len(found) == 1:
            return Lookup(found[0])
        if found:
            inner = [r for r in found if gazetteer.parts(gazetteer.parent(r) or "") == (r,)]
            same_territory = len(found) == 2 and inner and gazetteer.parent(inner[0]) in found
            return Lookup(inner[0] if same_territory else None, namesakes=tuple(found))
        if meant and gazetteer.is_iso(meant):
            return Lookup(absent=meant)
        return Lookup(suggestions=self._similar(text) if suggest else ())

    def _local(self, text: str) -> list[str]:
        """The subdivisions that a file of their own country would mean: in the US, CA is California."""
        found = [place for country in self._countries for place in identify.inside(text, country)]
        # A word such as "total" stands for a country only in a file.
        return [place for place in found if place in self._ids and gazetteer.parent(place)]

    @cached_property
    def _countries(self) -> list[str]:
        return sorted({region[:2] for region in self._ids if gazetteer.parent(region)})

    def require(self, text: str) -> str:
        """The one region that the text means, or an error saying why there is none."""
        lookup = self.find(text)
        if lookup.region:
            return lookup.region
        if lookup.absent:
            raise InputError(f"The data have no figures for {_listed([lookup.absent])}.")
        if lookup.namesakes:
            raise InputError(f"{quote(text)} could be {_listed(lookup.namesakes)}. Give the id.")
        hint = f" Did you mean {_listed(lookup.suggestions)}?" if lookup.suggestions else ""
        raise InputError(f"Unknown place {quote(text)}.{hint}")

    def select(self, selector: str) -> list[str]:
        """The regions that a name, an id or a pattern such as `ES-*` or `Catalonia/*` stands for."""
        if "*" not in selector or selector in self._ids:
            return [self.require(selector)]
        if selector.endswith("/*") and "*" not in selector[:-2]:
            lookup = self.find(selector[:-2])
            # If a territory has two ids, the outer one has the parts. The whole need not have figures itself.
            wholes = (lookup.region and lookup.namesakes) or [lookup.absent or self.require(selector[:-2])]
            if inside := list(dict.fromkeys(part for whole in wholes for part in self.inside(whole))):
                return inside
        pattern = selector.casefold().replace("[", "[[]")
        matched = [region for region in self._ids if fnmatchcase(region.casefold(), pattern)]
        if not matched:
            raise InputError(f"No region's id matches {quote(selector)}.")
        return matched

    def inside(self, whole: str) -> list[str]:
        """The regions of the data that lie inside this place, at any depth."""
        return self._insides.get(whole, [])

    @cached_property
    def _insides(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for region in self._ids:
            place = region
            while owner := parent(place):
                found[owner].append(region)
                place = owner
        return found | {
            group: [r for r in members if r in self._ids] for group, members in gazetteer.GROUPS.items()
        }

    def _similar(self, text: str) -> tuple[str, ...]:
        index = self._informal | self._translated | self._index
        close = spelt_like(fold(text), index, _LEAST_SIMILARITY)
        spelt_alike = [region for spelling in close for region in index[spelling]]
        # A single word of a name is suggested too, so that "Korea" offers both countries.
        named_so = [
            r for r in self._ids if len(text) > 3 and fold(text) in map(fold, gazetteer.name(r).split())
        ]
        return tuple(dict.fromkeys(named_so + spelt_alike))[:_MAX_SUGGESTIONS]


def parent(region: str) -> str | None:
    return gazetteer.parent(region) or usa.state_of(region)


def _informal_names(region: str) -> Sequence[str]:
    if names := usa.county_names(region):
        return names
    subdivision = identify.familiar(region)
    return gazetteer.all_names(subdivision) if subdivision else [region.partition(", ")[0]]


def _listed(regions: Iterable[str]) -> str:
    return " or ".join(r if gazetteer.name(r) == r else f"{gazetteer.name(r)} ({r})" for r in regions)
