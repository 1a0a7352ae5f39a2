"""Units and measures: those that are known, those that are misspelt, and the operator's own."""

import pytest

from core import InputError
from core.model.units import measure_named, unit_named


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        *[
            (text, "per 100,000")
            for text in ("Per 100 000 people", "per 100.000", "per 1,00,000", "per100000")
        ],
        ("per 1,000,000", "per million"),
        *[(text, "percent") for text in ("%", "Percent", "per cent")],
        ("Proportion", "proportion"),
        *[
            (text, text)
            for text in ("gene copies per litre", "per 1,000 admissions", "per dozen", "µg/L", "‰")
        ],
    ],
)
def test_a_unit_is_known_or_kept_as_typed(text, unit):
    assert unit_named(text) == unit


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("per 100,00", "per 100,000"),
        ("per 100k", "per 100,000"),
        ("cases per 100,000", "per 100,000"),
        ("per 100,000 peple", "per 100,000"),
        ("per 100 consultation", "per 100 consultations"),
        ("percnt", "percent"),
        ("proportions", "proportion"),
        ("per milion", "per million"),
    ],
)
def test_a_near_miss_of_a_unit_is_refused_with_a_suggestion(text, meant):
    with pytest.raises(InputError, match=f"Did you mean '{meant}'"):
        unit_named(text)


def test_a_measure_is_known_misspelt_or_kept_as_typed():
    assert list(map(measure_named, ("Positivity", "emergency visits", "ICU stays"))) == [
        "positivity",
        "visits",
        "ICU stays",
    ]
    with pytest.raises(InputError, match="Did you mean 'wastewater'"):
        measure_named("waste water")


@pytest.mark.parametrize("named", [unit_named, measure_named])
@pytest.mark.parametrize("text", [" ", "100", "x" * 51, "a\x1b[2Jb"])
def test_own_words_are_short_and_printable(named, text):
    with pytest.raises(InputError, match="in up to 50 characters"):
        named(text)
