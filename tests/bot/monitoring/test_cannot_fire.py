"""The warnings that tell an operator why a rule cannot fire."""

import pytest

from tests.support.scenarios import EPG_HIGH

pytestmark = pytest.mark.usefixtures("lleida_wave", "undrawn")


def test_the_operator_is_told_why_a_rule_cannot_be_evaluated(app):
    app.data({"Lleida": [5] * 20 + [None] + [50] * 5})
    app.rules(EPG_HIGH, {"name": "deadly", "when": "deaths14 > 1"})
    warnings = app.run(25).err
    assert "14-day figures unknown for Lleida (2021-03-21)" in warnings
    assert "rule deadly needs deaths14" in warnings
    assert "have judged up to" in app.run(15).err
