"""The messages for conditions that cannot be parsed."""

import pytest

from rules.conditions.parser import parse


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
        ("chnage(epg, 7) > 0", "Did you mean 'change'"),
        ("ago(epg) > 0", "write ago as in ago"),
        ("ago(epg, 0) > 0", "1 to 730 days"),
        ("ago(epg, 7 days) > 0", "plain number"),
        ("ago(5, 7) > epg", "needs an indicator"),
        ("epg 7 days ago > 100", "write ago"),
        ("epg > 100 for 3 days", "confirm_days"),
        ("days_in_a_row(epg) > 3", "is a number, not a condition"),
        ("days_in_a_row(epg > 1)", "is a number, not a condition"),
        ("ago(" * 25 + "epg" + ", 1)" * 25 + " > 1", "nested 20 levels"),
        ("epg.real > 0", "not allowed"),
        ("9 ** 9 ** 9 > epg", "not allowed"),
        ("not " * 30 + "epg > 1", "nested 20 levels"),
        ("epg > 1 and " * 50 + "epg > 1", "500 characters"),
    ],
)
def test_a_mistake_is_explained(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse(text)
