"""Deciding whether a condition can ever be true."""

import itertools

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from rules.conditions.parser import parse
from rules.conditions.satisfiability import can_be_true

CLAUSES = st.builds(
    "{} {} {}".format,
    st.sampled_from(["cases", "degree"]),
    st.sampled_from(["<", "<=", ">", ">=", "==", "!="]),
    st.sampled_from([-1, 0, 2, 2.5, 3, 9]),
)
CONDITIONS = st.recursive(
    CLAUSES,
    lambda c: (
        st.builds("not ({})".format, c)
        | st.builds("({}) {} ({})".format, c, st.sampled_from(["and", "or"]), c)
    ),
    max_leaves=5,
)


@given(CONDITIONS)
def test_the_reasoning_agrees_with_trying_every_value(text):
    values = itertools.product(np.arange(0, 10.1, 0.25), range(10))
    code = compile(text, "", "eval")
    assert can_be_true(parse(text).root) == any(eval(code, {"cases": c, "degree": d}) for c, d in values)
