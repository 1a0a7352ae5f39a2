"""The values that a sweep tries when it is given none."""

import pytest

from rules.loader import parse_rulebook
from rules.tools.sweep_values import values_around


@pytest.mark.parametrize(
    ("when", "present", "expected"),
    [
        ("epg > x", 100, [25, 50, 70, 85, 100, 120, 150, 200, 300]),
        ("x < rho7", 1.4, [1.1, 1.2, 1.28, 1.34, 1.4, 1.5, 1.6, 1.8, 2.2]),
        ("percentile > x", 90, [70, 80, 85, 88, 90, 91.5, 93, 95, 97.5]),
        ("positivity > x", 60, [15, 30, 42, 51, 60, 75, 90]),
        ("cases > x", 2, [0, 1, 2, 3, 4, 6]),
        ("cases > x", 0, [0, 1, 2, 3, 5]),
        ("degree >= x", 3, list(range(10))),
        ("by_chance < x", 0.3, [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2]),
    ],
)
def test_they_are_round_and_suit_the_figure(when, present, expected):
    book = parse_rulebook(f"thresholds: {{x: {present}}}\nrules: [{{name: r, when: {when}}}]", "rules.yaml")
    assert values_around(float(present), "x", book.rules) == expected
