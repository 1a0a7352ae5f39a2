"""An entry of the `datasets` section."""

from datetime import date
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    FiniteFloat,
    ValidationInfo,
    model_validator,
)

from bot.config.checks import ANY_CASE, as_validation_error
from bot.config.report import ReportSettings
from bot.config.source import SourceSettings
from core.errors import quote
from core.model.assumptions import USUAL, Assumptions
from core.model.kinds import DatasetKind
from core.model.serial_intervals import SerialInterval
from core.regions import identify
from core.regions.calendars import NO_HOLIDAYS, calendar_of
from rules.document import Section, Texts
from rules.thresholds import DEFAULT

ForecastModel = Literal["best", "gompertz"]


def _limits(count: int) -> AfterValidator:
    def validate(limits: tuple[float, ...], info: ValidationInfo) -> tuple[float, ...]:
        if limits and (len(limits) != count or limits[0] <= 0 or any(a >= b for a, b in pairwise(limits))):
            raise ValueError(f"'{info.field_name}' takes {count} rising numbers above zero, or [] for none.")
        return limits

    return AfterValidator(validate)


def _for_every_region(given: object) -> object:
    return {DEFAULT: given} if isinstance(given, list) and given else given or {}


def _calendar(text: str) -> str:
    if text.lower() in (NO_HOLIDAYS, "off", "false"):
        return NO_HOLIDAYS
    if not (calendar := calendar_of(identify.identify([text])[0])):
        raise ValueError(
            f"no holidays are known for {quote(text)}. Give a code such as DE or DE-BY, or none."
        )
    return calendar


def _day(text: object) -> date:
    try:
        return date.fromisoformat(str(text))
    except ValueError:
        raise ValueError(f"{quote(str(text))} is not a date such as 2020-10-25.") from None


_LevelBands = Annotated[tuple[FiniteFloat, ...], Field(min_length=1), _limits(4)]


class AssumptionSettings(Section):
    lethality: FiniteFloat = USUAL.lethality
    first_dose_efficacy: FiniteFloat = USUAL.first_dose_efficacy
    full_efficacy: FiniteFloat = USUAL.full_efficacy
    protection_delay: int = Field(default=USUAL.protection_delay, ge=0, le=365)

    @model_validator(mode="after")
    def _possible(self) -> Self:
        with as_validation_error():
            Assumptions(**self.model_dump())
        return self


class SerialIntervalSettings(Section):
    mean: FiniteFloat
    sd: FiniteFloat

    @model_validator(mode="before")
    @classmethod
    def _has_both(cls, given: object) -> object:
        # YAML reads `4,7` as a 4 followed by a key 7.
        if not isinstance(given, dict | cls) or (
            isinstance(given, dict) and any(str(k).isdigit() for k in given)
        ):
            raise ValueError("serial_interval needs a mean and an sd in days, such as {mean: 4.7, sd: 2.9}")
        return given

    @model_validator(mode="after")
    def _possible(self) -> Self:
        with as_validation_error():
            self.interval()
        return self

    def interval(self) -> SerialInterval:
        return SerialInterval(self.mean, self.sd)


class InterventionSettings(Section):
    date: Annotated[date, BeforeValidator(_day)]
    label: str = Field(min_length=1, max_length=60)
    regions: Texts = ()


class DatasetSettings(Section):
    title: str | None = Field(None, max_length=100)
    sources: tuple[SourceSettings, ...] = Field(min_length=1)
    rho: Literal["smoothed", "averaged"] = "smoothed"
    forecast: Annotated[ForecastModel, ANY_CASE] = "best"
    risk_bands: Annotated[tuple[FiniteFloat, ...], _limits(4)] | None = None
    degree_bands: Annotated[tuple[FiniteFloat, ...], _limits(8)] | None = None
    level_bands: Annotated[dict[str, _LevelBands], BeforeValidator(_for_every_region)] = Field(
        default_factory=dict
    )
    kind: Annotated[DatasetKind, ANY_CASE] | None = None
    seasonal: bool | None = None
    repairs: bool = True
    holidays: Annotated[str, AfterValidator(_calendar)] | None = None
    stale_after: int | None = Field(None, ge=1, le=365)
    fill_days: int = Field(0, ge=0, le=14)
    serial_interval: SerialIntervalSettings | None = None
    assumptions: AssumptionSettings = AssumptionSettings()
    boundaries: Texts = ()
    control_measures: tuple[InterventionSettings, ...] = ()
    report: ReportSettings = ReportSettings()

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if (self.kind, self.seasonal) in (("seasonal", False), ("epidemic", True)):
            raise ValueError(f"`seasonal` contradicts `kind: {self.kind}`. Remove `seasonal`.")
        return self
