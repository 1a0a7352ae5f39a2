"""Which threshold a sweep moves, and the values that it tries."""

import math
import re
from collections.abc import Iterator, Sequence

from core.errors import InputError, quote, spelt_like
from core.indicators.catalogue import Indicator, find_indicator
from rules.conditions.expression import Call, Named, Node, Operation, walk
from rules.loader import Rulebook
from rules.rule import MOST_SENSITIVITY, SENSITIVITY, Rule
from rules.thresholds import NamedThreshold, threshold_value

MOST_VALUES = 20
_FACTORS = (0.25, 0.5, 0.7, 0.85, 1.25, 1.5, 2, 3)
# A chance matters by its order of magnitude, so it is tried at 1, 2 and 5 times each power of ten.
_CHANCES = tuple(float(f"{digit}e{power}") for power in range(-10, 2) for digit in (1, 2, 5))
_STRICTER, _LOOSER = 5, 3
_WHOLE_UNITS = ("cases", "deaths", "days", "patients", "people", "admissions", "number")
_HOW_TO_NAME = (
    "To name a threshold, write `thresholds: {alarm: 100}` at the top of the rules file, "
    "and use the name in a rule, as in `when: epg > alarm`."
)


def read_request(text: str) -> tuple[str, list[float]]:
    """From `NAME` or `NAME=1,2,3`. With no values given, the list is empty."""
    name, equals, listed = (part.strip() for part in text.partition("="))
    name = name.lower()
    if not name or (equals and not listed):
        raise InputError(
            f"--sweep takes NAME or NAME=VALUES, as in sensitivity=0.1,0.5,2, not {quote(text)}."
        )
    values = sorted({_value(name, part.strip()) for part in listed.split(",")}) if equals else []
    if len(values) > MOST_VALUES:
        raise InputError(f"--sweep takes up to {MOST_VALUES} values, not {len(values)}.")
    return name, values


def _value(name: str, text: str) -> float:
    form = "Put commas between the values, a point in decimals (0.5), and no mark in thousands (1000)."
    try:
        value = threshold_value(text)
    except ValueError:
        raise InputError(f"--sweep {name}: {quote(text)} is not a number. {form}") from None
    # This is what the comma in 1,000 or 0,05 leaves behind.
    if re.match(r"0\d", text):
        raise InputError(f"--sweep {name}: {quote(text)} looks like part of a number. {form}")
    if name == SENSITIVITY and not 0 < value <= MOST_SENSITIVITY:
        raise InputError(
            f"--sweep {name}: it is above 0 and up to {MOST_SENSITIVITY}, so it cannot be {value:g}. {form}"
        )
    return value


def threshold_of(rule: Rule, name: str) -> NamedThreshold | None:
    """The threshold, if the rule's conditions use it. One that only a message shows moves no alert."""
    used = (named.threshold for condition in rule.conditions.values() for named in condition.named)
    return next((threshold for threshold in used if threshold.name == name), None)


def check_name(book: Rulebook, name: str, file: str) -> None:
    names = list(
        dict.fromkeys(n.threshold.name for r in book.rules for e in r.conditions.values() for n in e.named)
    )
    if name in names:
        return
    if name in book.thresholds:
        raise InputError(f"--sweep {name}: no condition in {file} uses it, so its value changes no alert.")
    if name == SENSITIVITY:
        raise InputError(
            f"--sweep {name}: no rule in {file} has one. "
            "Copy the rule `outbreak` from the output of `epibell rules shipped`."
        )
    rule = next((rule for rule in book.rules if rule.name.lower() == name), None)
    own = [other for other in names if rule and threshold_of(rule, other)]
    what = "a rule" if rule else "an indicator" if find_indicator(name) else ""
    problem = (
        f"{quote(name)} is {what}, not a named threshold" if what else f"no threshold is named {quote(name)}"
    )
    close = own or spelt_like(name, names, 60)
    choices = f"You can sweep: {', '.join(names)}." if names else "It names no threshold yet."
    hint = f"Did you mean '{close[0]}'?" if close else choices
    raise InputError(f"--sweep: in {file}, {problem}. {hint} {_HOW_TO_NAME}")


def values_around(present: float, name: str, rules: Sequence[Rule]) -> list[float]:
    """Round values on both sides of the present one, within what the compared figure can be."""
    compared = next((side for rule in rules for side in _compared_with(rule, name)), None)
    indicator = compared if isinstance(compared, Indicator) else None
    least, most = (indicator.least, indicator.most) if indicator else (-math.inf, math.inf)
    if name == SENSITIVITY or (indicator and indicator.name == "by_chance"):
        most = MOST_SENSITIVITY if name == SENSITIVITY else most
        values = [value for value in _CHANCES if value < present][-_STRICTER:]
        values += [value for value in _CHANCES if value > present][:_LOOSER]
    elif indicator and indicator.stepped:
        values = [float(step) for step in range(int(most) + 1)]
    else:
        values = _spread(present, indicator)
        in_a_row = isinstance(compared, Call) and compared.function == "days_in_a_row"
        if present % 1 == 0 and (in_a_row or (indicator and indicator.unit in _WHOLE_UNITS)):
            values = [float(round(value)) for value in (*values, *[present + 1] * (present < 10))]
    return sorted({present, *(value for value in values if least <= value <= most)})


def _spread(present: float, indicator: Indicator | None) -> list[float]:
    # Growth is measured from a ratio of 1, and a high share by what it lacks to be whole.
    origin = 0.0
    if indicator and indicator.unit == "ratio":
        origin = 1
    elif indicator and indicator.most == 100 and 75 <= present < 100:
        origin = 100
    if present == origin:
        return [round(origin + step * (0.1 if origin else 1), 10) for step in (-2, -1, 1, 2, 3, 5)]
    return [round(origin + float(f"{(present - origin) * factor:.2g}"), 10) for factor in _FACTORS]


def _compared_with(rule: Rule, name: str) -> Iterator[Node]:
    for node in (node for condition in rule.conditions.values() for node in walk(condition.root)):
        if isinstance(node, Operation) and node.compares:
            clause = node.fixed_side_last()
            if isinstance(clause.right, Named) and clause.right.threshold.name == name:
                yield clause.left
