"""The sentences of one language, from `locales/`, and its way of writing numbers and dates."""

import datetime as dt
import math
import re
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from babel import Locale, dates, lists, numbers

from core.indicators.catalogue import INDICATORS, PERIOD_RATES, TRENDS, Indicator
from core.lazy import Lazy
from core.model.units import MEASURES, PER_100_000, PERCENT, UNCOUNTED, is_own
from core.regions import translations
from core.regions.gazetteer import fold

_LOCALES = Path(__file__).with_name("locales")
_SECTION = re.compile(r"\n([\w-]+):")
_MOST_DECIMALS = 10
# The indicators that are in the region's unit, if it has one.
IN_REGION_UNIT = (*PERIOD_RATES, "value", "nowcast")


@cache
def languages() -> tuple[str, ...]:
    return tuple(sorted(path.parent.name for path in _LOCALES.glob("*/chat.yaml")))


@cache
def sections(language: str) -> Mapping[str, Any]:
    """A locale's sections by name. Each is parsed when it is first used, since a reply needs few of them."""
    text = "\n".join(path.read_text(encoding="utf-8") for path in (_LOCALES / language).glob("*.yaml"))
    _, *pieces = _SECTION.split(f"\n{text}")
    bodies = dict(zip(pieces[::2], pieces[1::2], strict=True))
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return Lazy(bodies, lambda name: {name: yaml.load(bodies[name], Loader=loader)})


@cache
def _locale(language: str) -> Locale:
    return Locale.parse(language)


_pattern = cache(numbers.parse_pattern)


def _formatted(value: float, pattern: str, language: str) -> str:
    """Given them as text, Babel would parse the pattern and look up the locale for every number."""
    return numbers.format_decimal(value, _pattern(pattern), _locale(language))


@cache
def _words_about(language: str, counted: str, form: str) -> dict[str, str]:
    sentences = sections(language)
    words = {
        # The operator's own words are filled in as values, so that braces in them stay as they are.
        name: text.format(words=counted, Words=capitalised(counted))
        for name, text in sentences["counted"][counted if counted in MEASURES else "own"].items()
    }
    return words | {name: sentences[name][form].format(**words) for name in ("noun", "subject")}


class _Values(dict[str, object]):
    """What a sentence is filled with. {Label} is the value of {label} with a capital."""

    def __missing__(self, name: str) -> str:
        if name.islower():
            raise KeyError(name)
        return capitalised(str(self[name.lower()]))


