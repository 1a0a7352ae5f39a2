"""The units in which rates are published, and those in which they are kept."""

import re

from core.errors import InputError, quote

PER_100_000 = "per 100,000"
PER_100_CONSULTATIONS = "per 100 consultations"
PER_100_000_CONSULTATIONS = "per 100,000 consultations"
PER_100_ADMISSIONS = "per 100 admissions"
PERCENTAGES = ("per 100", PER_100_CONSULTATIONS, PER_100_ADMISSIONS)
# A rate's unit as published → the unit that it is kept in, and the factor between them.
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
}


def unit_named(text: str) -> str:
    """The key of UNITS that a text spells, with any thousands marks."""

    def key(unit: str) -> str:
        return re.sub(r"[\s,.'’]|people|inhabitants", "", unit.casefold()).replace("million", "1000000")

    for unit in UNITS:
        if key(unit) == key(text):
            return unit
    raise InputError(f"unknown unit {quote(text)}. Choose from: {'; '.join(UNITS)}.")
