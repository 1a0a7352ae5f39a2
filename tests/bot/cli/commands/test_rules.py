"""`epibell rules test`, which runs rule tests."""

import pytest

from tests.support.app import write_yaml

pytestmark = pytest.mark.usefixtures("wave_and_calm")

RULE_TEST = {"name": "a wave", "figures": {"epg": ["90", "120 x 2", "missing", "60"]}}


def run_rule_test(app, *expect, **fields):
    write_yaml(app, "rules.test.yaml", tests=[{**RULE_TEST, **fields, "expect": list(expect)}])
    return app("rules", "test", "rules.test.yaml")


def test_the_shipped_rules_pass_their_rule_tests_and_edited_ones_fail(app):
    assert app("init", "new").code == 0
    assert app("rules", "test", "new/rules.test.yaml").code == 0
    rules = app.folder / "new" / "rules.yaml"
    rules.write_text(rules.read_text(encoding="utf-8").replace("clear_days: 5", "clear_days: 4"), "utf-8")
    assert app("rules", "test", "new/rules.test.yaml").code == 1


def test_every_event_must_be_expected(app):
    firing, resolved = {"day": 2, "event": "firing"}, {"day": 5, "event": "resolved"}
    assert run_rule_test(app, firing, resolved).code == 0
    outcome = run_rule_test(app, firing)
    assert outcome.code == 1
    assert "rules.test.yaml:2: the events differ." in outcome.out
    assert "Came, but was not expected: day 5, epg-high resolved" in outcome.out
    assert "✗ EPG 60, 40 away from being above 100" in outcome.out
    assert "Expected, but did not come: day 2" in run_rule_test(app, firing, firing, resolved).out


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"only": "epg-hihg"}, "there is no rule 'epg-hihg'. Did you mean 'epg-high'?"),
        ({"figures": {"a14": [1, 2]}}, "no day of 'a wave' puts epg-high to the test"),
        ({"figures": {"egp": [1]}}, "unknown indicator 'egp'"),
        ({"figures": {"epg": ["many"]}}, "'many' is no number"),
        ({"figures": {"epg": "1,5"}}, "write decimals with a point"),
        ({"figures": {"epg": ["1 x 999999"]}}, "1,000 days at most"),
        ({"cases": [1, 2]}, "differ in length: epg 5, cases 2"),
    ],
)
def test_a_rule_test_that_could_not_fail_or_cannot_be_read_is_refused(app, fields, cause):
    outcome = run_rule_test(app, **fields)
    assert (outcome.code, outcome.err.startswith("Error: rules.test.yaml:")) == (2, True)
    assert cause in outcome.err
