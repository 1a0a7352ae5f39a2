import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.syntax import parse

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
    ("text", "cause"),
    [
        ("egp > 100", "Did you mean 'epg'"),
        ("rho7 > 1,5", "decimals with a point"),
        ("epg = 100", "Write =="),
        ("epg => 100", "Write >="),
        ("epg > 1 && a14 > 1", "as words"),
        ("epg >", "A condition looks like"),
        ("epg", "is a number, not a condition"),
        ("1 > 0", "uses no indicator"),
        ("risk > severe", "no level of risk"),
        ("print(1) > 0", "not allowed"),
        ("epg.real > 0", "not allowed"),
        ("9 ** 9 ** 9 > epg", "not allowed"),
        ("not " * 30 + "epg > 1", "nested 20 levels"),
        ("epg > 1 and " * 50 + "epg > 1", "500 characters"),
    ],
)
def test_a_mistake_is_explained(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse(text)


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
