"""Finding the column of places, and the country that they lie in."""

import re
from collections.abc import Sequence

from core.errors import quote
from core.ingest import vocabulary as words
from core.ingest.doubts import TYPED, Choice, Doubt, DoubtError
from core.ingest.layout.content import Column, combinations
from core.ingest.layout.finder import Finder
from core.ingest.numbers import is_blank
from core.ingest.places import without_number
from core.ingest.source_spec import WORLD
from core.regions import gazetteer, identify
from core.regions.country import placement

_NAME = words.any_word("name nombre nom nome naam")
_KIND = words.any_word("type tipo level nivel ebene")
_LOCAL = words.any_word(
    "county counties *district distrito *kreis municip* gemeinde gemeente comuna comune commune city town lga"
)
_ADDRESS = words.any_word("*birth* address direccion adresse indirizzo endereco adres street postcode zip")
# More labels than this are not looked up, since no country has so many subdivisions.
_MOST_LABELS = 5000


def _named(finder: Finder, *kinds: re.Pattern[str]) -> list[Column]:
    return [
        c
        for c in finder.free
        if c.says(*kinds)
        and c.sample
        and not (c.holds_dates or c.says(_KIND, _ADDRESS, words.POPULATION))
        and (
            c.holds_text
            or (not words.without(c.title, *kinds, words.CODE, words.FILLER) and not c.says(words.SITE))
        )
    ]


def place_columns(finder: Finder) -> list[Column]:
    """The free columns that name places, the smallest places first."""
    named = _named(finder, words.PLACE, words.COUNTRY, words.RESIDENCE)
    named = [c for c in named if c.holds_text] or named
    if not any(len(column.labels) > 1 for column in named):
        named += [c for c in _named(finder, words.SITE) if c.holds_text]

    def smallness(column: Column) -> tuple[int, int, float, bool]:
        # Namesakes in different states are different counties.
        larger = [other for other in named if _level(other) < _level(column)]
        places = combinations([column, *larger]) if len(column.labels) > 1 else 1
        return places, _level(column), _known_share(column), not column.says(words.CODE)

    return sorted(named, key=smallness, reverse=True) if named[1:] else named


def _level(column: Column) -> int:
    return 0 if column.says(words.COUNTRY) else 2 if column.says(_LOCAL) else 1


def _known_share(column: Column) -> float:
    labels = column.sample[:100]
    found = placement(labels)
    ids = identify.identify(labels, found.countries[0] if found.certain else None)
    return sum(map(gazetteer.is_iso, ids)) / len(labels)


def find_region(finder: Finder) -> None:
    source, columns = finder.source, place_columns(finder) if _may_change(finder) else []
    if finder.has("region"):
        # A table by province may also have a column "region", for the larger places.
        larger = finder.playing("region")
        if columns and finder.divides(columns[0]) and len(columns[0].labels) > len(larger[0].labels):
            finder.take("region", columns[0])
    elif source.line_list and len(varied := [c for c in columns if len(c.labels) > 1]) > 1:
        # The smallest places of a line list may be villages, in which one case identifies a person.
        raise finder.doubt(
            "it has several columns of places.",
            "By which are cases counted?",
            *finder.choices("region", varied[::-1]),
        )
    elif columns:
        finder.take("region", columns[0])
    elif not source.region and (column := _by_content(finder)):
        finder.take("region", column)


def _may_change(finder: Finder) -> bool:
    if finder.source.region or "region" in finder.source.columns:
        return False
    if not finder.has("region"):
        return True
    return (
        not (finder.source.sum_rows or finder.source.line_list)
        and bool(_named(finder, words.PLACE))
        and finder.repeats
    )


