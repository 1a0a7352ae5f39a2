"""The public holidays of a place, from the `holidays` package."""

import warnings
from datetime import date
from functools import cache, lru_cache

from core.regions import gazetteer
from core.regions.groups import place_and_group
from core.regions.search import parent

# In place of a calendar, it means that no day is taken for a holiday.
NO_HOLIDAYS = "none"


@cache
def _subdivisions(country: str) -> tuple[str, ...] | None:
    """Those with holidays of their own, or None if the country's are unknown. No other country is loaded."""
    import holidays.registry

    known = country in holidays.registry.EntityLoader.get_country_codes(include_aliases=False)
    return tuple(getattr(holidays, country).subdivisions) if known else None


@lru_cache(maxsize=100_000)
def calendar_of(place: str) -> str:
    """The place, or the nearest one around it, whose holidays are known. It is empty if there is none."""
    place, _ = place_and_group(place)
    if not gazetteer.is_iso(place) and not parent(place):
        return ""
    country, _, subdivision = place.partition("-")
    known = _subdivisions(country)
    if known is not None and (not subdivision or subdivision in known):
        return place
    return calendar_of(parent(place) or "")


@lru_cache(maxsize=10_000)
def public_holidays(calendar: str, year: int) -> frozenset[date]:
    """A place without a known calendar gets the two days that most of the world keeps."""
    if not calendar:
        return frozenset({date(year, 1, 1), date(year, 12, 25)})
    import holidays

    country, _, subdivision = calendar.partition("-")
    # The package warns of years for which it has only some of a country's holidays.
    with warnings.catch_warnings(action="ignore"):
        return frozenset(holidays.country_holidays(country, subdivision or None, year))


@lru_cache(maxsize=10_000)
def year_end(calendar: str, year: int) -> frozenset[date]:
    """The days of this year on which much is closed around Christmas, whether or not they are holidays."""
    days = public_holidays(calendar, year)
    december = range(23, 32) if date(year, 12, 25) in days else range(31, 32)
    if not days & {date(year, 12, 25), date(year, 1, 7)}:
        return frozenset()
    # Where Epiphany or the Orthodox Christmas is kept, the break lasts until then.
    last = max(day for day in (2, 6, 7) if day == 2 or date(year, 1, day) in days)
    return frozenset(
        {*(date(year, 12, n) for n in december), *(date(year, 1, n) for n in range(1, last + 1))}
    )