class Wording:
    def __init__(
        self, language: str = "en", counted: str = "cases", region_unit: str = "", monthly: bool = False
    ) -> None:
        """`counted` chooses the words for what the dataset measures, such as cases or positivity."""
        self.language, self.counted, self.region_unit = language, counted, region_unit
        if is_own(region_unit):
            # A publisher's format may name a unit of its own in English, which the locales then translate.
            self.region_unit = sections(language)["own-unit"].get(region_unit, region_unit)
        # Whether the figures are a percentage or a concentration, and so no number of anything.
        self.is_level = region_unit == PERCENT or is_own(region_unit)
        form = counted if counted in UNCOUNTED else "share" if region_unit == PERCENT else "plural"
        form = form if counted in MEASURES else "own"
        self._words = _words_about(language, counted, form)
        self.monthly = monthly
        twins = ["singular"] * (form != "plural") + ["monthly"] * monthly
        twins += ["monthly-singular"] * (len(twins) == 2)
        # These replace the sentences with the same keys, and the later ones win.
        self._twins = [sections(language)[section] for section in reversed(twins)]

    @property
    def capitalises_nouns(self) -> bool:
        return self.language == "de"

    @staticmethod
    @cache
    def words_for(option: str) -> frozenset[str]:
        """What people may type for an option of a command, in any of the languages."""
        return frozenset(
            fold(word) for code in languages() for word in sections(code)["typed"][option].split()
        )

    def about(self, counted: str, region_unit: str = "", monthly: bool = False) -> "Wording":
        return Wording(self.language, counted, region_unit, monthly)

    def __call__(self, key: str, /, **values: object) -> str:
        """The sentence at `section.name`. If it has plural forms, `count` chooses among them."""
        section, name = key.split(".")
        twin = next((twins[key] for twins in self._twins if key in twins), None)
        sentence = twin or sections(self.language)[section][name]
        count: Any = values.get("count")
        if isinstance(count, int | float):
            values["count"] = self.number(count)
        if isinstance(sentence, dict):
            sentence = sentence.get(_locale(self.language).plural_form(round(count)), sentence["other"])
        return str(sentence).format_map(_Values(self._words | values))

    def number(self, value: float, decimals: int = 0) -> str:
        # Adding zero turns -0.0 into 0.0.
        rounded = round(value, decimals) + 0
        return _formatted(rounded, "#,##0." + "0" * decimals if decimals else "#,##0", self.language)

    def exact(self, value: float) -> str:
        """A threshold, with the decimals it has and no more."""
        return _formatted(value, "#,##0.######", self.language)

    def brief(self, value: float) -> str:
        """A short number such as 20K, for an axis with little room."""
        if abs(value) < 10_000:
            return self.exact(value)
        short = numbers.format_compact_decimal(value, locale=self.language, fraction_digits=2)
        # German has no short form below a million, and Babel then leaves out the mark for thousands.
        return self.number(value) if short[-1].isdigit() else short

    def roughly(self, value: float) -> str:
        """A prediction, rounded to two significant digits."""
        return self.number(float(f"{value:.2g}"))

    def figure(self, indicator: Indicator, value: float | None, limits: Iterable[float] = ()) -> str:
        """A value with enough decimals to show on which side of each limit it lies: 100.04, never 100."""
        if value is None:
            return self("figure.unknown")
        if indicator.levels:
            return self.step_name(indicator, int(value))
        small_rate = indicator.is_rate and 0 < abs(value) < 10
        decimals = max(indicator.decimals, small_rate)
        if indicator.name in IN_REGION_UNIT or indicator.name == "positivity":
            # Where the region is not known, a fraction shows that the value is no count.
            usual = PER_100_000 if indicator.is_rate or value % 1 else ""
            decimals = _decimals(value, PERCENT if self.is_percent(indicator) else self.region_unit or usual)
        sides = {limit: _side(value, limit) for limit in limits}
        while decimals < _MOST_DECIMALS and any(
            _side(round(value, decimals), x) != s for x, s in sides.items()
        ):
            decimals += 1
        return self.number(value, decimals)

    def step_name(self, indicator: Indicator, step: int) -> str:
        section = "trend" if indicator.levels == TRENDS else "level"
        return self(f"{section}.{indicator.levels[step].replace(' ', '-')}")

    def is_percent(self, indicator: Indicator) -> bool:
        if indicator.name in IN_REGION_UNIT:
            return self.region_unit == PERCENT
        return indicator.unit == "%" and indicator.name != "percentile"

    def named(self, indicator: Indicator, value: float | None, limits: Iterable[float] = ()) -> str:
        percent = self.is_percent(indicator) and value is not None
        figure = self.figure(indicator, value, limits)
        return self(
            "figure.named-percent" if percent else "figure.named", label=self.label(indicator), value=figure
        )

    def place(self, region: str) -> str:
        name = translations.name(region, self.language)
        return name if name == region else capitalised(name)

    def label(self, indicator: Indicator) -> str:
        """An indicator's label in this language. A part of a condition carries its own label."""
        if self.is_level and indicator.name in (*PERIOD_RATES, "value"):
            return self("amount.noun")
        return self(f"label.{indicator.name}") if indicator.name in INDICATORS else indicator.label

    def unit(self, unit: str) -> str:
        return self(f"unit.{unit}")

    def date(self, day: dt.date, style: str = "full") -> str:
        return dates.format_date(day, self(f"date.{style}"), _locale(self.language))

    def moment(self, moment: dt.datetime, style: str = "moment") -> str:
        return f"{dates.format_datetime(moment, self(f'date.{style}'), locale=self.language)} {moment:%Z}"

    def recent_date(self, day: dt.date, today: dt.date) -> str:
        return self.date(day, "day" if day.year == today.year else "full")

    def period(self, end: dt.date, today: dt.date) -> str:
        """The last day of a day or a week, or in monthly data the month's name."""
        return self.date(end, "whole-month") if self.monthly else self.recent_date(end, today)

    def duration(self, days: int) -> str:
        """The "3 days" of "3 days ago", which in German is the dative: "vor 3 Tagen"."""
        ago = dates.format_timedelta(
            dt.timedelta(days=-days), threshold=2, add_direction=True, locale=self.language
        )
        return str(re.findall(r"\d+\s\w+", ago)[0])

    def listed(self, items: Iterable[str]) -> str:
        return lists.format_list(list(items), locale=self.language)


def capitalised(text: str) -> str:
    """Capitalise the first letter, except ρ, whose capital would be read as a P."""
    return text if text.startswith("ρ") else text[:1].upper() + text[1:]


def _decimals(value: float, unit: str) -> int:
    """Enough to tell 0.07 from 0.12, and no false precision in 121,687."""
    size = abs(value)
    if not unit or size >= (100 if is_own(unit) else 1000):
        return 0
    if size == 0 or size >= (0.05 if unit == PER_100_000 else 1):
        return 1
    two_digits = min(1 - math.floor(math.log10(size)), _MOST_DECIMALS)
    return two_digits - (round(size, two_digits) == round(size, two_digits - 1))


def _side(value: float, limit: float) -> int:
    return (value > limit) - (value < limit)
