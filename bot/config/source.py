"""An entry of a dataset's `sources`."""

from collections.abc import Callable
from typing import Annotated, Literal

from pydantic import (
    AfterValidator,
    Field,
)

from bot.config.checks import as_validation_error, checked, one_of, zone_named
from core import Source
from core.errors import quote
from core.ingest import formats
from core.ingest.source_spec import ACROSS, WORLD
from core.model import roles, units
from core.regions import gazetteer, identify
from rules.document import Section, Texts


def _country(text: str) -> str:
    if text.casefold() == WORLD:
        return WORLD
    [place] = identify.identify([text])
    if place not in gazetteer.countries():
        raise ValueError(f"{quote(text)} is no country. `within` takes a code such as ES.")
    return place


def _spelt(named: Callable[[str], str]) -> AfterValidator:
    def validate(text: str) -> str:
        with as_validation_error():
            return named(text)

    return AfterValidator(validate)


def _is_encoding(name: str) -> bool:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        return False
    return True


_Role = Annotated[str, one_of("column role", lambda: list(roles.ROLES))]


class SourceSettings(Section):
    location: str = Field(min_length=1)
    format: Annotated[str, one_of("format", lambda: list(formats.FORMATS))] | None = None
    publisher: str | None = Field(None, max_length=100)
    within: Annotated[str, AfterValidator(_country)] | None = None
    region: str | None = Field(None, max_length=100)
    columns: dict[_Role, str] = Field(default_factory=dict)
    where: dict[str, Texts] = Field(default_factory=dict)
    encoding: Annotated[str, checked(_is_encoding, "is no encoding. Write it as in cp1251.")] | None = None
    date_format: str | None = None
    decimal: Literal[".", ","] | None = None
    sum_rows: bool = False
    incomplete_days: int | None = Field(None, ge=0, le=365)
    measure: Annotated[str, _spelt(units.measure_named)] | None = None
    unit: Annotated[str, _spelt(units.unit_named)] | None = None
    values: Annotated[str, one_of("kind of values", lambda: [*roles.VALUES, "population"])] | None = None
    week_start: bool = False
    sheet: str | None = None
    where_not: dict[str, Texts] = Field(default_factory=dict)
    aliases: dict[str, Annotated[str, Field(min_length=1, max_length=100)]] = Field(default_factory=dict)
    missing: Literal["zero", "unknown"] | None = None
    line_list: bool | None = None
    weeks: Literal["iso", "mmwr"] | None = None
    window: int | None = Field(None, ge=1, le=28)
    year: int | None = Field(None, ge=1900, le=2100)
    timezone: Annotated[str, AfterValidator(lambda name: zone_named(name).key)] | None = None
    disease: str | None = Field(None, max_length=100)
    across: Annotated[str, one_of("kind of columns", lambda: list(ACROSS))] | None = None
    may_shrink: bool = False

    @property
    def omits_zeros(self) -> bool:
        return self.missing == "zero" or bool(self.line_list and not self.missing)

    def source(self) -> Source:
        return Source(**self.model_dump(exclude={"may_shrink"}))