def _texts(finder: Finder) -> list[Column]:
    texts = [c for c in finder.free if c.holds_text and not c.is_stratum and not c.says(words.DISEASE)]
    if not finder.source.line_list:
        return [c for c in texts if c.key not in finder.filtered or len(c.labels) > 1 or _known_share(c) == 1]
    most = max(len(finder.table.lines) // 3, 1)
    return [c for c in texts if not c.says(words.PERSONAL) and len(c.labels) <= most]


def _by_content(finder: Finder) -> Column | None:
    texts = _texts(finder)
    if known := [
        column for column in texts if _known_share(column) > 0.6 and max(map(len, column.sample)) > 1
    ]:
        return max(known, key=lambda column: len(column.labels))
    named = [column for column in texts if not words.without(column.title, _NAME)]
    return named[0] if len(named) == 1 else None


def places_across(finder: Finder) -> list[Choice]:
    """The choice that each column of figures is a place, where there is no column of places."""
    figures = [c for c in (*finder.free, *finder.found.values()) if c.holds_figures and not c.is_serial]
    if finder.has("region") or finder.source.region or finder.source.line_list or len(figures) < 3:
        return []
    return [Choice("a column for each place", {"across": "regions"})]


def ask_for_region(finder: Finder) -> None:
    texts = [c for c in _texts(finder) if 1 < len(c.labels) < len(finder.table.lines)]
    fitting = [c for c in texts if finder.completes(c) and finder.repeats]
    whole = Choice("a table that is all about one place", {"region": TYPED})
    choices = finder.choices("region", fitting or texts)
    choices = [*choices, whole] if finder.repeats else [*places_across(finder), whole]
    raise finder.doubt("no column is known to hold the places.", "Which place are the figures for?", *choices)


def find_parent(finder: Finder) -> None:
    """A larger place tells namesakes apart, and one country for all rows is where the regions lie."""
    regions = finder.playing("region")
    if not regions or finder.has("parent") or not _named(finder, words.PLACE, words.COUNTRY):
        return
    [region] = regions
    # Under the plain table's own header, a region keeps the id that it has always had.
    may_choose = "region" in finder.found and finder.may_choose_ids
    for column in (c for c in place_columns(finder) if c.holds_text):
        labels = [label for label in column.labels if not is_blank(label)]
        countries = set(identify.identify(labels)) if column.says(words.COUNTRY) else set()
        if len(labels) == 1:
            if (
                may_choose
                and countries
                and countries <= gazetteer.countries()
                and not region.says(words.COUNTRY)
            ):
                finder.settings.setdefault("within", countries.pop())
        elif (
            _level(column) < _level(region)
            or len(labels) < len(region.labels)
            or combinations([region, column]) > len(region.labels)
        ):
            clash = not finder.source.sum_rows and finder.divides(column)
            namesakes = combinations([region, column]) <= 3 * len(region.labels)
            counties = region.says(words.any_word("county")) and placement(labels).countries[:1] == ("US",)
            if namesakes and may_choose and (clash or counties or countries):
                finder.take("parent", column)
                return


def find_country(finder: Finder, labels: Sequence[str]) -> str | None:
    """Settle `within` if the labels call for it. Returns the country that they likely lie in."""
    within = finder.source.within or finder.settings.get("within")
    if within or finder.has("parent") or len(labels) > _MOST_LABELS:
        return None if within == WORLD else str(within or "") or None
    labels = [finder.source.aliases.get(label, label) for label in labels if label]
    found = placement(labels)
    if not found.countries and finder.may_choose_ids:
        found = placement([without_number(label) for label in labels])
    if not found.countries:
        return None
    if found.certain:
        finder.table.settle(within=found.countries[0])
        if finder.may_choose_ids or found.abroad:
            finder.settings["within"] = found.countries[0]
    elif found.abroad:
        label, place = found.abroad[0]
        choices = [Choice(f"places in {gazetteer.name(c)}", {"within": c}) for c in found.countries[:5]]
        choices.append(
            Choice(f"places anywhere, so that {quote(label)} is {gazetteer.name(place)}", {"within": WORLD})
        )
        finding = f"{quote(label)} is {gazetteer.name(place)} by itself, "
        finding += "but its column may list one country's places."
        doubt = Doubt(finding, "Where are these places?", tuple(choices))
        if place in gazetteer.countries() and not set(identify.identify(labels)) <= gazetteer.countries():
            raise DoubtError(doubt)
        finder.table.doubts.append(doubt)
    return found.countries[0]
