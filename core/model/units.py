"""What a source measures, the units in which it is published, and those in which it is kept."""

import math
import re

from core.errors import InputError, quote, spelt_like

PER_100_000 = "per 100,000"
PER_100_CONSULTATIONS = "per 100 consultations"
PER_100_000_CONSULTATIONS = "per 100,000 consultations"
PER_100_ADMISSIONS = "per 100 admissions"
PERCENT = "percent"
PROPORTION = "proportion"
PERCENTAGES = ("per 100", PERCENT, PER_100_CONSULTATIONS, PER_100_ADMISSIONS)
# A rate's unit as published → the unit that it is kept in, and the factor between them. Any other unit is
# the operator's own words, and is kept as it is.
UNITS: dict[str, tuple[str, float]] = {
    "per 100": (PER_100_000, 1000),
    "per 1,000": (PER_100_000, 100),
    "per 10,000": (PER_100_000, 10),
    PER_100_000: (PER_100_000, 1),
    "per million": (PER_100_000, 0.1),
    PER_100_CONSULTATIONS: (PER_100_CONSULTATIONS, 1),
    "per 1,000 consultations": (PER_100_000_CONSULTATIONS, 100),
    PER_100_000_CONSULTATIONS: (PER_100_000_CONSULTATIONS, 1),
    PER_100_ADMISSIONS: (PER_100_ADMISSIONS, 1),
    PERCENT: (PERCENT, 1),
    PROPORTION: (PERCENT, 100),
}
_CEILINGS = {PER_100_000: 100_000, PER_100_000_CONSULTATIONS: 100_000}
_CEILINGS |= dict.fromkeys((PERCENT, PER_100_CONSULTATIONS, PER_100_ADMISSIONS), 100)

VISITS, POSITIVITY, WASTEWATER = "visits", "positivity", "wastewater"
SELF_REPORTS = "self-reported illnesses"
# The measure of a share or a concentration whose source does not say what it is of.
UNNAMED = "value"
# These are never counts of people.
UNCOUNTED = (POSITIVITY, WASTEWATER, UNNAMED)
# The measures that each language has words for. Any other is the operator's own words.
MEASURES = ("cases", "admissions", "consultations", VISITS, SELF_REPORTS, *UNCOUNTED)

# The operator's own words go into every message and onto chart axes.
MAX_WORDS_LENGTH = 50
# Words that score this much against a known name, out of 100, are taken for a misspelling of it.
_NEAR_MISS = 85
_UNIT_ALIASES = {"%": PERCENT, "percentage": PERCENT, "fraction": PROPORTION}
_PEOPLE = ("people", "inhabitants", "persons", "population", "residents")
_NUMBER = re.compile(r"\d(?:[\d\s,.'’]*\d)?")
_WELL_GROUPED = re.compile(r"\d+|\d{1,3}([\s,.'’]\d{2,3})*[\s,.'’]\d{3}")
# Kept as the operator's own words, a rate per person would silently lose its A14 and its weekly sum.
_PER_PERSON = re.compile(r"(cases|rate|incidence)?(per|por|pro|pour|je|/)?\d+[km]?")


def is_averaged(unit: str) -> bool:
    """Whether a week's figure is the mean of its days, as for a share or a concentration, and not the sum."""
    return unit not in ("", PER_100_000)


def is_own(unit: str) -> bool:
    """Whether a region's unit is the operator's own words."""
    return bool(unit) and unit not in UNITS


def ceiling(unit: str) -> float:
    """The highest figure that is possible in a region's unit."""
    return _CEILINGS.get(unit, math.inf)


def unit_named(text: str) -> str:
    """The key of UNITS that a text spells, with any thousands marks, or else the text as its own unit."""
    words = _words("unit", text)
    key = _UNIT_ALIASES.get(words.casefold(), _key(words))
    numbers = all(map(_WELL_GROUPED.fullmatch, _NUMBER.findall(words)))
    if numbers and (known := next((unit for unit in UNITS if _key(unit) == key), None)):
        return known
    spellings = {_letters(name) for name in (*UNITS, *(f"per {people}" for people in _PEOPLE))}
    misspelt = _letters(words) not in spellings and spelt_like(_letters(words), spellings, _NEAR_MISS)
    if misspelt or _PER_PERSON.fullmatch(key) or (not numbers and _letters(words) in spellings):
        [close, *_] = spelt_like(re.sub(r"(?<=\d)k\b", ",000", words.casefold()), UNITS, 0)
        raise InputError(
            f"unknown unit {quote(text)}. Did you mean '{close}'? The known units are: {'; '.join(UNITS)}."
        )
    return words


def measure_named(text: str) -> str:
    """The one of MEASURES that a text spells, or else the text as its own measure."""
    words = _words("measure", text)
    key = words.casefold().removeprefix("emergency ").removeprefix("test ")
    if key in MEASURES:
        return key
    if close := spelt_like(key, MEASURES, _NEAR_MISS):
        raise InputError(f"unknown measure {quote(text)}. Did you mean '{close[0]}'?")
    return words


def _words(setting: str, text: str) -> str:
    words = " ".join(text.split())
    if not words.isprintable() or not re.search(r"[^\W\d_]|[%‰]", words) or len(words) > MAX_WORDS_LENGTH:
        raise InputError(
            f"{quote(text)} cannot be a {setting}. Write it in words, in up to {MAX_WORDS_LENGTH} characters."
        )
    return words


def _key(unit: str) -> str:
    return re.sub(rf"[\s,.'’]|{'|'.join(_PEOPLE)}", "", unit.casefold()).replace("million", "1000000")


def _letters(unit: str) -> str:
    return "".join(filter(str.isalpha, unit.casefold()))
