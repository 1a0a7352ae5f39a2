"""Rule tests in YAML. Each has a short series, and every event that it should bring."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Self

from pydantic import AfterValidator, BeforeValidator, Field, FiniteFloat, model_validator

from core.arrays import WEEK
from core.errors import InputError, quote
from core.indicators.catalogue import INDICATORS, Indicator, find_indicator
from core.model.kinds import DatasetKind
from core.model.periods import MONTH
from rules.conditions.parser import indicator_named, step_named
from rules.document import Document, Section, Texts, read_document
from rules.loader import SHIPPED
from rules.state import Kind

SHIPPED_TESTS = SHIPPED.with_name("shipped.test.yaml")
MAX_TESTS = 500
MAX_DAYS = 1000
_ITEM = re.compile(r"(?P<value>\S+?(?: high| fast)?)(?: *[x×*] *(?P<days>\d{1,6}))?")
_NUMBER = re.compile(r"-?\d{1,12}(\.\d+)?")


def _value(text: str, indicator: Indicator) -> float | None:
    if indicator.levels and text[:1].isalpha() and text != "missing":
        return step_named(indicator, text)
    if text != "missing" and not _NUMBER.fullmatch(text):
        raise ValueError(f"{quote(text)} is no number. A series looks like: [90, 120 x 3, missing, 1.5]")
    return None if text == "missing" else float(text)


def _series(given: object, indicator: Indicator = INDICATORS["cases"]) -> list[float | None]:
    if isinstance(given, str) and re.search(r"\d,\d", given):
        raise ValueError("write decimals with a point, and put a space after each comma of a series.")
    values: list[float | None] = []
    for item in given if isinstance(given, list) else str(given).split(","):
        text = "missing" if item is None else str(item).strip().lower()
        match = _ITEM.fullmatch(text)
        days = int(match["days"] or 1) if match else 1
        if len(values) + days > MAX_DAYS:
            raise ValueError(f"a series may have {MAX_DAYS:,} days at most.")
        values += [_value(match["value"] if match else text, indicator)] * days
    return values


def _each_series(given: object) -> object:
    """A level's name means another number for each indicator, so those series are read with their names."""
    if not isinstance(given, dict):
        return given
    stepped = {name: i for name in given if (i := find_indicator(str(name))) and i.levels}
    return given | {name: _series(given[name], indicator) for name, indicator in stepped.items()}


def _step(given: object) -> float | str | None:
    text = str(given).lower()
    return text if text[:1].isalpha() else _value(text, INDICATORS["degree"])


Series = Annotated[
    tuple[float | None, ...], BeforeValidator(lambda given: _series(given)), Field(min_length=1)
]
_IndicatorName = Annotated[str, AfterValidator(lambda name: indicator_named(name).name)]


class Expected(Section):
    # The place in the series, from 1. In weekly or monthly data that is a week or a month.
    day: int = Field(ge=1, le=MAX_DAYS)
    event: Kind
    rule: str | None = None
    # A number, or a name that is looked up among the levels of the rule's indicator.
    to: Annotated[float | str | None, BeforeValidator(_step)] = None


class RuleTest(Section):
    name: str = Field(min_length=1, max_length=200)
    only: Texts = Field((), min_length=1)
    region: str = Field("Test region", min_length=1, max_length=100)
    dataset: str | None = None
    population: FiniteFloat = Field(100_000, gt=0)
    weekly: bool = False
    monthly: bool = False
    kind: DatasetKind | None = None
    seasonal: bool = False
    cases: Series | None = None
    deaths: Series | None = None
    figures: Annotated[Mapping[_IndicatorName, Series], BeforeValidator(_each_series)] = Field(
        default_factory=dict
    )
    expect: tuple[Expected, ...]

    @model_validator(mode="after")
    def _one_length(self) -> Self:
        lengths = {name: len(series) for name, series in self.series.items()}
        if not (self.cases or self.figures):
            raise ValueError(f"case {quote(self.name)} needs `cases` or `figures`.")
        if self.weekly and self.monthly:
            raise ValueError(f"case {quote(self.name)} is either `weekly` or `monthly`, and not both.")
        if len(set(lengths.values())) > 1:
            listed = ", ".join(f"{name} {days}" for name, days in lengths.items())
            raise ValueError(f"the series of {quote(self.name)} differ in length: {listed}.")
        return self

    @property
    def step(self) -> int:
        return MONTH if self.monthly else WEEK if self.weekly else 1

    @property
    def series(self) -> dict[str, tuple[float | None, ...]]:
        counts = {name: series for name, series in (("cases", self.cases), ("deaths", self.deaths)) if series}
        return {**self.figures, **counts}


class RuleTestFile(Section):
    rules: Path | None = None
    tests: tuple[RuleTest, ...] = Field(min_length=1, max_length=MAX_TESTS)


def read_rule_tests(path: Path) -> tuple[Document, RuleTestFile]:
    document = read_document(path)
    if isinstance(document.data, dict) and isinstance(document.data.get("rules"), list):
        raise InputError(f"{path} holds rules, not test cases. Name it with --rules.")
    return document, document.validate(RuleTestFile)
