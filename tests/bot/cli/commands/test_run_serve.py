"""How `epibell run` reports places that are not in the data."""

import pytest

pytestmark = pytest.mark.usefixtures("lleida_and_girona")


def test_an_unknown_place_in_a_subscription_is_named_and_holds_up_no_alert(app):
    app.subscribe(["Leida", "ES-L"], "terminal:local")
    outcome = app.run(29, "--json")
    assert (outcome.code, outcome.json["sent"]) == (1, 1)
    assert "Subscription of terminal:local: Unknown place 'Leida'. Did you mean Lleida" in outcome.err


def test_a_rule_for_a_place_that_is_not_in_the_data_is_pointed_out(app):
    app.rules({"name": "r", "when": "epg > 100", "regions": ["Leida"]})
    assert "Rule r: Unknown place 'Leida'" in app.run(29).err
    assert "'Leida' is no ISO place" in app("rules", "check").err
