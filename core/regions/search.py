"""Finding the region that a person means. Whole names only: Niger is never Nigeria."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cached_property

from core.errors import InputError, quote, spelt_like
from core.regions import gazetteer, group_names, identify, translations, usa
from core.regions.gazetteer import fold
from core.regions.groups import group_id, place_and_group

_MAX_SUGGESTIONS = 3
_MAX_NAMESAKES = 10
_MAX_GROUPS = 12
_LEAST_SIMILARITY = 72


@dataclass(frozen=True)
class Lookup:
    """What a text may mean. Only `region` is safe to act on."""

    region: str | None = None
    # Regions that bear the name. With `region` set too, they are one territory under several ids.
    namesakes: tuple[str, ...] = ()
    # A real place, or a group of a place, for which there are no data. The place's groups are suggested.
    absent: str | None = None
    suggestions: tuple[str, ...] = ()


class Places:
    """The regions of one dataset, searchable by id, code, name or alias."""

    def __init__(self, ids: Iterable[str]) -> None:
        self._ids = dict.fromkeys(ids)

    def is_group(self, region: str) -> bool:
        """Whether it is a group beside its whole. A group without one is listed as a place."""
        whole, group = place_and_group(region)
        return bool(group) and whole in self._ids

    @cached_property
    def without_groups(self) -> list[str]:
        """The regions that are listed, ranked and counted as places."""
        return [region for region in self._ids if not self.is_group(region)]

    def groups_of(self, place: str, named: str = "*") -> list[str]:
        """The ids of a place's groups, or of those that a text such as `65+` names."""
        return [group_id(place, group) for group in group_names.matching(named, self._groups.get(place, ()))]

    def has_group(self, named: str) -> bool:
        return bool(group_names.matching(named, self._all_groups))

    @cached_property
    def _groups(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for whole, group in map(place_and_group, self._ids):
            if group:
                found[whole].append(group)
        return {whole: sorted(groups, key=group_names.in_order) for whole, groups in found.items()}

    @cached_property
    def _all_groups(self) -> set[str]:
        return {group for groups in self._groups.values() for group in groups}

    @cached_property
    def _wholes(self) -> "Places":
        """The places, with those that have figures only for their groups."""
        missing = [whole for whole in self._groups if whole not in self._ids]
        return Places([*self.without_groups, *missing]) if missing else self

    @cached_property
    def _index(self) -> dict[str, list[str]]:
        return identify.index(self.without_groups, gazetteer.all_names)

    @cached_property
    def _translated(self) -> dict[str, list[str]]:
        """The names shown in other languages. They are tried only if no usual name matches."""
        return identify.index(
            self.without_groups, lambda r: [translations.name(r, code) for code in translations.LANGUAGES]
        )

    @cached_property
    def _informal(self) -> dict[str, list[str]]:
        """Names that are tried last, so that Texas is the state and not the county in Oklahoma."""
        return identify.index(
            (region for region in self.without_groups if not gazetteer.is_iso(region)), _informal_names
        )

    def names(self) -> Iterator[str]:
        """Every name by which `find` knows one of the places."""
        for region in self.without_groups:
            yield from gazetteer.all_names(region)
            yield from (translations.name(region, code) for code in translations.LANGUAGES)
            yield from () if gazetteer.is_iso(region) else _informal_names(region)

    def find(self, text: str, *, suggest: bool = True) -> Lookup:
        text = " ".join(text.split())
        if text in self._ids:
            return Lookup(text)
        # Groups come first, because without its signs "District 1 5+" would be District 15.
        if self._groups and (grouped := self._grouped(text)):
            return grouped
        if (lookup := self._place(text)) != Lookup():
            return replace(lookup, suggestions=tuple(self.groups_of(lookup.absent or "")))
        if not self._groups and (grouped := self._grouped(text)):
            return grouped
        # A group's name is enough if only one place has it.
        having = [r for whole in self._groups for r in self.groups_of(whole, text)] if text != "*" else []
        if len(having) == 1:
            return Lookup(having[0])
        if not suggest:
            return Lookup()
        if having:
            return Lookup(suggestions=tuple(having[:_MAX_SUGGESTIONS]))
        return self._unknown_group(text) or Lookup(suggestions=self._similar(text))

    def _grouped(self, text: str) -> Lookup | None:
        """The text as a place with one of the data's groups, or with any age band."""
        lacking = None
        for name, group in group_names.splits(text):
            if group == "*" or not (self.has_group(group) or group_names.is_age_band(group)):
                continue
            whole = self._wholes._place(name)
            places = [place for place in dict.fromkeys([whole.region, *whole.namesakes]) if place]
            found = [region for place in places for region in self.groups_of(place, group)]
            if len(found) == 1 or (found and whole.region and len(self.groups_of(whole.region, group)) == 1):
                return Lookup(found[0])
            if found:
                return Lookup(namesakes=tuple(found))
            if place := next(iter(places), whole.absent):
                lacking = lacking or self._lacking(place, group)
        return lacking

    def _unknown_group(self, text: str) -> Lookup | None:
        for name, group in group_names.splits(text) if self._groups else ():
            if text.startswith(name) and (place := self._wholes._place(name).region) in self._groups:
                return self._lacking(place or "", group)
        return None

    def _lacking(self, place: str, group: str) -> Lookup:
        offered = self.groups_of(place) or ([place] if place in self._ids else [])
        return Lookup(absent=group_id(place, group), suggestions=tuple(offered[:_MAX_GROUPS]))

    def _place(self, text: str) -> Lookup:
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
        return Lookup(absent=meant if meant and gazetteer.is_iso(meant) else None)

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
            others = ", ".join(map(gazetteer.name, lookup.suggestions))
            hint = f" They have {others}." if others else ""
            raise InputError(f"The data have no figures for {_listed([lookup.absent])}.{hint}")
        if lookup.namesakes:
            raise InputError(f"{quote(text)} could be {_listed(lookup.namesakes)}. Give the id.")
        hint = f" Did you mean {_listed(lookup.suggestions)}?" if lookup.suggestions else ""
        raise InputError(f"Unknown place {quote(text)}.{hint}")

    def select(self, selector: str) -> list[str]:
        """The regions that a name, an id or a pattern such as `ES-*` or `Catalonia/*` stands for.

        A pattern stands for groups only if it names them, as in `ES-* 65+` or `Lleida [*]`.
        """
        if "*" not in selector or selector in self._ids:
            return [self.require(selector)]
        for name, group in group_names.splits(selector) if self._groups else ():
            # The star in "New *" is part of a pattern of places.
            if (group != "*" or selector.endswith("[*]")) and self.has_group(group):
                wholes = self._wholes._matching(name) if "*" in name else [self._wholes.require(name)]
                if groups := [region for whole in wholes for region in self.groups_of(whole, group)]:
                    return groups
        if matched := self._matching(selector):
            return matched
        groups = sorted(self._all_groups, key=group_names.in_order)[:_MAX_GROUPS]
        hint = f" The groups are {', '.join(groups)}." if groups and " " in selector else ""
        raise InputError(f"No region's id matches {quote(selector)}.{hint}")

    def _matching(self, selector: str) -> list[str]:
        if selector.endswith("/*") and "*" not in selector[:-2]:
            lookup = self.find(selector[:-2])
            # If a territory has two ids, the outer one has the parts. The whole need not have figures itself.
            wholes = (lookup.region and lookup.namesakes) or [lookup.absent or self.require(selector[:-2])]
            if inside := list(dict.fromkeys(part for whole in wholes for part in self.inside(whole))):
                return inside
        pattern = selector.casefold().replace("[", "[[]")
        return [region for region in self.without_groups if fnmatchcase(region.casefold(), pattern)]

    def inside(self, whole: str) -> list[str]:
        """The regions of the data that lie inside this place, at any depth.

        A place's groups are not among them. Inside a group lies the same group of each of the place's parts.
        """
        return self._insides.get(whole, [])

    @cached_property
    def _insides(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for region in self._ids:
            place, group = place_and_group(region)
            while owner := parent(place):
                found[group_id(owner, group) if group else owner].append(region)
                place = owner
        return found | {
            group: [r for r in members if r in self._ids] for group, members in gazetteer.GROUPS.items()
        }

    @cached_property
    def _by_word(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for region in self.without_groups:
            for word in gazetteer.name(region).split():
                found[fold(word)].append(region)
        return found

    def _similar(self, text: str) -> tuple[str, ...]:
        index = self._informal | self._translated | self._index
        close = spelt_like(fold(text), index, _LEAST_SIMILARITY)
        spelt_alike = [region for spelling in close for region in index[spelling]]
        # A single word of a name is suggested too, so that "Korea" offers both countries.
        named_so = self._by_word.get(fold(text), []) if len(text) > 3 else []
        return tuple(dict.fromkeys(named_so + spelt_alike))[:_MAX_SUGGESTIONS]


def parent(region: str) -> str | None:
    return gazetteer.parent(region) or usa.state_of(region)


def wholes(region: str) -> list[str]:
    """The places that hold this one, the smallest first."""
    owner = parent(region)
    return [owner, *wholes(owner)] if owner else []


def _informal_names(region: str) -> Sequence[str]:
    if names := usa.county_names(region):
        return names
    subdivision = identify.familiar(region)
    return gazetteer.all_names(subdivision) if subdivision else [region.partition(", ")[0]]


def _listed(regions: Iterable[str]) -> str:
    return " or ".join(r if gazetteer.name(r) == r else f"{gazetteer.name(r)} ({r})" for r in regions)
