"""Named thresholds: a number that rules refer to by name, and that may differ from region to region."""

import keyword
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from core.errors import InputError, quote
from core.regions.search import Places

MAX_THRESHOLDS = 100
MAX_OVERRIDES = 5000
DEFAULT = "default"
_NUMBER = {"type": "number"}
SCHEMA = {"anyOf": [_NUMBER, {"type": "object", "required": [DEFAULT], "additionalProperties": _NUMBER}]}


class BadValueError(ValueError):
    """It names the entry, so that the error can give its line."""

    def __init__(self, selector: str, problem: str) -> None:
        super().__init__(problem)
        self.selector = selector


@dataclass(frozen=True)
class NamedThreshold:
    name: str
    default: float
    # A region's name, id or pattern, and the value there.
    overrides: tuple[tuple[str, float], ...] = ()

    @classmethod
    def read(cls, name: str, given: object) -> "NamedThreshold":
        """From one number, or from a `default` line and a line for each region that differs."""
        by_region = given if isinstance(given, dict) else {DEFAULT: given}
        if DEFAULT not in by_region or len(by_region) > MAX_OVERRIDES:
            raise ValueError(
                f"{quote(name)} needs a `default` line, and takes up to {MAX_OVERRIDES:,} regions."
            )
        values = {}
        for selector, text in by_region.items():
            try:
                values[selector] = threshold_value(text)
            except ValueError as error:
                raise BadValueError(selector, str(error)) from None
        return cls(name.lower(), values.pop(DEFAULT), tuple(values.items()))

    def by_region(self, places: Places) -> Mapping[str, float]:
        """The value in each region that does not take the default."""
        return _by_region(self, places)


@lru_cache(maxsize=MAX_THRESHOLDS)
def _by_region(threshold: NamedThreshold, places: Places) -> dict[str, float]:
    values: dict[str, float] = {}
    # A place that is named outright wins over a pattern, and an earlier pattern over a later one.
    for selector, value in sorted(threshold.overrides, key=lambda override: "*" in override[0]):
        try:
            regions = places.select(selector)
        except InputError:
            # It may be a place of another dataset. The daily job warns of one that no dataset has.
            continue
        for region in regions:
            values.setdefault(region, value)
    # A group takes its place's value, unless a name or a pattern gives the group one of its own.
    inherited = {group: value for place, value in values.items() for group in places.groups_of(place)}
    return inherited | values


def threshold_name(text: str) -> str:
    name = text.lower()
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,39}", name) or keyword.iskeyword(name):
        raise ValueError(
            f"{quote(text)} cannot name a threshold. Use up to 40 letters, digits and _, as in all_clear."
        )
    return name


def threshold_value(text: object) -> float:
    if isinstance(text, str) and re.search(r"\d,\d", text):
        raise ValueError(
            f"cannot read {quote(text)}. Write decimals with a point (1.5) and thousands with no mark (1000)."
        )
    try:
        value = float(str(text))
    except ValueError:
        value = math.nan
    if not abs(value) < 1e15:
        raise ValueError(f"a threshold should be a number, not {quote('' if text is None else str(text))}.")
    return value
