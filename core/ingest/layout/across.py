"""The columns of a wide table that are named by dates, or by places."""

import re

import numpy as np

from core.errors import quote, some_of
from core.ingest.cells import is_total
from core.ingest.source_spec import WORLD, Source
from core.ingest.table import Table
from core.ingest.when.dates import looks_like_date
from core.regions import gazetteer, identify
from core.regions.country import placement

_CALENDAR = re.compile(
    r"(iso_?|epi_?|kalender|melde)?(week|wk|kw|woche|semana|setmana|settimana|semaine)(_(no|nr|number))?"
    r"|year|jahr|año|any|anno|année|month|monat|mes|mese|mois|day|tag|día|dia|giorno|jour|season|saison"
)


def dates_across(table: Table, free: list[int]) -> tuple[int, ...]:
    if dates := tuple(position for position in free if looks_like_date(table.titles[position])):
        return dates
    # A serial date or 202044 could be any number, so they count as dates only a day or a week apart.
    numbered = [position for position in free if re.fullmatch(r"[0-9]{5,6}", table.titles[position])]
    steps = np.abs(np.diff([int(table.titles[position]) for position in numbered]))
    return tuple(numbered) if len(steps) and np.median(steps) in (1, 7) else ()


def regions_across(
    table: Table, source: Source, free: list[int], *, beside_places: bool = False
) -> tuple[int, ...]:
    """`beside_places` says that a column of places runs down the table, so that `values` proves nothing."""
    named = [position for position in free if table.titles[position]]
    totals = [position for position in named if is_total(table.titles[position]) and not source.within]
    places = [position for position in named if names_a_place(table.titles[position], source.within)]
    if len(places) <= len(named) / 2 and not source.within:
        found = placement([table.titles[position] for position in named])
        places = (
            [p for p in named if names_a_place(table.titles[p], found.countries[0])]
            if found.certain
            else places
        )
    others = sorted(set(named) - {*totals, *places})
    remarks = [position for position in others if not re.search(r"(?m)^[ +-]*\d", text_of(table, position))]
    # KW is a calendar week in German. It means Kuwait only among other country codes, or alone.
    coded = len(named) == 1 or sum(len(table.titles[position]) == 2 for position in places) > 1
    calendar = [
        p
        for p in named
        if _CALENDAR.fullmatch(table.header[p]) and not ((coded and p in places) or p in remarks)
    ]
    places = [position for position in places if position not in calendar]
    spread = sorted({*places, *others} - {*remarks, *calendar})
    stated = source.across == "regions" or (source.values and not beside_places)
    if not spread or (not stated and len(places) <= len(spread) / 2):
        return ()
    skip_columns(table, totals, "totals")
    skip_columns(table, remarks, "no figures")
    skip_columns(table, calendar, "part of the date")
    skip_columns(table, [p for p in free if p and not table.titles[p] and text_of(table, p)], "no header")
    return tuple(spread)


def names_a_place(title: str, within: str | None) -> bool:
    # In a header, "id" and "no" are not Indonesia and Norway.
    if title.islower() and len(title) <= 3:
        return False
    within = None if within == WORLD else within
    return gazetteer.is_iso(identify.identify([title], within)[0]) or identify.familiar(title) is not None


def text_of(table: Table, position: int) -> str:
    return "\n".join(table.cells[:, position]).strip()


def skip_columns(table: Table, positions: list[int], reason: str) -> None:
    if positions:
        names = some_of([quote(table.titles[p]) if table.titles[p] else str(p + 1) for p in positions])
        table.warnings.append(f"skipped column{'s' if positions[1:] else ''} {names}: {reason}.")
