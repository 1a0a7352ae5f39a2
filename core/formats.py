"""Known formats. Each is a description over the one table reader, not a parser of its own."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from core.errors import InputError, quote, suggest

MEASURES = ("cases", "cumulative_cases", "deaths", "cumulative_deaths", "hospital", "icu")
ROLES = ("date", "region", "population", *MEASURES)


@dataclass(frozen=True)
class Format:
    name: str
    # Role → header, in which `*` stands for any ending. Beyond ROLES: `name` labels a place whose code is
    # not ISO's, and `year` dates a population.
    columns: Mapping[str, str]
    # The headers that together mark a file as this format.
    signature: tuple[str, ...] = ()
    publisher: str | None = None
    within: str | None = None
    where: Mapping[str, str] = field(default_factory=dict)
    day_first: bool | None = None
    incomplete_days: int = 0
    covid: bool = False

    def matches(self, header: Sequence[str]) -> int:
        return sum(find_column(pattern, header) is not None for pattern in self.columns.values())


PLAIN = Format("table", {role: role for role in ROLES})

FORMATS: dict[str, Format] = {
    description.name: description
    for description in (
        Format(
            "ecdc-daily",
            {
                "date": "daterep",
                "region": "geoid",
                "name": "countriesandterritories",
                "cases": "cases",
                "deaths": "deaths",
                "population": "popdata*",
            },
            signature=("daterep", "geoid"),
            publisher="ECDC",
            day_first=True,
            covid=True,
        ),
        Format(
            "datadista-provinces",
            # Its hospital and ICU columns count admissions, not the occupancy that those roles hold.
            {"date": "fecha", "region": "cod_ine", "cases": "casos", "deaths": "fallecidos"},
            signature=("fecha", "cod_ine", "provincia"),
            publisher="Datadista",
            within="ES",
            # Nearly every province reads 0 on the last day, and several still do on the day before.
            incomplete_days=2,
            covid=True,
        ),
        Format(
            "ine-provinces",
            {"region": "provincias", "year": "periodo", "population": "total"},
            signature=("provincias", "periodo"),
            publisher="INE",
            within="ES",
            where={"sexo": "Total"},
        ),
        PLAIN,
    )
}


def find_column(pattern: str, header: Sequence[str]) -> str | None:
    return next((name for name in header if fnmatchcase(name, pattern)), None)


def named(name: str) -> Format:
    if name not in FORMATS:
        raise InputError(f"unknown format {quote(name)}. {suggest(name, FORMATS)}")
    return FORMATS[name]


def recognise(header: Sequence[str]) -> Format:
    """The format whose signature the header carries; failing all others, the plain table."""
    return next(known for known in FORMATS.values() if set(known.signature) <= set(header))
