"""Evaluating a condition to true, false or unknown."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.conditions.parser import parse

VALUES = {
    name: np.array([value])
    for name, value in {"epg": 150.0, "a14": 100.0, "rho7": 1.5, "risk": 3.0, "cfr": np.nan}.items()
}


def truth(text):
    [value] = parse(text).evaluate(VALUES)
    return None if np.isnan(value) else bool(value)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("epg > 100", True),
        ("rho7 > 1.5", False),
        ("ρ7 ≥ 1.5 AND EPG != 0", True),
        ("100 < epg <= 149", False),
        ("a14 * rho7 - 10 * 5 == 100", True),
        ("epg > 999 and a14 > 999 or rho7 > -1", True),
        ("not (epg > 999 or a14 > 1)", False),
        ("risk >= high", True),
        ("risk == very-high", False),
        ('risk > "moderate high"', True),
        ("cfr > 1", None),
        ("cfr != 1", None),
        ("not cfr > 1", None),
        ("cfr > 1 and epg > 100", None),
        ("cfr > 1 and epg > 999", False),
        ("cfr > 1 or epg > 100", True),
        ("cfr > 1 or epg > 999", None),
        ("epg / (a14 - 100) > 1", None),
    ],
)
def test_a_condition_is_true_false_or_unknown(text, expected):
    assert truth(text) is expected


@pytest.mark.parametrize(
    ("text", "step", "expected"),
    [
        ("ago(a14,2) == 20", 1, "??011?0"),
        ("change(a14, 1) == 10", 1, "?10??01"),
        ("percent_change(a14, 2) == 100", 1, "??1?0?0"),
        ("days_in_a_row(a14 >= 20) >= 3", 1, "000?100"),
        ("days_in_a_row(a14 >= 20) >= 14", 7, "001?100"),
        ("change(a14, 7) == 10", 7, "?10??01"),
        ("change(a14 / 100, 1) == 0.1", 1, "?10??01"),
    ],
)
def test_looking_back_in_time(text, step, expected):
    a14 = np.array([10, 20, 20, np.nan, 30, 5, 15])
    days = parse(text).evaluate({"a14": a14}, step)
    assert "".join("?" if np.isnan(day) else str(int(day)) for day in days) == expected


def test_an_earlier_risk_is_compared_by_its_levels():
    risk = {"risk": np.array([1.0, 3.0])}
    assert parse("risk > ago(risk, 1) and ago(risk, 1) == moderate").evaluate(risk)[-1] == 1


@given(
    st.lists(
        st.sampled_from(
            [
                "epg",
                "a14",
                "2",
                "150",
                "+",
                "-",
                "*",
                ">",
                "<=",
                "==",
                "and",
                "or",
                "not",
                "(",
                ")",
                "epg > 2",
                "a14 < 99",
            ]
        ),
        max_size=7,
    )
)
def test_whatever_is_accepted_means_what_it_means_in_python(words):
    text = " ".join(words)
    try:
        ours = truth(text)
    except ValueError:
        return
    assert ours is eval(text, {"epg": 150, "a14": 100})
